#pragma once

#include "app/history/database.h"
#include "app/history/records.h"

#include <span>
#include <unordered_map>

// A point is first durable in the journal, which has a row per commit. From there it moves to its signal's tail, and
// is sealed into the archive once the tail would fill a block.
namespace app::history {

struct Tail {
    std::int64_t journal = 0; ///< The signal's points in the journal up to this row have been moved.
    std::vector<Point> points;
    bool damaged = false;
};

Tail loadTail(Database& database, SignalKey signal);
void storeTail(Database& database, SignalKey signal, std::int64_t journal, std::span<const Point> points);

/// A copy of the journal in memory, sorted by signal.
class JournalCopy {
public:
    /// Reads the rows that are new, and forgets those that are gone.
    void update(Database& database);
    /// A signal's points in the rows after that one, as they arrived.
    std::vector<Point> after(SignalKey signal, std::int64_t row) const;
    int damagedRows() const { return m_damaged; }

private:
    struct Entry {
        std::int64_t row = 0;
        Point point;
    };

    std::unordered_map<SignalKey, std::vector<Entry>> m_entries;
    std::int64_t m_firstRow = 0;
    std::int64_t m_lastRow = 0;
    int m_damaged = 0;
};

} // namespace app::history
