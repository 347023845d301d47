#pragma once

#include "devices/core/station_view.h"
#include "widgets/scope/acquisition.h"

#include <QTimer>

namespace widgets::scope {

/// An armed oscilloscope on a running station. For as long as it exists, its channels are polled as fast as the links
/// allow.
class Probe : public QObject {
    Q_OBJECT
public:
    Probe(devices::StationView& station, const ScopeSetup& setup);
    ~Probe() override;

    const Acquisition& acquisition() const { return m_acquisition; }
    Millis now() const { return m_station.clock().utc().time_since_epoch().count(); }

signals:
    /// Ten times a second, with the capture that has just been completed, if any.
    void advanced(const std::optional<widgets::scope::Capture>& complete);

private:
    void take(const devices::Batch& batch);
    void boost(std::size_t device, bool on);

    devices::StationView& m_station;
    Acquisition m_acquisition;
    std::map<devices::SignalId, qsizetype> m_channels;
    std::map<std::size_t, devices::Presence> m_devices;
    QTimer m_ticker;
};

} // namespace widgets::scope
