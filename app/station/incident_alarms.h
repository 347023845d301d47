#pragma once

#include "devices/core/batch.h"

namespace app {

/// Makes alarms of a recorder's incidents. Each is logged once, and the latest of its kind is shown while it lasts.
class IncidentAlarms {
public:
    /// Returns the events to log.
    std::vector<devices::Event> update(const std::vector<devices::Alarm>& incidents, devices::UtcTime now);
    const std::vector<devices::Alarm>& shown() const { return m_shown; }

private:
    std::vector<devices::Alarm> m_logged;
    std::vector<devices::Alarm> m_shown;
};

} // namespace app
