#pragma once

#include "devices/links/serial/frame_reader.h"
#include "devices/links/serial/line_settings.h"
#include "devices/simulation/simulator.h"

#include <deque>
#include <random>

namespace devices::simulation {

/// A PLC that sends these requests in turn, whoever else is on the line. The simulators hear and answer them.
struct SecondMaster {
    std::vector<Message> requests;
    Duration period = 100ms; ///< From one request to the next, unless the exchange takes longer.
};

/// A serial line with simulators on it: it paces bytes as the wire would, and has the faults of real lines.
/// It does no I/O, and is told the time.
class SimulatedLine final : public FaultTarget {
public:
    SimulatedLine(links::LineSettings settings, const Framing& framing, std::vector<Simulator*> simulators);

    std::vector<Fault> faults() const override;

    /// Bytes from the host.
    void write(const QByteArray& bytes, MonoTime now);
    /// Advances the simulators, and returns the bytes that have reached the host by now.
    QByteArray read(MonoTime now);
    std::optional<MonoTime> nextArrival() const;
    /// The host has opened its port: what was on the way is gone.
    void reconnect() { m_arrivals.clear(); }
    /// Makes this a line whose adapter draws its power from DTR and RTS, and says whether it has them.
    void setAdapterPowered(bool powered) { m_adapterPowered = powered; }
    /// Whether the host's port has the line's speed and parity. If not, the devices make nothing of what it sends, and
    /// what others send reaches it as garbage.
    void setHostInStep(bool inStep) { m_hostInStep = inStep; }
    /// Without requests, it leaves the line. The fault "other_master" is one that asks an address nobody has.
    void setOtherMaster(SecondMaster master);
    /// The host's frames that were lost because another master's exchange was on the wire.
    int collisions() const { return m_collisions; }

private:
    bool hasOtherMaster() const { return !m_otherMaster.requests.empty() || hasFault("other_master"); }
    void playOtherMaster(MonoTime now);
    void carryOthers(const Message& request, MonoTime now);
    QByteArray asHeard(QByteArray frame);
    void reply(QByteArray frame, MonoTime start);
    void schedule(const QByteArray& bytes, MonoTime arrival);

    links::LineSettings m_settings;
    const Framing& m_framing;
    links::FrameReader m_requests;
    std::vector<Simulator*> m_simulators;
    std::deque<std::pair<MonoTime, QByteArray>> m_arrivals;
    std::minstd_rand m_random;
    unsigned m_unspoiled = 4;
    bool m_adapterPowered = true;
    bool m_hostInStep = true;
    std::optional<Message> m_lastRequest; ///< The fault's master models its own on it.
    SecondMaster m_otherMaster;
    std::size_t m_otherMastersTurn = 0;
    MonoTime m_otherMasterDue;
    MonoTime m_othersBusyUntil;
    int m_collisions = 0;
};

} // namespace devices::simulation
