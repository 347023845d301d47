#pragma once

#include "devices/simulation/server.h"

#include <memory>

namespace devices::simulation::modbus {

/// Serves a `modbus-tcp` link as a gateway would, to any number of clients. Simulators get the unit and the PDU.
std::unique_ptr<Server> makeTcpServer(ServerSetup setup);

} // namespace devices::simulation::modbus
