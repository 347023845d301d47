#include "tests/support/can/can_rig.h"

#include "devices/links/can/can_link.h"
#include "devices/links/can/device_port.h"

namespace tests {

using namespace devices;
using links::BusState;

links::CanFrame canFrame(const char* text)
{
    const QByteArray all(text);
    return {all.left(3).toInt(nullptr, 16), QByteArray::fromHex(all.mid(3))};
}

std::string textOf(const links::CanFrame& frame)
{
    const QByteArray text = QByteArray::number(frame.id, 16).rightJustified(3, '0') + ' ' + frame.data.toHex(' ');
    return text.trimmed().toUpper().toStdString();
}

class CanRig::Port final : public links::CanPort {
public:
    explicit Port(CanRig& rig) : m_rig(rig) {}

    void open(Listener& opener) override
    {
        listener = &opener;
        m_state = BusState::Good;
        if (!m_rig.m_plugged) {
            fail("The port does not exist.", "Plug it in.");
        }
        followBusState();
        if (listener != nullptr) {
            opener.portOpened();
        }
    }

    void close() override
    {
        listener = nullptr;
        withdraw();
    }

    void withdraw() override { m_rig.m_bus->withdraw(); }

    void send(const Frame& frame) override
    {
        m_rig.sent.push_back({m_rig.clock.now(), frame});
        if (!m_rig.intercept || !m_rig.intercept(frame)) {
            m_rig.m_bus->write(frame, m_rig.clock.now());
        }
    }

    void fail(const QString& cause, const QString& hint)
    {
        if (auto* told = std::exchange(listener, nullptr)) {
            told->portFailed(cause, hint);
        }
    }

    void followBusState()
    {
        const BusState state = m_rig.m_bus->state();
        if (listener == nullptr || std::exchange(m_state, state) == state) {
            return;
        }
        const auto [cause, hint] = links::DevicePort::diagnose(links::CanSettings::of(m_rig.layout.links[0]), state);
        if (state == BusState::Off) {
            fail(cause, hint);
        } else {
            listener->busTroubled(state == BusState::Good ? QString() : cause, hint);
        }
    }

    Listener* listener = nullptr;

private:
    CanRig& m_rig;
    BusState m_state = BusState::Good;
};

CanRig::CanRig(StationLayout station) : LinkRig(std::move(station))
{
    const LinkConfig& config = layout.links.front();
    std::vector<simulation::Simulator*> nodes(layout.devices.size());
    std::ranges::transform(layout.devices, nodes.begin(), [&](const Device& device) {
        return m_simulators.emplace_back(device.config.model->makeSimulator(device, config)).get();
    });
    m_bus = std::make_unique<simulation::SimulatedBus>(links::CanSettings::of(config), nodes);
    auto port = std::make_unique<Port>(*this);
    m_port = port.get();
    connect(dynamic_cast<const links::CanLinkKind&>(*config.kind).transportOn(std::move(port), layout, 0));
}

void CanRig::inject(const Frame& frame, Duration delay)
{
    m_injected.emplace(clock.now() + delay, frame);
}

void CanRig::sendAsOther(const Frame& frame)
{
    m_bus->write(frame, clock.now());
    inject(frame, {});
}

void CanRig::unplug()
{
    m_plugged = false;
    m_port->fail("The port is unplugged.", "Plug it in.");
}

void CanRig::setFault(const QString& name, bool active)
{
    const auto device = layout.findDevice(name.section(u'.', 0, 0));
    if (!(device ? simulator(*device).setFault(name.section(u'.', 1), active) : m_bus->setFault(name, active))) {
        throw std::invalid_argument("no such fault: " + name.toStdString());
    }
}

void CanRig::advanceFarEnd()
{
    m_port->followBusState();
    std::vector<Frame> frames = m_bus->read(clock.now());
    while (!m_injected.empty() && m_injected.begin()->first <= clock.now()) {
        frames.push_back(m_injected.extract(m_injected.begin()).mapped());
    }
    for (const Frame& frame : frames) {
        if (m_port->listener != nullptr) {
            received.push_back({clock.now(), frame});
            m_port->listener->frameReceived(frame);
        }
    }
}

std::optional<MonoTime> CanRig::nextArrival() const
{
    return std::min(m_injected.empty() ? MonoTime::max() : m_injected.begin()->first, m_bus->nextEvent(clock.now()));
}

} // namespace tests
