#pragma once

#include "app/importer/time_columns.h"

namespace app::importer {

constexpr std::size_t maxTitleRows = 200;
/// How many rows of a file are looked at to find its layout.
constexpr std::size_t rowsProbed = maxTitleRows + 100;

/// The first rows of a file, and where its table begins among them.
struct Table {
    Dialect dialect;
    std::vector<Row> rows;
    std::size_t first = 0; ///< The first row of values.
    TimeColumns time;
    std::size_t score = 0; ///< The higher, the more it looks like a table.

    std::span<const Row> above() const { return std::span(rows).first(first); }
    /// The rows that have a time.
    std::vector<const Row*> samples() const;
};

/// Tries each separator. The rows point into the text.
std::optional<Table> findTable(QStringView text, const Options& options);

} // namespace app::importer
