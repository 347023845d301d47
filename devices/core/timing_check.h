#pragma once

#include "devices/core/layout.h"

namespace devices {

/// Whether every deadline on the link holds even if each transaction takes its worst case. The problem gives the
/// figures. Opens no port.
std::optional<ConfigProblem> checkTiming(const StationLayout& layout, std::size_t link);

} // namespace devices
