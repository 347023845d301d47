#pragma once

#include "devices/core/raw.h"
#include "devices/links/devicenet/connection.h"

namespace devices::seren {

/// DeviceNet attributes by class, instance and number, as bytes in their order on the wire.
const RawAccess& rawAccess();

void accessAttribute(DriverHost& host, links::devicenet::Connection& connection, RequestId request,
                     const AccessRaw& action);

} // namespace devices::seren
