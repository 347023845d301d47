#pragma once

#include "devices/core/clock.h"
#include "tests/app/history/fixture.h"

#include <atomic>

namespace tests {

/// A computer whose time of day someone sets. It starts at newYear, and any thread may read it.
class SteppedClock final : public devices::Clock {
public:
    devices::MonoTime now() const override { return devices::MonoTime(m_elapsed.load()); }
    devices::UtcTime utc() const override
    {
        const std::scoped_lock lock(m_mutex);
        return m_follower.follow(now(), app::history::toUtc(newYear) + m_elapsed.load() + m_error);
    }

    void advance(devices::Duration time)
    {
        const std::scoped_lock lock(m_mutex);
        m_elapsed = m_elapsed.load() + time;
    }
    void setError(devices::Duration error)
    {
        const std::scoped_lock lock(m_mutex);
        m_error = error;
    }

private:
    mutable std::mutex m_mutex;
    mutable devices::UtcFollower m_follower;
    std::atomic<devices::Duration> m_elapsed{};
    devices::Duration m_error{};
};

} // namespace tests
