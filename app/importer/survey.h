#pragma once

#include "app/importer/record_reader.h"
#include "devices/core/signal.h"

namespace app::importer {

/// A signal as a file has it.
struct FileSignal {
    QString name; ///< Unique in the file. Empty for a column that is left out.
    QString label;
    QString unit;
    devices::ValueType type = devices::ValueType::Real; ///< Flag, Real or Text.
    int decimals = 0;
};

/// All that must be known of a file before its first value can be read.
struct Survey {
    Layout layout;
    std::vector<FileSignal> channels; ///< In the order of RecordReader::channels().
    DateOrder dateOrder = DateOrder::DayFirst;
    bool newestFirst = false;
    QChar decimal = u'.';
    bool dense = false; ///< Nearly every cell is filled, so an empty one is a gap.
    Problems notes;
};

/// Reads the whole file once. What could be read in two ways is refused or noted. The problems may name no file.
std::expected<Survey, Problem> surveyFile(text::TextStream& file, const QString& name, const Options& options,
                                          const Progress& progress = {});

} // namespace app::importer
