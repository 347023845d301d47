#include "app/history/overwrite_watch.h"

#include <QUrl>

#include <sqlite3.h>

namespace app::history {
namespace {

/// In doubt it is not, since the log is given up for it.
bool isForeign(const QString& path, std::int64_t lowestRow, std::int64_t highestRow)
{
    const QString uri = QUrl::fromLocalFile(path).toString(QUrl::FullyEncoded) + QStringLiteral("?immutable=1");
    sqlite3* connection = nullptr;
    sqlite3_stmt* statement = nullptr;
    bool foreign = false;
    if (sqlite3_open_v2(uri.toUtf8().constData(), &connection, SQLITE_OPEN_READONLY | SQLITE_OPEN_URI, nullptr) ==
        SQLITE_OK) {
        // This lets it read the start of a file whose end is still to come.
        sqlite3_db_config(connection, SQLITE_DBCONFIG_WRITABLE_SCHEMA, 1, nullptr);
        const int prepared = sqlite3_prepare_v2(connection, "SELECT journal FROM history", -1, &statement, nullptr);
        if (prepared == SQLITE_OK && sqlite3_step(statement) == SQLITE_ROW) {
            const std::int64_t row = sqlite3_column_int64(statement, 0);
            foreign = row < lowestRow || row > highestRow;
        } else {
            foreign = prepared == SQLITE_NOTADB || prepared == SQLITE_ERROR;
        }
    }
    sqlite3_finalize(statement);
    sqlite3_close(connection);
    return foreign;
}

} // namespace

void OverwriteWatch::settle(std::int64_t lastRow)
{
    m_settledRow = lastRow;
}

bool OverwriteWatch::isOverwritten(const QString& path, std::int64_t lastRow)
{
    // The time of modification is too coarse to tell a copy from our own write just before it.
    if (!m_overwritten && m_settledRow) {
        m_overwritten = isForeign(path, *m_settledRow, lastRow);
    }
    return m_overwritten;
}

} // namespace app::history
