#include "devices/core/request_desk.h"

namespace devices {

void RequestDesk::open(RequestId id, Action action, std::optional<Event> logEntry)
{
    m_open.emplace(id, Open{std::move(action), std::move(logEntry)});
}

void RequestDesk::noteOldValue(RequestId id, const QString& value)
{
    if (const auto request = m_open.find(id); request != m_open.end() && request->second.logEntry) {
        request->second.logEntry->oldValue = value;
    }
}

std::optional<Action> RequestDesk::close(RequestId id, Outcome outcome, const QString& reason, const QByteArray& data)
{
    auto node = m_open.extract(id);
    if (!node) {
        return std::nullopt;
    }
    if (std::optional<Event>& event = node.mapped().logEntry) {
        event->time = m_clock.utc();
        event->outcome = outcome;
        event->text = reason;
        m_out.events.push_back(std::move(*event));
    }
    if (id < firstInternal) {
        m_out.results.push_back({id, outcome, reason, data});
    }
    if (m_underWay == id) {
        m_underWay.reset();
    }
    return std::move(node.mapped().action);
}

void RequestDesk::serialise(RequestId id, std::function<void()> start)
{
    m_waiting.emplace_back(id, std::move(start));
}

void RequestDesk::proceed()
{
    while (!m_underWay && !m_waiting.empty()) {
        const auto [id, start] = std::move(m_waiting.front());
        m_waiting.pop_front();
        if (m_open.contains(id)) {
            m_underWay = id;
            start();
        }
    }
}

void RequestDesk::discardWaiting(const QString& reason)
{
    for (const auto& [id, start] : std::exchange(m_waiting, {})) {
        close(id, Outcome::Refused, reason);
    }
}

std::vector<RequestId> RequestDesk::find(const std::function<bool(const Action&)>& matches) const
{
    std::vector<RequestId> found;
    for (const auto& [id, request] : m_open) {
        if (matches(request.action)) {
            found.push_back(id);
        }
    }
    return found;
}

} // namespace devices
