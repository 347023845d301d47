#include "app/importer/table_finder.h"

#include "app/importer/cell_text.h"

#include <algorithm>

namespace app::importer {
namespace {

/// The titles, the names, the units and the first row of values.
constexpr std::size_t mostRowsSearched = maxTitleRows + 3;

/// Rows in succession that have their time in the same way.
struct Run {
    std::size_t first = 0;
    std::size_t end = 0;
    TimeColumns time;
    std::size_t rows = 0;
    std::size_t withNumbers = 0;
    std::size_t score = 0;
};

bool hasNumber(const Row& row, const TimeColumns& time)
{
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        const QStringView text = row.text(column);
        if (!time.holds(column) && (eitherNumber(text) || splitQuantity(text))) {
            return true;
        }
    }
    return false;
}

Run follow(std::span<const Row> rows, std::size_t first, const TimeColumns& time)
{
    Run run{.first = first, .end = first, .time = time, .score = time.headed ? 6U : 0U};
    const Row& above = rows[first - (first > 0 ? 1 : 0)];
    run.score += first > 0 && above.filled() > 1 ? 1 : 0;
    for (std::size_t at = first; at < rows.size(); ++at) {
        if (time.read(rows[at])) {
            const bool numbers = hasNumber(rows[at], time);
            const bool alike = first > 0 && rows[at].cells.size() == above.cells.size();
            run.end = at + 1;
            run.rows += 1;
            run.withNumbers += numbers ? 1 : 0;
            run.score += 1U + (numbers ? 3U : 0U) + (alike ? 1U : 0U);
        } else if (!rows[at].isComment()) {
            break;
        }
    }
    return run;
}

/// Otherwise the rows before a bad row or a second header would be taken for titles.
bool continues(const Run& earlier, const Run& later, std::span<const Row> rows)
{
    const bool sameTime = earlier.time.index == later.time.index && earlier.time.form == later.time.form &&
                          earlier.time.clock == later.time.clock;
    const bool sameWidth = rows[earlier.first].width() == rows[later.first].width();
    if (!sameTime) {
        return false;
    }
    if (earlier.withNumbers == 0) {
        return earlier.time.headed && sameWidth && !later.time.headed;
    }
    return earlier.time.headed || (earlier.time.needsStart() ? sameWidth && earlier.rows > 1 && !later.time.headed
                                                             : earlier.rows > 1 || (sameWidth && !later.time.headed));
}

/// A title may hold dates and numbers as well, so the run that looks most like a table wins.
std::optional<Table> findWith(QStringView text, Dialect dialect, const Options& options)
{
    Table table{.dialect = dialect};
    CsvReader reader(text, dialect);
    for (Row row; table.rows.size() < rowsProbed && reader.next(row);) {
        table.rows.push_back(row);
    }
    std::optional<Run> best;
    // LabVIEW's header is full of dates and numbers, but says where it ends.
    const auto names = std::ranges::find_if(table.rows, [](const Row& row) { return row.text(0) == u"X_Value"; });
    const auto from = static_cast<std::size_t>(names == table.rows.end() ? 0 : names - table.rows.begin());
    for (std::size_t at = from; at < std::min(table.rows.size(), mostRowsSearched); ++at) {
        const Row& row = table.rows[at];
        const auto time = row.cells.size() > 1 ? findTimeColumns(table.rows, at, options) : std::nullopt;
        if (!time || (!time->headed && (row.isComment() || (time->clock && row.filled() < 3)))) {
            continue;
        }
        const Run run = follow(table.rows, at, *time);
        if (best && continues(*best, run, table.rows)) {
            best->score += run.score;
        } else if (run.rows > 0 && (!best || run.score > best->score)) {
            best = run;
        }
        // A title that reads as a time may stand right above the table.
        at = run.time.needsStart() && !run.time.headed && run.rows < 2 ? at : std::max(at + 1, run.end) - 1;
    }
    if (!best) {
        return std::nullopt;
    }
    table.first = best->first;
    table.time = best->time;
    table.score = best->score;
    return table;
}

/// With tabs that only line the columns up, values stand under no name. Without the empty cells all is in place.
bool isPadded(const Table& plain, const Table& squeezed)
{
    const Row& values = plain.rows[plain.first];
    for (const Row& header : plain.above().last(std::min<std::size_t>(plain.first, 4))) {
        const bool timed = std::ranges::any_of(header.cells, [](const Cell& cell) { return isTimeHeading(cell.text); });
        if ((!timed && &header != &plain.above().back()) || header.filled() < 2) {
            continue;
        }
        const auto samples = plain.samples();
        const auto misplaced = [&](const Row* row) {
            for (std::size_t column = 0; column < row->cells.size(); ++column) {
                if (!plain.time.holds(column) && !meansMissing(row->text(column)) && header.text(column).isEmpty()) {
                    return true;
                }
            }
            return false;
        };
        const auto fits = [&](const Row* row) {
            return row->filled() == header.filled() ||
                   (plain.time.clock && row->filled() == header.filled() + 1 && header.filled() < header.width());
        };
        // An unnamed first column, as of row numbers, is no padding.
        const bool unnamedFirst = header.text(0).isEmpty() && !values.text(0).isEmpty() && plain.time.index > 0;
        if (!unnamedFirst && std::ranges::any_of(samples, misplaced) && std::ranges::any_of(samples, fits)) {
            return true;
        }
    }
    return squeezed.time.headed && !plain.time.headed && squeezed.score > plain.score;
}

} // namespace

std::vector<const Row*> Table::samples() const
{
    std::vector<const Row*> found;
    for (const Row& row : std::span(rows).subspan(first)) {
        if (time.read(row)) {
            found.push_back(&row);
        }
    }
    return found;
}

std::optional<Table> findTable(QStringView text, const Options& options)
{
    std::optional<Table> best;
    // The comma comes late, since it also stands in numbers and times.
    for (const QChar separator : options.separator ? QString(*options.separator) : QStringLiteral(";\t|, ")) {
        auto table = text.contains(separator) ? findWith(text, {separator, separator == u' '}, options) : std::nullopt;
        if (separator == u'\t' && text.contains(u"\t\t")) {
            auto squeezed = findWith(text, {separator, true}, options);
            if (squeezed && (!table || isPadded(*table, *squeezed))) {
                table = std::move(squeezed);
            }
        }
        if (table && (!best || table->score > best->score * (separator == u' ' ? 2 : 1))) {
            best = std::move(table);
        }
    }
    return best;
}

} // namespace app::importer
