#pragma once

#include <QCoreApplication>
#include <QVariant>

#include <expected>
#include <map>
#include <memory>

class QSqlError;
class QSqlQuery;

namespace app::history {

class Database;

/// The rows of one statement. It must be gone before the same statement runs again.
class Rows {
public:
    Q_DISABLE_COPY_MOVE(Rows)
    ~Rows();

    bool next();
    QVariant value(int column) const;
    bool isNull(int column) const { return value(column).isNull(); }
    std::int64_t integer(int column) const { return value(column).toLongLong(); }
    QString text(int column) const { return value(column).toString(); }
    QByteArray bytes(int column) const { return value(column).toByteArray(); }

private:
    friend class Database;
    Rows(Database& database, QSqlQuery* query) : m_database(database), m_query(query) {}

    Database& m_database;
    QSqlQuery* m_query;
};

/// A connection to a history file, for one thread. The first failure sticks: later statements do nothing and yield
/// no rows until commit() has reported it, so that a transaction needs one check.
///
/// Never open a history by other means in the same process: closing any handle to a file drops SQLite's locks on it.
class Database {
    Q_DECLARE_TR_FUNCTIONS(Database)
public:
    enum class Mode { Read, Write };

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

private:
    friend class Rows;
    struct Failure {
        int code = 0;
        QString text;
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
    void disconnect();
    std::expected<bool, QString> identify();
    void create();
    QSqlQuery* execute(const char* sql, std::initializer_list<QVariant> values);
    void fail(const QSqlError& error);
    QString failureText() const;

    QString m_path;
    Mode m_mode;
    QString m_connection;
    std::map<const char*, std::unique_ptr<QSqlQuery>> m_statements;
    std::optional<Failure> m_failure;
};

/// The bytes that a history takes on the disk, with its write-ahead log.
std::int64_t sizeOnDisk(const QString& path);

} // namespace app::history
