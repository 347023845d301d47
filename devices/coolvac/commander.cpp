#include "devices/coolvac/commander.h"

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
constexpr unsigned keepRunning = control_bit::enable | control_bit::start;

bool isRunning(unsigned status)
{
    return (status & status_bit::running) != 0;
}

bool isOff(unsigned status)
{
    return stateOf(status) == PumpState::Warm || stateOf(status) == PumpState::WarmingUp;
}

bool hasWorked(Verb verb, unsigned status, bool settled)
{
    switch (verb) {
    case Verb::Start:
        return isRunning(status);
    case Verb::Stop:
        return isOff(status);
    case Verb::ResetError:
        return settled && (status & (status_bit::error | status_bit::notExecutable)) == 0;
    case Verb::Init:
        return settled && (status & (status_bit::running | status_bit::warmingUp | status_bit::notExecutable)) == 0;
    default:
        return (status & status_bit::regenerating) != 0;
    }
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
    if (m_awaited) { // Every other turn looks for its effect.
        m_lookedLast = !m_lookedLast;
        if (m_lookedLast) {
            m_reader.visit(m_awaited->command.part);
        }
        return !m_lookedLast;
    }
    const auto unsettled = unsettledPump();
    if (m_host.now() < *m_notBefore || (!unsettled && m_waiting.empty())) {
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
            command.task ? writeParameter(command) : change(command);
        }
    };
    const auto decide = [this, command, stillWanted, begin] {
        if (!stillWanted()) {
            return;
        }
        const auto obstacle = obstacleTo(command);
        if (obstacle || (!command.task && !command.verb && wordFor(command) == 0)) {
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

std::optional<QString> Commander::obstacleTo(const Command& command) const
{
    const auto status = m_reader.status(command.part);
    if (!status) {
        return tr("The pump does not answer.");
    }
    const bool regenerates = command.verb == Verb::Regenerate || command.verb == Verb::RegenerateFast;
    const bool regenerating = (*status & status_bit::regenerating) != 0;
    // A start that the pump ignores now would take effect as soon as the error has gone.
    if ((regenerates || command.verb == Verb::Start || command.verb == Verb::Stop) &&
        (*status & status_bit::error) != 0) {
        return tr("The pump has an error, and takes no such command until that is mended.");
    }
    if (regenerates && regenerating) {
        return tr("The pump is regenerating already.");
    }
    if (command.verb == Verb::AbortRegeneration && !regenerating) {
        return tr("The pump is not regenerating.");
    }
    return std::nullopt;
}

/// Only a stop sets the enable bit without the start bit. A pump that is not running may still be cold, so taking
/// control of it sets nothing.
unsigned Commander::wordFor(const Command& command) const
{
    const unsigned unchanged = isRunning(m_reader.status(command.part).value_or(0)) ? keepRunning : 0;
    switch (command.verb.value_or(Verb::Cancel)) {
    case Verb::Start:
        return keepRunning;
    case Verb::Stop:
        return control_bit::enable;
    case Verb::Regenerate:
        return keepRunning | control_bit::totalRegeneration;
    case Verb::RegenerateFast:
        return keepRunning | control_bit::fastRegeneration;
    case Verb::ResetError:
        return m_pumps[command.part].resting | control_bit::resetError;
    case Verb::Init:
        return control_bit::init;
    default:
        return unchanged;
    }
}

void Commander::change(const Command& command)
{
    Pump& pump = m_pumps[command.part];
    const bool refusedBefore = (m_reader.status(command.part).value_or(0) & status_bit::notExecutable) != 0;
    pump.sent = wordFor(command);
    pump.resting = pump.sent & keepRunning;
    m_reader.visit(command.part, [this, command, refusedBefore] {
        delivered();
        if (command.verb) {
            m_awaited = Awaited{command, m_host.now(), refusedBefore};
        } else {
            conclude(command, Outcome::Confirmed);
        }
    });
}

void Commander::judge()
{
    if (!m_awaited) {
        return;
    }
    const auto [command, since, refusedBefore] = *m_awaited;
    const Duration waited = m_host.now() - since;
    const auto status = m_reader.status(command.part);
    if (status && hasWorked(*command.verb, *status, waited >= reactionTime)) {
        m_awaited.reset();
        conclude(command, Outcome::Confirmed);
        return;
    }
    const bool refused =
        (status.value_or(0) & status_bit::notExecutable) != 0 && (!refusedBefore || waited >= 2 * reactionTime);
    if (!refused && waited < confirmationTime) {
        return;
    }
    m_awaited.reset();
    m_pumps[command.part].resting = 0; // What has not worked now must not work later.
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
    m_channel.start(pump, command.task, [this, command, pump, verify](const Answer& answer) {
        delivered();
        if (command.rawDone) {
            command.rawDone(answer);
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
    const auto status = m_reader.status(part);
    if (pump.resting == 0) {
        return;
    }
    if (status && stateOf(*status) == PumpState::NotReady) { // It may have lost Cryo ready, or its power.
        pump.resting = 0;
    } else if (!status || isRunning(*status) != (pump.resting == keepRunning)) {
        const QString reason =
            status ? tr("The pump was started or stopped from elsewhere.") : tr("The pump does not answer.");
        pump.resting = 0;
        discard([part](const Command& command) { return command.part == part; }, reason);
        m_host.controlEnded(part, reason);
    }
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
