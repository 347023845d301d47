#pragma once

#include "app/history/reader.h"
#include "app/history/writer.h"

namespace app::importer {

/// An import that a history remembers.
struct PastImport {
    std::int64_t id = 0;
    QString name; ///< Of its group: the prefix, or else the file's name without its ending.
    QString file;
    history::Millis time = 0; ///< When it was made.
    std::int64_t values = 0;
};

/// Notes which points an import adds, so that it can be undone. For use within the import's transaction.
class Ledger {
public:
    Ledger(history::Database& database, const QString& name, const QString& file);

    void addSignal(history::SignalKey signal, bool created);
    /// The points are in order of time.
    void addPoints(history::SignalKey signal, std::span<const history::Point> points);
    /// An import that has added nothing leaves no entry.
    void close(std::int64_t values);

private:
    history::Database& m_database;
    std::int64_t m_id = 0;
    bool m_added = false;
    std::vector<std::int64_t> m_lastStamps; ///< The columns of a table mostly have the same times.
    std::int64_t m_lastRow = 0;
};

/// The newest first. This and the next are for use within Reader::read().
std::vector<PastImport> listImports(history::Database& database);
/// The signals of all imports into the group of that name, also those that were there before.
std::vector<history::SignalKey> signalsOfGroup(history::Database& database, const QString& name);

/// Takes out the points that an import added, and the signals that only imports had and that are now empty. `before`
/// shows the history as it was. False if a part of it is damaged.
bool eraseImport(history::Writer& writer, history::Reader& before, std::int64_t id);

} // namespace app::importer
