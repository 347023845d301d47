#pragma once

#include "app/importer/csv_reader.h"
#include "app/importer/options.h"

#include <span>

namespace app::importer {

/// What the rows above the header say about the table.
class Title {
public:
    struct Start {
        TimeParts time;
        int line = 0;
    };

    explicit Title(std::span<const Row> rows) : m_rows(rows) {}

    /// Nothing if no row has a date. It refuses to choose between starts that differ.
    std::expected<std::optional<Start>, Problem> start(std::optional<DateOrder> order) const;
    std::optional<QTimeZone> zone() const;
    /// The row that speaks of the time zone, whether or not zone() understands it.
    QString zoneRow() const;
    /// From a list of channels with their names, as gas analysers write it.
    QStringList channelNames() const;
    /// From a row such as "Units, Torr".
    QString commonUnit() const;
    /// The last row that starts with that word.
    const Row* setting(QStringView key) const;
    /// LabVIEW's measurement file, which may repeat a part of its header between the values.
    bool isLabView() const { return setting(u"***End_of_Header***") != nullptr; }

private:
    std::span<const Row> m_rows;
};

/// From "Date Time, GMT-05:00", "time_utc" or "Zeit (Europe/Berlin)".
std::optional<QTimeZone> zoneIn(QStringView heading);

} // namespace app::importer
