#include "devices/core/station_view.h"

#include "devices/core/silent_line.h"

#include <algorithm>

namespace devices {

StationView::StationView(const StationLayout& layout, const Clock& clock, QObject* parent)
    : QObject(parent), m_layout(layout), m_clock(clock)
{
    for (const Device& device : layout.devices) {
        m_readings.emplace_back(device.description.signalTable.size());
        m_devices.push_back(
            {.device = m_devices.size(), .control = std::vector(device.description.parts.size(), Control::Watching)});
    }
    for (std::size_t link = 0; link < layout.links.size(); ++link) {
        m_links.push_back({.link = link});
    }
}

std::vector<PartId> StationView::controlledParts() const
{
    std::vector<PartId> parts;
    for (const DeviceStatus& status : m_devices) {
        for (std::size_t part = 0; part < status.control.size(); ++part) {
            if (status.control[part] != Control::Watching) {
                parts.push_back({status.device, part});
            }
        }
    }
    return parts;
}

std::vector<Alarm> StationView::alarms() const
{
    std::vector<Alarm> all = m_ownAlarms;
    for (const LinkStatus& link : m_links) {
        all.insert(all.end(), link.alarms.begin(), link.alarms.end());
    }
    for (const DeviceStatus& device : m_devices) {
        all.insert(all.end(), device.alarms.begin(), device.alarms.end());
    }
    std::ranges::stable_sort(
        all, {}, [](const Alarm& alarm) { return std::pair(alarm.severity != Severity::Alarm, alarm.since); });
    return all;
}

std::expected<void, QString> StationView::permits(std::size_t device, const Action& action) const
{
    const Device& described = m_layout.devices[device];
    return checkAction(described, m_devices[device], m_links[described.config.link], action);
}

RequestId StationView::submit(const Request& request, QObject* context, ResultHandler handler)
{
    const RequestId id = ++m_lastRequest;
    if (handler) {
        m_waiters.emplace(id, Waiter{context != nullptr ? context : this, std::move(handler)});
    }
    dispatch(id, request);
    emit submitted(id, request);
    return id;
}

void StationView::setOwnAlarms(std::vector<Alarm> alarms)
{
    if (alarms != m_ownAlarms) {
        m_ownAlarms = std::move(alarms);
        emit alarmsChanged();
    }
}

void StationView::setSequenceParts(std::set<PartId> parts)
{
    if (parts != m_sequenceParts) {
        m_sequenceParts = std::move(parts);
        emit sequencePartsChanged();
    }
}

void StationView::apply(const Batch& batch)
{
    for (const Sample& sample : batch.samples) {
        Reading& reading = m_readings[sample.signal.device][sample.signal.index];
        reading.latest = sample;
        if (sample.good()) {
            reading.lastGood = sample;
        }
    }
    bool alarmsDiffer = false;
    for (const LinkStatus& status : batch.linkStatus) {
        alarmsDiffer = alarmsDiffer || m_links[status.link].alarms != status.alarms;
        m_links[status.link] = status;
    }
    for (const DeviceStatus& status : batch.deviceStatus) {
        alarmsDiffer = alarmsDiffer || m_devices[status.device].alarms != status.alarms;
        m_devices[status.device] = status;
    }

    for (const DeviceStatus& status : batch.deviceStatus) {
        emit deviceStatusChanged(status.device);
    }
    if (alarmsDiffer) {
        emit alarmsChanged();
    }
    emit updated(batch);
    for (const Result& result : batch.results) {
        const auto waiter = m_waiters.extract(result.id);
        if (waiter && waiter.mapped().context) {
            waiter.mapped().handler(result);
        }
    }
}

} // namespace devices
