#pragma once

#include "devices/core/batch.h"

namespace devices {

/// Raises an alarm in `active` and logs it, unless it is there already. True if anything changed.
bool raiseIn(std::vector<Alarm>& active, Alarm alarm, std::vector<Event>& log);

/// Clears it and logs that, if it is active. True if it was.
bool clearIn(std::vector<Alarm>& active, const QString& key, UtcTime time, std::vector<Event>& log);

} // namespace devices
