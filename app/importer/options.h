#pragma once

#include "app/history/time_text.h"
#include "app/text/problem.h"

#include <expected>

namespace app::importer {

using history::DateOrder;
using history::Millis;
using history::TimeParts;
using text::Problem;
using text::Problems;

/// What a time that is a plain number counts from.
enum class Epoch { Unix, LabView, Spreadsheet };

/// What the user can tell about a file, where it does not tell it itself.
struct Options {
    std::optional<QChar> separator;
    std::optional<QChar> decimal;
    std::optional<DateOrder> dateOrder;
    std::optional<QTimeZone> zone;  ///< Of times without a UTC offset. Without it, the file's or else the computer's.
    std::optional<TimeParts> start; ///< Of elapsed time, or the day of the first time of day.
    std::optional<Epoch> epoch;
    QString prefix; ///< Signals are named PREFIX.COLUMN.
};

// These read what the user typed, or say what is wrong with it.
std::expected<QTimeZone, QString> parseZone(const QString& text);
std::expected<TimeParts, QString> parseStart(const QString& text);
std::expected<QString, QString> parsePrefix(const QString& text);

} // namespace app::importer
