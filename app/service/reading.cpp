#include "app/service/reading.h"

#include <QCoreApplication>

namespace app::service {
namespace {

using namespace std::chrono_literals;

struct ReadingText {
    Q_DECLARE_TR_FUNCTIONS(Reading)
};

void readWithRetries(devices::StationView& station, devices::SignalId signal, const QString& origin, QObject* context,
                     const ReadHandler& handler, int retries)
{
    const devices::Request request{signal.device, devices::ReadSignal{signal.index}, origin};
    station.submit(request, context, [=, &station](const devices::Result& result) {
        const std::optional<devices::Sample>& latest = station.reading(signal).latest;
        const bool online = station.deviceStatus(signal.device).presence == devices::Presence::Online;
        const bool missed =
            result.outcome == devices::Outcome::Unknown || (latest && latest->quality == devices::Quality::NoAnswer);
        if (result.confirmed() && latest && latest->good()) {
            handler(*latest);
        } else if (!online) {
            handler(std::unexpected(whyUnreachable(station, signal.device)));
        } else if (missed && retries > 0) {
            readWithRetries(station, signal, origin, context, handler, retries - 1);
        } else {
            const QString reason =
                result.reason.isEmpty() && latest ? devices::qualityLabel(latest->quality) + u'.' : result.reason;
            handler(
                std::unexpected(ReadingText::tr("%1 has no value: %2").arg(station.layout().nameOf(signal), reason)));
        }
    });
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
    const std::vector<devices::Alarm>& ofLink = station.linkStatus(config.link).alarms;
    QStringList sentences{ReadingText::tr("%1 does not answer.").arg(config.name)};
    for (const devices::Alarm& alarm : ofLink.empty() ? station.deviceStatus(device).alarms : ofLink) {
        sentences << alarm.source + u':' << alarm.text << alarm.hint;
    }
    sentences.removeAll(QString());
    return sentences.join(u' ');
}

void readAnew(devices::StationView& station, devices::SignalId signal, const QString& origin, QObject* context,
              const ReadHandler& handler)
{
    readWithRetries(station, signal, origin, context, handler, 2);
}

} // namespace app::service
