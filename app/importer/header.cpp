#include "app/importer/header.h"

#include "app/history/table_writer.h"
#include "app/importer/cell_text.h"

#include <QCoreApplication>
#include <QSet>

namespace app::importer {
namespace {

struct HeaderText {
    Q_DECLARE_TR_FUNCTIONS(Import)
};

constexpr std::size_t mostHeaderRows = 8;

QString withoutBrackets(QString text)
{
    static const QRegularExpression brackets(QStringLiteral(R"([\[\]()]|^-+$)"));
    return text.remove(brackets).trimmed();
}

/// "Temp, °C (LGR S/N: 1, LBL: pipe)", as HOBO loggers head their columns.
std::optional<Column> splitAtComma(const QString& heading, bool needsRemark)
{
    static const Wording form(R"(^([^,(]+), ([^,(]+?)(?: \((?:.*LBL: ([^,)]+))?.*\))?$)");
    const auto match = form.match(heading);
    if (!match.hasMatch() || !isUnit(match.captured(2)) || (needsRemark && !heading.contains(u"S/N"))) {
        return std::nullopt;
    }
    const QString label = match.captured(3);
    return Column{.title =
                      label.isEmpty() ? match.captured(1) : QStringLiteral("%1 (%2)").arg(match.captured(1), label),
                  .unit = match.captured(2)};
}

/// What a row above the values has in their columns.
struct Look {
    QStringList cells;
    bool timed = false;    ///< It heads the time as such.
    bool labelled = false; ///< It says that it holds units.
    bool timeBlank = true;
    int filled = 0;
    int units = 0;
    int numbers = 0;
    int remarks = 0; ///< Such as "Avg", a data type or a colour.
    int dates = 0;

    bool mostlyUnits() const { return labelled || units + remarks > filled - units - remarks; }
};

class HeaderSearch {
public:
    explicit HeaderSearch(const Table& table) : m_table(table), m_time(table.time)
    {
        for (const Row* row : table.samples()) {
            m_used.resize(std::max(m_used.size(), row->width()));
            for (std::size_t column = 0; column < row->width(); ++column) {
                m_used[column] = m_used[column] || (!m_time.holds(column) && !meansMissing(row->text(column)));
            }
        }
        while (!m_used.empty() && !m_used.back() && !m_time.holds(m_used.size() - 1)) {
            m_used.pop_back();
        }
        for (std::size_t up = 1; up <= std::min(table.first, mostHeaderRows); ++up) {
            m_looks.push_back(lookAt(table.rows[table.first - up]));
        }
    }

    std::expected<Header, Problem> read() const
    {
        Header header{.top = m_table.first};
        const auto names = findNames();
        if (!names) {
            return header;
        }
        header.top = m_table.first - 1 - *names;
        header.names = m_looks[*names].cells;
        for (std::size_t up = 0; up <= *names; ++up) {
            const Look& look = m_looks[up];
            const Row& row = m_table.rows[m_table.first - 1 - up];
            if (up < *names && (look.labelled || look.units > 0 || look.cells.value(0) == u"TS") && !row.isComment()) {
                header.units = look.cells;
            } else if (up < *names && look.numbers > 0 && !row.isComment()) {
                header.notes.push_back(
                    {.line = row.line, .cause = HeaderText::tr("This row has no time, and was left out.")});
            }
            for (const auto column : {std::optional(m_time.index), m_time.clock}) {
                header.timeHeading.prepend(column ? look.cells.value(static_cast<qsizetype>(*column)) + u' '
                                                  : QString());
            }
        }
        header.timeHeading = header.timeHeading.simplified();
        // Where the colours of curves stand above the names, the letters below them are their axes.
        const auto isAxis = [](const QString& text) { return text.size() < 2; };
        if (*names + 1 < m_looks.size() && covers(m_looks[*names + 1]) &&
            m_looks[*names + 1].remarks == m_looks[*names + 1].filled && std::ranges::all_of(header.units, isAxis)) {
            header.units.clear();
        }
        for (std::size_t up = *names + 1; up < m_looks.size() && header.units.isEmpty(); ++up) {
            // "Units, Torr" above several columns is no row of units.
            if (const Look& look = m_looks[up];
                look.labelled && covers(look) && (look.units > 0 || look.cells[0].startsWith(u"Y_"))) {
                header.units = look.cells;
            }
        }
        if (const auto problem = misalignment(header)) {
            return std::unexpected(*problem);
        }
        return header;
    }

private:
    /// One heading for each column of the values, as far as spaces or a date apart from its time allow that.
    QStringList headingsIn(const Row& row) const
    {
        QStringList cells;
        const bool spaces = m_table.dialect.separator == u' ';
        for (const Cell& cell : row.cells) {
            const QString text = history::withoutFormulaGuard(cell.text).trimmed().toString();
            const bool bracket = text.startsWith(u'[') || text.startsWith(u'(');
            if (spaces && bracket && !cells.isEmpty() && !cells.front().startsWith(text[0])) {
                cells.back() += u' ' + text;
            } else if (!spaces || !cells.isEmpty() || (text != u"#" && text != u"%" && text != u"//")) {
                cells << text;
            }
        }
        const auto width = std::ssize(m_used);
        // Padding may be all that stands over the time.
        if (m_table.dialect.padded && row.source.front().isSpace() &&
            cells.size() == std::ranges::count(m_used, true) && std::ranges::none_of(cells, isTimeHeading)) {
            for (qsizetype i = 0; i < width && i <= cells.size(); ++i) {
                if (m_time.holds(static_cast<std::size_t>(i))) {
                    cells.insert(i, QString());
                }
            }
            return cells;
        }
        const qsizetype split = (m_time.clock == m_time.index + 1 ? 1 : 0) + (m_time.halfOfDay ? 1 : 0);
        if (spaces && cells.size() > width - split &&
            !isTimeHeading(cells.value(static_cast<qsizetype>(m_time.index) + 1))) {
            static const QRegularExpression wide(QStringLiteral(" {2,}"));
            const QStringList apart = row.source.trimmed().toString().split(wide);
            cells = apart.size() == width - split && !row.source.contains(u'"') ? apart : cells;
        }
        const auto named = [&cells] {
            return cells.rend() -
                   std::find_if(cells.rbegin(), cells.rend(), [](const QString& cell) { return !cell.isEmpty(); });
        };
        for (const auto column : {m_time.clock, m_time.halfOfDay}) {
            const auto at = static_cast<qsizetype>(column.value_or(0));
            if (column && named() < width && named() >= width - split && at <= cells.size() &&
                !cells.value(at).isEmpty() && !isTimeHeading(cells.value(at))) {
                cells.insert(at, QString());
            }
        }
        return cells;
    }

