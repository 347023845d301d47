#include "app/gui/alarms/entry_text.h"

#include "app/alarms/outlook.h"
#include "widgets/alarms/alarm_text.h"
#include "widgets/controls/text.h"

#include <QCoreApplication>

namespace app::gui {
namespace {

using alarms::Sight;
using widgets::Tone;
using widgets::alarms::Cell;
using widgets::alarms::clockText;

struct EntryText {
    Q_DECLARE_TR_FUNCTIONS(app::gui::AlarmList)
};

Cell stateCell(const alarms::Entry& entry, devices::UtcTime now)
{
    if (entry.shelvedUntil) {
        return {entry.active() ? EntryText::tr("Shelved, active") : EntryText::tr("Shelved, returned"),
                EntryText::tr("until %1").arg(clockText(*entry.shelvedUntil, now))};
    }
    const QString seen = entry.acknowledged ? EntryText::tr("acknowledged") : EntryText::tr("not acknowledged");
    if (entry.sight != Sight::Seen) {
        return {entry.sight == Sight::Hidden ? EntryText::tr("Hidden by a loss") : EntryText::tr("Last seen active"),
                seen};
    }
    return {entry.active() ? EntryText::tr("Active") : EntryText::tr("Returned"), seen};
}

Cell timeCell(const alarms::Entry& entry, devices::UtcTime now)
{
    Cell cell{clockText(entry.alarm.since, now, true)};
    if (entry.first) {
        cell.detail = EntryText::tr("First of a burst");
        cell.icon = "bolt";
    } else if (entry.found) {
        cell.detail = EntryText::tr("or earlier");
    }
    return cell;
}

Cell sourceCell(const devices::Alarm& alarm, const devices::StationLayout& layout)
{
    QStringList attached;
    for (const devices::Device& device : layout.devices) {
        if (layout.links[device.config.link].name == alarm.source) {
            attached << widgets::titleOf(device);
        }
    }
    const QString comma = QStringLiteral(", ");
    if (!attached.isEmpty() && !alarms::deviceOf(layout, alarm)) {
        return {EntryText::tr("Link %1").arg(alarm.source), attached.join(comma)};
    }
    const QString title = widgets::alarms::sourceTitle(layout, alarm);
    return {title.section(comma, 0, 0), title.section(comma, 1)};
}

} // namespace

std::vector<widgets::alarms::RowTable::Column> alarmColumns()
{
    return {{EntryText::tr("Priority"), 100},
            {EntryText::tr("Time"), 186},
            {EntryText::tr("Source"), 190},
            {EntryText::tr("Cause, and what to check")},
            {EntryText::tr("State"), 140}};
}

Cell alarmCell(const alarms::Entry& entry, int column, const devices::StationLayout& layout, devices::UtcTime now)
{
    Cell cell;
    if (column == PriorityColumn) {
        const widgets::State state = widgets::alarms::stateOf(entry.alarm.severity);
        cell = {state.text, {}, state.icon, entry.active() ? state.tone : Tone::Muted};
    } else if (column == TimeColumn) {
        cell = timeCell(entry, now);
    } else if (column == SourceColumn) {
        cell = sourceCell(entry.alarm, layout);
    } else if (column == CauseColumn) {
        cell = {entry.count > 1 ? QStringLiteral("%1 \u00d7 %2").arg(entry.count).arg(entry.alarm.text)
                                : entry.alarm.text,
                entry.alarm.hint};
    } else {
        cell = stateCell(entry, now);
    }
    cell.strong =
        entry.inView() && !entry.acknowledged && column != SourceColumn && (column != TimeColumn || entry.first);
    cell.tone = entry.inView() ? cell.tone : Tone::Muted;
    return cell;
}

QString storyOf(const alarms::Entry& entry, devices::UtcTime now)
{
    const QString since = clockText(entry.alarm.since, now);
    QStringList story;
    if (entry.count > 1) {
        story << EntryText::tr("Raised %1 times, last at %2.")
                     .arg(QString::number(entry.count), clockText(entry.lastRaised, now));
    } else {
        story << (entry.active() ? EntryText::tr("Active since %1.") : EntryText::tr("Raised at %1.")).arg(since);
    }
    if (entry.found) {
        story << EntryText::tr("It was there when watching began.");
    }
    if (entry.first) {
        story << EntryText::tr("It came first in a burst of alarms, so look here first.");
    }
    if (entry.returned) {
        story << EntryText::tr("Returned at %1.").arg(clockText(*entry.returned, now));
    }
    if (entry.acknowledged) {
        story << EntryText::tr("Acknowledged at %1.").arg(clockText(*entry.acknowledged, now));
    }
    if (entry.sight == Sight::Hidden) {
        story << EntryText::tr("Its device does not answer, so its state is unknown.");
    } else if (entry.sight == Sight::Awaited) {
        story << EntryText::tr("It has not been reported again yet.");
    }
    return story.join(u' ');
}

} // namespace app::gui
