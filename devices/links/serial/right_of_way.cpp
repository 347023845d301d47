#include "devices/links/serial/right_of_way.h"

#include <algorithm>
#include <utility>

namespace devices::links {
namespace {

/// Longer than any of our devices lets its master pause.
constexpr Duration shortestQuiet = 5s;
/// A master that polls seldom is back soon after we resume. Each time that happens, we wait twice as long.
constexpr Duration longestQuiet = 80s;
constexpr Duration arriveTogether = 10ms;
/// A request for a value is at least this long. Interference comes in single bytes.
constexpr qsizetype bytesOfTraffic = 8;
constexpr int burstsOfTraffic = 3;

} // namespace

int RightOfWay::Streak::add(MonoTime now, Duration window)
{
    if (count > 0 && now - last < arriveTogether) {
        return count;
    }
    count = now - std::exchange(last, now) > window ? 1 : std::min(count + 1, 100);
    return count;
}

Duration RightOfWay::window() const
{
    return std::max(shortestQuiet, m_listeningTime);
}

void RightOfWay::opened(MonoTime now)
{
    m_state = State::Listening;
    m_quietAt = now + m_listeningTime;
    m_requests = m_strays = m_bursts = {};
}

void RightOfWay::advance(MonoTime now)
{
    if (now < quietAt()) {
        return;
    }
    if (std::exchange(m_state, State::Ours) != State::Listening) {
        m_resumedAt = now;
    }
    m_requests = m_strays = m_bursts = {};
}

void RightOfWay::heardFrame(bool provesMaster, MonoTime now)
{
    m_lastFrameAt = now;
    if (provesMaster || m_state == State::OtherMaster) {
        yield(State::OtherMaster, now);
    } else {
        m_quietAt = std::max(m_quietAt, now + m_listeningTime);
    }
}

/// Once we send, bytes without sense may be the devices' replies.
void RightOfWay::heardNoise(qsizetype bytes, MonoTime now)
{
    m_burstBytes = bytes + (now - std::exchange(m_lastNoiseAt, now) > m_burstGap ? 0 : m_burstBytes);
    if (m_state == State::Ours || m_burstBytes < bytesOfTraffic) {
        return;
    }
    m_burstBytes = 0;
    if (m_bursts.add(now, window()) >= burstsOfTraffic) {
        const bool masterHeard = m_state == State::OtherMaster && now - m_lastFrameAt < m_pause;
        yield(masterHeard ? State::OtherMaster : State::Garbled, now);
    } else {
        m_quietAt = std::max(m_quietAt, now + m_listeningTime);
    }
}

void RightOfWay::yield(State state, MonoTime now)
{
    if (const State before = std::exchange(m_state, state); before == State::Listening || before == State::Ours) {
        const bool backSoon = m_resumedAt && now - *m_resumedAt < longestQuiet;
        m_pause = std::max(window(), backSoon ? std::min(2 * m_pause, longestQuiet) : 0s);
    }
    m_quietAt = now + m_pause;
}

} // namespace devices::links
