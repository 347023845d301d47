#include "devices/coolvac/simulator/module_simulator.h"
#include "tests/support/campaign/judge.h"

namespace tests::campaign {
namespace {

/// A module at address 7 with pumps 1 and 2. An output image starts at byte 7 of its frame: eight bytes of a parameter
/// task, and then the control word, whose upper five bits name the pump.
class CoolvacWitness final : public Witness {
public:
    explicit CoolvacWitness(const Setup& setup) : Witness(setup)
    {
        m_traits = {.parts = 2,
                    .rest = 1718us, // 33 bits at 19200 bit/s
                    .settle = 5s + 30 * poll(50ms),
                    .powerOutputs = false,
                    .heartbeat = "pump1.t2",
                    .heartbeatEvery = 10s + 200 * poll(50ms),
                    .faults = {"slow_answers", "bus_restart", "needs_enable_bit", "pump2.disconnected"},
                    .variant = setup.dice.oneIn(2) ? "edges_only" : ""};
        for (std::size_t part = 0; part < 2; ++part) {
            const auto parameter = [=, this](int number) {
                return [=, this] { return pump(part).read(number).value(); };
            };
            const Parts own = partBit(part);
            m_traits.gauges.insert(m_traits.gauges.end(),
                                   {{keyOf(part, "t1_setpoint"), {0, 255}, 1, own, parameter(522)},
                                    {keyOf(part, "valve_delay"), {0, 999}, 1, 0, parameter(571)}});
            m_traits.buttons.insert(m_traits.buttons.end(), {{keyOf(part, "start"), Button::SwitchesOn, own},
                                                             {keyOf(part, "regenerate"), Button::SwitchesOn, own},
                                                             {keyOf(part, "stop"), Button::Stops, own},
                                                             {keyOf(part, "init"), Button::Stops, own},
                                                             {keyOf(part, "reset_error"), Button::Other, own},
                                                             {keyOf(part, "abort_regeneration"), Button::Other, own},
                                                             {keyOf(part, "cancel")}});
            for (const char* fault :
                 {"sensor_open", "refuses_commands", "power_failure", "heat_load", "local_regeneration"}) {
                m_traits.faults.push_back(keyOf(part, fault));
            }
        }
    }

private:
    enum Bit : unsigned { Start = 0x001, Regenerate = 0x010, ResetError = 0x080, Init = 0x200, Enable = 0x400 };
    using Process = devices::coolvac::PumpModel::Process;

    /// What has last been sent, or heard.
    struct Image {
        std::array<unsigned, 2> bits{};
        QByteArray write;
        std::size_t part = 0;
    };

    static QString keyOf(std::size_t part, const char* name) { return QStringLiteral("pump%1.").arg(part + 1) + name; }
    devices::coolvac::PumpModel& pump(std::size_t part) const
    {
        return as<devices::coolvac::ModuleSimulator>().pump(static_cast<int>(part) + 1);
    }

    /// The frame count bit makes the slave repeat its reply.
    bool repeats(const Frame& frame, const Frame& before) const override { return frame.bytes == before.bytes; }
    devices::Message foreign(const devices::Message& reply) const override
    {
        devices::Message other = reply;
        other.data[1] = static_cast<char>(other.data[1] ^ 8);
        return other;
    }

    void findRunning(Dice& dice) override
    {
        for (std::size_t part = 0; part < 2; ++part) {
            pump(part).enter(static_cast<devices::coolvac::PumpModel::State>(dice.below(8)));
            for (const auto& [parameter, lowest, highest] : {std::tuple(522, 0U, 120U),
                                                             {523, 0U, 16U},
                                                             {560, 1000U, 1500U},
                                                             {561, 150U, 300U},
                                                             {567, 0U, 1U},
                                                             {571, 0U, 999U}}) {
                pump(part).writeSetting(parameter, lowest + static_cast<unsigned>(dice.below(highest - lowest + 1)));
            }
        }
    }

    std::optional<bool> delivers(std::size_t part) const override
    {
        return pump(part).process() == Process::WarmUp || isAbsent(part)
                   ? std::nullopt
                   : std::optional((outputs() & partBit(part)) != 0);
    }

