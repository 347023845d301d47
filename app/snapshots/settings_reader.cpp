#include "app/snapshots/settings_reader.h"

#include "app/service/reading.h"
#include "app/snapshots/restore_plan.h"
#include "app/snapshots/selection.h"
#include "devices/core/values.h"

#include <algorithm>
#include <set>

namespace app::snapshots {

using namespace devices;

namespace {

/// A device's queue holds 1000 requests, and must keep room for the user's.
constexpr std::size_t mostOpenReads = 400;
/// A link that only listens may never hear a value.
constexpr Duration longestStall = 60s;

} // namespace

SettingsReader::SettingsReader(StationView& station, QObject* parent) : QObject(parent), m_station(station)
{
    connect(&m_tick, &QTimer::timeout, this, &SettingsReader::proceed);
}

void SettingsReader::start(const QStringList& names)
{
    const StationLayout& layout = m_station.layout();
    const Selection selection(names);
    std::set<SignalId> signs;
    for (const SignalId id : layout.allSignals()) {
        std::ranges::copy(signsOfIdleness(layout, id), std::inserter(signs, signs.end()));
    }
    for (const SignalId id : layout.allSignals()) {
        const SignalInfo& info = layout.info(id);
        const QString& device = layout.devices[id.device].config.name;
        const bool describes =
            info.keeping == Keeping::Identity || info.key.section(u'.', -1) == u"output_on" || signs.contains(id);
        if (isSetting(info) ? names.isEmpty() || selection.covers(layout.nameOf(id))
                            : describes && (names.isEmpty() || selection.touches(device))) {
            m_work[id.device].waiting.push_back(id.index);
            m_work[id.device].movedAt = m_station.clock().now();
            m_samples[id] = {.signal = id};
        }
    }
    connect(&m_station, &StationView::updated, this, &SettingsReader::proceed);
    m_tick.start(100ms);
}

void SettingsReader::proceed()
{
    std::size_t done = 0;
    for (const auto& [device, work] : m_work) {
        proceedWith(device);
        done += work.busy() ? 0U : 1U;
    }
    if (done == m_work.size()) {
        finish();
    } else if (std::exchange(m_devicesDone, done) != done) {
        emit deviceEnded();
    }
}

void SettingsReader::proceedWith(std::size_t device)
{
    Work& work = m_work[device];
    if (!work.busy()) {
        return;
    }
    const Duration waited = m_station.clock().now() - work.movedAt;
    const service::Reach reach = service::reachOf(m_station, device, waited);
    if (reach == service::Reach::GivenUp) {
        giveUp(device, service::whyUnreachable(m_station, device));
    } else if (waited > longestStall) {
        giveUp(device, tr("%1 has given no setting for %2.")
                           .arg(m_station.layout().devices[device].config.name, formatDuration(longestStall)));
    }
    while (reach == service::Reach::Online && !work.waiting.empty() && work.open < mostOpenReads) {
        const SignalId id{device, work.waiting.front()};
        work.waiting.pop_front();
        // It is read anew after each loss, and a COOLVAC takes many seconds to spell its serial number.
        if (const Reading& known = m_station.reading(id); known.good() &&
                                                          m_station.layout().info(id).poll == PollClass::Once &&
                                                          !isSetting(m_station.layout().info(id))) {
            m_samples[id] = *known.latest;
            ++m_done;
            continue;
        }
        ++work.open;
        m_station.submit({device, ReadSignal{id.index}, QStringLiteral("snapshot")}, this,
                         [this, id](const Result& result) { takeResult(id, result); });
    }
}

void SettingsReader::takeResult(SignalId id, const Result& result)
{
    Work& work = m_work[id.device];
    if (work.open == 0) { // It has been given up.
        return;
    }
    --work.open;
    work.movedAt = m_station.clock().now();
    // An earlier value must not stand in for one that could not be read now.
    if (const auto& latest = m_station.reading(id).latest; latest && (result.confirmed() || !latest->good())) {
        m_samples[id] = *latest;
    }
    if (m_samples[id].quality == Quality::NoAnswer && work.problem.isEmpty()) {
        work.problem = m_station.deviceStatus(id.device).presence == Presence::Online
                           ? tr("There was no answer for %1.").arg(m_station.layout().nameOf(id)) +
                                 service::hintAtMissingValues(m_station, id.device)
                           : service::whyUnreachable(m_station, id.device);
    }
    emit progressed(++m_done, static_cast<int>(m_samples.size()));
}

void SettingsReader::giveUp(std::size_t device, const QString& problem)
{
    Work& work = m_work[device];
    m_done += static_cast<int>(work.open + work.waiting.size());
    work = {.problem = problem};
    emit progressed(m_done, static_cast<int>(m_samples.size()));
}

void SettingsReader::finish()
{
    m_tick.stop();
    disconnect(&m_station, nullptr, this, nullptr);
    emit finished(soFar());
}

Snapshot SettingsReader::soFar() const
{
    Snapshot snapshot = assemble(m_station.layout(), [this](SignalId id) {
        const auto sample = m_samples.find(id);
        return sample == m_samples.end() ? std::nullopt : std::optional(sample->second);
    });
    snapshot.time = std::chrono::floor<std::chrono::seconds>(m_station.clock().utc());
    for (DeviceSnapshot& device : snapshot.devices) {
        const Work& work = m_work.at(m_station.layout().findDevice(device.name).value());
        device.problem = work.problem;
        if (work.busy()) {
            device = {.name = device.name,
                      .model = device.model,
                      .problem = tr("%1 has not been read yet.").arg(device.name)};
        }
        if (device.settings.empty() && !device.problem.isEmpty()) {
            device.unread.clear(); // The problem says it all.
        }
    }
    return snapshot;
}

bool catchUp(Snapshot& snapshot, const StationView& station)
{
    const Snapshot now = assemble(station.layout(), [&station](SignalId id) { return station.reading(id).latest; });
    bool changed = false;
    for (DeviceSnapshot& device : snapshot.devices) {
        const DeviceSnapshot* polled = now.find(device.name);
        for (Entry& entry : device.settings) {
            const Entry* fresh = polled != nullptr ? findEntry(polled->settings, entry.key) : nullptr;
            if (fresh != nullptr && fresh->value != entry.value) {
                entry.value = fresh->value;
                changed = true;
            }
        }
    }
    return changed;
}

} // namespace app::snapshots
