#include "devices/links/can/can_link.h"
#include "devices/simulation/can/can_node.h"
#include "tests/support/campaign/wire.h"

namespace tests::campaign {
namespace {

/// A CAN controller drops a damaged frame, and a port never reports one of its own, so fewer things can go wrong here.
class CanWire final : public Wire {
public:
    explicit CanWire(const Setup& setup)
        : Wire(setup), m_settings(devices::links::CanSettings::of(setup.layout.links[setup.link]))
    {
    }

    std::unique_ptr<devices::Transport> makeTransport() override
    {
        return dynamic_cast<const devices::links::CanLinkKind&>(*m_setup.layout.links[m_setup.link].kind)
            .transportOn(std::make_unique<Port>(*this), m_setup.layout, m_setup.link);
    }

private:
    using CanNode = devices::simulation::CanNode;

    class Port final : public devices::links::CanPort {
    public:
        explicit Port(CanWire& wire) : m_wire(wire) {}

        void open(Listener& listener) override
        {
            m_wire.m_listener = &listener;
            m_wire.open() ? listener.portOpened() : m_wire.breakPort();
        }
        void close() override { m_wire.close(); }
        void send(const devices::links::CanFrame& frame) override { m_wire.write({frame.id, frame.data}); }

    private:
        CanWire& m_wire;
    };

    CanNode& node() const { return static_cast<CanNode&>(m_setup.witness.simulator()); }

    Duration timeOnWire(const Frame& frame) const override
    {
        return devices::links::canFrameTime(frame.bytes.size(), m_settings.bitrate);
    }
    Duration timeout() const override { return m_settings.timeout; }
    void hand(const Frame& frame) override { m_listener->frameReceived({frame.id, frame.bytes}); }
    void breakPort() override { m_listener->portFailed("The port is unplugged.", "Plug it in."); }
    MonoTime nextOwnEvent() const override { return node().nextEvent(); }

    void advance() override
    {
        node().advance(m_setup.judge.now());
        collect(Kind::Unasked, 0s);
    }

    void hear(const Frame& frame) override
    {
        node().hear({frame.id, frame.bytes}, m_setup.judge.now());
        collect(Kind::Answer, timeOnWire(frame));
    }

    void collect(Kind kind, Duration after)
    {
        for (auto& [time, sent] : node().takeSent()) {
            MonoTime start = time + after;
            const Mishap drawn = mishap(3, start);
            if (drawn == Mishap::Foreign) {
                schedule({sent.id ^ 8, sent.data}, start, Kind::Spoiled, "< foreign");
            }
            if (drawn != Mishap::Lost && drawn != Mishap::Foreign) {
                schedule({sent.id, std::move(sent.data)}, start, kind, "<");
            } else if (kind == Kind::Answer) {
                spoilReply();
            }
        }
    }

    devices::links::CanSettings m_settings;
    devices::links::CanPort::Listener* m_listener = nullptr;
};

} // namespace

std::unique_ptr<Wire> makeCanWire(const Wire::Setup& setup)
{
    return std::make_unique<CanWire>(setup);
}

} // namespace tests::campaign
