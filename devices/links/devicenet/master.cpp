#include "devices/links/devicenet/master.h"

#include <QRandomGenerator>

namespace devices::links::devicenet {
namespace {

constexpr int duplicateChecks = 2;
constexpr Duration duplicateCheckWait = 1s;
/// The project has no vendor ID. A random serial number still tells two copies of the program apart.
constexpr quint16 ownVendor = 0;

} // namespace

Master::Master(std::unique_ptr<CanPort> port, CanSettings bus, MasterSettings settings)
    : m_port(std::move(port)),
      m_bus(std::move(bus)),
      m_settings(settings),
      m_serialNumber(QRandomGenerator::global()->generate()),
      m_watch(*m_port, m_bus.timeout)
{
}

void Master::open(Transport::Listener& listener)
{
    m_listener = &listener;
    // Another check would put the address's owner off the bus, if it came while that node is making its own.
    if (m_duplicate) {
        reportDuplicate();
    } else {
        m_port->open(*this);
    }
}

void Master::close()
{
    m_state = State::Closed;
    m_slaves = {};
    m_unacknowledged.clear();
    m_watch.clear();
    m_port->close();
}

void Master::portOpened()
{
    m_state = m_settings.listenOnly ? State::Online : State::Checking;
    m_checksSent = 0;
    m_nextCheck = {};
    if (m_settings.listenOnly) {
        m_listener->opened();
    }
}

void Master::portFailed(const QString& cause, const QString& hint)
{
    close();
    m_listener->failed(cause, hint);
}

void Master::reportDuplicate()
{
    m_duplicate = true;
    portFailed(tr("Another node on %1 has MAC ID %2, so nothing more is sent.")
                   .arg(m_bus.port(), QString::number(m_settings.address)),
               tr("Choose a free master_address in the station file, and open the station again."));
}

MonoTime Master::service(MonoTime now)
{
    if (m_state == State::Checking && now >= m_nextCheck) {
        m_nextCheck = now + duplicateCheckWait;
        if (m_checksSent++ < duplicateChecks) {
            transmit(Channel::DuplicateCheck, m_settings.address, duplicateCheck(false, ownVendor, m_serialNumber));
        } else {
            m_state = State::Online;
            m_listener->opened();
        }
    }
    return m_state == State::Checking ? m_nextCheck : m_watch.service(now);
}

Duration Master::worstCase(MessageSizes sizes) const
{
    // As explicit fragments, each with its acknowledgement, which is more than the same bytes take in a poll.
    const int frames = (sizes.request + sizes.reply.value_or(0)) / explicitFragmentSize + 2;
    return m_bus.timeout + frames * (canFrameTime(frameSize, m_bus.bitrate) + canFrameTime(3, m_bus.bitrate));
}

void Master::transmit(Channel channel, int macId, const QByteArray& data)
{
    if (m_state != State::Closed && !m_settings.listenOnly) {
        const CanFrame frame{Identifier{channel, macId}.toCan(), data};
        m_lastSent = frame;
        m_listener->traced(socketcan::record(WireRecord::Kind::Sent, frame, m_bus.bitrate));
        m_port->send(frame);
    }
}

void Master::send(const Message& message)
{
    m_watch.sent();
    const Packet packet = Packet::of(message);
    Slave& slave = m_slaves.at(static_cast<std::size_t>(message.address));
    slave = {.shortResponse = packet.channel == Channel::PollCommand ? packet.shortResponse : slave.shortResponse};
    m_unacknowledged.clear();
    if (packet.channel == Channel::PollCommand) {
        for (const QByteArray& frame : ioFrames(packet.body)) {
            transmit(packet.channel, message.address, frame);
        }
        return;
    }
    const auto header = static_cast<quint8>(m_settings.address | (packet.transaction ? transactionBit : 0));
    const std::vector<QByteArray> frames = explicitFrames(header, packet.body);
    if (frames.size() > 1) {
        m_askedSlave = message.address;
        m_unacknowledged = frames;
    }
    transmit(packet.channel, message.address, frames.front());
}

WireRecord::Kind Master::kindOf(const CanFrame& frame) const
{
    if (m_settings.listenOnly) {
        return WireRecord::Kind::Received;
    }
    const auto id = Identifier::fromCan(frame.id);
    if (id && frame == m_lastSent) {
        return WireRecord::Kind::Echo;
    }
    const bool forUs = id && (id->channel == Channel::PollResponse || id->channel == Channel::DuplicateCheck ||
                              (id->channel == Channel::ExplicitResponse && !frame.data.isEmpty() &&
                               (frame.data[0] & macIdMask) == m_settings.address));
    return forUs ? WireRecord::Kind::Received : WireRecord::Kind::Foreign;
}

void Master::otherFrameReceived(const socketcan::Frame& frame)
{
    m_listener->traced(socketcan::recordOfOther(frame, m_bus.bitrate));
}

void Master::frameReceived(const CanFrame& frame)
{
    const WireRecord::Kind kind = kindOf(frame);
    if (kind != WireRecord::Kind::Echo) {
        m_watch.clear();
    }
    m_listener->traced(socketcan::record(kind, frame, m_bus.bitrate));
    const auto id = Identifier::fromCan(frame.id);
    if (!id || frame.data.isEmpty()) {
        return;
    }
    if (id->channel == Channel::DuplicateCheck && id->macId == m_settings.address) {
        takeCheck(frame.data);
    } else if (m_state == State::Online && id->channel == Channel::ExplicitResponse) {
        takeExplicit(id->macId, frame.data);
    } else if (m_state == State::Online &&
               (id->channel == Channel::PollCommand || id->channel == Channel::PollResponse)) {
        takeIo(*id, frame.data);
    }
}

void Master::takeCheck(const QByteArray& data)
{
    const QByteArray ownResponse = duplicateCheck(true, ownVendor, m_serialNumber);
    if (m_settings.listenOnly || data.sliced(1) == ownResponse.sliced(1)) { // Some adapters echo.
        return;
    }
    if (m_state == State::Online && (data[0] & responseBit) == 0) {
        transmit(Channel::DuplicateCheck, m_settings.address, ownResponse);
    } else {
        reportDuplicate();
    }
}

void Master::takeExplicit(int macId, const QByteArray& data)
{
    if (m_settings.listenOnly || (data[0] & macIdMask) != m_settings.address) {
        return;
    }
    Slave& slave = m_slaves.at(static_cast<std::size_t>(macId));
    slave.pollResponse = {}; // We ask one thing at a time, so what came before this belongs to an older poll.
    std::optional<QByteArray> body;
    if (!isFragment(data)) {
        body = data.sliced(1);
    } else if (!isAcknowledgement(data)) {
        const auto progress = slave.explicitResponse.add(data.sliced(1));
        body = progress.message;
        if (progress.accepted) {
            transmit(Channel::ExplicitRequest, macId, acknowledgement(data));
        } else {
            m_droppedBytes += static_cast<std::uint64_t>(data.size());
        }
    } else if (macId == m_askedSlave && m_unacknowledged.size() > 1 &&
               data.startsWith(acknowledgement(m_unacknowledged.front()))) {
        m_unacknowledged.erase(m_unacknowledged.begin());
        transmit(Channel::ExplicitRequest, macId, m_unacknowledged.front());
    }
    if (body && m_state == State::Online) {
        m_listener->received(
            Packet{Channel::ExplicitResponse, *body, (data[0] & transactionBit) != 0}.toMessage(macId));
    }
}

void Master::takeIo(Identifier id, const QByteArray& data)
{
    Slave& slave = m_slaves.at(static_cast<std::size_t>(id.macId));
    const bool command = id.channel == Channel::PollCommand;
    Reassembler& reassembler = command ? slave.pollCommand : slave.pollResponse;
    // What is left of the other direction is over, and must not be joined to its next message.
    (command ? slave.pollResponse : slave.pollCommand) = {};
    // Another master's sizes are not known, but a first fragment always fills its frame.
    const bool whole = command ? data.size() < frameSize && !reassembler.busy() : slave.shortResponse;
    const Reassembler::Progress progress = whole ? Reassembler::Progress{true, data} : reassembler.add(data);
    if (!progress.accepted) {
        m_droppedBytes += static_cast<std::uint64_t>(data.size());
    } else if (progress.message) {
        m_listener->received(Packet{id.channel, *progress.message}.toMessage(id.macId));
    }
}

} // namespace devices::links::devicenet
