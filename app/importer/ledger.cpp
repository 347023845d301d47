#include "app/importer/ledger.h"

#include "app/history/columns.h"

#include <QDateTime>

#include <queue>

namespace app::importer {
namespace {

using history::Database;
using history::endOfTime;
using history::Millis;
using history::Point;
using history::Rows;
using history::SignalKey;
using history::Span;

// Versions that do not know these tables ignore them, so they need no new format.
constexpr std::array ledgerTables{
    "CREATE TABLE IF NOT EXISTS import (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, file TEXT NOT NULL, "
    "time INTEGER NOT NULL, count INTEGER NOT NULL)",
    "CREATE TABLE IF NOT EXISTS import_signal (import INTEGER NOT NULL, signal INTEGER NOT NULL, created INTEGER NOT "
    "NULL, PRIMARY KEY (signal, import))",
    "CREATE TABLE IF NOT EXISTS import_times (id INTEGER PRIMARY KEY, import INTEGER NOT NULL, data BLOB NOT NULL)",
    "CREATE TABLE IF NOT EXISTS import_part (import INTEGER NOT NULL, signal INTEGER NOT NULL, first INTEGER NOT NULL, "
    "times INTEGER NOT NULL)",
    "CREATE INDEX IF NOT EXISTS import_part_by_time ON import_part (import, signal, first)",
};

/// An import adds no sample where there is one, but a sample and the mark of a gap may share their time.
std::int64_t stampOf(const Point& point)
{
    return point.time * 2 + (point.state == Point::notRecorded ? 1 : 0);
}

bool hasLedger(Database& database)
{
    return database.integer("SELECT 1 FROM sqlite_schema WHERE name = 'import_part'").has_value();
}

void forget(Database& database, std::int64_t id)
{
    database.run("DELETE FROM import WHERE id = ?", id);
    database.run("DELETE FROM import_signal WHERE import = ?", id);
    database.run("DELETE FROM import_times WHERE import = ?", id);
    database.run("DELETE FROM import_part WHERE import = ?", id);
}

/// The points that one import added to one signal, to be asked for in order of time.
class AddedPoints {
public:
    AddedPoints(Database& database, std::int64_t id, SignalKey signal) : m_database(database)
    {
        for (Rows rows = database.query(
                 "SELECT first, times FROM import_part WHERE import = ? AND signal = ? ORDER BY first DESC", id,
                 signal);
             rows.next();) {
            m_parts.emplace_back(rows.integer(0), rows.integer(1));
        }
    }

    /// Whether it is one of them. Each counts once.
    bool claim(const Point& point)
    {
        for (; !m_parts.empty() && m_parts.back().first <= point.time; m_parts.pop_back()) {
            history::ColumnReader reader(
                m_database.blob("SELECT data FROM import_times WHERE id = ?", m_parts.back().second));
            for (const std::int64_t stamp : reader.takeIntegers(reader.takeCount())) {
                m_coming.push(stamp);
            }
            m_damaged = m_damaged || !reader.complete();
        }
        if (std::exchange(m_time, point.time) != point.time) {
            m_now = {};
        }
        for (; !m_coming.empty() && m_coming.top() >> 1 <= point.time; m_coming.pop()) {
            m_now[static_cast<std::size_t>(m_coming.top() & 1)] += m_coming.top() >> 1 == point.time ? 1 : 0;
        }
        return m_now[static_cast<std::size_t>(stampOf(point) & 1)]-- > 0;
    }

