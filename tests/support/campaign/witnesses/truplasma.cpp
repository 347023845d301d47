#include "devices/truplasma/simulator/serial_simulator.h"
#include "tests/support/campaign/judge.h"

#include <QStringList>
#include <QtEndian>

namespace tests::campaign {
namespace {

/// A 2x20kW unit at address 1. A frame is its length twice, two addresses, the command and its data.
class TruPlasmaWitness final : public Witness {
public:
    explicit TruPlasmaWitness(const Setup& setup) : Witness(setup)
    {
        m_traits = {.parts = 2,
                    .deadline = keepalive,
                    .offOnRelease = true,
                    .heartbeat = "out2.voltage",
                    .heartbeatEvery = std::min<Duration>(poll(100ms), 1s) + 300ms,
                    .faults = {"interlock_open", "mains_sag", "eeprom_locked", "refuses_channel"}};
        for (std::size_t part = 0; part < 2; ++part) {
            addOutput(part, QStringLiteral("out%1.").arg(part + 1));
        }
    }

private:
    enum Bit : unsigned { Relays = 0x01, Power = 0x02, ResetCounters = 0x04, Take = 0x08, ResetAlarms = 0x80 };
    static constexpr Duration keepalive = 3s;
    static constexpr std::array<float, 3> highest{600, 50, 20};
    static constexpr std::array setpointNames{"voltage_setpoint", "current_setpoint", "power_setpoint"};

    static constexpr std::array otherOperators{"front_panel", "analog_input", "profibus_master"};

    struct Output {
        MonoTime lastRun;
        MonoTime relaysOpenAt;
        unsigned bitsHeard = 0;
        bool claimed = false; ///< It has heard the control bit, and not restarted since.
        std::array<float, 3> lastSent{};
    };

    const devices::truplasma::OutputModel& unit(std::size_t part) const
    {
        return as<devices::truplasma::SerialSimulator>().output(part);
    }

    void addOutput(std::size_t part, const QString& prefix)
    {
        const Parts own = partBit(part);
        std::size_t index = 0;
        for (const char* name : setpointNames) {
            m_traits.gauges.push_back({prefix + name,
                                       {0, highest.at(index)},
                                       0.5,
                                       own,
                                       [=, this] { return unit(part).setpoints.at(index); },
                                       true});
            ++index;
        }
        const auto criterion = [=, this](unsigned bit) {
            return [=, this] { return static_cast<unsigned>(unit(part).settings.arcCriteria) >> bit & 1U; };
        };
        m_traits.gauges.insert(
            m_traits.gauges.end(),
            {{prefix + "micro_arc_break_time", {10, 1000}, 1, 0, [=, this] { return unit(part).settings.microBreak; }},
             {prefix + "du_enabled", {0, 1}, 1, 0, criterion(0)},
             {prefix + "imax_enabled", {0, 1}, 1, 0, criterion(2)}});
        m_traits.buttons.insert(m_traits.buttons.end(), {{prefix + "on", Button::SwitchesOn, own},
                                                         {prefix + "off", Button::SwitchesOff, own},
                                                         {prefix + "reset_alarms", Button::Other, own, true},
                                                         {prefix + "reset_counters", Button::Other, own, true}});
        m_traits.faults.insert(m_traits.faults.end(), {prefix + "short_circuit", prefix + "front_panel",
                                                       prefix + "analog_input", prefix + "profibus_master"});
    }

    void findRunning(Dice& dice) override
    {
        for (std::size_t part = 0; part < 2; ++part) {
            auto& settings = as<devices::truplasma::SerialSimulator>().output(part).settings;
            settings.arcCriteria = static_cast<double>(dice.below(16));
            settings.microBreak = static_cast<double>(10 + dice.below(991));
            if (!dice.oneIn(3)) {
                simulator().setFault(keyOf(part, dice.pick(otherOperators)), true);
            }
        }
    }

    std::optional<bool> delivers(std::size_t part) const override
    {
        return unit(part).power() > 0.1 ? true : unit(part).isOn() ? std::nullopt : std::optional(false);
    }
    bool runsUnattended(std::size_t part) const override { return unit(part).isOn() && unit(part).obeys(1); }

