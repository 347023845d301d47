#include "app/importer/layout.h"

#include "app/importer/cell_text.h"
#include "app/importer/title.h"

#include <QCoreApplication>

#include <cmath>

namespace app::importer {
namespace {

class LayoutFinder {
    Q_DECLARE_TR_FUNCTIONS(Import)
public:
    LayoutFinder(const Table& table, const Header& header, const Options& options)
        : m_table(table),
          m_header(header),
          m_title(table.above().first(header.top)),
          m_options(options),
          m_first(table.rows[table.first])
    {
    }

    std::expected<Layout, Problem> find(QStringView text, const QString& name)
    {
        m_layout = {.dialect = m_table.dialect,
                    .offset = m_first.source.data() - text.data(),
                    .firstLine = m_first.line,
                    .hasHeader = !m_header.names.isEmpty(),
                    .width = static_cast<std::size_t>(m_header.names.size()),
                    .time = m_table.time,
                    .segmented = m_title.isLabView(),
                    .notes = m_header.notes};
        for (const Row& row : m_table.above().last(
                 std::min(m_table.first, std::max<std::size_t>(m_table.first - m_header.top + 1, 2)))) {
            QStringList& cells = m_layout.repeatable.emplace_back();
            for (const Cell& cell : std::span(row.cells).first(row.width())) {
                cells << cell.text.toString();
            }
        }
        std::vector<Column> columns = m_layout.hasHeader ? m_header.columns(m_table.time) : numberedColumns(name);
        if (columns.size() > maxColumns) {
            return std::unexpected(
                Problem{.cause = tr("There are more columns than the limit of %1.").arg(maxColumns)});
        }
        const bool listed = nameFromChannelList(columns);
        if (const auto problem = m_layout.time.needsStart() ? settleStart(listed) : checkDates()) {
            return std::unexpected(*problem);
        }
        settleZone();
        settleShape(std::move(columns), listed);
        noteTitleRowsWithValues();
        return std::move(m_layout);
    }

private:
    void note(int line, const QString& cause, const QString& suggestion = {})
    {
        m_layout.notes.push_back({.line = line, .cause = cause, .suggestion = suggestion});
    }

    QString firstTime() const { return m_first.text(m_table.time.index).left(40).toString(); }

    std::vector<Column> numberedColumns(const QString& name)
    {
        for (const Row* row : m_table.samples()) {
            m_layout.width = std::max(m_layout.width, row->width());
        }
        std::vector<Column> columns;
        for (std::size_t index = 0; index < m_layout.width; ++index) {
            if (!m_table.time.holds(index)) {
                columns.push_back({index, name + u'_' + QString::number(columns.size() + 1)});
            }
        }
        if (columns.size() == 1) {
            columns[0].title = name;
        }
        return columns;
    }

    bool nameFromChannelList(std::vector<Column>& columns) const
    {
        static const Wording numbered(R"(^channel ?#\d+$)");
        const QStringList names = m_title.channelNames();
        const auto named = std::ranges::count_if(columns, [](const Column& column) { return !column.title.isEmpty(); });
        if (names.isEmpty() || names.size() != named || (m_layout.hasHeader && !numbered(columns[0].title))) {
            return false;
        }
        const QString unit = m_title.commonUnit();
        for (qsizetype i = 0; i < names.size(); ++i) {
            Column& column = columns[static_cast<std::size_t>(i)];
            column.title = names[i].isEmpty() ? column.title : names[i];
            column.unit = column.unit.isEmpty() ? unit : column.unit;
        }
        return true;
    }

    std::optional<Problem> checkDates()
    {
        if (m_options.start) {
            return Problem{.line = m_first.line,
                           .cause = tr("\"%1\" has its own date, so the file needs no start.").arg(firstTime()),
                           .suggestion = tr("Leave --start out.")};
        }
        static const Wording dateWord("date|datum");
        const TimeForm form = m_layout.time.form;
        if (form == TimeForm::LabViewSeconds && !m_options.epoch) {
            note(m_first.line, tr("\"%1\" was read as seconds since 1904, as LabVIEW counts them.").arg(firstTime()),
                 tr("If they count from 1970, give --epoch unix."));
        } else if (form == TimeForm::SpreadsheetDays && !m_options.epoch && !dateWord(m_header.timeHeading)) {
            note(m_first.line, tr("\"%1\" was read as a spreadsheet's day number.").arg(firstTime()),
                 tr("If it is elapsed time, give the start with --start."));
        }
        return std::nullopt;
    }

