#include "app/bundle/station_state.h"

#include "devices/core/link_health.h"
#include "devices/core/model.h"
#include "devices/core/values.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace app::bundle {

using namespace devices;

namespace {

struct StateText {
    Q_DECLARE_TR_FUNCTIONS(Bundle)
};

double inMilliseconds(Duration duration)
{
    return static_cast<double>(duration.count()) / 1000;
}

QJsonValue countValue(std::uint64_t count)
{
    return static_cast<qint64>(count);
}

QJsonObject causeObject(const LikelyCause& likely)
{
    return {{"cause", causeKey(likely.cause)}, {"text", likely.text}, {"hint", likely.hint}};
}

QJsonObject deviceObject(const StationLayout& layout, const DeviceHealth& health)
{
    const ReplyTimes& times = health.replyTimes;
    QJsonArray bins;
    for (std::size_t bin = 0; bin < times.bins.size(); ++bin) {
        const bool closed = bin < ReplyTimes::binEnds.size();
        bins << QJsonObject{{"up_to_ms", closed ? inMilliseconds(ReplyTimes::binEnds.at(bin)) : QJsonValue()},
                            {"replies", countValue(times.bins.at(bin))}};
    }
    return {{"name", layout.devices[health.device].config.name},
            {"requests", countValue(health.requests)},
            {"timeouts", countValue(health.timeouts)},
            {"mean_reply_ms", times.count > 0 ? inMilliseconds(times.mean()) : QJsonValue()},
            {"worst_reply_ms", times.count > 0 ? inMilliseconds(times.worst) : QJsonValue()},
            {"reply_times", bins},
            {"likely_cause", causeObject(health.likelyCause)}};
}

QJsonObject linkObject(const StationLayout& layout, const LinkStatus& status)
{
    QJsonArray rules;
    for (const RuleObservation& rule : status.rules) {
        rules << QJsonObject{{"device", layout.devices[rule.device].config.name},
                             {"name", rule.name},
                             {rule.isDeadline ? "at_most_ms" : "at_least_ms", inMilliseconds(rule.limit)},
                             {"worst_ms", rule.worst ? inMilliseconds(*rule.worst) : QJsonValue()}};
    }
    const LinkCounters& counters = status.counters;
    QJsonObject link{{"name", layout.links[status.link].name},
                     {"port", layout.links[status.link].port},
                     {"open", status.open},
                     {"requests", countValue(counters.requests)},
                     {"timeouts", countValue(counters.timeouts)},
                     {"late_replies", countValue(counters.lateReplies)},
                     {"foreign_frames", countValue(counters.foreignFrames)},
                     {"checksum_errors", countValue(counters.checksumErrors)},
                     {"corrupt_bytes", countValue(counters.corruptBytes)},
                     {"echoes", countValue(counters.echoes)},
                     {"reconnects", countValue(counters.reconnects)},
                     {"rules", rules}};
    if (const auto& health = status.health) {
        QJsonArray members;
        for (const DeviceHealth& device : health->devices) {
            members << deviceObject(layout, device);
        }
        link.insert("devices", members);
        link.insert("likely_cause", causeObject(health->likelyCause));
        link.insert("bus_load_percent", health->busLoad ? *health->busLoad : QJsonValue());
        link.insert("peak_bus_load_percent", health->busLoad ? health->peakBusLoad : QJsonValue());
    }
    return link;
}

} // namespace

QString bundleTime(UtcTime time)
{
    const QDateTime local = QDateTime::fromMSecsSinceEpoch(time.time_since_epoch().count());
    return local.toOffsetFromUtc(local.offsetFromUtc()).toString(Qt::ISODate);
}

QStringList describeState(const StationView& station)
{
    const StationLayout& layout = station.layout();
    QStringList lines;
    for (std::size_t link = 0; link < layout.links.size(); ++link) {
        const LinkStatus& status = station.linkStatus(link);
        lines << (status.open ? StateText::tr("Link %1 on %2 is open.") : StateText::tr("Link %1 on %2 is not open."))
                     .arg(layout.links[link].name, layout.links[link].port);
        if (status.health && status.health->likelyCause.cause != LinkCause::None) {
            lines << "  " + status.health->likelyCause.text + u' ' + status.health->likelyCause.hint;
        }
        for (std::size_t device = 0; device < layout.devices.size(); ++device) {
            if (const DeviceConfig& config = layout.devices[device].config; config.link == link) {
                const bool online = station.deviceStatus(device).presence == Presence::Online;
                lines << "  " + (online ? StateText::tr("%1 (%2 at address %3) answers.")
                                        : StateText::tr("%1 (%2 at address %3) does not answer."))
                                    .arg(config.name, config.model->key(), QString::number(config.address));
            }
        }
    }
    return lines;
}

QStringList describeAlarms(std::vector<alarms::Entry> entries)
{
    std::ranges::stable_sort(entries, {}, [](const alarms::Entry& entry) { return entry.alarm.since; });
    QStringList lines;
    for (const alarms::Entry& entry : entries) {
        QStringList states{entry.active() ? StateText::tr("active") : StateText::tr("returned")};
        for (const auto& [holds, word] : {std::pair{entry.first, StateText::tr("first of a burst")},
                                          {entry.acknowledged.has_value(), StateText::tr("acknowledged")},
                                          {entry.shelvedUntil.has_value(), StateText::tr("shelved")}}) {
            if (holds) {
                states << word;
            }
        }
        lines << QStringList{bundleTime(entry.alarm.since), u'(' + states.join(u", ") + u')', entry.alarm.source + u':',
                             entry.alarm.text}
                     .join(u' ')
                     .simplified();
        if (!entry.alarm.hint.isEmpty()) {
            lines << "  " + entry.alarm.hint.simplified();
        }
    }
    return lines.isEmpty() ? QStringList{StateText::tr("None.")} : lines;
}

QByteArray healthJson(const StationView& station)
{
    QJsonArray links;
    for (std::size_t link = 0; link < station.layout().links.size(); ++link) {
        links << linkObject(station.layout(), station.linkStatus(link));
    }
    return QJsonDocument(links).toJson();
}

QByteArray valueTable(const StationView& station)
{
    QString text;
    for (const SignalId id : station.layout().allSignals()) {
        if (const auto& sample = station.reading(id).latest) {
            const SignalInfo& info = station.layout().info(id);
            text += QStringList{station.layout().nameOf(id), formatValue(info, *sample).simplified(), info.unit,
                                qualityKey(sample->quality)}
                        .join(u'\t') +
                    u'\n';
        }
    }
    return text.toUtf8();
}

} // namespace app::bundle
