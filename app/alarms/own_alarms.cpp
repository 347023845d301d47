#include "app/alarms/own_alarms.h"

#include "devices/core/alarm_set.h"

namespace app::alarms {

void OwnAlarms::raise(devices::Alarm alarm)
{
    m_changed |= devices::raiseIn(m_active, std::move(alarm), m_events);
}

void OwnAlarms::clear(const QString& key, devices::UtcTime time)
{
    m_changed |= devices::clearIn(m_active, key, time, m_events);
}

} // namespace app::alarms
