#include "devices/truplasma/profibus/parameter_channel.h"

#include <cmath>

namespace devices::truplasma::profibus {
namespace {

constexpr Duration taskPatience = 3s;
constexpr Parameter orderParameter = nominalParameters[Voltage];

} // namespace

void ParameterChannel::addPoll(Parameter parameter, Duration period)
{
    m_polls.try_emplace(parameter, period);
}

void ParameterChannel::read(Parameter parameter, Handler handler)
{
    if (handler || std::ranges::count(m_queue, parameter, &Pending::parameter) == 0) {
        m_queue.push_back({parameter, 0, std::move(handler)});
    }
}

void ParameterChannel::write(Parameter parameter, double value, Handler handler)
{
    // The byte order can be changed at the front panel, so it is found anew before every float that we send.
    m_queue.push_back({orderParameter});
    m_queue.push_back({parameter.writer(), value, std::move(handler)});
}

ParameterChannel::Pending ParameterChannel::pick()
{
    const auto poll = std::ranges::min_element(m_polls, {}, [](const auto& each) { return each.second.due; });
    const Parameter wanted = m_queue.empty() ? poll->first : m_queue.front().parameter;
    const bool needsOrder = !m_order && m_shown != orderParameter;
    // The reply to a task like the one still shown could not be told from the old one, so another goes between.
    if (needsOrder || !m_shown || m_shown == wanted) {
        return {m_shown == orderParameter ? nominalParameters[Power] : orderParameter};
    }
    if (m_queue.empty()) {
        return {wanted};
    }
    Pending next = std::move(m_queue.front());
    m_queue.pop_front();
    return next;
}

Task ParameterChannel::task()
{
    while (!m_running) {
        m_running = pick();
        m_running->since = m_host.now();
        if (m_running->parameter.writes() && !m_order) {
            end(std::unexpected(Quality::Invalid));
        }
    }
    Task next{m_running->parameter};
    if (next.parameter.writes()) {
        next.value = floatBytes(m_running->value, *m_order);
    }
    return next;
}

void ParameterChannel::received(const Task& reply)
{
    // The first image after connecting may still show a task of whoever was there before.
    const bool first = !std::exchange(m_shown, reply.parameter);
    if (!m_running) {
        return;
    }
    if (reply.parameter == m_running->parameter && !first) {
        end(valueOf(reply));
    } else if (m_host.now() - m_running->since > taskPatience) {
        end(std::unexpected(Quality::NoAnswer));
    }
}

ParameterChannel::Value ParameterChannel::valueOf(const Task& reply)
{
    if (reply.failed) {
        return std::unexpected(Quality::Refused);
    }
    if (reply.parameter == orderParameter) {
        m_order = orderOf(reply.value);
    }
    if (!m_order || !std::isfinite(floatFrom(reply.value, *m_order))) {
        return std::unexpected(Quality::Invalid);
    }
    return floatFrom(reply.value, *m_order);
}

void ParameterChannel::end(const Value& value)
{
    const Pending ended = *std::exchange(m_running, std::nullopt);
    if (const auto poll = m_polls.find(ended.parameter); poll != m_polls.end()) {
        poll->second.due = m_host.now() + poll->second.period;
    }
    if (!ended.parameter.writes()) {
        m_observer(ended.parameter, value);
    }
    if (ended.handler) {
        ended.handler(value);
    }
}

void ParameterChannel::forget()
{
    m_queue.clear();
    m_running.reset();
    m_shown.reset();
    m_order.reset();
    for (auto& [parameter, poll] : m_polls) {
        poll.due = {};
    }
}

} // namespace devices::truplasma::profibus
