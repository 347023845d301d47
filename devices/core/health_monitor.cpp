#include "devices/core/health_monitor.h"

#include "devices/core/link_signals.h"

#include <cmath>

namespace devices {
namespace {

/// A silent device is asked every 2 s, so this holds several attempts.
constexpr Duration symptomWindow = 10s;
/// A report that an alarm brings forward leaves the load to the next one.
constexpr Duration shortestLoadPeriod = 900ms;

Symptoms difference(const Symptoms& later, const Symptoms& earlier)
{
    Symptoms result = later;
    for (const auto counter : {&LinkCounters::requests, &LinkCounters::timeouts, &LinkCounters::lateReplies,
                               &LinkCounters::foreignFrames, &LinkCounters::checksumErrors, &LinkCounters::corruptBytes,
                               &LinkCounters::echoes, &LinkCounters::reconnects}) {
        result.counted.*counter -= earlier.counted.*counter;
    }
    result.othersReplies -= earlier.othersReplies;
    return result;
}

template <typename Status>
const Alarm* findAlarm(const Status& status, QLatin1StringView key)
{
    const auto found = std::ranges::find(status.alarms, key, &Alarm::key);
    return found == status.alarms.end() ? nullptr : &*found;
}

/// More digits would only be noise, which the history cannot compress.
double inTenths(double value)
{
    return std::round(value * 10) / 10;
}

} // namespace

HealthMonitor::HealthMonitor(const StationLayout& layout, const Clock& clock,
                             const std::vector<std::unique_ptr<DeviceAgent>>& agents)
    : m_layout(layout), m_clock(clock), m_busySince(clock.now())
{
    for (const auto& agent : agents) {
        m_watched.push_back({.agent = agent.get(),
                             .firstFigure = linkSignal(layout, agent->index(), LinkFigure::State),
                             .health = {agent->index()}});
    }
}

void HealthMonitor::traced(const WireRecord& record)
{
    if (record.kind != WireRecord::Kind::Echo) {
        m_busy += record.onWire;
    }
}

void HealthMonitor::completed(std::size_t device, int address, bool timedOut, std::optional<Duration> replyTime,
                              const LinkCounters& line)
{
    Watched& watched = *std::ranges::find(m_watched, device, [](const Watched& each) { return each.health.device; });
    ++watched.health.requests;
    watched.health.timeouts += timedOut ? 1 : 0;
    if (timedOut) {
        watched.replies.missed(address);
    }
    if (replyTime) {
        ++m_replies;
        watched.replies.answered(address, m_clock.now());
        watched.gateway.reset();
        watched.health.replyTimes.add(*replyTime);
        watched.atLastReply = tally(watched, line);
    }
}

void HealthMonitor::sampled(const std::vector<Sample>& samples)
{
    for (Watched& watched : m_watched) {
        for (const Sample& sample : samples) {
            if (sample.signal.device == watched.health.device && !m_layout.info(sample.signal).ofLink) {
                watched.replies.sampled(sample);
            }
        }
    }
}

void HealthMonitor::gatewayReported(int address, GatewayReport report)
{
    for (Watched& watched : m_watched) {
        if (watched.agent->device().config.address == address) {
            watched.gateway = {report, m_clock.now()};
        }
    }
}

Duration HealthMonitor::portSteadyAfter() const
{
    // A CAN adapter that is bus-off opens well, and fails only after several sends, with their back-off between.
    return m_failedWhileOpen ? 20s : 1s;
}

bool HealthMonitor::presenceChanged() const
{
    return std::ranges::any_of(m_watched,
                               [](const Watched& each) { return each.presence != each.agent->status().presence; });
}

HealthMonitor::Tally HealthMonitor::tally(const Watched& watched, const LinkCounters& line) const
{
    Tally now{m_clock.now(), {line, m_replies - watched.health.replyTimes.count}};
    now.sinceStart.counted.requests = watched.health.requests;
    now.sinceStart.counted.timeouts = watched.health.timeouts;
    return now;
}

void HealthMonitor::moveWindow(Watched& watched, const Tally& now)
{
    const Presence presence = watched.agent->status().presence;
    // The time-outs of an outage that is over say nothing about the line as it is now.
    if (std::exchange(watched.presence, presence) != presence && presence != Presence::Lost) {
        watched.window.clear();
    }
    if (presence == Presence::Lost) {
        watched.replies.lost();
    }
    if (presence == Presence::Online && watched.agent->link().listensOnly()) {
        watched.atLastReply = now;
    }
    watched.window.push_back(now);
    while (now.time - watched.window.front().time > symptomWindow + 500ms) {
        watched.window.pop_front();
    }
}

LikelyCause HealthMonitor::judge(const Watched& watched, const Tally& now, const LinkStatus& status)
{
    const DeviceAgent& agent = *watched.agent;
    const auto explained = [&agent](LinkCause cause, const Alarm* alarm = nullptr) {
        LikelyCause likely = explain(cause, agent.device().config, agent.link());
        if (alarm != nullptr) {
            likely.text = alarm->text;
            likely.hint = alarm->hint;
        }
        return likely;
    };
    if (const Alarm* port = findAlarm(status, link_alarm::port)) {
        return explained(LinkCause::Port, port);
    }
    if (const Alarm* master = findAlarm(status, link_alarm::otherMaster)) {
        return explained(LinkCause::OtherMaster, master);
    }
    const Alarm* loss = agent.lossAlarm();
    if (loss != nullptr && agent.isUnusable()) {
        return explained(LinkCause::DeviceUnusable, loss);
    }
    if (const Alarm* trouble = findAlarm(status, link_alarm::trouble)) {
        return explained(LinkCause::BusErrors, trouble);
    }
    const Tally& oldest = watched.window.front();
    const Tally& lastReply = watched.atLastReply.time > oldest.time ? watched.atLastReply : oldest;
    if (loss != nullptr && watched.gateway && now.time - watched.gateway->second < symptomWindow) {
        return explain(watched.gateway->first, agent.device().config, agent.link());
    }
    if (loss != nullptr) {
        const Symptoms symptoms = difference(now.sinceStart, lastReply.sinceStart);
        return explained(causeOfSilence(symptoms, agent.link()));
    }
    if (watched.replies.refusesAll() && findAlarm(agent.status(), link_alarm::connection) == nullptr) {
        return explainRefusals(agent.device().config);
    }
    // Only up to the last reply: a device that is just falling silent is not one that loses some replies.
    if (const LinkCause cause = causeOfMisses(difference(lastReply.sinceStart, oldest.sinceStart), agent.link());
        cause != LinkCause::None && watched.presence == Presence::Online) {
        return explained(cause);
    }
    if (const Alarm* connection = findAlarm(agent.status(), link_alarm::connection)) {
        return explained(LinkCause::DeviceUnusable, connection);
    }
    if (watched.replies.missesMany() && watched.presence == Presence::Online) {
        return explained(LinkCause::LostReplies);
    }
    for (const QLatin1StringView key : {link_alarm::margin, link_alarm::timing}) {
        if (const Alarm* timing = findAlarm(status, key)) {
            return explained(LinkCause::TimingMargin, timing);
        }
    }
    return {};
}

/// A device that is lost, or refuses its connection, has an alarm that says more.
void HealthMonitor::raiseAlarms(Watched& watched)
{
    DeviceAgent& agent = *watched.agent;
    const bool online = watched.presence == Presence::Online;
    const LikelyCause& likely = watched.health.likelyCause;
    if (online && watched.replies.refusesAll() && findAlarm(agent.status(), link_alarm::connection) == nullptr) {
        const LikelyCause refusals = explainRefusals(agent.device().config);
        agent.raiseAlarm(link_alarm::refusals, std::nullopt, Severity::Alarm, refusals.text, refusals.hint);
    } else {
        agent.clearAlarm(link_alarm::refusals);
    }
    if (online && watched.replies.missesMany() && likely.cause != LinkCause::OtherMaster) {
        agent.raiseAlarm(link_alarm::misses, std::nullopt, Severity::Warning, describeMisses(agent.device().config),
                         likely.text + u' ' + likely.hint);
    } else {
        agent.clearAlarm(link_alarm::misses);
    }
}

void HealthMonitor::measureLoad(const LinkStatus& status)
{
    const Duration period = m_clock.now() - m_busySince;
    if (period < shortestLoadPeriod) {
        return;
    }
    m_busySince = m_clock.now();
    const double load = inTenths(std::min(100 * toSeconds(std::exchange(m_busy, {})) / toSeconds(period), 100.0));
    if (!describeSpeed(m_layout.links[status.link]).isEmpty()) {
        m_load = load;
        m_peakLoad = std::max(m_peakLoad, load);
    }
}

void HealthMonitor::report(LinkStatus& status)
{
    measureLoad(status);
    m_lineWindow.push_back({m_clock.now(), {status.counters}});
    while (m_clock.now() - m_lineWindow.front().time > symptomWindow + 500ms) {
        m_lineWindow.pop_front();
    }
    LinkHealth health{.busLoad = m_load,
                      .peakBusLoad = m_peakLoad,
                      .lately = difference({status.counters}, m_lineWindow.front().sinceStart).counted};
    bool causeOfLoss = false;
    for (Watched& watched : m_watched) {
        const Tally now = tally(watched, status.counters);
        moveWindow(watched, now);
        const LikelyCause& likely = watched.health.likelyCause = judge(watched, now, status);
        raiseAlarms(watched);
        const bool lost = watched.agent->lossAlarm() != nullptr;
        if (lost && likely.cause != LinkCause::Port) {
            watched.agent->explainSilence(likely.text + u' ' + likely.hint);
        }
        if (health.likelyCause.cause == LinkCause::None || (lost && !causeOfLoss)) {
            health.likelyCause = likely;
            causeOfLoss = lost;
        }
        health.devices.push_back(watched.health);
        publish(watched, status);
    }
    status.health = std::make_shared<const LinkHealth>(std::move(health));
}

void HealthMonitor::publish(Watched& watched, const LinkStatus& status) const
{
    if (!watched.firstFigure) {
        return;
    }
    DeviceAgent& agent = *watched.agent;
    const DeviceHealth& health = watched.health;
    const auto indexOf = [&watched](LinkFigure figure) {
        return watched.firstFigure->index + static_cast<std::size_t>(figure);
    };
    using enum LinkFigure;
    const LinkCounters& line = status.counters;
    for (const auto& [figure, count] : {std::pair{Requests, health.requests},
                                        {Timeouts, health.timeouts},
                                        {LateReplies, line.lateReplies},
                                        {ChecksumErrors, line.checksumErrors},
                                        {CorruptBytes, line.corruptBytes},
                                        {ForeignFrames, line.foreignFrames},
                                        {Echoes, line.echoes},
                                        {Reconnects, line.reconnects}}) {
        agent.publishFigure(indexOf(figure), static_cast<double>(count));
    }
    // Until the device has answered or failed to, nothing is known, least of all that it is healthy.
    if (watched.presence != Presence::Connecting || health.likelyCause.cause != LinkCause::None) {
        agent.publishFigure(indexOf(State), static_cast<int>(health.likelyCause.cause));
    }

    const ReplyTimes before = std::exchange(watched.reported, health.replyTimes);
    if (const std::uint64_t replies = health.replyTimes.count - before.count; replies > 0) {
        watched.meanReplyTime = (health.replyTimes.total - before.total) / static_cast<Duration::rep>(replies);
    }
    if (watched.presence == Presence::Lost) {
        agent.publishBad(indexOf(ReplyTime), Quality::NoAnswer);
    } else if (watched.meanReplyTime) {
        agent.publishFigure(indexOf(ReplyTime), inTenths(1000 * toSeconds(*watched.meanReplyTime)));
    } else if (agent.link().listensOnly()) {
        agent.publishBad(indexOf(ReplyTime), Quality::NotReadable);
    }

    if (m_load) {
        agent.publishFigure(indexOf(BusLoad), *m_load);
    } else if (describeSpeed(agent.link()).isEmpty()) {
        agent.publishBad(indexOf(BusLoad), Quality::NotReadable);
    }

    for (const RuleObservation& rule : status.rules) {
        const auto signal = rule.device == health.device ? linkSignal(m_layout, rule) : std::nullopt;
        if (signal && rule.recent) {
            agent.publishFigure(signal->index, std::round(1000 * toSeconds(*rule.recent)) / 1000);
        } else if (signal) {
            agent.publishBad(signal->index, Quality::NotReadable);
        }
    }
}

} // namespace devices
