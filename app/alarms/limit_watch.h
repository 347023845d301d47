#pragma once

#include "app/alarms/limit.h"

namespace app::alarms {

/// Decides when one limit alarm is active. A value holds until the next sample. While there is none, the alarm stays
/// as it is, and its delay starts anew.
class LimitWatch {
public:
    /// `wasActive` carries the alarm over a restart: the hysteresis applies, and the delay does not.
    explicit LimitWatch(Limit limit, bool wasActive = false) : m_limit(std::move(limit)), m_active(wasActive) {}

    const Limit& limit() const { return m_limit; }
    /// False until a value has confirmed it.
    bool active() const { return m_active && m_confirmed; }

    /// A sample of its signal, or of its `only_while` flag.
    void take(const devices::Sample& sample, devices::MonoTime time);
    void advance(devices::MonoTime time);

private:
    Limit m_limit;
    bool m_active;
    bool m_confirmed = false;
    std::optional<devices::Sample> m_value;
    std::optional<bool> m_gate;
    std::optional<devices::MonoTime> m_brokenSince;
};

} // namespace app::alarms