    /// Whether a column of numbers or clock readings is the time, and from when it counts.
    std::optional<Problem> settleStart(bool listed)
    {
        TimeColumns& time = m_layout.time;
        const QString advice = tr("Give the start with --start, as in --start 2026-03-01T14:30:00.");
        if (m_options.epoch) {
            return Problem{.line = m_first.line,
                           .cause =
                               tr("Counted from that epoch, \"%1\" is no date from 1990 to 2100.").arg(firstTime())};
        }
        if (time.form == TimeForm::Elapsed && !time.headed && !listed && !m_options.start) {
            return Problem{.line = m_first.line,
                           .cause = tr("No column holds a date, and none is headed as a time."),
                           .suggestion = tr("If the first column counts seconds, give the start with --start.")};
        }
        const auto titled = m_options.start ? std::nullopt : m_title.start(m_options.dateOrder);
        if (!titled) {
            return titled.error();
        }
        m_layout.start = *titled ? (*titled)->time : m_options.start;
        if (!m_layout.start || (*titled && !m_layout.start->hasTime && time.form != TimeForm::TimeOfDay)) {
            const bool mayBeDays = time.form == TimeForm::Elapsed && eitherNumber(firstTime()) > 32'874 &&
                                   !timeUnitIn(m_header.timeHeading);
            return Problem{
                .line = m_first.line,
                .cause =
                    time.form == TimeForm::TimeOfDay
                        ? tr("The times, such as \"%1\", have no date.").arg(firstTime())
                        : tr("The times, such as \"%1\", are elapsed time, and the file does not say when it started.")
                              .arg(firstTime()),
                .suggestion = mayBeDays
                                  ? advice + u' ' + tr("For a spreadsheet's day numbers, give --epoch spreadsheet.")
                                  : advice};
        }
        if (time.form == TimeForm::TimeOfDay && isStopwatch()) {
            const bool noSeconds = firstTime().count(u':') == 1;
            time = {
                .index = time.index, .form = TimeForm::Elapsed, .unit = noSeconds ? 6e4 : 1e3, .headed = time.headed};
            if (noSeconds && !m_header.timeHeading.contains(u"h:m", Qt::CaseInsensitive)) {
                note(m_first.line, tr("\"%1\" was read as hours and minutes.").arg(firstTime()),
                     tr("For minutes and seconds, add (mm:ss) to the heading."));
            }
        }
        const QString start = shownTime(m_layout.start->onItsClock(*m_layout.start->order).value_or(0));
        const int line = *titled ? (*titled)->line : 0;
        if (time.form == TimeForm::TimeOfDay) {
            note(line, tr("The times were read as times of day, beginning on %1.").arg(start.left(10)));
        } else if (*titled) {
            note(line, tr("The times count from %1, as this line says.").arg(start),
                 tr("For another start, give --start."));
        }
        return settleStep();
    }

    /// "00:05:00" is five minutes after a start at 14:00, but "14:05:00" is a time of day.
    bool isStopwatch() const
    {
        static const Wording relative("elapsed|relativ|uptime|run ?time|laufzeit|duration|dauer");
        const Millis first = m_table.time.read(m_first)->timeOfDay;
        const Millis apart = std::abs(first - m_layout.start->timeOfDay);
        return relative(m_header.timeHeading) ||
               (m_layout.start->hasTime && first < std::min(apart, millisPerDay - apart) && !m_table.time.halfOfDay);
    }

    std::optional<Problem> settleStep()
    {
        static const Wording bracket(R"([\[(]([^\])]+)[\])])");
        TimeColumns& time = m_layout.time;
        if (time.form == TimeForm::Counted) {
            const Row* step = m_title.setting(u"Delta_X");
            const QStringView text = step != nullptr ? step->text(1) : QStringView();
            time.unit = 1000 * parseNumber(text, text.contains(u',') ? u',' : u'.').value_or(0);
            if (!std::isnormal(time.unit) || time.unit < 0 || time.unit > millisPerDay) {
                return Problem{.line = m_first.line,
                               .cause =
                                   tr("The time column is empty, and no Delta_X gives the step between the rows.")};
            }
        } else if (time.form == TimeForm::Elapsed && !firstTime().contains(u':') && !m_layout.segmented &&
                   time.unit == 1000) {
            const QString unit = bracket.match(m_header.timeHeading).captured(1);
            if (!unit.isEmpty() && !timeUnitIn(unit)) {
                return Problem{.line = m_table.rows[m_header.top].line,
                               .cause = tr("\"%1\" is no unit of time.").arg(unit),
                               .suggestion = tr("Head the column with ms, s, min, h or d.")};
            }
            if (unit.isEmpty() && !timeUnitIn(m_header.timeHeading) && eitherNumber(firstTime())) {
                note(m_first.line, tr("The elapsed time has no unit, and was read as seconds."));
            }
        }
        const Row* dimension = m_title.setting(u"X_Dimension");
        if (dimension != nullptr && !dimension->text(1).isEmpty() && !isTimeHeading(dimension->text(1))) {
            return Problem{.line = dimension->line, .cause = tr("\"%1\" is not a time.").arg(dimension->text(1))};
        }
        return std::nullopt;
    }

