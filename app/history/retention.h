#pragma once

#include "app/history/database.h"
#include "app/history/records.h"

namespace app::history {

/// Deletes the oldest data of a history that exceeds its limits, a little at a time so that recording is not held up.
class Pruner {
public:
    explicit Pruner(const Retention& retention) : m_retention(retention) {}

    /// Works for about that long, within a transaction. True once the history is within its limits.
    bool prune(Database& database, devices::Duration budget);

private:
    std::optional<Span> nextCut(Database& database) const;

    Retention m_retention;
    Span m_cut;
    std::vector<SignalKey> m_remaining;
};

/// Gives some of the file's free pages back to the disk, within a transaction. True if none is left.
bool releaseFreePages(Database& database, int atMost);

} // namespace app::history
