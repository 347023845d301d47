#include "app/station/station.h"

#include "devices/links/link_thread.h"

#include <algorithm>
#include <mutex>

namespace app {

using namespace std::chrono_literals;

namespace {

constexpr auto collectPeriod = 25ms;
constexpr auto slowCollectPeriod = 250ms;
/// While the main thread is held up, the inbox keeps about this many samples and events. The history has them all.
constexpr std::size_t inboxLimit = 100'000;

template <typename Item>
void append(std::vector<Item>& to, const std::vector<Item>& from)
{
    to.insert(to.end(), from.begin(), from.end());
}

template <typename Status, typename Key>
void replace(std::vector<Status>& to, const std::vector<Status>& from, Key Status::* key)
{
    for (const Status& status : from) {
        std::erase_if(to, [&](const Status& older) { return older.*key == status.*key; });
        to.push_back(status);
    }
}

void keepLatestOfEach(std::vector<devices::Sample>& samples)
{
    std::map<devices::SignalId, devices::Sample> latest;
    for (devices::Sample& sample : samples) {
        latest[sample.signal] = std::move(sample);
    }
    samples.clear();
    for (auto& [signal, sample] : latest) {
        samples.push_back(std::move(sample));
    }
}

} // namespace

/// Where the links' threads leave their batches for the main thread.
class Station::Inbox final : public devices::BatchSink {
public:
    Inbox(devices::BatchSink* recorder, OutputMemory& memory) : m_recorder(recorder), m_memory(memory) {}

    void deliver(const devices::Batch& batch) override
    {
        m_memory.deliver(batch);
        if (m_recorder != nullptr) {
            m_recorder->deliver(batch);
        }
        const std::scoped_lock lock(m_mutex);
        if (m_waiting.samples.size() > inboxLimit) {
            keepLatestOfEach(m_waiting.samples);
        }
        if (m_waiting.events.size() < inboxLimit) {
            append(m_waiting.events, batch.events);
        } else {
            m_dropped += batch.events.size();
        }
        append(m_waiting.samples, batch.samples);
        append(m_waiting.results, batch.results);
        replace(m_waiting.deviceStatus, batch.deviceStatus, &devices::DeviceStatus::device);
        replace(m_waiting.linkStatus, batch.linkStatus, &devices::LinkStatus::link);
    }

    devices::Batch take()
    {
        const std::scoped_lock lock(m_mutex);
        return std::exchange(m_waiting, {});
    }

