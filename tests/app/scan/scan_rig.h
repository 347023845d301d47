#pragma once

#include "devices/core/scanning.h"
#include "devices/simulation/can/simulated_bus.h"
#include "devices/simulation/simulated_line.h"

namespace tests {

/// Runs a real scan on a manual clock, against the simulators of a station's first link. They hear it only at their own
/// speed and parity.
class ScanRig final : private devices::ScanHost {
public:
    struct Sent {
        devices::Duration time; ///< Since the scan began.
        int id = 0;             ///< On CAN.
        QByteArray bytes;
        int speed = 0;
    };

    /// `link` and each of `devices` are the lines of their tables, without `port` and `link`.
    ScanRig(const QString& link, const QStringList& devices);
    ~ScanRig() override;

    devices::ScanEnd run();
    /// Of the line, or as "d0.silent" of the first device. Throws if there is none.
    void setFault(const QString& name);
    devices::Duration elapsed() const { return m_clock.now() - m_start; }

    devices::ScanOrder order;
    std::optional<devices::Duration> cancelAt;
    std::optional<devices::Duration> unplugAt;
    bool cannotBeSilent = false; ///< Of the CAN adapter.
    /// What somebody else puts on the line every half second, at its speed.
    std::optional<devices::Message> stranger;
    devices::Duration strangerFrom{};

    std::vector<Sent> sent;
    std::vector<devices::Finding> findings;
    std::vector<devices::Duration> foundAt;
    std::vector<double> shares;
    int openPorts = 0;
    int loudAtWrongRate = 0; ///< How often a CAN adapter has joined the bus at another bit rate.

private:
    class SerialPort;
    class BusPort;

    devices::MonoTime now() const override { return m_clock.now(); }
    void idle(devices::MonoTime until) override;
    bool cancelled() const override { return cancelAt && elapsed() >= *cancelAt; }
    void progress(double share, const QString& /*step*/) override { shares.push_back(share); }
    void found(const devices::Finding& finding) override;
    std::unique_ptr<devices::links::BytePort> bytePort(const devices::links::LineSettings& settings) override;
    std::unique_ptr<devices::links::CanPort> canPort(const devices::links::CanSettings& settings) override;
    bool isUnplugged() const { return unplugAt && elapsed() >= *unplugAt; }

    devices::ManualClock m_clock;
    devices::MonoTime m_start = m_clock.now();
    devices::StationLayout m_layout;
    std::vector<std::unique_ptr<devices::simulation::Simulator>> m_simulators;
    std::unique_ptr<devices::simulation::SimulatedLine> m_line;
    std::unique_ptr<devices::simulation::SimulatedBus> m_bus;
    std::function<void(bool strangerSpeaks)> m_deliver; ///< To the port that is open.
};

} // namespace tests
