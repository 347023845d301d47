#include "tests/support/devices/link_rig.h"

#include <gtest/gtest.h>

namespace tests {

using namespace devices;

QByteArray hex(const char* text)
{
    return QByteArray::fromHex(text);
}

StationLayout oneLinkLayout(const LinkKind& kind, const std::vector<DeviceSpec>& specs, Options linkOptions,
                            const QString& port)
{
    const auto attachmentOf = [&kind](const DeviceSpec& spec) {
        const std::vector<Attachment> attachments = spec.model->attachments();
        return *std::ranges::find(attachments, kind.key(), &Attachment::linkKind);
    };
    linkOptions.values.merge(attachmentOf(specs.front()).factorySettings.values);
    linkOptions.fillFrom(kind.options());
    StationLayout layout{.name = "Rig", .links = {{"line", &kind, port, std::move(linkOptions)}}};
    for (DeviceSpec spec : specs) {
        spec.options.fillFrom(attachmentOf(spec).options);
        layout.addDevice({spec.name, spec.name, spec.model, 0, spec.address, spec.readOnly, spec.poll, spec.options});
    }
    return layout;
}

class LinkRig::View final : public StationView {
public:
    explicit View(LinkRig& rig) : StationView(rig.layout, rig.clock), m_rig(rig) {}

private:
    void dispatch(RequestId id, const Request& request) override { m_rig.link().submit(id, request); }

    LinkRig& m_rig;
};

LinkRig::LinkRig(StationLayout station) : layout(std::move(station)), m_view(std::make_unique<View>(*this)) {}

LinkRig::~LinkRig() = default;

void LinkRig::connect(std::unique_ptr<Transport> transport)
{
    BatchSink& sink = *this;
    m_link = std::make_unique<Link>(layout, 0, clock, std::move(transport), sink, [this] { m_woken = true; });
}

void LinkRig::deliver(const Batch& batch)
{
    if (keepSamples) {
        samples.insert(samples.end(), batch.samples.begin(), batch.samples.end());
    }
    if (keepWire) {
        wire.insert(wire.end(), batch.wire.begin(), batch.wire.end());
    }
    events.insert(events.end(), batch.events.begin(), batch.events.end());
    for (const Result& result : batch.results) {
        EXPECT_TRUE(m_results.emplace(result.id, result).second) << "request " << result.id << " got a second result";
    }
    m_view->apply(batch);
}

void LinkRig::runFor(Duration duration)
{
    runUntil([] { return false; }, duration);
}

bool LinkRig::runUntil(const std::function<bool()>& condition, Duration patience)
{
    const MonoTime end = clock.now() + patience;
    for (int turnsOnTheSpot = 0; turnsOnTheSpot < 10'000; ++turnsOnTheSpot) {
        if (mainThreadAlive) {
            m_link->heartbeat();
        }
        advanceFarEnd();
        m_woken = false;
        const MonoTime wake = m_link->service();
        if (condition()) {
            return true;
        }
        if (clock.now() >= end) {
            return false;
        }
        const MonoTime next = std::min({wake, end, nextArrival().value_or(end)});
        if (!m_woken && next > clock.now()) {
            clock.advanceTo(next);
            turnsOnTheSpot = 0;
        }
    }
    throw std::logic_error("the link spins without letting time pass");
}

RequestId LinkRig::start(std::size_t device, const Action& action)
{
    return m_view->submit({device, action, "test"});
}

RequestId LinkRig::startTake(const QString& part, const std::map<QString, double>& setpoints)
{
    const PartId found = layout.findParts(part).at(0);
    TakeControl action{found.index};
    for (const auto& [name, number] : setpoints) {
        action.setpoints.push_back({id(part + u'.' + name).index, number});
    }
    return start(found.device, action);
}

RequestId LinkRig::startRelease(const QString& part)
{
    const PartId found = layout.findParts(part).at(0);
    return start(found.device, ReleaseControl{found.index});
}

RequestId LinkRig::startSet(const QString& signal, double value)
{
    return start(id(signal).device, WriteSignal{id(signal).index, value});
}

RequestId LinkRig::startRun(const QString& command)
{
    const CommandId found = layout.findCommand(command).value();
    return start(found.device, RunCommand{found.index});
}

std::optional<Result> LinkRig::resultOf(RequestId id) const
{
    const auto result = m_results.find(id);
    return result == m_results.end() ? std::nullopt : std::optional(result->second);
}

Result LinkRig::await(RequestId id)
{
    runUntil([&] { return m_results.contains(id); }, 2min);
    return resultOf(id).value();
}

std::optional<double> LinkRig::read(const QString& signal)
{
    await(start(id(signal).device, ReadSignal{id(signal).index}));
    return value(signal);
}

std::optional<Quality> LinkRig::quality(const QString& signal) const
{
    const std::optional<Sample>& latest = view().reading(id(signal)).latest;
    return latest ? std::optional(latest->quality) : std::nullopt;
}

std::vector<Sample> LinkRig::samplesOf(const QString& signal) const
{
    std::vector<Sample> found;
    std::ranges::copy_if(samples, std::back_inserter(found),
                         [wanted = id(signal)](const Sample& sample) { return sample.signal == wanted; });
    return found;
}

Presence LinkRig::presence(const QString& device) const
{
    return view().deviceStatus(layout.findDevice(device).value()).presence;
}

std::string LinkRig::alarms() const
{
    QStringList lines;
    for (const Alarm& alarm : view().alarms()) {
        lines << alarm.source + ": " + alarm.text;
    }
    return lines.join(u'\n').toStdString();
}

} // namespace tests
