#pragma once

#include "devices/iseg/switchboard.h"

namespace devices::iseg {

/// Speaks for one EHQ module. The module knows nothing of control, so taking and releasing send nothing.
class ModuleDriver final : public Driver {
    Q_DECLARE_TR_FUNCTIONS(Iseg)

public:
    explicit ModuleDriver(DriverHost& host) : m_host(host), m_module(host), m_switchboard(host, m_module) {}

    void take(RequestId request, const TakeControl& action) override;
    void release(RequestId request, std::size_t part) override;
    void write(RequestId request, const WriteSignal& action) override;
    void run(RequestId request, std::size_t command) override;
    void lost() override;
    bool starting() const override { return m_module.starting(); }
    bool overhear(const Message& message) override { return m_module.overhear(message); }

private:
    using Then = Module::Then;

    /// What to read after a write, and what it must show.
    struct Proof {
        std::vector<Slot> accesses;
        std::function<bool()> holds;
        QString refusal;
        int attempts = 4;
    };

    /// The last write that needed control. A release withdraws it if it is still queued.
    struct Steering {
        RequestId request = 0;
        JobId job = 0;
        Bits channels = 0;
    };

    const ModuleState& state() const { return m_module.state(); }
    void inTurn(RequestId request, Then then);
    /// Refuses the request if they are not answered.
    void readFirst(RequestId request, std::vector<Slot> accesses, Then then);
    JobId send(Slot slot, const QByteArray& data, Then then);
    void prove(Proof proof, Switchboard::Done done);
    Switchboard::Done finisher(RequestId request);
    /// Refuses the request, and returns true, if there is a reason.
    bool refuses(RequestId request, const QString& reason);
    QString lacksControl(Bits channels) const;
    QString forbidsBroadcast() const;

    void writeSignal(RequestId request, std::size_t signal, double value);
    void writeAndProve(RequestId request, const SignalRow& row, const QByteArray& data, std::vector<Slot> readBack,
                       Bits steered);
    void cancelSetVoltage(Bits channels, const QString& reason);
    void runOnModule(RequestId request, ModuleCommand command);
    void runOnChannel(RequestId request, ChannelCommand command, int channel);
    void switchOn(RequestId request, int channel);
    QString forbidsSwitchOn(int channel) const;
    void cancelSwitchOn(Bits channels, const QString& reason);
    void switchOff(RequestId request, Bits channels);
    void cutOff(RequestId request, Bits channels);
    /// Confirms a switch-off once each of the voltages is measured to be gone, or to fall.
    void expectRise();
    void proveDischarge(RequestId request, Bits channels);
    Bits leftOn() const;
    /// Makes sure that clearing a fault cannot bring these channels back on.
    void beforeReset(RequestId request, Bits channels, Then then);
    void resetFaults(RequestId request, int channel);
    void resetSafetyLoop(RequestId request);
    void save(RequestId request);

    DriverHost& m_host;
    Module m_module;
    Switchboard m_switchboard;
    Bits m_wanted = 0; ///< Taken and not released, though the take may still wait for discovery.
    Bits m_held = 0;
    Steering m_steering;
    std::map<RequestId, Bits> m_unsentWrites; ///< Not yet queued, each with the channels whose voltage it sets.
    MonoTime m_mayHaveRisenUntil;             ///< A reading of 0 V may be older than our last switch-on or set voltage.
    std::map<RequestId, int> m_switchingOn;   ///< Those that have not reached the switchboard, with their channels.
};

} // namespace devices::iseg
