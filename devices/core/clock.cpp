#include "devices/core/clock.h"

#include <algorithm>
#include <ctime>

namespace devices {

using std::chrono::floor;
using std::chrono::milliseconds;

UtcTime UtcFollower::follow(MonoTime now, WallTime wall)
{
    if (m_agreedAt) {
        const WallTime slowest = m_agreed + (now - *m_agreedAt) / 2;
        // Catching up with a larger step would misdate the samples for too long: a year's step, for two years.
        constexpr Duration largestCaughtUp = 10s;
        if (wall < slowest && slowest - wall <= largestCaughtUp) {
            return floor<milliseconds>(slowest);
        }
    }
    m_agreedAt = now;
    m_agreed = wall;
    return floor<milliseconds>(wall);
}

MonoTime SystemClock::now() const
{
#ifdef CLOCK_BOOTTIME
    // Linux's steady clock stands still while the computer sleeps, but the devices' time-outs do not.
    timespec time{};
    clock_gettime(CLOCK_BOOTTIME, &time);
    return MonoTime(std::chrono::seconds(time.tv_sec) + floor<Duration>(std::chrono::nanoseconds(time.tv_nsec)));
#else
    return floor<Duration>(std::chrono::steady_clock::now());
#endif
}

UtcTime SystemClock::utc() const
{
    const std::scoped_lock lock(m_mutex);
    return m_follower.follow(now(), floor<Duration>(std::chrono::system_clock::now()));
}

UtcTime ManualClock::utc() const
{
    constexpr std::chrono::sys_days start = std::chrono::January / 1 / 2026;
    return start + floor<milliseconds>(m_now.time_since_epoch());
}

void ManualClock::advanceTo(MonoTime time)
{
    m_now = std::max(m_now, time);
}

} // namespace devices
