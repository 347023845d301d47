#include "app/importer/time_columns.h"

#include "app/importer/cell_text.h"
#include "app/importer/time_cells.h"

#include <cmath>

namespace app::importer {
namespace {

constexpr std::size_t headingRows = 4;
constexpr std::size_t rowsLookedAhead = 20;

/// Looks for the time in one row, with the rows around it as evidence.
class TimeSearch {
public:
    TimeSearch(std::span<const Row> rows, std::size_t at, const Options& options)
        : m_row(rows[at]), m_ahead(rows.subspan(at, std::min(rows.size() - at, rowsLookedAhead))), m_options(options)
    {
        for (std::size_t above = at; above-- > at - std::min(at, headingRows);) {
            // A title such as "Time,10:15:30" heads nothing.
            const bool pair = above + 1 < at && rows[above].filled() == 2;
            const bool title = std::ranges::any_of(rows[above].cells, [&](const Cell& cell) {
                static const Wording clock(R"((?<![+\d-])\d\d?:\d\d)");
                return history::splitTime(cell.text) || (cell.text.contains(u':') && clock(cell.text)) ||
                       (pair && eitherNumber(cell.text));
            });
            if (!title) {
                m_above.push_back(&rows[above]);
            }
        }
    }

    std::optional<TimeColumns> find() const
    {
        if (const auto dated = findDate()) {
            return dated;
        }
        for (std::size_t column = 0; column < m_row.cells.size(); ++column) {
            const bool headed = isHeaded(column, isTimeHeading);
            const auto form =
                headed || (column == 0 && (m_options.epoch || isBare())) ? countForm(column) : std::nullopt;
            if (form && (headed || m_options.epoch || *form != TimeForm::SpreadsheetDays)) {
                return complete({.index = column, .form = *form, .headed = headed},
                                *readCount(m_row.text(column), *form));
            }
        }
        // A row of numbers above a row with a date is no start of elapsed time.
        const bool dated = m_ahead.size() > 1 && !m_ahead[1].isComment() && eitherNumber(m_ahead[1].text(1)) &&
                           history::splitTime(m_ahead[1].text(0));
        return dated ? std::nullopt : findRelative();
    }

private:
    template <typename Test>
    bool isHeaded(std::size_t column, const Test& test) const
    {
        return std::ranges::any_of(
            m_above, [&](const Row* row) { return !row->text(column).isEmpty() && test(row->text(column)); });
    }

    std::optional<TimeColumns> findDate() const
    {
        static const Wording dateWord("date|datum");
        static const Wording ofRun("start|stop|begin|end");
        std::optional<TimeColumns> constant; // As the start of the query in InfluxDB's files.
        for (std::size_t column = 0; column < m_row.cells.size(); ++column) {
            const QStringView text = m_row.text(column);
            const auto parts = history::splitTime(text);
            const auto digits = parts || m_options.epoch || text.size() < 8 ? std::nullopt : readDigits(text);
            const bool headed = (parts || digits) && isHeaded(column, isTimeHeading);
            if (digits && headed && (digits->hasTime || isHeaded(column, dateWord))) {
                return complete({.index = column, .digitsOnly = true, .headed = true}, *digits);
            }
            const QStringView heading = m_above.empty() ? QStringView() : m_above.front()->text(column);
            const bool ofRow = isTimeHeading(heading) && !ofRun(heading);
            if (!parts || (constant && !ofRow)) {
                continue;
            }
            constant = complete({.index = column, .headed = headed}, *parts);
            if (ofRow || constant->clock || m_ahead.size() < 2 || m_ahead[1].text(column) != text) {
                break;
            }
        }
        return constant;
    }

    /// Nothing stands over its columns.
    bool isBare() const { return m_above.empty() || m_above.front()->filled() < 2; }

    std::optional<double> unitOf(std::size_t column) const
    {
        for (const Row* row : m_above) {
            if (const auto unit = timeUnitIn(row->text(column))) {
                return unit;
            }
        }
        return std::nullopt;
    }

