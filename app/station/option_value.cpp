#include "app/station/option_value.h"

#include "app/text/suggestion.h"
#include "devices/core/values.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <span>

namespace app {
namespace {

using devices::Duration;
using devices::Option;
using devices::OptionType;
using devices::OptionValue;
using CheckedValue = std::expected<OptionValue, text::Problem>;

struct OptionText {
    Q_DECLARE_TR_FUNCTIONS(OptionValue)
};

QString spell(bool flag)
{
    return flag ? QStringLiteral("true") : QStringLiteral("false");
}

QString spell(std::int64_t integer)
{
    return QString::number(integer);
}

QString spell(double real)
{
    return devices::formatValue({}, real);
}

QString spell(const QString& text)
{
    return tomlString(text);
}

QString spell(Duration time)
{
    return tomlString(devices::formatDuration(time));
}

template <typename Number>
QString spell(const std::vector<Number>& list)
{
    QStringList items;
    for (const Number item : list) {
        items << spell(item);
    }
    return u'[' + items.join(u", ") + u']';
}

std::unexpected<text::Problem> refusal(const TomlNode& node, const QString& cause, const QString& suggestion = {})
{
    return std::unexpected(text::Problem{.line = node.line, .cause = cause, .suggestion = suggestion});
}

std::unexpected<text::Problem> wrongType(const Option& option, const TomlNode& node)
{
    const auto [wanted, sample] = [&option]() -> std::pair<QString, const char*> {
        switch (option.type) {
        case OptionType::Flag:
            return {OptionText::tr("true or false, without quotes"), "true"};
        case OptionType::Integer:
            return {OptionText::tr("a whole number, without quotes"), "1"};
        case OptionType::Real:
            return {OptionText::tr("a number, without quotes"), "1.5"};
        case OptionType::Time:
            return {OptionText::tr("a time with its unit, in quotes"), "\"300ms\""};
        case OptionType::Integers:
            return {OptionText::tr("a list of whole numbers"), "[1, 2]"};
        case OptionType::Reals:
            return {OptionText::tr("a list of numbers"), "[1.5, 2]"};
        case OptionType::Text:
            break;
        }
        return {OptionText::tr("text in quotes"), "\"...\""};
    }();
    const QString example = option.fallback           ? formatOptionValue(*option.fallback)
                            : !option.allowed.empty() ? formatOptionValue(option.allowed.front())
                                                      : QString::fromLatin1(sample);
    return refusal(node, OptionText::tr("%1 must be %2.").arg(option.key, wanted),
                   OptionText::tr("For example: %1 = %2").arg(option.key, example));
}

/// "2 x 20 kW" means "2x20kW".
QString comparable(const QString& text)
{
    return text.toLower().remove(u' ').replace(u'\u00d7', u'x');
}

CheckedValue amongAllowed(const Option& option, const TomlNode& node, const OptionValue& value)
{
    if (option.allowed.empty()) {
        return value;
    }
    const auto* given = std::get_if<QString>(&value);
    QStringList names;
    for (const OptionValue& allowed : option.allowed) {
        const auto* name = std::get_if<QString>(&allowed);
        if (name != nullptr && given != nullptr ? comparable(*name) == comparable(*given) : allowed == value) {
            return allowed;
        }
        names << (name != nullptr ? *name : formatOptionValue(allowed));
    }
    const QString all = OptionText::tr("Choose from: %1.").arg(names.join(u", "));
    const auto similar = given != nullptr ? text::closest(*given, names) : std::nullopt;
    return refusal(node, OptionText::tr("%1 cannot be %2.").arg(option.key, formatOptionValue(value)),
                   similar ? text::didYouMean(*similar) + u' ' + all : all);
}

CheckedValue inRange(const Option& option, const TomlNode& node, const OptionValue& value, double number)
{
    if (!option.range || option.range->contains(number)) {
        return amongAllowed(option, node, value);
    }
    const auto limit = [&option](double bound) {
        const std::chrono::duration<double> seconds(bound);
        return option.type == OptionType::Time ? spell(std::chrono::round<Duration>(seconds)) : spell(bound);
    };
    return refusal(node, OptionText::tr("%1 cannot be %2.").arg(option.key, formatOptionValue(value)),
                   OptionText::tr("Choose from %1 to %2.").arg(limit(option.range->min), limit(option.range->max)));
}

template <typename Number>
std::optional<Number> numberIn(const TomlNode& node)
{
    if (const auto* integer = std::get_if<std::int64_t>(&node.value)) {
        return static_cast<Number>(*integer);
    }
    const auto* number = std::get_if<Number>(&node.value);
    return number != nullptr && std::isfinite(*number) ? std::optional(*number) : std::nullopt;
}

template <typename Number>
CheckedValue readNumber(const Option& option, const TomlNode& node)
{
    const auto number = numberIn<Number>(node);
    return number ? inRange(option, node, *number, static_cast<double>(*number)) : wrongType(option, node);
}

template <typename Number>
CheckedValue readList(const Option& option, const TomlNode& node)
{
    const Option eachItem{.key = option.key, .type = option.type, .range = option.range};
    std::vector<Number> list;
    // A single number stands for a list of one.
    for (const TomlNode& child : node.shape == TomlNode::Shape::List ? std::span(node.children) : std::span(&node, 1)) {
        CheckedValue item = readNumber<Number>(eachItem, child);
        if (!item) {
            return item;
        }
        list.push_back(std::get<Number>(*item));
    }
    return amongAllowed(option, node, list);
}

CheckedValue readText(const Option& option, const TomlNode& node)
{
    const auto* given = std::get_if<QString>(&node.value);
    if (given == nullptr) {
        return wrongType(option, node);
    }
    const QString trimmed = given->trimmed();
    if (std::ranges::any_of(trimmed, [](QChar each) { return each.category() == QChar::Other_Control; })) {
        return refusal(node, OptionText::tr("%1 holds a tab, a line break or the like.").arg(option.key),
                       OptionText::tr("If it has backslashes, put it in single quotes."));
    }
    if (option.type == OptionType::Text) {
        return amongAllowed(option, node, trimmed);
    }
    const auto time = devices::parseDuration(trimmed);
    return time ? inRange(option, node, *time, devices::toSeconds(*time)) : refusal(node, time.error());
}

} // namespace

CheckedValue readOptionValue(const Option& option, const TomlNode& node)
{
    switch (option.type) {
    case OptionType::Flag:
        if (const auto* flag = std::get_if<bool>(&node.value)) {
            return *flag;
        }
        return wrongType(option, node);
    case OptionType::Integer:
        return readNumber<std::int64_t>(option, node);
    case OptionType::Real:
        return readNumber<double>(option, node);
    case OptionType::Integers:
        return readList<std::int64_t>(option, node);
    case OptionType::Reals:
        return readList<double>(option, node);
    case OptionType::Text:
    case OptionType::Time:
        break;
    }
    return readText(option, node);
}

CheckedValue parseOptionValue(const Option& option, const QString& typed)
{
    static const QRegularExpression separators(QStringLiteral(R"([\s,;\[\]]+)"));
    const QString text = typed.trimmed();
    TomlNode node{.value = text};
    QStringList numbers;
    if (option.type == OptionType::Integers || option.type == OptionType::Reals) {
        node.shape = TomlNode::Shape::List;
        numbers = text.split(separators, Qt::SkipEmptyParts);
    } else if (option.type == OptionType::Integer || option.type == OptionType::Real) {
        numbers << text;
    } else if (const QString word = text.toLower();
               option.type == OptionType::Flag && (word == u"true" || word == u"false")) {
        node.value = word == u"true";
    }
    for (const QString& number : numbers) {
        bool isWhole = false;
        const std::int64_t whole = number.toLongLong(&isWhole, number.startsWith(u"0x", Qt::CaseInsensitive) ? 16 : 10);
        const auto real = devices::parseNumber(number);
        const bool wantsWhole = option.type == OptionType::Integer || option.type == OptionType::Integers;
        TomlNode& item = node.shape == TomlNode::Shape::List ? node.children.emplace_back() : node;
        if (isWhole) {
            item.value = whole;
        } else if (real && !wantsWhole) {
            item.value = *real;
        } else {
            return refusal(node, (wantsWhole ? OptionText::tr("\"%1\" is not a whole number.")
                                             : OptionText::tr("\"%1\" is not a number."))
                                     .arg(number));
        }
    }
    return readOptionValue(option, node);
}

QString formatOptionValue(const OptionValue& value)
{
    return std::visit([](const auto& each) { return spell(each); }, value);
}

} // namespace app
