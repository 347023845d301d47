#include "app/service/reading.h"

#include "devices/core/health_monitor.h"

#include <QCoreApplication>

#include <algorithm>
#include <ranges>

namespace app::service {
namespace {

using namespace std::chrono_literals;

struct ReadingText {
    Q_DECLARE_TR_FUNCTIONS(Reading)
};

QString whyNotReadable(const devices::StationView& station, devices::SignalId signal)
{
    const QString name = station.layout().nameOf(signal);
    const auto& reasons = station.deviceStatus(signal.device).unavailable;
    return reasons.contains(signal.index)
               ? ReadingText::tr("%1 has no value: %2").arg(name, reasons.at(signal.index))
               : ReadingText::tr("%1 has no value: the device does not report it over this interface.").arg(name);
}

} // namespace

Reach reachOf(const devices::StationView& station, std::size_t device, devices::Duration waited)
{
    // A lost link gets time to reconnect once. One that is still starting may have a bus to join first.
    constexpr devices::Duration forLost = 3s;
    constexpr devices::Duration forConnecting = 10s;
    const devices::Presence presence = station.deviceStatus(device).presence;
    if (presence == devices::Presence::Online) {
        return Reach::Online;
    }
    return waited < (presence == devices::Presence::Lost ? forLost : forConnecting) ? Reach::Awaited : Reach::GivenUp;
}

QString whyUnreachable(const devices::StationView& station, std::size_t device)
{
    const devices::DeviceConfig& config = station.layout().devices[device].config;
    const QString plain = ReadingText::tr("%1 does not answer.").arg(config.name);
    for (const devices::Alarm& alarm : station.linkStatus(config.link).alarms) {
        if (alarm.severity == devices::Severity::Alarm) {
            return QString(plain + u' ' + alarm.source + ": " + alarm.text + u' ' + alarm.hint).trimmed();
        }
    }
    // Older alarms date from when it still answered.
    const devices::DeviceStatus& status = station.deviceStatus(device);
    for (const devices::Alarm& alarm : status.alarms | std::views::reverse) {
        if (alarm.key.endsWith(u"left_on")) {
            continue; // A result of the loss, and not its cause.
        }
        if (status.presence == devices::Presence::Lost && alarm.source == config.name) {
            return QString(alarm.text + u' ' + alarm.hint).trimmed();
        }
        break;
    }
    return plain;
}

const devices::Alarm* otherMasterAlarm(const devices::StationView& station, std::size_t device)
{
    const std::vector<devices::Alarm>& alarms = station.linkStatus(station.layout().devices[device].config.link).alarms;
    const auto alarm = std::ranges::find(alarms, devices::link_alarm::otherMaster, &devices::Alarm::key);
    return alarm == alarms.end() ? nullptr : &*alarm;
}

QString hintAtMissingValues(const devices::StationView& station, std::size_t device)
{
    for (const devices::Alarm& alarm : station.deviceStatus(device).alarms | std::views::reverse) {
        if (alarm.severity == devices::Severity::Alarm && !alarm.key.endsWith(u"left_on")) {
            const QString text = alarm.text.endsWith(u'.') ? alarm.text : QString(alarm.text + u'.');
            return u' ' + QString(text + u' ' + alarm.hint).trimmed();
        }
    }
    return {};
}

void readAnew(devices::StationView& station, devices::SignalId signal, const QString& origin, QObject* context,
              const ReadHandler& handler)
{
    const devices::Request request{signal.device, devices::ReadSignal{signal.index}, origin};
    station.submit(request, context, [signal, handler, &station](const devices::Result& result) {
        const std::optional<devices::Sample>& latest = station.reading(signal).latest;
        if (result.confirmed() && latest && latest->good()) {
            handler(*latest);
        } else if (const devices::Alarm* alarm = otherMasterAlarm(station, signal.device)) {
            handler(std::unexpected(QString(alarm->source + ": " + alarm->text + u' ' + alarm->hint).trimmed()));
        } else if (station.deviceStatus(signal.device).presence != devices::Presence::Online) {
            handler(std::unexpected(whyUnreachable(station, signal.device)));
        } else if (latest && latest->quality == devices::Quality::NotReadable) {
            handler(std::unexpected(whyNotReadable(station, signal)));
        } else {
            QString reason = latest && !latest->good() ? devices::qualityLabel(latest->quality) + u'.' : result.reason;
            if (latest && latest->quality == devices::Quality::NoAnswer) {
                reason += hintAtMissingValues(station, signal.device);
            }
            handler(
                std::unexpected(ReadingText::tr("%1 has no value: %2").arg(station.layout().nameOf(signal), reason)));
        }
    });
}

} // namespace app::service
