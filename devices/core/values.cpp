#include "devices/core/values.h"

#include "devices/core/units.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>

namespace devices {
namespace {

struct ValueText {
    Q_DECLARE_TR_FUNCTIONS(Values)
};

template <typename Number>
QString shortest(Number value)
{
    // Left to itself, to_chars writes 100000 as 1e+05.
    const double size = std::abs(value);
    const bool plain = size == 0 || (size >= 1e-4 && size < 1e15);
    std::array<char, 48> text{};
    const char* end = std::to_chars(text.data(), text.data() + text.size(), value,
                                    plain ? std::chars_format::fixed : std::chars_format::scientific)
                          .ptr;
    return QString::fromLatin1(text.data(), end - text.data());
}

bool fitsFloat(double value)
{
    return std::abs(value) <= std::numeric_limits<float>::max();
}

const Choice* choiceOf(const SignalInfo& info, double value)
{
    const auto choice = std::ranges::find_if(info.choices, [value](const Choice& each) { return each.value == value; });
    return choice == info.choices.end() ? nullptr : &*choice;
}

QString notAChoice(const SignalInfo& info, QStringView text)
{
    QStringList keys;
    for (const Choice& choice : info.choices) {
        keys << choice.key;
    }
    return ValueText::tr("\"%1\" is not one of: %2.").arg(text, keys.join(u", "));
}

std::expected<double, QString> parseFlag(QStringView text)
{
    const QString word = text.toString().toLower();
    if (word == u"true" || word == u"on" || word == u"yes" || word == u"1") {
        return 1;
    }
    if (word == u"false" || word == u"off" || word == u"no" || word == u"0") {
        return 0;
    }
    return std::unexpected(ValueText::tr("\"%1\" is neither true nor false.").arg(text));
}

std::expected<double, QString> parseChoice(const SignalInfo& info, QStringView text)
{
    for (const Choice& choice : info.choices) {
        if (text.compare(choice.key, Qt::CaseInsensitive) == 0 ||
            text.compare(choice.label, Qt::CaseInsensitive) == 0) {
            return choice.value;
        }
    }
    if (const auto number = parseNumber(text)) {
        return *number;
    }
    return std::unexpected(notAChoice(info, text));
}

std::expected<double, QString> parseQuantity(const SignalInfo& info, QStringView text)
{
    static const QRegularExpression pattern(QStringLiteral(R"(^([-+\x{2212}]?[\d.,]+(?:[eE][-+]?\d+)?)\s*(.*)$)"),
                                            QRegularExpression::UseUnicodePropertiesOption);
    const QRegularExpressionMatch match = pattern.match(text.toString());
    const auto number = parseNumber(match.capturedView(1));
    if (!number) {
        return std::unexpected(ValueText::tr("\"%1\" is not a number.").arg(text));
    }
    const QStringView unit = match.capturedView(2);
    const auto value = unit.isEmpty() ? number : convertUnit(*number, unit, info.unit);
    if (!value) {
        return std::unexpected(info.unit.isEmpty()
                                   ? ValueText::tr("This value has no unit; leave out \"%1\".").arg(unit)
                                   : ValueText::tr("\"%1\" does not convert to %2.").arg(unit, info.unit));
    }
    return info.type == ValueType::Float32 && fitsFloat(*value) ? static_cast<float>(*value) : *value;
}

struct TimeUnit {
    QStringView name;
    Duration length;
    bool written = false;
};

constexpr std::array<TimeUnit, 9> timeUnits{{
    {u"d", 24h, true},
    {u"h", 1h, true},
    {u"min", 1min, true},
    {u"m", 1min},
    {u"s", 1s},
    {u"sec", 1s},
    {u"ms", 1ms},
    {u"us", 1us},
    {u"\u00b5s", 1us},
}};

} // namespace

QString formatValue(const SignalInfo& info, double value)
{
    if (info.type == ValueType::Flag) {
        return value != 0 ? QStringLiteral("true") : QStringLiteral("false");
    }
    if (const Choice* choice = choiceOf(info, value)) {
        return choice->key;
    }
    return info.type == ValueType::Float32 && fitsFloat(value) ? shortest(static_cast<float>(value)) : shortest(value);
}

QString formatValue(const SignalInfo& info, const Sample& sample)
{
    if (!sample.good()) {
        return {};
    }
    return info.type == ValueType::Text ? sample.text : formatValue(info, sample.number);
}

QString formatQuantity(const SignalInfo& info, double value)
{
    return info.unit.isEmpty() ? formatValue(info, value) : formatValue(info, value) + u' ' + info.unit;
}

std::optional<double> parseNumber(QStringView text)
{
    QByteArray ascii = text.trimmed().toString().replace(u',', u'.').replace(u'\u2212', u'-').toLatin1();
    if (ascii.startsWith('+') && !ascii.startsWith("+-")) {
        ascii.remove(0, 1);
    }
    double value = 0;
    const auto [end, error] = std::from_chars(ascii.cbegin(), ascii.cend(), value);
    if (error != std::errc() || end != ascii.cend() || !std::isfinite(value)) {
        return std::nullopt;
    }
    return value == 0 ? 0 : value; // Never a negative zero on the wire.
}

std::expected<double, QString> parseValue(const SignalInfo& info, QStringView text)
{
    text = text.trimmed();
    switch (info.type) {
    case ValueType::Flag:
        return parseFlag(text);
    case ValueType::Choice:
        return parseChoice(info, text);
    case ValueType::Text:
        return std::unexpected(ValueText::tr("This signal is text, not a number."));
    default:
        return parseQuantity(info, text);
    }
}

std::expected<void, QString> checkValue(const SignalInfo& info, double value)
{
    if (!std::isfinite(value) || (info.type == ValueType::Float32 && !fitsFloat(value))) {
        return std::unexpected(ValueText::tr("The value is not a finite number."));
    }
    if (info.type == ValueType::Flag && value != 0 && value != 1) {
        return std::unexpected(ValueText::tr("\"%1\" is neither true nor false.").arg(shortest(value)));
    }
    if (info.type == ValueType::Choice && choiceOf(info, value) == nullptr) {
        return std::unexpected(notAChoice(info, shortest(value)));
    }
    if (info.range) {
        // A limit such as 4.3 is no float; the float nearest to it must pass.
        const auto stored = [&info](double number) -> double {
            return info.type == ValueType::Float32 ? static_cast<float>(number) : number;
        };
        if (!Range{stored(info.range->min), stored(info.range->max)}.contains(stored(value))) {
            return std::unexpected(ValueText::tr("%1 is outside the range of %2 to %3.")
                                       .arg(formatQuantity(info, value), formatValue(info, info.range->min),
                                            formatQuantity(info, info.range->max)));
        }
    }
    if (info.type == ValueType::Integer && value != std::trunc(value)) {
        return std::unexpected(ValueText::tr("%1 is not a whole number.").arg(formatQuantity(info, value)));
    }
    return {};
}

std::expected<Duration, QString> parseDuration(QStringView text)
{
    static const QRegularExpression term(QStringLiteral(R"(\G\s*([\d.,]+)\s*([^\d.,\s]+))"),
                                         QRegularExpression::UseUnicodePropertiesOption);
    const QString whole = text.trimmed().toString().toLower();
    double microseconds = 0;
    qsizetype position = 0;
    do {
        const QRegularExpressionMatch match = term.match(whole, position);
        const auto number = parseNumber(match.capturedView(1));
        const auto* const unit = std::ranges::find(timeUnits, match.capturedView(2), &TimeUnit::name);
        if (!number || unit == timeUnits.end()) {
            return std::unexpected(
                ValueText::tr("\"%1\" is not a time. Write a number and a unit: 300ms, 10s, 5min, 2h or 1d.")
                    .arg(text));
        }
        microseconds += *number * static_cast<double>(unit->length.count());
        position = match.capturedEnd();
    } while (position < whole.size());
    if (microseconds > static_cast<double>(Duration(std::chrono::years(10)).count())) {
        return std::unexpected(ValueText::tr("\"%1\" is longer than the limit of ten years.").arg(text));
    }
    return Duration(std::llround(microseconds));
}

QString formatDuration(Duration duration)
{
    if (duration > 0s && duration < 1s) {
        const double milliseconds = static_cast<double>(duration.count()) / 1000;
        return shortest(milliseconds) + QStringLiteral("ms");
    }
    for (const TimeUnit& unit : timeUnits) {
        if (unit.written && duration > unit.length && duration % unit.length == 0s) {
            return QString::number(duration / unit.length) + unit.name.toString();
        }
    }
    return shortest(toSeconds(duration)) + u's';
}

} // namespace devices
