#pragma once

#include "devices/core/dissector.h"

namespace devices::truplasma {

/// Names the channels of the serial protocol and the modules of the PROFIBUS image.
const DeviceDissector& dissector();

/// The bits of a Demand: "control, relays on".
QString controlBitsText(std::uint8_t bits);

} // namespace devices::truplasma
