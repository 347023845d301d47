#pragma once

#include "app/text/problem.h"

#include <expected>
#include <variant>

namespace app {

/// A key of a TOML file with its value and its line. It keeps toml++ out of the code that reads our files.
struct TomlNode {
    enum class Shape { Value, List, Table };

    QString key;
    int line = 0;
    Shape shape = Shape::Value;
    std::variant<std::monostate, bool, std::int64_t, double, QString> value; ///< Nothing for dates and times.
    std::vector<TomlNode> children;                                          ///< In the order of the file.
};

/// The file's outermost table, or its first syntax error.
std::expected<TomlNode, text::Problem> parseToml(const QString& text, const QString& file);

/// The text as a TOML string, quotes included.
QString tomlString(const QString& text);

} // namespace app
