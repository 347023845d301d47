#include "devices/links/can/socket_can.h"

#include <QtEndian>

namespace devices::links::socketcan {
namespace {

constexpr qsizetype lengthOffset = 4;
constexpr qsizetype dataOffset = 8;
/// What the longer identifier adds to a frame's time, in bytes.
constexpr qsizetype extendedIdBytes = 2;

} // namespace

QByteArray Frame::toBytes() const
{
    QByteArray bytes(dataOffset + std::max<qsizetype>(CanFrame::mostBytes, data.size()), 0);
    qToBigEndian(idAndFlags, bytes.data());
    bytes[lengthOffset] = static_cast<char>(data.size());
    std::ranges::copy(data, bytes.begin() + dataOffset);
    return bytes;
}

std::optional<CanFrame> Frame::plain() const
{
    if (idAndFlags > CanFrame::highestId || data.size() > CanFrame::mostBytes) {
        return std::nullopt;
    }
    return CanFrame{static_cast<int>(idAndFlags), data};
}

std::optional<Frame> Frame::from(QByteArrayView bytes)
{
    if (bytes.size() < dataOffset || bytes.size() < dataOffset + static_cast<quint8>(bytes[lengthOffset])) {
        return std::nullopt;
    }
    return Frame{qFromBigEndian<quint32>(bytes.data()),
                 bytes.sliced(dataOffset, static_cast<quint8>(bytes[lengthOffset])).toByteArray()};
}

WireRecord record(WireRecord::Kind kind, const CanFrame& frame, int bitrate)
{
    return {kind, Frame{static_cast<quint32>(frame.id), frame.data}.toBytes(),
            canFrameTime(frame.data.size(), bitrate)};
}

WireRecord recordOfOther(const Frame& frame, int bitrate)
{
    if ((frame.idAndFlags & errorFlag) != 0) {
        return {WireRecord::Kind::Noise, frame.toBytes()};
    }
    const qsizetype size = frame.data.size() + ((frame.idAndFlags & extendedFlag) != 0 ? extendedIdBytes : 0);
    return {WireRecord::Kind::Foreign, frame.toBytes(), canFrameTime(size, bitrate)};
}

} // namespace devices::links::socketcan
