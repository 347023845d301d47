#include "devices/core/link.h"

#include "devices/core/alarm_set.h"
#include "devices/core/guard.h"
#include "devices/core/health_monitor.h"
#include "devices/core/silent_line.h"
#include "devices/core/timing_text.h"
#include "devices/core/values.h"

#include <algorithm>

namespace devices {
namespace {

constexpr Duration reopenPause = 500ms;
/// A reply that is read this long after its time-out, because the computer slept, tells of the past.
constexpr Duration staleAfter = 2s;
constexpr Duration reportPeriod = 1s;
constexpr Duration frozenAfter = 30s;
constexpr Duration longestShutDown = 6s;
/// A device server that has hung, or has restarted under a link that sends nothing, never says so.
constexpr Duration stalledAfter = 10s;
/// How long a frame of a switch-off waits for a gap in another master's traffic.
constexpr Duration longestWaitForGap = 300ms;

} // namespace

Link::Link(const StationLayout& layout, std::size_t link, const Clock& clock, std::unique_ptr<Transport> transport,
           BatchSink& sink, std::function<void()> wake)
    : m_layout(layout),
      m_clock(clock),
      m_transport(std::move(transport)),
      m_sink(sink),
      m_wake(std::move(wake)),
      m_scheduler(clock),
      m_status{.link = link},
      m_portChangedAt(clock.now() - reopenPause),
      m_heartbeat(clock.now())
{
    const DeviceAgent::Context context{layout, clock, *m_transport, m_scheduler, m_out};
    for (std::size_t device = 0; device < layout.devices.size(); ++device) {
        if (layout.devices[device].config.link == link) {
            m_agents.push_back(std::make_unique<DeviceAgent>(context, device));
        }
    }
    for (const auto& agent : m_agents) {
        agent->plan();
    }
    m_monitor = std::make_unique<HealthMonitor>(layout, clock, m_agents);
    m_silence = std::make_unique<SilentLine>(context, m_status, m_agents);
}

Link::~Link()
{
    m_transport->close();
}

MonoTime Link::service()
{
    if (m_stopped) {
        return MonoTime::max();
    }
    if (m_port == Port::Closed && !m_stopBy && m_clock.now() >= m_portChangedAt + reopenPause) {
        m_port = Port::Opening;
        m_transport->open(*this);
    }
    MonoTime wake = m_port == Port::Closed ? MonoTime::max() : m_transport->service(m_clock.now());
    if (m_running && m_clock.now() >= m_running->ends) {
        const Message nothing;
        complete(m_running->exchange.accepts ? nullptr : &nothing);
    }
    supervise(m_clock.now());
    wake = std::min(wake, m_port == Port::Open ? transact() : m_clock.now() + reopenPause / 5);
    for (const auto& agent : m_agents) {
        wake = std::min(wake, agent->nextTimer());
    }
    flush();
    return std::min({wake, m_nextReport, m_silence->nextTimer()});
}

void Link::supervise(MonoTime now)
{
    m_silence->proceed(m_port == Port::Open);
    for (const auto& agent : m_agents) {
        const bool lost =
            m_port == Port::Open && (m_silence->active() ? m_silence->checkPresence(*agent) : agent->checkPresence());
        if (lost && m_running && m_running->agent == agent.get()) {
            m_running->exchange.done = nullptr; // The driver has forgotten why it asked.
        }
        if (now - m_heartbeat.load() > frozenAfter) {
            agent->releaseAll(tr("the program did not respond for %1").arg(formatDuration(frozenAfter)));
        }
        agent->proceed();
    }
    if (m_port == Port::Open && now >= m_portChangedAt + m_monitor->portSteadyAfter()) {
        setAlarm(link_alarm::port, Severity::Alarm, std::nullopt);
    }
    if (!m_stopBy) {
        renewStalledConnection(now);
        return;
    }
    const bool allLeft =
        !m_silence->broken() &&
        (m_silence->active() || std::ranges::count_if(m_agents, &DeviceAgent::leave) == std::ssize(m_agents));
    const bool sending = m_running && !m_running->exchange.accepts; // A frame without a reply is still on its way out.
    if (now >= *m_stopBy || (allLeft && !sending)) {
        closePort({});
        m_stopped = true;
    }
}

/// The server may just as well be sound and its devices silent, so this raises no alarm.
void Link::renewStalledConnection(MonoTime now)
{
    const auto isOnline = [](const auto& agent) { return agent->status().presence == Presence::Online; };
    if (m_port != Port::Open || m_running || now < std::max(m_portChangedAt, m_lastArrival) + stalledAfter ||
        m_silence->active() || std::ranges::any_of(m_agents, isOnline) ||
        !m_layout.links[m_status.link].port.contains(u"tcp://", Qt::CaseInsensitive)) {
        return;
    }
    m_transport->close();
    setAlarm(link_alarm::trouble, Severity::Warning, std::nullopt);
    m_renewing = true;
    m_port = Port::Opening;
    m_transport->open(*this);
    m_wake();
}

MonoTime Link::transact()
{
    if (!m_running) {
        updateProbing();
        const MonoTime free = m_transport->pollsRestUntil();
        const Scheduler::Decision decision = m_scheduler.next(m_silence->active() ? MonoTime() : free);
        if (!decision.job) {
            return std::max(decision.wake, m_restUntil);
        }
        if (m_clock.now() < m_restUntil) {
            return m_restUntil;
        }
        if (m_silence->active() && m_clock.now() < free) {
            m_waitingForGapSince = m_waitingForGapSince.value_or(m_clock.now());
            if (const MonoTime latest = *m_waitingForGapSince + longestWaitForGap; m_clock.now() < latest) {
                return std::min(free, latest);
            }
        }
        m_waitingForGapSince.reset();
        start(*decision.job);
        if (m_running) { // What was sent may have started a time-out in the transport.
            const MonoTime ends = m_running->ends;
            return std::min(ends, m_transport->service(m_clock.now()));
        }
    }
    return m_running ? m_running->ends : m_clock.now();
}

void Link::updateProbing()
{
    for (const auto& agent : m_agents) {
        if (agent->hasProbe()) {
            m_scheduler.setProbing(agent->index(),
                                   m_matcher.owesReply(agent->index()) || agent->status().presence == Presence::Lost);
        }
    }
}

void Link::start(JobId job)
{
    DeviceAgent* agent =
        std::ranges::find_if(m_agents, [job](const auto& each) { return each->findJob(job) != nullptr; })->get();
    const MonoTime ends = m_clock.now() + m_transport->worstCase(agent->findJob(job)->sizes);
    m_scheduler.started(job);
    const Exchange exchange = agent->begin(job);
    m_running =
        Running{job, agent, exchange, {agent->index(), exchange.accepts, agent->isProbe(job)}, ends, m_clock.now()};
    // Whatever a driver asks of a link that only listens runs into its time-out unsent.
    if (!m_layout.links[m_status.link].listensOnly() || m_transport->allowsListener(exchange.request)) {
        ++m_status.counters.requests;
        m_transport->send(exchange.request);
    }
}

void Link::complete(const Message* reply)
{
    const Running running = *std::exchange(m_running, std::nullopt);
    m_scheduler.finished(running.job, reply != nullptr);
    if (reply == nullptr) {
        ++m_status.counters.timeouts;
        if (running.agent->hasProbe()) {
            m_matcher.timedOut(running.expectation, m_clock.now(), running.agent->status().presence == Presence::Lost);
        }
    }
    const bool replied = reply != nullptr && running.exchange.accepts;
    m_transport->count(m_status.counters);
    m_monitor->completed(running.agent->index(), running.exchange.request.address, reply == nullptr,
                         replied ? std::optional(m_clock.now() - running.began) : std::nullopt, m_status.counters);
    running.agent->end(running.job, running.exchange, reply);
}

void Link::received(const Message& message)
{
    m_restUntil = m_clock.now() + m_transport->turnaround();
    setAlarm(link_alarm::port, Severity::Alarm, std::nullopt);
    if (m_running && m_running->exchange.accepts && m_clock.now() > m_running->ends + staleAfter) {
        complete(nullptr);
    }
    const bool expecting = m_running && m_running->exchange.accepts;
    switch (m_matcher.match(message, expecting ? &m_running->expectation : nullptr, m_clock.now())) {
    case ReplyMatcher::Verdict::Answer:
        complete(&message);
        break;
    case ReplyMatcher::Verdict::Late:
        ++m_status.counters.lateReplies;
        markLastReceived(WireRecord::Kind::Late);
        break;
    case ReplyMatcher::Verdict::Foreign:
        if (std::ranges::none_of(m_agents, [&message](const auto& agent) { return agent->overhear(message); })) {
            ++m_status.counters.foreignFrames;
            markLastReceived(WireRecord::Kind::Foreign);
        }
        break;
    }
    m_wake();
}

void Link::overheard(const Message& request, const Message& reply)
{
    m_restUntil = m_clock.now() + m_transport->turnaround();
    setAlarm(link_alarm::port, Severity::Alarm, std::nullopt);
    const auto owner =
        std::ranges::find_if(m_agents, [&](const auto& agent) { return agent->overhearExchange(request, reply); });
    if (owner != m_agents.end()) {
        m_silence->overheard(**owner);
    }
    if (owner == m_agents.end() || m_silence->active()) {
        ++m_status.counters.foreignFrames;
    }
    m_wake();
}

void Link::silenced(const QString& cause, const QString& hint)
{
    setAlarm(link_alarm::otherMaster, Severity::Alarm, cause.isEmpty() ? std::nullopt : std::optional(cause), hint);
    if (!cause.isEmpty()) {
        setAlarm(link_alarm::port, Severity::Alarm, std::nullopt);
        if (!m_silence->active()) {
            abandon();
        }
        m_silence->begin(cause);
    } else if (m_silence->active()) {
        m_silence->resume();
    }
    m_wake();
}

void Link::gatewayReported(int address, GatewayReport report)
{
    m_monitor->gatewayReported(address, report);
}

void Link::troubled(const QString& cause, const QString& hint)
{
    setAlarm(link_alarm::trouble, Severity::Warning, cause.isEmpty() ? std::nullopt : std::optional(cause), hint);
    m_wake();
}

void Link::traced(const WireRecord& record)
{
    const Duration now = m_clock.now().time_since_epoch();
    const Duration offset = m_clock.utc().time_since_epoch() - now;
    if (std::chrono::abs(offset - m_utcOffset) > 5ms) {
        m_utcOffset = offset;
    }
    if (record.kind != WireRecord::Kind::Sent) {
        m_lastArrival = m_clock.now();
    }
    m_monitor->traced(record);
    WireRecord& added = m_out.wire.emplace_back(record);
    added.link = m_status.link;
    added.time = WireRecord::Time(now + m_utcOffset);
}

void Link::markLastReceived(WireRecord::Kind kind)
{
    if (!m_out.wire.empty() && m_out.wire.back().kind == WireRecord::Kind::Received) {
        m_out.wire.back().kind = kind;
    }
}

void Link::opened()
{
    m_port = Port::Open;
    m_portChangedAt = m_clock.now();
    m_status.counters.reconnects += std::exchange(m_everOpen, true) ? 1 : 0;
    m_nextReport = {};
    m_scheduler.rules().restart(m_clock.now());
    if (!std::exchange(m_renewing, false)) {
        for (const auto& agent : m_agents) {
            agent->portOpened();
        }
    }
    m_wake();
}

void Link::failed(const QString& cause, const QString& hint)
{
    setAlarm(link_alarm::port, Severity::Alarm, cause, hint);
    m_monitor->portFailed(m_port == Port::Open);
    closePort(cause);
    m_wake();
}

/// Without a cause, it is an orderly end.
void Link::closePort(const QString& cause)
{
    m_transport->close();
    setAlarm(link_alarm::trouble, Severity::Warning, std::nullopt);
    setAlarm(link_alarm::otherMaster, Severity::Alarm, std::nullopt);
    m_silence->portClosed(cause.isEmpty() ? tr("The link was closed.") : cause);
    const bool wasOpen = std::exchange(m_port, Port::Closed) == Port::Open || m_renewing;
    m_renewing = false;
    m_portChangedAt = m_clock.now();
    m_nextReport = {};
    abandon();
    for (const auto& agent : m_agents) {
        if (cause.isEmpty()) {
            agent->disconnect(tr("The link was closed."));
        } else if (wasOpen || agent->status().presence != Presence::Lost) {
            agent->lose(cause);
        }
    }
}

void Link::abandon()
{
    if (const auto running = std::exchange(m_running, std::nullopt)) {
        m_scheduler.finished(running->job, false);
        // A device server may hand the reply to the next connection.
        if (running->exchange.accepts && running->agent->hasProbe()) {
            m_matcher.timedOut(running->expectation, m_clock.now(), true);
        }
    }
}

void Link::submit(RequestId id, const Request& request)
{
    DeviceAgent& agent = **std::ranges::find(m_agents, request.device, &DeviceAgent::index);
    const bool towardsOff = std::holds_alternative<ReleaseControl>(request.action) ||
                            isSwitchOff(agent.device().description, request.action);
    if (m_stopped || (m_stopBy && !towardsOff)) {
        m_out.results.push_back({id, Outcome::Refused, tr("The station is closing.")});
        flush();
        return;
    }
    const bool comingUp = m_port == Port::Opening || agent.status().presence == Presence::Connecting;
    if (m_silence->active()) {
        m_silence->submit(agent, id, request);
    } else if (!comingUp || !m_silence->keepSwitchOff(agent, id, request)) {
        agent.submit(id, request);
    }
    m_wake();
}

void Link::recallOutput(PartId part)
{
    (*std::ranges::find(m_agents, part.device, &DeviceAgent::index))->recallOutput(part.index);
}

void Link::shutDown(const QString& origin)
{
    if (!m_stopBy) {
        m_stopBy = m_clock.now() + longestShutDown;
        for (const auto& agent : m_agents) {
            m_stopBy = std::max(*m_stopBy, m_clock.now() + longestShutDown + agent->releaseTime());
            agent->releaseAll(origin);
        }
        m_wake();
    }
}

std::optional<QString> Link::timingProblem() const
{
    return describeBudget(m_layout, m_scheduler.budget());
}

void Link::setAlarm(const QString& key, Severity severity, const std::optional<QString>& text, const QString& hint)
{
    if (!text && m_status.alarms.empty()) {
        return;
    }
    const UtcTime time = m_clock.utc();
    if (text ? raiseIn(m_status.alarms, {m_layout.links[m_status.link].name, key, severity, *text, hint, time},
                       m_out.events)
             : clearIn(m_status.alarms, key, time, m_out.events)) {
        m_nextReport = {};
    }
}

void Link::report()
{
    m_status.open = m_port == Port::Open;
    m_status.rules = m_scheduler.rules().observations();
    m_transport->count(m_status.counters);
    setAlarm(link_alarm::timing, Severity::Warning, timingProblem(),
             tr("Lengthen the device's own time-out, or shorten the link's timeout in the station file."));
    setAlarm(link_alarm::margin, Severity::Warning, describeThinMargin(m_layout, m_status.rules),
             tr("This computer was late in sending. Close programs that keep it busy, and keep it from sleeping."));
    m_monitor->report(m_status);
    m_out.linkStatus.push_back(m_status);
    m_nextReport = m_clock.now() + reportPeriod;
}

void Link::flush()
{
    m_monitor->sampled(m_out.samples);
    if (m_clock.now() >= m_nextReport || m_monitor->presenceChanged()) {
        report();
    }
    for (const auto& agent : m_agents) {
        agent->report();
    }
    if (!m_out.empty()) {
        m_sink.deliver(m_out);
        // Several batches a transaction: the two long lists keep their room.
        m_out.samples.clear();
        m_out.wire.clear();
        m_out = {.samples = std::move(m_out.samples), .wire = std::move(m_out.wire)};
    }
}

} // namespace devices
