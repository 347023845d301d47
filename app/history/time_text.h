#pragma once

#include "app/history/records.h"

#include <QTimeZone>

#include <array>

// Times as people, loggers and spreadsheets write them.
namespace app::history {

enum class DateOrder { DayFirst, MonthFirst, YearFirst };

/// A date with an optional time of day, taken apart but not yet understood.
struct TimeParts {
    std::array<int, 3> date{};      ///< In the order written, unless the month was a name.
    std::optional<DateOrder> order; ///< If the spelling settles it: "2026-01-02", "2 Jan 2026", "02.01.2026".
    Millis timeOfDay = 0;
    bool hasTime = false;
    std::optional<Millis> offset; ///< From UTC.

    /// Milliseconds since 1970 on the clock that it was read from, if there is such a date from 1900 to 2199.
    std::optional<Millis> onItsClock(DateOrder fallback) const;
};

std::optional<TimeParts> splitTime(QStringView text);
/// "15:04", "15:04:05,123", "3:04:05 PM".
std::optional<Millis> parseTimeOfDay(QStringView text);

/// Turns what a wall clock showed into UTC.
class WallClock {
public:
    explicit WallClock(const QTimeZone& zone) : m_zone(zone) {}

    /// In the hour that autumn repeats, it is the first pass until the times step back.
    Millis toUtc(Millis shown);

private:
    Millis offsetAt(Millis time) const;

    QTimeZone m_zone;
    std::optional<Millis> m_quarter;
    Millis m_early = 0; ///< The offsets that fit that quarter of an hour, which differ only in the repeated hour.
    Millis m_late = 0;
    std::optional<Millis> m_previous;
};

} // namespace app::history