    std::optional<TimeForm> countForm(std::size_t column) const
    {
        using enum TimeForm;
        static const Wording relative("elapsed|relativ|uptime|run ?time|laufzeit|duration|dauer|since start");
        const QStringView text = m_row.text(column);
        if (!m_options.epoch && isHeaded(column, relative)) {
            return std::nullopt;
        }
        const auto unit = unitOf(column);
        const auto fits = [&](TimeForm form, Epoch epoch, double itsUnit) {
            return m_options.epoch.value_or(epoch) == epoch && unit.value_or(itsUnit) == itsUnit &&
                   readCount(text, form);
        };
        // As Unix time these would lie after 2050.
        if (fits(LabViewSeconds, Epoch::LabView, 1000)) {
            return LabViewSeconds;
        }
        for (const auto& [form, itsUnit] :
             {std::pair{UnixSeconds, 1e3}, {UnixMillis, 1}, {UnixMicros, 1e-3}, {UnixNanos, 1e-6}}) {
            if (fits(form, Epoch::Unix, itsUnit)) {
                return form;
            }
        }
        return fits(SpreadsheetDays, Epoch::Spreadsheet, millisPerDay) && (m_options.epoch || readsAsDays(column))
                   ? std::optional(SpreadsheetDays)
                   : std::nullopt;
    }

    /// 36000 is a day of 1998, and also ten hours in seconds.
    bool readsAsDays(std::size_t column) const
    {
        static const Wording dateWord("date|datum|day|excel");
        if (isHeaded(column, dateWord)) {
            return true;
        }
        const double first = eitherNumber(m_row.text(column)).value_or(0);
        double step = std::numeric_limits<double>::infinity();
        double previous = first;
        for (const Row& row : m_ahead) {
            const double number = eitherNumber(row.text(column)).value_or(previous);
            step = number == previous ? step : std::min(step, std::abs(number - previous));
            previous = number;
        }
        const bool recent = first > 42'000 && first < 49'500; // 2015 to 2035
        return !m_options.start && (step < 0.05 || (recent && (step <= 1 || std::isinf(step))));
    }

    /// Any number could be elapsed time, so only a unit or a comment may stand between it and its heading.
    QStringView headingOf(std::size_t column) const
    {
        for (const Row* row : m_above) {
            const QStringView text = row->text(column);
            const bool between = timeUnitIn(text) || meansMissing(text) || text.contains(u"mm:") || row->isComment() ||
                                 text.startsWith(u"unit", Qt::CaseInsensitive) || eitherNumber(text);
            if (isTimeHeading(text) || !between) {
                return text;
            }
        }
        return {};
    }

    std::optional<TimeColumns> findRelative() const
    {
        static const Wording leading(R"(^\W*(time|zeit|elapsed|uhrzeit|rel))");
        static const Wording xValue("^x_value$");
        static const Wording minutes(R"((?<![a-z:])m(m|in)?:s)");
        if (m_row.text(0).isEmpty() && !m_above.empty() && xValue(m_above.front()->text(0))) {
            return TimeColumns{.form = TimeForm::Counted, .headed = true};
        }
        const bool isSetting = m_row.filled() == 2 && !m_row.text(0).isEmpty() && !eitherNumber(m_row.text(0));
        for (std::size_t column = 0; column < m_row.cells.size(); ++column) {
            const QStringView text = m_row.text(column);
            if (!text.contains(u':') && !readElapsed(text, 1)) {
                continue;
            }
            const QStringView heading = headingOf(column);
            const bool headed = column == 0 ? isTimeHeading(heading)
                                            : !isSetting && (leading(heading) ||
                                                             (column == 1 && isTimeHeading(heading) && unitOf(column)));
            if (headed && text.count(u':') == 1 && isHeaded(column, minutes) && readElapsed(text, 1)) {
                return TimeColumns{.index = column, .form = TimeForm::Elapsed, .headed = true};
            }
            if ((headed || column == 0) && text.contains(u':')) {
                if (const auto clock = readTime(text, TimeForm::TimeOfDay);
                    clock || (text.count(u':') == 2 && readElapsed(text, 1))) {
                    const TimeColumns time{
                        .index = column, .form = clock ? TimeForm::TimeOfDay : TimeForm::Elapsed, .headed = headed};
                    return clock ? complete(time, *clock) : time;
                }
            } else if (headed && !text.contains(u':')) {
                return TimeColumns{
                    .index = column, .form = TimeForm::Elapsed, .unit = unitOf(column).value_or(1000), .headed = true};
            }
        }
        const bool numeric = std::ranges::all_of(m_row.cells, [](const Cell& cell) {
            return eitherNumber(cell.text) || meansMissing(cell.text) || meansNoReading(cell.text);
        });
        return numeric && readElapsed(m_row.text(0), 1)
                   ? std::optional(TimeColumns{.form = TimeForm::Elapsed, .unit = unitOf(0).value_or(1000)})
                   : std::nullopt;
    }

