#pragma once

#include "devices/core/layout.h"
#include "devices/simulation/fault.h"

#include <QThread>

#include <expected>

namespace app {

/// Simulators for every device of a station, served on a thread of their own behind real ports.
class Simulation {
public:
    /// How serial lines are offered.
    enum class Endpoint { PseudoTerminal, Tcp };

    /// The faults of one link or device.
    struct FaultGroup {
        QString name; ///< Of the link or device.
        bool isLink = false;
        std::vector<devices::simulation::Fault> faults;
    };

    /// Returns once the simulators answer.
    static std::expected<std::unique_ptr<Simulation>, QString> start(const devices::StationLayout& layout,
                                                                     Endpoint endpoint = Endpoint::PseudoTerminal);
    ~Simulation();

    /// The same station, with each link's port replaced by one that reaches the simulators.
    const devices::StationLayout& layout() const { return m_layout; }
    const std::vector<FaultGroup>& faults() const { return m_faults; }
    /// By full name: "psu.unplugged", "plasma.out1.short_circuit". False if there is no such fault.
    bool setFault(const QString& name, bool active);

private:
    struct Servers;

    explicit Simulation(devices::StationLayout layout);
    std::expected<void, QString> serve(std::size_t link, Endpoint endpoint);

    devices::StationLayout m_layout;
    std::vector<FaultGroup> m_faults;
    QThread m_thread;
    QObject m_context;
    std::unique_ptr<Servers> m_servers;
};

} // namespace app
