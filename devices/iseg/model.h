#pragma once

#include "devices/core/model.h"

namespace devices::iseg {

/// `model = "iseg-ehq"`.
const DeviceModel& model();

} // namespace devices::iseg
