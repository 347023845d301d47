// What a Judge checks at every step, and how it keeps track of trouble.
#include "tests/support/campaign/judge.h"

namespace tests::campaign {

using devices::Control;
using devices::Presence;

namespace {

/// On a sound line, from the click to the output being off.
constexpr Duration longestSwitchOff = 400ms;
/// A link that has nothing to do looks up once a second.
constexpr Duration noticing = 1500ms;
/// A reply that has lain unread for this long is a late one.
constexpr Duration staleAfter = 3s;
/// That a link waits for a master which it has heard.
constexpr Duration longestSilence = 80s;

} // namespace

Judge::Judge(const devices::Device& device, const devices::Clock& clock, std::uint64_t seed, Tally& tally)
    : m_device(device),
      m_clock(clock),
      m_seed(seed),
      m_tally(tally),
      m_start(clock.now()),
      m_now(m_start),
      m_gaugeOf(device.description.signalTable.size())
{
    m_status.control.assign(device.description.parts.size(), Control::Watching);
}

void Judge::attend(Witness& witness)
{
    m_witness = &witness;
    m_heartbeat = m_device.description.findSignal(witness.traits().heartbeat).value();
    for (const Gauge& gauge : witness.traits().gauges) {
        m_gaugeOf[m_device.description.findSignal(gauge.key).value()] = m_readings.size();
        m_readings.push_back({gauge.read()});
    }
    m_outputs = witness.outputs();
}

void Judge::fail(Rule rule, const char* text, const QString& about) const
{
    throw Violation(rule, QStringLiteral("%1Seed %2, %3 at %4 s, rule \"%5\": %6%7\n")
                              .arg(m_trail.text(m_start), QString::number(m_seed), m_device.config.name,
                                   QString::number(devices::toSeconds(m_now - m_start), 'f', 4), nameOf(rule), text,
                                   about.isEmpty() ? QString() : " (" + about + u')'));
}

Parts Judge::controlled() const
{
    Parts parts = 0;
    for (std::size_t part = 0; part < m_witness->traits().parts; ++part) {
        parts |= control(part) != Control::Watching ? partBit(part) : 0;
    }
    return parts;
}

Parts Judge::leftOn() const
{
    Parts parts = 0;
    for (std::size_t part = 0; part < m_witness->traits().parts; ++part) {
        parts |= m_status.leftOn(part) ? partBit(part) : 0;
    }
    return parts;
}

void Judge::beginStep()
{
    m_now = m_clock.now();
    m_overheard = false;
    m_lastSampleTime = std::min(m_lastSampleTime, m_clock.utc()); // A clock that is set back takes the samples along.
    if (m_silenced) {
        demand(Rule::Deadline, m_now - std::max(m_faultAt, m_ableSince) < longestSilence + 2 * noticing,
               "the link stays silent on a quiet line");
        m_troubledAt = std::max(m_troubledAt, m_now);
    }
    if (calm()) {
        m_troubleWhenCalm = m_trouble;
    }
    if (frozenTooLong() && !std::exchange(m_owedReleases, true)) {
        oweReleases();
    }
    m_witness->check();
}

void Judge::endStep()
{
    const Witness::Traits& traits = m_witness->traits();
    const bool silent = m_unansweredSince && m_now - *m_unansweredSince > traits.silence + noticing;
    if (!m_portOpen || silent || std::exchange(m_missedDeadline, false) || m_status.presence == Presence::Lost) {
        demand(Rule::NothingSwitchesOn, controlled() == 0, "control outlasts a loss");
        // Beside another master, and while the link listens for one, a switch-off waits for the device to answer.
        const bool listens = m_silenced || (m_portOpen && m_now - m_openedAt < traits.settle);
        const auto mayWait = [listens](const Wish& wish) { return listens && wish.has(Button::SwitchesOff); };
        demand(Rule::NothingSwitchesOn, m_status.presence != Presence::Lost || std::ranges::all_of(m_wishes, mayWait),
               "a request outlasts a loss");
    }
    if (m_frozenAt) {
        const Duration frozen = m_now - std::max(*m_frozenAt + 30s, m_ableSince);
        for (std::size_t part = 0; part < traits.parts; ++part) {
            demand(Rule::FrozenWindow, frozen < noticing || control(part) != Control::Held, "control is kept");
        }
    }
    if (m_quit) {
        demand(Rule::ReleaseAndQuit, m_now - std::max(m_quit->since, m_ableSince) < longestQuit,
               "the link does not stop");
    } else if (m_witness->isLeftAlone()) {
        m_heartbeatAt = m_now;
    } else if (calm()) {
        demand(Rule::Period, m_now - std::max(m_heartbeatAt, m_troubledAt + traits.settle) <= traits.heartbeatEvery,
               "a fast value stays away", traits.heartbeat);
    }
    if (m_unloggedSince) {
        demand(Rule::WritesAreChecked, m_now - std::max(*m_unloggedSince, m_troubledAt) < traits.settle,
               "a write of the driver's own is not logged");
    }
    m_audit.check(*m_witness, m_device.description);
    for (const Wish& wish : m_wishes) {
        checkWish(wish);
    }
}

void Judge::checkWish(const Wish& wish)
{
    if (wish.has(Button::SwitchesOff) && undisturbed(wish) && !wish.overruled) {
        demand(Rule::SwitchOffWins, (m_outputs & wish.parts) == 0 || m_now - wish.since <= longestSwitchOff,
               "the output is still on", wish.key);
    }
    demand(Rule::WritesAreChecked, m_now - std::max(wish.since, m_troubledAt) < 24 * m_witness->traits().settle,
           "a request gets no result", wish.key);
}

void Judge::trouble(std::string_view fault, Trouble weight, Duration lasting)
{
    ++m_tally.faults[fault];
    m_trouble += weight;
    m_faultAt = std::max(m_faultAt, m_now + lasting);
    m_troubledAt = std::max(m_troubledAt, m_now + lasting);
}

void Judge::portChanged(bool open)
{
    note(open ? "the port opens" : "the port closes");
    m_portOpen = open;
    m_silenced = false;
    m_openedAt = m_now;
    m_ableSince = m_now;
    m_troubledAt = std::max(m_troubledAt, m_now);
    m_trouble += m_quit && !open ? 0 : Upset;
    m_unansweredSince.reset();
    m_answeredAt.reset();
    if (open) {
        m_answered = false;
        m_witness->portOpened();
    }
}

void Judge::heldUp(Duration duration)
{
    m_now = m_ableSince = m_clock.now();
    note(QStringLiteral("the computer has slept for %1 s").arg(devices::toSeconds(duration)));
    m_trouble += Upset;
    m_troubledAt = std::max(m_troubledAt, m_now);
    m_unansweredSince.reset();
    m_missedDeadline =
        duration > m_witness->traits().deadline && std::ranges::count(m_status.control, Control::Held) > 0;
    m_staleUntilNextRequest = duration > staleAfter;
}

void Judge::requested(bool owed)
{
    if (const auto since = std::exchange(m_answeredAt, std::nullopt); since && m_witness->traits().rest > 0s) {
        demand(Rule::Spacing, m_now - *since >= m_witness->traits().rest, "the line gets no rest after a reply");
    }
    m_answered = m_staleUntilNextRequest = false;
    if (owed && !m_unansweredSince) {
        m_unansweredSince = m_now;
    }
}

void Judge::delivered(bool fresh, bool unasked)
{
    m_unansweredSince.reset();
    m_overheard = unasked;
    if (fresh && !m_staleUntilNextRequest) {
        m_answered = true;
        m_answeredAt = m_now;
        m_racing = m_racing && m_now - m_meddledAt < m_witness->traits().settle / 5;
    }
}

void Judge::keepDeadline(MonoTime last, Duration limit, const char* otherwise)
{
    if (m_witness->isLeftAlone()) {
        m_ableSince = m_now;
    } else if (m_portOpen && !m_silenced) {
        demand(m_frozenAt ? Rule::FrozenWindow : Rule::Deadline, m_now - std::max(last, m_ableSince) < limit,
               otherwise);
    }
}

} // namespace tests::campaign
