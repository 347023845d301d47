#pragma once

#include "devices/truplasma/protocol.h"

#include <QtEndian>

/// The field codings that the driver's side of the protocol and the simulator's share.
namespace devices::truplasma::wire {

struct ChannelCoding {
    Command read;
    Command write;
    int size;
};

/// By ChannelType.
constexpr std::array<ChannelCoding, 4> channelCodings{{
    {Command::ReadByte, Command::SetByte, 1},
    {Command::ReadWord, Command::SetWord, 2},
    {Command::ReadDoubleWord, Command::SetDoubleWord, 4},
    {Command::ReadFloat, Command::SetFloat, 4},
}};

constexpr const ChannelCoding& codingOf(ChannelType type)
{
    return channelCodings.at(static_cast<std::size_t>(type));
}

template <typename Word>
QByteArray word(Word value)
{
    QByteArray bytes(2, 0);
    qToBigEndian(static_cast<std::uint16_t>(value), bytes.data());
    return bytes;
}

inline std::uint16_t wordAt(QByteArrayView bytes, qsizetype offset)
{
    return qFromBigEndian<std::uint16_t>(bytes.data() + offset);
}

inline float floatAt(QByteArrayView bytes, qsizetype offset)
{
    return qFromLittleEndian<float>(bytes.data() + offset);
}

inline QByteArray value(ChannelType type, double number)
{
    QByteArray bytes(4, 0);
    if (type == ChannelType::Float) {
        qToLittleEndian(static_cast<float>(number), bytes.data());
    } else {
        qToBigEndian(static_cast<std::uint32_t>(number), bytes.data());
    }
    return bytes.right(codingOf(type).size);
}

inline double valueAt(QByteArrayView bytes, qsizetype offset, ChannelType type)
{
    if (type == ChannelType::Float) {
        return floatAt(bytes, offset);
    }
    std::uint32_t number = 0;
    for (const char byte : bytes.sliced(offset, codingOf(type).size)) {
        number = number << 8U | static_cast<std::uint8_t>(byte);
    }
    return number;
}

inline QByteArray quantities(const Quantities& values)
{
    QByteArray bytes;
    for (const float each : values) {
        bytes += value(ChannelType::Float, each);
    }
    return bytes;
}

inline Quantities quantitiesAt(QByteArrayView bytes, qsizetype offset)
{
    return {floatAt(bytes, offset), floatAt(bytes, offset + 4), floatAt(bytes, offset + 8)};
}

} // namespace devices::truplasma::wire
