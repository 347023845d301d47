#pragma once

#include "devices/core/model.h"

namespace devices::truplasma {

/// `model = "truplasma-bipolar-4000"`.
const DeviceModel& model();

} // namespace devices::truplasma
