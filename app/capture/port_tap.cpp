#include "app/capture/port_tap.h"

#include "devices/links/serial/frame_reader.h"
#include "devices/links/serial/serial_link.h"

namespace app::capture {

using devices::WireRecord;
using devices::links::BytePort;
using devices::links::CanPort;

/// Where the kind of link has no frames of its own, bytes are kept as they arrive.
class PortTap::Bytes final : public BytePort, private BytePort::Listener {
public:
    Bytes(PortTap& tap, std::unique_ptr<BytePort> port) : m_tap(tap), m_port(std::move(port))
    {
        const auto* kind = dynamic_cast<const devices::links::SerialLinkKind*>(tap.m_layout.links.front().kind);
        if (const devices::Framing* framing = kind != nullptr ? kind->framing(tap.m_layout, 0) : nullptr) {
            m_reader.emplace(*framing);
        }
    }
    ~Bytes() override { keepUnfinished(); }

    void open(BytePort::Listener& listener) override
    {
        m_listener = &listener;
        m_port->open(*this);
    }
    void close() override { m_port->close(); }
    void setControlLines(bool dtr, bool rts) override { m_port->setControlLines(dtr, rts); }

    void write(const QByteArray& bytes) override
    {
        keepUnfinished();
        m_tap.add({WireRecord::Kind::Sent, bytes});
        if (m_reader) {
            m_reader->sent(bytes, false);
        }
        m_port->write(bytes);
    }

private:
    void portOpened() override { m_listener->portOpened(); }
    void portFailed(const QString& cause, const QString& hint) override { m_listener->portFailed(cause, hint); }

    void bytesReceived(const QByteArray& bytes) override
    {
        if (m_reader) {
            for (const auto& piece : m_reader->cut(bytes)) {
                m_tap.add({piece.kind, piece.bytes});
            }
        } else {
            m_tap.add({WireRecord::Kind::Received, bytes});
        }
        m_listener->bytesReceived(bytes);
    }

    void keepUnfinished()
    {
        if (m_reader) {
            m_tap.add({WireRecord::Kind::Noise, m_reader->takeUnfinished()});
        }
    }

    PortTap& m_tap;
    std::optional<devices::links::FrameReader> m_reader;
    BytePort::Listener* m_listener = nullptr;
    std::unique_ptr<BytePort> m_port;
};

class PortTap::Frames final : public CanPort, private CanPort::Listener {
public:
    Frames(PortTap& tap, std::unique_ptr<CanPort> port) : m_tap(tap), m_port(std::move(port)) {}

    void open(CanPort::Listener& listener) override
    {
        m_listener = &listener;
        m_port->open(*this);
    }
    void close() override { m_port->close(); }

    void send(const devices::links::CanFrame& frame) override
    {
        m_tap.add(devices::links::socketcan::record(WireRecord::Kind::Sent, frame, anyBitrate));
        m_port->send(frame);
    }

private:
    /// It only decides a frame's time on the wire, which a file does not keep.
    static constexpr int anyBitrate = 125'000;

    void portOpened() override { m_listener->portOpened(); }
    void portFailed(const QString& cause, const QString& hint) override { m_listener->portFailed(cause, hint); }
    void busTroubled(const QString& cause, const QString& hint) override { m_listener->busTroubled(cause, hint); }

    void frameReceived(const devices::links::CanFrame& frame) override
    {
        m_tap.add(devices::links::socketcan::record(WireRecord::Kind::Received, frame, anyBitrate));
        m_listener->frameReceived(frame);
    }

    void otherFrameReceived(const devices::links::socketcan::Frame& frame) override
    {
        m_tap.add(devices::links::socketcan::recordOfOther(frame, anyBitrate));
        m_listener->otherFrameReceived(frame);
    }

    PortTap& m_tap;
    CanPort::Listener* m_listener = nullptr;
    std::unique_ptr<CanPort> m_port;
};

std::expected<std::unique_ptr<PortTap>, QString> PortTap::open(const devices::LinkConfig& link, const QString& path)
{
    std::unique_ptr<PortTap> tap(new PortTap);
    tap->m_layout.links.push_back({QStringLiteral("scan"), link.kind, link.port});
    const auto kindAlone = [&link](const devices::StationLayout&) -> QString {
        return "[links.scan]\nkind = \"" + link.kind->key() + "\"\n";
    };
    auto log = TrafficLog::open(tap->m_layout, describeLinks(tap->m_layout, false, kindAlone), {path}, nullptr);
    if (!log) {
        return std::unexpected(log.error());
    }
    tap->m_log = std::move(*log);
    return tap;
}

std::unique_ptr<BytePort> PortTap::tap(std::unique_ptr<BytePort> port)
{
    return std::make_unique<Bytes>(*this, std::move(port));
}

std::unique_ptr<CanPort> PortTap::tap(std::unique_ptr<CanPort> port)
{
    return std::make_unique<Frames>(*this, std::move(port));
}

QString PortTap::finish()
{
    m_log->finish();
    return m_log->problem();
}

void PortTap::add(WireRecord record)
{
    if (!record.bytes.isEmpty()) {
        record.time = WireRecord::Time(m_clock.now().time_since_epoch() + m_utcOffset);
        m_log->deliver({.wire = {std::move(record)}});
    }
}

} // namespace app::capture
