#pragma once

#include "devices/core/batch.h"

#include <deque>
#include <functional>
#include <map>

namespace devices {

/// The open requests of one device. It sees to it that each gets exactly one result and one log entry, and runs
/// serialised ones in turn.
class RequestDesk {
public:
    /// Requests from this number on come from the link itself, and nobody waits for their results.
    static constexpr RequestId firstInternal = RequestId(1) << 63U;

    RequestDesk(const Clock& clock, Batch& out) : m_clock(clock), m_out(out) {}

    void open(RequestId id, Action action, std::optional<Event> logEntry);
    void noteOldValue(RequestId id, const QString& value);
    /// What was asked, or nothing if the request is not open.
    std::optional<Action> close(RequestId id, Outcome outcome, const QString& reason, const QByteArray& data = {});

    void serialise(RequestId id, std::function<void()> start);
    /// Starts the next serialised request if none is under way. Called between transactions, never from a driver.
    void proceed();
    /// Refuses the serialised requests that have not started.
    void discardWaiting(const QString& reason);

    std::vector<RequestId> find(const std::function<bool(const Action&)>& matches) const;
    std::size_t size() const { return m_open.size(); }

private:
    struct Open {
        Action action;
        std::optional<Event> logEntry;
    };

    const Clock& m_clock;
    Batch& m_out;
    std::map<RequestId, Open> m_open;
    std::deque<std::pair<RequestId, std::function<void()>>> m_waiting;
    std::optional<RequestId> m_underWay;
};

} // namespace devices
