#include "tests/support/plant/plant.h"

namespace tests::plant {

using namespace devices;

namespace {

constexpr Duration plantStep = 50ms;
/// A PLC that comes or goes does so at the two sites within this time, since our frames may collide with its first
/// ones.
constexpr Duration plcSettles = 3s;

} // namespace

Plant::Plant(const Arrangement& arrangement, Access access, std::uint64_t seed, campaign::Tally& tally)
    : Plant(std::make_unique<Site>(arrangement, access), arrangement, access, seed, tally)
{
}

Plant::Plant(std::unique_ptr<Site> site, const Arrangement& arrangement, Access access, std::uint64_t seed,
             campaign::Tally& tally)
    : StationView(site->rig().layout, site->rig().clock),
      m_arrangement(arrangement),
      m_access(access),
      m_seed(seed),
      m_tally(tally),
      m_site(std::move(site)),
      m_twin(arrangement, access),
      m_start(clock().now()),
      m_plcChangedAt(m_start - 1h),
      m_troubledAt(m_start)
{
    m_twin.setPlugged(false);
    // A batch is taken in later, as from a link's thread, since a sequence answers it with requests.
    connect(&m_site->rig().view(), &StationView::updated, this,
            [this](const Batch& batch) { m_inbox.push_back(batch); });
}

void Plant::demand(Rule rule, bool holds, const QString& otherwise)
{
    ++m_tally.checks.at(static_cast<std::size_t>(rule));
    if (!holds) {
        throw campaign::Violation(rule, QStringLiteral("%1Seed %2, %3 at %4 s, rule \"%5\": %6\n")
                                            .arg(m_trail.text(m_start), QString::number(m_seed), m_arrangement.name,
                                                 QString::number(toSeconds(clock().now() - m_start), 'f', 2),
                                                 nameOf(rule), otherwise));
    }
}

bool Plant::pass(Duration duration, const std::function<bool()>& done)
{
    for (const MonoTime end = clock().now() + duration; clock().now() < end;) {
        m_site->rig().runFor(plantStep);
        m_twin.rig().runFor(plantStep);
        m_tally.time += plantStep;
        for (const Batch& batch : std::exchange(m_inbox, {})) {
            takeIn(batch);
        }
        judgeLine();
        for (std::size_t device = 0; device < m_arrangement.members.size(); ++device) {
            for (std::size_t index = 0; index < m_site->family(device).parts; ++index) {
                judgeChange({device, index});
                judgeLamp({device, index});
            }
        }
        if (done && done()) {
            return true;
        }
    }
    return false;
}

void Plant::takeIn(const Batch& batch)
{
    for (const Event& event : batch.events) {
        const QString what = event.kind == EventKind::AlarmCleared ? "cleared:" : event.newValue;
        note(QStringList{event.source, what, event.outcome ? outcomeKey(*event.outcome) : QString(), event.text}.join(
            u' '));
    }
    apply(batch);
}

void Plant::judgeLine()
{
    const bool spoken = m_site->hasSpoken();
    const bool gateway = m_arrangement.bus == Arrangement::Bus::Gateway;
    if (m_access == Access::ListenOnly || (gateway && m_access == Access::ReadOnly)) {
        demand(Rule::OnlyWatches, !spoken, "a link that may only listen sends");
    }
    // A switch-off goes out even on another master's line.
    const bool mayHaveToSwitchOff = m_worked && output(*m_worked).ours;
    m_plcChangedAt = m_plc && mayHaveToSwitchOff ? clock().now() : m_plcChangedAt;
    const bool known = !m_left && m_plc && m_plugged && !m_lossy &&
                       clock().now() > std::max(m_plcChangedAt, m_troubledAt) + plcSettles;
    if (known && m_arrangement.bus != Arrangement::Bus::Can) {
        demand(Rule::OnlyWatches, !spoken, "the link sends beside a PLC");
        demand(Rule::Truth,
               m_access == Access::ListenOnly || (gateway && m_access == Access::ReadOnly) || !alarms().empty(),
               "nothing tells of the PLC");
    }
}

Duration Plant::lasted(std::map<PartId, MonoTime>& since, PartId part, bool holds) const
{
    if (!holds) {
        since.erase(part);
        return {};
    }
    return clock().now() - since.try_emplace(part, clock().now()).first->second;
}

bool Plant::hasAlarm(std::size_t device, const QString& key) const
{
    return std::ranges::count(deviceStatus(device).alarms, key, &Alarm::key) > 0;
}

void Plant::judgeChange(PartId part)
{
    // A PLC that comes during a run finds the device taken.
    if (part == m_worked || (m_plc && m_worked && part.device == m_worked->device) || m_excused.contains(part.device)) {
        return;
    }
    const auto tellsOfLock = [](const Alarm& alarm) { return alarm.text.contains(u"stay locked"); };
    if (std::ranges::any_of(linkStatus(0).alarms, tellsOfLock)) {
        m_excused.insert(part.device);
    }
    const Look here = m_site->look(part);
    const Look there = m_twin.look(part);
    const bool differs = here.on != there.on || std::abs(here.demand - there.demand) > 0.005;
    const QString announcement = m_site->family(part.device).announcement;
    // While replies are lost, the program cannot know what its requests have done.
    if (!announcement.isEmpty() && (hasAlarm(part.device, announcement) || m_lossy)) {
        m_announcedUntil[part.device] = clock().now() + 4s;
    }
    Duration allowed = announcement.isEmpty() ? plantStep : clock().now() < m_announcedUntil[part.device] ? 4s : 1s;
    if (m_lossy && !announcement.isEmpty()) {
        m_differsSince.erase(part);
    }
    allowed += clock().now() < m_plcChangedAt + 2 * plcSettles ? plcSettles : 0s;
    const bool holds = lasted(m_differsSince, part, differs) <= allowed;
    demand(Rule::OnlyWatches, holds,
           holds ? QString() : QStringLiteral("%1 is not as it would be without us").arg(layout().nameOf(part)));
}

void Plant::judgeLamp(PartId part)
{
    const auto delivers = m_site->look(part).delivers;
    const OutputStatus shown = output(part);
    const bool wrong =
        !m_left && !m_lossy && delivers && shown.state != OutputState::Unknown && shown.live() != *delivers;
    const bool holds =
        lasted(m_misshownSince, part, wrong) <= m_site->family(part.device).noticing + (m_plc ? 10s : 0s);
    demand(Rule::Truth, holds,
           holds ? QString() : QStringLiteral("the lamp of %1 is wrong").arg(layout().nameOf(part)));
}

void Plant::start(PartId part, const Dice& dice)
{
    note(layout().nameOf(part) + " is found running");
    ++m_tally.faults["parts found running"];
    for (Site* site : {m_site.get(), &m_twin}) {
        Dice same = dice;
        site->family(part.device).start(site->simulator(part.device), part.index, same);
    }
}

void Plant::setFault(std::size_t device, const QString& fault, bool active)
{
    note(fault + (active ? " comes" : " goes"));
    for (Site* site : {m_site.get(), &m_twin}) {
        if (!site->simulator(device).setFault(fault, active)) {
            throw std::logic_error("no such fault: " + fault.toStdString());
        }
    }
}

void Plant::setPlc(bool present)
{
    note(present ? "a PLC comes" : "the PLC goes");
    m_tally.faults["PLCs"] += present ? 1 : 0;
    for (std::size_t device = 0; !present && device < m_arrangement.members.size(); ++device) {
        if (m_arrangement.bus == Arrangement::Bus::Gateway && hasAlarm(device, "outputs_in_use")) {
            m_excused.insert(device);
        }
    }
    m_plc = present;
    m_plcChangedAt = clock().now();
    m_site->setPlc(present);
    m_twin.setPlc(present);
}

void Plant::troubled(const QString& what)
{
    note(what);
    m_troubledAt = clock().now();
}

void Plant::setPlugged(bool plugged)
{
    troubled(plugged ? "the port is plugged in" : "the port is unplugged");
    m_tally.faults["unplugs"] += plugged ? 0 : 1;
    m_site->setPlugged(m_plugged = plugged);
}

void Plant::setLossy(bool lossy)
{
    troubled(lossy ? "replies get lost" : "the line is sound");
    m_tally.faults["spells of lost replies"] += lossy ? 1 : 0;
    m_site->setLossy(m_lossy = lossy);
}

void Plant::holdUp(Duration duration)
{
    ++m_tally.faults["hold-ups"];
    m_site->rig().clock.advance(duration);
    m_twin.rig().runFor(duration);
    m_misshownSince.clear();
    troubled(QStringLiteral("the program was held up for %1 s").arg(toSeconds(duration)));
}

} // namespace tests::plant
