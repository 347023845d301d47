#pragma once

#include "app/importer/time_columns.h"

// The ways in which one cell holds a time, or a part of one.
namespace app::importer {

/// A number counts only if it means a day from 1990 to 2100.
std::optional<TimeParts> readCount(QStringView text, TimeForm form);
/// A number, hours, minutes and seconds, or two fields of which the second is in `unit`. A single mark is a decimal
/// mark: "1,500" follows "1,000" by half a second.
std::optional<Millis> readElapsed(QStringView text, double unit);
std::optional<TimeParts> readTime(QStringView text, TimeForm form, double unit = 1000);
/// "20260314", "20260314_101500".
std::optional<TimeParts> readDigits(QStringView text);
/// A spreadsheet may have turned a time of day into a fraction of one.
std::optional<Millis> readClock(QStringView text);
std::optional<Millis> readHalfOfDay(QStringView text);
/// The day number settles the order of day and month, and has the milliseconds.
void refineBySerial(TimeParts& parts, QStringView text);

} // namespace app::importer
