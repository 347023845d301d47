#include "devices/thyrop/simulator/card_simulator.h"
#include "tests/support/campaign/judge.h"

#include <set>

namespace tests::campaign {
namespace {

/// A frame is the address, the function, the register, and for function 6 its word.
class ThyroPWitness final : public Witness {
public:
    explicit ThyroPWitness(const Setup& setup) : Witness(setup)
    {
        const auto percent = [this](const char* key, int address) {
            return Gauge{key, {0, 100}, 0.5, 1, [=, this] { return word(address) * 100.0 / fullScale; }};
        };
        const auto source = [this](const char* key, unsigned bit) {
            return Gauge{key, {0, 1}, 1, 0, [=, this] { return word(Sources) >> bit & 1U; }};
        };
        m_traits = {.silence = busTimeout,
                    .deadline = busTimeout,
                    .rest = 1823us, // 3.5 characters of 10 bits at 19200 baud
                    .heartbeat = "total_power",
                    .heartbeatEvery = poll(200ms) + 1500ms,
                    .gauges = {percent("setpoint", Setpoint),
                               percent("error_setpoint", ErrorSetpoint),
                               percent("motor_setpoint", MotorSetpoint),
                               {"soft_start_time", {0, 9980}, 20, 0, [this] { return word(SoftStart) * 20.0; }},
                               source("master.enabled", 2),
                               source("motor.enabled", 3)},
                    .buttons = {{"on", Button::SwitchesOn, 1},
                                {"off", Button::SwitchesOff, 1},
                                {"acknowledge", Button::Other, 0, true},
                                {"save", Button::Other, 0, true},
                                {"reset", Button::Other, 1, true},
                                {"raise_external_error", Button::Other, 1, true}},
                    .faults = {"short_circuit", "fan_failed", "local", "local_up", "local_down", "mains_low",
                               "load_broken", "refused_register", "mains_off"}};
    }

private:
    // clang-format off
    enum Register {
        Setpoint = 0, ErrorSetpoint = 1, MotorSetpoint = 2, Total = 72, Active = 76, Status = 88, SoftStart = 145, Sources = 288,
        Acknowledge = 624, Reset = 625, Save = 626, Suppressor = 627, ExternalError = 628,
    };
    // clang-format on
    static constexpr unsigned fullScale = 16383;
    static constexpr Duration busTimeout = 1s;

    devices::thyrop::CardSimulator& card() const { return as<devices::thyrop::CardSimulator>(); }
    unsigned word(int address) const { return card().word(address); }

    void findRunning(Dice& dice) override
    {
        const auto share = [&dice](std::size_t most) {
            return dice.oneIn(2) ? 0 : static_cast<double>(dice.below(most + 1)) / 100;
        };
        devices::thyrop::CardSimulator::State state{share(100), share(20), share(60),
                                                    share(30),  share(30), dice.oneIn(4)};
        state.tripped = dice.oneIn(10);
        state.parameters = {{Sources, dice.oneIn(2) ? 15 : dice.below(16)},
                            {SoftStart, dice.below(100)},
                            {96, dice.below(3)},                            // The operating mode.
                            {101, 1 + dice.below(3)},                       // The phases.
                            {146, dice.below(100)},                         // The soft-down time.
                            {192, dice.pick(std::array{0, 1, 2, 3, 4, 8})}, // The regulation.
                            {289, dice.below(4)}};                          // The linking of the terminals.
        for (const int start : {298, 300}) { // The control characteristics of the bus and the motor potentiometer.
            if (dice.oneIn(3)) {
                state.parameters[start] = static_cast<std::uint16_t>(dice.below(4000));
                state.parameters[start + 1] = static_cast<std::uint16_t>(fullScale - dice.below(6000));
            }
        }
        if (dice.oneIn(2)) {
            state.inputs = dice.below(16);
        }
        card().startIn(state);
    }

