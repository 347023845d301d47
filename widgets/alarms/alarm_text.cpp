#include "widgets/alarms/alarm_text.h"

#include "widgets/controls/text.h"

#include <QCoreApplication>
#include <QDateTime>

namespace widgets::alarms {

State stateOf(devices::Severity severity)
{
    if (severity == devices::Severity::Alarm) {
        return {QCoreApplication::translate("widgets::Alarms", "Alarm"), "alarm", Tone::Alarm};
    }
    return {QCoreApplication::translate("widgets::Alarms", "Warning"), "warning", Tone::Warning};
}

QString sourceTitle(const devices::StationLayout& layout, const devices::Alarm& alarm)
{
    if (const auto device = layout.findDevice(alarm.source)) {
        return titleOf(layout.devices[*device]);
    }
    const std::vector<devices::PartId> parts = layout.findParts(alarm.source);
    return parts.size() == 1 ? titleOf(layout, parts.front()) : alarm.source;
}

QString sinceText(const devices::Alarm& alarm, devices::UtcTime now)
{
    const QDateTime since = QDateTime::fromMSecsSinceEpoch(alarm.since.time_since_epoch().count());
    const bool today = since.date() == QDateTime::fromMSecsSinceEpoch(now.time_since_epoch().count()).date();
    return since.toString(today ? u"HH:mm:ss" : u"yyyy-MM-dd HH:mm:ss");
}

} // namespace widgets::alarms
