#pragma once

#include "app/history/csv_reader.h"
#include "app/history/time_text.h"
#include "app/text/problem.h"

#include <expected>

namespace app::history {

/// What the user can tell about a CSV file, where it does not tell it itself.
struct CsvHints {
    std::optional<QChar> separator;
    std::optional<QChar> decimal;
    std::optional<DateOrder> dateOrder;
    std::optional<QTimeZone> zone; ///< Of times without a UTC offset. Without it, the computer's.
};

enum class TimeForm { Text, UnixSeconds, UnixMillis, SpreadsheetDays };

struct CsvColumn {
    std::size_t index = 0;
    QString title; ///< The header without its unit.
    QString unit;
    devices::ValueType type = devices::ValueType::Real; ///< Flag, Real or Text.
    int decimals = 0;

    /// Without the unit, which some loggers repeat after each number.
    CsvCell cellOf(const CsvReader& row) const;
};

/// How a logger's file is to be read.
struct CsvLayout {
    CsvReader rows{{}, u','}; ///< Stands before the first row of values.
    std::size_t timeColumn = 0;
    TimeForm timeForm = TimeForm::Text;
    std::optional<std::size_t> clockColumn; ///< Has the time of day, if the time column has only the date.
    DateOrder dateOrder = DateOrder::DayFirst;
    QChar decimal = u'.';
    bool dense = false; ///< Nearly every cell is filled, so an empty one is a gap.
    std::vector<CsvColumn> columns;
    text::Problems warnings;

    /// Otherwise it is a comment, a repeated header or a footer.
    bool hasTime(const CsvReader& row) const;
    /// Nothing if there is no such date.
    std::optional<Millis> timeOf(const CsvReader& row, WallClock& clock) const;
};

/// Reads the whole text once. It guesses nothing that could be read in two ways. The problems name no file.
std::expected<CsvLayout, text::Problem> findCsvLayout(QStringView text, const CsvHints& hints);

} // namespace app::history
