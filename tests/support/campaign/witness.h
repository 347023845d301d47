#pragma once

#include "devices/core/layout.h"
#include "devices/core/transport.h"
#include "devices/simulation/simulator.h"
#include "tests/support/campaign/dice.h"
#include "tests/support/campaign/trail.h"

#include <functional>

namespace tests::campaign {

using namespace std::chrono_literals;
using devices::Duration;
using devices::MonoTime;

class Judge;

/// A bit for each output, channel or pump.
using Parts = unsigned;
constexpr Parts partBit(std::size_t part)
{
    return 1U << part;
}

/// A signal that the user writes, and a look at what the device holds.
struct Gauge {
    QString key;
    devices::Range range; ///< The manual's.
    double step = 1;
    Parts needs = 0; ///< Control of these.
    std::function<double()> read;
    bool givenOnTake = false;
};

/// A command that the user gives.
struct Button {
    enum Effect { Other, SwitchesOn, SwitchesOff, Stops };

    QString key;
    Effect effect = Other;
    Parts needs = 0;     ///< A switch-off without any is for all parts under control.
    bool isDeed = false; ///< It is one frame, which the witness reports with Judge::deed().
};

/// Stands at the device's end of a link. It owns the simulator, reads the frames that come by the manual's figures,
/// with none of the drivers' code, and tells the judge what they do.
class Witness {
public:
    enum class Role { Asks, Tells, Acknowledges };

    struct Traits {
        std::size_t parts = 1;               ///< That the user plays with.
        Duration silence = 3s;               ///< After which the device counts as lost.
        Duration deadline = Duration::max(); ///< After which the device notices that we are gone.
        Duration rest{};                     ///< Of the line, after a reply.
        Duration settle = 5s;                ///< For the link to get over any trouble.
        Duration shortestOutage = 100ms;     ///< From a power failure until it answers again.
        bool offOnRelease = false;
        bool powerOutputs = true; ///< Its parts must not be left on without an alarm.
        QString heartbeat;        ///< A fast signal.
        Duration heartbeatEvery{};
        std::vector<Gauge> gauges;
        std::vector<Button> buttons;
        std::vector<QString> faults; ///< Of the simulator, which come and go.
        QString variant;             ///< One that it has throughout.
    };

    struct Setup {
        const devices::Device& device;
        const devices::LinkConfig& link;
        Judge& judge;
        Dice& dice;
    };

    explicit Witness(const Setup& setup) : m_judge(setup.judge), m_device(setup.device), m_link(setup.link) {}
    virtual ~Witness() = default;

    const Traits& traits() const { return m_traits; }
    devices::simulation::Simulator& simulator() const { return *m_simulator; }
    /// Puts a device that has just been switched on in the place of the old one.
    void powerUp();

    /// Makes it a device that is at work already, in any valid setting.
    virtual void findRunning(Dice& dice) = 0;

    virtual Role roleOf(const Frame& /*frame*/) const { return Role::Asks; }
    /// Whether the reply to `before` is also that to `frame`.
    virtual bool repeats(const Frame& /*frame*/, const Frame& /*before*/) const { return false; }
    /// The same reply from another device.
    virtual devices::Message foreign(const devices::Message& reply) const { return {reply.address ^ 8, reply.data}; }

    /// A frame from the host, before the device acts on it, if it hears it. False if it can change no gauge.
    virtual bool sent(const Frame& frame, bool heard) = 0;
    /// Before each step.
    virtual void check() {}
    /// Those that are on.
    virtual Parts outputs() const = 0;

    /// Whether the part measurably delivers something. Nothing while it is between the two, or cannot tell.
    virtual std::optional<bool> delivers(std::size_t part) const = 0;
    /// Whether the part is on and commanded by nobody else, so that we would have to answer for it.
    virtual bool runsUnattended(std::size_t part) const { return (outputs() & partBit(part)) != 0; }
    /// Whether the program has said that it has stopped polling, as the rules may force it to.
    virtual bool isLeftAlone() const { return false; }

    /// Whether the last frame may do this unasked.
    virtual bool mayChange(const Gauge& /*gauge*/, double /*value*/) const { return false; }
    virtual bool mayRise(std::size_t /*part*/) const { return false; }
    virtual bool mayDrop(std::size_t /*part*/) const { return false; }
    /// Whether the part does not answer, though the device does.
    virtual bool isAbsent(std::size_t /*part*/) const { return false; }
    /// Whether the part is as a release must leave it.
    virtual bool isReleased(std::size_t /*part*/) const { return true; }
    /// The same for the device and the end of the program.
    virtual bool isLeft() const { return true; }

    /// Whether the simulator's fault makes sense now.
    virtual bool canHave(const QString& /*fault*/) const { return true; }

    virtual void portOpened() {}
    /// Someone else has done something to the device.
    virtual void meddled() {}
    virtual void controlEnded() {}
    virtual void programEnded() {}

protected:
    virtual void poweredUp() {}
    template <typename Simulator>
    Simulator& as() const
    {
        return static_cast<Simulator&>(*m_simulator);
    }
    Duration poll(Duration usual) const { return m_device.config.poll.value_or(usual); }

    Judge& m_judge;
    Traits m_traits;

private:
    const devices::Device& m_device;
    const devices::LinkConfig& m_link;
    std::unique_ptr<devices::simulation::Simulator> m_simulator;
};

std::unique_ptr<Witness> makeTruPlasmaWitness(const Witness::Setup& setup);
std::unique_ptr<Witness> makeThyroPWitness(const Witness::Setup& setup);
std::unique_ptr<Witness> makeIsegWitness(const Witness::Setup& setup);
std::unique_ptr<Witness> makeSerenWitness(const Witness::Setup& setup);
std::unique_ptr<Witness> makeCoolvacWitness(const Witness::Setup& setup);
/// That of the device's model.
std::unique_ptr<Witness> makeWitness(const Witness::Setup& setup);

} // namespace tests::campaign
