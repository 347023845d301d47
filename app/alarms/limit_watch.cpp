#include "app/alarms/limit_watch.h"

namespace app::alarms {

void LimitWatch::take(const devices::Sample& sample, devices::MonoTime time)
{
    if (sample.signal == m_limit.signal) {
        m_value = sample.good() ? std::optional(sample) : std::nullopt;
    }
    if (sample.signal == m_limit.onlyWhile) {
        m_gate = sample.good() ? std::optional(sample.number != 0) : std::nullopt;
    }
    advance(time);
}

void LimitWatch::advance(devices::MonoTime time)
{
    const std::optional<bool> applies = m_limit.onlyWhile ? m_gate : true;
    if (!applies || (*applies && !m_value)) {
        m_brokenSince.reset();
        return;
    }
    m_confirmed = true;
    if (*applies && m_limit.brokenBy(*m_value, m_active)) {
        m_brokenSince = m_brokenSince.value_or(time);
        m_active = m_active || m_limit.delay.count() == 0 || time - *m_brokenSince >= m_limit.delay;
    } else {
        m_brokenSince.reset();
        m_active = false;
    }
}

} // namespace app::alarms
