#include "app/history/stretches.h"

#include <algorithm>

namespace app::history {
namespace {

/// A clock that is behind by less is catching up.
constexpr Millis smallestBreak = 10'000;

} // namespace

void prepareStretches(Database& database)
{
    database.run("CREATE TABLE IF NOT EXISTS stretch (id INTEGER PRIMARY KEY, first INTEGER NOT NULL, last INTEGER,"
                 " stepped INTEGER NOT NULL DEFAULT 0)");
    database.run("INSERT INTO stretch (first, last) SELECT first, last FROM history"
                 " WHERE first IS NOT NULL AND NOT EXISTS (SELECT 1 FROM stretch)");
}

void beginStretch(Database& database, Millis first)
{
    database.run("INSERT INTO stretch (first) SELECT ? FROM history WHERE run_end IS NULL", first);
}

void endStretch(Database& database, Millis last)
{
    database.run("UPDATE stretch SET last = ? WHERE last IS NULL AND id = (SELECT max(id) FROM stretch)", last);
}

void markClockStep(Database& database)
{
    database.run("UPDATE stretch SET stepped = 1 WHERE id = (SELECT max(id) FROM stretch)");
}

std::optional<Millis> lastRecordedTime(Database& database)
{
    return database.integer("SELECT last FROM stretch ORDER BY id DESC LIMIT 1");
}

std::optional<Millis> timeOlderThan(Database& database, Millis age)
{
    const auto runEnd = database.integer("SELECT run_end FROM history");
    if (!runEnd) {
        return std::nullopt;
    }
    const auto plausible = [](Millis time) { return std::clamp(time, -endOfTime, endOfTime); };
    const Millis now = plausible(*runEnd);
    Millis limit = now - age; // Nothing younger lies before it, wherever the clock has put it.
    Millis remaining = age;
    std::optional<Millis> followingStart;
    Millis longestPause = 0;
    bool setBack = false;
    for (Rows rows = database.query("SELECT first, last, stepped FROM stretch ORDER BY id DESC"); rows.next();) {
        const Millis first = plausible(rows.integer(0));
        const Millis last = followingStart ? (rows.isNull(1) ? first : plausible(rows.integer(1))) : now;
        const Millis pause = followingStart.value_or(last) - last;
        setBack = setBack || pause <= -smallestBreak;
        Millis counted = rows.integer(2) == 0 && pause > 0 && pause <= age ? pause : 0;
        if (counted > age / 10) { // Together, these count as all but the longest.
            counted = setBack ? 0 : std::min(pause, longestPause);
            longestPause = std::max(pause, longestPause);
        }
        const Millis end = last + counted;
        if (end - remaining > first) {
            return std::min(limit, end - remaining);
        }
        remaining -= std::max<Millis>(end - first, 0);
        limit = std::min(limit, first);
        followingStart = first;
    }
    return std::nullopt;
}

std::optional<Millis> endOfYoungerData(Database& database)
{
    return database.integer("SELECT max(ending) + 1 FROM (SELECT coalesce(stretch.last, run_end) AS ending"
                            " FROM stretch, history) WHERE ending < (SELECT first FROM stretch ORDER BY id LIMIT 1)");
}

void forgetOldestStretch(Database& database)
{
    database.run("DELETE FROM stretch WHERE id = (SELECT min(id) FROM stretch)");
}

void trimStretches(Database& database, Span erased)
{
    database.run("DELETE FROM stretch WHERE first >= ? AND last <= ? AND id < (SELECT max(id) FROM stretch)",
                 erased.from, erased.to);
    database.run("UPDATE stretch SET first = min(?, coalesce(last, (SELECT run_end FROM history), first))"
                 " WHERE first BETWEEN ? AND ?",
                 erased.to + 1, erased.from, erased.to);
}

} // namespace app::history