    std::optional<std::size_t> findClock(std::size_t dateColumn, const TimeParts& date) const
    {
        static const Wording clockWord(R"(^(time|zeit|uhrzeit|time of day)$|^(time|zeit|uhrzeit)\W+(utc|gmt|hh))");
        std::optional<std::size_t> found;
        for (std::size_t column = 0; column < m_row.cells.size() && date.timeOfDay % millisPerDay == 0; ++column) {
            const QStringView text = m_row.text(column);
            if (readClock(text) && (!date.hasTime || text.contains(u':')) && isHeaded(column, clockWord)) {
                return column;
            }
            if (!date.hasTime && history::parseTimeOfDay(text) && (!found || column == dateColumn + 1)) {
                found = column;
            }
        }
        return found;
    }

    /// Adds the columns that belong to the first.
    TimeColumns complete(TimeColumns time, const TimeParts& parts) const
    {
        static const Wording zoneWord("^((time ?|zeit)?zone|tz|(utc|gmt|tz)[ _]?offset)$");
        static const Wording serial("^time_ms$");
        time.clock = time.needsStart() ? std::nullopt : findClock(time.index, parts);
        std::size_t next = time.clock.value_or(time.index) + 1;
        if (readHalfOfDay(m_row.text(next))) {
            time.halfOfDay = next++;
        }
        next += next == time.index ? 1 : 0;
        time = withFraction(time, next);
        // Further off, such a column counts only if the rows need it to tell their times apart.
        const bool repeats = std::ranges::adjacent_find(m_ahead, {}, [&](const Row& row) {
                                 return row.text(time.clock.value_or(time.index));
                             }) != m_ahead.end();
        for (std::size_t column = 0; repeats && column < m_row.cells.size() && !time.fraction; ++column) {
            time = time.holds(column) ? time : withFraction(time, column);
        }
        for (std::size_t column = 0; column < m_row.cells.size() && time.form == TimeForm::Text; ++column) {
            // A furnace has zones as well.
            if (const QStringView text = m_row.text(column);
                text.size() > 2 && history::parseUtcOffset(text) && isHeaded(column, zoneWord)) {
                time.zone = column;
            }
            if (column > 0 && isHeaded(column, serial) &&
                readCount(m_row.text(column).left(5), TimeForm::SpreadsheetDays) &&
                eitherNumber(m_row.text(column)) < 1e11 && eitherNumber(m_row.text(column)) > 1e10) {
                time.serial = column;
            }
        }
        return time;
    }

    TimeColumns withFraction(const TimeColumns& time, std::size_t column) const
    {
        static const std::array<std::pair<Wording, double>, 3> kinds{
            {{Wording(R"(^(time\W*_?)?[\[(]?(ms|msecs?|millis?|millitm|milli ?se[ck](ond|und)(s|en?)?)[\])]?$)"), 1},
             {Wording(R"(^[\[(]?([uµμ]s(ecs?)?|microseconds?)[\])]?$)"), 1e-3},
             {Wording("^sec$"), 1e3}}};
        for (const auto& kind : kinds) {
            TimeColumns finer = time;
            finer.fraction = column;
            finer.fractionUnit = kind.second;
            // A column of durations has its name above its unit, and a lone one is what was measured.
            if (m_row.width() > std::size_t{time.clock ? 3U : 2U} && (time.clock || kind.second <= 1) &&
                isHeaded(column, kind.first) &&
                !isHeaded(column, [&](QStringView text) { return !kind.first(text) && namesOnly(column, text); }) &&
                std::ranges::all_of(m_ahead, [&](const Row& row) { return !time.read(row) || finer.read(row); })) {
                return finer;
            }
        }
        return time;
    }

