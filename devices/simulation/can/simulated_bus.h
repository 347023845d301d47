#pragma once

#include "devices/links/can/can_settings.h"
#include "devices/simulation/can/can_node.h"

#include <map>

namespace devices::simulation {

/// A CAN bus with nodes on it: it carries one frame at a time at the bit rate, and has the faults of real buses.
/// It does no I/O, and is told the time.
class SimulatedBus final : public FaultTarget {
public:
    /// Each simulator must be a CanNode.
    SimulatedBus(links::CanSettings settings, const std::vector<Simulator*>& simulators);

    std::vector<Fault> faults() const override;
    /// As the host's adapter sees it.
    links::BusState state() const;

    /// A frame from the host. False if its adapter cannot send it.
    bool write(const links::CanFrame& frame, MonoTime now);
    /// The host's adapter drops the frames that nothing has acknowledged.
    void withdraw() { m_unacknowledged.clear(); }
    /// Advances the nodes, and returns the frames that have reached the host by now.
    std::vector<links::CanFrame> read(MonoTime now);
    /// When read() next has something to do.
    MonoTime nextEvent(MonoTime now) const;
    /// For how long frames have held the bus so far.
    Duration busyTime() const { return m_busyTime; }

private:
    struct Waiting {
        links::CanFrame frame;
        const CanNode* sender = nullptr; ///< Null for the host.
    };

    void collect(CanNode& node);
    MonoTime endOfNext() const;

    links::CanSettings m_settings;
    std::vector<CanNode*> m_nodes;
    std::multimap<MonoTime, Waiting> m_waiting;
    std::vector<links::CanFrame> m_unacknowledged;
    std::map<const CanNode*, MonoTime> m_lastSent;
    MonoTime m_freeAt;
    Duration m_busyTime{};
    unsigned m_nodeFrames = 0;
};

} // namespace devices::simulation
