#pragma once

#include "devices/core/dissector.h"

namespace devices::thyrop {

/// Names the registers, and gives their values in their units.
const DeviceDissector& dissector();

} // namespace devices::thyrop
