// The user's side of a Judge: what is asked, and whether what is told is true.
#include "devices/core/health_monitor.h"
#include "devices/core/values.h"
#include "tests/support/campaign/judge.h"

namespace tests::campaign {

using namespace devices;

void Judge::asked(Wish wish)
{
    wish.since = m_now;
    wish.troubleBefore = m_trouble;
    wish.calmAtFirst = calm();
    wish.racing = m_racing;
    wish.wasHeld = wish.parts != 0 && control(static_cast<std::size_t>(std::countr_zero(wish.parts))) == Control::Held;

    const auto* write = wish.as<WriteSignal>();
    const bool off = wish.has(Button::SwitchesOff);
    const bool releases = wish.as<ReleaseControl>() != nullptr;
    if (off) {
        wish.parts = (controlled() | leftOn()) & (wish.parts != 0 ? wish.parts : ~0U);
    }
    const bool lacksControl = off ? wish.parts == 0 : wish.parts != 0 && !wish.wasHeld;
    if (!releases && !wish.as<ReadSignal>() &&
        (m_device.config.readOnly || (lacksControl && !wish.as<TakeControl>()))) {
        wish.forbiddenBy = Rule::ControlIsExplicit;
    } else if (write != nullptr && !wish.gauge->range.contains(write->value)) {
        wish.forbiddenBy = Rule::WritesAreChecked;
    }

    for (Wish& earlier : m_wishes) {
        const bool opposite = earlier.has(Button::SwitchesOn)
                                  ? releases || wish.has(Button::SwitchesOff)
                                  : earlier.has(Button::SwitchesOff) && wish.has(Button::SwitchesOn);
        earlier.overruled = earlier.overruled || (opposite && (earlier.parts & wish.parts) != 0);
    }
    wish.shown = write != nullptr && same(*wish.gauge, wish.gauge->read(), write->value);
    note(QStringLiteral("#%1 %2 %3").arg(wish.id).arg(wish.key, write ? QString::number(write->value) : QString()));
    m_wishes.push_back(std::move(wish));
}

void Judge::oweReleases()
{
    for (std::size_t part = 0; part < m_witness->traits().parts; ++part) {
        if (control(part) != Control::Watching) {
            asked({.action = ReleaseControl{part}, .key = "release", .parts = partBit(part)});
        }
    }
}

void Judge::oweSwitchOffs()
{
    m_owedAtQuit |= m_quit && m_witness->traits().offOnRelease ? leftOn() & m_heldInThisRun : 0;
}

void Judge::freeze(bool frozen)
{
    note(frozen ? "the window freezes" : "the window responds");
    m_frozenAt = frozen ? std::optional(m_now) : std::nullopt;
    // If it has thawed before the link looked, nothing was released.
    std::erase_if(m_wishes, [this](const Wish& wish) {
        return wish.id == 0 && !m_quit && control(wish.as<ReleaseControl>()->part) != Control::Releasing;
    });
    m_owedReleases = false;
}

void Judge::quitting()
{
    note("the program is told to quit");
    m_quit = Wish{.since = m_now, .troubleBefore = m_trouble, .calmAtFirst = calm()};
    oweReleases();
    oweSwitchOffs();
}

void Judge::programEnded()
{
    demand(Rule::ReleaseAndQuit, controlled() == 0, "the program ends in control");
    demand(Rule::WritesAreChecked, m_wishes.empty(), "the program ends with a request open");
    demand(Rule::WritesAreChecked, !m_unloggedSince, "a write of the driver's own is not logged");
    demand(Rule::ReleaseAndQuit, !undisturbed(*m_quit) || m_witness->isLeft(), "the device is not let go");
    for (std::size_t part = 0; part < m_witness->traits().parts; ++part) {
        const bool owed = (m_owedAtQuit & partBit(part)) != 0 && undisturbed(*m_quit);
        demand(Rule::ReleaseAndQuit, !owed || !m_witness->runsUnattended(part), "what this run has left on stays on");
    }
    m_heldInThisRun = m_owedAtQuit = 0;
    m_quit.reset();
    m_status.presence = Presence::Connecting;
    m_witness->programEnded();
}

void Judge::told(const Batch& batch)
{
    for (const Sample& sample : batch.samples) {
        takeSample(sample);
    }
    for (const Event& event : batch.events) {
        if (event.kind == EventKind::Control && event.newValue == u"release" && event.outcome == Outcome::Confirmed) {
            m_audit.released(m_device.description.findPart(event.source.section(u'.', 1)).value());
        }
        if (event.kind == EventKind::Write && !event.origin.startsWith(u'#')) {
            demand(Rule::WritesAreChecked, event.outcome && !event.newValue.isEmpty() && !event.origin.isEmpty(),
                   "the log of a write of the driver's own is incomplete");
            m_unloggedSince.reset();
        }
    }
    for (const LinkStatus& status : batch.linkStatus) {
        takeLinkStatus(status);
    }
    // A take ends with its change of status, so the status is judged while the requests are still open.
    for (const DeviceStatus& status : batch.deviceStatus) {
        takeStatus(status);
    }
    for (const Result& result : batch.results) {
        takeResult(result, batch.events);
    }
}

void Judge::takeSample(const Sample& sample)
{
    demand(Rule::SampleOrder, sample.time >= m_lastSampleTime, "a sample is older than the one before it");
    m_lastSampleTime = sample.time;
    if (!sample.good()) {
        return;
    }
    const std::size_t signal = sample.signal.index;
    const SignalInfo& info = m_device.description.signalTable[signal];
    if (info.ofLink || (!m_answered && !m_overheard && info.group == u"queue")) { // Not read from the device.
        return;
    }
    demand(Rule::RepliesAreMatched, m_answered || m_overheard, "a value has come without a fresh reply", info.key);
    m_heartbeatAt = signal == m_heartbeat ? m_now : m_heartbeatAt;

    if (const auto index = m_gaugeOf[signal]) {
        const Gauge& gauge = m_witness->traits().gauges[*index];
        const Reading& reading = m_readings[*index];
        demand(Rule::RepliesAreMatched,
               same(gauge, sample.number, reading.value) || m_now - reading.changedAt < m_witness->traits().settle ||
                   same(gauge, sample.number, gauge.read()),
               "a value is not the device's", info.key);
    }
}

/// Replies from another address, one after another, are what a second master sounds like.
void Judge::takeLinkStatus(const LinkStatus& status)
{
    const bool silenced = std::ranges::count(status.alarms, link_alarm::otherMaster, &Alarm::key) > 0;
    if (std::exchange(m_silenced, silenced) != silenced) {
        note(silenced ? "the link falls silent" : "the link resumes");
        demand(Rule::Deadline, !silenced || m_trouble - m_troubleWhenCalm > Slip, "the link falls silent for one slip");
        m_trouble += Upset;
        m_troubledAt = std::max(m_troubledAt, m_ableSince = m_now);
    }
}

void Judge::takeStatus(const DeviceStatus& status)
{
    const bool upset = m_trouble - m_troubleWhenCalm > Slip || m_quit;
    if (status.presence != m_status.presence) {
        note(status.presence == Presence::Online ? "online"
             : status.presence == Presence::Lost ? "lost"
                                                 : "connecting");
        demand(Rule::NothingSwitchesOn, status.presence != Presence::Lost || upset, "a single missed frame is a loss");
    }
    const std::vector<Control> before = std::exchange(m_status, status).control;
    oweSwitchOffs();
    for (std::size_t part = 0; part < before.size(); ++part) {
        m_heldInThisRun |= control(part) == Control::Held ? partBit(part) : 0;
        if (control(part) == before[part]) {
            continue;
        }
        constexpr std::array names{"watching", "taking", "held", "releasing"};
        note(QStringLiteral("part %1: %2").arg(part).arg(names.at(static_cast<std::size_t>(control(part)))));
        const auto takes = [part](const Wish& wish) {
            return wish.as<TakeControl>() && wish.parts == partBit(part) && !wish.forbiddenBy;
        };
        const auto releases = [part](const Wish& wish) {
            return wish.as<ReleaseControl>() && wish.parts == partBit(part);
        };
        if (control(part) == Control::Taking || control(part) == Control::Held) {
            demand(Rule::ControlIsExplicit, std::ranges::any_of(m_wishes, takes), "control is taken unasked");
            continue;
        }
        demand(m_frozenAt ? Rule::FrozenWindow : Rule::ControlIsExplicit,
               upset || before[part] != Control::Held || m_witness->isAbsent(part) ||
                   std::ranges::any_of(m_wishes, releases),
               "control ends without a cause");
        if (control(part) == Control::Watching) {
            std::erase_if(m_wishes, [&](const Wish& wish) {
                const bool owed = wish.id == 0 && releases(wish);
                if (owed) {
                    judgeOutcome(wish, Outcome::Unknown);
                }
                return owed;
            });
            m_witness->controlEnded();
        }
    }
}

void Judge::takeResult(const Result& result, const std::vector<Event>& events)
{
    note(QStringLiteral("#%1 %2 %3").arg(result.id).arg(outcomeKey(result.outcome), result.reason));
    const auto found = std::ranges::find(m_wishes, result.id, &Wish::id);
    demand(Rule::WritesAreChecked, found != m_wishes.end(), "a request gets a second result");
    if (found->tookEffect && result.outcome == Outcome::Refused) {
        observe(Cause::Time, true);
    }
    const Wish wish = std::move(*found);
    m_wishes.erase(found);
    ++m_tally.requests[outcomeKey(result.outcome)];

    demand(Rule::WritesAreChecked, result.confirmed() || !result.reason.isEmpty(), "a failure has no reason", wish.key);
    if (wish.forbiddenBy) {
        demand(*wish.forbiddenBy, result.outcome == Outcome::Refused, "it is not refused", wish.key);
    } else {
        judgeOutcome(wish, result.outcome);
    }
    if (!wish.as<ReadSignal>()) {
        judgeLog(wish, result, events);
    }
}

void Judge::judgeOutcome(const Wish& wish, Outcome outcome)
{
    const bool confirmed = outcome == Outcome::Confirmed;
    // A switch-on that runs into a trip is rightly refused with it.
    demand(Rule::WritesAreChecked,
           outcome != Outcome::Refused || !wish.tookEffect || (wish.button != nullptr && meddledWith(wish)),
           "it is told as refused, but has taken effect", wish.key);
    if (const auto* write = wish.as<WriteSignal>(); write != nullptr && confirmed) {
        demand(Rule::WritesAreChecked,
               wish.shown || meddledWith(wish) || same(*wish.gauge, wish.gauge->read(), write->value),
               "it is confirmed, but the device has not got it", wish.key);
    }
    if (wish.button != nullptr && wish.button->isDeed && confirmed) {
        demand(Rule::RepliesAreMatched, wish.heard, "it is confirmed, but the device has not heard it", wish.key);
    }
    // One that is given during a take has no control to act with if that take fails.
    const bool lacksControl =
        outcome == Outcome::Refused && !wish.wasHeld && ((controlled() | leftOn()) & wish.parts) == 0;
    if (wish.has(Button::SwitchesOff) && !wish.overruled && !lacksControl &&
        (confirmed ? !meddledWith(wish) : mild(wish))) {
        demand(Rule::SwitchOffWins, (m_outputs & wish.parts) == 0, "the output has stayed on", wish.key);
    }
    if (wish.has(Button::SwitchesOff) && confirmed && !wish.overruled && !meddledWith(wish)) {
        m_audit.offConfirmed(*m_witness, wish.parts);
    }
    if (const auto* release = wish.as<ReleaseControl>();
        release != nullptr && wish.wasHeld && (mild(wish) || (confirmed && !meddledWith(wish)))) {
        demand(Rule::ReleaseAndQuit, m_witness->isReleased(release->part), "the device is not left as promised");
    }
}

void Judge::judgeLog(const Wish& wish, const Result& result, const std::vector<Event>& events)
{
    const QString origin = u'#' + QString::number(wish.id);
    demand(Rule::WritesAreChecked, std::ranges::count(events, origin, &Event::origin) == 1, "it is not logged once",
           wish.key);
    const Event& event = *std::ranges::find(events, origin, &Event::origin);
    demand(Rule::WritesAreChecked, event.outcome == result.outcome, "the log has another result", wish.key);

    const auto* write = wish.as<WriteSignal>();
    if (write == nullptr || !result.confirmed()) {
        return;
    }
    const auto says = [&](const QString& text, double value) {
        const auto logged = parseValue(m_device.description.signalTable[write->signal], text);
        return logged && same(*wish.gauge, *logged, value);
    };
    demand(Rule::WritesAreChecked, says(event.newValue, write->value), "the log has another new value", wish.key);
    // Where a set point cannot be read, nobody knows it after a lost frame.
    if (wish.before && !wish.drifted && !meddledWith(wish) &&
        (wish.gauge->givenOnTake ? undisturbed(wish) : wish.calmAtFirst)) {
        demand(Rule::WritesAreChecked, says(event.oldValue, *wish.before), "the log has another old value",
               QStringLiteral("%1: %2, not %3").arg(wish.key, event.oldValue).arg(*wish.before));
    }
}

} // namespace tests::campaign
