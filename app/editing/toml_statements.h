#pragma once

#include <QStringList>

#include <vector>

namespace app::editing {

/// The characters from `begin` up to `end`.
struct Span {
    qsizetype begin = 0;
    qsizetype end = 0;

    qsizetype size() const { return end - begin; }
    QString in(const QString& text) const { return text.sliced(begin, size()); }
};

/// A line of TOML, or the lines of one long value, and where its parts stand.
struct Statement {
    enum class Kind { Blank, Comment, Heading, Assignment };

    Kind kind = Kind::Blank;
    Span whole;             ///< With the line's end.
    QStringList path;       ///< From the outermost table.
    std::vector<Span> keys; ///< The last parts of the path, which it spells itself.
    Span value;
    std::vector<Span> comments;

    /// How many parts of the path come from the heading above it.
    qsizetype inherited() const { return path.size() - std::ssize(keys); }
};

/// Covers the text without a gap. It judges nothing: what it makes of wrong TOML is of no use, but harmless.
std::vector<Statement> splitStatements(const QString& text);

/// Each "key = value" within the braces of an inline table.
QStringList inlineAssignments(const QString& table);

} // namespace app::editing
