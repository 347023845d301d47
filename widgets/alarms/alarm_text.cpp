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
    if (const std::vector<devices::PartId> parts = layout.findParts(alarm.source); parts.size() == 1) {
        return titleOf(layout, parts.front());
    }
    const auto signal = layout.findSignal(alarm.source);
    return signal ? titleOf(layout, *signal) : alarm.source;
}

QString clockText(devices::UtcTime time, devices::UtcTime now, bool withMilliseconds)
{
    const QDateTime local = QDateTime::fromMSecsSinceEpoch(time.time_since_epoch().count());
    const bool today = local.date() == QDateTime::fromMSecsSinceEpoch(now.time_since_epoch().count()).date();
    return local.toString(today ? u"HH:mm:ss.zzz" : u"yyyy-MM-dd HH:mm:ss.zzz").chopped(withMilliseconds ? 0 : 4);
}

} // namespace widgets::alarms
