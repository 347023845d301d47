#pragma once

#include "devices/core/batch.h"
#include "devices/core/layout.h"

#include <expected>

namespace devices {

/// The checks that hold whatever the device's state: read_only, access, and the value's range.
std::expected<void, QString> checkAction(const Device& device, const Action& action);

/// Those, and whether the device answers and control is held. Nothing reaches a driver without passing here.
std::expected<void, QString> checkAction(const Device& device, const DeviceStatus& status, const Action& action);

/// The part that must be under control for this action, if any.
std::optional<std::size_t> controlNeeded(const DeviceDescription& description, const Action& action);

bool isSwitchOff(const DeviceDescription& description, const Action& action);

/// Whether a write of this setting can start, stop, move or trip an output.
bool canMoveOutput(const SignalInfo& info);

/// The parts whose process this action can change. A sequence that has one of them does not go on after it.
std::vector<std::size_t> partsDisturbedBy(const DeviceDescription& description, const Action& action);

} // namespace devices
