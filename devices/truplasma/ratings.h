#pragma once

#include "devices/core/config.h"

#include <span>

namespace devices::truplasma {

constexpr double nominalVoltage = 600; // V

struct OutputLimits {
    double current = 0; ///< A
    double power = 0;   ///< kW
};

/// A variant of the unit, from sections 3.1 and 3.6 of its manual.
struct Rating {
    const char* key; ///< The `variant` of the station file.
    std::size_t outputs = 0;
    OutputLimits nominal;    ///< Reached only while blinking.
    OutputLimits continuous; ///< Holds when the output is on for more than `longestOnShare` of the time.
    double longestOnShare = 0;

    /// `onShare` is on time over blink period, and 1 without blink.
    OutputLimits limitsAt(double onShare) const { return onShare > longestOnShare ? continuous : nominal; }
};

std::span<const Rating> ratings();
/// At the address that every unit answers, only output 1 is within reach, and the rating has no other.
const Rating& ratingOf(const DeviceConfig& device);

} // namespace devices::truplasma
