#pragma once

#include "app/history/records.h"

#include <QIODevice>

#include <string>

namespace app::history {

struct TableFormat {
    char separator = ',';
    char decimal = '.';
    bool germanTime = false; ///< "21.12.2026 15:04:05,123", which Excel takes for a time. It has no UTC offset.
    bool byteOrderMark = false;
    bool json = false; ///< An array with an object for each row. The other fields do not apply.

    static TableFormat germanExcel() { return {';', ',', true, true}; }
};

/// The computer's offset from UTC, looked up once for each quarter of an hour.
class LocalOffset {
public:
    Millis at(Millis time);

private:
    std::optional<Millis> m_quarter;
    Millis m_offset = 0;
};

/// Streams a table whose first column is a time. Cells are made once and may be put many times.
class TableWriter {
public:
    using Cell = std::string;

    /// `headers` are those after the first.
    TableWriter(QIODevice& device, const TableFormat& format, const QStringList& headers,
                const QString& first = "time");

    /// As devices::formatValue() has it, but for the decimal mark.
    void makeValue(Cell& cell, const devices::SignalInfo& info, double value) const;
    /// Quoted as needed, and never a formula to a spreadsheet.
    Cell makeText(const QString& text) const;
    /// The same, but text that reads as a number stays one.
    Cell makeTextOrNumber(const QString& text) const;

    void beginRow(Millis time);
    void beginRow(const Cell& first);
    /// Columns count from 0 after the first, and come in rising order. Those left out are empty.
    void put(std::size_t column, const Cell& cell);
    void endRow();

    /// False once the device has refused anything.
    bool good() const { return m_good; }
    bool finish();

private:
    void localise(Cell& number) const;
    void flush();

    QIODevice& m_device;
    TableFormat m_format;
    std::size_t m_columns;
    std::vector<std::string> m_jsonKeys; ///< The first column's comes last.
    std::string m_buffer;
    std::size_t m_separators = 0;
    bool m_firstRow = true;
    bool m_good = true;

    LocalOffset m_offset;
    std::optional<Millis> m_second;
    Cell m_timeCell;
    std::size_t m_fractionAt = 0;
};

/// Undoes what makeText() puts before a would-be formula.
QStringView withoutFormulaGuard(QStringView cell);

} // namespace app::history
