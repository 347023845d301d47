#include "app/station/simulation.h"

#include "app/station/catalogue.h"
#include "devices/simulation/server.h"

#include <QCoreApplication>

namespace app {

using devices::simulation::FaultTarget;

/// All that lives on the simulation's thread.
struct Simulation::Servers {
    devices::SystemClock clock;
    std::vector<std::unique_ptr<devices::simulation::Simulator>> simulators;
    std::vector<std::unique_ptr<devices::simulation::Server>> servers;
    std::vector<FaultTarget*> targets; ///< In the order of m_faults.
};

Simulation::Simulation(devices::StationLayout layout) : m_layout(std::move(layout))
{
    m_context.moveToThread(&m_thread);
    m_thread.setObjectName(QStringLiteral("simulation"));
    m_thread.start();
}

Simulation::~Simulation()
{
    QMetaObject::invokeMethod(&m_context, [this] { m_servers.reset(); }, Qt::BlockingQueuedConnection);
    m_thread.quit();
    m_thread.wait();
}

std::expected<std::unique_ptr<Simulation>, QString> Simulation::start(const devices::StationLayout& layout,
                                                                      Endpoint endpoint)
{
    std::unique_ptr<Simulation> simulation(new Simulation(layout));
    std::expected<void, QString> served;
    const auto serveAll = [&] {
        simulation->m_servers = std::make_unique<Servers>();
        for (std::size_t link = 0; served && link < layout.links.size(); ++link) {
            served = simulation->serve(link, endpoint);
        }
    };
    QMetaObject::invokeMethod(&simulation->m_context, serveAll, Qt::BlockingQueuedConnection);
    if (!served) {
        return std::unexpected(served.error());
    }
    return simulation;
}

std::expected<void, QString> Simulation::serve(std::size_t link, Endpoint endpoint)
{
    const auto offerFaults = [this](const QString& name, bool isLink, FaultTarget& target) {
        m_faults.push_back({name, isLink, target.faults()});
        m_servers->targets.push_back(&target);
    };
    devices::LinkConfig& config = m_layout.links[link];
    devices::simulation::ServerSetup setup{m_layout, link, m_servers->clock, {}, endpoint == Endpoint::Tcp};
    for (const devices::Device* device : m_layout.devicesOn(link)) {
        const auto& simulator =
            m_servers->simulators.emplace_back(device->config.model->makeSimulator(*device, config));
        setup.simulators.push_back(simulator.get());
        offerFaults(device->config.name, false, *simulator);
    }
    if (setup.simulators.empty()) {
        return {};
    }
    const auto& server = m_servers->servers.emplace_back(makeServer(std::move(setup)));
    offerFaults(config.name, true, *server);
    const auto port = server->start();
    if (!port) {
        return std::unexpected(
            QCoreApplication::translate("Simulation", "%1: the simulators found no port to serve on: %2")
                .arg(config.name, port.error()));
    }
    config.port = *port;
    if (const auto options = config.kind->options();
        std::ranges::count(options, QStringLiteral("listen_time"), &devices::Option::key) > 0) {
        // A simulated PLC polls often, so the link need not listen for as long as on a real line.
        config.options.values.try_emplace("listen_time", devices::Duration(std::chrono::milliseconds(300)));
    }
    return {};
}

bool Simulation::setFault(const QString& name, bool active)
{
    bool found = false;
    const auto set = [&] {
        for (std::size_t group = 0; group < m_faults.size() && !found; ++group) {
            const QString prefix = m_faults[group].name + u'.';
            found = name.startsWith(prefix, Qt::CaseInsensitive) &&
                    m_servers->targets[group]->setFault(name.sliced(prefix.size()).toLower(), active);
        }
    };
    QMetaObject::invokeMethod(&m_context, set, Qt::BlockingQueuedConnection);
    return found;
}

} // namespace app