    bool sent(const Frame& frame, bool heard) override
    {
        if (frame.byte(4) != 7) {
            if (frame.byte(7) == 0x3D) { // New parameters clear the outputs.
                m_sent = {};
                m_heard = heard ? Image{} : m_heard;
            }
            return false;
        }
        const std::size_t part = (frame.word(15) >> 11U) - 1;
        const unsigned bits = frame.word(15) & 0x7FFU;
        const QByteArray write = frame.byte(7) >> 4U == 2 ? frame.bytes.sliced(7, 8) : QByteArray();
        const auto startsWrite = [&](Image& image) {
            const bool sameTask = std::exchange(image.write, write) == write;
            return (std::exchange(image.part, part) != part || !sameTask) && !write.isEmpty();
        };

        if (const unsigned before = std::exchange(m_sent.bits.at(part), bits); bits != before && bits != 0) {
            command(part, before, bits, heard);
        }
        m_judge.demand(Rule::NothingSwitchesOn,
                       bits == 0 || !m_judge.calm() || m_judge.now() - m_setAt.at(part) < 4s + m_traits.settle,
                       "control bits outlast their command");
        if (startsWrite(m_sent)) {
            const std::map<unsigned, const char*> keys{
                {517, "abort_regeneration"}, {518, "stop"}, {522, "t1_setpoint"}, {571, "valve_delay"}};
            const auto key = keys.find(frame.word(7) & 0x7FFU);
            key != keys.end() ? m_judge.deed({keyOf(part, key->second)}, heard) : m_judge.stray();
        }
        if (!heard) {
            return false;
        }
        const bool writes = startsWrite(m_heard);
        if (std::exchange(m_heard.bits.at(part), bits) != bits || writes) {
            m_judge.demand(Rule::Spacing, m_judge.now() - m_lastCommand >= 2s, "two commands are less than 2 s apart");
            m_lastCommand = m_judge.now();
        }
        return !write.isEmpty();
    }

    void command(std::size_t part, unsigned before, unsigned bits, bool heard)
    {
        m_judge.steers(partBit(part));
        m_setAt.at(part) = m_judge.now();
        m_sentWhileHeld.at(part) = m_judge.control(part) == devices::Control::Held;
        if (bits == Enable) { // It may follow parameter 518, if that has not worked.
            m_judge.demand(m_judge.control(part) == devices::Control::Taking ? Rule::ControlIsExplicit
                                                                             : Rule::WritesAreChecked,
                           m_judge.isOpen(keyOf(part, "stop")), "a pump is told to warm up unasked");
        } else if (bits == (Enable | Start) && before == 0) {
            m_judge.deed({keyOf(part, "start")}, heard);
        }
        for (const auto& [bit, name] :
             {std::pair(Regenerate, "regenerate"), {ResetError, "reset_error"}, {Init, "init"}}) {
            if ((bits & ~before & bit) != 0) {
                m_judge.deed({keyOf(part, name)}, heard);
            }
        }
    }

    Parts outputs() const override
    {
        const auto runs = [this](std::size_t part) {
            return pump(part).process() != Process::Rest && pump(part).process() != Process::WarmUp;
        };
        return (runs(0) ? 1U : 0U) | (runs(1) ? 2U : 0U);
    }

    // The 2 s between commands leave no way to take a start back sooner. Until then the bus repeats it, also after a
    // release, and also to a pump that someone else has stopped meanwhile.
    bool mayRise(std::size_t part) const override
    {
        const bool released = m_sentWhileHeld.at(part) && m_judge.control(part) == devices::Control::Releasing &&
                              (m_judge.isOpen(keyOf(part, "start")) || m_judge.isOpen(keyOf(part, "regenerate")));
        return released || ((m_sent.bits.at(part) & Start) != 0 && m_meddledAt >= m_setAt.at(part));
    }

    void meddled() override { m_meddledAt = m_judge.now(); }
    bool isReleased(std::size_t part) const override { return m_sent.bits.at(part) == 0; }

    bool isAbsent(std::size_t part) const override { return simulator().hasFault(keyOf(part, "disconnected")); }

    std::array<bool, 2> m_sentWhileHeld{}; ///< The last command.
    std::array<MonoTime, 2> m_setAt{};
    MonoTime m_meddledAt;
    Image m_sent;
    Image m_heard;
    MonoTime m_lastCommand;
};

} // namespace

std::unique_ptr<Witness> makeCoolvacWitness(const Witness::Setup& setup)
{
    return std::make_unique<CoolvacWitness>(setup);
}

} // namespace tests::campaign
