#pragma once

#include "devices/core/batch.h"

namespace app::alarms {

/// The alarms that the program raises itself, with an event for each change. Keys are unique among them.
class OwnAlarms {
public:
    void raise(devices::Alarm alarm);
    void clear(const QString& key, devices::UtcTime time);

    const std::vector<devices::Alarm>& active() const { return m_active; }
    /// Whether active() has changed since the last call.
    bool takeChanged() { return std::exchange(m_changed, false); }
    std::vector<devices::Event> takeEvents() { return std::exchange(m_events, {}); }

private:
    std::vector<devices::Alarm> m_active;
    std::vector<devices::Event> m_events;
    bool m_changed = false;
};

} // namespace app::alarms
