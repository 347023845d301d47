#include "devices/links/serial/serial_transport.h"

namespace devices::links {

SerialTransport::SerialTransport(std::unique_ptr<BytePort> port, LineSettings settings, const Framing& framing)
    : m_port(std::move(port)), m_settings(std::move(settings)), m_framing(framing), m_reader(framing)
{
}

void SerialTransport::open(Transport::Listener& listener)
{
    m_listener = &listener;
    m_port->open(*this);
}

void SerialTransport::close()
{
    m_port->close();
}

void SerialTransport::send(const Message& message)
{
    const QByteArray bytes = m_framing.wrapRequest(message);
    trace(WireRecord::Kind::Noise, m_reader.takeUnfinished());
    trace(WireRecord::Kind::Sent, bytes);
    m_reader.sent(bytes, m_framing.replyRepeats(message));
    m_port->write(bytes);
}

Duration SerialTransport::worstCase(MessageSizes sizes) const
{
    const Duration request = m_settings.wireTime(sizes.request + m_framing.overhead()) + turnaround();
    return sizes.reply ? request + m_settings.timeout + m_settings.wireTime(*sizes.reply + m_framing.overhead())
                       : request;
}

Duration SerialTransport::turnaround() const
{
    return m_framing.gap(m_settings.wireTime(1));
}

void SerialTransport::count(LinkCounters& counters) const
{
    counters.corruptBytes = m_reader.corruptBytes();
    counters.checksumErrors = m_reader.checksumErrors();
    counters.echoes = m_reader.echoes();
}

void SerialTransport::portOpened()
{
    m_reader.reset();
    m_port->setControlLines(m_settings.dtr, m_settings.rts);
    m_listener->opened();
}

void SerialTransport::portFailed(const QString& cause, const QString& hint)
{
    m_listener->failed(cause, hint);
}

void SerialTransport::bytesReceived(const QByteArray& bytes)
{
    for (const FrameReader::Piece& piece : m_reader.cut(bytes)) {
        trace(piece.kind, piece.bytes);
        if (piece.kind == WireRecord::Kind::Received) {
            m_listener->received(piece.message);
        }
    }
}

void SerialTransport::trace(WireRecord::Kind kind, const QByteArray& bytes)
{
    if (!bytes.isEmpty()) {
        m_listener->traced({kind, bytes, m_settings.wireTime(bytes.size())});
    }
}

} // namespace devices::links
