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
        m_traits = {.deadline = m_set == 1 ? explicitTimeout : pollTimeout,
                    .offOnRelease = true,
                    .heartbeat = "forward_power",
                    .heartbeatEvery = (m_set == 1 ? poll(100ms) : std::min<Duration>(poll(100ms), 1400ms)) + 300ms,
                    .gauges = {{"power_setpoint", {0, 5000}, 1, 1, watts, true}},
                    .buttons = {{"on", Button::SwitchesOn, 1}, {"off", Button::SwitchesOff, 1}},
                    .faults = {"interlock_open", "overtemperature", "running", "restart", "connection_timeout"},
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

    void findRunning(Dice& dice) override { generator().runAt(static_cast<int>(1 + dice.below(5000))); }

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
        // Sets 1 and 3 do not report the set point, so that of an output which is off starts from 0.
        return gauge.givenOnTake && m_set != 2 && value == 0 && m_judge.isOpen(u"take") && !generator().rfOn();
    }
    // A take repeats the state just read, which someone may have changed since.
    bool mayRise(std::size_t /*part*/) const override { return m_judge.racing() && m_judge.isOpen(u"take"); }
    bool mayDrop(std::size_t /*part*/) const override { return tripped() || !m_judge.calm(); }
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
};

} // namespace

std::unique_ptr<Witness> makeSerenWitness(const Witness::Setup& setup)
{
    return std::make_unique<SerenWitness>(setup);
}

} // namespace tests::campaign
