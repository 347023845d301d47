#include "devices/truplasma/simulator/serial_simulator.h"
#include "tests/support/campaign/judge.h"

#include <QStringList>
#include <QtEndian>

namespace tests::campaign {
namespace {

/// A 2x20kW unit at address 1. A frame is its length twice, two addresses, the command and its data.
class TruPlasmaWitness final : public Witness {
public:
    explicit TruPlasmaWitness(const Setup& setup) : Witness(setup), m_readOnly(setup.device.config.readOnly)
    {
        m_traits = {.parts = 2,
                    .deadline = keepalive,
                    .shortestOutage = 2s,
                    .offOnRelease = true,
                    .heartbeat = "out2.voltage",
                    .heartbeatEvery = (m_readOnly ? poll(125ms) : std::min<Duration>(poll(100ms), 1s)) + 300ms,
                    .faults = {"interlock_open", "mains_sag", "eeprom_locked", "refuses_channel", "keeps_control",
                               "ports_alike"}};
        for (std::size_t part = 0; part < 2; ++part) {
            addOutput(part, QStringLiteral("out%1.").arg(part + 1));
        }
    }

private:
    enum Bit : unsigned { Relays = 0x01, Power = 0x02, ResetCounters = 0x04, Take = 0x08, ResetAlarms = 0x80 };
    static constexpr Duration keepalive = 3s;
    static constexpr std::array<float, 3> highest{600, 50, 20};
    static constexpr std::array setpointNames{"voltage_setpoint", "current_setpoint", "power_setpoint"};

    static constexpr std::array otherOperators{"front_panel", "analog_input", "profibus_master", "other_port"};
    enum Source : unsigned { OurPort = 0x01, Analog = 0x02, Display = 0x08, OtherPort = 0x10, Profibus = 0x20 };

    struct Output {
        MonoTime lastRun;
        MonoTime relaysOpenAt;
        MonoTime unwarnedSince;
        unsigned bitsHeard = 0;
        bool commanded = false;   ///< The last frame for it had a control bit.
        bool keptControl = false; ///< Zeros have not handed control back, because of the fault.
        unsigned initialSource = Display;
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
        m_traits.faults.insert(m_traits.faults.end(), {prefix + "short_circuit", prefix + "stays_charged"});
        for (const char* other : otherOperators) {
            m_traits.faults.push_back(prefix + other);
        }
    }

    void findRunning(Dice& dice) override
    {
        for (std::size_t part = 0; part < 2; ++part) {
            auto& settings = as<devices::truplasma::SerialSimulator>().output(part).settings;
            const auto draw = [&dice](std::size_t least, std::size_t most) {
                return static_cast<double>(least + dice.below(most - least + 1));
            };
            settings.arcCriteria = draw(0, 31);
            settings.microBreak = draw(10, 1000);
            settings.hardBreak = draw(10, 2000);
            settings.imaxThreshold = draw(5, 65);
            settings.mode = dice.pick(std::array{4, 8, 16});
            settings.frequency = draw(5, 50);
            settings.duty = draw(1, 99);
            settings.blinkMode = draw(0, 2);
            settings.blinkOn = draw(1, 500);
            settings.blinkOff = draw(1, 500);
            m_outputs.at(part).initialSource = dice.pick(std::array{OurPort, Analog, Display, OtherPort, Profibus});
            settings.source = settings.initialSource = m_outputs.at(part).initialSource;
            if (!dice.oneIn(3)) {
                simulator().setFault(keyOf(part, dice.pick(otherOperators)), true);
            }
        }
        if (dice.oneIn(4)) {
            simulator().setFault(m_traits.variant = "other_series", true);
        }
    }

