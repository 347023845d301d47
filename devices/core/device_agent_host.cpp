// The driver's side of a DeviceAgent: what DriverHost promises.

#include "devices/core/alarm_set.h"
#include "devices/core/device_agent.h"
#include "devices/core/request_log.h"
#include "devices/core/values.h"

#include <cmath>

namespace devices {
namespace {

std::optional<Duration> periodOf(const Poll& poll, std::optional<Duration> configured)
{
    switch (poll.pollClass) {
    case PollClass::Fast:
        return configured.value_or(poll.period.value_or(100ms));
    case PollClass::Slow:
        return std::max(configured.value_or(0s), poll.period.value_or(2s));
    case PollClass::Setting:
        return std::max(configured.value_or(0s), poll.period.value_or(10s));
    case PollClass::Once:
        break;
    }
    return std::nullopt;
}

} // namespace

Scheduler::Transaction DeviceAgent::transactionOf(const Job& job) const
{
    return {index(), job.traffic, m_context.transport.worstCase(job.sizes) + m_context.transport.turnaround()};
}

JobId DeviceAgent::addPoll(Poll poll)
{
    const Priority priority = poll.pollClass == PollClass::Fast ? Priority::FastPoll : Priority::SlowPoll;
    const JobId id =
        m_context.scheduler.addPoll(transactionOf(poll.job), priority, periodOf(poll, device().config.poll));
    m_polls.emplace(id, PollState{std::move(poll)});
    return id;
}

void DeviceAgent::setEnabled(JobId poll, bool enabled)
{
    PollState& state = m_polls.at(poll);
    state.enabled = enabled;
    m_context.scheduler.setEnabled(poll, enabled);
    if (!enabled) {
        for (const Reader& reader : std::exchange(state.readers, {})) {
            carryOut(reader.request, ReadSignal{reader.signal});
        }
    }
}

void DeviceAgent::setProbe(Job job)
{
    m_probe = m_context.scheduler.addProbe(transactionOf(job));
    m_jobs.emplace(*m_probe, std::move(job));
}

void DeviceAgent::reserve(MessageSizes sizes)
{
    m_context.scheduler.reserve(transactionOf({.sizes = sizes}).worstCase);
}

bool DeviceAgent::fits(MessageSizes sizes) const
{
    return rules().budget(transactionOf({.sizes = sizes}).worstCase).holds();
}

JobId DeviceAgent::enqueue(Priority priority, Job job, Duration delay)
{
    const JobId id = m_context.scheduler.enqueue(transactionOf(job), priority, delay);
    m_jobs.emplace(id, std::move(job));
    return id;
}

bool DeviceAgent::cancel(JobId job)
{
    if (m_jobs.erase(job) == 0) {
        return false;
    }
    m_context.scheduler.remove(job);
    return true;
}

void DeviceAgent::after(Duration delay, std::function<void()> action)
{
    m_timers.emplace(now() + delay, std::move(action));
}

void DeviceAgent::serialise(RequestId request, std::function<void()> start)
{
    m_desk.serialise(request, std::move(start));
}

void DeviceAgent::record(Sample sample)
{
    sample.time = m_replyTime ? *m_replyTime : m_context.clock.utc();
    m_latest[sample.signal.index] = sample;
    const std::size_t signal = sample.signal.index;
    m_context.out.samples.push_back(std::move(sample));
    answerFetched(signal);
}

void DeviceAgent::publish(std::size_t signal, double number)
{
    if (std::isfinite(number)) {
        record({.signal = {index(), signal}, .quality = Quality::Good, .number = number});
    } else {
        publishBad(signal, Quality::Invalid);
    }
}

void DeviceAgent::publishFigure(std::size_t signal, double number)
{
    constexpr Duration repeatAfter = 10s;
    const std::optional<Sample>& latest = m_latest[signal];
    if (!latest || !latest->good() || latest->number != number || m_fetching.contains(signal) ||
        std::chrono::abs(m_context.clock.utc() - latest->time) >= repeatAfter) {
        publish(signal, number);
    }
}

void DeviceAgent::publishText(std::size_t signal, const QString& text)
{
    record({.signal = {index(), signal}, .quality = Quality::Good, .text = text});
}

void DeviceAgent::publishBad(std::size_t signal, Quality quality)
{
    // One sample opens a gap; more would say nothing new.
    if (!m_latest[signal] || m_latest[signal]->quality != quality) {
        record({.signal = {index(), signal}, .quality = quality});
    }
    answerFetched(signal);
}

void DeviceAgent::setUnavailable(std::size_t signal, const QString& reason)
{
    if (reason.isEmpty()) {
        m_statusChanged |= m_status.unavailable.erase(signal) > 0;
    } else {
        m_statusChanged |= std::exchange(m_status.unavailable[signal], reason) != reason;
    }
}

void DeviceAgent::raiseAlarm(const QString& key, std::optional<std::size_t> part, Severity severity,
                             const QString& text, const QString& hint)
{
    const QString source = part ? m_context.layout.nameOf(PartId{index(), *part}) : device().config.name;
    m_statusChanged |=
        raiseIn(m_status.alarms, {source, key, severity, text, hint, m_context.clock.utc()}, m_context.out.events);
}

void DeviceAgent::clearAlarm(const QString& key)
{
    if (!m_status.alarms.empty()) {
        m_statusChanged |= clearIn(m_status.alarms, key, m_context.clock.utc(), m_context.out.events);
    }
}

RequestId DeviceAgent::openOwnWrite(const WriteSignal& write, const QString& origin)
{
    m_desk.open(++m_lastInternal, write, eventFor(m_context.layout, {index(), write, origin}, m_latest));
    return m_lastInternal;
}

void DeviceAgent::noteOldValue(RequestId request, std::size_t signal, double number)
{
    m_desk.noteOldValue(request, formatValue(device().description.signalTable[signal], number));
}

void DeviceAgent::finish(RequestId request, Outcome outcome, const QString& reason)
{
    if (m_leaving == request) {
        m_leaving.reset();
    }
    const std::optional<Action> action = m_desk.close(request, outcome, reason);
    if (!action) {
        return;
    }
    if (const auto* take = std::get_if<TakeControl>(&*action);
        take && m_status.control[take->part] == Control::Taking) {
        m_status.control[take->part] = outcome == Outcome::Confirmed ? Control::Held : Control::Watching;
        m_statusChanged = true;
    } else if (const auto* release = std::get_if<ReleaseControl>(&*action)) {
        m_status.control[release->part] = Control::Watching;
        m_statusChanged = true;
        const auto samePart = [release](const Action& other) {
            return std::holds_alternative<ReleaseControl>(other) &&
                   std::get<ReleaseControl>(other).part == release->part;
        };
        for (const RequestId follower : m_desk.find(samePart)) {
            m_desk.close(follower, outcome, reason);
        }
    }
    m_outputs.ended(*action, outcome);
}

void DeviceAgent::controlEnded(std::size_t part, const QString& reason)
{
    if (std::exchange(m_status.control[part], Control::Watching) != Control::Watching) {
        m_statusChanged = true;
        log(EventKind::Control, m_context.layout.nameOf(PartId{index(), part}), reason, "lost");
    }
}

void DeviceAgent::takenOver(std::size_t part, const QString& reason)
{
    controlEnded(part, reason);
    m_outputs.handedOver(part);
}

void DeviceAgent::setReminder(const QString& key, const QString& text)
{
    if (text.isEmpty()) {
        m_statusChanged |= m_status.reminders.erase(key) > 0;
    } else {
        m_statusChanged |= std::exchange(m_status.reminders[key], text) != text;
    }
}

void DeviceAgent::log(EventKind kind, const QString& source, const QString& text, const QString& newValue)
{
    m_context.out.events.push_back(
        {.time = m_context.clock.utc(), .kind = kind, .source = source, .text = text, .newValue = newValue});
}

} // namespace devices
