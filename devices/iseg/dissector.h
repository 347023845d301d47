#pragma once

#include "devices/core/dissector.h"

namespace devices::iseg {

/// Names each access, and scales its value by the nominal values that the module has reported.
const DeviceDissector& dissector();

} // namespace devices::iseg
