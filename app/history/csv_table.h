#pragma once

#include "app/history/csv_layout.h"

// Finding the table in a CSV file: its first row, its times and its header.
namespace app::history {

/// Where a table begins, for one separator.
struct TableStart {
    CsvLayout layout;
    std::vector<QStringList> above; ///< The two rows before it.
    std::size_t score = 0;          ///< The higher, the more it looks like a table.
};

std::optional<TableStart> findTable(QStringView text, QChar separator);
/// All columns but those of the time.
std::vector<CsvColumn> readHeader(const TableStart& start);
/// The time of a row, as written. A number counts only if it means a day from 1990 to 2100.
std::optional<TimeParts> partsOf(const CsvReader& row, const CsvLayout& layout);

} // namespace app::history
