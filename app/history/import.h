#pragma once

#include "app/history/csv_layout.h"

namespace app::history {

constexpr qint64 maxImportBytes = qint64{1} << 30;

struct ImportResult {
    std::size_t columns = 0;
    std::int64_t values = 0;
    std::int64_t known = 0; ///< Left out, since the history has a sample of that signal at that time.
    std::optional<Span> span;
    text::Problems warnings;
};

struct ImportFailure {
    QString text;
    bool badInput = true; ///< Otherwise the disk has failed.
};

/// Adds a CSV file to a history, which is created if need be: all of it, or nothing. No sample is ever replaced.
std::expected<ImportResult, ImportFailure> importCsv(const QString& historyPath, const QString& csvPath,
                                                     const CsvHints& hints);

} // namespace app::history
