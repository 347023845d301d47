#pragma once

#include "devices/links/serial/byte_port.h"
#include "devices/links/serial/frame_reader.h"

namespace devices::links {

/// Carries a protocol's frames over a serial line.
class SerialTransport final : public Transport, private BytePort::Listener {
public:
    SerialTransport(std::unique_ptr<BytePort> port, LineSettings settings, const Framing& framing);

    void open(Transport::Listener& listener) override;
    void close() override;
    void send(const Message& message) override;
    Duration worstCase(MessageSizes sizes) const override;
    Duration turnaround() const override;
    void count(LinkCounters& counters) const override;

private:
    void portOpened() override;
    void portFailed(const QString& cause, const QString& hint) override;
    void bytesReceived(const QByteArray& bytes) override;
    void trace(WireRecord::Kind kind, const QByteArray& bytes);

    std::unique_ptr<BytePort> m_port;
    LineSettings m_settings;
    const Framing& m_framing;
    FrameReader m_reader;
    Transport::Listener* m_listener = nullptr;
};

} // namespace devices::links
