#include "app/history/csv_layout.h"

#include "app/history/csv_table.h"

#include <QCoreApplication>
#include <QStringTokenizer>

#include <ranges>

namespace app::history {
namespace {

using text::Problem;

struct LayoutText {
    Q_DECLARE_TR_FUNCTIONS(CsvLayout)
};

constexpr qsizetype probeLength = qsizetype{4} << 20;
constexpr int maxFooterRows = 5;

/// What the cells of a column look like.
struct Tally {
    std::int64_t numbers = 0;
    std::int64_t flags = 0;
    std::int64_t words = 0;
    std::int64_t missing = 0;
    bool markedAsText = false;
    std::int64_t needPoint = 0;
    std::int64_t needComma = 0;
    Problem firstUndecided; ///< "1,234": a thousand, or one and a bit?
    int decimals = 0;

    devices::ValueType type(bool hasUnit) const
    {
        using enum devices::ValueType;
        if (numbers > 0) {
            return hasUnit || (numbers >= words + flags && !markedAsText) ? Real : Text;
        }
        if (words == 0 && flags > 0) {
            return Flag;
        }
        // Without a unit or a number beside it, "none" is the name of a state.
        return words > 0 || (missing > 0 && !hasUnit) ? Text : Real;
    }

    void count(const CsvCell& cell, int line, bool quotesMeanText)
    {
        const auto withPoint = parseCsvNumber(cell.text, u'.');
        const qsizetype mark = std::max(cell.text.lastIndexOf(u'.'), cell.text.lastIndexOf(u','));
        const auto withComma = mark < 0 ? withPoint : parseCsvNumber(cell.text, u',');
        if (withPoint || withComma) {
            ++numbers;
            needPoint += withComma ? 0 : 1;
            needComma += withPoint ? 0 : 1;
            if (mark >= 0 && withPoint && withComma && firstUndecided.line == 0) {
                firstUndecided = {.line = line, .cause = cell.text.toString()};
            }
            decimals = std::max(decimals, mark < 0 ? 0 : static_cast<int>(cell.text.size() - mark - 1));
            markedAsText = markedAsText || (cell.quoted && quotesMeanText && !cell.text.contains(u','));
        } else if (parseCsvFlag(cell.text)) {
            ++flags;
        } else if (meansMissing(cell.text)) {
            ++missing;
        } else {
            ++words;
        }
    }
};

std::expected<void, Problem> settleColumns(CsvLayout& layout, const std::vector<Tally>& tallies, const CsvHints& hints,
                                           QChar separator)
{
    Tally all;
    std::vector<CsvColumn> kept;
    for (std::size_t i = 0; i < tallies.size(); ++i) {
        const Tally& tally = tallies[i];
        CsvColumn column = layout.columns[i];
        const bool filled = tally.numbers + tally.flags + tally.words > 0;
        if (column.title.isEmpty()) {
            if (filled) {
                layout.warnings.push_back(
                    {.cause = LayoutText::tr("Column %1 has no name, and was left out.").arg(column.index + 1)});
            }
            continue;
        }
        column.type = tally.type(!column.unit.isEmpty());
        column.decimals = std::min(tally.decimals, 4);
        kept.push_back(column);
        if (column.type == devices::ValueType::Real) {
            all.needPoint += tally.needPoint;
            all.needComma += tally.needComma;
            all.firstUndecided = all.firstUndecided.line == 0 ? tally.firstUndecided : all.firstUndecided;
        }
    }
    layout.columns = kept;
    if (kept.empty()) {
        return std::unexpected(Problem{.cause = LayoutText::tr("There is no column of values beside the time.")});
    }
    // Between commas, a bare point is a decimal point.
    const bool undecided = all.firstUndecided.line != 0 && all.needPoint + all.needComma == 0 &&
                           !(separator == u',' && all.firstUndecided.cause.contains(u'.'));
    if (!hints.decimal && (undecided || (all.needPoint > 0 && all.needComma > 0))) {
        return std::unexpected(Problem{
            .line = undecided ? all.firstUndecided.line : 0,
            .cause = undecided ? LayoutText::tr("The mark in \"%1\" may be a decimal mark or may group thousands.")
                                     .arg(all.firstUndecided.cause)
                               : LayoutText::tr("Some numbers have a decimal point, and others a decimal comma."),
            .suggestion = LayoutText::tr("Say which is the decimal mark with --decimal '.' or --decimal ','.")});
    }
    layout.decimal = hints.decimal.value_or(all.needComma > 0 ? u',' : u'.');
    return {};
}

/// Which orders of day and month fit all dates so far.
struct DateVote {
    bool dayFirst = true;
    bool monthFirst = true;
    Problem firstUndecided;

