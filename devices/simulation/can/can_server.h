#pragma once

#include "devices/simulation/server.h"

#include <memory>

namespace devices::simulation {

/// Serves a link whose kind is a links::CanLinkKind and whose simulators are CanNodes. It is a virtualcan server of its
/// own on a free TCP port if TCP is preferred or the link's port is a virtualcan one, and otherwise an slcan adapter
/// on a pseudo-terminal.
std::unique_ptr<Server> makeCanServer(ServerSetup setup);

} // namespace devices::simulation
