#pragma once

#include "devices/core/driver.h"

#include <memory>

namespace devices::iseg {

/// For a link that only listens: it shows whatever another master reads from the module.
std::unique_ptr<Driver> makeListeningDriver(DriverHost& host);

} // namespace devices::iseg
