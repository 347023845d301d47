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

Parsed parseRamp(const QString& operands, const StationLayout& layout)
{
    static const QRegularExpression pattern(
        QStringLiteral(R"(^(\S+)\s++(?:from\s++(.+?)\s++)?to\s++(.+?)\s++over\s++(.+)$)"),
        QRegularExpression::CaseInsensitiveOption);
    const auto signal = lookUpSignal(layout, splitWord(operands).first);
    if (!signal) {
        return std::unexpected(signal.error());
    }
    const QString name = layout.nameOf(*signal);
    const devices::SignalInfo& info = layout.info(*signal);
    if (!isNumber(info)) {
        return std::unexpected(StepText::tr("%1 is not a number, so it cannot be ramped.").arg(name));
    }
    const QRegularExpressionMatch match = pattern.match(operands);
    if (!match.hasMatch()) {
        return std::unexpected(StepText::tr("The ramp is incomplete. Write: ramp %1 to VALUE over 10s").arg(name));
    }
    const bool hasStart = match.capturedLength(2) > 0;
    const auto ends = parseValuePair(info, match.captured(hasStart ? 2 : 3), match.captured(3));
    if (!ends) {
        return std::unexpected(name + ": " + ends.error());
    }
    const auto over = devices::parseDuration(match.capturedView(4));
    if (!over) {
        return std::unexpected(over.error());
    }
    if (*over == devices::Duration::zero()) {
        return std::unexpected(StepText::tr("A ramp takes time. To change a value at once, use set."));
    }
    return Ramp{*signal, hasStart ? std::optional(ends->first) : std::nullopt, ends->second, *over};
}

template <typename Worded>
Parsed parseWords(const QString& operands, const StationLayout& /*layout*/)
{
    const bool quoted = operands.count(u'"') == 2 && operands.startsWith(u'"') && operands.endsWith(u'"');
    const QString text = quoted ? operands.sliced(1, operands.size() - 2).trimmed() : operands;
    return text.isEmpty() ? std::unexpected(StepText::tr("The text is missing.")) : Parsed(Worded{text});
}

Parsed parseRepeat(const QString& operands, const StationLayout& /*layout*/)
{
    static const QRegularExpression pattern(QStringLiteral(R"(^([0-9]+)\s*(?:times?|x)?\s*:?$)"),
                                            QRegularExpression::CaseInsensitiveOption);
    const int count = pattern.match(operands).capturedView(1).toInt();
    if (count < 1 || count > maxRunSteps) {
        return std::unexpected(StepText::tr("\"%1\" is not a whole number from 1 to %2. Write: repeat 3 times")
                                   .arg(operands, QString::number(maxRunSteps)));
    }
    return Repeat{count};
}

Parsed parseEnd(const QString& operands, const StationLayout& /*layout*/)
{
    if (!operands.isEmpty() && operands.toLower() != u"repeat") {
        return std::unexpected(
            StepText::tr("\"%1\" is too much: \"end\" stands alone. Start comments with #.").arg(operands));
    }
    return End{};
}

bool takesFreeText(QStringView keyword)
{
    return keyword.compare(u"note", Qt::CaseInsensitive) == 0 || keyword.compare(u"ask", Qt::CaseInsensitive) == 0;
}

struct Keyword {
    QStringView word;
    QStringView operands;
    Parsed (*parse)(const QString&, const StationLayout&);
};

constexpr std::array<Keyword, 11> keywords{{
    {u"take", u"DEVICE", parseControl<devices::TakeControl>},
    {u"release", u"DEVICE", parseControl<devices::ReleaseControl>},
    {u"set", u"SIGNAL VALUE", parseSet},
    {u"do", u"COMMAND", parseDo},
    {u"wait", u"20s", parseWait},
    {u"expect", u"SIGNAL == VALUE", parseExpect},
    {u"ramp", u"SIGNAL to VALUE over 10s", parseRamp},
    {u"note", u"TEXT", parseWords<Note>},
    {u"ask", u"QUESTION", parseWords<Ask>},
    {u"repeat", u"3 times", parseRepeat},
    {u"end", u"", parseEnd},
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

qsizetype commentStart(QStringView line)
{
    const QStringView words = line.trimmed();
    const qsizetype wordEnd = std::ranges::find_if(words, [](QChar each) { return each.isSpace(); }) - words.begin();
    const bool freeText = takesFreeText(words.first(wordEnd));
    bool quoted = false;
    for (qsizetype at = 0; at < line.size(); ++at) {
        quoted = quoted != (line[at] == u'"');
        // "Is valve #2 closed?" must not lose its second half.
        const bool inText = freeText && at + 1 < line.size() && !line[at + 1].isSpace();
        if (line[at] == u'#' && !quoted && !inText) {
            return at;
        }
    }
    return line.size();
}

QString keywordOf(const QString& text)
{
    return splitWord(text).first.toLower();
}

std::vector<std::pair<QString, QString>> stepForms()
{
    std::vector<std::pair<QString, QString>> forms;
    forms.reserve(keywords.size());
    for (const Keyword& each : keywords) {
        forms.emplace_back(each.word.toString(), each.operands.toString());
    }
    return forms;
}

QString stepText(QStringView line)
{
    QString text = line.first(commentStart(line)).trimmed().toString();
    std::ranges::replace_if(text, [](QChar each) { return each.isSpace(); }, QChar(u' '));
    return text;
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
    if (operands.isEmpty() && !keyword->operands.isEmpty()) {
        return std::unexpected(
            StepText::tr("The step is incomplete. Write: %1 %2").arg(keyword->word, keyword->operands));
    }
    if (const auto number = findAmbiguousNumber(operands); number && !takesFreeText(word)) {
        return std::unexpected(StepText::tr("\"%1\" can be read in two ways. Write %2 or %3.")
                                   .arg(*number, QString(*number).remove(u','), QString(*number).replace(u',', u'.')));
    }
    return keyword->parse(operands, layout);
}

} // namespace app::service
