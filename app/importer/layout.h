#pragma once

#include "app/importer/shape.h"

namespace app::importer {

/// How a logger's file is built, as its first rows show.
struct Layout {
    Dialect dialect;
    qsizetype offset = 0; ///< Characters before the first row of values.
    int firstLine = 0;
    bool hasHeader = false;
    std::size_t width = 0; ///< Beyond this, cells may hold only filler.
    TimeColumns time;
    Shape shape;
    std::optional<TimeParts> start;
    QTimeZone zone;
    std::vector<QStringList> repeatable; ///< Rows of the header, which may come again.
    bool segmented = false;              ///< LabVIEW's headers may stand between the values.
    Problems notes;                      ///< What was assumed or left out.
};

/// `text` is the start of the file, and `name` is for columns that have none. The problems name no file.
std::expected<Layout, Problem> findLayout(QStringView text, const QString& name, const Options& options);

/// "2026-03-01 14:30:00.250" on the clock that it was read from.
QString shownTime(Millis time);
/// "UTC+01:00", as --zone takes it.
QString shownOffset(Millis offset);

} // namespace app::importer
