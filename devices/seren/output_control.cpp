// How requests begin and end. output_plan.cpp has what they command.

#include "devices/seren/output_control.h"

namespace devices::seren {
namespace {

/// For a request to show in the responses.
constexpr Duration patience = 3s;
/// A command repeats what a response has said, so it must follow it soon.
constexpr Duration responseLifetime = 400ms;

} // namespace

void OutputControl::take(RequestId request, const TakeControl& action)
{
    if (m_stop && m_stop->withoutControl) {
        m_host.finish(request, Outcome::Refused, tr("A switch-off is under way."));
        return;
    }
    begin(request, Kind::Take, action.setpoints);
}

void OutputControl::write(RequestId request, const WriteSignal& action)
{
    begin(request, Kind::Write, {action});
}

void OutputControl::switchOn(RequestId request)
{
    m_switchOns.push_back(request);
    begin(request, Kind::SwitchOn, {});
}

void OutputControl::begin(RequestId request, Kind kind, std::vector<WriteSignal> writes)
{
    if (kind == Kind::Take) {
        m_waitingTake = request;
    }
    m_host.serialise(request, [=, this, writes = std::move(writes)] {
        m_change = Change{request, kind, writes};
        if (kind != Kind::Take && (!m_commanding || m_release)) {
            conclude(Outcome::Refused, tr("Control ended before it was sent."));
            return;
        }
        m_port.hurry(Priority::Command);
        m_host.after(patience, [this, request] {
            if (m_change && m_change->request == request) {
                giveUp();
            }
        });
    });
}

void OutputControl::switchOff(RequestId request)
{
    const bool withoutControl = !m_commanding && !m_waitingTake && !m_stop;
    if (withoutControl && !m_host.leftOn(0)) { // Only the connection is left to release.
        m_host.finish(request, m_lastStop.outcome, m_lastStop.reason);
        return;
    }
    startStop();
    m_stop->requests.push_back(request);
    m_stop->withoutControl = m_stop->withoutControl || withoutControl;
    if (m_set == 1) {
        commandOff();
    }
}

void OutputControl::connected(int set)
{
    m_set = set;
    if (set != 0 && std::exchange(m_latestSet, set) != set) {
        m_latest.clear();
    }
    if (m_set == 1) {
        commandOff();
    }
}

/// Begins the commands of a switch-off without control. Sets 2 and 3 need a response, whose settings they repeat.
void OutputControl::commandOff()
{
    if (!m_stop || !m_stop->withoutControl || std::exchange(m_commanding, true)) {
        return;
    }
    m_own = {{RfEnabled, 0}};
    if (m_set != 2) { // What these do not report.
        m_own.insert({{PowerSetpoint, 0}, {VoltageSetpoint, 0}, {ControlMode, serialControl}});
    }
    m_stop->since = m_host.now();
    checkStopLater();
    if (m_set == 1) {
        m_polledAt = m_host.now();
        m_port.startPolling();
    }
}

void OutputControl::release(RequestId request)
{
    if (m_commanding || m_stop) {
        m_release = request;
        startStop();
        return;
    }
    const QString reason = tr("Control was released before it was taken.");
    if (m_change) {
        conclude(Outcome::Refused, reason);
    } else if (const auto take = std::exchange(m_waitingTake, std::nullopt)) {
        m_host.finish(*take, Outcome::Refused, reason);
    }
    m_host.finish(request, Outcome::Confirmed);
}

void OutputControl::startStop()
{
    const QString overruled = tr("A switch-off overruled it.");
    if (m_change && m_change->kind == Kind::SwitchOn) {
        conclude(m_change->sent ? Outcome::Unknown : Outcome::Refused, overruled);
    } else if (m_change && m_change->stage == Stage::Planned) {
        m_change->stage = Stage::Reading;
    }
    for (const RequestId request : std::exchange(m_switchOns, {})) {
        m_host.finish(request, Outcome::Refused, overruled);
    }
    m_own[RfEnabled] = 0;
    m_port.hurry(Priority::SwitchOff);
    if (m_stop) {
        return;
    }
    m_stop = Stop{.since = m_host.now()};
    checkStopLater();
}

void OutputControl::checkStopLater()
{
    m_stop->checkedAt = m_host.now();
    m_stop->power = valueOf(m_latest, ForwardPower);
    m_host.after(patience, [this] {
        if (m_stop && m_host.now() >= m_stop->checkedAt + patience) {
            checkStop();
        }
    });
}

/// RF is not measured as off yet.
void OutputControl::checkStop()
{
    const bool fresh = m_stop->sent && m_host.now() - m_validAt < patience / 2;
    const auto power = valueOf(m_latest, ForwardPower);
    const bool falls = fresh && power < m_stop->power && !isSet(m_latest, RfEnabled);
    const bool connecting = m_stop->withoutControl && !m_commanding;
    if ((falls || connecting) && m_host.now() - m_stop->since < longestStop) {
        checkStopLater();
    } else if (connecting) {
        concludeStop(Outcome::Unknown, tr("It was not sent: the generator gave no valid response to start from."));
    } else if (falls) { // A release would answer for it no longer, so only a command counts as done.
        concludeStop(m_release ? Outcome::Unknown : Outcome::Confirmed,
                     tr("RF is ramping down, and is still at %1 W.").arg(*power));
    } else if (fresh && deliversPower(m_latest)) {
        concludeStop(Outcome::Unknown,
                     tr("The generator still delivers %1 W. Switch it off at its front panel.").arg(*power));
    } else {
        concludeStop(Outcome::Unknown,
                     tr("The generator has not reported RF as off. It may be ramping down; check it."));
    }
}

void OutputControl::concludeStop(Outcome outcome, const QString& reason)
{
    m_lastStop = {0, outcome, reason};
    const std::optional<Stop> stop = std::exchange(m_stop, std::nullopt);
    for (const RequestId request : stop->requests) {
        m_host.finish(request, outcome, reason);
    }
    if (const auto release = std::exchange(m_release, std::nullopt)) {
        reset(tr("Control was released."));
        m_port.reconnect([=, this] { m_host.finish(*release, outcome, reason); });
    } else if (stop->withoutControl && m_commanding) {
        reset(reason);
        m_port.reconnect({});
    }
}

void OutputControl::conclude(Outcome outcome, const QString& reason)
{
    const Change change = *std::exchange(m_change, std::nullopt);
    m_changeIsOut = false;
    std::erase(m_switchOns, change.request);
    m_host.finish(change.request, outcome, reason);
    if (change.kind != Kind::Take) {
        return;
    }
    m_waitingTake.reset();
    if (outcome == Outcome::Confirmed) {
        m_hasHeld = true;
    } else {
        keepingSwitchOffs(reason, [&] { endControl(reason); });
    }
}

void OutputControl::keepingSwitchOffs(const QString& cause, const std::function<void()>& end)
{
    const std::vector<RequestId> offs = m_stop ? std::exchange(m_stop->requests, {}) : std::vector<RequestId>();
    const Outcome otherwise = m_commanding ? Outcome::Unknown : Outcome::Refused;
    end();
    for (const RequestId request : offs) {
        m_host.leftOn(0) ? switchOff(request) : m_host.finish(request, otherwise, cause);
    }
}

void OutputControl::disconnected(const QString& cause, bool reconnects)
{
    const auto end = [&] {
        reset(cause);
        m_host.controlEnded(0, cause);
    };
    reconnects ? keepingSwitchOffs(cause, end) : end();
}

void OutputControl::endControl(const QString& cause)
{
    const bool polls = m_commanding && m_set == 1;
    reset(cause);
    m_host.controlEnded(0, cause);
    if (polls) {
        m_port.reconnect({});
    }
}

void OutputControl::reset(const QString& cause)
{
    if (m_stop && !m_commanding) { // It has waited for a take that has failed.
        for (const RequestId request : std::exchange(m_stop->requests, {})) {
            m_host.finish(request, Outcome::Refused, cause);
        }
    }
    std::vector<RequestId> unknown = m_stop ? m_stop->requests : std::vector<RequestId>();
    if (m_release) {
        unknown.push_back(*m_release);
    }
    if (m_change) {
        m_host.finish(m_change->request, m_change->sent ? Outcome::Unknown : Outcome::Refused, cause);
    }
    if (m_waitingTake) {
        m_host.finish(*m_waitingTake, Outcome::Refused, cause);
    }
    for (const RequestId request : unknown) {
        m_host.finish(request, Outcome::Unknown, cause);
    }
    m_commanding = m_owesCommand = m_changeIsOut = m_commandIsOut = false;
    m_own.clear();
    m_sentPositions.clear();
    m_switchOns.clear();
    m_change.reset();
    m_waitingTake.reset();
    m_stop.reset();
    m_release.reset();
}

bool OutputControl::mustLookFirst() const
{
    return m_set == 1 && isSet(m_own, RfEnabled) && (m_missed || m_host.now() - m_validAt > responseLifetime);
}

QByteArray OutputControl::nextPoll()
{
    m_polledAt = m_host.now();
    if (m_change && m_change->stage == Stage::Planned && m_set != 1 &&
        m_host.now() - m_change->plannedAt > responseLifetime) {
        m_change->stage = Stage::Reading;
    }
    m_changeIsOut = m_change && m_change->stage == Stage::Planned;
    const bool commands = m_commanding && (m_changeIsOut || m_stop || m_owesCommand);
    if (m_set != 1 && !commands) {
        return ignoredCommand(m_set);
    }
    Values command = present();
    if (m_changeIsOut) {
        m_change->stage = Stage::Sent;
        m_change->sent = true;
        for (const auto& [field, value] : m_change->changes) {
            command[field] = value;
            if (field == RfEnabled || field == MatchLoad || field == MatchTune ||
                wireOf(field).responseIn(m_set) == absent) {
                m_own[field] = value;
            }
        }
    }
    if (m_stop) {
        m_stop->sent = true;
    }
    for (const Field position : {MatchLoad, MatchTune}) {
        if (command.contains(position)) {
            m_sentPositions[position] = command[position];
        }
    }
    m_commandIsOut = true;
    return encodeCommand(m_set, command);
}

void OutputControl::missed()
{
    m_commandIsOut = m_changeIsOut = false;
    if (!std::exchange(m_missed, true) && m_set == 1) {
        // No poll goes out until the state has been read, and the polled connection does not wait for ever.
        m_host.after(m_polledAt + patience - m_host.now(), [this, since = m_polledAt] {
            if (m_polledAt == since && m_commanding) {
                endControl(tr("The generator could not be polled for 3 s."));
            }
        });
    }
    if (m_change && m_change->stage == Stage::Planned && m_set != 1) {
        m_change->stage = Stage::Reading;
    }
    hurryIfNeeded();
}

void OutputControl::responded(const Values* values, bool polled)
{
    if (polled && std::exchange(m_commandIsOut, false)) {
        m_owesCommand = false;
        if (m_change && (m_changeIsOut || m_set == 1) && m_change->stage == Stage::Sent) {
            m_change->answered = true;
        }
        if (m_set == 2) {
            m_own.erase(PowerSetpoint);
        }
    }
    if (values != nullptr) {
        m_latest = *values;
    }
    if (!m_latest.empty()) { // Off wins, even if all that it can repeat is an older response.
        commandOff();
    }
    if (values != nullptr) {
        m_validAt = m_host.now();
        m_missed = false;
        followGenerator();
        if (m_stop && m_stop->sent && outputOf(m_latest) == OutputState::Off) {
            concludeStop(Outcome::Confirmed);
        }
        if (m_change && m_change->stage == Stage::Sent) {
            verify();
        } else if (m_change && m_change->stage == Stage::Reading && (!m_stop || m_change->kind == Kind::Take)) {
            plan();
        }
        // The poll that was to disable it may have been lost, which a take's other changes would not show.
        const bool waitsToResume = isSet(m_latest, RfEnabled) && !isSet(m_latest, OutputOn);
        if (waitsToResume && m_commanding && !m_change && isChangeable(m_latest, RfEnabled)) {
            m_owesCommand = true;
        }
    }
    hurryIfNeeded();
}

void OutputControl::hurryIfNeeded()
{
    if (m_stop || m_change || m_owesCommand) {
        m_port.hurry(m_stop ? Priority::SwitchOff : Priority::Command);
    }
}

} // namespace devices::seren
