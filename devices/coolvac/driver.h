#pragma once

#include "devices/core/driver.h"

#include <memory>

namespace devices::coolvac {

/// Speaks for one PROFIBUS module and the pumps behind it.
std::unique_ptr<Driver> makeModuleDriver(DriverHost& host);

} // namespace devices::coolvac
