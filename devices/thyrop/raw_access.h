#pragma once

#include "devices/core/raw.h"

namespace devices::thyrop {

/// Registers by their wire address, singly or as a float.
const RawAccess& rawAccess();

void accessRegister(DriverHost& host, RequestId request, const AccessRaw& action);

} // namespace devices::thyrop
