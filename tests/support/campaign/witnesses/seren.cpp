#include "devices/seren/simulator/generator_node.h"
#include "tests/support/campaign/judge.h"

namespace tests::campaign {
namespace {

/// An R5001 with MAC ID 63, in one of its three assembly sets. Its settings are the bytes of set 2.
class SerenWitness final : public Witness {
public:
    explicit SerenWitness(const Setup& setup) : Witness(setup), m_set(setup.dice.pick(std::array{1, 2, 2, 3}))
    {
        const auto watts = [this] { return word(0) / (generator().lowRange() ? 10.0 : 1.0); };
        const bool onlyReads = m_set == 1 || setup.device.config.readOnly;
        m_traits = {
            .deadline = onlyReads ? explicitTimeout : pollTimeout,
            .offOnRelease = true,
            .heartbeat = "forward_power",
            .heartbeatEvery = (onlyReads ? poll(100ms) : std::min<Duration>(poll(100ms), 1400ms)) + 300ms,
            .gauges = {{"power_setpoint", {0, 5000}, 1, 1, watts, true}},
            .buttons = {{"on", Button::SwitchesOn, 1}, {"off", Button::SwitchesOff, 1}},
            .faults = {"interlock_open", "overtemperature", "running", "restart", "connection_timeout", "no_plasma"},
            .variant = m_set == 2 ? QString() : QStringLiteral("assembly_set_%1").arg(m_set)};
        if (m_set != 1) {
            m_traits.gauges.insert(m_traits.gauges.end(),
                                   {{"power_range", {0, 1}, 1, 1, [this] { return !generator().lowRange(); }},
                                    {"pulse_duty", {0, 100}, 1, 1, [this] { return byte(37); }}});
        }
        if (m_set == 2) {
            m_traits.gauges.push_back({"max_power", {0, 5000}, 250, 1, [this] { return word(2); }});
            m_traits.faults.emplace_back("front_panel");
        }
    }

private:
    enum Identifier { DuplicateCheck = 0x40F, Explicit = 0x5FC, Poll = 0x5FD, Unconnected = 0x5FE };
    static constexpr Duration pollTimeout = 4 * 1024ms;
    static constexpr Duration explicitTimeout = 4 * 2500ms;

    devices::seren::Generator& generator() const { return as<devices::seren::GeneratorNode>().generator(); }
    unsigned byte(int offset) const { return static_cast<quint8>(generator().settings()[offset]); }
    unsigned word(int offset) const { return byte(offset) | byte(offset + 1) << 8U; }
    bool tripped() const { return simulator().hasFault("interlock_open") || simulator().hasFault("overtemperature"); }
    bool endsPoll(const Frame& frame) const { return m_set == 1 || (frame.byte(0) & 0xC0U) == 0x80; }

    Role roleOf(const Frame& frame) const override
    {
        if (frame.id == Explicit && (frame.byte(0) & 0x80U) != 0 && frame.byte(1) >= 0xC0) {
            return Role::Acknowledges;
        }
        return frame.id == DuplicateCheck || (frame.id == Poll && !endsPoll(frame)) ? Role::Tells : Role::Asks;
    }

    void findRunning(Dice& dice) override
    {
        QByteArray settings = generator().settings();
        const auto draw = [&](int offset, std::size_t least, std::size_t most) {
            settings[offset] = static_cast<char>(least + dice.below(most - least + 1));
        };
        const auto flip = [&](int offset, int bit) {
            settings[offset] = static_cast<char>(settings[offset] ^ (dice.oneIn(3) ? 1 << bit : 0));
        };
        draw(20, 1, 20);  // Ramp up
        draw(22, 1, 20);  // Ramp down
        draw(37, 0, 100); // Duty
        draw(44, 0, 30);  // Link timer
        draw(45, 50, 70); // Load capacitor
        flip(48, 2);      // Levelling
        flip(48, 3);      // Range
        flip(49, 0);      // Pulses
        flip(49, 5);      // Ramps
        flip(49, 7);      // Frequency tuning
        flip(50, 4);      // Link loss monitor
        generator().obey(settings);
        simulator().setFault("match_deadband", dice.oneIn(2));
        simulator().setFault("stuck_on", dice.oneIn(10));
        const auto watts = [&] { return static_cast<int>(1 + dice.below(word(2))); };
        generator().runAt(watts());
        if (m_set != 1 && dice.oneIn(4)) { // Set 1 cannot ask for serial control.
            dice.oneIn(2) ? generator().runByAnalogSignal(watts()) : generator().useFrontPanel();
        }
    }

    bool runsUnattended(std::size_t /*part*/) const override
    {
        constexpr unsigned serial = 2;
        return outputs() != 0 && byte(36) == serial && word(0) > 0;
    }

