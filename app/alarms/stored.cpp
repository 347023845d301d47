#include "app/alarms/stored.h"

#include "app/alarms/limit.h"

#include <QJsonArray>
#include <QSet>

namespace app::alarms {
namespace {

using devices::UtcTime;

constexpr std::array<std::pair<const char*, std::optional<UtcTime> Entry::*>, 3> optionalTimes{{
    {"returned_ms", &Entry::returned},
    {"acknowledged_ms", &Entry::acknowledged},
    {"shelved_until_ms", &Entry::shelvedUntil},
}};

qint64 millisOf(UtcTime time)
{
    return time.time_since_epoch().count();
}

std::optional<UtcTime> timeIn(const QJsonValue& value)
{
    constexpr qint64 farFuture = qint64{1} << 46;
    const qint64 millis = value.toInteger(-1);
    return millis >= 0 && millis < farFuture ? std::optional(UtcTime(std::chrono::milliseconds(millis))) : std::nullopt;
}

std::optional<Entry> entryIn(const QJsonValue& object)
{
    const auto severity = parsePriority(object["priority"].toString());
    const auto since = timeIn(object["raised_ms"]);
    const auto last = timeIn(object["last_raised_ms"]);
    const qint64 count = object["count"].toInteger();
    if (!severity || !since || !last || count < 1 || count > qint64{1} << 53 || !object["source"].isString() ||
        !object["key"].isString() || !object["text"].isString()) {
        return std::nullopt;
    }
    Entry entry{.alarm = {object["source"].toString(), object["key"].toString(), *severity, object["text"].toString(),
                          object["hint"].toString(), *since},
                .lastRaised = *last,
                .count = count,
                .first = object["first"].toBool(),
                .found = object["found"].toBool()};
    for (const auto& [key, member] : optionalTimes) {
        entry.*member = timeIn(object[key]);
        if (!(entry.*member) && !object[key].isUndefined()) {
            return std::nullopt;
        }
    }
    if (entry.returned && !entry.shelvedUntil) {
        entry.acknowledged.reset(); // Or nothing could take it off the list.
    }
    return entry;
}

std::optional<LimitSpec> limitIn(const QJsonObject& object)
{
    LimitSpec spec{.name = object["name"].toString()};
    for (auto member = object.begin(); member != object.end(); ++member) {
        if (member.key() == u"name") {
            continue;
        }
        if (!limitKeys().contains(member.key()) || !member.value().isString()) {
            return std::nullopt;
        }
        spec.values[member.key()] = member.value().toString();
    }
    return spec.name.isEmpty() ? std::nullopt : std::optional(spec);
}

} // namespace

QJsonObject encodeState(const std::vector<Entry>& entries)
{
    QJsonArray array;
    for (const Entry& entry : entries) {
        const devices::Alarm& alarm = entry.alarm;
        QJsonObject object{{"source", alarm.source},
                           {"key", alarm.key},
                           {"priority", priorityKey(alarm.severity)},
                           {"text", alarm.text},
                           {"hint", alarm.hint},
                           {"raised_ms", millisOf(alarm.since)},
                           {"last_raised_ms", millisOf(entry.lastRaised)},
                           {"count", qint64{entry.count}},
                           {"first", entry.first},
                           {"found", entry.found}};
        for (const auto& [key, member] : optionalTimes) {
            if (entry.*member) {
                object[key] = millisOf(*(entry.*member));
            }
        }
        array.append(object);
    }
    return {{"alarms", array}};
}

std::optional<std::vector<Entry>> decodeState(const QJsonObject& content)
{
    std::vector<Entry> entries;
    for (const QJsonValue object : content["alarms"].toArray()) {
        const auto entry = entryIn(object);
        if (!entry) {
            return std::nullopt;
        }
        entries.push_back(*entry);
    }
    return content["alarms"].isArray() ? std::optional(entries) : std::nullopt;
}

QJsonObject encodeLimits(const std::vector<LimitSpec>& limits)
{
    QJsonArray array;
    for (const LimitSpec& spec : limits) {
        QJsonObject object{{"name", spec.name}};
        for (const auto& [key, value] : spec.values) {
            object[key] = value;
        }
        array.append(object);
    }
    return {{"limits", array}};
}

std::optional<std::vector<LimitSpec>> decodeLimits(const QJsonObject& content)
{
    std::vector<LimitSpec> limits;
    QSet<QString> names;
    for (const QJsonValue object : content["limits"].toArray()) {
        const auto spec = limitIn(object.toObject());
        if (!spec || names.contains(spec->name) || limits.size() == maxLimits) {
            return std::nullopt;
        }
        names << spec->name;
        limits.push_back(*spec);
    }
    return content["limits"].isArray() ? std::optional(limits) : std::nullopt;
}

QString statePathFor(const QString& historyPath)
{
    constexpr QStringView usual = u".history";
    return (historyPath.endsWith(usual) ? historyPath.chopped(usual.size()) : historyPath) + ".alarms.json";
}

} // namespace app::alarms
