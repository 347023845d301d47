#pragma once

#include "app/importer/csv_reader.h"
#include "app/importer/options.h"

#include <span>

namespace app::importer {

constexpr Millis millisPerDay = 86'400'000;

enum class TimeForm {
    Text,
    UnixSeconds,
    UnixMillis,
    UnixMicros,
    UnixNanos,
    LabViewSeconds,
    SpreadsheetDays,
    // These need a start.
    Elapsed,
    TimeOfDay,
    Counted ///< The column is empty, and the rows are a fixed step apart.
};

/// Where a row has its time, and how that is written.
struct TimeColumns {
    std::size_t index = 0;
    TimeForm form = TimeForm::Text;
    std::optional<std::size_t> clock;     ///< The time of day, if `index` has only the date.
    std::optional<std::size_t> halfOfDay; ///< AM or PM.
    std::optional<std::size_t> fraction;  ///< Parts of the second.
    std::optional<std::size_t> serial;    ///< WinCC's second time: millionths of a day since 1899.
    std::optional<std::size_t> zone;      ///< The offset from UTC. It stays a signal as well.
    double unit = 1000;                   ///< Milliseconds in a unit of elapsed time, or between counted rows.
    double fractionUnit = 1;
    bool digitsOnly = false; ///< "20260314101500"
    bool headed = false;     ///< A heading says that it is a time.

    bool needsStart() const { return form >= TimeForm::Elapsed; }
    bool holds(std::size_t column) const;
    /// The same in the columns that lie so far to the right.
    TimeColumns shifted(std::size_t columns) const;
    /// As written. Where a start is needed, all of it is in `timeOfDay`.
    std::optional<TimeParts> read(const Row& row) const;
};

/// How the row at `at` would have its time if a table began there.
std::optional<TimeColumns> findTimeColumns(std::span<const Row> rows, std::size_t at, const Options& options);

/// "Time", "Datum", "Elapsed (s)".
bool isTimeHeading(QStringView heading);
/// Milliseconds in the unit that a heading names: "Time (ms)", "t/s", "min".
std::optional<double> timeUnitIn(QStringView heading);

} // namespace app::importer
