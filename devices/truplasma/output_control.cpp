#include "devices/truplasma/output_control.h"

#include "devices/truplasma/output_state.h"

#include <algorithm>

namespace devices::truplasma {
namespace {

/// Between the relays' acknowledge and the power bit, while the unit charges.
constexpr Duration chargeTime = 3s;
constexpr Duration relayPatience = 10s;
/// For the unit to acknowledge control, power on or power off, and for an output to report at all.
constexpr Duration patience = 3s;
/// For each step of a release: the relays open after this even if the output is still live.
constexpr Duration releasePatience = 1s;
/// A claim built on an older status is built again.
constexpr Duration freshFor = 500ms;
/// Between the frames that press for a switch-off. It leaves room for the probe that a lost reply calls for.
constexpr Duration retryPause = 40ms;

} // namespace

OutputControl::OutputControl(DriverHost& host, std::size_t part, Interface interface)
    : m_host(host), m_part(part), m_interface(std::move(interface)), m_carried(host, m_interface.verify)
{
}

void OutputControl::take(RequestId request, const GivenSetpoints& setpoints)
{
    if (m_state.onlyToSwitchOff) {
        m_host.finish(request, Outcome::Refused, tr("The output is just being switched off."));
        return;
    }
    m_state.given = setpoints;
    m_statusAt = m_host.now();
    join(m_state.take, request);
    enter(Phase::Reading);
    m_interface.send(Priority::Command, 0s);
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
    } else if (m_state.phase == Phase::Claiming && !m_state.off) {
        // The usual steps would deliver a claim that was lost, and switch off what someone else runs.
        m_state.claimInDoubt = true;
        handBack();
        m_interface.send(Priority::SwitchOff, 0s);
    } else {
        beginRelease();
    }
}

void OutputControl::beginRelease()
{
    m_state.setpoints = m_sent.setpoints; // What the unit may have taken is not put back.
    drop(control::power);
    enter(Phase::PoweringOff);
    m_interface.send(Priority::SwitchOff, 0s);
}

void OutputControl::handBack()
{
    m_state.bits = 0;
    m_state.setpoints = {};
    enter(Phase::HandingBack);
}

void OutputControl::set(RequestId request, Quantity quantity, const WriteSignal& action)
{
    m_carried.addSetpoint(request, quantity, action);
    m_interface.send(Priority::Command, 0s);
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
    case OutputCommand::ResetCounters:
        m_carried.addPulse(request,
                           command == OutputCommand::ResetAlarms ? control::resetAlarms : control::resetCounters);
        m_interface.send(Priority::Command, 0s);
        break;
    }
}

void OutputControl::switchOn(RequestId request)
{
    m_state.onInDoubt = m_state.onInDoubt && m_state.on;
    join(m_state.on, request);
    m_interface.send(Priority::Command, 0s);
}

