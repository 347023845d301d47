#pragma once

#include <QStringList>

#include <vector>

namespace app::importer {

constexpr std::size_t maxColumns = 20'000; ///< Besides those of the time.

struct Cell {
    QStringView text; ///< Without its quotes, or else without the spaces around it.
    bool quoted = false;
};

/// The cells point into the text that was split.
struct Row {
    std::vector<Cell> cells;
    int line = 0;          ///< Where it starts, from 1.
    QStringView source;    ///< As it was written.
    bool unclosed = false; ///< It has a quote that is never closed.
    QStringList unescaped; ///< Holds the text of cells with doubled quotes.

    /// Empty beyond the end of the row.
    Cell cell(std::size_t index) const { return index < cells.size() ? cells[index] : Cell(); }
    QStringView text(std::size_t index) const { return cell(index).text; }
    /// How many cells are not empty.
    std::size_t filled() const;
    /// Up to the last cell that is not empty.
    std::size_t width() const;
    bool isComment() const { return text(0).startsWith(u'#') || text(0).startsWith(u"//"); }
};

struct Dialect {
    QChar separator = u',';
    bool padded = false; ///< A run of separators counts as one, as it always does for spaces.
};

/// Splits text with '\n' line ends into rows, as RFC 4180 has it.
class CsvReader {
public:
    CsvReader(QStringView text, Dialect dialect, int firstLine = 1)
        : m_rest(text), m_dialect(dialect), m_nextLine(firstLine)
    {
    }

    /// Skips rows with nothing in them. In a row that is wider than any table may be, the last cell stands for all
    /// further ones.
    bool next(Row& row);
    int nextLine() const { return m_nextLine; }

private:
    Cell takeCell(Row& row);
    QStringView takePlain();

    QStringView m_rest;
    Dialect m_dialect;
    int m_nextLine;
};

} // namespace app::importer
