#pragma once

#include "app/service/sequence.h"
#include "devices/core/station_view.h"

#include <span>

namespace app::service {

/// Whether a sequence tests that an output goes off by itself during the first of these steps: that step, or the
/// judging that follows it, asks for a value which only an output that is off has. It goes by the station's present
/// readings, so ask when the step begins.
bool testsForTrip(const devices::StationView& station, std::span<const Step> steps, devices::PartId part);

} // namespace app::service