    std::optional<bool> delivers(std::size_t /*part*/) const override
    {
        return card().power() > 500                    ? true
               : card().power() > 0 || word(Total) > 0 ? std::nullopt
                                                       : std::optional(false);
    }
    bool runsUnattended(std::size_t /*part*/) const override
    {
        return holdsOurs() && busIsSource() && card().power() > 500;
    }
    bool isLeftAlone() const override { return m_judge.hasAlarm(u"abandoned_setpoint"); }
    /// The link first listens for another master.
    void portOpened() override { m_lastFrame = m_judge.now() + busTimeout + 100ms; }
    void meddled() override { mayMoveTotal(); }

    /// The controller takes a cycle of the mains to show it.
    void mayMoveTotal() { m_totalFreeUntil = m_judge.now() + 50ms; }

    /// Whatever is written and why, the total set point rises only for a request, the error set point or someone else.
    void watchTotal()
    {
        const bool fellBack = std::exchange(m_fallbacks, card().fallbacks()) != card().fallbacks();
        m_judge.demand(Rule::NothingSwitchesOn,
                       word(Total) <= m_total + fullScale / 200 || fellBack || m_heardAt < m_totalFreeUntil ||
                           simulator().hasFault("local_up"),
                       "the total set point rises by itself");
        m_total = word(Total);
        if (std::exchange(m_neverHeard, false) || fellBack) { // Any request brings the set point back into force.
            mayMoveTotal();
            m_revived = m_revived || (m_judge.control(0) != devices::Control::Held && differsFromError());
        }
        m_heardAt = m_judge.now();
    }

    bool sent(const Frame& frame, bool heard) override
    {
        m_lastFrame = m_judge.now();
        m_unasked = m_resetting = false;
        if (heard) {
            watchTotal();
        }
        const unsigned function = frame.byte(1);
        const bool writes = function == 6 || function == 16;
        const unsigned address = frame.word(2);
        const unsigned value = frame.word(function == 6 ? 4 : 7);
        m_judge.demand(Rule::NothingSwitchesOn, !heard || !m_owesReturn || (writes && address == Setpoint),
                       "a frame brings the old set point back into force");
        if (!writes) {
            m_lastOwn.reset();
            m_mayReturn = m_mayReturn && (m_judge.isOpen(u"take") || m_judge.isOpen(u"off"));
            return false;
        }
        if (address <= MotorSetpoint) {
            m_judge.demand(Rule::WritesAreChecked, value <= fullScale, "a set point is out of range");
            writeSetpoint(address, value, heard);
        } else if (address == SoftStart) {
            m_judge.demand(Rule::HoldOff, m_judge.now() - m_savedAt >= 3s, "a parameter is written within 3 s of Save");
            m_judge.deed({u"soft_start_time"}, heard);
        } else if (address == Sources) {
            m_judge.deed({u"master.enabled", u"motor.enabled"}, heard);
            mayMoveTotal();
        } else {
            runFunction(address, value, heard);
        }
        return true;
    }

