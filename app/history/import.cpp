#include "app/history/import.h"

#include "app/history/buckets.h"
#include "app/history/reader.h"
#include "app/history/table_writer.h"
#include "app/history/tables.h"
#include "app/history/writer.h"
#include "app/text/text_file.h"
#include "devices/core/units.h"
#include "devices/core/values.h"

#include <QFileInfo>
#include <QHash>
#include <QSet>

#include <cmath>

namespace app::history {
namespace {

using devices::ValueType;

struct ImportText {
    Q_DECLARE_TR_FUNCTIONS(Import)
};

constexpr std::size_t pointsPerInsert = 8 * Archive::blockSize;
/// A signal that stays silent for so many of its usual intervals, and at least so long, has a gap.
constexpr Millis silentIntervals = 10;
constexpr Millis shortestSilence = 5000;
constexpr std::size_t headlineColumns = 8;
constexpr auto noValue = static_cast<std::uint8_t>(devices::Quality::NoAnswer);

struct ImportColumn {
    CsvColumn csv;
    StoredSignal signal;
    bool known = false; ///< The history had this signal before.
    std::vector<Point> points;
    std::optional<Point> previous;
    Millis interval = 0;
    std::optional<Millis> end;
    std::int64_t unreadable = 0;
    text::Problem firstUnreadable;
};

class Importer {
public:
    /// `before` shows the history as it was, since it does not see the writer's open transaction.
    Importer(Writer& writer, Reader& before, const CsvLayout& layout)
        : m_writer(writer), m_before(before), m_layout(layout)
    {
    }

    std::expected<ImportResult, text::Problem> run(const QString& deviceLabel, WallClock clock)
    {
        if (const auto described = describeColumns(deviceLabel); !described) {
            return std::unexpected(described.error());
        }
        for (CsvReader row = m_layout.rows; row.next() && !m_writer.database().failed();) {
            if (const auto time = m_layout.timeOf(row, clock)) {
                addRow(row, *time);
            } else if (m_layout.hasTime(row)) {
                return std::unexpected(text::Problem{.line = row.line(),
                                                     .cause = ImportText::tr("\"%1\" is no date from 1900 to 2199.")
                                                                  .arg(row.cell(m_layout.timeColumn).text)});
            }
        }
        for (ImportColumn& column : m_columns) {
            finish(column);
        }
        if (m_result.span) {
            m_writer.extend(*m_result.span);
        }
        m_result.columns = m_columns.size();
        return m_result;
    }

private:
    std::expected<void, text::Problem> describeColumns(const QString& deviceLabel)
    {
        QSet<QString> names;
        QHash<QString, int> repeats;
        std::vector<StoredSignal> added;
        for (const CsvColumn& csv : m_layout.columns) {
            const QString base = csv.title.simplified().replace(u',', u'_'); // --signals is a list with commas.
            QString name = base;
            while (names.contains(name.toLower())) {
                name = base + u'_' + QString::number(++repeats[base.toLower()] + 1);
            }
            names << name.toLower();
            const StoredSignal* known = m_before.contents().find(name);
            if (known == nullptr) {
                added.push_back(
                    {.name = name,
                     .deviceLabel =
                         name.contains(u'.') && !name.contains(u' ') ? name.section(u'.', 0, 0) : deviceLabel,
                     .info = {.label = csv.title, .unit = csv.unit, .type = csv.type, .decimals = csv.decimals},
                     .headline = m_before.contents().signalTable.size() + added.size() < headlineColumns});
            } else if (!csv.unit.isEmpty() && csv.unit != known->info.unit &&
                       !devices::convertUnit(1, csv.unit, known->info.unit)) {
                return std::unexpected(text::Problem{
                    .cause = ImportText::tr(
                                 "\"%1\" is in %2 here, which does not convert to its unit in the history, \"%3\".")
                                 .arg(name, csv.unit, known->info.unit),
                    .suggestion = ImportText::tr("Rename the column, or import into another history.")});
            }
            m_columns.push_back({csv, known != nullptr ? *known : StoredSignal(), known != nullptr});
        }
        storeSignals(m_writer.database(), added);
        auto next = added.begin();
        for (ImportColumn& column : m_columns) {
            if (!column.known) {
                column.signal = *next++;
            }
        }
        return {};
    }

    std::optional<double> valueOf(const ImportColumn& column, QStringView text)
    {
        const devices::SignalInfo& info = column.signal.info;
        if (info.type == ValueType::Text) {
            return storeText(m_writer.database(), withoutFormulaGuard(text).toString());
        }
        if (info.type == ValueType::Flag || info.type == ValueType::Choice) {
            const auto value = devices::parseValue(info, withoutFormulaGuard(text));
            return value ? std::optional(*value) : std::optional<double>(parseCsvFlag(text));
        }
        auto number = parseCsvNumber(text, m_layout.decimal);
        if (number && !column.csv.unit.isEmpty() && column.csv.unit != info.unit) {
            number = devices::convertUnit(*number, column.csv.unit, info.unit);
        }
        if (number && info.type == ValueType::Float32 && std::abs(*number) <= std::numeric_limits<float>::max()) {
            number = static_cast<float>(*number);
        }
        return number;
    }

