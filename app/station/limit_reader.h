#pragma once

#include "app/alarms/settings.h"
#include "app/station/table_reader.h"
#include "devices/core/layout.h"

namespace app {

/// Reads each [alarms.NAME] of a station file. Without a layout, as after a problem in it, only the keys are checked.
std::vector<alarms::LimitSpec> readLimits(TableReader& file, const devices::StationLayout* layout);

} // namespace app