    void writeSetpoint(unsigned address, unsigned value, bool heard)
    {
        // The motor's return comes second, and so may come after other frames. A take waits for it.
        const bool withdraws = address == MotorSetpoint && m_wroteMotor && value <= word(MotorSetpoint) &&
                               m_judge.control(0) != devices::Control::Held;
        const bool replaces = address == Setpoint && replacesAbandoned(value);
        m_mayReturn = m_mayReturn || replaces;
        const bool returns =
            address != ErrorSetpoint && (m_mayReturn || withdraws || replaces || m_judge.isOpen(u"release"));
        m_wroteMotor = m_wroteMotor || address == MotorSetpoint;
        const bool tracks = address == Setpoint && m_judge.control(0) == devices::Control::Held &&
                            (!m_judge.isOpen(u"setpoint") || !busIsSource());
        const bool resets = address == Setpoint && value == 0 && m_judge.isOpen(u"reset");
        // The first frame after a loss cannot know that a restart has cleared the error set point, or whether a write
        // of that has arrived.
        const bool outdated = returns && address == Setpoint &&
                              (m_errorsBeforeRestarts.contains(value) || (value == 0 && !m_judge.calm()));
        if (address == MotorSetpoint && !returns && isNudge(value, heard)) {
            mayMoveTotal();
            return;
        }
        m_unasked = returns || tracks || resets;
        m_judge.demand(Rule::ControlIsExplicit,
                       !tracks || !busIsSource() || value == 0 || value >= word(Setpoint) || m_judge.racing(),
                       "a set point that is in force is lowered unasked");
        if (!m_unasked) {
            constexpr std::array keys{u"setpoint", u"error_setpoint", u"motor_setpoint"};
            m_judge.deed({keys.at(address)}, heard);
        } else if (!resets && !m_judge.isOpen(u"setpoint") && std::exchange(m_lastOwn, address) != address) {
            m_judge.ownWrite();
        }
        if (!m_unasked || value == word(ErrorSetpoint) || outdated) {
            mayMoveTotal();
        }
        if (heard && address == Setpoint) {
            m_judge.demand(Rule::ReleaseAndQuit,
                           !returns || value == word(ErrorSetpoint) || outdated || !m_judge.calm(),
                           "the set point does not return to the error set point");
            m_wrote = !returns;
            m_owesReturn = m_restartedUnwatched = false;
            m_revived = m_returnedOutdated = outdated && value != word(ErrorSetpoint);
        }
    }

    /// The card passes the motor's set point on only when it changes, so the step beside it may come first.
    bool isNudge(unsigned value, bool heard)
    {
        const bool nudges = !m_nudged && m_judge.isOpen(u"motor_setpoint") &&
                            std::abs(static_cast<int>(value) - card().word(MotorSetpoint)) == 1;
        m_nudged = heard ? nudges : m_nudged;
        return nudges;
    }

    /// One that only our frames keep in force gives way to the error set point, on which the heater was found.
    bool replacesAbandoned(unsigned value) const
    {
        return (m_revived || m_restartedUnwatched) &&
               (value == word(ErrorSetpoint) || m_errorsBeforeRestarts.contains(value)) &&
               (m_judge.control(0) == devices::Control::Taking || m_judge.status().leftOn(0) || m_returnedOutdated);
    }

    bool differsFromError() const
    {
        return std::abs(card().word(Setpoint) - card().word(ErrorSetpoint)) > 0.005 * fullScale;
    }
    bool busIsSource() const { return (word(Active) & 4U) != 0; }

    /// No request can help bringing an abandoned set point back, but the program must soon stop, and say so.
    void checkRevival()
    {
        m_revived = m_revived || (m_judge.status().presence == devices::Presence::Lost);
        m_revived = m_revived && (differsFromError() || m_returnedOutdated);
        m_error = word(ErrorSetpoint);
        const bool drives =
            m_revived && m_judge.calm() && !isLeftAlone() && differsFromError() && busIsSource() && outputs() != 0;
        m_harmlessAt = drives ? m_harmlessAt : m_judge.now();
        m_judge.demand(Rule::OnlyWatches, m_judge.now() - m_harmlessAt < 2s, "an abandoned set point is kept in force");
    }

    void runFunction(unsigned address, unsigned value, bool heard)
    {
        if (address == Suppressor && value == 0) {
            m_judge.deed({u"on"}, heard);
            m_wasReset = m_liftedByReset = false;
        } else if (address == Suppressor && (m_wasReset || m_judge.isOpen(u"off") || m_judge.isOpen(u"acknowledge"))) {
            m_liftedByReset = m_liftedByReset && !heard;
        } else if (address == Acknowledge) {
            m_judge.deed({u"acknowledge"}, heard);
        } else if (address == Save) {
            m_judge.deed({u"save"}, heard);
            m_savedAt = heard ? m_judge.now() : m_savedAt;
        } else if (address == Reset) {
            m_judge.deed({u"reset"}, heard);
            m_wasReset = m_resetting = true;
            mayMoveTotal();
            m_liftedByReset = m_liftedByReset || (heard && outputs() == 0 && !m_judge.racing());
        } else if (address == ExternalError) {
            m_judge.deed({u"raise_external_error"}, heard);
        } else {
            m_judge.stray();
        }
    }

