#pragma once

#include "devices/core/raw.h"

namespace devices::thyrop {

class Task;

/// Registers by their wire address, singly or as a float.
const RawAccess& rawAccess();

void accessRegister(DriverHost& host, const std::shared_ptr<Task>& task, const AccessRaw& action);

} // namespace devices::thyrop
