#include "devices/coolvac/commander.h"

#include "devices/coolvac/verbs.h"
#include "devices/core/values.h"

namespace devices::coolvac {
namespace {

/// The pause counts from the module's reply, since only a repeated frame may have got through. The rest covers a
/// gateway's own cycle.
constexpr Duration pause = Commander::spacing + 100ms;
/// Until then a status word may be older than the command.
constexpr Duration reactionTime = 1s;
constexpr Duration confirmationTime = 4s;
constexpr std::ptrdiff_t mostWaitingPerPump = 5;
constexpr int onOffParameter = 518;

bool isRefusing(std::optional<unsigned> status)
{
    return (status.value_or(0) & status_bit::notExecutable) != 0;
}

} // namespace

Commander::Commander(DriverHost& host, const Setup& setup, Channel& channel, Reader& reader, Send send)
    : m_host(host),
      m_setup(setup),
      m_channel(channel),
      m_reader(reader),
      m_send(std::move(send)),
      m_pumps(setup.pumps.size())
{
    host.addRule(SpacingRule{tr("Pause between commands"), commandTraffic, spacing, "command"});
}

void Commander::take(RequestId request, const TakeControl& action)
{
    for (const WriteSignal& setpoint : action.setpoints) {
        write(request, setpoint, false);
    }
    enqueue({request, action.part});
}

void Commander::release(RequestId request, std::size_t part)
{
    discard([part](const Command& command) { return command.part == part; },
            tr("Control was released before it was sent."));
    m_pumps[part].resting = 0;
    m_pumps[part].held = false;
    if (m_pumps[part].sent == 0 && !m_sending) {
        m_host.finish(request, Outcome::Confirmed);
    } else {
        m_pumps[part].release = request;
    }
}

void Commander::write(RequestId request, const WriteSignal& action, bool endsRequest)
{
    const auto& [info, source] = m_reader.row(action.signal);
    const auto raw = static_cast<std::uint32_t>(std::lround(action.value * source.divisor));
    enqueue({request, info.part.value_or(0), {}, Channel::Task{source.parameter, raw}, action.signal, endsRequest});
}

void Commander::writeRaw(RequestId request, std::size_t part, const Channel::Task& task, Channel::Done done)
{
    enqueue({.request = request, .part = part, .task = task, .rawDone = std::move(done)});
}

void Commander::run(RequestId request, std::size_t part, Verb verb)
{
    Command command{request, part, verb};
    if (verb == Verb::Cancel) {
        const auto count = m_waiting.size();
        discard([part](const Command& each) { return each.part == part; }, tr("It was cancelled before it was sent."));
        const bool any = m_waiting.size() < count;
        m_host.finish(request, any ? Outcome::Confirmed : Outcome::Refused,
                      any ? QString() : tr("No command is waiting; it may have been sent already."));
        return;
    }
    if (verb == Verb::AbortRegeneration) {
        command.task = {{517}, 0};
    } else if (verb == Verb::RestoreDefaults) {
        command.task = {{555}, 1};
    }
    enqueue(command);
}

void Commander::enqueue(const Command& command)
{
    if (command.endsRequest && std::ranges::count(m_waiting, command.part, &Command::part) >= mostWaitingPerPump) {
        conclude(command, Outcome::Refused,
                 tr("%1 commands for this pump are waiting already.").arg(mostWaitingPerPump));
    } else {
        m_waiting.push_back(command);
        showWaiting(false);
    }
}

void Commander::discard(const std::function<bool(const Command&)>& which, const QString& reason)
{
    std::erase_if(m_waiting, [&](const Command& command) {
        const bool gone = which(command);
        if (gone) {
            m_host.finish(command.request, Outcome::Refused, reason);
        }
        return gone;
    });
    showWaiting(false);
}

void Commander::conclude(const Command& command, Outcome outcome, const QString& reason)
{
    Pump& pump = m_pumps[command.part];
    if (!command.verb && !command.task) {
        pump.held = outcome == Outcome::Confirmed && !pump.release;
    }
    if (command.verb || !command.task || command.rawDone) {
        pump.running.reset();
    }
    if (command.endsRequest || outcome != Outcome::Confirmed) {
        m_host.finish(command.request, outcome, reason);
        discard([&command](const Command& each) { return each.request == command.request; }, reason);
    }
}

bool Commander::proceed()
{
    // Whoever was connected before may just have sent a command.
    m_notBefore = m_notBefore.value_or(m_host.now() + pause);
    judge();
    for (std::size_t part = 0; part < m_pumps.size(); ++part) {
        supervise(part);
    }
    showWaiting(false);
    if (m_sending || m_channel.busy()) {
        return false;
    }
    const auto unsettled = unsettledPump();
    const bool mayChange = m_host.now() >= *m_notBefore;
    if (m_awaited && m_awaited->pulsing && mayChange) {
        m_sending = true;
        m_send([this] { pulseStart(); });
        return false;
    }
    if (m_awaited) { // Every other turn looks for its effect.
        m_lookedLast = !m_lookedLast;
        if (m_lookedLast) {
            m_reader.visit(m_awaited->command.part);
        }
        return !m_lookedLast;
    }
    if (!mayChange || (!unsettled && m_waiting.empty())) {
        return true;
    }
    m_sending = true;
    if (unsettled) {
        m_send([this, part = *unsettled] { settle(part); });
    } else {
        prepare();
    }
    return false;
}

std::optional<std::size_t> Commander::unsettledPump() const
{
    const auto pump = std::ranges::find_if(m_pumps, [](const Pump& each) { return each.sent != each.resting; });
    return pump == m_pumps.end() ? std::nullopt : std::optional<std::size_t>(pump - m_pumps.begin());
}

/// Ends a pulse, or lets go of the pump.
void Commander::settle(std::size_t part)
{
    m_pumps[part].sent = m_pumps[part].resting;
    m_notBefore = m_host.now() + pause;
    m_reader.visit(part, [this] { delivered(); });
}

void Commander::delivered()
{
    m_notBefore = m_host.now() + pause;
    m_sending = false;
}

/// Reads the state that the first command depends on. Until its frame goes out, it can still be taken back.
void Commander::prepare()
{
    const Command command = m_waiting.front();
    const auto stillWanted = [this, command] {
        m_sending = !m_waiting.empty() && m_waiting.front().request == command.request;
        return m_sending;
    };
    const auto begin = [this, command, stillWanted] {
        if (stillWanted()) {
            m_waiting.pop_front();
            m_notBefore = m_host.now() + pause;
            carryOut(command);
        }
    };
    const auto decide = [this, command, stillWanted, begin] {
        if (!stillWanted()) {
            return;
        }
        const auto status = m_reader.status(command.part);
        const auto obstacle = !status        ? tr("The pump does not answer.")
                              : command.verb ? obstacleTo(*command.verb, *status)
                                             : std::optional<QString>();
        if (obstacle || isNeedless(command)) {
            m_sending = false;
            conclude(command, obstacle ? Outcome::Refused : Outcome::Confirmed, obstacle.value_or(QString()));
        } else {
            m_send(begin);
        }
    };
    if (!command.signal) {
        m_reader.visit(command.part, decide);
        return;
    }
    const auto withOldValue = [this, command, stillWanted, decide](const Answer& old) {
        if (old && command.endsRequest) {
            m_host.noteOldValue(command.request, *command.signal, m_reader.row(*command.signal).source.decode(*old));
        } else if (command.endsRequest && old.error().quality() == Quality::NoAnswer && stillWanted()) {
            m_sending = false;
            conclude(command, Outcome::Refused, old.error().text());
            return;
        }
        decide();
    };
    m_channel.start(m_setup.pumps[command.part], Channel::Task{command.task->parameter}, withOldValue);
}

/// A pump that is told what it does already may begin that anew.
bool Commander::isNeedless(const Command& command) const
{
    const unsigned status = m_reader.status(command.part).value_or(0);
    if (command.verb == Verb::Start) {
        return m_reader.running(command.part).value_or(false);
    }
    if (command.verb == Verb::Stop) {
        return hasWorked(Verb::Stop, status, true);
    }
    return !command.verb && !command.task && wordForTaking(status) == 0;
}

void Commander::carryOut(Command command)
{
    const bool hasEdge = (m_pumps[command.part].sent & control_bit::start) != 0;
    if (command.verb == Verb::Stop && !hasEdge && m_setup.hasParameters) {
        command.task = {{onOffParameter}, 0};
    }
    command.task ? writeParameter(command) : change(command);
}

void Commander::change(const Command& command)
{
    Pump& pump = m_pumps[command.part];
    const auto status = m_reader.status(command.part);
    const bool lackedEdge = command.verb == Verb::Stop && (pump.sent & control_bit::start) == 0;
    pump.sent = command.verb ? wordFor(*command.verb, pump.resting) : wordForTaking(status.value_or(0));
    pump.resting = pump.sent & keepRunning;
    m_reader.visit(command.part, [this, command, refusedBefore = isRefusing(status), lackedEdge] {
        delivered();
        if (command.verb) {
            m_awaited = Awaited{command, m_host.now(), refusedBefore, lackedEdge};
        } else {
            conclude(command, Outcome::Confirmed);
        }
    });
}

/// Without a parameter channel, a pump that acts only on changes of the start bit is stopped by setting it first.
void Commander::pulseStart()
{
    Pump& pump = m_pumps[m_awaited->command.part];
    if (pump.sent == keepRunning) { // Also after a release: the start must not be the last word.
        pump.sent = control_bit::enable;
    } else {
        pump.sent = pump.held ? keepRunning : pump.resting;
    }
    m_awaited->pulsing = pump.sent == keepRunning;
    m_notBefore = m_host.now() + pause;
    m_reader.visit(m_awaited->command.part, [this] {
        delivered();
        m_awaited->since = m_host.now();
    });
}

void Commander::judge()
{
    if (!m_awaited || m_sending) {
        return;
    }
    const Command command = m_awaited->command;
    const Duration waited = m_host.now() - m_awaited->since;
    const auto status = m_reader.status(command.part);
    Pump& pump = m_pumps[command.part];
    if (status && hasWorked(*command.verb, *status, waited >= reactionTime) &&
        !(m_awaited->pulsing && pump.sent == keepRunning)) {
        m_awaited.reset();
        conclude(command, Outcome::Confirmed);
        return;
    }
    if (m_awaited->pulsing) {
        return;
    }
    const bool refused = isRefusing(status) && (!m_awaited->refusedBefore || waited >= 2 * reactionTime);
    if (!refused && waited < confirmationTime) {
        return;
    }
    if (!refused && status && pump.held && std::exchange(m_awaited->lackedEdge, false) &&
        !obstacleTo(Verb::Stop, *status)) {
        m_awaited->pulsing = true;
        return;
    }
    m_awaited.reset();
    pump.resting = 0; // What has not worked now must not work later.
    if (refused) {
        conclude(command, Outcome::Refused, tr("The pump reports that the command is not executable."));
    } else if (command.verb == Verb::ResetError && status) {
        conclude(command, Outcome::Refused, tr("The error is still there. Mend its cause first."));
    } else {
        conclude(command, Outcome::Unknown,
                 tr("The pump's state has not changed within %1.").arg(formatDuration(confirmationTime)));
    }
}

void Commander::writeParameter(const Command& command)
{
    const int pump = m_setup.pumps[command.part];
    const auto verify = [this, command](const Answer& kept) {
        m_reader.publish(command.part, command.task->parameter, kept);
        if (!kept) {
            conclude(command, Outcome::Unknown, tr("It could not be read back. %1").arg(kept.error().text()));
        } else if (*kept == command.task->written) {
            conclude(command, Outcome::Confirmed);
        } else {
            const auto& [info, source] = m_reader.row(*command.signal);
            conclude(command, Outcome::Refused,
                     tr("The pump keeps %1.").arg(formatQuantity(info, source.decode(*kept))));
        }
    };
    const bool refusedBefore = isRefusing(m_reader.status(command.part));
    m_channel.start(pump, command.task, [this, command, pump, verify, refusedBefore](const Answer& answer) {
        delivered();
        if (command.rawDone) {
            command.rawDone(answer);
        } else if (!answer) {
            conclude(command, answer.error().quality() == Quality::NoAnswer ? Outcome::Unknown : Outcome::Refused,
                     answer.error().text());
        } else if (command.verb == Verb::Stop) {
            m_awaited = Awaited{command, m_host.now(), refusedBefore};
        } else if (command.signal) {
            m_channel.start(pump, Channel::Task{command.task->parameter}, verify);
        } else {
            conclude(command, Outcome::Confirmed);
        }
    });
}

/// A control word that contradicts the pump's state would start or stop it at some later moment.
void Commander::supervise(std::size_t part)
{
    Pump& pump = m_pumps[part];
    if (m_sending || (m_awaited && m_awaited->command.part == part)) {
        return;
    }
    if (pump.release && pump.sent == 0) {
        m_host.finish(*std::exchange(pump.release, std::nullopt), Outcome::Confirmed);
    }
    m_reader.setControlled(part, pump.held);
    const auto status = m_reader.status(part);
    if (!pump.held || (!status && pump.resting == 0)) {
        return;
    }
    if (status && stateOf(*status) == PumpState::NotReady) { // It may have lost Cryo ready, or its power.
        pump.resting = 0;
        return;
    }
    const bool running = (status.value_or(0) & status_bit::running) != 0;
    pump.running = pump.resting != 0 ? pump.resting == keepRunning : pump.running.value_or(running);
    if (status && running == pump.running) {
        return;
    }
    const QString reason =
        status ? tr("The pump was started or stopped from elsewhere.") : tr("The pump does not answer.");
    pump.resting = 0;
    pump.held = false;
    discard([part](const Command& command) { return command.part == part; }, reason);
    status ? m_host.takenOver(part, reason) : m_host.controlEnded(part, reason);
}

void Commander::showWaiting(bool all)
{
    const DeviceDescription& description = m_host.device().description;
    Duration wait = std::max<Duration>(m_notBefore.value_or(m_host.now() + pause) - m_host.now(), 0s);
    wait += pause * std::ranges::count_if(m_pumps, [](const Pump& each) { return each.sent != each.resting; });
    for (std::size_t part = 0; part < m_pumps.size(); ++part) {
        const auto ahead = std::ranges::find(m_waiting, part, &Command::part) - m_waiting.begin();
        const auto count = static_cast<int>(std::ranges::count(m_waiting, part, &Command::part));
        const auto seconds = std::chrono::ceil<std::chrono::seconds>(wait + pause * ahead).count();
        const std::pair shown(count, count == 0 ? 0 : static_cast<int>(seconds));
        if (std::exchange(m_pumps[part].shown, shown) != shown || all) {
            m_host.publish(*description.findSignal(description.keyIn(part, u"commands_waiting")), shown.first);
            m_host.publish(*description.findSignal(description.keyIn(part, u"command_countdown")), shown.second);
        }
    }
}

Duration Commander::releaseTime() const
{
    const auto held = std::ranges::count_if(m_pumps, [](const Pump& each) { return each.sent != 0; });
    return (pause + reactionTime) * held;
}

void Commander::forget()
{
    discard([](const Command&) { return true; }, tr("It was not sent: the connection was lost."));
    std::ranges::fill(m_pumps, Pump{});
    m_sending = false;
    m_awaited.reset();
    m_notBefore.reset();
}

} // namespace devices::coolvac
