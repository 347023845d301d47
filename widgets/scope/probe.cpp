#include "widgets/scope/probe.h"

#include <cmath>

namespace widgets::scope {

Probe::Probe(devices::StationView& station, const ScopeSetup& setup) : m_station(station), m_acquisition(setup, now())
{
    for (qsizetype channel = 0; channel < setup.channels.size(); ++channel) {
        if (const auto id = station.layout().findSignal(setup.channels[channel])) {
            m_channels[*id] = channel;
            m_devices[id->device] = station.deviceStatus(id->device).presence;
            if (const auto number = station.reading(*id).number()) {
                m_acquisition.addSample(channel, now() - 1, *number);
            }
        }
    }
    for (const auto& [device, presence] : m_devices) {
        boost(device, true);
    }
    connect(&station, &devices::StationView::updated, this, &Probe::take);
    // A device that was away has not heard, or has forgotten, what to poll fast.
    connect(&station, &devices::StationView::deviceStatusChanged, this, [this](std::size_t device) {
        const auto known = m_devices.find(device);
        const devices::Presence presence = m_station.deviceStatus(device).presence;
        if (known != m_devices.end() && std::exchange(known->second, presence) != presence &&
            presence == devices::Presence::Online) {
            boost(device, true);
        }
    });
    connect(&m_ticker, &QTimer::timeout, this, [this] { emit advanced(m_acquisition.advance(now())); });
    m_ticker.start(100);
}

Probe::~Probe()
{
    for (const auto& [device, presence] : m_devices) {
        boost(device, false);
    }
}

void Probe::boost(std::size_t device, bool on)
{
    devices::BoostSignals action;
    for (const auto& [id, channel] : m_channels) {
        if (on && id.device == device) {
            action.indexes.push_back(id.index);
        }
    }
    m_station.submit({device, action, QStringLiteral("oscilloscope")});
}

void Probe::take(const devices::Batch& batch)
{
    for (const devices::Sample& sample : batch.samples) {
        if (const auto channel = m_channels.find(sample.signal); channel != m_channels.end()) {
            m_acquisition.addSample(channel->second, sample.time.time_since_epoch().count(),
                                    sample.good() ? sample.number : NAN);
        }
    }
    for (const devices::Event& event : batch.events) {
        if (event.kind == devices::EventKind::AlarmRaised) {
            m_acquisition.addAlarm(event.time.time_since_epoch().count(),
                                   event.source + QStringLiteral(": ") + event.text);
        }
    }
}

} // namespace widgets::scope