    std::optional<bool> delivers(std::size_t /*part*/) const override
    {
        return generator().forwardPower() > 50                    ? true
               : outputs() != 0 || generator().forwardPower() > 0 ? std::nullopt
                                                                  : std::optional(false);
    }

    bool sent(const Frame& frame, bool /*heard*/) override
    {
        if (m_checks <= 2) {
            m_judge.demand(Rule::HoldOff,
                           (frame.id == DuplicateCheck) == (m_checks < 2) &&
                               (m_checks == 0 || m_judge.now() - m_checkedAt >= 1s),
                           "the duplicate MAC ID check is cut short");
            m_checkedAt = m_judge.now();
            ++m_checks;
        }
        if (frame.id == Poll) {
            return polled(frame);
        }
        if (frame.id == Unconnected) { // The connections may be over.
            m_polling = m_connected = false;
        } else if (frame.id == Explicit) {
            m_connected = true;
            m_lastExplicit = m_judge.now();
            if (frame.bytes.sliced(1).startsWith("\x10\x05\x02\x09")) { // The packet rate starts the polls.
                m_lastPoll = std::max(m_lastPoll, m_judge.now() - 50ms);
            } else if (frame.byte(1) != 0x0E && roleOf(frame) == Role::Asks) {
                m_judge.stray();
            }
        }
        return false;
    }

    bool polled(const Frame& frame)
    {
        if (!endsPoll(frame)) {
            return false;
        }
        m_judge.demand(Rule::Spacing, m_judge.now() - m_lastPoll >= 50ms, "two polls are less than 50 ms apart");
        m_judge.keepDeadline(m_lastPoll, pollTimeout, "the polled connection times out");
        m_lastPoll = m_judge.now();
        m_polling = true;
        const bool commands =
            m_set == 1 || (frame.byte(frame.bytes.size() - 1) & 1U) == 0; // IGNORE is in the last byte.
        m_judge.steers(commands ? 1 : 0);
        return commands;
    }

    void check() override
    {
        using enum devices::OutputState;
        const devices::OutputState shown = m_judge.status().output(0).state;
        m_unseenStart = outputs() == 0 || (m_unseenStart && shown != On && shown != Idle);
        if (m_polling) {
            m_judge.keepDeadline(m_lastPoll, pollTimeout, "the polled connection times out");
        }
        if (m_connected) {
            m_judge.keepDeadline(m_lastExplicit, explicitTimeout, "the explicit connection times out");
        }
        if (outputs() != 0 && m_judge.control(0) == devices::Control::Held && m_judge.calm() && !generator().rfOn()) {
            m_judge.demand(Rule::NothingSwitchesOn, m_judge.isOpen(u"on"), "RF stays enabled through a trip");
        }
    }

    /// Enabled RF counts as on, since it comes back when an interlock closes.
    Parts outputs() const override { return byte(48) & 1U; }

    bool mayChange(const Gauge& gauge, double value) const override
    {
        if (gauge.key == u"max_power") {
            return m_judge.isOpen(u"power_range");
        }
        // Sets 1 and 3 must send a set point and do not report one. Where none is known, 0 goes with RF off.
        const bool unknown = m_judge.isOpen(u"take") || m_judge.control(0) == devices::Control::Watching;
        return gauge.givenOnTake && m_set != 2 && value == 0 && unknown && outputs() == 0;
    }
    // A take repeats the state just read, which someone may have changed since.
    bool mayRise(std::size_t /*part*/) const override { return m_judge.racing() && m_judge.isOpen(u"take"); }
    // RF must not come back after a trip, nor stay on after a switch-on that no response has confirmed.
    bool mayDrop(std::size_t /*part*/) const override { return tripped() || m_unseenStart; }
    bool isReleased(std::size_t /*part*/) const override { return outputs() == 0; }
    bool isLeft() const override { return !as<devices::seren::GeneratorNode>().allocated(); }

    bool canHave(const QString& fault) const override
    {
        return fault != u"running" || m_judge.control(0) == devices::Control::Watching;
    }
    void portOpened() override
    {
        m_checks = 0;
        m_polling = m_connected = false;
    }

    int m_set;
    int m_checks = 0;
    MonoTime m_checkedAt;
    MonoTime m_lastPoll;
    MonoTime m_lastExplicit;
    bool m_polling = false;
    bool m_connected = false;
    bool m_unseenStart = false; ///< The program has not shown RF as on since it was last off.
};

} // namespace

std::unique_ptr<Witness> makeSerenWitness(const Witness::Setup& setup)
{
    return std::make_unique<SerenWitness>(setup);
}

} // namespace tests::campaign