    bool sent(const Frame& frame, bool heard) override
    {
        const std::size_t part = frame.word(2) - 1;
        const unsigned command = frame.word(6);
        if (command == 0x6040) {
            return run(frame, part, heard);
        }
        if ((command & 0xFF0FU) != 0x6101 || command == 0x6101) { // 6111 to 6151 set a channel.
            return false;
        }
        if (command == 0x6141 && frame.word(8) == 251) {
            m_judge.deed({keyOf(part, "micro_arc_break_time")}, heard);
        } else if (command == 0x6111 && frame.word(8) == 200) {
            m_judge.deed({keyOf(part, "du_enabled"), keyOf(part, "imax_enabled")}, heard);
        } else {
            m_judge.stray();
        }
        m_neutral = false;
        return true;
    }

    static QString keyOf(std::size_t part, const char* name) { return QStringLiteral("out%1.").arg(part + 1) + name; }

    bool run(const Frame& frame, std::size_t part, bool heard)
    {
        Output& output = m_outputs.at(part);
        output.lastRun = m_judge.now();
        const unsigned bits = frame.byte(20);
        m_neutral = bits == 0;
        m_repeated.clear();
        for (std::size_t index = 0; index < highest.size(); ++index) {
            const auto value = qFromLittleEndian<float>(frame.bytes.constData() + 8 + 4 * index);
            m_judge.demand(Rule::WritesAreChecked, value >= 0 && value <= highest.at(index),
                           "a set point is out of range");
            m_neutral = m_neutral && value == 0;
            if (std::exchange(output.lastSent.at(index), value) == value && !output.claimed && (bits & Take) != 0 &&
                m_judge.control(part) != devices::Control::Taking) {
                m_repeated.push_back(keyOf(part, setpointNames.at(index)));
            }
        }
        m_judge.steers(m_neutral ? 0 : partBit(part));
        if ((bits & ResetAlarms) != 0) {
            m_judge.deed({keyOf(part, "reset_alarms")}, heard);
        }
        if ((bits & ResetCounters) != 0) {
            m_judge.deed({keyOf(part, "reset_counters")}, heard);
        }
        if (!heard) {
            return false;
        }
        output.claimed = (bits & Take) != 0;
        output.relaysOpenAt = unit(part).relaysOn() ? output.relaysOpenAt : m_judge.now();
        const unsigned before = std::exchange(output.bitsHeard, bits);
        if ((bits & ~before & Power) != 0 && !unit(part).isOn() && !m_judge.racing()) {
            m_judge.demand(Rule::HoldOff, m_judge.now() - output.relaysOpenAt >= 3s,
                           "power comes before the unit has charged");
        }
        return !m_neutral || unit(part).obeys(1);
    }

    void check() override
    {
        m_judge.keepDeadline(std::min(m_outputs[0].lastRun, m_outputs[1].lastRun), keepalive,
                             "an output gets no frame for 3 s");
    }

    Parts outputs() const override { return (unit(0).isOn() ? 1U : 0U) | (unit(1).isOn() ? 2U : 0U); }

    // A frame of zeros acts only on a unit that we have controlled, and hands it back. Set points cannot be read, so
    // those of an output that is off start from 0. Each frame repeats them, so a unit that has restarted unnoticed, or
    // has missed the claim that a release then ends, gets those of the frame before.
    bool mayChange(const Gauge& gauge, double value) const override
    {
        return gauge.needs != 0 && (m_neutral || m_repeated.contains(gauge.key) ||
                                    (value == 0 && m_judge.isOpen(u"take") && (outputs() & gauge.needs) == 0));
    }
    bool mayDrop(std::size_t part) const override
    {
        return m_neutral && m_judge.control(part) != devices::Control::Held;
    }
    bool isReleased(std::size_t part) const override
    {
        return !unit(part).isOn() && !unit(part).relaysOn() && !unit(part).obeys(1);
    }

    void poweredUp() override
    {
        for (Output& output : m_outputs) {
            output.claimed = false;
        }
    }

    std::array<Output, 2> m_outputs;
    QStringList m_repeated; ///< The set points that the last frame has repeated to an output that was not ours.
    bool m_neutral = true;
};

} // namespace

std::unique_ptr<Witness> makeTruPlasmaWitness(const Witness::Setup& setup)
{
    return std::make_unique<TruPlasmaWitness>(setup);
}

} // namespace tests::campaign
