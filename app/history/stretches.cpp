#include "app/history/stretches.h"

#include <algorithm>

namespace app::history {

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
    for (Rows rows = database.query("SELECT first, last, stepped FROM stretch ORDER BY id DESC"); rows.next();) {
        const Millis first = plausible(rows.integer(0));
        const Millis last = followingStart ? (rows.isNull(1) ? first : plausible(rows.integer(1))) : now;
        const Millis pause = followingStart.value_or(last) - last;
        const Millis end = rows.integer(2) == 0 && pause > 0 && pause <= age / 10 ? last + pause : last;
        if (end - remaining > first) {
            return std::min(limit, end - remaining);
        }
        remaining -= std::max<Millis>(end - first, 0);
        limit = std::min(limit, first);
        followingStart = first;
    }
    return std::nullopt;
}

} // namespace app::history
