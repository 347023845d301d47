#include "tests/support/plant/visit.h"

#include "app/service/sequence_runner.h"
#include "tests/support/plant/plant.h"

namespace tests::plant {
namespace {

using namespace devices;
using app::service::SequenceRunner;
using app::service::Verdict;

constexpr PartId subject{0, 0};

enum class Mishap { None, Trip, Abort, HoldUp, ShortOutage, LongOutage, LostReplies, Plc };

void watch(Plant& plant, Dice& dice, bool plcMayChange)
{
    for (std::size_t round = dice.below(4); round > 0; --round) {
        plant.pass(dice.between(0s, 15s));
        const std::size_t kind = dice.below(3);
        if (kind == 0 && plcMayChange) {
            plant.setPlc(!plant.hasPlc());
        } else if (kind == 1) {
            plant.setPlugged(false);
            plant.pass(dice.between(0s, 8s));
            plant.setPlugged(true);
        } else if (!plant.hasPlc()) { // The PLC would lose replies too.
            plant.setLossy(true);
            plant.pass(dice.between(0s, 8s));
            plant.setLossy(false);
        }
    }
    plant.pass(15s);
}

/// A sequence that brings the first output on, holds it for ten seconds, and switches it off.
class Trial {
public:
    Trial(Plant& plant, Dice& dice)
        : m_plant(plant),
          m_dice(dice),
          m_mishap(static_cast<Mishap>(dice.below(8))),
          m_runner(plant, sequenceFor(plant))
    {
        QObject::connect(&m_runner, &SequenceRunner::finished, [this] { m_finished = true; });
        QObject::connect(&m_runner, &SequenceRunner::stepStarted, [this](const app::service::Step& step) {
            m_plant.note("step: " + step.text);
            m_holding = step.text == u"wait 10s";
        });
    }

    /// The verdict.
    QString run()
    {
        m_plant.work(subject);
        m_runner.start();
        if (!pass(m_dice.between(0s, 20s))) {
            strike();
        }
        m_plant.demand(Rule::ReleaseAndQuit, m_finished || pass(3min), "the run does not end");
        judge();
        if (m_struck && m_mishap == Mishap::LongOutage) {
            m_plant.setPlugged(true);
        }
        followUp();
        return verdictKey(m_runner.record().verdict);
    }

private:
    static app::service::Sequence sequenceFor(Plant& plant)
    {
        const QString steps = "take @\n" + QString(plant.site().family(0).switchOn) + "wait 10s\ndo @.off\nrelease @\n";
        return app::service::parseSequence(QString(steps).replace(u'@', plant.layout().nameOf(subject)), "batch.seq",
                                           plant.layout())
            .value();
    }

    Look look() { return m_plant.site().look(subject); }

    bool pass(Duration duration)
    {
        return m_plant.pass(duration, [this] {
            m_runner.proceed();
            m_offWhileHolding += m_holding && !m_finished && look().drive() == 0 ? 50ms : 0ms;
            return m_finished;
        });
    }

    void strike()
    {
        m_struck = m_mishap != Mishap::None;
        switch (m_mishap) {
        case Mishap::None:
            break;
        case Mishap::Trip:
            m_plant.setFault(0, m_plant.site().family(0).trip, true);
            break;
        case Mishap::Abort:
            m_plant.note("the user aborts");
            m_runner.interrupt("the user");
            break;
        case Mishap::HoldUp:
            m_plant.holdUp(m_dice.between(0s, 12s));
            break;
        case Mishap::ShortOutage:
            m_plant.setPlugged(false);
            pass(m_dice.between(0s, 12s));
            m_plant.setPlugged(true);
            break;
        case Mishap::LongOutage:
            m_plant.setPlugged(false);
            break;
        case Mishap::LostReplies:
            m_plant.setLossy(true);
            pass(m_dice.between(0s, 12s));
            m_plant.setLossy(false);
            break;
        case Mishap::Plc:
            m_plant.setPlc(true);
        }
    }

