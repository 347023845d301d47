#include "app/capture/network_unwrapper.h"

#include <QtEndian>

namespace app::capture {
namespace {

using devices::WireFormat;
using devices::WireRecord;

constexpr quint16 modbusPort = 502;
constexpr qsizetype modbusHeadSize = 6;
constexpr std::size_t mostStreams = 4096;

/// Of the Modbus TCP frame that the bytes start with: 0 if they start none, and nothing if they are too few to tell.
std::optional<qsizetype> modbusFrameSize(const QByteArray& bytes)
{
    if (bytes.size() < modbusHeadSize) {
        return std::nullopt;
    }
    const qsizetype length = qFromBigEndian<quint16>(bytes.data() + 4);
    return bytes[2] == 0 && bytes[3] == 0 && length >= 2 && length <= 254 ? modbusHeadSize + length : 0;
}

Interface conversation(const TcpSegment::End& client, const TcpSegment::End& server)
{
    const QString host = server.host.contains(u':') ? u'[' + server.host + u']' : server.host;
    const QString name = client.host + QStringLiteral(" \u2192 ") + host + u':' + QString::number(server.port);
    return {static_cast<std::uint16_t>(WireFormat::ModbusTcp), name, name, commentOfBareLink("modbus-tcp")};
}

} // namespace

std::optional<devices::TracedRecord> NetworkUnwrapper::next()
{
    while (m_ready.empty() && problem().isEmpty()) {
        auto traced = m_packets->next();
        followInterfaces();
        if (!traced) {
            fail(problem().isEmpty() ? m_packets->problem() : problem());
            break;
        }
        unwrap(std::move(*traced));
    }
    if (m_ready.empty()) {
        return std::nullopt;
    }
    devices::TracedRecord first = std::move(m_ready.front());
    m_ready.pop_front();
    return first;
}

/// A link without traffic keeps its place. A network gets one only for packets that are not unwrapped.
void NetworkUnwrapper::followInterfaces()
{
    for (; m_interfacesSeen < m_packets->interfaces().size(); ++m_interfacesSeen) {
        if (const Interface& interface = m_packets->interfaces()[m_interfacesSeen];
            !NetworkPayload::isNetwork(interface.linkType)) {
            indexOf(interface);
        }
    }
}

void NetworkUnwrapper::unwrap(devices::TracedRecord traced)
{
    Interface interface = m_packets->interfaces()[traced.record.link];
    const auto payload = NetworkPayload::of(interface.linkType, traced.record.bytes);
    const auto segment = payload ? TcpSegment::of(*payload) : std::nullopt;
    if (Stream* stream = segment ? modbusStreamOf(*segment) : nullptr) {
        reassemble(*stream, *segment, traced.record.time);
        return;
    }
    if (segment && segment->data.isEmpty()) {
        return;
    }
    if (payload && payload->protocol == NetworkPayload::Can && payload->bytes.size() >= 4) {
        // Here the identifier has the capturing computer's byte order.
        interface.linkType = static_cast<std::uint16_t>(WireFormat::SocketCan);
        traced.record.bytes = payload->bytes;
        std::reverse(traced.record.bytes.begin(), traced.record.bytes.begin() + 4);
    }
    if (const auto link = indexOf(std::move(interface))) {
        traced.record.link = *link;
        m_ready.push_back(std::move(traced));
    }
}

/// On another port than 502, a connection counts from its first segment that is exactly one frame. Its server is then
/// the end with the lower port.
NetworkUnwrapper::Stream* NetworkUnwrapper::modbusStreamOf(const TcpSegment& segment)
{
    const Ends ends{segment.from, segment.to};
    if (const auto known = m_streams.find(ends); known != m_streams.end()) {
        return &known->second;
    }
    const bool usual = segment.from.port == modbusPort || segment.to.port == modbusPort;
    if (!usual && modbusFrameSize(segment.data) != segment.data.size()) {
        return nullptr;
    }
    if (m_streams.size() >= mostStreams) {
        m_streams.clear();
    }
    const bool toServer = usual ? segment.to.port == modbusPort : segment.to.port < segment.from.port;
    m_streams[{segment.to, segment.from}] = {!toServer};
    return &(m_streams[ends] = {toServer});
}

void NetworkUnwrapper::reassemble(Stream& stream, const TcpSegment& segment, WireRecord::Time time)
{
    if (segment.opens) {
        stream = {stream.toServer, segment.sequence + 1};
    }
    const auto link = segment.opens || segment.data.isEmpty()
                          ? std::nullopt
                          : indexOf(stream.toServer ? conversation(segment.from, segment.to)
                                                    : conversation(segment.to, segment.from));
    if (!link) {
        return;
    }
    const auto give = [&](WireRecord::Kind kind, qsizetype size) {
        m_ready.push_back({{.kind = kind, .bytes = stream.rest.left(size), .link = *link, .time = time},
                           std::exchange(stream.gap, false) ? 1U : 0U});
        stream.rest.remove(0, size);
    };
    // What lies a little behind is sent again. A jump either way is a part that the capture lacks.
    constexpr qsizetype longestResent = 65'535;
    const qsizetype seen = static_cast<qint32>(stream.expected.value_or(segment.sequence) - segment.sequence);
    const bool jumps = seen < 0 || seen > longestResent;
    if (!jumps && seen >= segment.data.size()) {
        return;
    }
    if (jumps && !stream.rest.isEmpty()) {
        give(WireRecord::Kind::Noise, stream.rest.size());
    }
    stream.gap = stream.gap || jumps;
    stream.rest += segment.data.mid(jumps ? 0 : seen);
    stream.expected = segment.sequence + static_cast<quint32>(segment.data.size());
    for (auto size = modbusFrameSize(stream.rest); size && *size <= stream.rest.size();
         size = modbusFrameSize(stream.rest)) {
        if (*size == 0) {
            give(WireRecord::Kind::Noise, stream.rest.size());
        } else {
            give(stream.toServer ? WireRecord::Kind::Sent : WireRecord::Kind::Received, *size);
        }
    }
}

} // namespace app::capture
