#pragma once

#include "app/history/database.h"
#include "app/history/records.h"

// Finding damage, and recording it. A writer that replaces an unreadable block leaves a note among the events, so that
// the gap keeps its explanation.
namespace app::history {

/// For the samples of one signal, from that time on.
void noteDamagedBlock(Database& database, SignalKey signal, Millis time);
/// For so many commits of the last run, whose times are lost with them.
void noteDamagedCommits(Database& database, int commits);

// Blocks have checksums, but the rows that lead to them have none, and SQLite passes over some that are destroyed.
/// Whether every sample can be found. It reads about a hundredth of the file.
bool samplesCanBeFound(Database& database);
bool eventsCanBeFound(Database& database);

} // namespace app::history
