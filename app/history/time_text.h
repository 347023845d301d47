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
    bool yearMayLead = false;     ///< "26/03/01" and "26.03.01" could also start with the year.

    /// `chosen` counts where the spelling leaves room for it.
    DateOrder orderUnder(DateOrder chosen) const;
    /// Milliseconds since 1970 on the clock that it was read from, if there is such a date from 1900 to 2199.
    std::optional<Millis> onItsClock(DateOrder fallback) const;
};

std::optional<TimeParts> splitTime(QStringView text);
/// "15:04", "15:04:05,123", "3:04:05 PM".
std::optional<Millis> parseTimeOfDay(QStringView text);

/// "Z", "UTC+1", "-05:00", "CEST".
std::optional<Millis> parseUtcOffset(QStringView text);

/// Turns what a wall clock showed into UTC.
class WallClock {
public:
    /// The two moments differ only in the hour that autumn repeats.
    struct Moments {
        Millis early = 0;
        Millis late = 0;
        bool skipped = false; ///< Spring leaves this time out. It is read as if the clock had not been set yet.
    };

    explicit WallClock(const QTimeZone& zone) : m_zone(zone) {}

    Moments momentsOf(Millis shown);
    Millis toUtc(Millis shown) { return momentsOf(shown).early; }

private:
    Millis offsetAt(Millis time) const;

    QTimeZone m_zone;
    std::optional<Millis> m_quarter;
    Moments m_offsets; ///< For that quarter of an hour.
};

} // namespace app::history