    Look lookAt(const Row& row) const
    {
        static const Wording unitLabel(R"(^\W*(units?|einheit(en)?|y_unit_label)\W*$)");
        static const Wording remark(
            R"(^(avg|average|smp|sample|max|tot|std|mean|inst|wvc|tm[xn]|float\d*|double|real|u?int\d*|bool|string|0x[0-9a-f]{6,8}|#[0-9a-f]{6}|A\d{4,}|={3,})$)");
        Look look{.cells = headingsIn(row)};
        look.labelled = unitLabel(look.cells.value(0)) && m_time.holds(0);
        for (qsizetype i = 0; i < look.cells.size(); ++i) {
            const QString& text = look.cells[i];
            if (m_time.holds(static_cast<std::size_t>(i))) {
                look.timed = look.timed || isTimeHeading(text);
                look.timeBlank = look.timeBlank && text.isEmpty();
            } else if (!text.isEmpty()) {
                const QString bare = withoutBrackets(text);
                ++look.filled;
                look.units += bare.isEmpty() || isUnit(bare) || (text.startsWith(u'[') && text.endsWith(u']')) ? 1 : 0;
                look.numbers += eitherNumber(text) ? 1 : 0;
                look.remarks += remark(text) ? 1 : 0;
                look.dates += history::splitTime(text) || history::parseTimeOfDay(text) ? 1 : 0;
            }
        }
        return look;
    }

    /// Whether it has a word for most of the columns.
    bool covers(const Look& look) const
    {
        return look.dates == 0 && look.filled > 0 && std::ptrdiff_t{2} * look.filled > std::ranges::count(m_used, true);
    }

    /// Whether a row tells more about the columns that a row further up names.
    bool annotates(const Look& look, const Look& names) const
    {
        for (qsizetype i = 0; i < look.cells.size(); ++i) {
            if (!m_time.holds(static_cast<std::size_t>(i)) && !look.cells[i].isEmpty() &&
                names.cells.value(i).isEmpty()) {
                return false;
            }
        }
        if (look.filled == 0 || (!look.timed && look.numbers == look.filled)) {
            return names.timed || (look.timed && names.labelled); // Yokogawa heads the time in a row of its own.
        }
        if (look.mostlyUnits()) {
            return names.timed || names.timeBlank || !look.timed;
        }
        const QString time = look.cells.value(static_cast<qsizetype>(m_time.index));
        return names.timed && (look.units + look.remarks > (look.timed ? look.filled / 4 : 0) || time == u"TS");
    }

    /// How many rows stand between the names and the values.
    std::optional<std::size_t> findNames() const
    {
        std::size_t names = 0;
        for (std::size_t up = 1; up < m_looks.size(); ++up) {
            const Look& above = m_looks[up];
            const bool comment = m_table.rows[m_table.first - 1 - names].isComment() && !m_looks[names].timed;
            const bool titleAboveNames = above.labelled && m_looks[names].timed && m_looks[names].filled > 0;
            if (covers(above) && !titleAboveNames && (annotates(m_looks[names], above) || (comment && above.timed))) {
                names = up;
            } else if (m_looks[names].timed ||
                       (covers(m_looks[names]) && !comment && m_looks[names].numbers < m_looks[names].filled)) {
                break;
            }
        }
        if (m_looks.empty() || m_looks[names].filled == 0) {
            return std::nullopt;
        }
        const Look& look = m_looks[names];
        if (look.timed) {
            return look.dates == 0 ? std::optional(names) : std::nullopt;
        }
        // Numbers can be names, as of masses. But "Serial, 1234" is a title, and a row with a bad time no header.
        static const Wording digit(R"(^\W*\d)");
        const QString time = look.cells.value(static_cast<qsizetype>(m_time.index));
        const bool numeric =
            (look.numbers == look.filled && look.filled < 2) || (look.numbers > 0 && digit(time)) || eitherNumber(time);
        return covers(look) && !numeric ? std::optional(names) : std::nullopt;
    }

