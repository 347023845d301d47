#include "app/importer/record_reader.h"

#include "app/importer/cell_text.h"

#include <cmath>
#include <ranges>

namespace app::importer {
namespace {

constexpr int maxFooterRows = 5;

} // namespace

RecordReader::RecordReader(text::TextStream& file, const Layout& layout) : m_file(file), m_layout(layout)
{
    if (const auto* shape = std::get_if<Columns>(&layout.shape)) {
        for (const Columns::Section& section : shape->sections) {
            m_channels.insert(m_channels.end(), section.columns.begin(), section.columns.end());
        }
    }
}

std::optional<Problem> RecordReader::run(const Visit& visit, const Progress& progress)
{
    RowStream rows(m_file, m_layout);
    double reported = 0;
    while (const Row* row = rows.next()) {
        if (auto problem = readRow(*row, visit)) {
            return problem;
        }
        if (progress && std::exchange(reported, m_file.share()) < m_file.share() && !progress(reported)) {
            return Problem{.cause = tr("The import was cancelled.")};
        }
    }
    if (m_timeless) {
        m_timeless->suggestion = tr("The rows from here on were left out.");
        m_notes.push_back(*m_timeless);
    }
    return rows.failure();
}

std::optional<Problem> RecordReader::readRow(const Row& row, const Visit& visit)
{
    if (row.unclosed) {
        return Problem{.line = row.line, .cause = tr("A quote is never closed.")};
    }
    if (const auto* columns = std::get_if<Columns>(&m_layout.shape)) {
        return readSections(row, *columns, visit);
    }
    const auto* tags = std::get_if<RowPerTag>(&m_layout.shape);
    if (tags != nullptr && isSystemTag(row.text(tags->tags.front()))) {
        return std::nullopt;
    }
    if (!begin(row, m_layout.time, 0)) {
        return skip(row);
    }
    auto problem = checkRow(row);
    if (!problem && tags != nullptr) {
        readTag(row, *tags);
    } else if (!problem) {
        problem = readNamed(row, std::get<NamedValues>(m_layout.shape));
    }
    if (m_channels.size() > maxColumns) {
        return Problem{.line = row.line,
                       .cause = tr("The rows name more signals than the limit of %1.").arg(maxColumns)};
    }
    return problem ? problem : visit(m_record);
}

bool RecordReader::begin(const Row& row, const TimeColumns& time, std::size_t section)
{
    const auto parts = time.read(row);
    if (!parts) {
        return false;
    }
    m_record.line = row.line;
    m_record.section = section;
    m_record.time = *parts;
    m_record.timeCell = row.cell(time.index);
    m_record.values.clear();
    if (time.form == TimeForm::Counted) {
        m_record.time.timeOfDay = std::llround(static_cast<double>(m_rows++) * m_layout.time.unit);
    }
    return true;
}

std::optional<Problem> RecordReader::readSections(const Row& row, const Columns& shape, const Visit& visit)
{
    bool timed = false;
    std::optional<QStringView> stray;
    std::size_t channel = 0;
    for (std::size_t index = 0; index < shape.sections.size(); ++index) {
        const Columns::Section& section = shape.sections[index];
        if (!begin(row, section.time, index)) {
            stray = meansMissing(row.text(section.time.index + 1)) ? stray : row.text(section.time.index);
            channel += section.columns.size();
            continue;
        }
        for (const Column& column : section.columns) {
            m_record.values.push_back({channel++, row.cell(column.index)});
        }
        auto problem = std::exchange(timed, true) ? std::nullopt : checkRow(row);
        problem = problem ? problem : visit(m_record);
        if (problem) {
            return problem;
        }
    }
    if (timed && stray) {
        return Problem{.line = row.line, .cause = tr("\"%1\" is not a time.").arg(stray->left(40))};
    }
    return timed ? std::nullopt : skip(row);
}

std::optional<Problem> RecordReader::checkRow(const Row& row)
{
    m_inSegmentHeader = false;
    if (m_timeless) {
        return m_timeless;
    }
    if (std::holds_alternative<NamedValues>(m_layout.shape)) {
        return std::nullopt;
    }
    if (row.cells.size() > m_layout.width &&
        !std::ranges::all_of(row.cells | std::views::drop(m_layout.width), meansMissing, &Cell::text)) {
        return Problem{.line = row.line,
                       .cause = m_layout.hasHeader ? tr("This row has more cells than the header.")
                                                   : tr("This row has more cells than the first rows."),
                       .suggestion = tr("A cell that holds the separator needs quotes.")};
    }
    if (m_layout.dialect.padded && row.cells.size() < m_layout.width && !m_notedShortRow) {
        Problem problem{.line = row.line, .cause = tr("This row lacks a value, and its padding does not show which.")};
        if (m_layout.dialect.separator != u' ') {
            problem.suggestion = tr("Write --- in its place.");
            return problem;
        }
        problem.suggestion = tr("In it and any like it, the last columns were taken to be empty.");
        m_notes.push_back(problem);
        m_notedShortRow = true;
    }
    return std::nullopt;
}

/// Comments and repeated headers may stand anywhere, other rows without a time only at the end.
std::optional<Problem> RecordReader::skip(const Row& row)
{
    const auto isRepeat = [&](const QStringList& header) {
        return std::ranges::equal(
            header, std::span(row.cells).first(row.width()), {}, [](const QString& cell) { return QStringView(cell); },
            &Cell::text);
    };
    if (m_layout.segmented && row.text(0) == u"Channels") {
        m_inSegmentHeader = true;
        if (m_layout.time.form == TimeForm::Counted) {
            return Problem{.line = row.line,
                           .cause = tr("Another segment begins here, and the time column is empty."),
                           .suggestion = tr("Split the file, or have LabVIEW write the X values.")};
        }
    }
    if (row.isComment() || std::ranges::any_of(m_layout.repeatable, isRepeat) ||
        (m_inSegmentHeader && row.text(0) != u"X_Value")) {
        return std::nullopt;
    }
    if (++m_timelessRows == 1) {
        const TimeColumns& time = m_layout.time;
        const QStringView text = row.text(time.index);
        m_timeless = Problem{.line = row.line, .cause = tr("\"%1\" is not a time.").arg(text.left(40))};
        if (isTimeHeading(text) && text.size() < 40 && row.filled() > 1) {
            m_timeless->cause = tr("Another header begins here, with other columns.");
            m_timeless->suggestion = tr("Split the file at this line.");
        } else if (TimeColumns{.index = time.index, .form = time.form, .digitsOnly = time.digitsOnly}.read(row)) {
            m_timeless->cause = tr("The cells beside \"%1\" do not complete it to a time.").arg(text);
        }
    }
    return m_timelessRows > maxFooterRows ? m_timeless : std::nullopt;
}

std::size_t RecordReader::channelNamed(QStringView name, QStringView unit)
{
    // A tag that changes its unit goes on as a signal of its own.
    m_key.resize(0);
    m_key.append(name).append(u'\n').append(unit);
    if (const auto known = m_byName.constFind(m_key); known != m_byName.cend()) {
        return *known;
    }
    // An accent may be a character of its own.
    const QString composed = m_key.normalized(QString::NormalizationForm_C);
    if (m_byName.contains(composed)) {
        return m_byName.value(composed);
    }
    Column column = splitHeading(composed.section(u'\n', 0, -2));
    column.unit = unit.isEmpty() ? column.unit : unit.toString();
    m_channels.push_back(column);
    return m_byName[composed] = m_channels.size() - 1;
}

void RecordReader::readTag(const Row& row, const RowPerTag& shape)
{
    QString joined;
    for (std::size_t i = 0; i < shape.tags.size() && shape.tags.size() > 1; ++i) {
        joined.append(joined.isEmpty() ? u"" : u".").append(row.text(shape.tags[i]));
    }
    const QStringView tag = shape.tags.size() > 1 ? QStringView(joined) : row.text(shape.tags.front());
    const bool valid = shape.isValid(row);
    for (const Column& column : shape.values) {
        const QStringView unit = shape.unit && column.unit.isEmpty() ? row.text(*shape.unit) : QStringView(column.unit);
        const std::size_t channel = shape.values.size() > 1
                                        ? channelNamed(QString(tag.toString() + u'.' + column.title), unit)
                                        : channelNamed(tag, unit);
        m_record.values.push_back({channel, valid ? row.cell(column.index) : Cell()});
    }
}

std::optional<Problem> RecordReader::readNamed(const Row& row, const NamedValues& shape)
{
    for (std::size_t at = shape.first, end = row.width(); at < end; at += shape.stride()) {
        QStringView name = row.text(at);
        Cell value = row.cell(at + 1);
        if (shape.form == NamedValues::Form::OneCell) {
            std::tie(name, value.text) = splitNamedValue(name).value_or(std::pair(QStringView(), QStringView()));
        } else if (shape.form == NamedValues::Form::GaugeGroups) {
            value = row.text(at + 2) != u"0" && row.text(at + 4) == u"0" ? row.cell(at + 3) : Cell();
        }
        if (name.isEmpty() || (!name[0].isLetter() && eitherNumber(name))) {
            return Problem{.line = row.line,
                           .cause = tr("\"%1\" stands where the name of a value is due.").arg(row.text(at).left(40))};
        }
        m_record.values.push_back(
            {channelNamed(name, shape.form == NamedValues::Form::WithUnits ? row.text(at + 2) : u""), value});
    }
    return std::nullopt;
}

} // namespace app::importer
