#pragma once

#include "devices/core/dissector.h"

namespace devices::coolvac {

/// Names the bits of the control and status words, and the parameters.
const DeviceDissector& dissector();

} // namespace devices::coolvac