    std::optional<bool> delivers(std::size_t part) const override
    {
        const auto actual = unit(part).status().actual;
        return actual[0] > 30 || actual[2] > 0.1 ? true : unit(part).isOn() ? std::nullopt : std::optional(false);
    }
    bool runsUnattended(std::size_t part) const override { return unit(part).isOn() && unit(part).obeys(OurPort); }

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
        output.commanded = !m_neutral;
        for (std::size_t index = 0; index < highest.size(); ++index) {
            const auto value = qFromLittleEndian<float>(frame.bytes.constData() + 8 + 4 * index);
            m_judge.demand(Rule::WritesAreChecked, value >= 0 && value <= highest.at(index),
                           "a set point is out of range");
            m_neutral = m_neutral && value == 0;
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
        m_overruled =
            !m_neutral && m_judge.racing() && unit(part).obeys(OtherPort) && simulator().hasFault("ports_alike");
        m_zeroed = m_neutral && obeysZeros(part);
        output.keptControl = m_zeroed && (output.keptControl || simulator().hasFault("keeps_control"));
        output.relaysOpenAt = unit(part).relaysOn() ? output.relaysOpenAt : m_judge.now();
        const unsigned before = std::exchange(output.bitsHeard, bits);
        if ((bits & ~before & Power) != 0 && !unit(part).isOn() && !m_judge.racing()) {
            m_judge.demand(Rule::HoldOff, m_judge.now() - output.relaysOpenAt >= 3s,
                           "power comes before the unit has charged");
        }
        return !m_neutral || m_zeroed;
    }

    /// Whether zeros may switch the output off: we have controlled it, or have warned that they may disturb a master
    /// on the other port.
    bool obeysZeros(std::size_t part)
    {
        if (!unit(part).obeys(OtherPort)) {
            return unit(part).obeys(OurPort);
        }
        m_judge.demand(Rule::OnlyWatches, !m_readOnly || m_judge.racing(),
                       "read_only sends a 6040 beside another master");
        return simulator().hasFault("ports_alike");
    }

    void controlEnded() override
    {
        for (std::size_t part = 0; part < 2; ++part) {
            m_outputs.at(part).commanded &= m_judge.control(part) != devices::Control::Watching;
        }
    }

    void check() override
    {
        for (std::size_t part = 0; part < 2; ++part) {
            if (const Output& output = m_outputs.at(part);
                output.commanded && m_judge.control(part) != devices::Control::Watching) {
                m_judge.keepDeadline(output.lastRun, keepalive, "an output gets no frame for 3 s");
            }
            checkWarning(part);
        }
    }

    void checkWarning(std::size_t part)
    {
        MonoTime& since = m_outputs.at(part).unwarnedSince;
        if (!m_judge.calm() || !unit(part).obeys(OtherPort) || m_judge.hasAlarm(keyOf(part, "other_master"))) {
            since = m_judge.now();
        }
        m_judge.demand(Rule::OnlyWatches, m_judge.now() - since < 2 * m_traits.settle + m_traits.heartbeatEvery,
                       "no warning tells of the master on the other port");
    }

    bool isLeftAlone() const override { return m_readOnly && m_judge.hasAlarm(u"out2.other_master"); }

    Parts outputs() const override { return (unit(0).isOn() ? 1U : 0U) | (unit(1).isOn() ? 2U : 0U); }

    // Set points cannot be read, so those of an output that is taken while it is off start from 0, and are shown so.
    // No status tells that the other port has taken over, so one frame can go out before byte 20 does.
    bool mayChange(const Gauge& gauge, double value) const override
    {
        if (gauge.needs != 0 && m_overruled) {
            return true;
        }
        return gauge.needs != 0 && value == 0 &&
               ((m_neutral && m_zeroed) || (m_judge.isOpen(u"take") && (outputs() & gauge.needs) == 0));
    }
    bool mayDrop(std::size_t part) const override
    {
        return m_neutral && m_zeroed && m_judge.control(part) != devices::Control::Held;
    }
    bool isReleased(std::size_t part) const override
    {
        const Output& output = m_outputs.at(part);
        return !unit(part).isOn() && !unit(part).relaysOn() && (!unit(part).obeys(OurPort) || output.keptControl);
    }
    bool isLeft() const override { return !runsUnattended(0) && !runsUnattended(1); }

    void poweredUp() override
    {
        for (std::size_t part = 0; part < 2; ++part) {
            auto& settings = as<devices::truplasma::SerialSimulator>().output(part).settings;
            settings.source = settings.initialSource = m_outputs.at(part).initialSource;
            m_outputs.at(part).bitsHeard = 0;
        }
    }

    std::array<Output, 2> m_outputs;
    bool m_readOnly;
    bool m_overruled = false; ///< The unit has obeyed our last 6040, though the other port had just taken over.
    bool m_neutral = true;    ///< The last frame was a 6040 with only zeros.
    bool m_zeroed = false;    ///< And the unit has obeyed it.
};

} // namespace

std::unique_ptr<Witness> makeTruPlasmaWitness(const Witness::Setup& setup)
{
    return std::make_unique<TruPlasmaWitness>(setup);
}

} // namespace tests::campaign
