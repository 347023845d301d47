#include "app/importer/shape.h"

#include "app/importer/cell_text.h"

#include <QCoreApplication>
#include <QSet>

#include <map>

namespace app::importer {
namespace {

struct ShapeText {
    Q_DECLARE_TR_FUNCTIONS(Import)
};

using Samples = std::vector<const Row*>;

const Wording& tagHeading()
{
    static const Wording word(
        R"(^[\W_]*((var(iable)?n?|tag|signal|sensor|channel|item|(data ?)?point|pv|metric|parameter|entity|gauge|device|field|series|kanal|messstelle|messpunkt|geraet|gerät)[ _-]?(name|id|path|no\.?|nr\.?)?|name|key|id|value ?(id|name)|topic|bezeichnung)$)");
    return word;
}

const Wording& valueHeading()
{
    static const Wording word(
        R"(^[\W_]*((var|tag|real|float|numeric|measured|mess|ist|prozess|process)[ _-]?)?(value|val|wert|reading|result|measured)$)");
    return word;
}

const Wording& validityHeading()
{
    static const Wording word(
        R"(^(valid(ity)?|is ?valid|ok|(data ?)?quality( ?code)?|qc|qualit(ä|ae)t|g(ü|ue)ltig(keit)?)$)");
    return word;
}

const Wording& statusHeading()
{
    static const Wording word("^status( ?code)?$");
    return word;
}

const Wording& unitHeading()
{
    static const Wording word(R"(^((eng(ineering)?\W*)?units?|einheit|uom)$)");
    return word;
}

bool isName(QStringView text)
{
    constexpr qsizetype longestName = 255;
    return !text.isEmpty() && text.size() <= longestName && !eitherNumber(text) && !meansMissing(text) &&
           !splitQuantity(text) && !history::parseTimeOfDay(text) && !history::splitTime(text);
}

/// How the cells of a column follow each other.
struct Pattern {
    qsizetype distinct = 0;
    qsizetype names = 0;
    qsizetype numbers = 0;
    qsizetype changes = 0;
    qsizetype sameTime = 0;        ///< Rows with the time of the row before.
    qsizetype sameTimeChanges = 0; ///< Those of them in which this cell differs.
    qsizetype stepsBack = 0;
    qsizetype stepBackChanges = 0;

    Pattern(const Samples& rows, const TimeColumns& time, std::size_t column)
    {
        QSet<QStringView> seen;
        const Row* previous = nullptr;
        for (const Row* row : rows) {
            const QStringView text = row->text(column);
            seen << text;
            names += isName(text) && !meansNoReading(text) && !parseFlag(text) ? 1 : 0;
            numbers += eitherNumber(text) || splitQuantity(text) ? 1 : 0;
            if (previous != nullptr) {
                const auto now = time.read(*row);
                const auto before = time.read(*previous);
                const bool same = now->date == before->date && now->timeOfDay == before->timeOfDay;
                const bool changed = text != previous->text(column);
                const bool back = now->date == before->date && now->timeOfDay < before->timeOfDay;
                changes += changed ? 1 : 0;
                stepsBack += back ? 1 : 0;
                stepBackChanges += back && changed ? 1 : 0;
                sameTime += same ? 1 : 0;
                sameTimeChanges += same && changed ? 1 : 0;
            }
            previous = row;
        }
        distinct = seen.size();
    }

