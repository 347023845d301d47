#pragma once

#include "app/history/records.h"
#include "devices/core/clock.h"

namespace app::history {

struct ClockStep {
    Millis from = 0; ///< What the clock would show without it.
    Millis by = 0;   ///< Zero for a small step back, which the time of samples catches up with gradually.

    /// Whether the samples on its two sides do not join up.
    bool breaksCurves() const { return by >= 10'000 || by <= -10'000; }
    QString describe() const;
};

/// Notices steps of the time of day, by comparing it with the monotonic clock.
class ClockWatch {
public:
    explicit ClockWatch(const devices::Clock& clock);

    /// The step since the last look, if there was one.
    std::optional<ClockStep> look();
    /// Brings a time that was read just before the latest step to the clock as it is now. Others stay as they are.
    Millis aligned(Millis time) const;

private:
    struct Reading {
        Millis monotonic = 0;
        Millis offset = 0;

        Millis utc() const { return monotonic + offset; }
    };

    Reading read() const;

    const devices::Clock& m_clock;
    Reading m_last;
    Reading m_settled; ///< For steps back that come gradually.
    bool m_catchingUp = false;
    std::optional<ClockStep> m_break;
};

} // namespace app::history
