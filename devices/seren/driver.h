#pragma once

#include "devices/core/driver.h"

#include <memory>

namespace devices::seren {

/// Is the generator's master.
std::unique_ptr<Driver> makeMasterDriver(DriverHost& host);
/// Follows another master's polls, and sends nothing.
std::unique_ptr<Driver> makeListeningDriver(DriverHost& host);

} // namespace devices::seren
