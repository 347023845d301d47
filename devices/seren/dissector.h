#pragma once

#include "devices/core/dissector.h"

namespace devices::seren {

/// Reads the polls and responses of all three assembly sets.
const DeviceDissector& dissector();

} // namespace devices::seren
