#include "devices/core/silent_line.h"

#include "devices/core/guard.h"
#include "devices/core/health_monitor.h"
#include "devices/core/request_log.h"

#include <algorithm>

namespace devices {
namespace {

/// The other master need not poll every device.
constexpr Duration overheardWithin = 10s;
constexpr Duration answerWithin = 3s;
constexpr Duration longestConversation = 20s;
/// For the frames with which a driver tidies up after a switch-off.
constexpr Duration lastWords = 300ms;

bool needsNoFrame(const Device& device, const Action& action)
{
    const auto* read = std::get_if<ReadSignal>(&action);
    return std::holds_alternative<BoostSignals>(action) || std::holds_alternative<ReleaseControl>(action) ||
           (read != nullptr && device.description.signalTable.at(read->signal).ofLink);
}

bool switchesOffOnceReached(const Device& device, const DeviceStatus& status, const Action& action)
{
    if (!isSwitchOff(device.description, action)) {
        return false;
    }
    DeviceStatus reached = status;
    reached.presence = Presence::Online;
    return checkAction(device, reached, action).has_value();
}

} // namespace

std::expected<void, QString> checkAction(const Device& device, const DeviceStatus& status, const LinkStatus& link,
                                         const Action& action)
{
    const auto alarm = std::ranges::find(link.alarms, link_alarm::otherMaster, &Alarm::key);
    if (switchesOffOnceReached(device, status, action)) {
        return {};
    }
    if (alarm == link.alarms.end() || needsNoFrame(device, action) || !checkAction(device, action)) {
        return checkAction(device, status, action);
    }
    return std::unexpected(alarm->text);
}

SilentLine::SilentLine(const DeviceAgent::Context& context, const LinkStatus& status,
                       const std::vector<std::unique_ptr<DeviceAgent>>& agents)
    : m_context(context), m_status(status), m_agents(agents)
{
}

void SilentLine::begin(const QString& cause)
{
    if (!std::exchange(m_cause, cause).isEmpty()) {
        return;
    }
    for (const auto& agent : m_agents) {
        m_context.scheduler.setMuted(agent->index(), true);
        agent->lose(cause);
    }
    for (const Waiting& waiting : m_waiting) {
        speakTo(*waiting.agent);
    }
}

void SilentLine::speakTo(DeviceAgent& agent)
{
    const MonoTime now = m_context.clock.now();
    if (m_spokenTo.insert_or_assign(agent.index(), Conversation{now, now}).second) {
        m_context.scheduler.setMuted(agent.index(), false);
        agent.portOpened();
    }
}

void SilentLine::resume()
{
    for (const auto& agent : m_agents) {
        if (m_spokenTo.contains(agent->index())) {
            continue;
        }
        // What its driver has overheard or queued meanwhile is out of date.
        if (agent->status().presence == Presence::Online) {
            agent->lose(tr("The other master has stopped."));
        }
        m_context.scheduler.setMuted(agent->index(), false);
        agent->portOpened();
    }
    m_context.scheduler.rules().restart(m_context.clock.now());
    m_spokenTo.clear();
    m_cause.clear();
}

void SilentLine::portClosed(const QString& cause)
{
    for (const Waiting& waiting : std::exchange(m_waiting, {})) {
        turnDown(waiting.id, waiting.request, Outcome::Refused, tr("It was not sent. %1").arg(cause));
    }
    for (const auto& agent : m_agents) {
        m_context.scheduler.setMuted(agent->index(), false);
    }
    m_spokenTo.clear();
    m_cause.clear();
}

void SilentLine::submit(DeviceAgent& agent, RequestId id, const Request& request)
{
    if (const auto checked = checkAction(agent.device(), agent.status(), m_status, request.action); !checked) {
        const bool reads = std::holds_alternative<ReadSignal>(request.action);
        turnDown(id, request, reads ? Outcome::Unknown : Outcome::Refused, checked.error());
    } else if (needsNoFrame(agent.device(), request.action)) {
        agent.submit(id, request);
    } else {
        speakTo(agent);
        keepSwitchOff(agent, id, request);
    }
}

bool SilentLine::keepSwitchOff(DeviceAgent& agent, RequestId id, const Request& request)
{
    if (!switchesOffOnceReached(agent.device(), agent.status(), request.action)) {
        return false;
    }
    m_waiting.push_back({&agent, id, request, m_context.clock.now() + answerWithin});
    return true;
}

bool SilentLine::checkPresence(DeviceAgent& agent)
{
    const MonoTime now = m_context.clock.now();
    m_context.scheduler.rules().restart(now); // The deadlines are the other master's to keep.
    const auto spoken = m_spokenTo.find(agent.index());
    if (spoken == m_spokenTo.end()) {
        if (agent.status().presence != Presence::Online || now - m_heardAt[agent.index()] < overheardWithin) {
            return false;
        }
    } else {
        Conversation& conversation = spoken->second;
        if (!agent.idle() || std::ranges::count(m_waiting, &agent, &Waiting::agent) > 0) {
            conversation.busyAt = now;
        }
        if (now - conversation.busyAt < lastWords && now - conversation.began < longestConversation) {
            return agent.checkPresence();
        }
        m_spokenTo.erase(spoken);
        m_context.scheduler.setMuted(agent.index(), true);
    }
    agent.lose(m_cause);
    return true;
}

void SilentLine::proceed(bool portIsOpen)
{
    for (Waiting& waiting : std::exchange(m_waiting, {})) {
        if (!portIsOpen) {
            waiting.until = m_context.clock.now() + answerWithin;
        }
        if (waiting.agent->status().presence == Presence::Online) {
            waiting.agent->submit(waiting.id, waiting.request);
        } else if (m_context.clock.now() >= waiting.until) {
            turnDown(waiting.id, waiting.request, Outcome::Refused,
                     (active() ? tr("%1 does not answer beside the other master. Switch it off at the equipment.")
                               : tr("%1 does not answer. Switch it off at the equipment."))
                         .arg(waiting.agent->device().config.name));
        } else {
            m_waiting.push_back(waiting);
        }
    }
}

MonoTime SilentLine::nextTimer() const
{
    return broken() ? m_context.clock.now() + lastWords / 3 : MonoTime::max();
}

void SilentLine::turnDown(RequestId id, const Request& request, Outcome outcome, const QString& reason)
{
    const std::vector<std::optional<Sample>> unknown(
        m_context.layout.devices[request.device].description.signalTable.size());
    RequestDesk desk(m_context.clock, m_context.out);
    desk.open(id, request.action, eventFor(m_context.layout, request, unknown));
    desk.close(id, outcome, reason);
}

} // namespace devices
