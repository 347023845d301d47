#pragma once

#include "app/history/database.h"
#include "app/history/records.h"

// A writer that replaces an unreadable block leaves a note among the events, so that the gap keeps its explanation.
namespace app::history {

/// For the samples of one signal, from that time on.
void noteDamagedBlock(Database& database, SignalKey signal, Millis time);
/// For so many commits of the last run, whose times are lost with them.
void noteDamagedCommits(Database& database, int commits);

} // namespace app::history
