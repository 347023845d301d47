#pragma once

#include "app/history/locks.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QVariant>

#include <expected>
#include <functional>
#include <map>
#include <memory>

struct sqlite3;
struct sqlite3_stmt;

namespace app::history {

class Database;

/// Gets the share that is done, from 0 to 1, now and then. It cancels by returning false.
using Progress = std::function<bool(double)>;

/// The rows of one statement. It must be gone before the same statement runs again.
class Rows {
public:
    Q_DISABLE_COPY_MOVE(Rows)
    ~Rows();

    bool next();
    bool isNull(int column) const;
    std::int64_t integer(int column) const;
    QString text(int column) const;
    QByteArray bytes(int column) const;

private:
    friend class Database;
    /// The statement stands on its first row, or is null.
    Rows(Database& database, sqlite3_stmt* statement) : m_database(database), m_statement(statement) {}

    Database& m_database;
    sqlite3_stmt* m_statement;
    bool m_started = false;
};

/// A connection to a history file, for one thread. The first failure sticks: later statements do nothing and yield
/// no rows until commit() has reported it, so that a transaction needs one check.
class Database {
    Q_DECLARE_TR_FUNCTIONS(Database)
public:
    enum class Mode { Read, Write };
    /// What has been done to the files since they were opened.
    enum class Change {
        None,
        Replaced,   ///< The path leads to another file, or to none. This one can still be read.
        Undermined, ///< A writer may change it unseen, so what is read cannot be trusted.
    };

    /// Touches no file that is not a history of a known format. Write creates one that is missing or empty.
    static std::expected<std::unique_ptr<Database>, QString> open(const QString& path, Mode mode);
    Q_DISABLE_COPY_MOVE(Database)
    ~Database();

    const QString& path() const { return m_path; }

    /// `sql` is a literal: its address finds the prepared statement again.
    template <typename... Values>
    Rows query(const char* sql, const Values&... values)
    {
        return {*this, execute(sql, {bindable(values)...})};
    }
    template <typename... Values>
    void run(const char* sql, const Values&... values)
    {
        query(sql, values...);
    }
    /// The first cell, unless there is none or it is null.
    template <typename... Values>
    std::optional<std::int64_t> integer(const char* sql, const Values&... values)
    {
        Rows rows = query(sql, values...);
        return rows.next() && !rows.isNull(0) ? std::optional(rows.integer(0)) : std::nullopt;
    }
    /// The first cell. If the file is damaged there, it is empty and no failure sticks.
    QByteArray blob(const char* sql, std::int64_t id);

    void begin();
    /// Rolls back if anything has failed, and says why.
    std::expected<void, QString> commit();
    void rollBack();
    bool failed() const { return m_failure.has_value(); }

    Change change() const;
    /// Whether this is the "-wal" or "-shm" that the connection uses.
    bool usesSideFile(const QString& path) const;

    // These are for use outside a transaction.
    /// Copies the log into the file, as far as readers allow. True if the file now holds everything.
    bool checkpoint();
    /// The same, but it waits a moment for readers.
    bool emptyLog();
    std::int64_t sizeOfContent();
    /// Writes the content as it is now into an empty file.
    std::expected<void, QString> copyTo(const QString& path, const Progress& progress);

private:
    friend class Rows;
    struct Failure {
        int code = 0;
        QString text;
    };

    /// For a connection without locks.
    struct Stamp {
        QDateTime modified;
        qint64 logSize = 0;

        bool operator==(const Stamp&) const = default;
    };

    Database(QString path, Mode mode);

    template <typename Value>
    static QVariant bindable(const Value& value)
    {
        if constexpr (std::is_integral_v<Value>) {
            return static_cast<qlonglong>(value);
        } else {
            return value;
        }
    }

    void connect(const QString& uriOptions);
    void connectWithoutLocks();
    void disconnect();
    std::expected<bool, QString> identify();
    void create();
    Stamp stamp() const;
    /// Null unless there is a row.
    sqlite3_stmt* execute(const char* sql, std::initializer_list<QVariant> values);
    bool step(sqlite3_stmt* statement);
    void fail();
    QString failureText() const;

    QString m_path;
    QString m_absolutePath;
    QString m_realPath;
    Mode m_mode;
    sqlite3* m_connection = nullptr;
    std::map<const char*, sqlite3_stmt*> m_statements;
    std::optional<Failure> m_failure;
    bool m_accepted = false; ///< It is a history that we may touch.
    std::optional<FileIdentity> m_file;
    std::optional<FileIdentity> m_log;
    std::optional<FileIdentity> m_logIndex;
    std::optional<Stamp> m_unlockedAt;
};

/// The bytes that a history takes on the disk, with its write-ahead log.
std::int64_t sizeOnDisk(const QString& path);

} // namespace app::history
