#include "app/history/damage.h"

#include "app/history/tables.h"

#include <algorithm>
#include <array>

namespace app::history {
namespace {

struct DamageText {
    Q_DECLARE_TR_FUNCTIONS(Database)
};

void storeDamageNote(Database& database, const QString& source, Millis time, const QString& text)
{
    storeEvent(database, {.time = toUtc(time), .kind = devices::EventKind::Note, .source = source, .text = text});
}

bool passesCheck(Database& database, const char* check)
{
    Rows rows = database.query(check);
    return rows.next() && rows.text(0) == u"ok";
}

/// SQLite's own check would read every block.
bool blockIndexIsSound(Database& database)
{
    std::array<std::int64_t, 3> previous{};
    for (Rows rows = database.query("SELECT signal, level, first, last, count, typeof(signal + level + first + last +"
                                    " count) = 'integer' FROM block INDEXED BY block_by_time"
                                    " ORDER BY signal, level, first, last, count");
         rows.next();) {
        const std::array start{rows.integer(0), rows.integer(1), rows.integer(2)};
        const bool isSummary = start[1] > 0;
        if (rows.integer(5) == 0 || start[0] < 1 || start < previous || rows.integer(3) < start[2] ||
            (rows.integer(4) == 0) != isSummary) {
            return false;
        }
        previous = start;
    }
    return true;
}

} // namespace

bool samplesCanBeFound(Database& database)
{
    constexpr std::array checks{"PRAGMA integrity_check(history)", "PRAGMA integrity_check(signal)",
                                "PRAGMA integrity_check(text)", "PRAGMA integrity_check(tail)",
                                "PRAGMA integrity_check(journal)"};
    return std::ranges::all_of(checks, [&database](const char* check) { return passesCheck(database, check); }) &&
           !database.integer("SELECT 1 FROM signal WHERE instr(CAST(choices AS BLOB), x'00')") &&
           blockIndexIsSound(database) && !database.failed();
}

bool eventsCanBeFound(Database& database)
{
    return passesCheck(database, "PRAGMA integrity_check(event)") &&
           !database.integer("SELECT 1 FROM event WHERE instr(CAST(text AS BLOB), zeroblob(16))") && !database.failed();
}

void noteDamagedBlock(Database& database, SignalKey signal, Millis time)
{
    QString name;
    if (Rows rows = database.query("SELECT name FROM signal WHERE id = ?", signal); rows.next()) {
        name = rows.text(0);
    }
    storeDamageNote(database, name, time, DamageText::tr("Gap: the block of samples that started here was damaged."));
}

void noteDamagedCommits(Database& database, int commits)
{
    storeDamageNote(database, QStringLiteral("history"), database.integer("SELECT last FROM history").value_or(0),
                    DamageText::tr("Gap: damaged blocks of the last minutes before this, each with about a quarter of "
                                   "a second of all signals: %1")
                        .arg(commits));
}

} // namespace app::history
