#pragma once

#include "devices/simulation/fault.h"
#include "devices/truplasma/simulator/output_model.h"

#include <QCoreApplication>

namespace devices::truplasma {

/// A simulated unit, whatever the interface: its outputs, its cooling, and the faults of both.
class UnitModel {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    /// The control source's bit for the front panel.
    static constexpr double display = 8;

    enum Sensor : std::uint8_t { OutputCores, CmpcAir, HeatExchanger, CrossconnAir, WaterInlet, WaterOutlet };

    /// `faults` says which of ours are active, and must outlive it.
    UnitModel(const Rating& rating, unsigned seed, const simulation::FaultTarget& faults);

    std::vector<OutputModel> outputs;

    std::vector<simulation::Fault> faults() const;
    void faultChanged(const QString& key, bool active);
    void advance(MonoTime now);

    double temperature(Sensor sensor);
    double supplyVoltage();
    /// The four bits of the blink status.
    unsigned blinkStatus() const;

private:
    void step(double seconds);

    const simulation::FaultTarget& m_faults;
    std::minstd_rand m_random;
    std::optional<MonoTime> m_time;
    std::vector<Surroundings> m_surroundings;
    bool m_lowFlow = false;
    bool m_mainsSag = false;
    double m_heat = 0; ///< The power, in kW, that the temperatures have caught up with.
};

} // namespace devices::truplasma
