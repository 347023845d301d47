#pragma once

#include "app/history/database.h"
#include "app/history/records.h"

// The stretches of time in which a history was recorded, in the order in which that happened. They tell how old a
// sample is even if the clock has jumped since. All functions are for use within a writer's transaction.
namespace app::history {

/// Adds the table to a history that lacks it. What the history holds by then counts as one stretch.
void prepareStretches(Database& database);
/// Does nothing while a run is open.
void beginStretch(Database& database, Millis first);
void endStretch(Database& database, Millis last);
/// The time between the latest stretch and the next has not really passed.
void markClockStep(Database& database);
/// The time of the sample that was recorded last, which need not be the latest time in the history.
std::optional<Millis> lastRecordedTime(Database& database);

/// A time before which everything is certain to be older than `age`, if there is one. A jump of the clock adds nothing
/// to the age. A long pause between two runs may be a wrong clock too, so the longest does not count, nor one that
/// exceeds `age`, nor one after which the clock went back.
std::optional<Millis> timeOlderThan(Database& database, Millis age);

/// Where the clock has put whole stretches before the one that was recorded first: the time just after the last of
/// them.
std::optional<Millis> endOfYoungerData(Database& database);
void forgetOldestStretch(Database& database);
/// The samples of that span are being deleted.
void trimStretches(Database& database, Span erased);

} // namespace app::history
