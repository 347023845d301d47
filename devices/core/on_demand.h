#pragma once

#include "devices/core/config.h"

/// A device that is connected only to read a few values. Its driver holds back every frame that could also command,
/// until a value that needs that frame is asked for.
namespace devices {

inline constexpr auto onDemandKey = "(on demand)"; // No station file can have this key.

inline void setOnDemand(DeviceConfig& device)
{
    device.options.values[onDemandKey] = true;
}

inline bool isOnDemand(const DeviceConfig& device)
{
    return device.options.values.contains(onDemandKey);
}

} // namespace devices
