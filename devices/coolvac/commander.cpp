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
    if (m_awaited && m_awaited->nextWayDue && mayChange) {
        m_sending = true;
        m_send([this] { stopAnotherWay(); });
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
    const auto pump = std::ranges::find_if(m_pumps, [](const Pump& each) { return each.sent != 0; });
    return pump == m_pumps.end() ? std::nullopt : std::optional<std::size_t>(pump - m_pumps.begin());
}

void Commander::settle(std::size_t part)
{
    m_pumps[part].sent = std::exchange(m_pumps[part].next, 0);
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

/// A pump that is told what it does already may begin that anew. Taking control needs no frame either.
bool Commander::isNeedless(const Command& command) const
{
    const unsigned status = m_reader.status(command.part).value_or(0);
    if (command.verb == Verb::Start) {
        return m_reader.running(command.part).value_or(false);
    }
    if (command.verb == Verb::Stop) {
        return hasWorked(Verb::Stop, status, true);
    }
    return !command.verb && !command.task;
}

void Commander::carryOut(Command command)
{
    if (command.verb == Verb::Stop && m_setup.hasParameters) {
        command.task = {{onOffParameter}, 0};
    }
    command.task ? writeParameter(command) : change(command);
}

void Commander::change(const Command& command)
{
    Pump& pump = m_pumps[command.part];
    const bool regenerates = command.verb == Verb::Regenerate || command.verb == Verb::RegenerateFast;
    pump.sent = wordFor(command.verb.value());
    pump.next = regenerates ? keepRunning : 0; // The module takes the end of that pulse only with the enable bit.
    m_reader.visit(command.part, [this, command, refusedBefore = isRefusing(m_reader.status(command.part))] {
        delivered();
        m_awaited = Awaited{command, m_host.now(), refusedBefore,
                            command.verb == Verb::Stop ? std::optional(StopBy::EnableBit) : std::nullopt};
    });
}

/// A pump that refuses parameter 518 may only want the enable bit. One that stands still is never started.
bool Commander::hasAnotherWay(const Awaited& awaited) const
{
    const std::size_t part = awaited.command.part;
    const auto status = m_reader.status(part);
    if (!m_pumps[part].held || !status || obstacleTo(Verb::Stop, *status)) {
        return false;
    }
    return awaited.stopBy == StopBy::Parameter ||
           (awaited.stopBy == StopBy::EnableBit && !isRefusing(status) && m_reader.running(part).value_or(true));
}

void Commander::stopAnotherWay()
{
    Awaited& awaited = m_awaited.value();
    Pump& pump = m_pumps[awaited.command.part];
    if (awaited.stopBy == StopBy::SettingStart) { // Also after a release: the start must not be the last word.
        awaited.stopBy = StopBy::ClearingStart;
        pump.sent = control_bit::enable;
    } else if (hasAnotherWay(awaited)) {
        const bool first = awaited.stopBy == StopBy::Parameter;
        awaited.stopBy = first ? StopBy::EnableBit : StopBy::SettingStart;
        pump.sent = first ? control_bit::enable : keepRunning;
    }
    awaited.nextWayDue = awaited.stopBy == StopBy::SettingStart;
    awaited.refusedBefore = isRefusing(m_reader.status(awaited.command.part));
    m_notBefore = m_host.now() + pause;
    m_reader.visit(awaited.command.part, [this, &awaited] {
        delivered();
        awaited.since = m_host.now();
    });
}

void Commander::judge()
{
    if (!m_awaited || m_sending || m_awaited->stopBy == StopBy::SettingStart) {
        return;
    }
    const Command command = m_awaited->command;
    const Duration waited = m_host.now() - m_awaited->since;
    const auto status = m_reader.status(command.part);
    if (status && hasWorked(*command.verb, *status, waited >= reactionTime)) {
        m_awaited.reset();
        conclude(command, Outcome::Confirmed);
        return;
    }
    const bool refused = isRefusing(status) && (!m_awaited->refusedBefore || waited >= 2 * reactionTime);
    if (!refused && waited < confirmationTime) {
        return;
    }
    m_awaited->nextWayDue = hasAnotherWay(*m_awaited);
    if (m_awaited->nextWayDue) {
        return;
    }
    m_awaited.reset();
    m_pumps[command.part].next = 0; // What has not worked now must not work later.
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
        } else if (command.verb == Verb::Stop) { // Whatever the answer, the status word decides.
            m_awaited = Awaited{command, m_host.now(), refusedBefore, StopBy::Parameter};
        } else if (!answer) {
            conclude(command, answer.error().quality() == Quality::NoAnswer ? Outcome::Unknown : Outcome::Refused,
                     answer.error().text());
        } else if (command.signal) {
            m_channel.start(pump, Channel::Task{command.task->parameter}, verify);
        } else {
            conclude(command, Outcome::Confirmed);
        }
    });
}

/// Control ends when someone else turns out to command the pump.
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
    if (!status || stateOf(*status) == PumpState::NotReady) { // It may have lost Cryo ready, or its power.
        pump.next = 0;
        return;
    }
    const bool running = (*status & status_bit::running) != 0;
    if (!pump.held || std::exchange(pump.running, running).value_or(running) == running) {
        return;
    }
    const QString reason = tr("The pump was started or stopped from elsewhere.");
    pump.next = 0;
    pump.held = false;
    discard([part](const Command& command) { return command.part == part; }, reason);
    m_host.takenOver(part, reason);
}

void Commander::showWaiting(bool all)
{
    const DeviceDescription& description = m_host.device().description;
    Duration wait = std::max<Duration>(m_notBefore.value_or(m_host.now() + pause) - m_host.now(), 0s);
    wait += pause * std::ranges::count_if(m_pumps, [](const Pump& each) { return each.sent != 0; });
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
    const auto changes = std::ranges::count_if(m_pumps, &Pump::sent) + std::ranges::count_if(m_pumps, &Pump::next) +
                         (m_awaited && m_awaited->stopBy == StopBy::SettingStart ? 1 : 0);
    return (pause + reactionTime) * changes;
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