    /// Several signals take turns at each time.
    bool takesTurns(qsizetype rows) const
    {
        return 3 * sameTime >= rows && sameTimeChanges == sameTime && distinct < rows;
    }
    /// One signal comes after the other, and the time starts over for each.
    bool comesInBlocks() const { return changes > 0 && changes == stepsBack && changes == stepBackChanges; }
    /// The same few names go round, a row each.
    bool goesRound(qsizetype rows) const { return names == rows && changes == rows - 1 && 2 * distinct <= rows; }
};

/// Loggers disagree on whether 0 is good, so the heading or else the rows must say.
void settleValidity(RowPerTag& shape, const Column& column, const Samples& rows, Problems& notes)
{
    static const Wording validity("valid|gültig|gueltig|^ok$");
    shape.validity = column.index;
    std::map<double, int> counts;
    for (const Row* row : rows) {
        if (const auto code = eitherNumber(row->text(column.index)); code && *code >= 0) {
            ++counts[*code];
        }
    }
    if (validity(column.title)) {
        shape.goodCode = 1;
    } else if (!counts.empty() && !counts.contains(192) && !counts.contains(128)) {
        shape.goodCode = std::ranges::max_element(counts, {}, [](const auto& each) { return each.second; })->first;
        notes.push_back({.cause = ShapeText::tr("In the column \"%1\", the most frequent code, %2, was taken to mean "
                                                "good. Values with other codes became gaps.")
                                      .arg(column.title, QString::number(*shape.goodCode))});
    }
}

/// The columns that hold the name of a row's signal.
std::vector<std::size_t> findTags(const Table& table, const Header& header, const Samples& rows,
                                  const std::vector<Column>& columns, Problems& notes)
{
    const auto count = std::ssize(rows);
    const bool hasValue = std::ranges::any_of(columns, valueHeading(), &Column::title);
    const auto describesValue = [](const Column& column) {
        return valueHeading()(column.title) || validityHeading()(column.title) || statusHeading()(column.title) ||
               unitHeading()(column.title);
    };
    const bool oneOther = hasValue && std::ranges::count_if(columns, describesValue) + 1 == std::ssize(columns);
    const Column* suspect = nullptr;
    std::vector<std::size_t> byHeading;
    std::vector<std::size_t> byPattern;
    std::vector<std::size_t> byNumber;
    for (const Column& column : columns) {
        const bool headed = tagHeading()(column.title);
        if (!headed && eitherNumber(rows.front()->text(column.index))) {
            continue;
        }
        const Pattern pattern(rows, table.time, column.index);
        const bool alternates = pattern.distinct < count && 2 * pattern.changes > count;
        const bool turns = pattern.takesTurns(count);
        if (headed && pattern.numbers < count && pattern.names > 0 &&
            (hasValue || alternates || (pattern.sameTimeChanges > 0 && pattern.sameTimeChanges == pattern.sameTime))) {
            byHeading.push_back(column.index);
        } else if (headed && pattern.numbers == count && pattern.distinct > 1 &&
                   (turns || (hasValue && pattern.distinct < count))) {
            byNumber.push_back(column.index);
        } else if (!headed && pattern.names == count && !describesValue(column) &&
                   (turns || pattern.comesInBlocks() || (oneOther && alternates) ||
                    (header.names.isEmpty() && &column == columns.data() && pattern.goesRound(count))) &&
                   (oneOther || !isUnit(rows.front()->text(column.index)))) {
            byPattern.push_back(column.index);
        } else if (suspect == nullptr && pattern.goesRound(count)) {
            suspect = &column;
        }
    }
    if (suspect != nullptr && byHeading.empty() && byNumber.empty() && byPattern.empty()) {
        notes.push_back({.cause = ShapeText::tr("The same names go round in the column \"%1\", but all rows were read "
                                                "as values of the same signals.")
                                      .arg(suspect->title),
                         .suggestion = ShapeText::tr("If it names the signal of each row, head it \"Tag\".")});
    }
    byPattern.resize(std::min<std::size_t>(byPattern.size(), 1));
    return !byHeading.empty() ? byHeading : !byNumber.empty() ? byNumber : byPattern;
}

bool fitsGroups(const Row& row, const NamedValues& shape)
{
    static const Wording gauge(R"(^CH ?\d$)");
    static const Wording state("^(on|ok|good|run|running|idle|closed|true|false|ein)$");
    QSet<QStringView> names;
    for (std::size_t at = shape.first; at < row.width(); at += shape.stride()) {
        const auto halves = shape.form == NamedValues::Form::OneCell ? splitNamedValue(row.text(at))
                                                                     : std::pair(row.text(at), row.text(at + 1));
        if (!halves || !isName(halves->first) || names.contains(halves->first)) {
            return false;
        }
        const auto [name, value] = *halves;
        const QStringView unit = row.text(at + 2);
        if (shape.form == NamedValues::Form::WithUnits && !isUnit(unit) && (names.isEmpty() || !meansMissing(unit))) {
            return false;
        }
        if (shape.form == NamedValues::Form::GaugeGroups
                ? !gauge(name) || !eitherNumber(row.text(at + 3))
                : shape.form == NamedValues::Form::Pairs &&
                      (state(name) || name.compare(u"off", Qt::CaseInsensitive) == 0 ||
                       (at > 0 && names.isEmpty() && isUnit(name) && eitherNumber(row.text(at - 1))) ||
                       (value.isEmpty() && names.isEmpty()))) {
            return false;
        }
        names << name;
    }
    return !names.isEmpty();
}

/// A gas analyser has a block of columns for each mass, with a time of its own and the mass in the row above.
Columns findBlocks(const Table& table, const Header& header, std::vector<Column> columns)
{
    const TimeColumns& time = table.time;
    const auto headingOf = [&](std::size_t column) { return header.names.value(static_cast<qsizetype>(column)); };
    Columns blocks{{{time, {}}}};
    for (Column& column : columns) {
        if (time.headed && time.index == 0 && !header.names.isEmpty() && headingOf(column.index) == headingOf(0) &&
            std::ranges::any_of(table.samples(),
                                [&](const Row* row) { return time.shifted(column.index).read(*row).has_value(); })) {
            blocks.sections.push_back({time.shifted(column.index), {}});
        } else if (!blocks.sections.back().time.holds(column.index)) {
            blocks.sections.back().columns.push_back(std::move(column));
        }
    }
    const auto labelOf = [&](const Columns::Section& block) {
        const Row& above = table.rows[header.top - 1];
        return above.text(above.text(block.time.index).isEmpty() ? block.time.index + 1 : block.time.index);
    };
    if (blocks.sections.size() > 1 && header.top > 0 &&
        std::ranges::none_of(blocks.sections, &QStringView::isEmpty, labelOf)) {
        for (Columns::Section& block : blocks.sections) {
            for (Column& column : block.columns) {
                column.title += column.title.isEmpty() ? QString() : QStringLiteral(" (%1)").arg(labelOf(block));
            }
        }
    }
    return blocks;
}

} // namespace

bool RowPerTag::isValid(const Row& row) const
{
    const QStringView text = validity ? row.text(*validity) : QStringView();
    if (const auto code = eitherNumber(text)) {
        return goodCode ? *code == *goodCode : *code >= 128 && *code < 256;
    }
    if (text.isEmpty() || parseFlag(text).value_or(false)) {
        return true;
    }
    return std::ranges::any_of(
        std::array<QStringView, 8>{u"good", u"ok", u"gut", u"valid", u"g\u00fcltig", u"normal", u"yes", u"ja"},
        [text](QStringView word) { return text.startsWith(word, Qt::CaseInsensitive); });
}

std::optional<RowPerTag> findRowPerTag(const Table& table, const Header& header, const std::vector<Column>& columns,
                                       Problems& notes)
{
    Samples rows = table.samples();
    RowPerTag shape{.tags = findTags(table, header, rows, columns, notes)};
    if (shape.tags.empty()) {
        return std::nullopt;
    }
    std::erase_if(rows, [&](const Row* row) { return isSystemTag(row->text(shape.tags.front())); });
    const bool hasValue = std::ranges::any_of(columns, valueHeading(), &Column::title);
    const bool hasValidity = std::ranges::any_of(columns, validityHeading(), &Column::title);
    Problems found;
    for (const Column& column : columns) {
        const Pattern pattern(rows, table.time, column.index);
        if (std::ranges::count(shape.tags, column.index) > 0 ||
            pattern.names + pattern.numbers +
                    (valueHeading()(column.title) || validityHeading()(column.title) ? 1 : 0) ==
                0) {
            continue;
        }
        if (!shape.validity &&
            (validityHeading()(column.title) || (!hasValidity && hasValue && statusHeading()(column.title)))) {
            settleValidity(shape, column, rows, found);
        } else if (unitHeading()(column.title)) {
            shape.unit = column.index;
        } else if (hasValue ? valueHeading()(column.title) : pattern.numbers > 0) {
            shape.values.push_back(column);
        } else {
            found.push_back(
                {.cause = ShapeText::tr("Each row is one value of a tag, so the column \"%1\" was left out.")
                              .arg(column.title)});
        }
    }
    if (shape.values.empty()) {
        return std::nullopt;
    }
    // InfluxDB has a column "result", which stays empty.
    if (shape.values.size() > 1 && shape.values[0].title == u"result" &&
        table.rows[table.first].text(shape.values[0].index).isEmpty()) {
        shape.values.erase(shape.values.begin());
    }
    notes.insert(notes.end(), found.begin(), found.end());
    return shape;
}

std::optional<NamedValues> findNamedValues(const Table& table, const Header& header)
{
    using enum NamedValues::Form;
    const Samples rows = table.samples();
    std::size_t first = 0;
    while (table.time.holds(first)) {
        ++first;
    }
    const auto at = static_cast<qsizetype>(first);
    const bool headedAsPairs = header.names.size() > at + 3 && header.names[at] == header.names[at + 2] &&
                               tagHeading()(header.names[at]) && valueHeading()(header.names[at + 1]);
    if (table.time.index > first || (!header.names.isEmpty() && !headedAsPairs)) {
        return std::nullopt;
    }
    // Some rows have a mode or a counter before the first name.
    for (const NamedValues shape :
         {NamedValues{GaugeGroups, first}, {OneCell, first}, {WithUnits, first}, {Pairs, first}, {Pairs, first + 1}}) {
        const auto fits = [&](const Row* row) { return fitsGroups(*row, shape); };
        const auto valued = [&](const Row* row) {
            return (shape.form != Pairs && shape.form != WithUnits) || eitherNumber(row->text(shape.first + 1)) ||
                   splitQuantity(row->text(shape.first + 1)) || eitherNumber(row->text(shape.first + 3));
        };
        const bool enough = shape.first == first || rows.front()->width() >= shape.first + 4;
        if (enough && fits(rows.front()) && 10 * std::ranges::count_if(rows, fits) >= 8 * std::ssize(rows) &&
            std::ranges::any_of(rows, valued)) {
            return shape;
        }
    }
    return std::nullopt;
}

Columns findSections(const Table& table, const Header& header, std::vector<Column> columns)
{
    const Row& row = table.rows[table.first];
    Columns alternating;
    for (std::size_t at = 0;
         at + 1 < static_cast<std::size_t>(header.names.size()) && table.time.index == 0 && !table.time.holds(1);
         at += 2) {
        TimeColumns time = table.time;
        time.index = at;
        const auto value = std::ranges::find(columns, at + 1, &Column::index);
        const QString& heading = header.names[static_cast<qsizetype>(at)];
        // Among plain numbers only the same heading again is a time.
        const bool timed = time.form == TimeForm::Text
                               ? isTimeHeading(heading) && (time.read(row) || row.text(at).isEmpty())
                               : heading == header.names[0];
        if (!timed || value == columns.end()) {
            alternating.sections.clear();
            break;
        }
        alternating.sections.push_back({time, {*value}});
    }
    if (alternating.sections.size() < 2) {
        return findBlocks(table, header, std::move(columns));
    }
    for (Columns::Section& section : alternating.sections) {
        QString& title = section.columns[0].title;
        title.chop(title.endsWith(u" ValueY") ? 7 : 0); // WinCC's trend control
    }
    return alternating;
}

std::optional<std::pair<QStringView, QStringView>> splitNamedValue(QStringView cell)
{
    const qsizetype mark = cell.contains(u'=') ? cell.indexOf(u'=') : cell.indexOf(u':');
    if (mark <= 0) {
        return std::nullopt;
    }
    return std::pair(cell.first(mark).trimmed(), cell.sliced(mark + 1).trimmed());
}

bool isSystemTag(QStringView tag)
{
    return tag.size() > 2 && tag.startsWith(u'$') && tag.endsWith(u'$');
}

} // namespace app::importer
