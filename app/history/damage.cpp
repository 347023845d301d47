#include "app/history/damage.h"

#include "app/history/tables.h"

namespace app::history {
namespace {

struct DamageText {
    Q_DECLARE_TR_FUNCTIONS(Database)
};

void storeDamageNote(Database& database, const QString& source, Millis time, const QString& text)
{
    storeEvent(database, {.time = toUtc(time), .kind = devices::EventKind::Note, .source = source, .text = text});
}

} // namespace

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
