#pragma once

// CAN frames as SocketCAN captures lay them out, which is how a WireRecord holds them.

#include "devices/core/wire_record.h"
#include "devices/links/can/can_frame.h"

#include <optional>

namespace devices::links::socketcan {

/// Flags beside the identifier.
constexpr quint32 extendedFlag = 0x8000'0000;
constexpr quint32 remoteFlag = 0x4000'0000;
constexpr quint32 errorFlag = 0x2000'0000;
constexpr quint32 idMask = 0x1FFF'FFFF;

/// A frame of any kind.
struct Frame {
    quint32 idAndFlags = 0;
    QByteArray data;

    /// None unless it is a data frame with an 11-bit identifier.
    std::optional<CanFrame> plain() const;
    QByteArray toBytes() const;
    /// None if the bytes are too few.
    static std::optional<Frame> from(QByteArrayView bytes);
};

WireRecord record(WireRecord::Kind kind, const CanFrame& frame, int bitrate);
/// For a frame that is not plain. An error frame is noise, and any other is foreign.
WireRecord recordOfOther(const Frame& frame, int bitrate);

} // namespace devices::links::socketcan
