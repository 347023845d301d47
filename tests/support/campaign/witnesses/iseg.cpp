#include "devices/iseg/simulator/module_simulator.h"
#include "tests/support/campaign/judge.h"

namespace tests::campaign {
namespace {

/// A module of class 0, for 2.5 kV and 200 µA. Bit 0 of an identifier marks a read, and bit 1 an extended access.
class IsegWitness final : public Witness {
public:
    explicit IsegWitness(const Setup& setup) : Witness(setup)
    {
        for (const char* habit : {"clear_on_read", "slow_refresh", "slow_mask"}) {
            if (setup.dice.oneIn(3)) {
                m_habits.push_back(habit);
            }
        }
        m_traits = {.parts = 3,
                    .deadline = logOnLasts,
                    .heartbeat = "ch1.voltage",
                    .heartbeatEvery = poll(500ms) + 1s,
                    .gauges = {{"ramp_speed", {0.2, 250}, 0.2, 0, [this] { return board().rampSpeed; }}},
                    .buttons = {{"emergency_off", Button::SwitchesOff}, {"reset_safety_loop"}, {"save"}, {"log_on"}},
                    .faults = {"safety_loop_open", "overheated", "ch0.short_circuit", "ch0.overvoltage",
                               "ch0.stays_charged", "ch1.overcurrent", "ch2.overcurrent"},
                    .variant = setup.dice.pick(std::array{"", "", "mask_keeps_tripped", "passive_mode"})};
        for (std::size_t part = 0; part < m_traits.parts; ++part) {
            const auto channel = [=, this] { return &board().channels[part]; };
            const Parts own = partBit(part);
            m_traits.gauges.insert(
                m_traits.gauges.end(),
                {{keyOf(part, "voltage_setpoint"), {0, 2500}, 1, own, [=] { return channel()->setpoint; }},
                 {keyOf(part, "current_trip"), {0, 200e-6}, 25e-6, 0, [=] { return channel()->trip; }},
                 {keyOf(part, "kill_enable"), {0, 1}, 1, 0, [=] { return channel()->kill; }}});
            m_traits.buttons.insert(m_traits.buttons.end(), {{keyOf(part, "on"), Button::SwitchesOn, own},
                                                             {keyOf(part, "off"), Button::SwitchesOff, own},
                                                             {keyOf(part, "emergency_off"), Button::SwitchesOff, own},
                                                             {keyOf(part, "reset_faults"), Button::Other, own}});
        }
    }

private:
    static constexpr Duration logOnLasts = 60s;
    static constexpr int broadcast = 0x004;

    static QString keyOf(std::size_t part, const char* name) { return QStringLiteral("ch%1.").arg(part) + name; }
    devices::iseg::Board& board() const { return as<devices::iseg::ModuleSimulator>().board(); }

    Role roleOf(const Frame& frame) const override { return frame.id % 2 == 1 ? Role::Asks : Role::Tells; }

    void poweredUp() override
    {
        for (const char* habit : m_habits) {
            simulator().setFault(habit, true);
        }
    }

    void findRunning(Dice& dice) override
    {
        board().rampSpeed = 0.2 * static_cast<double>(1 + dice.below(1250));
        for (std::size_t channel = 0; channel < board().channels.size(); ++channel) {
            board().channels[channel].kill = dice.oneIn(2);
            board().channels[channel].trip = 25e-6 * static_cast<double>(dice.below(9));
            board().channels[channel].setpoint = static_cast<double>(dice.below(2501));
            if (dice.oneIn(2)) {
                as<devices::iseg::ModuleSimulator>().runAt(channel, static_cast<double>(dice.below(2501)));
            }
        }
    }

    std::optional<bool> delivers(std::size_t part) const override
    {
        const auto& channel = board().channels[part];
        return channel.voltage > 100 ? true : channel.on || channel.voltage > 1 ? std::nullopt : std::optional(false);
    }

    bool runsUnattended(std::size_t part) const override
    {
        return board().channels[part].on && board().channels[part].setpoint > 0;
    }

    bool sent(const Frame& frame, bool heard) override
    {
        m_lastAccess = frame.id == broadcast ? m_lastAccess : m_judge.now();
        if (frame.id % 2 == 1) {
            return false;
        }
        const bool extended = (frame.id & 2) != 0;
        const unsigned access = frame.byte(0);
        if (frame.id == broadcast) {
            serves({u"save"});
        } else if (access < 0xC0) {
            m_judge.demand(Rule::WritesAreChecked, frame.word(1) <= 50'000, "a value is above the nominal one");
            m_judge.deed({keyOf(access & 0x0FU, extended ? "current_trip" : "voltage_setpoint")}, heard);
        } else {
            writeGroup(access, frame.byte(1), heard);
        }
        return true;
    }

    void writeGroup(unsigned access, unsigned first, bool heard)
    {
        switch (access) {
        case 0xD8: // Logging on is part of watching.
            return first == 1 ? void() : m_judge.deed({u"log_on"}, heard);
        case 0xD0:
            return m_judge.deed({u"ramp_speed"}, heard);
        case 0xEC:
            return m_judge.deed({u"ch0.kill_enable", u"ch1.kill_enable", u"ch2.kill_enable"}, heard);
        case 0xC0:
            return serves({u"save", u"reset_safety_loop"});
        case 0xCC:
            return serves({u"on", u"off", u"emergency_off", u"reset_faults", u"reset_safety_loop"});
        case 0xD4:
            return serves({u"emergency_off"});
        case 0xC4:
        case 0xC8:
        case 0xE0:
        case 0xF8:
            return serves({u"reset_faults"});
        default:
            m_judge.stray();
        }
    }

    void serves(std::initializer_list<QStringView> keys)
    {
        if (std::ranges::none_of(keys, [this](QStringView key) { return m_judge.isOpen(key); })) {
            m_judge.stray();
        }
    }

    void check() override { m_judge.keepDeadline(m_lastAccess, logOnLasts, "the module gets no access for 60 s"); }

    Parts outputs() const override { return board().channelsWith(&devices::iseg::Board::Channel::on); }

    bool mayChange(const Gauge& gauge, double value) const override
    {
        return gauge.needs != 0 && value == 0 && m_judge.isOpen(u"emergency_off");
    }

    std::vector<const char*> m_habits; ///< Faults of the simulator that it has throughout.
    MonoTime m_lastAccess;
};

} // namespace

std::unique_ptr<Witness> makeIsegWitness(const Witness::Setup& setup)
{
    return std::make_unique<IsegWitness>(setup);
}

} // namespace tests::campaign
