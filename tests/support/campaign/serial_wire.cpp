#include "devices/core/framing.h"
#include "devices/links/serial/serial_link.h"
#include "tests/support/campaign/wire.h"

namespace tests::campaign {
namespace {

namespace links = devices::links;

class SerialWire final : public Wire {
public:
    explicit SerialWire(const Setup& setup)
        : Wire(setup),
          m_kind(dynamic_cast<const links::SerialLinkKind&>(*setup.layout.links[setup.link].kind)),
          m_framing(*m_kind.framing(setup.layout, setup.link)),
          m_settings(links::LineSettings::of(setup.layout.links[setup.link]))
    {
    }

    std::unique_ptr<devices::Transport> makeTransport() override
    {
        return m_kind.transportOn(std::make_unique<Port>(*this), m_setup.layout, m_setup.link);
    }

private:
    class Port final : public links::BytePort {
    public:
        explicit Port(SerialWire& wire) : m_wire(wire) {}

        void open(Listener& listener) override
        {
            m_wire.m_listener = &listener;
            m_wire.m_echoes = m_wire.m_setup.dice.oneIn(3); // It may be another adapter.
            m_wire.open() ? listener.portOpened() : m_wire.breakPort();
        }
        void close() override { m_wire.close(); }
        void write(const QByteArray& bytes) override { m_wire.write({.bytes = bytes}); }
        void setControlLines(bool /*dtr*/, bool /*rts*/) override {}

    private:
        SerialWire& m_wire;
    };

    Duration timeOnWire(const Frame& frame) const override { return m_settings.wireTime(frame.bytes.size()); }
    Duration timeout() const override { return m_settings.timeout; }
    void hand(const Frame& frame) override { m_listener->bytesReceived(frame.bytes); }
    void breakPort() override { m_listener->portFailed("The port is unplugged.", "Plug it in."); }
    void advance() override { m_setup.witness.simulator().advance(m_setup.judge.now()); }

    void echo(const Frame& frame) override
    {
        if (m_echoes) {
            ++m_echoCount;
            schedule(frame, m_setup.judge.now(), Kind::Spoiled, "< echo");
        }
    }

    void hear(const Frame& frame) override
    {
        const MonoTime now = m_setup.judge.now();
        const devices::Scan scan = m_framing.scanRequest(frame.bytes);
        m_setup.judge.demand(Rule::WritesAreChecked, scan.length == frame.bytes.size(), "a frame is malformed");
        devices::simulation::Simulator& simulator = m_setup.witness.simulator();
        if (const auto answer = simulator.receive(scan.message, now)) {
            reply(*answer, now + timeOnWire(frame) + simulator.replyDelay());
        }
    }

    void reply(const devices::Message& answer, MonoTime start)
    {
        Dice& dice = m_setup.dice;
        Frame frame{.bytes = m_framing.wrapReply(answer)};
        const auto anyIndex = [&] {
            return static_cast<qsizetype>(dice.below(static_cast<std::size_t>(frame.bytes.size())));
        };
        switch (mishap(7, start)) {
        case Mishap::Lost:
            return;
        case Mishap::Foreign:
            if (!answer.data.isEmpty()) { // A short acknowledge names nobody.
                schedule({.bytes = m_framing.wrapReply(m_setup.witness.foreign(answer))}, start, Kind::Spoiled,
                         "< foreign");
            }
            return;
        case Mishap::Corrupt: {
            char& byte = frame.bytes[anyIndex()];
            byte = static_cast<char>(byte ^ (1 << dice.below(8)));
            schedule(frame, start, Kind::Spoiled, "< corrupt");
            return;
        }
        case Mishap::Truncated:
            schedule({.bytes = frame.bytes.left(anyIndex())}, start, Kind::Spoiled, "< truncated");
            return;
        case Mishap::Noise:
            for (std::size_t count = 1 + dice.below(4); count > 0; --count) {
                schedule({.bytes = QByteArray(1, static_cast<char>(dice.below(256)))}, start, Kind::Spoiled, "< noise");
            }
            break;
        case Mishap::Batches: {
            const qsizetype cut = anyIndex();
            schedule({.bytes = frame.bytes.left(cut)}, start, Kind::Spoiled, "< part");
            frame.bytes.remove(0, cut);
            start += 16ms;
            break;
        }
        default:
            break;
        }
        schedule(std::move(frame), start, Kind::Answer, "<");
    }

    const links::SerialLinkKind& m_kind;
    const devices::Framing& m_framing;
    links::LineSettings m_settings;
    links::BytePort::Listener* m_listener = nullptr;
    bool m_echoes = false;
    std::uint64_t& m_echoCount = m_setup.tally.faults["echoes"];
};

} // namespace

std::unique_ptr<Wire> makeSerialWire(const Wire::Setup& setup)
{
    return std::make_unique<SerialWire>(setup);
}

} // namespace tests::campaign
