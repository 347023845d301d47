#pragma once

#include "devices/core/model.h"

namespace devices::coolvac {

/// `model = "coolvac"`: Leybold COOLVAC cryopumps behind their PROFIBUS module.
const DeviceModel& model();

} // namespace devices::coolvac
