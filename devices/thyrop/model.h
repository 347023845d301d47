#pragma once

#include "devices/core/model.h"

namespace devices::thyrop {

/// `model = "thyro-p"`.
const DeviceModel& model();

} // namespace devices::thyrop
