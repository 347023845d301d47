#pragma once

#include "devices/links/serial/serial_link.h"

namespace devices::links {

/// `kind = "profibus"`: the only DP-V0 master on an RS-485 line, or a listener beside another one.
const SerialLinkKind& profibusLink();

} // namespace devices::links
