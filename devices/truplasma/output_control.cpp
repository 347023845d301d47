#include "devices/truplasma/output_control.h"

#include <algorithm>

namespace devices::truplasma {
namespace {

/// Between the relays' acknowledge and the power bit, while the unit charges.
constexpr Duration chargeTime = 3s;
constexpr Duration relayPatience = 10s;
/// For the unit to acknowledge control, power on or power off, and for an output to report at all.
constexpr Duration patience = 3s;
/// On release, the relays open after this even if the unit still reports power.
constexpr Duration powerOffPatience = 1s;
/// A claim built on an older status is built again.
constexpr Duration freshFor = 500ms;
/// Between the frames that press for a switch-off. It leaves room for the probe that a lost reply calls for.
constexpr Duration retryPause = 40ms;

/// "Refused" promises that nothing has happened.
Outcome hedged(Outcome outcome, bool inDoubt)
{
    return outcome == Outcome::Refused && inDoubt ? Outcome::Unknown : outcome;
}

} // namespace

OutputControl::OutputControl(DriverHost& host, std::size_t part, Send send, Verify verify)
    : m_host(host), m_part(part), m_send(std::move(send)), m_verify(std::move(verify))
{
}

void OutputControl::take(RequestId request, const GivenSetpoints& setpoints)
{
    m_state.given = setpoints;
    m_statusAt = m_host.now();
    join(m_state.take, request);
    enter(Phase::Reading);
    m_send(Priority::Command, 0s);
}

void OutputControl::release(RequestId request)
{
    join(m_state.release, request);
    const QString reason = tr("Control was released first.");
    finish(m_state.take, hedged(Outcome::Refused, m_state.claimSent), reason);
    doubtSwitchOn();
    cancelSwitchOn(reason);
    if (!m_state.claimSent) {
        finish(m_state.release, Outcome::Confirmed);
        endControl(Outcome::Refused, reason);
        return;
    }
    m_state.setpoints = m_sent.setpoints; // What the unit may have taken is not put back.
    drop(control::power);
    enter(Phase::PoweringOff);
    m_send(Priority::SwitchOff, 0s);
}

void OutputControl::set(RequestId request, Quantity quantity, const WriteSignal& action)
{
    m_state.changes.push_back({request, action.signal, quantity, static_cast<float>(action.value)});
    m_send(Priority::Command, 0s);
}

void OutputControl::run(RequestId request, OutputCommand command)
{
    switch (command) {
    case OutputCommand::On:
        switchOn(request);
        break;
    case OutputCommand::Off:
        switchOff(request);
        break;
    case OutputCommand::ResetAlarms:
        pulse(request, control::resetAlarms);
        break;
    case OutputCommand::ResetCounters:
        pulse(request, control::resetCounters);
        break;
    }
}

void OutputControl::switchOn(RequestId request)
{
    m_state.onInDoubt = m_state.onInDoubt && m_state.on;
    join(m_state.on, request);
    m_send(Priority::Command, 0s);
}

void OutputControl::switchOff(RequestId request)
{
    doubtSwitchOn();
    cancelSwitchOn(tr("A switch-off came first."));
    drop(control::power);
    join(m_state.off, request);
    m_send(Priority::SwitchOff, 0s);
}

void OutputControl::pulse(RequestId request, std::uint8_t bit)
{
    m_state.pulses.push_back({request, bit});
    m_send(Priority::Command, 0s);
}

Demand OutputControl::nextDemand()
{
    if (m_state.phase == Phase::Claiming && !m_state.claimSent && waited(m_statusAt, freshFor)) {
        m_state.bits = 0;
        m_state.setpoints = {};
        enter(Phase::Reading);
    }
    m_state.claimSent = m_state.claimSent || m_state.phase == Phase::Claiming;

    Demand demand{m_state.setpoints, m_state.bits};
    if (m_state.phase == Phase::Held) {
        for (Change& change : m_state.changes) {
            demand.setpoints[change.quantity] = change.value;
            if (!std::exchange(change.sent, true)) {
                m_host.noteOldValue(change.request, change.signal, m_sent.setpoints[change.quantity]);
            }
        }
        if (!m_state.pulses.empty() && !m_state.off && (m_sent.bits & m_state.pulses.front().bit) == 0) {
            demand.bits |= m_state.pulses.front().bit;
            m_state.pulses.front().sent = true;
        }
    }
    m_sent = demand;
    return demand;
}

void OutputControl::replied(const Status& status)
{
    m_statusAt = m_host.now();
    if (!status.has(StatusBit::RelaysOn)) {
        m_state.relaysSince.reset();
    } else if (!m_state.relaysSince) {
        m_state.relaysSince = m_host.now();
    }
    if (m_state.off && (m_sent.bits & control::power) == 0 && !status.has(StatusBit::PowerOn)) {
        finish(m_state.off, Outcome::Confirmed);
    } else if (m_state.off && waited(m_state.off.since, patience)) {
        finish(m_state.off, Outcome::Refused, tr("The unit still reports power. Switch it off at its front panel."));
    }

    switch (m_state.phase) {
    case Phase::Watching:
        break;
    case Phase::Reading:
        claim(status);
        break;
    case Phase::Claiming:
        if (m_state.claimSent && status.has(StatusBit::InControl)) {
            enter(Phase::Held);
            finish(m_state.take, Outcome::Confirmed);
            hold(status);
        } else if (waited(m_state.phaseSince, patience)) {
            endControl(Outcome::Refused,
                       tr("The unit did not hand over control. Check that this interface is among its "
                          "active interfaces."));
        }
        break;
    case Phase::Held:
        hold(status);
        break;
    default:
        advanceRelease(status);
    }
    sendIfWanted();
}

/// The first word repeats the state just read, so that taking control changes nothing.
void OutputControl::claim(const Status& status)
{
    const bool staysOn = status.has(StatusBit::PowerOn) && !m_state.off;
    if (staysOn && std::ranges::count(m_state.given, std::optional<float>()) > 0) {
        endControl(Outcome::Refused,
                   tr("The output is on, and the unit does not report its set points. Take control in "
                      "the window, where you enter all three first, or switch the output off."));
        return;
    }
    std::ranges::transform(m_state.given, m_state.setpoints.begin(), [](auto given) { return given.value_or(0); });
    m_state.bits =
        control::take | (status.has(StatusBit::RelaysOn) ? control::relays : 0) | (staysOn ? control::power : 0);
    enter(Phase::Claiming);
}

void OutputControl::hold(const Status& status)
{
    if (!status.has(StatusBit::InControl)) {
        endControl(Outcome::Refused, tr("Another control source has taken the output over."));
        return;
    }
    m_state.setpoints = m_sent.setpoints;
    finishSent(Outcome::Confirmed, {});
    if (m_state.on) {
        advanceSwitchOn(status);
    }
    if (!m_state.on) {
        drop(status.has(StatusBit::PowerOn) ? 0 : control::power);
        drop(status.has(StatusBit::RelaysOn) ? 0 : control::relays | control::power);
    }
}

void OutputControl::advanceSwitchOn(const Status& status)
{
    const bool powerRaised = (m_state.bits & control::power) != 0;
    if (powerRaised && status.has(StatusBit::PowerOn)) {
        finish(m_state.on, Outcome::Confirmed);
    } else if (status.has(StatusBit::Interlock)) {
        cancelSwitchOn(tr("The interlock is open."));
    } else if (status.has(StatusBit::Alarm)) {
        cancelSwitchOn(tr("An alarm is active. Remove its cause, and reset it."));
    } else if (powerRaised) {
        if (waited(m_state.on.since, patience)) {
            cancelSwitchOn(tr("The unit did not release its power. Check the Release input of its analog connector."));
        }
    } else if (waited(m_state.on.since, relayPatience)) {
        cancelSwitchOn(status.has(StatusBit::RelaysOn) ? tr("The unit did not answer.")
                                                       : tr("The mains relays did not close. Check the mains supply."));
    } else if ((m_state.bits & control::relays) == 0) {
        // Each bit is raised only after a frame without it has been answered, so that the unit sees an edge.
        m_state.bits |= (m_sent.bits & control::relays) == 0 ? control::relays : std::uint8_t{0};
    } else if (m_state.relaysSince && waited(*m_state.relaysSince, chargeTime) && !m_state.off &&
               (m_sent.bits & control::power) == 0) {
        m_state.bits |= control::power;
        m_state.on.since = m_host.now();
    }
}

void OutputControl::advanceRelease(const Status& status)
{
    if (m_sent.bits != m_state.bits) {
        return; // That frame left before this step began.
    }
    const bool stillOn = status.has(StatusBit::PowerOn) && status.has(StatusBit::InControl);
    if (m_state.phase == Phase::PoweringOff && (!stillOn || waited(m_state.phaseSince, powerOffPatience))) {
        m_state.bits = control::take;
        enter(Phase::OpeningRelays);
    } else if (m_state.phase == Phase::OpeningRelays) {
        m_state.bits = 0;
        m_state.setpoints = {};
        enter(Phase::HandingBack);
    } else if (m_state.phase == Phase::HandingBack) {
        finish(m_state.release, stillOn ? Outcome::Unknown : Outcome::Confirmed,
               stillOn ? tr("The unit still reports power. Switch it off at its front panel.") : QString());
        endControl(Outcome::Unknown, tr("Control was released first."));
    }
}

void OutputControl::refused(const QString& reason)
{
    finishSent(Outcome::Refused, reason);
    m_sent.setpoints = m_state.setpoints;
    withoutStatus();
}

void OutputControl::missed()
{
    // A set point stays in the frames, whose next answer confirms it. A pulse is never sent twice.
    for (Change& change : m_state.changes) {
        change.inDoubt = change.inDoubt || (change.sent && change.value == m_sent.setpoints[change.quantity]);
    }
    doubtSwitchOn();
    m_state.relaysSince.reset(); // The unit may have restarted, and closed its relays anew on this frame.
    finishPulse(Outcome::Unknown, tr("The unit did not answer."));
    withoutStatus();
}

void OutputControl::withoutStatus()
{
    if (m_state.phase != Phase::Watching && waited(m_statusAt, patience)) {
        endControl(Outcome::Unknown, tr("The output has not reported its state for 3 s."));
    }
    sendIfWanted();
}

void OutputControl::sendIfWanted()
{
    const bool changed = m_state.bits != m_sent.bits;
    if (m_state.off || m_state.release) {
        m_send(Priority::SwitchOff, changed ? 0s : retryPause);
    } else if (changed || m_state.phase == Phase::Reading || !m_state.changes.empty() || !m_state.pulses.empty()) {
        m_send(Priority::Command, changed ? 0s : retryPause);
    }
}

void OutputControl::forget()
{
    m_state = {};
    m_sent = {};
}

std::optional<Quantities> OutputControl::setpoints() const
{
    return m_state.phase == Phase::Held ? std::optional(m_state.setpoints) : std::nullopt;
}

void OutputControl::enter(Phase phase)
{
    m_state.phase = phase;
    m_state.phaseSince = m_host.now();
}

void OutputControl::join(Waiting& waiting, RequestId request)
{
    if (!waiting) {
        waiting.since = m_host.now();
    }
    waiting.requests.push_back(request);
}

void OutputControl::finish(Waiting& waiting, Outcome outcome, const QString& reason)
{
    for (const RequestId request : std::exchange(waiting.requests, {})) {
        m_host.finish(request, outcome, reason);
    }
}

void OutputControl::finishSent(Outcome outcome, const QString& reason)
{
    std::erase_if(m_state.changes, [&](const Change& change) {
        if (change.sent && change.value != m_sent.setpoints[change.quantity]) {
            m_host.finish(change.request, hedged(Outcome::Refused, change.inDoubt),
                          tr("A newer set point replaced it."));
        } else if (change.sent && outcome == Outcome::Confirmed && m_verify) {
            m_verify(change.request, change.quantity, change.value);
        } else if (change.sent) {
            m_host.finish(change.request, hedged(outcome, change.inDoubt), reason);
        }
        return change.sent;
    });
    finishPulse(outcome, reason);
}

void OutputControl::finishPulse(Outcome outcome, const QString& reason)
{
    if (!m_state.pulses.empty() && m_state.pulses.front().sent) {
        m_host.finish(m_state.pulses.front().request, outcome, reason);
        m_state.pulses.pop_front();
    }
}

void OutputControl::cancelSwitchOn(const QString& reason)
{
    if (m_state.on) {
        drop(control::power);
        finish(m_state.on, hedged(Outcome::Refused, m_state.onInDoubt), reason);
    }
}

void OutputControl::doubtSwitchOn()
{
    m_state.onInDoubt = m_state.onInDoubt || (m_state.bits & m_sent.bits & control::power) != 0;
}

void OutputControl::endControl(Outcome outcome, const QString& reason)
{
    finish(m_state.on, hedged(outcome, m_state.onInDoubt), reason);
    for (Waiting* waiting : {&m_state.take, &m_state.release, &m_state.off}) {
        finish(*waiting, outcome, reason);
    }
    for (const Change& change : m_state.changes) {
        m_host.finish(change.request, change.sent ? hedged(outcome, change.inDoubt) : Outcome::Refused, reason);
    }
    for (const Pulse& pulse : m_state.pulses) {
        m_host.finish(pulse.request, pulse.sent ? outcome : Outcome::Refused, reason);
    }
    m_state = {};
    m_host.controlEnded(m_part, reason);
}

} // namespace devices::truplasma
