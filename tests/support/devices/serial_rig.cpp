#include "tests/support/devices/serial_rig.h"

#include "devices/links/serial/serial_link.h"

namespace tests {

using namespace devices;

namespace {

StationLayout startingAs(SerialRig::Start start, StationLayout station)
{
    if (start == SerialRig::Start::AtOnce) {
        station.links.front().options.values.try_emplace("listen_time", Duration());
    }
    return station;
}

} // namespace

class SerialRig::Port final : public links::BytePort {
public:
    explicit Port(SerialRig& rig) : m_rig(rig) {}

    void open(Listener& opener) override
    {
        if (!m_rig.m_plugged) {
            opener.portFailed("The port does not exist.", "Plug it in.");
            return;
        }
        m_rig.m_stalled = false;
        m_rig.m_line->reconnect();
        setControlLines(false, false);
        listener = &opener;
        opener.portOpened();
    }

    void close() override { listener = nullptr; }

    void write(const QByteArray& bytes) override
    {
        m_rig.sent.push_back({m_rig.clock.now(), bytes});
        if (!m_rig.m_stalled && (!m_rig.intercept || !m_rig.intercept(bytes))) {
            m_rig.m_line->write(bytes, m_rig.clock.now());
        }
    }

    void setControlLines(bool dtr, bool rts) override
    {
        m_rig.m_line->setAdapterPowered(!m_rig.adapterNeedsControlLines || (dtr && rts));
    }

    Listener* listener = nullptr;

private:
    SerialRig& m_rig;
};

SerialRig::SerialRig(StationLayout station, Start start) : LinkRig(startingAs(start, std::move(station)))
{
    const LinkConfig& config = layout.links.front();
    const auto& kind = dynamic_cast<const links::SerialLinkKind&>(*config.kind);
    const auto settings = links::LineSettings::of(config);
    std::vector<simulation::Simulator*> simulators;
    simulators.reserve(layout.devices.size());
    for (const Device& device : layout.devices) {
        simulators.push_back(m_simulators.emplace_back(device.config.model->makeSimulator(device, config)).get());
    }
    m_line = std::make_unique<simulation::SimulatedLine>(settings, *kind.framing(layout, 0), simulators);
    auto port = std::make_unique<Port>(*this);
    m_port = port.get();
    connect(kind.transportOn(std::move(port), layout, 0));
}

void SerialRig::inject(const QByteArray& bytes, Duration delay)
{
    m_injected.emplace(clock.now() + delay, bytes);
}

void SerialRig::unplug()
{
    m_plugged = false;
    if (auto* listener = std::exchange(m_port->listener, nullptr)) {
        listener->portFailed("The port is unplugged.", "Plug it in.");
    }
}

void SerialRig::setFault(const QString& name, bool active)
{
    const auto device = layout.findDevice(name.section(u'.', 0, 0));
    if (!(device ? simulator(*device).setFault(name.section(u'.', 1), active) : m_line->setFault(name, active))) {
        throw std::invalid_argument("no such fault: " + name.toStdString());
    }
}

void SerialRig::advanceFarEnd()
{
    QByteArray bytes = m_line->read(clock.now());
    while (!m_injected.empty() && m_injected.begin()->first <= clock.now()) {
        bytes += m_injected.extract(m_injected.begin()).mapped();
    }
    if (!bytes.isEmpty() && !m_stalled && m_port->listener != nullptr) {
        m_port->listener->bytesReceived(bytes);
    }
}

std::optional<MonoTime> SerialRig::nextArrival() const
{
    const MonoTime injected = m_injected.empty() ? MonoTime::max() : m_injected.begin()->first;
    return std::min(injected, m_line->nextArrival().value_or(MonoTime::max()));
}

} // namespace tests
