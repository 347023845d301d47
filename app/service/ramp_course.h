#pragma once

#include "app/service/sequence.h"

namespace app::service {

/// The values that one ramp writes, and when. They lie on a straight line in time, so a device that confirms slowly
/// gets fewer and larger steps, and the ramp still ends on time.
class RampCourse {
public:
    /// `info` must outlive it. `start` is the ramp's own `from`, which is then written first, or the present value.
    RampCourse(const devices::SignalInfo& info, const Ramp& ramp, double start, devices::MonoTime now);

    /// To be called many times a second. While it is not, the ramp stands still, so that it does not jump afterwards.
    void follow(devices::MonoTime now);
    void skipToEnd() { m_elapsed = m_ramp.over; }
    /// The value to write now, if any.
    std::optional<double> takeDue();
    /// The last value that was taken.
    std::optional<double> written() const { return m_written; }
    bool done() const { return m_done; }

private:
    const devices::SignalInfo& m_info;
    Ramp m_ramp;
    double m_start;
    devices::MonoTime m_followedAt;
    devices::Duration m_elapsed{};
    devices::Duration m_writtenAt{};
    std::optional<double> m_written;
    bool m_done = false;
};

} // namespace app::service
