#pragma once

// The numbers of the pcapng format, and the blocks that we write.

#include "app/capture/interface.h"

#include <array>

namespace app::capture::pcapng {

enum Block : quint32 { Section = 0x0A0D0D0A, InterfaceDescription = 1, Packet = 6 };
constexpr quint32 byteOrderMagic = 0x1A2B3C4D;
/// The first bytes of a file.
constexpr QByteArrayView fileStart("\n\r\r\n", 4);

namespace option {
constexpr quint16 comment = 1;
constexpr quint16 application = 4; // of a section
constexpr quint16 name = 2;        // of an interface
constexpr quint16 description = 3;
constexpr quint16 resolution = 9;
constexpr quint16 timeOffset = 14;
constexpr quint16 flags = 2; // of a packet
constexpr quint16 dropCount = 4;
} // namespace option

namespace flag {
constexpr quint32 inbound = 1;
constexpr quint32 outbound = 2;
constexpr quint32 direction = 3;
constexpr quint32 crcError = 1U << 24U;
constexpr quint32 symbolError = 1U << 31U;
} // namespace flag

/// A packet's comment tells the kinds that its flags cannot.
inline constexpr std::array<std::pair<devices::WireRecord::Kind, const char*>, 5> kindComments{{
    {devices::WireRecord::Kind::Late, "late"},
    {devices::WireRecord::Kind::Foreign, "foreign"},
    {devices::WireRecord::Kind::Echo, "echo"},
    {devices::WireRecord::Kind::BadChecksum, "bad checksum"},
    {devices::WireRecord::Kind::Noise, "noise"},
}};

constexpr qsizetype padded(qsizetype size)
{
    return (size + 3) / 4 * 4;
}

/// The start of a section. Another one may follow in the same file.
QByteArray header(const std::vector<Interface>& interfaces);
/// The records' links are indexes into `interfaces`.
QByteArray packets(const std::vector<Interface>& interfaces, std::span<const devices::TracedRecord> records);

} // namespace app::capture::pcapng
