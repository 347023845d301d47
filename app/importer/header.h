#pragma once

#include "app/importer/table_finder.h"

namespace app::importer {

struct Column {
    std::size_t index = 0;
    QString title; ///< The heading without its unit.
    QString unit;
};

/// The rows between the title and the values.
struct Header {
    std::size_t top = 0; ///< The rows before this one are the title.
    QStringList names;   ///< One for each column, also those of the time. Empty if the file has no header.
    QStringList units;
    QString timeHeading; ///< All that stands over the columns of the time.
    Problems notes;

    /// All but those of the time.
    std::vector<Column> columns(const TimeColumns& time) const;
};

std::expected<Header, Problem> readHeader(const Table& table);

/// Takes "Pressure [mbar]" and "Pressure (mbar)" apart, but not "Pressure (chamber)".
Column splitHeading(const QString& heading);

} // namespace app::importer