    /// Where blanks line the columns up, a name that is one place off gives the values of another gauge.
    std::optional<Problem> misalignment(const Header& header) const
    {
        bool nameless = false;
        bool idle = false;
        for (std::size_t column = 0; column < std::max(m_used.size(), static_cast<std::size_t>(header.names.size()));
             ++column) {
            const bool used = column < m_used.size() && m_used[column];
            const bool named = !header.names.value(static_cast<qsizetype>(column)).isEmpty();
            nameless = nameless || (used && !named && column > 0);
            idle = idle || (named && !used && !m_time.holds(column));
        }
        const bool spaces = m_table.dialect.separator == u' ';
        const auto wideEnough = [&](const Row* row) { return std::ssize(row->cells) >= header.names.size(); };
        if (spaces ? std::ranges::any_of(m_table.samples(), wideEnough)
                   : m_table.dialect.separator != u'\t' || !nameless || !idle) {
            return std::nullopt;
        }
        return Problem{.line = m_table.rows[header.top].line,
                       .cause = HeaderText::tr("The names in this row do not line up with the values below."),
                       .suggestion =
                           HeaderText::tr("Give each column one name, with quotes around it if it has spaces.")};
    }

    const Table& m_table;
    const TimeColumns& m_time;
    std::vector<bool> m_used;  ///< Which columns have values.
    std::vector<Look> m_looks; ///< Upwards from the values.
};

const Wording& bracketed()
{
    static const Wording form(R"(^(.*\S)\s*(?:\[([^\[\]]*)\]|\(([^()]+)\))$)");
    return form;
}

} // namespace

Column splitHeading(const QString& heading)
{
    static const Wording subscript(R"(\S\[\d+\]$)");
    static const Wording signOfUnit(
        R"(^-$|^.{0,9}[°µμ²³^%].{0,9}$|^(\w{1,9}/(s|sec|min|h|hr|d|day|m|cm|l|kg|rev|sq)\d?|hh:mm.*|(x? ?1[0e][\d+-]*|1000) ?[a-z].*)$)");
    if (const auto column = splitAtComma(heading, true)) {
        return *column;
    }
    const auto match = bracketed().match(heading);
    const QString unit = (match.captured(2) + match.captured(3)).trimmed();
    const bool isName = heading.endsWith(u']') ? subscript(heading) : !isUnit(unit) && !signOfUnit(unit);
    return !match.hasMatch() || isName ? Column{.title = heading} : Column{.title = match.captured(1), .unit = unit};
}

std::vector<Column> Header::columns(const TimeColumns& time) const
{
    // Beside "Pressure (B)", the A of "Pressure (A)" is no ampere. And 1 is a unit unless the columns are numbered.
    static const Wording number(R"([\[(]\d+[\])]$)");
    const auto isOne = [](const QString& name) { return name.endsWith(u"(1)") || name.endsWith(u"[1]"); };
    const bool numbered = std::ranges::any_of(names, [&](const QString& name) { return number(name) && !isOne(name); });
    QSet<QString> qualified;
    for (const QString& name : names) {
        if (name.endsWith(u')') && splitHeading(name).unit.isEmpty() && (numbered || !isOne(name))) {
            qualified << bracketed().match(name).captured(1);
        }
    }
    std::vector<Column> found;
    for (qsizetype i = 0; i < names.size(); ++i) {
        const bool pure = !numbered && isOne(names[i]) && names[i].size() > 3;
        Column column = pure ? Column{.title = names[i].chopped(3).trimmed(), .unit = "1"} : splitHeading(names[i]);
        const QString unit = withoutBrackets(units.value(i));
        if (names[i].endsWith(u')') && (qualified.contains(column.title) || (!unit.isEmpty() && unit != column.unit))) {
            column = {.title = names[i]};
        } else if (column.unit.isEmpty() && timeHeading.contains(u", GMT")) {
            column = splitAtComma(names[i], false).value_or(column);
        }
        column.index = static_cast<std::size_t>(i);
        column.unit = column.unit.isEmpty() ? unit : column.unit;
        if (!time.holds(column.index)) {
            found.push_back(column);
        }
    }
    return found;
}

std::expected<Header, Problem> readHeader(const Table& table)
{
    return HeaderSearch(table).read();
}

} // namespace app::importer
