#pragma once

#include "devices/core/raw.h"
#include "devices/truplasma/profibus/parameter_channel.h"

namespace devices::truplasma {

/// Channels of each type on RS-232 and RS-485; groups and channels on PROFIBUS. The first field is the output.
const RawAccess& rawAccess();

void accessChannel(DriverHost& host, RequestId request, const AccessRaw& action);
void accessParameter(DriverHost& host, profibus::ParameterChannel& channel, RequestId request, const AccessRaw& action);

} // namespace devices::truplasma
