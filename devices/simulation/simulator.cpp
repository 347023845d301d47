#include "devices/simulation/simulator.h"

#include <QCoreApplication>

namespace devices::simulation {

std::vector<Fault> Simulator::faults() const
{
    std::vector<Fault> all = deviceFaults();
    all.push_back({"silent", QCoreApplication::translate("Simulation", "Does not answer")});
    return all;
}

std::optional<Message> Simulator::receive(const Message& request, MonoTime now)
{
    advance(now);
    return hasFault("silent") ? std::nullopt : answer(request);
}

} // namespace devices::simulation
