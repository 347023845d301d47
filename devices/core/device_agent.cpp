// The link's side of a DeviceAgent: requests, transactions and presence.

#include "devices/core/device_agent.h"

#include "devices/core/alarm_set.h"
#include "devices/core/guard.h"
#include "devices/core/model.h"
#include "devices/core/raw.h"
#include "devices/core/request_log.h"
#include "devices/core/values.h"

#include <algorithm>

namespace devices {
namespace {

constexpr Duration longestSilence = 3s;
constexpr int readAttempts = 3;
constexpr Duration longestFetch = 10min;
constexpr std::size_t mostOpenRequests = 1000;
const auto silenceAlarm = QLatin1StringView("silent");

bool onlyReads(const Action& action)
{
    const auto* raw = std::get_if<AccessRaw>(&action);
    return std::holds_alternative<ReadSignal>(action) || std::holds_alternative<BoostSignals>(action) ||
           (raw != nullptr && !raw->write);
}

} // namespace

DeviceAgent::DeviceAgent(const Context& context, std::size_t device)
    : m_context(context),
      m_status{.device = device},
      m_desk(context.clock, context.out),
      m_outputs(context.layout.devices[device].description, context.clock, m_desk, m_status),
      m_reportedOutputs(m_status.outputs),
      m_heardAt(context.clock.now())
{
    const Device& described = context.layout.devices[device];
    m_status.control.assign(described.description.parts.size(), Control::Watching);
    m_latest.resize(described.description.signalTable.size());
    m_driver = described.config.model->makeDriver(*this);
}

void DeviceAgent::submit(RequestId id, const Request& request)
{
    m_desk.open(id, request.action, eventFor(m_context.layout, request, m_latest));
    const bool urgent =
        isSwitchOff(device().description, request.action) || std::holds_alternative<ReleaseControl>(request.action);
    if (const auto checked = checkAction(device(), m_status, request.action); !checked) {
        m_desk.close(id, Outcome::Refused, checked.error());
    } else if (m_desk.size() > mostOpenRequests && !urgent) {
        m_desk.close(id, Outcome::Refused, tr("%1 requests are waiting already.").arg(mostOpenRequests));
    } else {
        m_outputs.sent(request.action);
        std::visit([this, id](const auto& action) { carryOut(id, action); }, request.action);
    }
}

void DeviceAgent::releaseAll(const QString& origin)
{
    m_desk.discardWaiting(tr("Control was released before it was sent."));
    for (std::size_t part = 0; part < m_status.control.size(); ++part) {
        if (m_status.control[part] == Control::Held || m_status.control[part] == Control::Taking) {
            submit(++m_lastInternal, {index(), ReleaseControl{part}, origin});
        }
    }
}

bool DeviceAgent::idle() const
{
    return std::ranges::count(m_status.control, Control::Watching) == std::ssize(m_status.control) &&
           m_desk.find(std::not_fn(onlyReads)).empty();
}

void DeviceAgent::carryOut(RequestId id, const ReadSignal& action)
{
    if (device().description.signalTable[action.signal].ofLink) {
        m_fetching.emplace(action.signal, id); // The link's next report brings it.
        return;
    }
    if (m_status.presence == Presence::Lost) {
        finish(id, Outcome::Unknown, m_lossCause);
        return;
    }
    if (m_driver->starting()) {
        m_earlyReaders.push_back({id, action.signal});
        return;
    }
    const auto waiting = m_fetching.emplace(action.signal, id); // The driver may publish at once.
    if (m_driver->fetch(action.signal)) {
        after(longestFetch, [this, id] { finish(id, Outcome::Unknown, tr("The value did not arrive.")); });
        return;
    }
    m_fetching.erase(waiting);
    for (auto& [job, state] : m_polls) {
        if (state.enabled && std::ranges::count(state.poll.indexes, action.signal) > 0) {
            state.readers.push_back({id, action.signal});
            expedite(job);
            return;
        }
    }
    answerRead({id, action.signal});
}

void DeviceAgent::carryOut(RequestId id, const BoostSignals& action)
{
    for (const auto& [job, state] : m_polls) {
        m_context.scheduler.setBoosted(job, std::ranges::find_first_of(state.poll.indexes, action.indexes) !=
                                                state.poll.indexes.end());
    }
    finish(id, Outcome::Confirmed);
}

void DeviceAgent::carryOut(RequestId id, const TakeControl& action)
{
    if (m_status.control[action.part] == Control::Held) {
        m_desk.close(id, Outcome::Confirmed, {});
        return;
    }
    m_status.control[action.part] = Control::Taking;
    m_statusChanged = true;
    m_driver->take(id, action);
}

void DeviceAgent::carryOut(RequestId id, const ReleaseControl& action)
{
    Control& control = m_status.control.at(action.part);
    if (leftOn(action.part)) {
        m_desk.close(id, Outcome::Unknown, tr("Control had been lost before, and the output may still be on."));
    } else if (control == Control::Watching) {
        m_desk.close(id, Outcome::Confirmed, {});
    } else if (control != Control::Releasing) { // Otherwise it ends with the release that is under way.
        control = Control::Releasing;
        m_statusChanged = true;
        m_driver->release(id, action.part);
    }
}

void DeviceAgent::carryOut(RequestId id, const AccessRaw& action)
{
    if (const auto checked = checkRaw(device(), link(), action)) {
        m_driver->accessRaw(id, action);
    } else {
        finish(id, Outcome::Refused, checked.error());
    }
}

void DeviceAgent::answerRead(const Reader& reader)
{
    const std::optional<Sample>& sample = m_latest[reader.signal];
    const Quality quality = sample ? sample->quality : Quality::NoAnswer;
    if (quality == Quality::Good) {
        finish(reader.request, Outcome::Confirmed);
    } else if (quality != Quality::NoAnswer && m_status.unavailable.contains(reader.signal)) {
        finish(reader.request, Outcome::Refused, m_status.unavailable.at(reader.signal));
    } else {
        finish(reader.request, quality == Quality::NoAnswer ? Outcome::Unknown : Outcome::Refused,
               tr("There is no value: %1.").arg(qualityLabel(quality)));
    }
}

void DeviceAgent::answerFetched(std::size_t signal)
{
    while (const auto waiting = m_fetching.extract(signal)) {
        answerRead({waiting.mapped(), signal});
    }
}

const Job* DeviceAgent::findJob(JobId job) const
{
    if (const auto poll = m_polls.find(job); poll != m_polls.end()) {
        return &poll->second.poll.job;
    }
    const auto queued = m_jobs.find(job);
    return queued == m_jobs.end() ? nullptr : &queued->second;
}

Exchange DeviceAgent::begin(JobId job)
{
    if (const auto poll = m_polls.find(job); poll != m_polls.end()) {
        for (Reader& reader : poll->second.readers) {
            ++reader.attempts;
        }
        return poll->second.poll.job.prepare();
    }
    return isProbe(job) ? m_jobs.at(job).prepare() : m_jobs.extract(job).mapped().prepare();
}

void DeviceAgent::end(JobId job, const Exchange& exchange, const Message* reply)
{
    m_replyTime = m_context.clock.utc();
    const auto poll = m_polls.find(job);
    if (reply == nullptr) {
        // A device that is asked seldom has not been silent for all the time in which nobody asked.
        if (++m_misses == 1) {
            m_heardAt = std::max(m_heardAt, now() - longestSilence / 2);
        }
        if (poll != m_polls.end()) {
            for (const std::size_t signal : poll->second.poll.indexes) {
                publishBad(signal, Quality::NoAnswer);
            }
        }
    } else if (exchange.provesPresence && !exchange.provesPresence(*reply)) {
        ++m_misses;
    } else if (exchange.accepts) {
        heard();
    }
    if (exchange.done) {
        exchange.done(reply);
    }
    m_replyTime.reset();

    if (poll != m_polls.end()) {
        // A reader that came while this frame was out waits for the next, so that it never gets an older value.
        for (const Reader& reader : std::exchange(poll->second.readers, {})) {
            if (reader.attempts >= (reply != nullptr ? 1 : readAttempts)) {
                answerRead(reader);
            } else {
                poll->second.readers.push_back(reader);
                expedite(job);
            }
        }
    }
}

bool DeviceAgent::overhear(const Message& message)
{
    return overheard([&] { return m_driver->overhear(message); });
}

bool DeviceAgent::overhearExchange(const Message& request, const Message& reply)
{
    return overheard([&] { return m_driver->overhearExchange(request, reply); });
}

bool DeviceAgent::overheard(const std::function<bool()>& offer)
{
    m_replyTime = m_context.clock.utc();
    const bool mine = offer();
    if (mine) {
        heard();
    }
    m_replyTime.reset();
    return mine;
}

void DeviceAgent::heard()
{
    m_heardAt = now();
    m_misses = 0;
    if (m_status.presence == Presence::Online) {
        return;
    }
    if (m_status.presence == Presence::Lost) {
        m_context.scheduler.refresh(index());
    }
    m_status.presence = Presence::Online;
    m_statusChanged = true;
    clearAlarm(silenceAlarm);
    log(EventKind::Link, device().config.name, tr("The device answers."), "online");
}

void DeviceAgent::portOpened()
{
    m_statusChanged = m_statusChanged || m_status.presence != Presence::Connecting;
    m_status.presence = Presence::Connecting;
    m_heardAt = now();
    m_misses = 0;
    m_context.scheduler.refresh(index());
}

bool DeviceAgent::checkPresence()
{
    if (m_status.presence == Presence::Lost) {
        return false;
    }
    const Duration deadline = rules().tightestLimit(index()).value_or(longestSilence);
    if (m_status.presence == Presence::Online && rules().overdue(index(), now())) {
        lose(tr("This computer sent nothing for more than %1; it may have been asleep.").arg(formatDuration(deadline)));
        return true;
    }
    const Duration silence = now() - m_heardAt;
    if (m_expectedWithin ? silence < *m_expectedWithin : m_misses < 2 || silence < std::min(deadline, longestSilence)) {
        return false;
    }
    const QString cause = tr("%1 does not answer at address %2 on %3.")
                              .arg(device().config.name, QString::number(device().config.address), link().port);
    m_unusable = false;
    raiseAlarm(silenceAlarm, std::nullopt, Severity::Alarm, cause, {}); // explainSilence() follows in the same batch.
    lose(cause);
    return true;
}

const Alarm* DeviceAgent::lossAlarm() const
{
    const auto alarm = std::ranges::find(m_status.alarms, silenceAlarm, &Alarm::key);
    return alarm == m_status.alarms.end() ? nullptr : &*alarm;
}

void DeviceAgent::explainSilence(const QString& hint)
{
    if (const Alarm* alarm = lossAlarm(); alarm != nullptr && !m_unusable) {
        raiseAlarm(silenceAlarm, std::nullopt, Severity::Alarm, alarm->text, hint);
    }
}

void DeviceAgent::unusable(const QString& cause, const QString& hint)
{
    m_unusable = true;
    raiseAlarm(silenceAlarm, std::nullopt, Severity::Alarm, cause, hint);
    m_lossCause = cause;
    if (m_status.presence != Presence::Lost) {
        lose(cause);
    }
}

void DeviceAgent::lose(const QString& cause)
{
    m_lossCause = cause;
    if (std::exchange(m_status.presence, Presence::Lost) == Presence::Online) {
        log(EventKind::Link, device().config.name, cause, "lost");
    }
    m_statusChanged = true;
    std::erase_if(m_jobs, [this](const auto& job) {
        if (!isProbe(job.first)) {
            m_context.scheduler.remove(job.first);
        }
        return !isProbe(job.first);
    });
    for (auto& [job, state] : m_polls) {
        state.readers.clear();
    }
    m_earlyReaders.clear();
    m_fetching.clear();
    m_timers.clear();
    m_leaving.reset();
    m_desk.discardWaiting(tr("It was not sent. %1").arg(cause));
    m_driver->lost();
    for (const RequestId id : m_desk.find([](const Action&) { return true; })) {
        finish(id, Outcome::Unknown, cause);
    }
    for (std::size_t part = 0; part < m_status.control.size(); ++part) {
        controlEnded(part, cause);
        reportOutput(part, OutputState::Unknown);
    }
    for (std::size_t signal = 0; signal < m_latest.size(); ++signal) {
        if (!device().description.signalTable[signal].ofLink) {
            publishBad(signal, Quality::NoAnswer);
        }
    }
}

void DeviceAgent::disconnect(const QString& cause)
{
    if (!idle()) {
        lose(cause);
    }
    for (const RequestId id : m_desk.find(onlyReads)) {
        finish(id, Outcome::Unknown, cause);
    }
}

bool DeviceAgent::leave()
{
    // A device that comes back in time may still be put right.
    if (!idle() ||
        (m_status.presence != Presence::Online && std::ranges::any_of(m_status.outputs, &OutputStatus::ours))) {
        return false;
    }
    if (!std::exchange(m_askedToLeave, true) && (m_status.presence != Presence::Lost || m_unusable)) {
        m_leaving = ++m_lastInternal;
        if (!m_driver->leave(*m_leaving)) {
            m_leaving.reset();
        }
    }
    return !m_leaving;
}

void DeviceAgent::proceed()
{
    while (nextTimer() <= now()) {
        m_timers.extract(m_timers.begin()).mapped()();
    }
    for (const Reader& reader : std::exchange(m_earlyReaders, {})) {
        carryOut(reader.request, ReadSignal{reader.signal});
    }
    m_desk.proceed();
}

void DeviceAgent::report()
{
    if (m_reportedOutputs != m_status.outputs) {
        m_reportedOutputs = m_status.outputs;
        m_statusChanged = true;
    }
    for (std::size_t part = 0; m_statusChanged && part < m_status.control.size(); ++part) {
        const Alarm alarm = leftOnAlarm(m_context.layout, {index(), part}, m_context.clock.utc());
        if (leftOn(part)) {
            raiseIn(m_status.alarms, alarm, m_context.out.events);
        } else {
            clearAlarm(alarm.key);
        }
    }
    if (std::exchange(m_statusChanged, false)) {
        m_context.out.deviceStatus.push_back(m_status);
    }
}

} // namespace devices
