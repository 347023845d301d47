#pragma once

#include "devices/truplasma/protocol.h"
#include "devices/truplasma/ratings.h"

#include <random>
#include <set>

namespace devices::truplasma {

/// The settings of a simulated output that act on its process, with the values that it starts with.
struct OutputSettings {
    double arcCriteria = 4;
    double oppositePulse = 1;
    double counterOverflow = 0;
    double duThreshold = 20;
    double sagFactor = 20;
    double microBreak = 25;
    double imaxThreshold = 0;
    double uxThreshold = 150;
    double ixThreshold = 0;
    double hardBreak = 100;
    double hardRamp = 0;
    double imaxOffset = 0;
    double burstBreak = 25;
    double burstCount = 5;
    double burstOnTime = 100;
    double mode = 4;
    double frequency = 20;
    double duty = 50;
    double offTime = 5;
    double blinkMode = 0;
    double blinkOn = 1;
    double blinkOff = 1;
    double blinkDelay = 0.01;
    double equalizer = 0;
    std::array<double, 3> scales{6000, 10000, 10000}; ///< Of the integers on PROFIBUS, by Quantity.
    double initialSource = interfaces::display;
    double source = interfaces::display;
};

/// What acts on an output from outside.
struct Surroundings {
    bool interlockOpen = false;
    bool shortCircuit = false;
    bool noLoad = false;
    bool heavyArcing = false;
    bool staysCharged = false; ///< The output keeps its voltage after the power has gone off.
    bool keepsControl = false; ///< Clearing the control bit does not hand control back.
    std::set<int> messages;    ///< The codes of the unit's own alarms and warnings whose cause is present.
};

/// One simulated output and its plasma, whatever the interface: relays, power, regulators, arcs, alarms.
class OutputModel {
public:
    OutputModel(const Rating& rating, unsigned seed);

    OutputSettings settings;
    Quantities setpoints{};

    /// Takes a frame from the interface `from`. It counts while that one, or one of `alike`, has control.
    void obey(const Demand& demand, unsigned from, unsigned alike = 0);
    bool obeys(unsigned sources) const { return (static_cast<unsigned>(settings.source) & sources) != 0; }
    void openRelays();
    /// As if it had been started some time ago.
    void runAt(const Quantities& values);
    /// An alarm stays until it is reset, and opens the relays.
    void trip(int code);

    void step(double seconds, const Surroundings& surroundings);

    /// Without the bit that says which interface has control.
    Status status() const;
    const std::set<int>& messages() const { return m_messages; }
    bool relaysOn() const;
    bool isOn() const { return m_powerOn; }
    double power() const { return m_actual[Power]; }
    double microArcRate() const { return m_rates[ArcsDu] + m_rates[ArcsUsag]; }
    double hardArcRate() const { return m_rates[ArcsImax] + m_rates[ArcsUxI]; }

private:
    /// The relays close a moment later, and the unit then takes a while to be ready for power.
    void closeRelays();
    void powerOn();
    bool ready() const;
    bool has(Severity severity) const;
    void regulate(double seconds, const Surroundings& surroundings);
    void arc(double seconds, bool heavy);
    void supervise(const Surroundings& surroundings);

    const Rating& m_rating;
    std::minstd_rand m_random;
    std::optional<double> m_sinceRelayCommand; ///< s
    std::uint8_t m_bits = 0;
    bool m_powerOn = false;
    bool m_interlockOpen = false;
    bool m_keepsControl = false;
    float m_charge = 0;          ///< V
    double m_sinceIgnitable = 0; ///< s
    double m_withoutPlasma = 0;  ///< s
    double m_sinceArc = 1;       ///< s
    double m_age = 0;            ///< s
    double m_current = 0;
    std::optional<Quantity> m_regulator;
    Quantities m_actual{};
    std::array<std::uint16_t, 5> m_arcs{};
    std::array<double, 5> m_rates{};
    std::set<int> m_messages;
};

} // namespace devices::truplasma
