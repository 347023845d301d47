#include "app/service/condition.h"

#include "app/service/names.h"
#include "devices/core/values.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <array>
#include <cmath>
#include <ranges>

namespace app::service {
namespace {

struct ConditionText {
    Q_DECLARE_TR_FUNCTIONS(Condition)
};

struct ComparisonSign {
    QStringView sign;
    Comparison comparison;
};

constexpr std::array<ComparisonSign, 10> comparisonSigns{{
    {u"<", Comparison::Less},
    {u"<=", Comparison::LessOrEqual},
    {u"\u2264", Comparison::LessOrEqual},
    {u"==", Comparison::Equal},
    {u"=", Comparison::Equal},
    {u"!=", Comparison::NotEqual},
    {u"\u2260", Comparison::NotEqual},
    {u">=", Comparison::GreaterOrEqual},
    {u"\u2265", Comparison::GreaterOrEqual},
    {u">", Comparison::Greater},
}};

QString unquoted(const QString& text)
{
    return text.size() >= 2 && text.startsWith(u'"') && text.endsWith(u'"') ? text.sliced(1, text.size() - 2) : text;
}

std::expected<Condition, QString> parseBetween(const QString& name, const QString& limits,
                                               const devices::StationLayout& layout)
{
    static const QRegularExpression separator(QStringLiteral(R"(\sand\s)"), QRegularExpression::CaseInsensitiveOption);
    const auto signal = lookUpSignal(layout, name);
    if (!signal) {
        return std::unexpected(signal.error());
    }
    const devices::SignalInfo& info = layout.info(*signal);
    if (!isNumber(info)) {
        return std::unexpected(
            ConditionText::tr("%1 is not a number. Compare it with == or !=.").arg(layout.nameOf(*signal)));
    }
    const QStringList ends = limits.split(separator);
    if (ends.size() != 2) {
        return std::unexpected(ConditionText::tr("Two limits are needed. Write: %1 between LOW and HIGH").arg(name));
    }
    const auto range = parseValuePair(info, ends[0], ends[1]);
    if (!range) {
        return std::unexpected(layout.nameOf(*signal) + ": " + range.error());
    }
    if (range->first > range->second) {
        return std::unexpected(ConditionText::tr("No value lies between these limits. Write the lower one first."));
    }
    return Condition{*signal, Comparison::Between, range->first, range->second};
}

} // namespace

bool isNumber(const devices::SignalInfo& info)
{
    using devices::ValueType;
    return info.type != ValueType::Flag && info.type != ValueType::Choice && info.type != ValueType::Text;
}

std::expected<std::pair<double, double>, QString> parseValuePair(const devices::SignalInfo& info, const QString& first,
                                                                 const QString& second)
{
    const auto one = devices::parseValue(info, first);
    const auto other = devices::parseValue(info, second);
    if (!one || !other) {
        return std::unexpected(one ? other.error() : one.error());
    }
    // In "between 1 and 2 kW" people mean 1 kW, whatever the signal's unit is.
    static const QRegularExpression number(QStringLiteral(R"(^\s*[-+\x{2212}]?[\d.,]+(?:[eE][-+]?\d+)?\s*)"));
    const QString unit = QString(second).remove(number);
    if (devices::parseNumber(first) && devices::parseValue(info, QString(first + u' ' + unit)) != one) {
        return std::unexpected(
            ConditionText::tr("\"%1\" can be read in two ways. Write a unit after both values.").arg(first.trimmed()));
    }
    return std::pair(*one, *other);
}

QString describeLimit(const Condition& condition, const devices::SignalInfo& info)
{
    const auto* text = std::get_if<QString>(&condition.value);
    if (condition.comparison == Comparison::Between) {
        return devices::formatValue(info, std::get<double>(condition.value)) + QStringLiteral(" \u2026 ") +
               devices::formatQuantity(info, condition.upper);
    }
    // The last spelling of each is the typographic one.
    const auto signs = comparisonSigns | std::views::reverse;
    return std::ranges::find(signs, condition.comparison, &ComparisonSign::comparison)->sign.toString() + u' ' +
           (text != nullptr ? u'"' + *text + u'"' : devices::formatQuantity(info, std::get<double>(condition.value)));
}

bool Condition::holdsFor(const devices::Sample& sample) const
{
    if (!sample.good()) {
        return false;
    }
    if (const auto* text = std::get_if<QString>(&value)) {
        return (sample.text == *text) == (comparison == Comparison::Equal);
    }
    const double limit = std::get<double>(value);
    switch (comparison) {
    case Comparison::Less:
        return sample.number < limit;
    case Comparison::LessOrEqual:
        return sample.number <= limit;
    case Comparison::Equal:
        return sample.number == limit;
    case Comparison::NotEqual:
        return std::islessgreater(sample.number, limit);
    case Comparison::GreaterOrEqual:
        return sample.number >= limit;
    case Comparison::Between:
        return sample.number >= limit && sample.number <= upper;
    case Comparison::Greater:
        break;
    }
    return sample.number > limit;
}

std::expected<Condition, QString> parseCondition(const QString& text, const devices::StationLayout& layout)
{
    static const QRegularExpression between(QStringLiteral(R"(^([^\s<>=!\x{2260}\x{2264}\x{2265}]+)\s+between\b(.*)$)"),
                                            QRegularExpression::CaseInsensitiveOption);
    if (const QRegularExpressionMatch range = between.match(text); range.hasMatch()) {
        return parseBetween(range.captured(1), range.captured(2), layout);
    }
    static const QRegularExpression pattern(
        QStringLiteral("^([^\\s<>=!\u2260\u2264\u2265]+)\\s*([<>=!\u2260\u2264\u2265]++)\\s*+(.+)$"));
    const QRegularExpressionMatch match = pattern.match(text);
    const auto* const sign = std::ranges::find(comparisonSigns, match.capturedView(2), &ComparisonSign::sign);
    if (sign == comparisonSigns.end()) {
        return std::unexpected(
            ConditionText::tr("\"%1\" is not a condition. Write a signal, one of < <= == != >= >, and a value.")
                .arg(text));
    }
    const auto signal = lookUpSignal(layout, match.captured(1));
    if (!signal) {
        return std::unexpected(signal.error());
    }
    const devices::SignalInfo& info = layout.info(*signal);
    if (!isNumber(info) && sign->comparison != Comparison::Equal && sign->comparison != Comparison::NotEqual) {
        return std::unexpected(
            ConditionText::tr("%1 is not a number. Compare it with == or !=.").arg(layout.nameOf(*signal)));
    }
    if (info.type == devices::ValueType::Text) {
        return Condition{*signal, sign->comparison, unquoted(match.captured(3))};
    }
    const auto value = devices::parseValue(info, unquoted(match.captured(3)));
    if (!value) {
        return std::unexpected(layout.nameOf(*signal) + ": " + value.error());
    }
    return Condition{*signal, sign->comparison, *value};
}

} // namespace app::service
