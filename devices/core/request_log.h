#pragma once

#include "devices/core/batch.h"
#include "devices/core/layout.h"

namespace devices {

/// The log entry for a request, lacking its time and result. None for one that only reads.
/// `latest` holds the device's last sample of each signal, for the old value.
std::optional<Event> eventFor(const StationLayout& layout, const Request& request,
                              const std::vector<std::optional<Sample>>& latest);

} // namespace devices
