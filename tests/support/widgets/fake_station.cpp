#include "tests/support/widgets/fake_station.h"

#include "devices/truplasma/signals.h"

namespace tests {

using namespace devices;

StationLayout layoutOf(const QString& name, const QString& label, DeviceDescription description)
{
    return {.name = "Test",
            .links = {{.name = "bus"}},
            .devices = {{{.name = name, .label = label}, std::move(description)}}};
}

StationLayout truPlasmaLayout(const QString& variant)
{
    StationLayout layout = layoutOf("plasma", "Plasma", {});
    Device& device = layout.devices.front();
    device.config.options.values["variant"] = variant;
    const truplasma::Rating& rating = truplasma::ratingOf(device.config);
    device.description = truplasma::describeUnit(rating, truplasma::infosOf(truplasma::signalRows(rating)));
    return layout;
}

FakeStation::FakeStation(StationLayout layout)
    : FakeStationParts{std::move(layout)}, StationView(ownLayout, manualClock)
{
    setPresence(Presence::Online);
}

void FakeStation::set(const QString& name, double value)
{
    apply({.samples = {{id(name), clock().utc(), Quality::Good, value}}});
    followFlag(name, value != 0 ? OutputState::On : OutputState::Off);
}

void FakeStation::setText(const QString& name, const QString& text)
{
    apply({.samples = {{id(name), clock().utc(), Quality::Good, 0, text}}});
}

void FakeStation::setQuality(const QString& name, Quality quality)
{
    apply({.samples = {{id(name), clock().utc(), quality}}});
    followFlag(name, OutputState::Unknown);
}

void FakeStation::followFlag(const QString& name, OutputState state)
{
    if (name.endsWith(u".output_on")) {
        setOutput(name.section(u'.', 0, -2), {state});
    }
}

void FakeStation::setOutput(const QString& name, OutputStatus output)
{
    DeviceStatus status = deviceStatus(part(name).device);
    status.outputs.resize(status.control.size());
    status.outputs[part(name).index] = output;
    apply({.deviceStatus = {status}});
}

void FakeStation::setControl(const QString& name, Control control)
{
    DeviceStatus status = deviceStatus(part(name).device);
    status.control[part(name).index] = control;
    apply({.deviceStatus = {status}});
}

void FakeStation::setPresence(Presence presence)
{
    for (std::size_t device = 0; device < layout().devices.size(); ++device) {
        DeviceStatus status = deviceStatus(device);
        status.presence = presence;
        std::ranges::fill(status.control, Control::Watching);
        apply({.deviceStatus = {status}});
    }
}

void FakeStation::setAlarms(std::vector<Alarm> alarms)
{
    DeviceStatus status = deviceStatus(0);
    status.alarms = std::move(alarms);
    apply({.deviceStatus = {status}});
}

void FakeStation::answer(Outcome outcome, const QString& reason)
{
    const auto [requestId, request] = m_open.at(0);
    m_open.pop_front();
    Batch batch{.results = {{requestId, outcome, reason}}};
    if (const auto* write = std::get_if<WriteSignal>(&request.action);
        write != nullptr && outcome == Outcome::Confirmed) {
        batch.samples.push_back({{request.device, write->signal}, clock().utc(), Quality::Good, write->value});
    }
    apply(batch);
}

void FakeStation::dispatch(RequestId id, const Request& request)
{
    const std::size_t device = request.device;
    if (const auto* read = std::get_if<ReadSignal>(&request.action)) {
        reads << layout().nameOf(SignalId{device, read->signal});
        return;
    }
    m_open.emplace_back(id, request);
    if (const auto* write = std::get_if<WriteSignal>(&request.action)) {
        sent << "set " + layout().nameOf(SignalId{device, write->signal}) + u' ' + QString::number(write->value);
    } else if (const auto* run = std::get_if<RunCommand>(&request.action)) {
        sent << "do " + layout().nameOf(CommandId{device, run->command});
    } else if (const auto* release = std::get_if<ReleaseControl>(&request.action)) {
        sent << "release " + layout().nameOf(PartId{device, release->part});
    } else if (const auto* take = std::get_if<TakeControl>(&request.action)) {
        sent << "take " + layout().nameOf(PartId{device, take->part});
        for (const WriteSignal& setpoint : take->setpoints) {
            sent.back() += u' ' + QString::number(setpoint.value);
        }
    }
}

} // namespace tests
