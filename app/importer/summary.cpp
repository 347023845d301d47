#include "app/importer/summary.h"

namespace app::importer {
namespace {

struct SummaryText {
    Q_DECLARE_TR_FUNCTIONS(Import)
};

QString shapeInWords(const Layout& layout)
{
    const auto* columns = std::get_if<Columns>(&layout.shape);
    return (columns == nullptr             ? std::holds_alternative<RowPerTag>(layout.shape)
                                                 ? SummaryText::tr("A row for each value of a tag, from line %1")
                                                 : SummaryText::tr("Each value after its name, from line %1")
                        : columns->sections.size() > 1 ? SummaryText::tr("A time and a value column for each signal, from line %1")
                                           : SummaryText::tr("A column for each signal, from line %1"))
        .arg(layout.firstLine);
}

QString marksInWords(const Survey& survey)
{
    const QChar separator = survey.layout.dialect.separator;
    const QString between = separator == u' '              ? SummaryText::tr("spaces")
                            : separator != u'\t'           ? QString(u'"' + QString(separator) + u'"')
                            : survey.layout.dialect.padded ? SummaryText::tr("runs of tabs")
                                                           : SummaryText::tr("tabs");
    return SummaryText::tr("Separated by %1, with the decimal mark \"%2\"").arg(between, survey.decimal);
}

QString timeInWords(const Survey& survey)
{
    const Layout& layout = survey.layout;
    const QString start =
        layout.start ? shownTime(layout.start->onItsClock(*layout.start->order).value_or(0)) : QString();
    switch (layout.time.form) {
    case TimeForm::Text:
        return SummaryText::tr("date and time");
    case TimeForm::UnixSeconds:
        return SummaryText::tr("seconds since 1970");
    case TimeForm::UnixMillis:
        return SummaryText::tr("milliseconds since 1970");
    case TimeForm::UnixMicros:
        return SummaryText::tr("microseconds since 1970");
    case TimeForm::UnixNanos:
        return SummaryText::tr("nanoseconds since 1970");
    case TimeForm::LabViewSeconds:
        return SummaryText::tr("seconds since 1904");
    case TimeForm::SpreadsheetDays:
        return SummaryText::tr("a spreadsheet's day numbers");
    case TimeForm::TimeOfDay:
        return SummaryText::tr("times of day from %1 on").arg(start.left(10));
    case TimeForm::Elapsed:
    case TimeForm::Counted:
        break;
    }
    return SummaryText::tr("time since %1, counted in units of %2 s")
        .arg(start, QString::number(layout.time.unit / 1000));
}

QString momentInWords(Millis time, const QTimeZone& zone)
{
    const Millis offset = Millis{zone.offsetFromUtc(QDateTime::fromMSecsSinceEpoch(time, Qt::UTC))} * 1000;
    return shownTime(time + offset) + u' ' + shownOffset(offset);
}

} // namespace

std::vector<Fact> describeReading(const ImportResult& result)
{
    const Survey& survey = result.survey;
    const QString time =
        (survey.newestFirst ? SummaryText::tr("Column %1: %2, newest first") : SummaryText::tr("Column %1: %2"))
            .arg(QString::number(survey.layout.time.index + 1), timeInWords(survey));
    return {{SummaryText::tr("Shape"), shapeInWords(survey.layout)},
            {SummaryText::tr("Cells"), marksInWords(survey)},
            {SummaryText::tr("Time"), time},
            {SummaryText::tr("Zone"),
             SummaryText::tr("%1, unless a time has its own").arg(QString::fromUtf8(survey.layout.zone.id()))},
            {SummaryText::tr("First time"), momentInWords(result.span.from, survey.layout.zone)},
            {SummaryText::tr("Last time"), momentInWords(result.span.to, survey.layout.zone)},
            {SummaryText::tr("Group"), result.group}};
}

QStringList signalHeadings()
{
    return {SummaryText::tr("Signal"), SummaryText::tr("Unit"),        SummaryText::tr("Kind"),
            SummaryText::tr("Values"), SummaryText::tr("First value"), SummaryText::tr("In the history")};
}

QStringList describeSignal(const ImportedSignal& signal)
{
    const devices::ValueType type = signal.source.type;
    return {signal.source.name,
            signal.source.unit,
            type == devices::ValueType::Text   ? SummaryText::tr("text")
            : type == devices::ValueType::Flag ? SummaryText::tr("flag")
                                               : SummaryText::tr("number"),
            QString::number(signal.values),
            signal.firstValue.simplified(),
            signal.joins ? SummaryText::tr("merged") : SummaryText::tr("new")};
}

} // namespace app::importer
