#include "app/service/step_parser.h"

#include "app/service/names.h"
#include "app/text/suggestion.h"
#include "devices/core/values.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <array>

namespace app::service {
namespace {

using devices::StationLayout;
using Parsed = std::expected<Instruction, QString>;

struct StepText {
    Q_DECLARE_TR_FUNCTIONS(StepParser)
};

/// The first word, and what follows it.
std::pair<QString, QString> splitWord(const QString& text)
{
    const qsizetype end = std::ranges::find_if(text, [](QChar each) { return each.isSpace(); }) - text.begin();
    return {text.first(end), text.sliced(end).trimmed()};
}

std::unexpected<QString> oneNameOnly(const QString& rest)
{
    return std::unexpected(
        StepText::tr("\"%1\" is too much: this step takes one name. Start comments with #.").arg(rest));
}

template <typename ControlAction>
Parsed parseControl(const QString& operands, const StationLayout& layout)
{
    const auto [name, rest] = splitWord(operands);
    const auto parts = lookUpParts(layout, name);
    if (!parts) {
        return std::unexpected(parts.error());
    }
    if (!rest.isEmpty()) {
        return oneNameOnly(rest);
    }
    Send send{.device = parts->front().device};
    for (const devices::PartId part : *parts) {
        send.actions.emplace_back(ControlAction{.part = part.index});
    }
    return send;
}

Parsed parseSet(const QString& operands, const StationLayout& layout)
{
    static const QRegularExpression pattern(QStringLiteral(R"(^([^\s=]*)\s*=?\s*(.*)$)"));
    const QRegularExpressionMatch match = pattern.match(operands);
    const auto signal = lookUpSignal(layout, match.captured(1));
    if (!signal) {
        return std::unexpected(signal.error());
    }
    if (match.capturedLength(2) == 0) {
        return std::unexpected(StepText::tr("The value is missing. Write: set %1 VALUE").arg(layout.nameOf(*signal)));
    }
    const auto value = devices::parseValue(layout.info(*signal), match.capturedView(2));
    if (!value) {
        return std::unexpected(layout.nameOf(*signal) + ": " + value.error());
    }
    return Send{signal->device, {devices::WriteSignal{signal->index, *value}}};
}

Parsed parseDo(const QString& operands, const StationLayout& layout)
{
    const auto [name, rest] = splitWord(operands);
    const auto command = lookUpCommand(layout, name);
    if (!command) {
        return std::unexpected(command.error());
    }
    if (!rest.isEmpty()) {
        return oneNameOnly(rest);
    }
    return Send{command->device, {devices::RunCommand{command->index}}};
}

Parsed parseWaitUntil(const QString& operands, const StationLayout& layout)
{
    static const QRegularExpression pattern(QStringLiteral(R"(^(.*\S)\s+within\s+(.+)$)"),
                                            QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = pattern.match(operands);
    if (!match.hasMatch()) {
        return std::unexpected(StepText::tr("The time limit is missing. Write: wait until SIGNAL > VALUE within 10s"));
    }
    const auto condition = parseCondition(match.captured(1), layout);
    if (!condition) {
        return std::unexpected(condition.error());
    }
    const auto within = devices::parseDuration(match.capturedView(2));
    return within ? Parsed(WaitUntil{*condition, *within}) : std::unexpected(within.error());
}

Parsed parseWait(const QString& operands, const StationLayout& layout)
{
    const auto [word, rest] = splitWord(operands);
    if (word.toLower() == u"until") {
        return parseWaitUntil(rest, layout);
    }
    if (!operands.isEmpty() && operands.front().isLetter()) {
        return std::unexpected(StepText::tr("\"%1\" is neither a time nor \"until\". Write: wait 20s, or: wait until "
                                            "SIGNAL > VALUE within 10s")
                                   .arg(word));
    }
    const auto time = devices::parseDuration(operands);
    return time ? Parsed(Wait{*time}) : std::unexpected(time.error());
}

Parsed parseExpect(const QString& operands, const StationLayout& layout)
{
    const auto condition = parseCondition(operands, layout);
    return condition ? Parsed(Expect{*condition}) : std::unexpected(condition.error());
}

struct Keyword {
    QStringView word;
    QStringView operands;
    Parsed (*parse)(const QString&, const StationLayout&);
};

constexpr std::array<Keyword, 6> keywords{{
    {u"take", u"DEVICE", parseControl<devices::TakeControl>},
    {u"release", u"DEVICE", parseControl<devices::ReleaseControl>},
    {u"set", u"SIGNAL VALUE", parseSet},
    {u"do", u"COMMAND", parseDo},
    {u"wait", u"20s", parseWait},
    {u"expect", u"SIGNAL == VALUE", parseExpect},
}};

/// "5,000 W" is 5 kW to some and 5 W to others.
std::optional<QString> findAmbiguousNumber(const QString& operands)
{
    static const QRegularExpression pattern(
        QStringLiteral(R"("[^"]*"(*SKIP)(*FAIL)|(?<![\d.,])[1-9]\d{0,2},\d{3}(?!\d))"));
    const QRegularExpressionMatch match = pattern.match(operands);
    return match.hasMatch() ? std::optional(match.captured()) : std::nullopt;
}

} // namespace

QString stepText(QStringView line)
{
    QString text;
    bool quoted = false;
    for (const QChar each : line) {
        quoted = quoted != (each == u'"');
        if (each == u'#' && !quoted) {
            break;
        }
        text += each.isSpace() ? QChar(u' ') : each;
    }
    return text.trimmed();
}

Parsed parseInstruction(const QString& text, const StationLayout& layout)
{
    const auto [word, operands] = splitWord(text);
    const QString lower = word.toLower();
    const auto* const keyword = std::ranges::find(keywords, QStringView(lower), &Keyword::word);
    if (keyword == keywords.end()) {
        QStringList words;
        for (const Keyword& each : keywords) {
            words << each.word.toString();
        }
        return std::unexpected(StepText::tr("Unknown step \"%1\".").arg(word) + u' ' + text::suggest(word, words));
    }
    if (operands.isEmpty()) {
        return std::unexpected(
            StepText::tr("The step is incomplete. Write: %1 %2").arg(keyword->word, keyword->operands));
    }
    if (const auto number = findAmbiguousNumber(operands)) {
        return std::unexpected(StepText::tr("\"%1\" can be read in two ways. Write %2 or %3.")
                                   .arg(*number, QString(*number).remove(u','), QString(*number).replace(u',', u'.')));
    }
    return keyword->parse(operands, layout);
}

} // namespace app::service
