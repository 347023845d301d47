#pragma once

#include "devices/simulation/server.h"

#include <memory>

namespace devices::simulation {

/// Serves a link whose kind is a links::SerialLinkKind.
std::unique_ptr<Server> makeSerialServer(ServerSetup setup);

} // namespace devices::simulation
