#include "app/history/backlog.h"

namespace app::history {
namespace {

constexpr std::size_t maxWaitingEvents = 20'000;
constexpr std::size_t maxWaitingCaptures = 100;

} // namespace

Load& Backlog::openLoad()
{
    return m_loads.empty() || m_loads.back().step ? m_loads.emplace_back() : m_loads.back();
}

void Backlog::add(const KeyedPoint& point, const QString* text)
{
    Load& load = openLoad();
    if (++m_points > m_maxPoints) {
        load.lostPoints.add(point.point.time);
        return;
    }
    if (text != nullptr) {
        load.texts.emplace_back(load.points.size(), *text);
    }
    load.points.push_back(point);
}

void Backlog::add(devices::Event event)
{
    if (++m_events > maxWaitingEvents) {
        openLoad().lostEvents.add(toMillis(event.time));
    } else {
        addWithoutLimit(std::move(event));
    }
}

void Backlog::add(Capture capture)
{
    if (++m_captures > maxWaitingCaptures) {
        openLoad().lostCaptures.add(capture.time);
    } else {
        openLoad().captures.push_back(std::move(capture));
    }
}

void Backlog::add(const ClockStep& step)
{
    openLoad().step = step;
}

void Backlog::addWithoutLimit(devices::Event event)
{
    openLoad().events.push_back(std::move(event));
}

std::deque<Load> Backlog::take()
{
    m_points = m_events = m_captures = 0;
    return std::exchange(m_loads, {});
}

} // namespace app::history