    void count(const TimeParts& parts, int line, QStringView text)
    {
        if (!parts.order) {
            dayFirst = dayFirst && parts.date[1] <= 12;
            monthFirst = monthFirst && parts.date[0] <= 12;
            if (parts.date[0] != parts.date[1] && firstUndecided.line == 0) {
                firstUndecided = {
                    .line = line,
                    .cause = LayoutText::tr("In \"%1\", either number could be the month.").arg(text),
                    .suggestion = LayoutText::tr("Say which comes first with --date-order dmy or --date-order mdy.")};
            }
        }
    }
};

std::expected<CsvLayout, Problem> survey(const TableStart& start, const CsvHints& hints, QChar separator)
{
    CsvLayout layout = start.layout;
    layout.columns = readHeader(start);
    const std::size_t width = static_cast<std::size_t>(std::max(start.above.back().size(), start.above.front().size()));
    if (layout.columns.size() > maxCsvColumns) {
        return std::unexpected(
            Problem{.cause = LayoutText::tr("There are more columns than the limit of %1.").arg(maxCsvColumns)});
    }
    std::vector<Tally> tallies(layout.columns.size());
    DateVote dates;
    std::int64_t rows = 0;
    std::optional<Problem> timeless;
    int timelessRows = 0;
    for (CsvReader row = layout.rows; row.next();) {
        const CsvCell time = row.cell(layout.timeColumn);
        const auto parts = partsOf(row, layout);
        if (row.unclosed()) {
            return std::unexpected(Problem{.line = row.line(), .cause = LayoutText::tr("A quote is never closed.")});
        }
        if (!parts) {
            // Comments and repeated headers may stand anywhere, other rows only at the end.
            const auto isHeader = [&](const QStringList& header) {
                return std::ranges::equal(
                    header, row.cells(), {}, [](const QString& cell) { return QStringView(cell); }, &CsvCell::text);
            };
            if (!row.cell(0).text.startsWith(u'#') && std::ranges::none_of(start.above, isHeader) &&
                ++timelessRows == 1) {
                timeless = Problem{.line = row.line(),
                                   .cause = LayoutText::tr("\"%1\" is not a time.").arg(time.text.left(40))};
            }
        }
        if (timeless && (parts || timelessRows > maxFooterRows)) {
            return std::unexpected(*timeless);
        }
        if (!parts) {
            continue;
        }
        if (std::ranges::any_of(row.cells() | std::views::drop(width),
                                [](const CsvCell& cell) { return !cell.text.isEmpty(); })) {
            return std::unexpected(
                Problem{.line = row.line(),
                        .cause = LayoutText::tr("This row has more cells than the header."),
                        .suggestion = LayoutText::tr("A cell that holds the separator needs quotes.")});
        }
        ++rows;
        dates.count(*parts, row.line(), time.text);
        for (std::size_t i = 0; i < tallies.size(); ++i) {
            if (const CsvCell cell = layout.columns[i].cellOf(row); !cell.text.isEmpty()) {
                tallies[i].count(cell, row.line(), !time.quoted || time.text.contains(separator));
            }
        }
    }
    if (timeless) {
        timeless->suggestion = LayoutText::tr("The rows from here on were left out.");
        layout.warnings.push_back(*timeless);
    }
    if (!hints.dateOrder && dates.dayFirst && dates.monthFirst && dates.firstUndecided.line != 0) {
        return std::unexpected(dates.firstUndecided);
    }
    layout.dateOrder = hints.dateOrder.value_or(dates.dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst);
    std::int64_t filled = 0;
    std::int64_t cells = 0;
    for (const Tally& tally : tallies) {
        const std::int64_t count = tally.numbers + tally.flags + tally.words + tally.missing;
        filled += count;
        cells += count > 0 ? rows : 0;
    }
    layout.dense = filled * 10 >= cells * 9;
    if (const auto settled = settleColumns(layout, tallies, hints, separator); !settled) {
        return std::unexpected(settled.error());
    }
    return layout;
}

std::optional<Problem> findOverlongLine(QStringView text)
{
    int number = 0;
    for (const QStringView line : qTokenize(text, u'\n')) {
        ++number;
        if (line.size() > maxCsvLine) {
            return Problem{.line = number,
                           .cause =
                               LayoutText::tr("The line is longer than the limit of %1 characters.").arg(maxCsvLine),
                           .suggestion = LayoutText::tr("Check that it is the right file.")};
        }
    }
    return std::nullopt;
}

} // namespace

CsvCell CsvColumn::cellOf(const CsvReader& row) const
{
    CsvCell cell = row.cell(index);
    if (!unit.isEmpty() && cell.text.size() > unit.size() && cell.text.endsWith(unit) && !unit[0].isDigit()) {
        const QStringView number = cell.text.chopped(unit.size()).trimmed();
        cell.text = !number.isEmpty() && number.back().isDigit() ? number : cell.text;
    }
    return cell;
}

std::optional<Millis> CsvLayout::timeOf(const CsvReader& row, WallClock& clock) const
{
    const auto parts = partsOf(row, *this);
    const auto shown = parts ? parts->onItsClock(dateOrder) : std::nullopt;
    if (!shown) {
        return std::nullopt;
    }
    return parts->offset ? *shown - *parts->offset : clock.toUtc(*shown);
}

bool CsvLayout::hasTime(const CsvReader& row) const
{
    return partsOf(row, *this).has_value();
}

std::expected<CsvLayout, Problem> findCsvLayout(QStringView text, const CsvHints& hints)
{
    if (const auto overlong = findOverlongLine(text)) {
        return std::unexpected(*overlong);
    }
    std::optional<TableStart> best;
    QChar separator;
    // The comma comes late, since it also stands in numbers and times.
    for (const QChar candidate : hints.separator ? QString(*hints.separator) : QStringLiteral(";\t|, ")) {
        auto start = findTable(text.left(probeLength), candidate);
        if (start && (!best || (start->score > best->score && candidate != u' '))) {
            best = std::move(start);
            separator = candidate;
        }
    }
    if (!best) {
        return std::unexpected(
            Problem{.cause = LayoutText::tr("There is no table with a header and a time in each row."),
                    .suggestion =
                        LayoutText::tr("A time needs its date, as in 2026-03-01 14:30:00, and the row above the first "
                                       "one must name the columns. Above that, the limit is %1 title rows.")
                            .arg(maxCsvTitleRows)});
    }
    best->layout.rows.extendTo(text);
    return survey(*best, hints, separator);
}

} // namespace app::history
