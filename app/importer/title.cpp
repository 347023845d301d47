#include "app/importer/title.h"

#include "app/importer/cell_text.h"

#include <QCoreApplication>

#include <ranges>

namespace app::importer {
namespace {

struct TitleText {
    Q_DECLARE_TR_FUNCTIONS(Import)
};

/// A date or a time of day in a title row, or both.
struct Mention {
    QString date;
    QString clock;
    int line = 0;
    bool saysStart = false;
};

Mention mentionIn(const Row& row)
{
    static const Wording other(
        R"((?<![a-z])(end|ende|stop|stopp|finish|[ck]alibr|cal\b|print|export|saved|modified|firmware|build|version|duration|elapsed|interval|period))");
    static const Wording starts("start|begin|anfang");
    static const Wording date(
        R"((?<![\d.])(\d{4}[-./]\d\d?[-./]\d\d?|\d\d?[-./]\d\d?[-./](\d{4}|\d\d)|\d{8}(?=[T_]\d{6}))"
        R"(|\d\d?\.?[- /](?<month>(jan|feb|m[aä]r|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])[a-z]*)[- /,]+(\d{4}|\d\d))"
        R"(|(?&month) +\d\d?,? +\d{4})(?![\d:]))");
    static const Wording clock(
        R"((?<![\d:.])(\d\d?:\d\d(:\d\d([.,]\d+(?![\d,]*[.:/]))?)?|(?<=\d{8}[T_])\d{6})(?![\d:])( ?[AP]M\b)?(Z\b| ?(UTC|GMT)? ?[+-]\d\d:?\d\d\b| (UTC|GMT)([+-]\d+)?| (?-i:[CEMP][A-Z]{1,2}[TZ]|JST)\b)?)");
    // As C's ctime() writes it, and as a number of seconds since 1970.
    static const QRegularExpression yearLast(
        QStringLiteral(R"(([A-Z][a-z]{2} +\d\d?) (\d\d:\d\d:\d\d(?: [A-Z]{3,4})?) (\d{4})\b)"));
    static const Wording counted(R"(^(\W*start[ _]?(?:time)?[\s:=,;"]+)(1\d{9}(?:\.\d+)?)[\s,;"]*$)");
    QString text = row.source.toString().replace(yearLast, QStringLiteral(R"(\1 \3 \2)"));
    if (const auto count = counted.match(text); count.hasMatch()) {
        text =
            count.captured(1) + QDateTime::fromMSecsSinceEpoch(qRound64(count.captured(2).toDouble() * 1000), Qt::UTC)
                                    .toString(Qt::ISODateWithMs);
    }
    const auto day = date.match(text);
    const auto lead = [&text](const QRegularExpressionMatch& match) { return text.left(match.capturedStart()); };
    if (day.hasMatch()) {
        text.replace(
            day.capturedStart(), day.capturedLength(),
            QString(day.capturedLength(), day.captured().size() == 8 && day.captured().toInt() > 0 ? u'0' : u' '));
    }
    const auto time = clock.match(text);
    const QString words = lead(day.hasMatch() ? day : time);
    static const Wording clockWord("time|zeit|start|begin|^\\W*$");
    if ((other(words) && !starts(words)) || (!day.hasMatch() && !clockWord(words))) {
        return {};
    }
    return {day.captured(), time.captured(), row.line, starts(words)};
}

/// Joins a date and a time of day that stand in rows of their own.
std::vector<Mention> mentionsIn(std::span<const Row> rows)
{
    std::vector<Mention> found;
    for (const Row& row : rows) {
        const Mention next = mentionIn(row);
        if (next.date.isEmpty() && next.clock.isEmpty()) {
            continue;
        }
        if (!found.empty() && ((next.date.isEmpty() && found.back().clock.isEmpty()) ||
                               (next.clock.isEmpty() && found.back().date.isEmpty()))) {
            found.back().date += next.date;
            found.back().clock += next.clock;
            found.back().saysStart = found.back().saysStart || next.saysStart;
        } else {
            found.push_back(next);
        }
        if (found.size() > 1 && found.back().date.isEmpty() && next.saysStart) {
            found.back().date = found[found.size() - 2].date;
        }
    }
    std::erase_if(found, [](const Mention& each) { return each.date.isEmpty(); });
    const auto rank = [](const Mention& each) { return (each.clock.isEmpty() ? 0 : 2) + (each.saysStart ? 1 : 0); };
    const int best = found.empty() ? 0 : rank(std::ranges::max(found, {}, rank));
    std::erase_if(found, [&](const Mention& each) { return rank(each) < best; });
    return found;
}

std::expected<TimeParts, Problem> settle(const Mention& mention, std::optional<DateOrder> order)
{
    const QString text = (mention.date + u' ' + mention.clock).simplified();
    auto parts = history::splitTime(text);
    if (parts && !parts->order && !order && parts->date[0] != parts->date[1] && parts->date[0] <= 12 &&
        parts->date[1] <= 12) {
        return std::unexpected(
            Problem{.line = mention.line,
                    .cause = TitleText::tr("In \"%1\", either number could be the month.").arg(text),
                    .suggestion = TitleText::tr("Say which comes first with --date-order dmy or --date-order mdy.")});
    }
    if (parts) {
        parts->order =
            parts->orderUnder(order.value_or(parts->date[1] > 12 ? DateOrder::MonthFirst : DateOrder::DayFirst));
        parts->yearMayLead = false;
    }
    if (!parts || !parts->onItsClock(*parts->order)) {
        return std::unexpected(Problem{.line = mention.line,
                                       .cause = TitleText::tr("\"%1\" is no date from 1900 to 2199.").arg(text),
                                       .suggestion = TitleText::tr("Give the start with --start.")});
    }
    return *parts;
}

QStringList fieldsOf(const Row& row)
{
    static const QRegularExpression gap(QStringLiteral(R"(\s*[,;\t]\s*|\s{2,})"));
    return row.source.trimmed().toString().remove(u'"').split(gap, Qt::SkipEmptyParts);
}

} // namespace

