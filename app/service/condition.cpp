#include "app/service/condition.h"

#include "app/service/names.h"
#include "devices/core/values.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <array>
#include <cmath>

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

} // namespace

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
    case Comparison::Greater:
        break;
    }
    return sample.number > limit;
}

std::expected<Condition, QString> parseCondition(const QString& text, const devices::StationLayout& layout)
{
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
    const bool ordered = info.type != devices::ValueType::Flag && info.type != devices::ValueType::Choice &&
                         info.type != devices::ValueType::Text;
    if (!ordered && sign->comparison != Comparison::Equal && sign->comparison != Comparison::NotEqual) {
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
