#pragma once

#include "devices/coolvac/signals.h"
#include "devices/coolvac/simulator/pump_model.h"
#include "devices/simulation/profibus/simulated_slave.h"

namespace devices::coolvac {

/// The PROFIBUS module and its pumps. The first pump starts cold and ready, the others warm.
///
/// It is as awkward as the manual allows: an answer comes some cycles late and stays until the next, whichever pump
/// is addressed meanwhile, and the start bit acts as a level whenever the enable bit is set, and as a fresh start
/// when it rises.
class ModuleSimulator final : public simulation::SimulatedSlave {
    Q_DECLARE_TR_FUNCTIONS(Coolvac)

public:
    ModuleSimulator(const DeviceConfig& device, const LinkConfig& link);

    PumpModel& pump(int address) { return m_pumps.at(address).model; }
    /// Commands that came less than 2 s after the one before.
    int hurriedCommands() const { return m_hurried; }

private:
    struct Pump {
        PumpModel model;
        unsigned control = 0;
        bool ignored = false; ///< The present control word came too soon.
        bool notExecutable = false;
        PumpModel::Troubles troubles;
        bool disconnected = false;
    };

    void advanceProcess(MonoTime time) override;
    QByteArray exchange(const QByteArray& output) override;
    QByteArray firstInputs() override;
    void outputsCleared(bool byWatchdog) override;
    QByteArray plcOutputs() override;
    std::vector<simulation::Fault> slaveFaults() const override;
    void slaveFaultChanged(const QString& key, bool active) override;

    bool pumpHas(int address, const char* fault) const;
    Pump* reach(int address);
    bool admitCommand(Pump& pump, int address);
    void control(Pump& pump, const Telegram& output);
    Telegram answerTo(const Telegram& task);
    Answer readElement(int address, const Telegram& task);
    Answer write(Pump& pump, const Telegram& task);

    Setup m_setup;
    double m_speed;
    std::map<int, Pump> m_pumps;
    std::optional<MonoTime> m_advancedTo;
    std::optional<MonoTime> m_lastCommand;
    int m_hurried = 0;
    Telegram m_task;
    int m_taskAge = 0;
    Telegram m_answer;
    std::size_t m_plcCycle = 0;
};

} // namespace devices::coolvac
