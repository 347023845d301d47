#pragma once

#include "app/history/reader.h"
#include "app/history/table_writer.h"
#include "devices/core/batch.h"

namespace app::history {

struct ExportRequest {
    /// The columns. With `events`, the signals whose events are wanted, or none for all events.
    std::vector<StoredSignal> columns;
    std::optional<Millis> from; ///< Also a time of the grid. Without it, the grid's times are multiples of `every`.
    std::optional<Millis> to;
    std::optional<Millis> every; ///< Without it, there is a row for each sample time.
    bool events = false;         ///< The table of events in place of the values.
    TableFormat format;
    std::optional<std::int64_t> maxRows;               ///< For a preview.
    std::function<bool(const devices::Event&)> wanted; ///< If set, other events are left out.
};

struct ExportResult {
    std::int64_t rows = 0;
    std::int64_t values = 0;
    int damagedBlocks = 0;      ///< Each is a gap in the table.
    bool damagedTables = false; ///< Any amount may be missing.
    bool overtaken = false;     ///< Retention deleted old samples before their turn came.

    bool complete() const { return damagedBlocks == 0 && !damagedTables && !overtaken; }
    /// Why it is not complete.
    QString shortfall() const;
};

/// Streams a table. Its memory depends on the number of columns, not of rows. It ends where the history ended at its
/// start, and does not hold on to the history while it waits for the output.
std::expected<ExportResult, QString> exportTable(Reader& reader, const ExportRequest& request, QIODevice& output,
                                                 const Progress& progress = {});

/// The same into a file, which appears or is replaced only once it is complete.
std::expected<ExportResult, QString> exportFile(Reader& reader, const ExportRequest& request, const QString& path,
                                                const Progress& progress = {});

/// Refuses a file that an export must not replace: a history, or one of its side files.
std::expected<void, QString> checkExportPath(const QString& path, const QString& historyPath);

/// Writes a capture with the seconds since its trigger in the first column. `contents` gives units and value names.
std::expected<void, QString> exportCapture(const Capture& capture, const Contents& contents, const TableFormat& format,
                                           const QString& path);

/// For files: "alarm_raised".
QString eventKindKey(devices::EventKind kind);

} // namespace app::history