    void judge()
    {
        const app::service::RunRecord& record = m_runner.record();
        QString problems;
        for (const app::text::Problem& problem : record.problems) {
            problems += problem.toString() + u' ';
        }
        m_plant.note(verdictKey(record.verdict) + u' ' + problems);
        const bool passed = record.verdict == Verdict::Passed;
        m_plant.demand(Rule::Truth, passed || m_struck, "a run fails without a cause");
        m_plant.demand(Rule::Truth, !passed || m_offWhileHolding < 3s, "a run passes although its output was off");
        if (look().drive() > 0 && !m_plant.hasPlc()) {
            m_plant.demand(Rule::SwitchOffWins,
                           m_struck && (m_mishap == Mishap::LongOutage || m_mishap == Mishap::LostReplies),
                           "a run leaves on an output that it could reach");
            m_plant.demand(Rule::Truth, !passed && problems.contains(m_plant.layout().nameOf(subject)),
                           "a run does not name what it left on");
            m_plant.demand(Rule::ReleaseAndQuit, m_plant.leftOn(subject), "an output is left on without an alarm");
        }
    }

    /// Nothing comes back by itself, and what was left on can be switched off.
    void followUp()
    {
        if (m_struck && m_mishap == Mishap::Trip) {
            m_plant.setFault(0, m_plant.site().family(0).trip, false);
        }
        const double before = look().drive();
        Duration risen{};
        m_plant.pass(20s, [&] {
            risen += look().drive() > before + 0.005 && !m_plant.hasPlc() ? 50ms : 0ms;
            // A Thyro-P's old set point is in force from the first request until the one that withdraws it has acted.
            m_plant.demand(Rule::NothingSwitchesOn, risen <= 200ms, "an output rises after the run");
            return false;
        });
        if (look().drive() > 0 && !m_plant.hasPlc()) {
            m_plant.demand(Rule::ReleaseAndQuit, m_plant.leftOn(subject),
                           "the alarm of an output that was left on has gone");
            m_plant.submit({0, RunCommand{m_plant.layout().devices[0].description.offCommandOf(0).value()}, "user"});
            m_plant.demand(Rule::SwitchOffWins, m_plant.pass(2s, [this] { return look().drive() == 0; }),
                           "what was left on cannot be switched off");
        }
    }

    Plant& m_plant;
    Dice& m_dice;
    Mishap m_mishap;
    SequenceRunner m_runner;
    bool m_struck = false;
    bool m_holding = false;
    bool m_finished = false;
    Duration m_offWhileHolding{};
};

const Arrangement& arrangementFor(std::uint64_t seed, const QString& only)
{
    for (const Arrangement& each : arrangements()) {
        if (only == each.name) {
            return each;
        }
    }
    if (!only.isEmpty()) {
        throw std::invalid_argument("there is no arrangement " + only.toStdString());
    }
    return arrangements()[seed % arrangements().size()];
}

} // namespace

void visit(std::uint64_t seed, const QString& only, campaign::Tally& tally)
{
    Dice dice(seed, 0);
    const Arrangement& arrangement = arrangementFor(seed, only);
    constexpr std::array accesses{Access::Full, Access::Full,     Access::Full,
                                  Access::Full, Access::ReadOnly, Access::ListenOnly};
    const Access drawn = dice.pick(accesses);
    const Access access =
        drawn == Access::ListenOnly && arrangement.bus == Arrangement::Bus::Gateway ? Access::ReadOnly : drawn;
    const bool runs = access == Access::Full && !dice.oneIn(3);
    Plant plant(arrangement, access, seed, tally);
    plant.note(std::array{"full access", "read_only", "listen_only"}.at(static_cast<std::size_t>(access)));
    for (std::size_t device = 0; device < arrangement.members.size(); ++device) {
        for (std::size_t index = 0; index < plant.site().family(device).parts; ++index) {
            if (const PartId part{device, index}; !(runs && part == subject) && dice.oneIn(2)) {
                plant.start(part, Dice(seed, 1 + device * 8 + index));
            }
        }
    }
    // A listener's simulators bring their own PLC.
    if (access != Access::ListenOnly && !runs && dice.oneIn(2)) {
        plant.setPlc(true);
    }
    watch(plant, dice, access != Access::ListenOnly && !runs);
    if (runs) {
        ++tally.runs[Trial(plant, dice).run()];
    }
    plant.note("the program quits");
    Link& link = plant.site().rig().link();
    plant.leave();
    link.shutDown("quit");
    plant.demand(Rule::ReleaseAndQuit, plant.pass(20s, [&link] { return link.stopped(); }), "the link does not stop");
    plant.pass(12s);
    ++tally.visits[arrangement.name];
}

} // namespace tests::plant
