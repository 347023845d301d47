#pragma once

namespace devices::thyrop {

/// The power section and its load, of which all phases are alike: a resistance that rises as it warms, and a heat sink
/// that follows the current.
class Heater {
public:
    enum class Regulation { VoltageSquared, Voltage, CurrentSquared, Current, Power, None };
    enum class Limit { None, Voltage, Current, Power, Mains };

    struct Drive {
        double setpoint = 0;     ///< From 0 to 1.
        bool blocked = false;    ///< No pulses at all.
        bool suppressed = false; ///< The regulator is held at the lower pulse limit.
        double leastAngle = 0;   ///< The pulse limits, in degrees of each half-wave that conduct.
        double mostAngle = 180;
        Regulation regulation = Regulation::VoltageSquared;
        int phases = 1;
        double mainsVoltage = 0;
        double maxVoltage = 0;
        double maxCurrent = 0;
        double maxPower = 0;  ///< Of all phases together.
        double softStart = 0; ///< Seconds from nothing to the mains voltage.
        double softDown = 0;
        double loadFactor = 1; ///< Scales the conductance: 0 is a broken load.
        bool fanFailed = false;

        /// A set point from 0 to 1 in the regulation's unit, and back.
        double absolute(double share) const;
        double share(double value) const;
    };

    void run(const Drive& drive, double seconds);

    double voltage = 0;
    double conductance = 0;
    double heatSink = 25; ///< °C
    double energy = 0;    ///< kWh
    Limit limit = Limit::None;

    double current() const { return voltage * conductance; }
    double power() const { return voltage * current(); }

private:
    double m_warming = 0; ///< Of the element, in K.
};

} // namespace devices::thyrop
