#pragma once

#include "app/importer/row_stream.h"

#include <QHash>

#include <functional>

namespace app::importer {

/// Is told how far the work has come, from 0 to 1, and returns false to cancel it.
using Progress = std::function<bool(double)>;

/// The values that have one time, whatever the shape of the file.
struct Record {
    struct Value {
        std::size_t channel = 0; ///< Among RecordReader::channels().
        Cell cell;               ///< Empty if there is no value, or if it is marked as invalid.
    };

    int line = 0;
    std::size_t section = 0; ///< Each has a sequence of times of its own.
    TimeParts time;
    Cell timeCell;
    std::vector<Value> values;
};

/// One pass over a file's values. It skips what is no value, and stops at what cannot be placed.
class RecordReader {
    Q_DECLARE_TR_FUNCTIONS(Import)
public:
    /// Returns a problem to stop the pass.
    using Visit = std::function<std::optional<Problem>(const Record&)>;

    RecordReader(text::TextStream& file, const Layout& layout);

    std::optional<Problem> run(const Visit& visit, const Progress& progress);
    /// Where rows name their signals, it grows during the pass.
    const std::vector<Column>& channels() const { return m_channels; }
    const Problems& notes() const { return m_notes; }

private:
    std::optional<Problem> readRow(const Row& row, const Visit& visit);
    std::optional<Problem> readSections(const Row& row, const Columns& shape, const Visit& visit);
    void readTag(const Row& row, const RowPerTag& shape);
    std::optional<Problem> readNamed(const Row& row, const NamedValues& shape);
    bool begin(const Row& row, const TimeColumns& time, std::size_t section);
    std::optional<Problem> checkRow(const Row& row);
    std::optional<Problem> skip(const Row& row);
    std::size_t channelNamed(QStringView name, QStringView unit);

    text::TextStream& m_file;
    const Layout& m_layout;
    std::vector<Column> m_channels;
    QHash<QString, std::size_t> m_byName;
    QString m_key;
    Record m_record;
    std::int64_t m_rows = 0;
    bool m_inSegmentHeader = false;
    bool m_notedShortRow = false;
    std::optional<Problem> m_timeless; ///< The first row without a time, which is fine only if it begins a footer.
    int m_timelessRows = 0;
    Problems m_notes;
};

} // namespace app::importer
