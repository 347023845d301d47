#include "devices/simulation/port_faults.h"

#include <QCoreApplication>
#include <QDebug>

namespace devices::simulation {
namespace {

struct PortFaultText {
    Q_DECLARE_TR_FUNCTIONS(Simulation)
};

} // namespace

std::vector<Fault> portFaults(const Endpoint& endpoint)
{
    std::vector<Fault> all{{"unplugged", PortFaultText::tr("The adapter is unplugged")},
                           {"busy", PortFaultText::tr("Another program has the port")}};
    if (endpoint.canForbid()) {
        all.push_back({"not_permitted", PortFaultText::tr("The user is not permitted to use the port")});
    }
    return all;
}

bool isPortFault(const QString& key)
{
    return key == u"unplugged" || key == u"busy" || key == u"not_permitted";
}

void replug(Endpoint& endpoint, const FaultTarget& target)
{
    endpoint.unplug();
    if (target.hasFault("unplugged")) {
        return;
    }
    if (target.hasFault("not_permitted")) {
        endpoint.forbid();
    } else if (target.hasFault("busy")) {
        endpoint.occupy();
    } else if (const auto plugged = endpoint.plug(); !plugged) {
        qWarning().noquote() << PortFaultText::tr("The simulated port cannot be restored: %1").arg(plugged.error());
    }
}

} // namespace devices::simulation