    void addRow(const CsvReader& row, Millis time)
    {
        m_result.span = {m_result.span ? std::min(m_result.span->from, time) : time,
                         m_result.span ? std::max(m_result.span->to, time) : time};
        for (ImportColumn& column : m_columns) {
            const QStringView text = column.csv.cellOf(row).text;
            if (const auto value = text.isEmpty() ? std::nullopt : valueOf(column, text)) {
                add(column, {time, *value});
            } else if (!text.isEmpty() || (m_layout.dense && column.previous)) {
                if (!meansMissing(text) && ++column.unreadable == 1) {
                    column.firstUnreadable = {.line = row.line(), .cause = text.left(40).toString()};
                }
                add(column, {.time = time, .state = noValue});
            }
        }
    }

    void add(ImportColumn& column, const Point& point)
    {
        if (column.previous) {
            // Some loggers write the newest row first.
            const Millis interval = std::abs(point.time - column.previous->time);
            if (column.interval > 0 && interval > std::max(shortestSilence, silentIntervals * column.interval)) {
                column.points.push_back({.time = std::min(point.time, column.previous->time) + column.interval,
                                         .state = Point::notRecorded});
            }
            column.interval = column.interval == 0 ? interval
                                                   : std::max(std::min(interval, 4 * column.interval),
                                                              column.interval - column.interval / 8);
            if (column.points.size() >= pointsPerInsert) {
                store(column);
            }
        }
        column.previous = point;
        column.end = std::max(column.end.value_or(point.time), point.time);
        column.points.push_back(point);
    }

    void store(ImportColumn& column)
    {
        std::ranges::stable_sort(column.points, {}, &Point::time);
        if (column.known && !column.points.empty()) {
            Cursor cursor(m_before, column.signal.key, column.points.front().time);
            std::erase_if(column.points, [&](const Point& point) {
                while (cursor.current() != nullptr && cursor.current()->time < point.time) {
                    cursor.advance();
                }
                const bool taken = cursor.current() != nullptr && cursor.current()->time == point.time &&
                                   (cursor.current()->state != Point::notRecorded || !point.good());
                m_result.known += taken && point.good() ? 1 : 0;
                // A gap in the file must not cut into what the history has.
                return taken || (!point.good() && cursor.previous() && cursor.previous()->good());
            });
        }
        m_result.values += std::ranges::count_if(column.points, &Point::good);
        m_writer.insert(column.signal.key, column.points);
        column.points.clear();
    }

    void finish(ImportColumn& column)
    {
        if (column.end) {
            column.points.push_back({.time = m_result.span->to + 1, .state = Point::notRecorded});
        }
        store(column);
        if (column.unreadable > 0) {
            m_result.warnings.push_back(
                {.line = column.firstUnreadable.line,
                 .cause =
                     ImportText::tr("\"%1\" is no value of %2.").arg(column.firstUnreadable.cause, column.signal.name),
                 .suggestion = ImportText::tr("Cells like it became gaps: %1.").arg(column.unreadable)});
        }
    }

    Writer& m_writer;
    Reader& m_before;
    const CsvLayout& m_layout;
    std::vector<ImportColumn> m_columns;
    ImportResult m_result;
};

} // namespace

std::expected<ImportResult, ImportFailure> importCsv(const QString& historyPath, const QString& csvPath,
                                                     const CsvHints& hints)
{
    const auto refuse = [&csvPath](text::Problem problem) {
        problem.file = csvPath;
        return std::unexpected(ImportFailure{problem.toString()});
    };
    const auto file = text::readTextFile(csvPath, maxImportBytes);
    if (!file) {
        return std::unexpected(ImportFailure{file.error().toString()});
    }
    const auto layout = findCsvLayout(file->text, hints);
    if (!layout) {
        return refuse(layout.error());
    }
    const auto writer = Writer::open(historyPath);
    const auto before = writer ? Reader::open(historyPath) : std::unexpected(writer.error());
    if (!before) {
        return std::unexpected(ImportFailure{before.error()});
    }
    std::expected<ImportResult, text::Problem> result;
    const auto written = (*writer)->transact([&] {
        const auto read = (*before)->read([&] {
            result = Importer(**writer, **before, *layout)
                         .run(QFileInfo(csvPath).completeBaseName(),
                              WallClock(hints.zone.value_or(QTimeZone::systemTimeZone())));
        });
        if (!read || !result) {
            (*writer)->abandon(read ? QString() : read.error());
        }
    });
    if (!result) {
        return refuse(result.error());
    }
    if (!written) {
        return std::unexpected(ImportFailure{written.error(), false});
    }
    for (const text::Problems* more : {&layout->warnings, &file->warnings}) {
        result->warnings.insert(result->warnings.begin(), more->begin(), more->end());
    }
    for (text::Problem& warning : result->warnings) {
        warning.file = csvPath;
    }
    return std::move(*result);
}

} // namespace app::history
