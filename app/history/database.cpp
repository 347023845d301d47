#include "app/history/database.h"

#include <QDir>
#include <QFileInfo>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QUrl>

#include <array>
#include <atomic>

namespace app::history {
namespace {

constexpr std::int64_t applicationId = 0x43686D62; // "Chmb"
constexpr std::int64_t formatVersion = 1;

enum SqliteCode : std::uint8_t { ReadOnly = 8, Corrupt = 11, Full = 13, CannotOpen = 14, NotADatabase = 26 };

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

} // namespace

Rows::~Rows()
{
    if (m_query != nullptr) {
        m_query->finish();
    }
}

bool Rows::next()
{
    if (m_query == nullptr) {
        return false;
    }
    if (m_query->next()) {
        return true;
    }
    if (m_query->lastError().isValid()) {
        m_database.fail(m_query->lastError());
    }
    return false;
}

QVariant Rows::value(int column) const
{
    return m_query->value(column);
}

Database::Database(QString path, Mode mode) : m_path(std::move(path)), m_mode(mode) {}

Database::~Database()
{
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
    const auto known = file.size() > 0 ? database->identify() : false;
    if (!known) {
        return std::unexpected(known.error());
    }
    if (mode == Mode::Write) {
        database->connect(QStringLiteral("mode=rwc"));
        database->run("PRAGMA synchronous = FULL");
        database->run("PRAGMA journal_size_limit = 4194304");
        if (!*known) {
            database->create();
        }
    } else if (!*known) {
        return std::unexpected(tr("%1 is empty.").arg(path));
    } else if (file.isWritable() && QFileInfo(file.absolutePath()).isWritable()) {
        // Only a connection that may write removes SQLite's side files when it is the last to close.
        database->connect(QStringLiteral("mode=rw"));
        database->run("PRAGMA query_only = 1");
    }
    if (database->failed()) {
        return std::unexpected(database->failureText());
    }
    return database;
}

/// True for a history, false for a database with nothing in it.
std::expected<bool, QString> Database::identify()
{
    connect(QStringLiteral("mode=ro"));
    auto id = integer("PRAGMA application_id");
    if (m_failure && (m_failure->code == CannotOpen || m_failure->code == ReadOnly)) {
        // On a read-only medium SQLite cannot make its side files, and needs our word that nobody writes.
        connect(QStringLiteral("immutable=1"));
        id = integer("PRAGMA application_id");
    }
    const auto version = integer("PRAGMA user_version");
    const auto tables = integer("SELECT count(*) FROM sqlite_schema");
    if (m_failure && m_failure->code != NotADatabase) {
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
    if (QFileInfo(m_path + QStringLiteral("-wal")).size() == 0) {
        const std::int64_t pageSize = integer("PRAGMA page_size").value_or(1);
        const std::int64_t size = QFileInfo(m_path).size();
        if (size % pageSize != 0 && size / pageSize < integer("PRAGMA page_count")) {
            m_failure = Failure{.code = Corrupt};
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
    static std::atomic<int> connections = 0;
    disconnect();
    m_connection = QStringLiteral("history%1").arg(++connections);
    QSqlDatabase database = QSqlDatabase::addDatabase(QStringLiteral("QSQLITE"), m_connection);
    database.setConnectOptions(QStringLiteral("QSQLITE_OPEN_URI;QSQLITE_BUSY_TIMEOUT=5000"));
    const QUrl file = QUrl::fromLocalFile(QFileInfo(m_path).absoluteFilePath());
    database.setDatabaseName(file.toString(QUrl::FullyEncoded) + u'?' + uriOptions);
    if (!database.open()) {
        fail(database.lastError());
    }
    run("PRAGMA trusted_schema = 0");
}

void Database::disconnect()
{
    m_statements.clear();
    m_failure.reset();
    if (!m_connection.isEmpty()) {
        QSqlDatabase::removeDatabase(std::exchange(m_connection, {}));
    }
}

QSqlQuery* Database::execute(const char* sql, std::initializer_list<QVariant> values)
{
    if (m_failure) {
        return nullptr;
    }
    std::unique_ptr<QSqlQuery>& statement = m_statements[sql];
    if (!statement) {
        auto fresh = std::make_unique<QSqlQuery>(QSqlDatabase::database(m_connection, false));
        fresh->setForwardOnly(true);
        if (!fresh->prepare(QString::fromLatin1(sql))) {
            fail(fresh->lastError());
            return nullptr;
        }
        statement = std::move(fresh);
    }
    int position = 0;
    for (const QVariant& value : values) {
        statement->bindValue(position++, value);
    }
    if (!statement->exec()) {
        fail(statement->lastError());
        statement->finish();
        return nullptr;
    }
    return statement.get();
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
    if (m_failure && m_failure->code == Corrupt) {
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

void Database::fail(const QSqlError& error)
{
    if (!m_failure) {
        m_failure = Failure{error.nativeErrorCode().toInt() & 0xFF,
                            error.databaseText().isEmpty() ? error.driverText() : error.databaseText()};
    }
}

QString Database::failureText() const
{
    switch (m_failure->code) {
    case Full:
        return tr("The disk that holds %1 is full.").arg(m_path);
    case Corrupt:
    case NotADatabase:
        return tr("%1 is damaged. Move it aside to start a new history, or restore it from a backup.").arg(m_path);
    case ReadOnly:
    case CannotOpen:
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
