#include "app/history/database.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QFileInfo>
#include <QThread>
#include <QUrl>

#include <sqlite3.h>

#include <algorithm>
#include <array>

namespace app::history {
namespace {

constexpr std::int64_t applicationId = 0x43686D62; // "Chmb"
constexpr std::int64_t formatVersion = 1;
constexpr int busyMilliseconds = 5000;

// Format 1, as docs/history.md describes it. It is released: a change needs a new version and a migration.
constexpr std::array schema{
    "CREATE TABLE history (station TEXT, simulated INTEGER, first INTEGER, last INTEGER, run_end INTEGER,"
    " journal INTEGER NOT NULL)",
    "INSERT INTO history (journal) VALUES (0)",
    "CREATE TABLE signal (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, device_label TEXT, part_label TEXT,"
    " label TEXT, unit TEXT, type TEXT NOT NULL, decimals INTEGER, choices TEXT, access TEXT, headline INTEGER)",
    "CREATE TABLE running (signal INTEGER PRIMARY KEY)",
    "CREATE TABLE text (id INTEGER PRIMARY KEY, value TEXT NOT NULL UNIQUE)",
    "CREATE TABLE journal (id INTEGER PRIMARY KEY, data BLOB NOT NULL)",
    "CREATE TABLE tail (signal INTEGER PRIMARY KEY, journal INTEGER NOT NULL, first INTEGER, data BLOB NOT NULL)",
    "CREATE TABLE block (id INTEGER PRIMARY KEY, signal INTEGER NOT NULL, level INTEGER NOT NULL,"
    " first INTEGER NOT NULL, last INTEGER NOT NULL, count INTEGER NOT NULL, data BLOB NOT NULL)",
    "CREATE INDEX block_by_time ON block (signal, level, first, last, count)",
    "CREATE TABLE event (id INTEGER PRIMARY KEY, time INTEGER NOT NULL, kind INTEGER NOT NULL, source TEXT,"
    " text TEXT, old_value TEXT, new_value TEXT, outcome TEXT, origin TEXT)",
    "CREATE INDEX event_by_time ON event (time)",
    "CREATE INDEX event_by_kind ON event (kind, time)",
    "CREATE TABLE capture (id INTEGER PRIMARY KEY, time INTEGER NOT NULL, step INTEGER NOT NULL,"
    " pretrigger INTEGER NOT NULL, cause TEXT, signals TEXT NOT NULL, data BLOB NOT NULL)",
    "PRAGMA application_id = 0x43686D62",
    "PRAGMA user_version = 1",
};

QString logOf(const QString& realPath)
{
    return realPath + QStringLiteral("-wal");
}

bool hasLockFile(const QString& realPath)
{
    return QFileInfo::exists(realPath + QStringLiteral(".lock"));
}

/// A writer takes a moment to notice that its file has been renamed, and until then its log is elsewhere. False if it
/// stays there.
bool awaitWritersLog(const QString& realPath)
{
    const QDeadlineTimer deadline(busyMilliseconds);
    while (!(hasLockFile(realPath) && QFileInfo::exists(logOf(realPath))) && isBeingWritten(realPath)) {
        if (deadline.hasExpired()) {
            return QFileInfo::exists(logOf(realPath));
        }
        QThread::msleep(20);
    }
    return true;
}

void bindValue(sqlite3_stmt* statement, int position, const QVariant& value)
{
    if (value.typeId() == QMetaType::LongLong) {
        sqlite3_bind_int64(statement, position, value.toLongLong());
    } else if (value.typeId() == QMetaType::Double) {
        sqlite3_bind_double(statement, position, value.toDouble());
    } else if (value.typeId() == QMetaType::QByteArray) {
        const QByteArray bytes = value.toByteArray();
        sqlite3_bind_blob64(statement, position, bytes.constData(), static_cast<sqlite3_uint64>(bytes.size()),
                            SQLITE_TRANSIENT);
    } else if (const QString text = value.toString(); !text.isNull()) {
        const QByteArray bytes = text.toUtf8();
        sqlite3_bind_text64(statement, position, bytes.constData(), static_cast<sqlite3_uint64>(bytes.size()),
                            SQLITE_TRANSIENT, SQLITE_UTF8);
    } else {
        sqlite3_bind_null(statement, position);
    }
}

} // namespace

Rows::~Rows()
{
    sqlite3_reset(m_statement);
}

bool Rows::next()
{
    if (m_statement != nullptr && std::exchange(m_started, true) && !m_database.step(m_statement)) {
        m_statement = nullptr;
    }
    return m_statement != nullptr;
}

bool Rows::isNull(int column) const
{
    return sqlite3_column_type(m_statement, column) == SQLITE_NULL;
}

std::int64_t Rows::integer(int column) const
{
    return sqlite3_column_int64(m_statement, column);
}

QString Rows::text(int column) const
{
    const auto* text = reinterpret_cast<const char*>(sqlite3_column_text(m_statement, column));
    return text == nullptr ? QString() : QString::fromUtf8(text, sqlite3_column_bytes(m_statement, column));
}

QByteArray Rows::bytes(int column) const
{
    const auto* data = static_cast<const char*>(sqlite3_column_blob(m_statement, column));
    return {data, sqlite3_column_bytes(m_statement, column)};
}

Database::Database(QString path, Mode mode)
    : m_path(std::move(path)),
      m_absolutePath(QFileInfo(m_path).absoluteFilePath()),
      m_realPath(realPathOf(m_path)),
      m_mode(mode)
{
}

Database::~Database()
{
    // The last connection to close folds the log into the file, and deletes the side files. A reader leaves that to a
    // writer for as long as there is any sign of one.
    if (m_accepted && !m_unlockedAt && change() == Change::None &&
        (m_mode == Mode::Write || !hasLockFile(m_realPath))) {
        sqlite3_db_config(m_connection, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 0, nullptr);
    }
    disconnect();
}

std::expected<std::unique_ptr<Database>, QString> Database::open(const QString& path, Mode mode)
{
    const QFileInfo file(path);
    if (file.exists() && !file.isFile()) {
        return std::unexpected(tr("%1 is not a file.").arg(path));
    }
    if (!file.exists() && mode == Mode::Read) {
        return std::unexpected(tr("%1 does not exist.").arg(path));
    }
    std::unique_ptr<Database> database(new Database(path, mode));
    if (mode == Mode::Read && !awaitWritersLog(database->m_realPath)) {
        return std::unexpected(tr("%1 is being recorded under another name. Open it by that name.").arg(path));
    }
    database->m_file = identityOf(path);
    const auto known = QFileInfo(path).size() > 0 ? database->identify() : false;
    if (!known) {
        return std::unexpected(known.error());
    }
    if (mode == Mode::Write) {
        database->m_unlockedAt.reset();
        database->connect(QStringLiteral("mode=rwc"));
        database->run("PRAGMA synchronous = FULL");
        database->run("PRAGMA journal_size_limit = 4194304");
        if (!*known) {
            database->create();
        }
    } else if (!*known) {
        return std::unexpected(tr("%1 is empty.").arg(path));
    } else if (!database->m_unlockedAt && file.isWritable() && QFileInfo(file.absolutePath()).isWritable()) {
        // Only a connection that may write removes SQLite's side files when it is the last to close.
        database->connect(QStringLiteral("mode=rw"));
        database->run("PRAGMA query_only = 1");
    }
    database->run("PRAGMA user_version"); // The first read opens the side files.
    if (database->failed()) {
        return std::unexpected(database->failureText());
    }
    database->m_accepted = true;
    database->m_file = database->m_file ? database->m_file : identityOf(path);
    database->m_log = identityOf(logOf(database->m_realPath));
    database->m_logIndex = identityOf(database->m_realPath + QStringLiteral("-shm"));
    return database;
}

/// True for a history, false for a database with nothing in it.
std::expected<bool, QString> Database::identify()
{
    connect(QStringLiteral("mode=ro"));
    auto id = integer("PRAGMA application_id");
    constexpr std::array withoutSideFiles{SQLITE_CANTOPEN, SQLITE_READONLY, SQLITE_IOERR, SQLITE_FULL};
    if (m_failure && std::ranges::count(withoutSideFiles, m_failure->code) > 0 &&
        (m_mode == Mode::Write || !isBeingWritten(m_realPath))) {
        connectWithoutLocks();
        id = integer("PRAGMA application_id");
    }
    const auto version = integer("PRAGMA user_version");
    const auto tables = integer("SELECT count(*) FROM sqlite_schema");
    if (m_failure && m_failure->code != SQLITE_NOTADB) {
        return std::unexpected(failureText());
    }
    // SQLite takes a file of one byte for an empty database.
    if (id == 0 && version == 0 && tables == 0 && QFileInfo(m_path).size() > 1) {
        return false;
    }
    if (id != applicationId) {
        return std::unexpected(tr("%1 is not a Chamberlain history. It was left as it is.").arg(m_path));
    }
    if (version > formatVersion) {
        return std::unexpected(tr("%1 has format %2, and this version of Chamberlain reads up to format %3. It was "
                                  "left as it is; open it with a newer version.")
                                   .arg(m_path, QString::number(*version), QString::number(formatVersion)));
    }
    // SQLite notices only whole pages that are missing. A log may hold the rest of a page that a full disk cut short.
    if (QFileInfo(logOf(m_realPath)).size() == 0) {
        const std::int64_t pageSize = integer("PRAGMA page_size").value_or(1);
        const std::int64_t size = QFileInfo(m_path).size();
        if (size % pageSize != 0 && size / pageSize < integer("PRAGMA page_count")) {
            m_failure = Failure{.code = SQLITE_CORRUPT};
            return std::unexpected(failureText());
        }
    }
    return true;
}

void Database::create()
{
    run("PRAGMA auto_vacuum = INCREMENTAL");
    // Without a rollback journal, which a kill could leave behind for a reader that cannot play it back.
    run("PRAGMA journal_mode = MEMORY");
    run("PRAGMA journal_mode = WAL");
    begin();
    for (const char* statement : schema) {
        run(statement);
    }
    run("COMMIT");
    // So that the file says what it is even without its log.
    run("PRAGMA wal_checkpoint");
}

void Database::connect(const QString& uriOptions)
{
    useDescriptorLocks();
    disconnect();
    const QString uri = QUrl::fromLocalFile(m_realPath).toString(QUrl::FullyEncoded) + u'?' + uriOptions;
    constexpr int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX;
    if (sqlite3_open_v2(uri.toUtf8().constData(), &m_connection, flags, nullptr) != SQLITE_OK) {
        fail();
        return;
    }
    sqlite3_busy_timeout(m_connection, busyMilliseconds);
    sqlite3_db_config(m_connection, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, nullptr);
    run("PRAGMA trusted_schema = 0");
}

/// In a read-only folder and on a full disk, SQLite cannot make its side files. change() then stands in for the locks.
void Database::connectWithoutLocks()
{
    m_unlockedAt = stamp();
    if (m_unlockedAt->logSize == 0) {
        connect(QStringLiteral("mode=ro&immutable=1"));
    } else { // "immutable" would leave out the log. This keeps the log's index in memory.
        connect(QStringLiteral("mode=ro&vfs=unix-none"));
        run("PRAGMA locking_mode = EXCLUSIVE");
    }
}

void Database::disconnect()
{
    for (const auto& [sql, statement] : std::exchange(m_statements, {})) {
        sqlite3_finalize(statement);
    }
    m_failure.reset();
    sqlite3_close(std::exchange(m_connection, nullptr));
}

Database::Stamp Database::stamp() const
{
    return {QFileInfo(m_realPath).lastModified(), QFileInfo(logOf(m_realPath)).size()};
}

Database::Change Database::change() const
{
    if (identityOf(m_absolutePath) != m_file) {
        return Change::Replaced;
    }
    const bool sound = m_unlockedAt ? stamp() == *m_unlockedAt
                                    : identityOf(logOf(m_realPath)) == m_log &&
                                          identityOf(m_realPath + QStringLiteral("-shm")) == m_logIndex;
    return sound ? Change::None : Change::Undermined;
}

bool Database::usesSideFile(const QString& path) const
{
    const auto identity = identityOf(path);
    return identity && (identity == m_log || identity == m_logIndex);
}

bool Database::checkpoint()
{
    int frames = 0;
    int copied = 0;
    return sqlite3_wal_checkpoint_v2(m_connection, nullptr, SQLITE_CHECKPOINT_PASSIVE, &frames, &copied) == SQLITE_OK &&
           copied == frames;
}

bool Database::emptyLog()
{
    sqlite3_busy_timeout(m_connection, 200);
    const int result = sqlite3_wal_checkpoint_v2(m_connection, nullptr, SQLITE_CHECKPOINT_TRUNCATE, nullptr, nullptr);
    sqlite3_busy_timeout(m_connection, busyMilliseconds);
    return result == SQLITE_OK;
}

std::int64_t Database::sizeOfContent()
{
    const std::int64_t size = integer("PRAGMA page_count").value_or(0) * integer("PRAGMA page_size").value_or(0);
    m_failure.reset();
    return size;
}

std::expected<void, QString> Database::copyTo(const QString& path, const Progress& progress)
{
    constexpr int pagesPerStep = 1024;
    Database copy(path, Mode::Write);
    copy.connect(QStringLiteral("mode=rw"));
    copy.run("PRAGMA journal_mode = OFF");
    // Within one transaction, or each commit of a recorder would make the copy start again.
    run("BEGIN");
    run("PRAGMA user_version");
    sqlite3_backup* const backup =
        copy.failed() ? nullptr : sqlite3_backup_init(copy.m_connection, "main", m_connection, "main");
    int result = backup != nullptr ? SQLITE_OK : SQLITE_CANTOPEN;
    while (result == SQLITE_OK) {
        result = sqlite3_backup_step(backup, pagesPerStep);
        const double left = sqlite3_backup_remaining(backup) / std::max<double>(sqlite3_backup_pagecount(backup), 1);
        result = result == SQLITE_OK && progress && !progress(1 - left) ? SQLITE_INTERRUPT : result;
    }
    sqlite3_backup_finish(backup);
    rollBack();
    if (result != SQLITE_DONE) {
        return std::unexpected(result == SQLITE_INTERRUPT ? tr("it was cancelled")
                                                          : QString::fromUtf8(sqlite3_errstr(result)));
    }
    if (m_mode == Mode::Read && change() == Change::Undermined) {
        return std::unexpected(tr("the history was changed meanwhile"));
    }
    return {};
}

sqlite3_stmt* Database::execute(const char* sql, std::initializer_list<QVariant> values)
{
    if (m_failure) {
        return nullptr;
    }
    sqlite3_stmt*& statement = m_statements[sql];
    if (statement == nullptr && sqlite3_prepare_v2(m_connection, sql, -1, &statement, nullptr) != SQLITE_OK) {
        fail();
        return nullptr;
    }
    int position = 0;
    for (const QVariant& value : values) {
        bindValue(statement, ++position, value);
    }
    return step(statement) ? statement : nullptr;
}

bool Database::step(sqlite3_stmt* statement)
{
    const int result = sqlite3_step(statement);
    if (result == SQLITE_ROW) {
        return true;
    }
    if (result != SQLITE_DONE) {
        fail();
    }
    sqlite3_reset(statement);
    return false;
}

QByteArray Database::blob(const char* sql, std::int64_t id)
{
    if (m_failure) {
        return {};
    }
    Rows rows = query(sql, id);
    if (rows.next()) {
        return rows.bytes(0);
    }
    if (m_failure && m_failure->code == SQLITE_CORRUPT) {
        m_failure.reset();
    }
    return {};
}

void Database::begin()
{
    run(m_mode == Mode::Write ? "BEGIN IMMEDIATE" : "BEGIN");
}

std::expected<void, QString> Database::commit()
{
    // A reader has nothing to commit, and COMMIT would fail once it has met a damaged page.
    run(m_mode == Mode::Write ? "COMMIT" : "ROLLBACK");
    if (!m_failure && m_mode == Mode::Read && change() == Change::Undermined) {
        return std::unexpected(tr("%1 was changed while it was being read. Try again.").arg(m_path));
    }
    if (!m_failure) {
        return {};
    }
    const QString text = failureText();
    rollBack();
    return std::unexpected(text);
}

void Database::rollBack()
{
    m_failure.reset();
    run("ROLLBACK"); // Fails if SQLite has rolled back by itself, as it does on a full disk.
    m_failure.reset();
}

void Database::fail()
{
    if (!m_failure) {
        m_failure = Failure{sqlite3_errcode(m_connection) & 0xFF, QString::fromUtf8(sqlite3_errmsg(m_connection))};
    }
}

QString Database::failureText() const
{
    switch (m_failure->code) {
    case SQLITE_FULL:
        return tr("The disk that holds %1 is full.").arg(m_path);
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
        return tr("%1 is damaged. Move it aside to start a new history, or restore it from a backup.").arg(m_path);
    case SQLITE_READONLY:
    case SQLITE_CANTOPEN:
        return tr("%1 cannot be opened. Check that you may read and write the file and its folder.").arg(m_path);
    default:
        return (m_mode == Mode::Write ? tr("%1 cannot be written: %2.") : tr("%1 cannot be read: %2."))
            .arg(m_path, m_failure->text);
    }
}

std::int64_t sizeOnDisk(const QString& path)
{
    return QFileInfo(path).size() + QFileInfo(path + QStringLiteral("-wal")).size();
}

} // namespace app::history
