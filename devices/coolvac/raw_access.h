#pragma once

#include "devices/coolvac/commander.h"
#include "devices/core/raw.h"

namespace devices::coolvac {

/// Parameters and the elements of arrays, by pump and number.
const RawAccess& rawAccess();

/// Reads take the channel's next free turn. Writes are commands, and keep their spacing.
void accessParameter(DriverHost& host, const Setup& setup, Reader& reader, Commander& commander, RequestId request,
                     const AccessRaw& action);

} // namespace devices::coolvac
