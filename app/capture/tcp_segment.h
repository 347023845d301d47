#pragma once

#include <QByteArray>
#include <QString>

#include <optional>

namespace app::capture {

/// What a packet of Ethernet, or of one of its stand-ins in captures, carries.
struct NetworkPayload {
    enum Protocol : quint16 { Can = 0x000C, Ipv4 = 0x0800, Ipv6 = 0x86DD };

    quint16 protocol = 0;
    QByteArray bytes;

    static bool isNetwork(quint16 linkType);
    static std::optional<NetworkPayload> of(quint16 linkType, const QByteArray& packet);
};

struct TcpSegment {
    struct End {
        QString host;
        quint16 port = 0;

        bool operator==(const End&) const = default;
        bool operator<(const End& other) const { return std::tie(host, port) < std::tie(other.host, other.port); }
    };

    End from;
    End to;
    quint32 sequence = 0;
    bool opens = false; ///< It has the SYN flag.
    QByteArray data;

    /// None for anything else, and for a fragment of an IP packet.
    static std::optional<TcpSegment> of(const NetworkPayload& payload);
};

} // namespace app::capture
