#include "tests/support/campaign/line.h"

namespace tests::campaign {

using namespace devices;

Line::Line(const StationLayout& layout, std::size_t device, const Clock& clock, std::uint64_t seed, Tally& tally,
           std::unique_ptr<Saboteur> saboteur)
    : m_layout(layout),
      m_device(device),
      m_clock(clock),
      m_dice(seed, device + 1),
      m_judge(layout.devices[device], clock, seed, tally),
      m_witness(
          makeWitness({layout.devices[device], layout.links[layout.devices[device].config.link], m_judge, m_dice})),
      m_wire(Wire::make({layout, layout.devices[device].config.link, *m_witness, m_judge, m_dice, tally})),
      m_user(layout.devices[device].description, m_witness->traits(), m_judge, m_dice),
      m_saboteur(std::move(saboteur))
{
    if (!m_dice.oneIn(3)) {
        ++tally.faults["devices found running"];
        m_witness->findRunning(m_dice);
    }
    m_judge.attend(*m_witness);
    later(m_dice.between(0s, 20s), [this] { act(); });
    later(m_dice.between(0s, 60s), [this] { changeWeather(); });
    later(m_dice.between(0s, 60s), [this] { strike(); });
}

void Line::later(Duration delay, std::function<void()> action)
{
    m_agenda.emplace(m_clock.now() + delay, std::move(action));
}

void Line::start()
{
    auto transport = m_wire->makeTransport();
    BatchSink& sink = *this;
    m_link = std::make_unique<Link>(m_layout, m_layout.devices[m_device].config.link, m_clock,
                                    m_saboteur ? m_saboteur->wrap(std::move(transport)) : std::move(transport), sink,
                                    [this] { m_woken = true; });
    for (std::size_t part = 0; part < m_layout.devices[m_device].description.parts.size(); ++part) {
        if (m_judge.status().leftOn(part)) { // As the station's memory does.
            m_link->recallOutput({m_device, part});
        }
    }
    m_quitting = false;
    m_next = m_wake = m_clock.now();
}

void Line::quit()
{
    m_judge.beginStep();
    m_judge.quitting();
    m_quitting = true;
    m_link->shutDown("quit");
    m_next = m_clock.now();
}

void Line::freeze(bool frozen)
{
    m_judge.beginStep();
    m_judge.freeze(m_frozen = frozen);
    m_link->heartbeat();
}

void Line::heldUp(Duration duration)
{
    m_judge.heldUp(duration);
    m_next = m_wake = m_clock.now();
}

void Line::step()
{
    const MonoTime now = m_clock.now();
    m_stepsOnTheSpot = now == m_judge.now() ? m_stepsOnTheSpot + 1 : 0;
    m_judge.beginStep();
    m_judge.demand(Rule::Period, m_stepsOnTheSpot < 10'000, "the link spins without letting time pass");

    if (m_agenda.begin()->first <= now) {
        m_agenda.extract(m_agenda.begin()).mapped()();
    }
    m_wire->deliver();
    if (m_link && (m_woken || now >= m_wake)) {
        serve();
    } else {
        m_wire->carry(); // A transport acknowledges fragments by itself.
    }
    m_next = std::min({m_agenda.begin()->first, m_wire->nextEvent(), m_link ? m_wake : MonoTime::max()});
}

void Line::serve()
{
    if (!m_frozen) {
        m_link->heartbeat();
    }
    if (m_saboteur) {
        m_saboteur->meddle(*m_link, m_clock.now());
    }
    m_woken = false;
    const MonoTime wake = m_link->service();
    // A thread's timer counts whole milliseconds.
    const Duration pause = std::chrono::ceil<std::chrono::milliseconds>(std::min<Duration>(wake - m_clock.now(), 1s));
    m_wake = m_clock.now() + (m_woken ? 0s : pause);
    m_wire->carry();
    m_judge.endStep();
    if (m_link->stopped()) {
        m_link.reset();
        m_judge.programEnded();
    }
}

void Line::deliver(const Batch& batch)
{
    if (m_saboteur) {
        Batch edited = batch;
        m_saboteur->report(edited);
        m_judge.told(edited);
    } else {
        m_judge.told(batch);
    }
}

void Line::act()
{
    later(m_user.pause(), [this] { act(); });
    Judge::Wish wish = m_user.wish();
    if (!m_link || m_frozen || (m_quitting && !wish.has(Button::SwitchesOff))) {
        return;
    }
    const RequestId id = wish.id = ++m_lastRequest;
    const Request request{m_device, wish.action, u'#' + QString::number(id)};
    m_judge.asked(std::move(wish));
    m_saboteur ? m_saboteur->submit(*m_link, id, request) : m_link->submit(id, request);
}

void Line::changeWeather()
{
    struct Spell {
        Wire::Weather weather;
        Duration longest;
    };
    // From a clear line, through single slips, to storms and a broken wire either way.
    constexpr std::array<Spell, 10> spells{{{{0, 0}, 180s},
                                            {{0, 0}, 60s},
                                            {{0, 0}, 60s},
                                            {{600, 300}, 120s},
                                            {{100, 50}, 60s},
                                            {{20, 8}, 60s},
                                            {{4, 3}, 20s},
                                            {{0, 2}, 20s},
                                            {{0, 1}, 6s},
                                            {{1, 0}, 6s}}};
    const Spell& spell = m_dice.pick(spells);
    m_wire->setWeather(spell.weather);
    later(m_dice.between(0s, spell.longest), [this] { changeWeather(); });
}

void Line::strike()
{
    later(m_dice.between(0s, m_dice.oneIn(4) ? 3s : 90s), [this] { strike(); });
    const std::size_t kind = m_dice.below(10);
    if (m_broken) {
        return;
    }
    if (kind > 1) {
        toggleFault();
        return;
    }
    m_broken = true;
    const Duration least = kind == 0 ? 100ms : m_witness->traits().shortestOutage;
    const Duration outage = least - 100ms + m_dice.between(100ms, m_dice.oneIn(2) ? 2s : 12s);
    if (kind == 0) {
        m_judge.trouble("unplugs", Judge::Upset, outage);
        m_wire->setPlugged(false);
        later(outage, [this] {
            m_broken = false;
            m_wire->setPlugged(true);
        });
        return;
    }
    m_wire->setPowered(false);
    m_judge.trouble("device restarts", Judge::Upset, outage);
    m_judge.note("the device loses its power");
    later(outage, [this] {
        m_broken = false;
        m_wire->setPowered(true);
        m_witness->powerUp();
        meddled("the device has restarted");
    });
}

/// A fault comes, and mostly goes again.
void Line::toggleFault()
{
    const auto set = [this](const QString& fault, bool active) {
        if (!m_broken && m_witness->canHave(fault) && m_witness->simulator().hasFault(fault) != active) {
            m_wire->advance();
            if (!m_witness->simulator().setFault(fault, active)) {
                throw std::logic_error("no such fault: " + fault.toStdString());
            }
            m_judge.trouble("faults of a device", Judge::Upset);
            meddled(fault + (active ? " comes" : " goes"));
        }
    };
    const QString& fault = m_dice.pick(m_witness->traits().faults);
    set(fault, !m_witness->simulator().hasFault(fault));
    later(m_dice.between(0s, m_dice.oneIn(3) ? 1s : 30s), [set, fault] { set(fault, false); });
}

void Line::meddled(const QString& note)
{
    m_judge.note(note);
    m_wire->advance();
    m_witness->meddled();
    m_judge.observe(Judge::Cause::Outside, true);
}

} // namespace tests::campaign
