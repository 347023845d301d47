#include "app/capture/tcp_segment.h"

#include <QHostAddress>
#include <QtEndian>

namespace app::capture {
namespace {

enum NetworkLinkType : quint16 {
    Loopback = 0,
    Ethernet = 1,
    RawIp = 101,
    NetworkOrderLoopback = 108,
    LinuxCooked = 113,
    RawIpv4 = 228,
    RawIpv6 = 229,
    LinuxCooked2 = 276,
};
constexpr quint8 tcpProtocol = 6;

/// 0 where the bytes are too few.
template <typename Number>
Number bigAt(const QByteArray& bytes, qsizetype offset)
{
    return offset + qsizetype{sizeof(Number)} <= bytes.size() ? qFromBigEndian<Number>(bytes.data() + offset)
                                                              : Number();
}

NetworkPayload byIpVersion(const QByteArray& bytes)
{
    return {bigAt<quint8>(bytes, 0) >> 4U == 6 ? NetworkPayload::Ipv6 : NetworkPayload::Ipv4, bytes};
}

NetworkPayload pastVlanTags(const QByteArray& packet, qsizetype typeAt)
{
    while (bigAt<quint16>(packet, typeAt) == 0x8100 || bigAt<quint16>(packet, typeAt) == 0x88A8) {
        typeAt += 4;
    }
    return {bigAt<quint16>(packet, typeAt), packet.mid(typeAt + 2)};
}

std::optional<TcpSegment> segmentIn(const QByteArray& bytes, const QHostAddress& from, const QHostAddress& to)
{
    constexpr quint8 synFlag = 0x02;
    const qsizetype headSize = qsizetype{bigAt<quint8>(bytes, 12) >> 4U} * 4;
    if (headSize < 20 || headSize > bytes.size()) {
        return std::nullopt;
    }
    return TcpSegment{{from.toString(), bigAt<quint16>(bytes, 0)},
                      {to.toString(), bigAt<quint16>(bytes, 2)},
                      bigAt<quint32>(bytes, 4),
                      (bigAt<quint8>(bytes, 13) & synFlag) != 0,
                      bytes.sliced(headSize)};
}

} // namespace

bool NetworkPayload::isNetwork(quint16 linkType)
{
    return of(linkType, {}).has_value();
}

std::optional<NetworkPayload> NetworkPayload::of(quint16 linkType, const QByteArray& packet)
{
    switch (linkType) {
    case Ethernet:
        return pastVlanTags(packet, 12);
    case LinuxCooked:
        return pastVlanTags(packet, 14);
    case LinuxCooked2:
        return NetworkPayload{bigAt<quint16>(packet, 0), packet.mid(20)};
    case Loopback:
    case NetworkOrderLoopback:
        return byIpVersion(packet.mid(4));
    case RawIp:
    case RawIpv4:
    case RawIpv6:
        return byIpVersion(packet);
    default:
        return std::nullopt;
    }
}

std::optional<TcpSegment> TcpSegment::of(const NetworkPayload& payload)
{
    constexpr quint16 fragmentBits = 0x3FFF;
    constexpr qsizetype ipv6HeadSize = 40;
    const QByteArray& ip = payload.bytes;
    if (payload.protocol == NetworkPayload::Ipv4 && bigAt<quint8>(ip, 9) == tcpProtocol &&
        (bigAt<quint16>(ip, 6) & fragmentBits) == 0) {
        // Ethernet pads a short packet. One that the network card is still to divide has the length 0.
        const qsizetype size = bigAt<quint16>(ip, 2);
        return segmentIn((size == 0 ? ip : ip.left(size)).mid(qsizetype{bigAt<quint8>(ip, 0) & 0x0F} * 4),
                         QHostAddress(bigAt<quint32>(ip, 12)), QHostAddress(bigAt<quint32>(ip, 16)));
    }
    if (payload.protocol == NetworkPayload::Ipv6 && ip.size() >= ipv6HeadSize && bigAt<quint8>(ip, 6) == tcpProtocol) {
        const auto* raw = reinterpret_cast<const quint8*>(ip.constData());
        return segmentIn(ip.mid(ipv6HeadSize, bigAt<quint16>(ip, 4)), QHostAddress(raw + 8), QHostAddress(raw + 24));
    }
    return std::nullopt;
}

} // namespace app::capture