std::expected<std::optional<Title::Start>, Problem> Title::start(std::optional<DateOrder> order) const
{
    std::vector<Mention> mentions = mentionsIn(m_rows);
    if (mentions.empty()) {
        return std::nullopt;
    }
    if (isLabView()) {
        // The file's header has the moment from which X counts, and the segment's that of its first sample.
        const Row* origin = setting(u"X0");
        mentions = {origin != nullptr && eitherNumber(origin->text(1)).value_or(0) != 0 ? mentions.front()
                                                                                        : mentions.back()};
    }
    if (!order && m_rows.front().source.contains(u"ModbusScope")) {
        order = DateOrder::DayFirst;
    }
    const auto first = settle(mentions.front(), order);
    if (!first) {
        return std::unexpected(first.error());
    }
    for (const Mention& other : mentions) {
        if (const auto time = settle(other, order);
            time && time->onItsClock(*time->order) != first->onItsClock(*first->order)) {
            return std::unexpected(
                Problem{.line = other.line,
                        .cause = TitleText::tr("The start could be the time in this line or that in line %1.")
                                     .arg(mentions.front().line),
                        .suggestion = TitleText::tr("Give the start with --start.")});
        }
    }
    return Start{*first, mentions.front().line};
}

std::optional<QTimeZone> Title::zone() const
{
    // "(UTC+01:00) Berlin" names a zone with summer time, and so is no offset.
    static const Wording setting(
        R"(^\W*(?:time[ _]?zone|zeitzone|utc offset|(?:all )?time(?:stamp)?s(?: are| in)+)[\s:=,;"]+([\w/+:-]+(?: ?[+-][\d:]+)?)[\s.,;"]*$)");
    for (const Row& row : m_rows) {
        if (const auto match = setting.match(row.source); match.hasMatch()) {
            return zoneIn(QString(u'(' + match.captured(1) + u')'));
        }
    }
    return std::nullopt;
}

