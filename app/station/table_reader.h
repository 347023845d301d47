#pragma once

#include "app/station/toml_document.h"
#include "devices/core/config.h"

#include <QCoreApplication>

namespace app {

/// Reads the keys of one TOML table, in any letter case, and notes each problem at its line.
class TableReader {
    Q_DECLARE_TR_FUNCTIONS(TableReader)
public:
    /// `path` is the table's dotted name, empty for the file as a whole. The table and `problems` must outlive it.
    TableReader(const TomlNode& table, QString path, text::Problems& problems);

    const QString& name() const { return m_table->key; }
    /// Whether no problem has been noted through this reader.
    bool sound() const { return m_sound; }
    bool has(const QString& key) const { return find(key) != nullptr; }
    /// The table's own line if the key is absent.
    int lineOf(const QString& key) const;

    /// Nothing if the key is absent or its value is wrong. The option's fallback serves only as an example.
    std::optional<devices::OptionValue> read(const devices::Option& option);
    template <typename T>
    std::optional<T> read(const devices::Option& option)
    {
        const auto value = read(option);
        return value ? std::optional(std::get<T>(*value)) : std::nullopt;
    }
    devices::Options readAll(const std::vector<devices::Option>& options);
    /// For a key that takes a number, a flag or text alike: the value as a user would type it.
    std::optional<QString> readAsText(const QString& key);

    /// Text that must be there. `advice` says what to write.
    std::optional<QString> require(const QString& key, const QString& advice);
    /// The index of the name that a required key gives.
    std::optional<std::size_t> choose(const QString& key, const QStringList& names);

    std::optional<TableReader> table(const QString& key);
    /// The tables in the table `key`, such as each [links.NAME]. Their names can be part of a signal's name.
    std::vector<TableReader> namedTables(const QString& key, std::size_t limit);

    /// Complains of each key that nobody has asked for.
    void refuseOtherKeys();
    void complain(const QString& key, const QString& cause, const QString& suggestion = {});

private:
    const TomlNode* find(const QString& key) const;
    const TomlNode* ask(const QString& key);
    void complainAt(int line, const QString& cause, const QString& suggestion);
    QString pathOf(const QString& key) const;

    const TomlNode* m_table;
    QString m_path;
    text::Problems* m_problems;
    QStringList m_asked;
    bool m_sound = true;
};

} // namespace app