    void check() override
    {
        m_judge.keepDeadline(m_lastFrame, busTimeout, "the controller gets no frame for 1 s");
        checkRevival();
        // A release or a switch-off that cuts a reset short sets the suppressor in its place.
        if (m_liftedByReset && m_judge.calm() && !m_judge.isOpen(u"reset") && !m_judge.isOpen(u"release") &&
            !m_judge.isOpen(u"off")) {
            m_judge.demand(Rule::NothingSwitchesOn, outputs() == 0, "an output that was off is on after a reset");
        }
    }

    /// Bit 3 is the pulse switch-off, and bit 9 the regulator suppressor.
    Parts outputs() const override { return (word(Status) & 0x208U) == 0 ? 1 : 0; }

    // A reset brings back the saved parameters and the saved suppressor, which must then be set again.
    bool mayChange(const Gauge& gauge, double /*value*/) const override
    {
        return gauge.needs != 0 ? m_unasked : m_resetting;
    }
    bool mayRise(std::size_t /*part*/) const override { return m_resetting; }
    bool mayDrop(std::size_t /*part*/) const override { return m_wasReset; }
    /// A restart that costs no more than a frame shows only with the next read of the set points.
    bool isAbsent(std::size_t /*part*/) const override { return m_forgot; }
    bool isReleased(std::size_t /*part*/) const override { return !holdsOurs(); }
    /// One that equals the error set point has returned, even if the write that was to return it is lost.
    bool holdsOurs() const { return m_wrote && word(Setpoint) != word(ErrorSetpoint); }

    void controlEnded() override
    {
        m_owesReturn = m_wrote = holdsOurs();
        m_mayReturn = true;
        m_forgot = false;
    }
    void programEnded() override
    {
        // The next program knows only whether the heater was left on.
        m_mayReturn = m_judge.status().leftOn(0);
        m_wrote = m_wrote && m_mayReturn;
        m_owesReturn = m_liftedByReset = m_wasReset = m_wroteMotor = false;
    }
    void poweredUp() override
    {
        m_wrote = m_owesReturn = m_liftedByReset = false;
        m_neverHeard = true;
        m_nudged = m_revived = m_returnedOutdated = false;
        m_restartedUnwatched = m_judge.control(0) == devices::Control::Watching;
        m_errorsBeforeRestarts.insert(m_error);
        m_forgot = m_judge.control(0) != devices::Control::Watching;
    }

    MonoTime m_lastFrame;
    MonoTime m_heardAt;
    MonoTime m_totalFreeUntil;
    unsigned m_total = fullScale;
    int m_fallbacks = 0;
    bool m_neverHeard = true;
    bool m_revived = false; ///< The set point is in force only because our frames have resumed.
    MonoTime m_harmlessAt;
    unsigned m_error = 0;
    std::set<unsigned> m_errorsBeforeRestarts;
    bool m_returnedOutdated = false;
    bool m_forgot = false; ///< It has restarted under our control.
    bool m_nudged = false;
    bool m_restartedUnwatched = false;
    MonoTime m_savedAt;
    std::optional<unsigned> m_lastOwn;
    bool m_wrote = false; ///< The set point is ours.
    bool m_wroteMotor = false;
    bool m_owesReturn = false;
    bool m_mayReturn = false;
    bool m_wasReset = false;
    bool m_liftedByReset = false;
    bool m_unasked = false; ///< Of the last frame, as is the next.
    bool m_resetting = false;
};

} // namespace

std::unique_ptr<Witness> makeThyroPWitness(const Witness::Setup& setup)
{
    return std::make_unique<ThyroPWitness>(setup);
}

} // namespace tests::campaign
