#pragma once

#include "devices/core/model.h"

namespace devices::simulation {
class Server;
struct ServerSetup;
} // namespace devices::simulation

namespace app {

/// Every model that a station file can name.
const std::vector<const devices::DeviceModel*>& deviceModels();

/// Every kind of link that a station file can name.
const std::vector<const devices::LinkKind*>& linkKinds();

/// What serves simulators on the setup's kind of link.
std::unique_ptr<devices::simulation::Server> makeServer(devices::simulation::ServerSetup setup);

} // namespace app
