#include "app/importer/csv_reader.h"

#include <algorithm>

namespace app::importer {
namespace {

/// With the columns of the time, and one that is too many.
constexpr std::size_t mostKeptCells = maxColumns + 6;

bool isFilled(const Cell& cell)
{
    return !cell.text.isEmpty();
}

} // namespace

std::size_t Row::filled() const
{
    return static_cast<std::size_t>(std::ranges::count_if(cells, isFilled));
}

std::size_t Row::width() const
{
    return static_cast<std::size_t>(cells.rend() - std::find_if(cells.rbegin(), cells.rend(), isFilled));
}

QStringView CsvReader::takePlain()
{
    qsizetype length = 0;
    while (length < m_rest.size() && m_rest[length] != m_dialect.separator && m_rest[length] != u'\n') {
        ++length;
    }
    const QStringView text = std::exchange(m_rest, m_rest.sliced(length)).first(length);
    return length > 0 && (text.front().isSpace() || text.back().isSpace()) ? text.trimmed() : text;
}

Cell CsvReader::takeCell(Row& row)
{
    while (m_rest.startsWith(u' ')) {
        m_rest = m_rest.sliced(1);
    }
    if (!m_rest.startsWith(u'"')) {
        return {takePlain()};
    }
    qsizetype end = m_rest.indexOf(u'"', 1);
    bool escaped = false;
    for (; end >= 0 && m_rest.sliced(end + 1).startsWith(u'"'); end = m_rest.indexOf(u'"', end + 2)) {
        escaped = true;
    }
    if (end < 0) {
        row.unclosed = true;
        return {takePlain()};
    }
    QStringView text = m_rest.sliced(1, end - 1);
    m_rest = m_rest.sliced(end + 1);
    m_nextLine += static_cast<int>(text.count(u'\n'));
    if (const QStringView trailing = takePlain(); escaped || !trailing.isEmpty()) {
        text = row.unescaped.emplace_back(
            text.toString().replace(QStringLiteral("\"\""), QStringLiteral("\"")).append(trailing));
    }
    return {text, true};
}

bool CsvReader::next(Row& row)
{
    while (!m_rest.isEmpty()) {
        const QStringView start = m_rest;
        row.cells.clear();
        row.unescaped.clear();
        row.unclosed = false;
        row.line = m_nextLine++;
        for (bool more = true; more;) {
            const Cell cell = takeCell(row);
            if (row.cells.size() < mostKeptCells && (!m_dialect.padded || isFilled(cell) || cell.quoted)) {
                row.cells.push_back(cell);
            } else if (isFilled(cell)) {
                row.cells.back() = cell;
            }
            more = m_rest.startsWith(m_dialect.separator);
            m_rest = m_rest.sliced(m_rest.isEmpty() ? 0 : 1);
        }
        row.source = start.chopped(m_rest.size());
        if (std::ranges::any_of(row.cells, isFilled)) {
            return true;
        }
    }
    return false;
}

} // namespace app::importer