    /// Whether that heading stands in a row as wide as the values, and so in no title.
    bool namesOnly(std::size_t column, QStringView text) const
    {
        return std::ranges::any_of(
            m_above, [&](const Row* row) { return row->text(column) == text && row->width() >= m_row.width(); });
    }

    const Row& m_row;
    std::span<const Row> m_ahead;
    const Options& m_options;
    std::vector<const Row*> m_above; ///< The nearest first.
};

} // namespace

bool TimeColumns::holds(std::size_t column) const
{
    return column == index || column == clock || column == halfOfDay || column == fraction || column == serial;
}

TimeColumns TimeColumns::shifted(std::size_t columns) const
{
    TimeColumns other = *this;
    other.index += columns;
    for (std::optional<std::size_t>* column : {&other.clock, &other.halfOfDay, &other.fraction, &other.serial}) {
        *column = *column ? std::optional(**column + columns) : std::nullopt;
    }
    return other;
}

std::optional<TimeParts> TimeColumns::read(const Row& row) const
{
    auto parts = digitsOnly ? readDigits(row.text(index)) : readTime(row.text(index), form, unit);
    if (parts && zone && !parts->offset) {
        parts->offset = history::parseUtcOffset(row.text(*zone));
    }
    if (parts && clock) {
        const auto time = readClock(row.text(*clock));
        if (!time) {
            return std::nullopt;
        }
        parts->timeOfDay += *time;
        parts->hasTime = true;
    }
    if (parts && halfOfDay) {
        const auto half = readHalfOfDay(row.text(*halfOfDay));
        if (!half) {
            return std::nullopt;
        }
        parts->timeOfDay += *half - (parts->timeOfDay % millisPerDay >= millisPerDay / 2 ? millisPerDay / 2 : 0);
    }
    if (parts && fraction) {
        const double millis = eitherNumber(row.text(*fraction)).value_or(-1) * fractionUnit;
        if (std::isnan(millis) || millis < 0 || millis >= 1000) {
            return std::nullopt;
        }
        parts->timeOfDay += parts->timeOfDay % 1000 == 0 ? std::llround(millis) : 0;
    }
    if (parts && serial) {
        refineBySerial(*parts, row.text(*serial));
    }
    return parts;
}

std::optional<TimeColumns> findTimeColumns(std::span<const Row> rows, std::size_t at, const Options& options)
{
    return TimeSearch(rows, at, options).find();
}

bool isTimeHeading(QStringView heading)
{
    static const Wording word(
        R"(time|date|zeit|datum|epoch|unix|stamp|elapsed|duration|dauer|^\W*(x_value|sec(ond)?s?|sekunden|minutes|hours|millis|utc)\b)");
    static const Wording letter(R"(^[#%\s]*ts?(\b|_))");
    static const Wording alone(R"(^[#%\s]*ts?$|utc)");
    // "T (K)" is a temperature.
    return word(heading) || (letter(heading) && (alone(heading) || timeUnitIn(heading)));
}

std::optional<double> timeUnitIn(QStringView heading)
{
    static const Wording unit(
        R"((?:^|[\s\[(_/,]|(?-i:(?<=[a-z])(?=[A-Z]))))"
        R"((?:(ns|nanos(?:ec(?:ond)?s?)?)|([uµμ]s(?:ecs?)?|micros(?:ec(?:ond)?s?)?)|(ms(?:ecs?)?|millis(?:e[ck](?:ond|und)?(?:s|en)?)?))"
        R"(|(s|se[ck](?:ond|und)?(?:s|en)?)|(min(?:ute)?[sn]?)|(h|hrs?|hours?|std|stunden)|(d|days?|tage))\.?\s*[\])]?$)");
    constexpr std::array lengths{1e-6, 1e-3, 1.0, 1e3, 6e4, 3.6e6, 8.64e7};
    const auto match = unit.match(heading);
    return match.hasMatch() ? std::optional(lengths[static_cast<std::size_t>(match.lastCapturedIndex() - 1)])
                            : std::nullopt;
}

} // namespace app::importer