void OutputControl::switchOff(RequestId request)
{
    doubtSwitchOn();
    cancelSwitchOn(tr("A switch-off came first."));
    drop(control::power);
    if (watching()) {
        m_state.onlyToSwitchOff = true;
        m_statusAt = m_host.now();
        enter(Phase::Reading);
    }
    join(m_state.off, request);
    m_interface.send(Priority::SwitchOff, 0s);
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
        m_carried.load(demand, m_sent, !m_state.off);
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
    m_stuck = m_stuck && outputStateOf(status) != OutputState::Off;
    if (m_state.off && !m_state.onlyToSwitchOff) {
        confirmOff(status);
    }

    switch (m_state.phase) {
    case Phase::Watching:
        if (m_host.leftOn(m_part) && !m_stuck && status.has(StatusBit::PowerOn) && !status.has(StatusBit::InControl)) {
            takenOver();
        }
        break;
    case Phase::Reading:
        claim(status);
        break;
    case Phase::Claiming:
        if (m_state.claimSent && status.has(StatusBit::InControl) && m_state.onlyToSwitchOff) {
            beginRelease();
        } else if (m_state.claimSent && status.has(StatusBit::InControl)) {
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

void OutputControl::confirmOff(const Status& status)
{
    if ((m_sent.bits & control::power) == 0 && outputStateOf(status) == OutputState::Off) {
        finish(m_state.off, Outcome::Confirmed);
    } else if (waited(m_state.off.since, patience)) {
        finish(m_state.off, status.has(StatusBit::PowerOn) ? Outcome::Refused : Outcome::Unknown,
               stillLiveText(status));
    }
}

QString OutputControl::stillLiveText(const Status& status)
{
    if (status.has(StatusBit::PowerOn)) {
        return tr("The unit still reports power. Switch it off at its front panel.");
    }
    return tr("The unit reports that it is off, but measures %1 V, %2 A and %3 kW. Treat the output as live.")
        .arg(status.actual[Voltage], 0, 'f', 0)
        .arg(status.actual[Current], 0, 'f', 1)
        .arg(status.actual[Power], 0, 'f', 2);
}

/// The first word repeats the state just read, so that taking control changes nothing.
void OutputControl::claim(const Status& status)
{
    if (m_state.onlyToSwitchOff && outputStateOf(status) == OutputState::Off) {
        endRequests(Outcome::Confirmed, {});
        return;
    }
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
        takenOver();
        return;
    }
    m_state.setpoints = m_sent.setpoints;
    m_carried.answered(m_sent, Outcome::Confirmed);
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
    const bool inControl = status.has(StatusBit::InControl);
    m_state.seenOff = m_state.seenOff || outputStateOf(status) == OutputState::Off ||
                      ((m_state.phase == Phase::PoweringOff || m_state.claimInDoubt) && !inControl);
    const bool overdue = waited(m_state.phaseSince, releasePatience);
    if (m_state.phase == Phase::PoweringOff && (m_state.seenOff || overdue)) {
        m_state.bits = control::take;
        enter(Phase::OpeningRelays);
    } else if (m_state.phase == Phase::OpeningRelays) {
        handBack();
    } else if (m_state.phase == Phase::HandingBack &&
               (overdue || (m_state.seenOff && (!inControl || m_interface.confirmHandBack)))) {
        endRelease(status);
    }
}

void OutputControl::endRelease(const Status& status)
{
    if (outputStateOf(status) == OutputState::Off) {
        finish(m_state.off, Outcome::Confirmed);
    }
    finish(m_state.off, Outcome::Unknown, stillLiveText(status));
    m_stuck = !m_state.seenOff;
    if (m_stuck) {
        finish(m_state.release, Outcome::Unknown, stillLiveText(status));
    } else if (m_interface.confirmHandBack) {
        std::ranges::for_each(std::exchange(m_state.release.requests, {}), m_interface.confirmHandBack);
    } else if (status.has(StatusBit::InControl)) {
        finish(m_state.release, Outcome::Unknown,
               tr("The output is off, but %1 still has control. Choose the control source at the front panel.")
                   .arg(tr("PROFIBUS")));
    } else {
        finish(m_state.release, Outcome::Confirmed);
    }
    endRequests(Outcome::Unknown, tr("Control was released first."));
}

void OutputControl::refused(const QString& reason)
{
    m_carried.answered(m_sent, Outcome::Refused, reason);
    m_sent.setpoints = m_state.setpoints;
    withoutStatus();
}

void OutputControl::missed()
{
    m_carried.missed(m_sent);
    doubtSwitchOn();
    m_state.relaysSince.reset(); // The unit may have restarted, and closed its relays anew on this frame.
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
        m_interface.send(Priority::SwitchOff, changed ? 0s : retryPause);
    } else if (changed || m_state.phase == Phase::Reading || !m_carried.empty()) {
        m_interface.send(Priority::Command, changed ? 0s : retryPause);
    }
}

void OutputControl::takenOver()
{
    const QString reason = tr("Another control source has taken the output over.");
    endRequests(Outcome::Refused, reason);
    m_host.takenOver(m_part, reason);
}

void OutputControl::withdraw(const QString& reason)
{
    if (!m_state.claimSent || m_state.phase == Phase::HandingBack) {
        return;
    }
    const Waiting off = std::exchange(m_state.off, {});
    const Waiting release = std::exchange(m_state.release, {});
    endRequests(Outcome::Unknown, reason);
    m_state.off = off;
    m_state.release = release;
    if (release) {
        handBack();
    } else {
        m_host.controlEnded(m_part, reason);
        m_state.onlyToSwitchOff = static_cast<bool>(off);
        enter(off ? Phase::Reading : Phase::Watching);
    }
}

void OutputControl::forget()
{
    m_carried.forget();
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
    endRequests(outcome, reason);
    m_host.controlEnded(m_part, reason);
}

void OutputControl::endRequests(Outcome outcome, const QString& reason)
{
    finish(m_state.on, hedged(outcome, m_state.onInDoubt), reason);
    for (Waiting* waiting : {&m_state.take, &m_state.release, &m_state.off}) {
        finish(*waiting, outcome, reason);
    }
    m_carried.end(outcome, reason);
    m_state = {};
}

} // namespace devices::truplasma
