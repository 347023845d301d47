#pragma once

#include <chrono>
#include <mutex>
#include <optional>

namespace devices {

using namespace std::chrono_literals;

using Duration = std::chrono::microseconds;
using MonoTime = std::chrono::time_point<std::chrono::steady_clock, Duration>;
using UtcTime = std::chrono::sys_time<std::chrono::milliseconds>;

constexpr double toSeconds(Duration duration)
{
    return std::chrono::duration<double>(duration).count();
}

/// The two times we need: a monotonic one for every rule, and UTC for samples and events.
class Clock {
public:
    virtual ~Clock() = default;
    virtual MonoTime now() const = 0;
    virtual UtcTime utc() const = 0;
};

/// Follows the computer's clock. A step forward, or back by more than 10 s, is taken at once. After a smaller step
/// back, time runs at half speed until the clock has caught up, so samples keep their order and stay apart.
class UtcFollower {
public:
    using WallTime = std::chrono::sys_time<Duration>;
    UtcTime follow(MonoTime now, WallTime wall);

private:
    std::optional<MonoTime> m_agreedAt;
    WallTime m_agreed;
};

/// The computer's clocks. Safe to use from any thread.
class SystemClock final : public Clock {
public:
    MonoTime now() const override;
    UtcTime utc() const override;

private:
    mutable std::mutex m_mutex;
    mutable UtcFollower m_follower;
};

/// A clock that moves only when told to.
class ManualClock final : public Clock {
public:
    MonoTime now() const override { return m_now; }
    UtcTime utc() const override;
    void advance(Duration step) { m_now += step; }
    void advanceTo(MonoTime time);

private:
    MonoTime m_now{1h};
};

} // namespace devices
