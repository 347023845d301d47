#include "devices/links/can/socket_can.h"

#include <QtEndian>

namespace devices::links::socketcan {
namespace {

constexpr qsizetype lengthOffset = 4;
constexpr qsizetype dataOffset = 8;
/// What the longer identifier adds to a frame's time, in bytes.
constexpr qsizetype extendedIdBytes = 2;

QByteArray layOut(const Frame& frame)
{
    QByteArray bytes(dataOffset + std::max<qsizetype>(CanFrame::mostBytes, frame.data.size()), 0);
    qToBigEndian(frame.idAndFlags, bytes.data());
    bytes[lengthOffset] = static_cast<char>(frame.data.size());
    std::ranges::copy(frame.data, bytes.begin() + dataOffset);
    return bytes;
}

} // namespace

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
    return {kind, layOut({static_cast<quint32>(frame.id), frame.data}), canFrameTime(frame.data.size(), bitrate)};
}

WireRecord recordOfOther(const Frame& frame, int bitrate)
{
    if ((frame.idAndFlags & errorFlag) != 0) {
        return {WireRecord::Kind::Noise, layOut(frame)};
    }
    const qsizetype size = frame.data.size() + ((frame.idAndFlags & extendedFlag) != 0 ? extendedIdBytes : 0);
    return {WireRecord::Kind::Foreign, layOut(frame), canFrameTime(size, bitrate)};
}

} // namespace devices::links::socketcan
