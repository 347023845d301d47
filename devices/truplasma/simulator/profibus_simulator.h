#pragma once

#include "devices/simulation/profibus/simulated_slave.h"
#include "devices/truplasma/profibus/modules.h"
#include "devices/truplasma/simulator/unit_model.h"

#include <deque>
#include <map>

namespace devices::truplasma {

/// The PROFIBUS side of a simulated unit. Its parameter table is its own, so that a slip in the driver's shows up.
class ProfibusSimulator final : public simulation::SimulatedSlave {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    ProfibusSimulator(const DeviceConfig& device, const LinkConfig& link);

    /// For tests, which must look without sending a request, or start from any state.
    const OutputModel& output(std::size_t index) const { return m_unit.outputs.at(index); }
    OutputModel& output(std::size_t index) { return m_unit.outputs.at(index); }

private:
    /// What the interface keeps for each output.
    struct Port {
        std::map<profibus::Parameter, Cell> cells;
        double workMode = 16;
        double errorNumber = 0;
    };

    void advanceProcess(MonoTime now) override { m_unit.advance(now); }
    QByteArray exchange(const QByteArray& output) override;
    QByteArray firstInputs() override;
    void outputsCleared(bool byWatchdog) override;
    QByteArray plcOutputs() override;
    std::vector<simulation::Fault> slaveFaults() const override;
    void slaveFaultChanged(const QString& key, bool active) override { m_unit.faultChanged(key, active); }

    std::map<profibus::Parameter, Cell> cellsOf(std::size_t index);
    profibus::Task carryOut(Port& port, profibus::Task task);
    profibus::InputImage inputsOf(std::size_t index) const;
    QByteArray exchangeThrough(const profibus::ModuleList& list, const QByteArray& output);
    profibus::Task readAs(std::size_t index, profibus::Parameter parameter, qsizetype size);

    std::array<double, 3> m_nominal;
    UnitModel m_unit;
    std::deque<Port> m_ports;
    /// A PLC's own choice. That PLC has started the outputs long ago, and now only reads.
    std::optional<profibus::ModuleList> m_otherModules;
    QByteArray m_lastInputs;
    std::size_t m_plcCycles = 0;
    double m_stationAddress;
    double m_rsAddress = 1;
    double m_rsSpeed = 16;
    double m_interfaces = 0b11'1011;
    double m_parallel = 0;
};

} // namespace devices::truplasma
