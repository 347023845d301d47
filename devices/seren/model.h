#pragma once

#include "devices/core/model.h"

namespace devices::seren {

/// `model = "seren-rf"`: the R and L series of RF generators, on DeviceNet.
const DeviceModel& model();

} // namespace devices::seren
