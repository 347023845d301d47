#pragma once

#include "devices/core/clock.h"

#include <algorithm>
#include <optional>

namespace devices::truplasma {

/// Tells whether a unit has left its requests unanswered for long enough to have restarted. No reply shows that.
class Silence {
public:
    static constexpr Duration shortestRestart = std::chrono::seconds(2);

    void note(bool answered, MonoTime now)
    {
        if (answered) {
            m_heardAt = now;
            m_since.reset();
        } else if (!m_since) {
            m_since = std::max(m_heardAt, now - longestUnasked);
        }
    }

    std::optional<MonoTime> since() const { return m_since; }
    bool hidesRestart(MonoTime now) const { return m_since && now - *m_since >= shortestRestart; }

private:
    /// A keepalive's period and its time-out. If neighbours have kept the line for longer, one missed reply is no sign.
    static constexpr Duration longestUnasked = std::chrono::milliseconds(1250);

    MonoTime m_heardAt;
    std::optional<MonoTime> m_since;
};

} // namespace devices::truplasma
