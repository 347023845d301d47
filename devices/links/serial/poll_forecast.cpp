#include "devices/links/serial/poll_forecast.h"

#include <algorithm>

namespace devices::links {
namespace {

constexpr std::size_t mostForeseen = 64;

} // namespace

void PollForecast::heard(const Message& request, MonoTime now)
{
    MonoTime due = MonoTime::max();
    if (const auto known = std::ranges::find(m_requests, request, &Repeated::request); known != m_requests.end()) {
        due = now + (now - known->last);
        m_requests.erase(known);
    } else if (m_requests.size() == mostForeseen) {
        m_requests.pop_front();
    }
    m_requests.push_back({request, now, due});
}

MonoTime PollForecast::nextAfter(MonoTime from) const
{
    MonoTime next = MonoTime::max();
    for (const Repeated& each : m_requests) {
        if (each.due > from) {
            next = std::min(next, each.due);
        }
    }
    return next;
}

} // namespace devices::links
