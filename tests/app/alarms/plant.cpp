#include "tests/app/alarms/plant.h"

#include "app/history/export.h"
#include "app/station/catalogue.h"
#include "devices/core/alarm_set.h"
#include "devices/core/timing_check.h"

namespace tests {

using namespace devices;

namespace {

class PlayedStation final : public StationView {
public:
    using StationView::StationView;

protected:
    void dispatch(RequestId /*id*/, const Request& /*request*/) override
    {
        ADD_FAILURE() << "The alarm list has sent something to a device.";
    }
};

} // namespace

const QString plantText = R"([links]
psu = { kind = "serial", port = "/dev/ttyUSB0" }
heat = { kind = "modbus-rtu", port = "/dev/ttyUSB1", baud = 19200, timeout = "100ms" }
[devices]
plasma = { model = "truplasma-bipolar-4000", link = "psu", variant = "2x20kW" }
left = { model = "thyro-p", link = "heat", address = 1 }
right = { model = "thyro-p", link = "heat", address = 2 }
)";

std::expected<app::StationFile, app::text::Problems> parsePlant(const QString& more)
{
    return app::parseStationFile(plantText + more, "plant.toml", {app::linkKinds(), app::deviceModels(), checkTiming});
}

QByteArray bytesIn(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

Plant::Plant(const QString& limits)
{
    const auto parsed = parsePlant(limits);
    if (!parsed) {
        throw std::runtime_error(app::text::describe(parsed.error()).toStdString());
    }
    file = *parsed;
    file.alarms.dialogFile = folder.filePath("plant.limits.json");
    restart();
    for (const Device& device : file.layout.devices) {
        setPresence(device.config.name, Presence::Online);
    }
    wait(20s);
}

void Plant::restart(const std::function<void()>& between)
{
    supervisor.reset();
    if (between) {
        between();
    }
    station = std::make_unique<PlayedStation>(file.layout, clock);
    supervisor =
        std::make_unique<app::alarms::Supervisor>(*station, file.alarms, statePath, [this](const auto& events) {
            for (const Event& event : events) {
                const QStringList words{app::history::eventKindKey(event.kind), event.source, event.newValue,
                                        event.origin};
                journal.push_back(words.join(u' ').simplified().toStdString());
                m_batch.events.push_back(event);
            }
        });
}

void Plant::wait(Duration duration)
{
    clock.advance(duration);
    send();
    supervisor->tick();
}

DeviceStatus& Plant::statusOf(const QString& device)
{
    const std::size_t index = file.layout.findDevice(device).value();
    const auto known = std::ranges::find(m_batch.deviceStatus, index, &DeviceStatus::device);
    return known != m_batch.deviceStatus.end() ? *known
                                               : m_batch.deviceStatus.emplace_back(station->deviceStatus(index));
}

std::vector<Alarm>& Plant::alarmsOf(const QString& source)
{
    const auto link = std::ranges::find(file.layout.links, source, &LinkConfig::name);
    if (link == file.layout.links.end()) {
        return statusOf(source.section(u'.', 0, 0)).alarms;
    }
    const auto index = static_cast<std::size_t>(link - file.layout.links.begin());
    return m_batch.linkStatus.emplace_back(station->linkStatus(index)).alarms;
}

void Plant::setPresence(const QString& device, Presence presence)
{
    statusOf(device).presence = presence;
    send();
}

void Plant::raise(const QString& source, const QString& key, Severity severity)
{
    raiseIn(alarmsOf(source), {source, key, severity, "Text of " + key, "Hint of " + key, clock.utc()}, m_batch.events);
    send();
}

void Plant::clear(const QString& source, const QString& key)
{
    clearIn(alarmsOf(source), key, clock.utc(), m_batch.events);
    send();
}

void Plant::set(const QString& signal, double value, Quality quality)
{
    m_batch.samples.push_back({file.layout.findSignal(signal).value(), clock.utc(), quality, value});
    send();
}

void Plant::atOnce(const std::function<void()>& reports)
{
    m_holding = true;
    reports();
    m_holding = false;
    send();
}

void Plant::send()
{
    if (!m_holding) {
        station->apply(std::exchange(m_batch, {}));
    }
}

std::vector<std::string> Plant::rows() const
{
    using app::alarms::Sight;
    std::vector<std::string> rows;
    for (const app::alarms::Entry& entry : supervisor->list().sorted()) {
        const char* state = entry.sight == Sight::Hidden    ? " hidden"
                            : entry.sight == Sight::Awaited ? " awaited"
                            : entry.active()                ? " active"
                                                            : " returned";
        rows.push_back(entry.alarm.key.toStdString() + state +
                       (entry.shelvedUntil   ? " shelved"
                        : entry.acknowledged ? ""
                                             : " new") +
                       (entry.first ? " first" : "") + (entry.count > 1 ? " x" + std::to_string(entry.count) : ""));
    }
    return rows;
}

} // namespace tests