    bool damaged() const { return m_damaged; }

private:
    Database& m_database;
    std::vector<std::pair<Millis, std::int64_t>> m_parts;
    std::priority_queue<std::int64_t, std::vector<std::int64_t>, std::greater<>> m_coming;
    Millis m_time = -endOfTime;
    std::array<std::int64_t, 2> m_now{}; ///< Samples and marks at that time.
    bool m_damaged = false;
};

void widen(Span& extent, const Point& point)
{
    if (point.state != Point::notRecorded) {
        extent = {std::min(extent.from, point.time), std::max(extent.to, point.time)};
    }
}

/// Writes the signal anew without the added points, which also renews its summaries. False if none remain.
bool rewriteWithout(AddedPoints& added, SignalKey signal, history::Writer& writer, history::Reader& before,
                    Span& extent)
{
    writer.database().run("DELETE FROM block WHERE signal = ?", signal);
    writer.database().run("DELETE FROM tail WHERE signal = ?", signal);
    std::vector<Point> kept;
    bool any = false;
    for (history::Cursor cursor(before, signal, -endOfTime); cursor.current() != nullptr; cursor.advance()) {
        if (!added.claim(*cursor.current())) {
            widen(extent, kept.emplace_back(*cursor.current()));
            any = true;
        }
        if (kept.size() == 8 * history::Archive::blockSize) {
            writer.insert(signal, std::exchange(kept, {}));
        }
    }
    writer.insert(signal, kept);
    return any;
}

/// For a signal that stays as it is.
void widenByEnds(Span& extent, history::Reader& reader, SignalKey signal)
{
    if (const history::Cursor start(reader, signal, -endOfTime); start.current() != nullptr) {
        widen(extent, {.time = start.current()->time});
        // The mark that ends a run follows the run's last sample by a millisecond.
        const Point last = history::Cursor(reader, signal, endOfTime).previous().value_or(*start.current());
        widen(extent, {.time = last.time - (last.state == Point::notRecorded ? 1 : 0)});
    }
}

} // namespace

Ledger::Ledger(Database& database, const QString& name, const QString& file) : m_database(database)
{
    for (const char* statement : ledgerTables) {
        database.run(statement);
    }
    m_id = database
               .integer("INSERT INTO import (name, file, time, count) VALUES (coalesce(?, ''), ?, ?, 0) RETURNING id",
                        name, file, QDateTime::currentMSecsSinceEpoch())
               .value_or(0);
}

void Ledger::addSignal(SignalKey signal, bool created)
{
    m_added = m_added || created;
    const bool onlyImported =
        created || m_database.integer("SELECT 1 FROM import_signal WHERE signal = ? AND created", signal);
    m_database.run("INSERT OR IGNORE INTO import_signal VALUES (?, ?, ?)", m_id, signal, onlyImported);
}

void Ledger::addPoints(SignalKey signal, std::span<const Point> points)
{
    if (points.empty()) {
        return;
    }
    m_added = true;
    if (!std::ranges::equal(points, m_lastStamps, {}, stampOf)) {
        m_lastStamps.resize(points.size());
        std::ranges::transform(points, m_lastStamps.begin(), stampOf);
        history::ColumnWriter column;
        column.putCount(points.size());
        column.putIntegers(m_lastStamps);
        m_lastRow =
            m_database
                .integer("INSERT INTO import_times (import, data) VALUES (?, ?) RETURNING id", m_id, column.finish())
                .value_or(0);
    }
    m_database.run("INSERT INTO import_part VALUES (?, ?, ?, ?)", m_id, signal, points.front().time, m_lastRow);
}

void Ledger::close(std::int64_t values)
{
    if (!m_added) {
        forget(m_database, m_id);
        return;
    }
    m_database.run("UPDATE import SET count = ? WHERE id = ?", values, m_id);
}

std::vector<PastImport> listImports(Database& database)
{
    std::vector<PastImport> found;
    if (hasLedger(database)) {
        for (Rows rows = database.query("SELECT id, name, file, time, count FROM import ORDER BY id DESC");
             rows.next();) {
            found.push_back({rows.integer(0), rows.text(1), rows.text(2), rows.integer(3), rows.integer(4)});
        }
    }
    return found;
}

std::vector<SignalKey> signalsOfGroup(Database& database, const QString& name)
{
    std::vector<SignalKey> found;
    for (const PastImport& past : listImports(database)) {
        if (past.name.compare(name, Qt::CaseInsensitive) == 0) {
            for (Rows rows = database.query("SELECT signal FROM import_signal WHERE import = ?", past.id);
                 rows.next();) {
                found.push_back(rows.integer(0));
            }
        }
    }
    return found;
}

bool eraseImport(history::Writer& writer, history::Reader& before, std::int64_t id)
{
    Database& database = writer.database();
    Span extent{endOfTime, -endOfTime};
    for (const history::StoredSignal& signal : before.contents().signalTable) {
        const auto created =
            database.integer("SELECT created FROM import_signal WHERE signal = ? AND import = ?", signal.key, id);
        if (!created) {
            widenByEnds(extent, before, signal.key);
            continue;
        }
        const int damagedBefore = before.damagedBlocks();
        AddedPoints added(before.database(), id, signal.key);
        const bool remains = rewriteWithout(added, signal.key, writer, before, extent);
        if (added.damaged() || before.damagedBlocks() > damagedBefore) {
            return false;
        }
        if (!remains && *created != 0 &&
            database.integer("SELECT count(*) FROM import_signal WHERE signal = ?", signal.key) == 1) {
            database.run("DELETE FROM signal WHERE id = ?", signal.key);
        }
    }
    forget(database, id);
    if (extent.from > extent.to) {
        database.run("UPDATE history SET first = NULL, last = NULL");
    } else {
        database.run("UPDATE history SET first = max(first, ?), last = min(last, ?)", extent.from, extent.to);
    }
    return true;
}

} // namespace app::importer
