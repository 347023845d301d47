#pragma once

#include "app/cli/command.h"

#include <expected>
#include <optional>

namespace app::cli {

Command exportCommand();

/// The options --separator and --decimal, which import has too.
struct CsvMarks {
    std::optional<QChar> separator;
    std::optional<QChar> decimal;
};
std::expected<CsvMarks, QString> readCsvMarks(const QCommandLineParser& options);

} // namespace app::cli
