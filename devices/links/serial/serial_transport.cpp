#include "devices/links/serial/serial_transport.h"

namespace devices::links {
namespace {

/// A USB adapter holds bytes back for up to 16 ms.
constexpr Duration adapterLatency = 20ms;
/// A switch-off and its confirmation take no more than this for each request with its reply.
constexpr qsizetype bytesOfAShortExchange = 72;

} // namespace

SerialTransport::SerialTransport(std::unique_ptr<BytePort> port, LineSettings settings, const Framing& framing,
                                 Duration listeningTime)
    : m_port(std::move(port)),
      m_settings(std::move(settings)),
      m_framing(framing),
      m_reader(framing),
      m_sorter(framing, m_settings),
      m_way(listeningTime, adapterLatency + m_settings.wireTime(2))
{
}

void SerialTransport::open(Transport::Listener& listener)
{
    m_listener = &listener;
    m_port->open(*this);
}

void SerialTransport::close()
{
    m_announced.reset();
    m_port->close();
}

void SerialTransport::send(const Message& message)
{
    const QByteArray bytes = m_framing.wrapRequest(message);
    trace(WireRecord::Kind::Noise, m_reader.takeUnfinished());
    trace(WireRecord::Kind::Sent, bytes);
    m_reader.sent(bytes, m_framing.replyRepeats(message));
    m_sorter.sent(message, m_listener->now());
    m_port->write(bytes);
}

MonoTime SerialTransport::service(MonoTime now)
{
    if (!m_announced) {
        return MonoTime::max();
    }
    if (m_settings.listensOnly) {
        reportLosses(now);
        return MonoTime::max();
    }
    m_way.advance(now);
    announce();
    return m_way.quietAt();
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

/// The start of a gap is used in any case, since a busy master may never leave one that is long enough.
MonoTime SerialTransport::pollsRestUntil() const
{
    const MonoTime taken = m_sorter.takenUntil();
    if (m_way.state() != RightOfWay::State::OtherMaster) {
        return taken;
    }
    const MonoTime now = m_listener->now();
    const MonoTime due = m_forecast.nextAfter(now - adapterLatency);
    const bool gapIsFresh = now < m_gapBegan + turnaround() + adapterLatency / 2;
    const bool gapEndsSoon = due < now + m_settings.wireTime(bytesOfAShortExchange) + adapterLatency;
    return gapEndsSoon && !gapIsFresh ? std::max(taken, due + adapterLatency) : taken;
}

void SerialTransport::count(LinkCounters& counters) const
{
    counters.corruptBytes = m_reader.corruptBytes();
    counters.checksumErrors = m_reader.checksumErrors();
    counters.echoes = m_reader.echoes() + m_lateEchoes;
}

void SerialTransport::portOpened()
{
    m_reader.reset();
    m_reader.expect(FrameReader::Expected::Exchanges);
    m_sorter.forgetOthers();
    m_losses = {};
    m_lossyAddress.reset();
    m_way.opened(m_listener->now());
    m_announced = RightOfWay::State::Listening;
    m_port->setControlLines(m_settings.dtr, m_settings.rts);
    if (m_settings.listensOnly) {
        m_listener->opened();
    } else {
        service(m_listener->now());
    }
}

void SerialTransport::portFailed(const QString& cause, const QString& hint)
{
    m_announced.reset();
    m_listener->failed(cause, hint);
}

void SerialTransport::bytesReceived(const QByteArray& bytes)
{
    const MonoTime now = m_listener->now();
    for (const FrameReader::Piece& piece : m_reader.cut(bytes)) {
        if (piece.kind == WireRecord::Kind::Received) {
            handleFrame(piece, now);
            continue;
        }
        trace(piece.kind, piece.bytes);
        if (piece.kind != WireRecord::Kind::Echo) {
            m_sorter.skipped(piece.bytes.size());
            m_way.heardNoise(piece.bytes.size(), now);
            announce();
        }
    }
}

void SerialTransport::handleFrame(const FrameReader::Piece& frame, MonoTime now)
{
    using enum FrameSorter::Kind;
    const auto [kind, request] = m_sorter.sort(frame, now);
    if (kind == LateEcho) {
        ++m_lateEchoes;
        trace(WireRecord::Kind::Echo, frame.bytes);
        return;
    }
    m_losses.heard(kind, frame.message.address, now);
    if (kind == OthersRequest) {
        m_forecast.heard(frame.message, now);
        m_way.heardRequest(now);
    } else if (kind == OthersReply || kind == Ambiguous) {
        m_gapBegan = now;
        m_way.heardExchange(now);
    } else if (kind == Stray) {
        m_way.heardStrayReply(now);
    }
    announce();
    const bool isOpen = m_settings.listensOnly || m_way.state() != RightOfWay::State::Listening;
    // The link counts a stray reply as foreign, and knows better whether it is a late one.
    const bool forLink = !m_settings.listensOnly && isOpen &&
                         (kind == OurReply || (kind == Stray && m_way.state() == RightOfWay::State::Ours));
    trace(forLink || m_settings.listensOnly ? WireRecord::Kind::Received : WireRecord::Kind::Foreign, frame.bytes);
    if (forLink) {
        m_listener->received(frame.message);
    } else if (isOpen && kind == OthersReply) {
        m_listener->overheard(request, frame.message);
    }
}

void SerialTransport::announce()
{
    using enum RightOfWay::State;
    const RightOfWay::State state = m_way.state();
    if (!m_announced || m_announced == state || m_settings.listensOnly) {
        return;
    }
    m_reader.expect(state == Ours ? FrameReader::Expected::MostlyReplies : FrameReader::Expected::Exchanges);
    if (std::exchange(m_announced, state) == Listening) {
        m_listener->opened();
    }
    if (state == OtherMaster) {
        m_listener->silenced(tr("Another master is active on %1, so nothing is sent.").arg(m_settings.port),
                             tr("Set listen_only = true to follow its traffic, or take it off the line. Chamberlain "
                                "resumes once the line is quiet. Until then it sends only a switch-off that you ask "
                                "for, which may disturb that master."));
    } else if (state == Garbled) {
        m_listener->silenced(tr("There is traffic on %1 that makes no sense at %2 bit/s, so nothing is sent.")
                                 .arg(m_settings.port, QString::number(m_settings.baud)),
                             tr("Another master may run at another speed or parity. Otherwise check the terminators "
                                "and the bias resistors, and that A and B are not swapped."));
    } else {
        m_listener->silenced({}, {});
    }
}

void SerialTransport::reportLosses(MonoTime now)
{
    const std::optional<int> address = m_losses.lossyAddress(now);
    if (std::exchange(m_lossyAddress, address) == address) {
        return;
    }
    m_listener->troubled(
        address ? tr("Many of the other master's requests to address %1 get no usable reply.").arg(*address)
                : QString(),
        tr("Check the plugs, the terminators and the shield. If that master has no trouble, check the wires to this "
           "adapter, and lengthen the link's timeout."));
}

void SerialTransport::trace(WireRecord::Kind kind, const QByteArray& bytes)
{
    if (!bytes.isEmpty()) {
        m_listener->traced({kind, bytes, m_settings.wireTime(bytes.size())});
    }
}

} // namespace devices::links
