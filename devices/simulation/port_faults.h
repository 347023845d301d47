#pragma once

#include "devices/simulation/endpoint.h"
#include "devices/simulation/fault.h"

/// The faults of an adapter's port, whatever line is behind it.
namespace devices::simulation {

std::vector<Fault> portFaults(const Endpoint& endpoint);
bool isPortFault(const QString& key);
/// Unplugs the endpoint, and plugs it in again as the target's port faults have it.
void replug(Endpoint& endpoint, const FaultTarget& target);

} // namespace devices::simulation
