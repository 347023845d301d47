#pragma once

#include "devices/core/layout.h"
#include "devices/simulation/simulator.h"

#include <expected>

namespace devices::simulation {

/// What it names must outlive the server.
struct ServerSetup {
    const StationLayout& layout;
    std::size_t link = 0;
    const Clock& clock;
    std::vector<Simulator*> simulators; ///< In the order of layout.devicesOn(link).
    bool preferTcp = false;             ///< Where there is a choice, loopback TCP and no pseudo-terminal.
};

/// Puts the simulators of one link behind a real port, and keeps their time. Its faults are those of the line.
/// It lives on the thread that makes it, which must run an event loop.
class Server : public FaultTarget {
public:
    /// Returns the `port` that reaches it.
    virtual std::expected<QString, QString> start() = 0;
};

} // namespace devices::simulation
