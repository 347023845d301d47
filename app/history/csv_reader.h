#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace app::history {

constexpr std::size_t maxCsvColumns = 20'000; ///< Besides those of the time.
constexpr qsizetype maxCsvLine = 2'000'000;
constexpr int maxCsvTitleRows = 200;

struct CsvCell {
    QStringView text; ///< Without its quotes, or else without the spaces around it.
    bool quoted = false;
};

/// Splits text with '\n' line ends into rows, as RFC 4180 has it. A copy goes on from the same place.
class CsvReader {
public:
    /// A space as the separator stands for any run of spaces.
    CsvReader(QStringView text, QChar separator) : m_rest(text), m_separator(separator) {}

    /// Goes on in a longer text, of which the one so far was the beginning.
    void extendTo(QStringView text) { m_rest = QStringView(m_rest.begin(), text.end()); }

    /// Skips rows with nothing in them. The cells hold until the next call. In a row that is wider than any table may
    /// be, the last cell stands for all further ones.
    bool next();
    const std::vector<CsvCell>& cells() const { return m_cells; }
    /// Empty beyond the end of the row.
    CsvCell cell(std::size_t index) const { return index < m_cells.size() ? m_cells[index] : CsvCell(); }
    /// Where the row starts, from 1.
    int line() const { return m_line; }
    /// Whether the row has a quote that is never closed.
    bool unclosed() const { return m_unclosed; }

private:
    CsvCell takeCell();

    QStringView m_rest;
    QChar m_separator;
    std::vector<CsvCell> m_cells;
    QStringList m_unescaped;
    int m_line = 0;
    int m_nextLine = 1;
    bool m_unclosed = false;
};

/// Also reads digits that are grouped by the other mark, by spaces or by apostrophes; and "nan" and "inf".
std::optional<double> parseCsvNumber(QStringView text, QChar decimal);
/// "true" and "false" in any letter case, also as a German spreadsheet writes them.
std::optional<bool> parseCsvFlag(QStringView text);
/// "n/a", "---", "#N/A", "NULL" and the like.
bool meansMissing(QStringView text);

} // namespace app::history
