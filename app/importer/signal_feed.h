#pragma once

#include "app/importer/ledger.h"
#include "app/importer/survey.h"

namespace app::importer {

/// Where an import goes.
struct Destination {
    history::Reader* before = nullptr; ///< The history as it was, if there was one.
    history::Writer* writer = nullptr; ///< Null for a dry run, as is the ledger.
    Ledger* ledger = nullptr;
};

/// One signal of an import: what the file has, and what becomes of it.
struct ImportedSignal {
    FileSignal source;
    bool joins = false; ///< The history had this signal before.
    std::int64_t values = 0;
    std::int64_t known = 0; ///< Left out, since the history has a sample at that time.
    QString firstValue;     ///< As the file has it.
};

/// Turns the cells of one signal into points and gaps, and stores them in batches.
class SignalFeed {
    Q_DECLARE_TR_FUNCTIONS(Import)
public:
    SignalFeed(const Survey& survey, const Destination& destination, ImportedSignal signal,
               history::StoredSignal stored, std::size_t batch);

    void add(Millis time, QStringView text, int line);
    /// `end` is the last time of the file.
    void finish(Millis end, Problems& notes);

    const ImportedSignal& result() const { return m_signal; }
    /// How often it had two values at one time, and where first.
    std::int64_t repeats() const { return m_repeats; }
    int firstRepeat() const { return m_firstRepeat; }

private:
    std::optional<double> valueOf(QStringView text) const;
    void addPoint(const history::Point& point);
    void dropKnown();
    void store();

    const Survey& m_survey;
    const Destination& m_destination;
    ImportedSignal m_signal;
    history::StoredSignal m_stored;
    std::size_t m_batch;
    bool m_converts; ///< The history has it in another unit.
    std::vector<history::Point> m_points;
    std::optional<history::Point> m_previous;
    Millis m_interval = 0;
    std::int64_t m_unreadable = 0;
    Problem m_firstUnreadable;
    std::int64_t m_repeats = 0;
    int m_firstRepeat = 0;
};

} // namespace app::importer
