#include "app/report/evidence.h"

#include "app/report/steps_section.h"
#include "devices/core/model.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QFileInfo>

#include <span>

namespace app::report {
namespace {

using devices::StationLayout;
using service::RunRecord;

struct ReportText {
    Q_DECLARE_TR_FUNCTIONS(Report)
};

/// Local, with its offset: "2026-03-01 14:05:09 +01:00".
QString momentText(devices::UtcTime time)
{
    const QDateTime local = QDateTime::fromMSecsSinceEpoch(time.time_since_epoch().count());
    const QString iso = local.toOffsetFromUtc(local.offsetFromUtc()).toString(Qt::ISODate);
    return iso.first(10) + u' ' + iso.sliced(11, 8) + u' ' + (iso.endsWith(u'Z') ? "UTC" : iso.sliced(19));
}

Row fact(const QString& name, const QString& value, Ink ink = Ink::Plain)
{
    return {{name, Ink::Muted}, {value, ink}};
}

Section summarySection(const StationLayout& layout, const service::Sequence& sequence, const RunRecord& record,
                       const Circumstances& circumstances)
{
    Section section{.table = {.widths = {19, 81}}};
    QList<Row>& rows = section.table.rows;
    rows << fact(ReportText::tr("Station"), layout.name);
    if (!circumstances.stationPath.isEmpty()) {
        rows << fact(ReportText::tr("Station file"), circumstances.stationPath);
    }
    rows << fact(ReportText::tr("Sequence"),
                 circumstances.unsaved ? ReportText::tr("%1, with unsaved changes").arg(sequence.path) : sequence.path)
         << fact(ReportText::tr("Started"), momentText(record.started))
         << fact(ReportText::tr("Ended"), momentText(record.ended))
         << fact(ReportText::tr("Duration"), elapsedText(record.ended - record.started))
         << fact(ReportText::tr("Steps completed"),
                 ReportText::tr("%1 of %2")
                     .arg(std::ranges::count(record.steps, true, &service::StepRecord::passed))
                     .arg(sequence.runSteps));
    if (std::ranges::count(record.steps, service::Answer::Unattended, &service::StepRecord::answer) > 0) {
        rows << fact(ReportText::tr("Questions"), ReportText::tr("Nobody was asked: the run was started with --yes."),
                     Ink::Caution);
    }
    for (const text::Problem& problem : record.problems) {
        rows << fact(problem.line > 0 ? ReportText::tr("Stopped in line %1").arg(problem.line)
                                      : ReportText::tr("Problem"),
                     QString(problem.cause + u' ' + problem.suggestion).trimmed(), inkOf(record.verdict));
    }
    constexpr std::size_t mostRemarksListed = 6;
    text::Problems remarks = record.remarks;
    remarks.insert(remarks.end(), sequence.warnings.begin(), sequence.warnings.end());
    for (const text::Problem& remark : std::span(remarks).first(std::min(remarks.size(), mostRemarksListed))) {
        rows << fact(remark.line > 0 ? ReportText::tr("Remark on line %1").arg(remark.line) : ReportText::tr("Remark"),
                     remark.cause, Ink::Caution);
    }
    if (remarks.size() > mostRemarksListed) {
        rows << fact({}, ReportText::tr("%n further remark(s) are left out.", nullptr,
                                        static_cast<int>(remarks.size() - mostRemarksListed)));
    }
    return section;
}

QString deviceTitle(const devices::DeviceConfig& config)
{
    return config.label.isEmpty() || config.label == config.name ? config.name
                                                                 : config.label + " (" + config.name + u')';
}

/// Two entries to a row.
Table pairTable(const QList<Row>& entries)
{
    Table table{.widths = {30, 20, 30, 20}};
    for (qsizetype index = 0; index < entries.size(); index += 2) {
        table.rows << entries[index] + entries.value(index + 1, Row(2));
    }
    return table;
}

QString valueText(const snapshots::Entry& entry)
{
    return QString(entry.value + u' ' + entry.unit).trimmed();
}

Section identitySection(const StationLayout& layout, const devices::DeviceConfig& config, const Evidence& evidence)
{
    const devices::LinkConfig& link = layout.links[config.link];
    Section section{.title = deviceTitle(config), .minor = true};
    section.paragraphs << ReportText::tr("%1 at address %2 on %3 (%4, %5).")
                              .arg(config.model->label(), QString::number(config.address), link.name, link.kind->key(),
                                   evidence.circumstances.simulated ? ReportText::tr("simulated") : link.port);
    QList<Row> entries;
    if (const snapshots::DeviceSnapshot* device = evidence.settings.find(config.name)) {
        for (const snapshots::Entry& entry : device->identity) {
            const QString part = entry.key.section(u'.', 0, -2);
            entries << fact(part.isEmpty() ? entry.label : entry.label + " (" + part + u')', valueText(entry));
        }
    }
    if (entries.isEmpty()) {
        section.paragraphs << ReportText::tr("No identity or firmware version was read from it.");
    }
    section.table = pairTable(entries);
    return section;
}

Section curvesSection(const StationLayout& layout, const RunRecord& record, const Evidence& evidence)
{
    Section section{.title = ReportText::tr("Curves")};
    for (const std::vector<devices::SignalId>& ids : evidence.charts) {
        const devices::SignalInfo& info = layout.info(ids.front());
        Chart chart{.title = info.unit.isEmpty() ? info.label : info.label + " [" + info.unit + u']',
                    .seconds = devices::toSeconds(record.ended - record.started)};
        for (const devices::SignalId id : ids) {
            const QList<QPointF> points = evidence.curves.at(id).points();
            if (std::ranges::any_of(points, [](QPointF point) { return qIsFinite(point.y()); })) {
                chart.series << Series{layout.nameOf(id), layout.info(id).access != devices::Access::ReadOnly, points};
            }
        }
        if (!chart.series.isEmpty()) {
            section.charts << chart;
        }
    }
    if (section.charts.isEmpty()) {
        section.paragraphs << ReportText::tr("The run has no values to draw.");
    } else if (evidence.chartsLeftOut > 0) {
        section.paragraphs << ReportText::tr("%n further curve(s) are left out.", nullptr,
                                             static_cast<int>(evidence.chartsLeftOut));
    }
    return section;
}

Cell kindCell(const devices::Alarm& alarm)
{
    return alarm.severity == devices::Severity::Alarm ? Cell{ReportText::tr("Alarm"), Ink::Bad}
                                                      : Cell{ReportText::tr("Warning"), Ink::Caution};
}

Cell raisedCell(const devices::Alarm& alarm, const RunRecord& record)
{
    return {alarm.since < record.started ? ReportText::tr("before the run")
                                         : elapsedText(alarm.since - record.started)};
}

/// One row to each alarm, however often it came. Warnings come last.
Section alarmDigestSection(const RunRecord& record, const Evidence& evidence)
{
    std::vector<std::pair<devices::Alarm, int>> counted;
    for (const AlarmEpisode& episode : evidence.alarms) {
        const auto known = std::ranges::find_if(
            counted, [&episode](const auto& each) { return isSameCondition(each.first, episode.alarm); });
        ++(known != counted.end() ? *known : counted.emplace_back(episode.alarm, 0)).second;
    }
    std::ranges::stable_partition(counted,
                                  [](const auto& each) { return each.first.severity == devices::Severity::Alarm; });
    Section section{.title = ReportText::tr("Alarms"),
                    .table = {.titles = {ReportText::tr("First raised"), ReportText::tr("Count"),
                                         ReportText::tr("Kind"), ReportText::tr("Source"), ReportText::tr("Message")},
                              .widths = {13, 8, 10, 16, 53}}};
    const QString atLeast = evidence.alarmsLeftOut > 0 ? QStringLiteral("\u2265 ") : QString();
    for (const auto& [alarm, count] : counted) {
        section.table.rows << Row{raisedCell(alarm, record),
                                  {atLeast + QString::number(count)},
                                  kindCell(alarm),
                                  {alarm.source},
                                  {alarm.text}};
    }
    return section;
}

Section alarmsSection(const QString& title, const RunRecord& record, const Evidence& evidence)
{
    Section section{.title = title,
                    .table = {.titles = {ReportText::tr("Raised"), ReportText::tr("Cleared"), ReportText::tr("Kind"),
                                         ReportText::tr("Source"), ReportText::tr("Message")},
                              .widths = {13, 13, 10, 16, 48}}};
    for (const auto& [alarm, cleared] : evidence.alarms) {
        section.table.rows << Row{raisedCell(alarm, record),
                                  {cleared ? elapsedText(*cleared - record.started) : ReportText::tr("still active")},
                                  kindCell(alarm),
                                  {alarm.source},
                                  {alarm.text}};
    }
    if (evidence.alarms.empty()) {
        section.paragraphs << ReportText::tr("The station had no alarm and no warning during the run.");
    } else if (evidence.alarmsLeftOut > 0) {
        section.paragraphs << ReportText::tr("%n later alarm(s) are left out.", nullptr,
                                             static_cast<int>(evidence.alarmsLeftOut));
    }
    return section;
}

Section settingsSection(const devices::DeviceConfig& config, const Evidence& evidence)
{
    Section section{.title = deviceTitle(config), .minor = true};
    QList<Row> entries;
    if (const snapshots::DeviceSnapshot* device = evidence.settings.find(config.name)) {
        for (const snapshots::Entry& entry : device->settings) {
            entries << fact(entry.key, valueText(entry));
        }
        for (const snapshots::Entry& entry : device->unread) {
            entries << fact(entry.key, entry.value, Ink::Muted);
        }
        if (!device->problem.isEmpty()) {
            section.paragraphs << device->problem;
        }
    }
    if (entries.isEmpty()) {
        section.paragraphs << ReportText::tr("No setting was read from it.");
    }
    section.table = pairTable(entries);
    return section;
}

} // namespace

bool isSameCondition(const devices::Alarm& one, const devices::Alarm& other)
{
    return one.source == other.source && one.key == other.key && one.severity == other.severity &&
           one.text == other.text;
}

Document compose(const StationLayout& layout, const service::Sequence& sequence, const RunRecord& record,
                 const Evidence& evidence)
{
    const QString name = QFileInfo(sequence.path).fileName();
    const QString dot = QStringLiteral(" \u00b7 ");
    Document document{
        .title = evidence.circumstances.simulated ? ReportText::tr("Report of a simulated run")
                                                  : ReportText::tr("Test report"),
        .subtitle = layout.name + dot + name,
        .verdict = {service::verdictLabel(record.verdict), inkOf(record.verdict)},
        .banner = evidence.circumstances.simulated
                      ? ReportText::tr("SIMULATED: this run was on simulators, and says nothing about real equipment.")
                      : QString(),
        .footer = momentText(record.started) + dot + service::verdictLabel(record.verdict) + dot +
                  QString("Chamberlain " + QCoreApplication::applicationVersion()).trimmed() + dot + name + dot +
                  layout.name,
        .pageNumber = ReportText::tr("Page %1 of %2")};
    QList<Section>& sections = document.sections;
    const std::vector<std::size_t> named = sequence.namedDevices();
    const QStringList nobody =
        named.empty() ? QStringList{ReportText::tr("The sequence names no device.")} : QStringList();

    const bool manyAlarms = evidence.alarms.size() > mostAlarmsInFront;
    sections << summarySection(layout, sequence, record, evidence.circumstances)
             << (manyAlarms ? alarmDigestSection(record, evidence)
                            : alarmsSection(ReportText::tr("Alarms"), record, evidence))
             << Section{.title = ReportText::tr("Devices"), .paragraphs = nobody};
    for (const std::size_t device : named) {
        sections << identitySection(layout, layout.devices[device].config, evidence);
    }
    sections << stepsSection(layout, sequence, record) << curvesSection(layout, record, evidence);
    if (manyAlarms) {
        sections << alarmsSection(ReportText::tr("Alarms in order of time"), record, evidence);
    }
    if (!named.empty()) {
        sections << Section{.title = ReportText::tr("Settings"),
                            .paragraphs = {evidence.settingsReadAnew
                                               ? ReportText::tr("As read after the run.")
                                               : ReportText::tr("As last polled. Reading them anew after the run was "
                                                                "cut short, so some may be missing.")}};
    }
    for (const std::size_t device : named) {
        sections << settingsSection(layout.devices[device].config, evidence);
    }
    const QStringList rest{ReportText::tr("Date"), ReportText::tr("Signature")};
    sections << Section{.title = ReportText::tr("Sign-off"),
                        .paragraphs = {ReportText::tr("For the run of %1 on %2, started %3. Verdict: %4.")
                                           .arg(name, layout.name, momentText(record.started), document.verdict.text)},
                        .signatures = {{ReportText::tr("Remarks")},
                                       QStringList{ReportText::tr("Tested by")} + rest,
                                       QStringList{ReportText::tr("Accepted by")} + rest}};
    return document;
}

} // namespace app::report