QString Title::zoneRow() const
{
    static const Wording setting(R"(^\W*(time[ _]?zone|zeitzone|utc offset)\W+(?!local|lokal)\w)");
    const auto found = std::ranges::find_if(m_rows, std::cref(setting), &Row::source);
    return found == m_rows.end() ? QString() : found->source.toString().simplified();
}

QStringList Title::channelNames() const
{
    static const Wording channel(R"(^(channel|ch\.?|kanal)$)");
    static const QRegularExpression nameWord(QStringLiteral("(channel |gas |signal )?name|gas|label"),
                                             QRegularExpression::CaseInsensitiveOption);
    QStringList names;
    qsizetype nameAt = -1;
    qsizetype width = 0;
    for (const Row& row : m_rows) {
        const QStringList fields = fieldsOf(row);
        if (nameAt > 0 && fields.value(0).toInt() > 0) {
            // In a row with a field missing, the name may be that field.
            names << (fields.size() < width && eitherNumber(fields.value(nameAt))
                          ? QStringLiteral("Channel ") + fields[0]
                          : fields.value(nameAt));
        } else if (!names.isEmpty()) {
            break;
        } else if (channel(fields.value(0))) {
            nameAt = fields.indexOf(nameWord);
            width = fields.size();
        }
    }
    return names;
}

QString Title::commonUnit() const
{
    static const Wording unit(R"(^\W*(?:units?|einheit)[\s:=,;"]+([^\s,;"]+)[\s,;"]*$)");
    for (const Row& row : m_rows) {
        if (const auto match = unit.match(row.source); isUnit(match.captured(1))) {
            return match.captured(1);
        }
    }
    return {};
}

const Row* Title::setting(QStringView key) const
{
    for (const Row& row : m_rows | std::views::reverse) {
        if (row.text(0).compare(key, Qt::CaseInsensitive) == 0) {
            return &row;
        }
    }
    return nullptr;
}

std::optional<QTimeZone> zoneIn(QStringView heading)
{
    static const Wording region(R"([a-z]+/[a-z_]+(/[a-z_]+)?)");
    static const Wording offset(
        R"((?:(?<![a-z])|(?-i:(?=[UG])))(?:UTC|GMT)(?![a-z])(?: ?[+−-] ?\d[\d:]*)?|(?<=[\[(])(?:[+−-]\d[\d:]*|Z)(?=[\])])|(?-i:(?<![A-Z])[CEJMP][A-Z]{1,2}[TZ](?![A-Za-z])))");
    // Both names of a zone stand for the zone with its summer time.
    constexpr std::array<std::pair<QStringView, const char*>, 8> pairs{{{u"CET/CEST", "Europe/Berlin"},
                                                                        {u"MEZ/MESZ", "Europe/Berlin"},
                                                                        {u"EET/EEST", "Europe/Athens"},
                                                                        {u"GMT/BST", "Europe/London"},
                                                                        {u"EST/EDT", "America/New_York"},
                                                                        {u"CST/CDT", "America/Chicago"},
                                                                        {u"MST/MDT", "America/Denver"},
                                                                        {u"PST/PDT", "America/Los_Angeles"}}};
    for (const auto& [names, zone] : pairs) {
        if (heading.contains(names)) {
            return QTimeZone(zone);
        }
    }
    if (const QByteArray name = region.match(heading).captured().toUtf8();
        !name.isEmpty() && QTimeZone::isTimeZoneIdAvailable(name)) {
        return QTimeZone(name);
    }
    const auto found = history::parseUtcOffset(offset.match(heading).captured().remove(u' '));
    return found ? std::optional(QTimeZone(static_cast<int>(*found / 1000))) : std::nullopt;
}

} // namespace app::importer
