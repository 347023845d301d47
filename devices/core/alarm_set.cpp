#include "devices/core/alarm_set.h"

#include <algorithm>

namespace devices {

bool raiseIn(std::vector<Alarm>& active, Alarm alarm, std::vector<Event>& log)
{
    const auto known = std::ranges::find(active, alarm.key, &Alarm::key);
    if (known == active.end()) {
        log.push_back({.time = alarm.since,
                       .kind = EventKind::AlarmRaised,
                       .source = alarm.source,
                       .text = alarm.text,
                       .alarm = alarm});
        active.push_back(std::move(alarm));
        return true;
    }
    // It stays one alarm while its cause is refined, as when an unplugged port turns into a missing one.
    alarm.since = known->since;
    return std::exchange(*known, alarm) != alarm;
}

bool clearIn(std::vector<Alarm>& active, const QString& key, UtcTime time, std::vector<Event>& log)
{
    const auto known = std::ranges::find(active, key, &Alarm::key);
    if (known == active.end()) {
        return false;
    }
    log.push_back(
        {.time = time, .kind = EventKind::AlarmCleared, .source = known->source, .text = known->text, .alarm = *known});
    active.erase(known);
    return true;
}

} // namespace devices
