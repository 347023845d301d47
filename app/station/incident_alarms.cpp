#include "app/station/incident_alarms.h"

#include <algorithm>

namespace app {

std::vector<devices::Event> IncidentAlarms::update(const std::vector<devices::Alarm>& incidents, devices::UtcTime now)
{
    std::vector<devices::Event> events;
    const auto log = [&](devices::EventKind kind, const devices::Alarm& alarm) {
        events.push_back({.time = now, .kind = kind, .source = alarm.source, .text = alarm.text, .alarm = alarm});
    };
    std::vector<devices::Alarm> shown;
    for (const devices::Alarm& incident : incidents) {
        if (std::ranges::count(m_logged, incident) == 0) {
            log(devices::EventKind::AlarmRaised, incident);
        }
        std::erase_if(shown, [&incident](const devices::Alarm& older) { return older.key == incident.key; });
        shown.push_back(incident);
    }
    for (const devices::Alarm& alarm : m_shown) {
        if (std::ranges::count(shown, alarm.key, &devices::Alarm::key) == 0) {
            log(devices::EventKind::AlarmCleared, alarm);
        }
    }
    m_logged = incidents;
    m_shown = std::move(shown);
    return events;
}

} // namespace app
