// A station's events in the program's log. Unlike the history, it also has those of commands that record nothing.

#include "app/logging/log.h"
#include "devices/core/model.h"
#include "devices/core/station_view.h"

namespace app::logging {
namespace {

using namespace devices;

Q_LOGGING_CATEGORY(linkLog, "chamberlain.link", QtInfoMsg)
Q_LOGGING_CATEGORY(alarmLog, "chamberlain.alarm", QtInfoMsg)
Q_LOGGING_CATEGORY(requestLog, "chamberlain.request", QtInfoMsg)

/// A flood must not rotate its own beginning away.
constexpr int eventsPerMinute = 600;

void logEvent(const Event& event)
{
    const QString origin = event.origin.isEmpty() ? QString() : "by " + event.origin;
    if (event.kind == EventKind::Link) {
        qCInfo(linkLog).noquote() << event.source << event.newValue << event.text;
    } else if (event.kind == EventKind::AlarmRaised || event.kind == EventKind::AlarmCleared) {
        qCInfo(alarmLog).noquote() << event.source << (event.kind == EventKind::AlarmRaised ? "raised:" : "cleared:")
                                   << event.text;
    } else if (event.kind == EventKind::AlarmAcknowledged || event.kind == EventKind::AlarmShelved) {
        qCInfo(alarmLog).noquote() << event.source
                                   << (event.kind == EventKind::AlarmShelved ? "shelving:" : "acknowledged:")
                                   << event.text << event.newValue << origin;
    } else if (event.kind == EventKind::Note) {
        qCInfo(programLog).noquote() << event.source << event.text << origin;
    } else {
        qCInfo(requestLog).noquote() << event.source << event.oldValue << "->" << event.newValue
                                     << (event.outcome ? outcomeKey(*event.outcome) : QString()) << event.text
                                     << origin;
    }
}

} // namespace

void follow(const StationView& station)
{
    if (!isLogging()) {
        return;
    }
    const StationLayout& layout = station.layout();
    qCInfo(programLog).noquote() << "Station opened:" << layout.name;
    for (const Device& device : layout.devices) {
        const LinkConfig& link = layout.links[device.config.link];
        qCInfo(linkLog).noquote() << device.config.name << "is" << device.config.model->key() << "at address"
                                  << device.config.address << "on" << link.name << link.port;
    }
    auto logBatch = [&station, since = station.clock().now(), count = 0](const Batch& batch) mutable {
        if (station.clock().now() - since >= 1min) {
            since = station.clock().now();
            count = 0;
        }
        for (const Event& event : batch.events) {
            if (++count <= eventsPerMinute) {
                logEvent(event);
            } else if (count == eventsPerMinute + 1) {
                qCInfo(programLog) << "Further events of this minute are only in the history.";
            }
        }
    };
    QObject::connect(&station, &StationView::updated, &station, logBatch);
}

} // namespace app::logging
