#include "app/history/csv_table.h"

#include "app/history/table_writer.h"

#include <QRegularExpression>

#include <cmath>

namespace app::history {
namespace {

/// The titles, the names, the units and the first row of values.
constexpr int mostRowsSearched = maxCsvTitleRows + 3;
constexpr Millis dayInMillis = 86'400'000;

std::optional<double> eitherNumber(QStringView text)
{
    const auto number = parseCsvNumber(text, u'.');
    return number ? number : parseCsvNumber(text, u',');
}

std::optional<TimeParts> readTime(QStringView text, TimeForm form)
{
    if (form == TimeForm::Text) {
        return splitTime(text);
    }
    constexpr double daysTo1970 = 25'569;
    const double number = eitherNumber(text).value_or(0);
    const bool days = form == TimeForm::SpreadsheetDays;
    const double time = days                            ? (number - daysTo1970) * dayInMillis
                        : form == TimeForm::UnixSeconds ? number * 1000
                                                        : number;
    if (std::isnan(time) || time < 6.3e11 || time > 4.1e12) {
        return std::nullopt;
    }
    return TimeParts{{1970, 1, 1},
                     DateOrder::YearFirst,
                     std::llround(time),
                     !days || number != std::floor(number),
                     days ? std::nullopt : std::optional<Millis>(0)};
}

/// A spreadsheet may have turned a time of day into a fraction of one.
std::optional<Millis> readClock(QStringView text)
{
    const double share = eitherNumber(text).value_or(-1);
    return share >= 0 && share < 1 ? std::llround(share * dayInMillis) : parseTimeOfDay(text);
}

bool isHeaded(const std::vector<QStringList>& above, std::size_t column, const QRegularExpression& words)
{
    return std::ranges::any_of(
        above, [&](const QStringList& header) { return header.value(static_cast<qsizetype>(column)).contains(words); });
}

std::optional<std::size_t> findClock(const CsvReader& row, const std::vector<QStringList>& above,
                                     std::size_t dateColumn, const TimeParts& date)
{
    static const QRegularExpression clockWord(QStringLiteral("^(time|zeit|uhrzeit|time of day)$"),
                                              QRegularExpression::CaseInsensitiveOption);
    std::optional<std::size_t> found;
    for (std::size_t column = 0; column < row.cells().size() && date.timeOfDay % dayInMillis == 0; ++column) {
        const QStringView text = row.cell(column).text;
        if (isHeaded(above, column, clockWord) && readClock(text) && (!date.hasTime || text.contains(u':'))) {
            return column;
        }
        if (!date.hasTime && parseTimeOfDay(text) && (!found || column == dateColumn + 1)) {
            found = column;
        }
    }
    return found;
}

bool findTime(const CsvReader& row, const std::vector<QStringList>& above, CsvLayout& layout)
{
    static const QRegularExpression timeWord(QStringLiteral("time|date|zeit|datum|epoch|unix|^t(s)?\\b"),
                                             QRegularExpression::CaseInsensitiveOption);
    for (const TimeForm form :
         {TimeForm::Text, TimeForm::UnixSeconds, TimeForm::UnixMillis, TimeForm::SpreadsheetDays}) {
        for (std::size_t column = 0; column < row.cells().size(); ++column) {
            const auto parts = readTime(row.cell(column).text, form);
            if (parts && (form == TimeForm::Text || isHeaded(above, column, timeWord))) {
                layout.timeColumn = column;
                layout.timeForm = form;
                layout.clockColumn = findClock(row, above, column, *parts);
                return true;
            }
        }
    }
    return false;
}

std::size_t filledWidth(const QStringList& row)
{
    return static_cast<std::size_t>(std::ranges::count_if(row, [](const QString& cell) { return !cell.isEmpty(); }));
}

bool isUnit(const QString& text)
{
    static const QRegularExpression unit(QStringLiteral(
        R"(^[\[(]?(|-|%|1|[pnuµμmckMG]?(V|A|W|Hz|s|m|g|l|J|Wh|VA|Pa|bar|Torr|Ohm|Ω)(/\w+)?|°?[CFK]|deg ?[CF]|h|min|sccm|slm|rpm|ppm|hPa|1/\w+)[\])]?$)"));
    return text.contains(unit);
}

bool holdsValues(const CsvLayout& layout, qsizetype index)
{
    const auto column = static_cast<std::size_t>(index);
    return column != layout.timeColumn && column != layout.clockColumn;
}

/// Some loggers put the units into a row of their own, below the names.
bool isUnitRow(const QStringList& row, const QStringList& names, const CsvLayout& layout)
{
    int units = 0;
    int others = 0;
    for (qsizetype i = 0; i < row.size(); ++i) {
        if (holdsValues(layout, i) && !row[i].isEmpty()) {
            if (names.value(i).isEmpty()) {
                return false;
            }
            ++(isUnit(row[i]) ? units : others);
        }
    }
    return units > others;
}

} // namespace

std::optional<TimeParts> partsOf(const CsvReader& row, const CsvLayout& layout)
{
    auto parts = readTime(row.cell(layout.timeColumn).text, layout.timeForm);
    if (parts && layout.clockColumn) {
        const auto time = readClock(row.cell(*layout.clockColumn).text);
        parts->timeOfDay += time.value_or(0);
        return time ? parts : std::nullopt;
    }
    return parts;
}

/// A title may hold a date as well, so the row that starts the longest run of rows with a time wins.
std::optional<TableStart> findTable(QStringView text, QChar separator)
{
    std::optional<TableStart> best;
    std::vector<QStringList> above;
    CsvReader row(text, separator);
    for (int count = 0; count < mostRowsSearched; ++count) {
        TableStart start{.layout = {.rows = row}, .above = above};
        if (!row.next()) {
            break;
        }
        if (!above.empty() && row.cells().size() > 1 && findTime(row, above, start.layout)) {
            constexpr std::size_t enough = 20;
            std::size_t run = 1;
            std::size_t alike = 0;
            for (CsvReader next = row; run < enough && next.next() && partsOf(next, start.layout); ++run) {
                alike += std::ssize(next.cells()) == above.back().size() ? 1 : 0;
            }
            alike += std::ssize(row.cells()) == above.back().size() ? 1 : 0;
            start.score = (run + alike) * 2 + (filledWidth(above.back()) > 1 ? 1 : 0);
            if (!best || start.score > best->score) {
                best = std::move(start);
            }
            if (run == enough) {
                break;
            }
            // The rest of this run starts no table.
            for (std::size_t skipped = 1; skipped < run; ++skipped) {
                row.next();
            }
        }
        QStringList& cells = above.emplace_back();
        for (const CsvCell& cell : row.cells()) {
            cells << withoutFormulaGuard(cell.text).trimmed().toString();
        }
        above.erase(above.begin(), above.end() - std::min<std::ptrdiff_t>(std::ssize(above), 2));
    }
    return best;
}

std::vector<CsvColumn> readHeader(const TableStart& start)
{
    static const QRegularExpression withUnit(QStringLiteral(R"(^(.*\S)\s*(?:\[([^\[\]]*)\]|\(([^()]{1,10})\))$)"));
    const CsvLayout& layout = start.layout;
    const bool unitRow = start.above.size() == 2 && isUnitRow(start.above[1], start.above[0], layout);
    CsvReader first = layout.rows;
    first.next();
    const QStringList& names = unitRow ? start.above.front() : start.above.back();
    std::vector<CsvColumn> columns;
    for (qsizetype i = 0; i < names.size(); ++i) {
        CsvColumn column{.index = static_cast<std::size_t>(i), .title = names[i]};
        if (const auto match = withUnit.match(names[i]); match.hasMatch()) {
            column.title = match.captured(1);
            column.unit = (match.captured(2) + match.captured(3)).trimmed();
        } else if (unitRow) {
            column.unit = start.above[1].value(i).remove(QRegularExpression(QStringLiteral(R"([\[\]()]|^-$)")));
        } else if (const QStringView cell = first.cell(column.index).text; cell.contains(u' ')) {
            const qsizetype space = cell.lastIndexOf(u' ');
            const QString unit = cell.sliced(space + 1).toString();
            column.unit = !unit.isEmpty() && !unit[0].isDigit() && isUnit(unit) && eitherNumber(cell.first(space))
                              ? unit
                              : QString();
        }
        if (holdsValues(layout, i)) {
            columns.push_back(column);
        }
    }
    return columns;
}

} // namespace app::history
