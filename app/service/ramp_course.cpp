#include "app/service/ramp_course.h"

#include "app/service/wear.h"

#include <algorithm>
#include <cmath>

namespace app::service {
namespace {

constexpr devices::Duration shortestRampStep = std::chrono::milliseconds(200);
/// Each write is an event in the history.
constexpr int mostRampWrites = 1000;
constexpr devices::Duration longestRampLeap = std::chrono::seconds(1);

} // namespace

RampCourse::RampCourse(const devices::SignalInfo& info, const Ramp& ramp, double start, devices::MonoTime now)
    : m_info(info),
      m_ramp(ramp),
      m_start(info.range ? std::clamp(start, info.range->min, info.range->max) : start),
      m_followedAt(now)
{
}

void RampCourse::follow(devices::MonoTime now)
{
    m_elapsed += std::min(now - std::exchange(m_followedAt, now), longestRampLeap);
}

std::optional<double> RampCourse::takeDue()
{
    if (m_elapsed >= m_ramp.over) {
        m_done = true;
        return m_written = m_ramp.to;
    }
    if (m_ramp.from && !m_written) {
        return m_written = m_start;
    }
    const devices::Duration gap = m_info.wearsEeprom ? std::max(shortestStoreGap, m_ramp.over / storedRampSteps)
                                                     : std::max(shortestRampStep, m_ramp.over / mostRampWrites);
    if (m_elapsed - m_writtenAt < gap) {
        return std::nullopt;
    }
    // An RF generator takes tenths of a watt only in its low range. In the other, both ends can only be whole.
    const bool wholeWatts = m_info.unit == u"W" && m_start == std::round(m_start) && m_ramp.to == std::round(m_ramp.to);
    const double scale = m_info.type == devices::ValueType::Integer || wholeWatts ? 1 : std::pow(10.0, m_info.decimals);
    const double exact = std::lerp(m_start, m_ramp.to, devices::toSeconds(m_elapsed) / devices::toSeconds(m_ramp.over));
    double value =
        std::clamp(std::round(exact * scale) / scale, std::min(m_start, m_ramp.to), std::max(m_start, m_ramp.to));
    if (m_info.type == devices::ValueType::Float32) {
        value = static_cast<float>(value);
    }
    if (value == m_written.value_or(m_start)) {
        return std::nullopt;
    }
    m_writtenAt = m_elapsed;
    return m_written = value == 0 ? 0 : value; // Never a negative zero on the wire.
}

} // namespace app::service
