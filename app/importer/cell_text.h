#pragma once

#include <QRegularExpression>

#include <optional>

// What the text of one cell means.
namespace app::importer {

/// Also reads digits that are grouped by the other mark, by spaces or by apostrophes; and "nan" and "inf".
std::optional<double> parseNumber(QStringView text, QChar decimal);
/// With a decimal point if that reads, or else with a comma.
std::optional<double> eitherNumber(QStringView text);
/// "true" and "false" in any letter case, also as a German spreadsheet writes them.
std::optional<bool> parseFlag(QStringView text);
/// "n/a", "---", "#N/A", "NULL" and the like.
bool meansMissing(QStringView text);
/// What instruments show in place of a number: "OFF", "Underrange", "<1e-9".
bool meansNoReading(QStringView text);

/// Whether it is the symbol or name of a unit that instruments use, or is composed of such.
bool isUnit(QStringView text);

/// A number with a unit after it, with or without a space.
struct Quantity {
    QStringView number;
    QStringView unit;
};
/// `expected` is a unit that counts even if it is not a known one.
std::optional<Quantity> splitQuantity(QStringView text, QStringView expected = {});

/// A regular expression for words in any letter case.
class Wording {
public:
    explicit Wording(const char* pattern);

    QRegularExpressionMatch match(QStringView text) const { return m_expression.match(text.toString()); }
    bool operator()(QStringView text) const { return match(text).hasMatch(); }

private:
    QRegularExpression m_expression;
};

} // namespace app::importer
