#include "app/history/recent.h"

#include "app/history/encoding.h"

#include <algorithm>

namespace app::history {

Tail loadTail(Database& database, SignalKey signal)
{
    Tail tail;
    Millis first = 0;
    {
        Rows rows = database.query("SELECT journal, first FROM tail WHERE signal = ?", signal);
        if (!rows.next()) {
            return tail;
        }
        tail.journal = rows.integer(0);
        first = std::clamp(rows.integer(1), 1 - endOfTime, endOfTime);
    }
    auto points = decodePoints(database.blob("SELECT data FROM tail WHERE signal = ?", signal));
    if (points) {
        tail.points = std::move(*points);
    } else if (first != endOfTime) { // An empty tail has nothing to lose.
        tail.damaged = true;
        tail.points = {{.time = first, .state = Point::notRecorded}};
    }
    return tail;
}

void storeTail(Database& database, SignalKey signal, std::int64_t journal, std::span<const Point> points)
{
    database.run("INSERT OR REPLACE INTO tail (signal, journal, first, data) VALUES (?, ?, ?, ?)", signal, journal,
                 points.empty() ? endOfTime : points.front().time, encodePoints(points));
}

void JournalCopy::update(Database& database)
{
    const std::int64_t firstRow = database.integer("SELECT min(id) FROM journal").value_or(m_lastRow + 1);
    if (firstRow > m_firstRow && !database.failed()) {
        m_firstRow = firstRow;
        m_damaged = firstRow > m_lastRow ? 0 : m_damaged;
        for (auto& [signal, entries] : m_entries) {
            entries.erase(entries.begin(), std::ranges::lower_bound(entries, firstRow, {}, &Entry::row));
        }
    }
    while (const auto row = database.integer("SELECT min(id) FROM journal WHERE id > ?", m_lastRow)) {
        const auto points = decodeJournal(database.blob("SELECT data FROM journal WHERE id = ?", *row));
        if (database.failed() || *row <= m_lastRow) {
            return;
        }
        m_lastRow = *row;
        if (!points) {
            ++m_damaged;
            continue;
        }
        for (const KeyedPoint& each : *points) {
            m_entries[each.signal].push_back({*row, each.point});
        }
    }
}

std::vector<Point> JournalCopy::after(SignalKey signal, std::int64_t row) const
{
    std::vector<Point> points;
    if (const auto found = m_entries.find(signal); found != m_entries.end()) {
        const std::vector<Entry>& entries = found->second;
        std::ranges::transform(std::ranges::upper_bound(entries, row, {}, &Entry::row), entries.end(),
                               std::back_inserter(points), &Entry::point);
    }
    return points;
}

} // namespace app::history
