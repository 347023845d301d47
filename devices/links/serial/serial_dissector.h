#pragma once

#include "devices/core/dissector.h"

namespace devices::links {

/// For a serial line that carries its devices' own protocol.
const LinkDissector& serialDissector();

} // namespace devices::links