    void settleZone()
    {
        auto own = zoneIn(m_header.timeHeading);
        own = own ? own : m_title.zone();
        m_layout.zone = m_options.zone.value_or(own.value_or(QTimeZone::systemTimeZone()));
        if (own && m_options.zone && own->id() != m_options.zone->id() && own->id() + ":00" != m_options.zone->id()) {
            note(0, tr("The file names the time zone %1, but --zone %2 was used.")
                        .arg(QString::fromUtf8(own->id()), QString::fromUtf8(m_options.zone->id())));
        }
        static const Wording abbreviation(R"([\[(](?-i:[A-Z]{1,3}[SD]T)[\])])");
        const QString named = abbreviation(m_header.timeHeading) ? m_header.timeHeading : m_title.zoneRow();
        if (!own && !m_options.zone && !named.isEmpty() && !m_table.time.read(m_first).value_or(TimeParts()).offset) {
            note(0, tr("\"%1\" does not settle the time zone, so this computer's was used.").arg(named.left(60)),
                 tr("Name the zone, as in --zone Europe/London."));
        }
    }

    void settleShape(std::vector<Column> columns, bool listed)
    {
        if (m_layout.time.fraction) {
            note(0, tr("Column %1 was read as the fraction of the time's second.").arg(*m_layout.time.fraction + 1));
        }
        if (const auto named = findNamedValues(m_table, m_header)) {
            m_layout.shape = *named;
            if (named->first > 0 && !m_table.time.holds(named->first - 1)) {
                note(0, tr("Column %1 has no name, and was left out.").arg(named->first));
            }
        } else if (const auto tags = findRowPerTag(m_table, m_header, columns, m_layout.notes)) {
            m_layout.shape = *tags;
        } else {
            Columns shape = findSections(m_table, m_header, std::move(columns));
            for (Columns::Section& section : shape.sections) {
                section.time.form = m_layout.time.form;
                section.time.unit = m_layout.time.unit;
            }
            m_layout.shape = std::move(shape);
            if (!m_layout.hasHeader && !listed) {
                note(m_first.line, tr("The file has no header, so its columns are named after it."));
            }
        }
    }

    /// Another table above this one must not vanish without a word.
    void noteTitleRowsWithValues()
    {
        const auto looksLikeValues = [this](const Row& row) {
            const auto numbers =
                std::ranges::count_if(row.cells, [](const Cell& cell) { return eitherNumber(cell.text).has_value(); });
            return !row.isComment() && !m_layout.time.needsStart() &&
                   history::splitTime(row.text(m_table.time.index)) && numbers > 0;
        };
        const auto title = m_table.above().first(m_header.top);
        if (const auto count = std::ranges::count_if(title, looksLikeValues); count > (m_layout.hasHeader ? 1 : 0)) {
            note(std::ranges::find_if(title, looksLikeValues)->line,
                 tr("This row has a time, but was taken for a title. The values begin in line %1.").arg(m_first.line));
        }
    }

    const Table& m_table;
    const Header& m_header;
    const Title m_title;
    const Options& m_options;
    const Row& m_first;
    Layout m_layout;
};

struct NoTableText {
    Q_DECLARE_TR_FUNCTIONS(Import)
};

Problem whyNoTable(QStringView text, const Options& options)
{
    if (text.trimmed().isEmpty()) {
        return {.cause = NoTableText::tr("The file is empty.")};
    }
    if (!text.trimmed().contains(u'\n')) {
        return {.cause = NoTableText::tr("The file has only one row, and no values with a time.")};
    }
    if (options.separator && !text.contains(*options.separator)) {
        return {.cause = NoTableText::tr("The separator that was given does not occur in the file.")};
    }
    return {.cause = NoTableText::tr("No row has a time and a value beside it."),
            .suggestion = NoTableText::tr("A time reads like 2026-03-01 14:30:00, or is a number under a heading such "
                                          "as \"Time (s)\". Above the table, the limit is %1 title rows.")
                              .arg(maxTitleRows)};
}

} // namespace

std::expected<Layout, Problem> findLayout(QStringView text, const QString& name, const Options& options)
{
    const auto table = findTable(text, options);
    if (!table) {
        return std::unexpected(whyNoTable(text, options));
    }
    const auto header = readHeader(*table);
    if (!header) {
        return std::unexpected(header.error());
    }
    return LayoutFinder(*table, *header, options).find(text, name);
}

QString shownOffset(Millis offset)
{
    return (offset < 0 ? "UTC-" : "UTC+") +
           QTime::fromMSecsSinceStartOfDay(static_cast<int>(std::abs(offset))).toString(u"HH:mm");
}

QString shownTime(Millis time)
{
    const QString text = QDateTime::fromMSecsSinceEpoch(time, Qt::UTC).toString(u"yyyy-MM-dd HH:mm:ss.zzz");
    return time % 1000 == 0 ? text.chopped(4) : text;
}

} // namespace app::importer
