#pragma once

#include "devices/simulation/simulated_line.h"
#include "tests/support/devices/link_rig.h"

namespace tests {

/// A LinkRig for a links::SerialLinkKind: the real transport and framing, a port in memory, and the models'
/// simulators on a paced line.
class SerialRig : public LinkRig {
public:
    struct Sent {
        devices::MonoTime time;
        QByteArray bytes;
    };

    /// Most tests have no use for the seconds in which a link listens before it sends.
    enum class Start { AtOnce, Listening };

    explicit SerialRig(devices::StationLayout station, Start start = Start::AtOnce);
    ~SerialRig() override { disconnect(); }

    std::vector<Sent> sent; ///< Every frame that went out.
    /// Sees each frame before the line does, and keeps it from the line by returning true. With inject(), a test can
    /// so play a device with literal bytes.
    std::function<bool(const QByteArray&)> intercept;
    /// Makes the adapter one that works only while DTR and RTS are set.
    bool adapterNeedsControlLines = false;

    /// Bytes that reach the link after a delay.
    void inject(const QByteArray& bytes, devices::Duration delay);
    void unplug();
    /// Nothing crosses the port until it is opened again, as with a device server that has hung.
    void stall() { m_stalled = true; }
    void plug() { m_plugged = true; }
    /// Switches a fault of the line ("echo") or of a device ("plasma.silent"); throws if there is none.
    void setFault(const QString& name, bool active = true);

    devices::simulation::SimulatedLine& line() { return *m_line; }
    devices::simulation::Simulator& simulator(std::size_t device = 0) { return *m_simulators.at(device); }

private:
    class Port;

    void advanceFarEnd() override;
    std::optional<devices::MonoTime> nextArrival() const override;

    std::vector<std::unique_ptr<devices::simulation::Simulator>> m_simulators;
    std::unique_ptr<devices::simulation::SimulatedLine> m_line;
    std::multimap<devices::MonoTime, QByteArray> m_injected;
    Port* m_port = nullptr;
    bool m_plugged = true;
    bool m_stalled = false;
};

} // namespace tests