    std::size_t takeDroppedCount()
    {
        const std::scoped_lock lock(m_mutex);
        return std::exchange(m_dropped, 0);
    }

private:
    devices::BatchSink* m_recorder;
    OutputMemory& m_memory;
    std::mutex m_mutex;
    devices::Batch m_waiting;
    std::size_t m_dropped = 0;
};

Station::Station(const devices::StationLayout& layout, const devices::Clock& clock, devices::BatchSink* recorder,
                 const QString& memoryFolder)
    : StationView(layout, clock),
      m_memory(layout, clock, memoryFolder),
      m_inbox(std::make_unique<Inbox>(recorder, m_memory))
{
    for (std::size_t link = 0; link < layout.links.size(); ++link) {
        if (!layout.devicesOn(link).empty()) {
            startLink(link);
        }
    }
    connect(&m_pace, &QTimer::timeout, this, &Station::collect);
    m_pace.start(collectPeriod);
}

Station::~Station()
{
    shutDown(tr("end of the program")); // All links at once; each thread's destructor then waits for its own.
}

void Station::shutDown(const QString& origin)
{
    m_stopping = m_shutDown = true;
    for (const auto& [link, thread] : m_threads) {
        thread->shutDown(origin);
    }
}

void Station::slowDown()
{
    m_pace.start(slowCollectPeriod);
}

void Station::record(std::vector<devices::Event> events)
{
    m_inbox->deliver({.events = std::move(events)});
}

void Station::startLink(std::size_t link)
{
    m_threads[link] =
        std::make_unique<devices::links::LinkThread>(layout(), link, clock(), *m_inbox, m_memory.oursOn(link));
}

void Station::setConnected(std::size_t link, bool connected, const QString& origin)
{
    if (m_shutDown || !m_threads.contains(link) || connected == isConnected(link)) {
        return;
    }
    if (connected) {
        m_disconnected.erase(link);
        announce(link, origin);
        startLink(link);
    } else if (m_disconnecting.emplace(link, origin).second) {
        m_threads[link]->shutDown(origin);
    }
}

devices::DeviceStatus Station::statusWithoutLink(std::size_t device) const
{
    const std::size_t link = layout().devices[device].config.link;
    const std::size_t parts = layout().devices[device].description.parts.size();
    devices::DeviceStatus status{.device = device,
                                 .presence =
                                     isConnected(link) ? devices::Presence::Connecting : devices::Presence::Lost,
                                 .control = std::vector(parts, devices::Control::Watching),
                                 .outputs = std::vector<devices::OutputStatus>(parts),
                                 .reminders = deviceStatus(device).reminders};
    for (const devices::PartId part : m_memory.oursOn(link)) {
        if (part.device == device) {
            status.outputs[part.index].ours = true;
            status.alarms.push_back(devices::leftOnAlarm(layout(), part, clock().utc()));
        }
    }
    return status;
}

/// Says for a link that is not running what it cannot say itself.
void Station::announce(std::size_t link, const QString& origin)
{
    const bool connected = isConnected(link);
    const devices::UtcTime now = clock().utc();
    const QString& name = layout().links[link].name;
    const QString text =
        connected ? tr("The link is connected again.") : tr("The link is disconnected, and its port is free.");
    devices::Batch batch{.events = {{.time = now,
                                     .kind = devices::EventKind::Link,
                                     .source = name,
                                     .text = text,
                                     .newValue = connected ? "connected" : "disconnected",
                                     .origin = origin}},
                         .linkStatus = {{.link = link}}};
    if (!connected) {
        batch.linkStatus[0].alarms.push_back(
            {name, "disconnected", devices::Severity::Warning, text,
             tr("Its devices are not watched or recorded. Connect it in the Station menu."), now});
    }
    for (std::size_t device = 0; device < layout().devices.size(); ++device) {
        if (layout().devices[device].config.link != link) {
            continue;
        }
        const devices::DeviceDescription& description = layout().devices[device].description;
        batch.deviceStatus.push_back(statusWithoutLink(device));
        for (std::size_t index = 0; !connected && index < description.signalTable.size(); ++index) {
            batch.samples.push_back({{device, index}, now, devices::Quality::NoAnswer});
        }
    }
    m_inbox->deliver(batch);
    emit connectionChanged(link);
}

void Station::dispatch(devices::RequestId id, const devices::Request& request)
{
    const std::size_t link = layout().devices[request.device].config.link;
    if (isConnected(link)) {
        m_threads.at(link)->submit(id, request);
    } else {
        m_inbox->deliver({.results = {{id, devices::Outcome::Refused, tr("The link is disconnected.")}}});
    }
}

void Station::collect()
{
    bool allStopped = m_stopping;
    for (const auto& [link, thread] : m_threads) {
        thread->heartbeat();
        allStopped = allStopped && thread->stopped();
        if (thread->stopped() && m_disconnecting.contains(link)) {
            m_disconnected.insert(link);
            announce(link, m_disconnecting.extract(link).mapped());
        }
    }
    if (const devices::Batch batch = m_inbox->take(); !batch.empty()) {
        apply(batch);
    }
    if (const std::size_t dropped = m_inbox->takeDroppedCount(); dropped > 0) {
        record(
            {{.time = clock().utc(),
              .kind = devices::EventKind::Note,
              .source = layout().name,
              .text =
                  tr("The program was held up, and %1 events went only into the history, not to the screen or a run.")
                      .arg(dropped)}});
    }
    if (allStopped) {
        m_stopping = false;
        emit stopped();
    }
}

} // namespace app
