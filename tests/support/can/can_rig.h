#pragma once

#include "devices/simulation/can/simulated_bus.h"
#include "tests/support/devices/link_rig.h"

namespace tests {

/// "5FE 01 4B" as a frame, and back.
devices::links::CanFrame canFrame(const char* text);
std::string textOf(const devices::links::CanFrame& frame);

/// A LinkRig for a links::CanLinkKind: the real transport, a port in memory, and the models' nodes on a paced bus.
class CanRig : public LinkRig {
public:
    using Frame = devices::links::CanFrame;
    using Sent = devices::simulation::CanNode::Sent;

    explicit CanRig(devices::StationLayout station);
    ~CanRig() override { disconnect(); }

    std::vector<Sent> sent;     ///< Every frame that went out.
    std::vector<Sent> received; ///< Every frame that came in.
    /// Sees each frame before the bus does, and keeps it from the bus by returning true. With inject(), a test can so
    /// play a device with literal bytes.
    std::function<bool(const Frame&)> intercept;

    /// A frame that reaches the link, and no node, after a delay.
    void inject(const Frame& frame, devices::Duration delay = std::chrono::milliseconds(1));
    /// A frame of another master, which the nodes and the link hear.
    void sendAsOther(const Frame& frame);
    void unplug();
    void plug() { m_plugged = true; }
    /// Switches a fault of the bus ("bus_off") or of a device ("hv.silent"); throws if there is none.
    void setFault(const QString& name, bool active = true);

    devices::simulation::Simulator& simulator(std::size_t device = 0) { return *m_simulators.at(device); }
    devices::simulation::SimulatedBus& bus() { return *m_bus; }

private:
    class Port;

    void advanceFarEnd() override;
    std::optional<devices::MonoTime> nextArrival() const override;

    std::vector<std::unique_ptr<devices::simulation::Simulator>> m_simulators;
    std::unique_ptr<devices::simulation::SimulatedBus> m_bus;
    std::multimap<devices::MonoTime, Frame> m_injected;
    Port* m_port = nullptr;
    bool m_plugged = true;
};

} // namespace tests
