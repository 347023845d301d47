#include "devices/simulation/can/simulated_bus.h"

#include <QCoreApplication>

#include <algorithm>

namespace devices::simulation {
namespace {

struct BusFaultText {
    Q_DECLARE_TR_FUNCTIONS(Simulation)
};

/// Faults that spoil a node's frame hit one in so many, so that the rest can be seen to get through.
constexpr unsigned framesPerSpoiled = 7;

} // namespace

SimulatedBus::SimulatedBus(links::CanSettings settings, const std::vector<Simulator*>& simulators)
    : m_settings(std::move(settings))
{
    for (Simulator* simulator : simulators) {
        m_nodes.push_back(&dynamic_cast<CanNode&>(*simulator));
    }
}

std::vector<Fault> SimulatedBus::faults() const
{
    return {
        {"late_replies", BusFaultText::tr("Some replies come after their time-out")},
        {"lost_replies", BusFaultText::tr("Some replies are lost")},
        {"error_passive", BusFaultText::tr("The adapter counts many errors")},
        {"bus_off", BusFaultText::tr("The adapter is bus-off and sends nothing")},
        {"cable_off", BusFaultText::tr("The bus cable is off, and the adapter keeps trying to send")},
        {"wrong_speed", BusFaultText::tr("The devices run at another bit rate")},
    };
}

links::BusState SimulatedBus::state() const
{
    if (hasFault(QStringLiteral("bus_off"))) {
        return links::BusState::Off;
    }
    return hasFault(QStringLiteral("error_passive")) || hasFault(QStringLiteral("wrong_speed")) ||
                   !m_unacknowledged.empty()
               ? links::BusState::Passive
               : links::BusState::Good;
}

bool SimulatedBus::write(const links::CanFrame& frame, MonoTime now)
{
    // A real adapter's queue is finite too.
    constexpr std::size_t mostWaiting = 4096;
    if (state() == links::BusState::Off || m_waiting.size() + m_unacknowledged.size() >= mostWaiting) {
        return false;
    }
    if (hasFault(QStringLiteral("cable_off")) || !m_unacknowledged.empty()) {
        m_unacknowledged.push_back(frame);
    } else {
        m_waiting.emplace(now, Waiting{frame});
    }
    return true;
}

void SimulatedBus::collect(CanNode& node)
{
    for (auto& [time, frame] : node.takeSent()) {
        const bool spoiled = ++m_nodeFrames % framesPerSpoiled == 0;
        if (spoiled && hasFault("lost_replies")) {
            continue;
        }
        MonoTime& last = m_lastSent[&node];
        last = std::max(last, spoiled && hasFault("late_replies") ? time + m_settings.timeout + 10ms : time);
        m_waiting.emplace(last, Waiting{std::move(frame), &node});
    }
}

MonoTime SimulatedBus::endOfNext() const
{
    if (m_waiting.empty()) {
        return MonoTime::max();
    }
    const auto& [ready, next] = *m_waiting.begin();
    return std::max(ready, m_freeAt) + links::canFrameTime(next.frame.data.size(), m_settings.bitrate);
}

std::vector<links::CanFrame> SimulatedBus::read(MonoTime now)
{
    for (CanNode* node : m_nodes) {
        node->advance(now);
        collect(*node);
    }
    const bool connected = !hasFault(QStringLiteral("cable_off"));
    if (connected) {
        for (const links::CanFrame& frame : std::exchange(m_unacknowledged, {})) {
            write(frame, now);
        }
    }
    std::vector<links::CanFrame> arrived;
    while (endOfNext() <= now) {
        m_freeAt = endOfNext();
        const Waiting carried = std::move(m_waiting.extract(m_waiting.begin()).mapped());
        m_busyTime += links::canFrameTime(carried.frame.data.size(), m_settings.bitrate);
        if (hasFault(QStringLiteral("wrong_speed"))) {
            continue;
        }
        for (CanNode* node : m_nodes) {
            if (node != carried.sender) {
                node->hear(carried.frame, now);
                collect(*node);
            }
        }
        if (carried.sender != nullptr && connected && state() != links::BusState::Off) {
            arrived.push_back(carried.frame);
        }
    }
    return arrived;
}

MonoTime SimulatedBus::nextEvent(MonoTime now) const
{
    MonoTime next = std::min<MonoTime>(endOfNext(), now + 250ms);
    for (const CanNode* node : m_nodes) {
        next = std::min(next, node->nextEvent());
    }
    return next;
}

} // namespace devices::simulation
