#pragma once

#include "devices/simulation/fault.h"
#include "devices/truplasma/simulator/output_model.h"

#include <QCoreApplication>

namespace devices::truplasma {

/// What lies behind a channel of either interface: a setting with its limits, or a reading.
struct Cell {
    double* setting = nullptr;
    Range limits;
    std::function<double()> reading;

    static Cell of(std::function<double()> read) { return {.reading = std::move(read)}; }
    static Cell constant(double number)
    {
        return of([number] { return number; });
    }
    static Cell follows(const double& number)
    {
        return of([&number] { return number; });
    }

    double value() const { return setting != nullptr ? *setting : reading(); }
    /// The limits count as the floats that they are on the wire.
    bool admits(double number) const
    {
        return Range{static_cast<float>(limits.min), static_cast<float>(limits.max)}.contains(number);
    }
};

/// A simulated unit, whatever the interface: its outputs, its cooling, and the faults of both.
class UnitModel {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    enum Sensor : std::uint8_t { OutputCores, CmpcAir, HeatExchanger, CrossconnAir, WaterInlet, WaterOutlet };

    /// `faults` says which of ours are active, and must outlive it. `connected` is the interface that we are on.
    UnitModel(const Rating& rating, unsigned seed, unsigned connected, const simulation::FaultTarget& faults);

    std::vector<OutputModel> outputs;

    std::vector<simulation::Fault> faults() const;
    void faultChanged(const QString& key, bool active);
    void advance(MonoTime now);

    Cell sensor(Sensor which)
    {
        return Cell::of([this, which] { return temperature(which); });
    }
    double supplyVoltage();
    /// The four bits of the blink status.
    unsigned blinkStatus() const;

private:
    /// Someone else who can run an output.
    struct Operator {
        const char* fault;
        unsigned source;
        QString label;
    };

    std::vector<Operator> operators() const;
    void step(double seconds);
    double temperature(Sensor which);

    const simulation::FaultTarget& m_faults;
    unsigned m_connected;
    std::minstd_rand m_random;
    std::optional<MonoTime> m_time;
    std::vector<Surroundings> m_surroundings;
    bool m_lowFlow = false;
    bool m_mainsSag = false;
    double m_heat = 0; ///< The power, in kW, that the temperatures have caught up with.
};

} // namespace devices::truplasma
