#pragma once

#include "devices/core/dissector.h"

namespace devices::links::devicenet {

/// Puts fragments together, and shows a message's meaning at its last one.
const LinkDissector& dissector();

} // namespace devices::links::devicenet
