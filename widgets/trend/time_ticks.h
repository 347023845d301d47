#pragma once

#include "widgets/trend/series.h"

namespace widgets::trend {

struct Tick {
    Millis time = 0;
    QString label;
};

/// At most about that many ticks on round local times. A second line gives the date where it changes, and the time
/// zone if the clocks change within the span.
std::vector<Tick> clockTicks(TimeSpan span, int atMost);
/// Ticks for times that count from a trigger.
std::vector<Tick> relativeTicks(TimeSpan span, int atMost);

/// "2026-03-29 01:59:59.250", in local time.
QString timeText(Millis time);
/// "250 ms", "1.5 s", "2 min 5 s", "3 d 4 h".
QString durationText(Millis duration);

} // namespace widgets::trend
