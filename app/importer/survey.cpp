#include "app/importer/survey.h"

#include "app/importer/date_vote.h"
#include "app/importer/tally.h"

#include <QSet>

namespace app::importer {
namespace {

struct SurveyText {
    Q_DECLARE_TR_FUNCTIONS(Import)
};

void describeChannels(Survey& survey, const std::vector<Column>& columns, const std::vector<Tally>& tallies,
                      const QString& prefix)
{
    QSet<QString> names;
    QHash<QString, int> repeats;
    for (std::size_t i = 0; i < tallies.size(); ++i) {
        const Column& column = columns[i];
        const Tally& tally = tallies[i];
        FileSignal& signal = survey.channels.emplace_back();
        if (column.title.isEmpty() && tally.hasValues()) {
            survey.notes.push_back(
                {.cause = std::holds_alternative<Columns>(survey.layout.shape)
                              ? SurveyText::tr("Column %1 has no name, and was left out.").arg(column.index + 1)
                              : SurveyText::tr("Rows that name no tag were left out.")});
        }
        const bool filler = !tally.hasValues() && std::holds_alternative<Columns>(survey.layout.shape) &&
                            (survey.layout.segmented ? column.title == u"Comment" : !survey.layout.hasHeader && i > 0);
        if (column.title.isEmpty() || filler) {
            continue;
        }
        // --signals is a list with commas.
        const QString base =
            (prefix.isEmpty() ? QString() : prefix + u'.') + column.title.simplified().replace(u',', u'_');
        signal = {base, column.title, tally.unit(), tally.type(), tally.decimals()};
        while (names.contains(signal.name.toLower())) {
            signal.name = base + u'_' + QString::number(++repeats[base.toLower()] + 1);
        }
        names << signal.name.toLower();
    }
}

std::expected<QChar, Problem> findDecimalMark(const Survey& survey, const std::vector<Tally>& tallies)
{
    Tally::Marks all;
    for (std::size_t i = 0; i < tallies.size(); ++i) {
        if (const Tally::Marks& marks = tallies[i].marks();
            !survey.channels[i].name.isEmpty() && survey.channels[i].type == devices::ValueType::Real) {
            all = {all.point || marks.point, all.comma || marks.comma,
                   all.firstUndecided.line == 0 ? marks.firstUndecided : all.firstUndecided};
        }
    }
    const QString advice = SurveyText::tr("Say which is the decimal mark with --decimal '.' or --decimal ','.");
    if (all.point && all.comma) {
        return std::unexpected(
            Problem{.cause = SurveyText::tr("Some numbers have a decimal point, and others a decimal comma."),
                    .suggestion = advice});
    }
    if (all.point || all.comma || all.firstUndecided.line == 0) {
        return QChar(all.comma ? u',' : u'.');
    }
    // Between commas, a bare point is a decimal point. LabVIEW groups no thousands.
    const bool point = all.firstUndecided.cause.contains(u'.');
    if ((survey.layout.dialect.separator == u',' && point) || survey.layout.segmented) {
        return QChar(point ? u'.' : u',');
    }
    return std::unexpected(
        Problem{.line = all.firstUndecided.line,
                .cause = SurveyText::tr("The mark in \"%1\" may be a decimal mark or may group thousands.")
                             .arg(all.firstUndecided.cause),
                .suggestion = advice});
}

bool isDense(const Layout& layout, const std::vector<Tally>& tallies, std::int64_t rows)
{
    const auto* columns = std::get_if<Columns>(&layout.shape);
    std::int64_t filled = 0;
    std::int64_t cells = 0;
    for (const Tally& tally : tallies) {
        filled += tally.filled();
        cells += tally.filled() > 0 ? rows : 0;
    }
    return columns == nullptr || columns->sections.size() > 1 || filled * 10 >= cells * 9;
}

std::expected<Layout, Problem> layoutOf(text::TextStream& file, const QString& name, const Options& options)
{
    const auto start = readStart(file);
    return start ? findLayout(*start, name, options) : std::unexpected(start.error());
}

} // namespace

std::expected<Survey, Problem> surveyFile(text::TextStream& file, const QString& name, const Options& options,
                                          const Progress& progress)
{
    auto layout = layoutOf(file, name, options);
    if (!layout) {
        return std::unexpected(layout.error());
    }
    Survey survey{.layout = std::move(*layout)};
    RecordReader reader(file, survey.layout);
    std::vector<Tally> tallies;
    DateVote dates;
    std::int64_t rows = 0;
    const auto count = [&](const Record& record) -> std::optional<Problem> {
        while (tallies.size() < reader.channels().size()) {
            tallies.emplace_back(reader.channels()[tallies.size()].unit);
        }
        ++rows;
        dates.count(record);
        const bool quotesMeanText =
            !record.timeCell.quoted || record.timeCell.text.contains(survey.layout.dialect.separator);
        for (const Record::Value& value : record.values) {
            if (!value.cell.text.isEmpty()) {
                tallies[value.channel].count(value.cell, record.line, quotesMeanText);
            }
        }
        return std::nullopt;
    };
    if (const auto problem = reader.run(count, progress)) {
        return std::unexpected(*problem);
    }
    for (const Problems* notes : {&file.warnings(), &std::as_const(survey.layout.notes), &reader.notes()}) {
        survey.notes.insert(survey.notes.end(), notes->begin(), notes->end());
    }
    describeChannels(survey, reader.channels(), tallies, options.prefix);
    if (std::ranges::all_of(survey.channels, &QString::isEmpty, &FileSignal::name)) {
        return std::unexpected(Problem{.cause = SurveyText::tr("There is no column of values beside the time.")});
    }
    const auto order = options.dateOrder ? *options.dateOrder : dates.order(survey.notes);
    const auto decimal = options.decimal ? *options.decimal : findDecimalMark(survey, tallies);
    if (!order || !decimal) {
        return std::unexpected(order ? decimal.error() : order.error());
    }
    survey.dateOrder = *order;
    survey.decimal = *decimal;
    survey.newestFirst = dates.newestFirst();
    survey.dense = isDense(survey.layout, tallies, rows);
    return survey;
}

} // namespace app::importer
