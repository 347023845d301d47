#include "devices/links/profibus/bus_transport.h"

#include <algorithm>

namespace devices::links::profibus {
namespace {

/// A master that has nothing to ask still passes its token many times in this.
constexpr Duration listeningTime = 500ms;
/// A token has no checksum, so a single one may be noise.
constexpr int tokensOfAMaster = 3;
/// More than an adapter's glitch as it opens: traffic at another speed.
constexpr int noiseOfTraffic = 32;
constexpr std::size_t echoesAwaited = 8;

} // namespace

Message Overheard::toMessage() const
{
    return {request.address, static_cast<char>(request.data.size()) + request.data + response.data};
}

Overheard Overheard::from(const Message& message)
{
    const qsizetype size = byteAt(message.data, 0);
    return {{message.address, message.data.mid(1, size)}, {message.address, message.data.mid(1 + size)}};
}

BusTransport::BusTransport(std::unique_ptr<BytePort> port, const LinkConfig& link)
    : m_port(std::move(port)), m_settings(LineSettings::of(link)), m_listensOnly(link.listensOnly())
{
}

void BusTransport::open(Transport::Listener& listener)
{
    m_listener = &listener;
    m_port->open(*this);
}

void BusTransport::close()
{
    m_state = State::Closed;
    m_port->close();
}

void BusTransport::portOpened()
{
    m_port->setControlLines(m_settings.dtr, m_settings.rts);
    m_buffer.clear();
    m_tracedAhead = 0;
    m_overheardRequest.reset();
    m_quietAt.reset();
    m_sent.clear();
    m_tokensInARow = 0;
    m_noiseWhileListening = 0;
    m_state = m_listensOnly ? State::Open : State::Listening;
    if (m_listensOnly) {
        m_listener->opened();
    }
}

void BusTransport::portFailed(const QString& cause, const QString& hint)
{
    close();
    m_listener->failed(cause, hint);
}

MonoTime BusTransport::service(MonoTime now)
{
    if (m_state != State::Listening) {
        return MonoTime::max();
    }
    m_quietAt = m_quietAt.value_or(now + listeningTime);
    if (now < *m_quietAt) {
        return *m_quietAt;
    }
    m_state = State::Open;
    m_listener->opened();
    return MonoTime::max();
}

void BusTransport::send(const Message& message)
{
    if (m_listensOnly || m_state != State::Open) {
        return;
    }
    // What is left of a truncated reply would swallow the next one.
    m_noise += m_buffer.mid(std::exchange(m_tracedAhead, 0));
    m_counted.corruptBytes += static_cast<std::uint64_t>(std::exchange(m_buffer, {}).size());
    m_sent.push_back(message);
    if (const auto frame = Frame::from(message); frame && frame->sap == Sap::Parameters) {
        m_lockedAs = frame->source;
    }
    if (m_sent.size() > echoesAwaited) {
        m_sent.pop_front();
    }
    const QByteArray bytes = framing().wrapRequest(message);
    trace(WireRecord::Kind::Sent, bytes);
    m_port->write(bytes);
}

Duration BusTransport::worstCase(MessageSizes sizes) const
{
    const int bytes = sizes.request + sizes.reply.value_or(0) + (2 * framing().overhead());
    return m_settings.wireTime(bytes) + turnaround() + m_settings.timeout;
}

Duration BusTransport::turnaround() const
{
    return framing().gap(m_settings.wireTime(1));
}

void BusTransport::count(LinkCounters& counters) const
{
    counters.corruptBytes = m_counted.corruptBytes;
    counters.checksumErrors = m_counted.checksumErrors;
    counters.echoes = m_counted.echoes;
}

void BusTransport::bytesReceived(const QByteArray& bytes)
{
    m_buffer += bytes;
    while (m_state != State::Closed && readNext()) {
    }
    traceNoise();
}

void BusTransport::trace(WireRecord::Kind kind, const QByteArray& bytes)
{
    traceNoise();
    m_listener->traced({kind, bytes, m_settings.wireTime(bytes.size())});
}

void BusTransport::traceNoise()
{
    if (const QByteArray noise = std::exchange(m_noise, {}); !noise.isEmpty()) {
        m_listener->traced({WireRecord::Kind::Noise, noise, m_settings.wireTime(noise.size())});
    }
}

/// Strictly in order: a frame that has begun is awaited, since its data may look like a short acknowledge or a token.
bool BusTransport::readNext()
{
    const Scan scan = framing().scanReply(m_buffer);
    if (scan.kind == Scan::Kind::Incomplete || (m_buffer.front() == tokenStart && m_buffer.size() < tokenSize)) {
        return false;
    }
    if (scan.kind == Scan::Kind::Frame) {
        const QByteArray bytes = m_buffer.first(scan.length);
        m_buffer.remove(0, scan.length);
        m_tracedAhead = std::max<qsizetype>(0, m_tracedAhead - scan.length);
        m_tokenBytesLeft = 0;
        m_tokensInARow = 0;
        m_skippedSinceFrame = 0;
        handle(scan.message, bytes);
    } else {
        skipByte(scan.length);
    }
    return true;
}

/// A token goes byte by byte too, so that noise which looks like its start costs no frame.
void BusTransport::skipByte(qsizetype damagedLength)
{
    const bool token =
        m_buffer.front() == tokenStart && std::max(byteAt(m_buffer, 1), byteAt(m_buffer, 2)) <= highestAddress;
    const int holder = token ? static_cast<int>(byteAt(m_buffer, 2)) : nobody;
    if (m_tracedAhead == 0 && token) {
        m_tracedAhead = tokenSize;
        trace(m_listensOnly ? WireRecord::Kind::Received : WireRecord::Kind::Foreign, m_buffer.first(tokenSize));
    } else if (m_tracedAhead == 0 && damagedLength > 0) {
        m_tracedAhead = damagedLength;
        ++m_counted.checksumErrors;
        trace(WireRecord::Kind::BadChecksum, m_buffer.first(damagedLength));
    }
    if (m_tracedAhead > 0) {
        --m_tracedAhead;
    } else {
        m_noise += m_buffer.front();
    }
    m_buffer.remove(0, 1);
    if (++m_skippedSinceFrame >=
        tokenSize) { // More than a glitch: the next response may be to a request that was lost.
        m_overheardRequest.reset();
    }
    if (token) {
        m_tokenBytesLeft = tokenSize - 1;
        if (!m_listensOnly && ++m_tokensInARow >= tokensOfAMaster) {
            yieldTo(holder);
        }
    } else if (m_tokenBytesLeft > 0) {
        --m_tokenBytesLeft;
    } else {
        ++m_counted.corruptBytes;
        m_tokensInARow = 0;
        if (m_state == State::Listening && ++m_noiseWhileListening >= noiseOfTraffic) {
            portFailed(tr("There is traffic on %1 that makes no sense at %2 bit/s, so nothing is sent.")
                           .arg(m_settings.port, QString::number(m_settings.baud)),
                       tr("Another master may run at another speed. Otherwise check the terminators, and that A and B "
                          "are not swapped."));
        }
    }
}

void BusTransport::handle(const Message& message, const QByteArray& bytes)
{
    const auto frame = Frame::from(message);
    const bool isRequest = frame && frame->isRequest();
    if (m_listensOnly) {
        trace(WireRecord::Kind::Received, bytes);
        const auto request = std::exchange(m_overheardRequest, isRequest ? std::optional(message) : std::nullopt);
        if (request && !isRequest && (message.data.isEmpty() || message.address == request->address)) {
            m_listener->received(Overheard{*request, message}.toMessage());
        }
    } else if (!isRequest) {
        trace(m_state == State::Open ? WireRecord::Kind::Received : WireRecord::Kind::Foreign, bytes);
        if (m_state == State::Open) {
            m_listener->received(message);
        }
    } else if (const auto own = std::ranges::find(m_sent, message); own != m_sent.end()) {
        m_sent.erase(m_sent.begin(), std::next(own));
        ++m_counted.echoes;
        trace(WireRecord::Kind::Echo, bytes);
    } else {
        trace(WireRecord::Kind::Foreign, bytes);
        yieldTo(frame->source);
    }
}

void BusTransport::yieldTo(int master)
{
    QString cause = tr("Another master, at address %1, is active on %2, so nothing is sent.")
                        .arg(QString::number(master), m_settings.port);
    QString hint = tr("Set listen_only = true to follow its traffic, or take it off the line.");
    if (m_lockedAs.value_or(master) != master) {
        cause += u' ' + tr("The slaves that this program has set up stay locked, and that master cannot run them.");
        hint += u' ' + tr("To free the slaves, switch them off and on, or quit while that master is off the line. With "
                          "master_address = %1 this does not happen.")
                           .arg(master);
    }
    portFailed(cause, hint);
}

} // namespace devices::links::profibus
