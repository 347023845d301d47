#pragma once

#include "devices/core/clock.h"

#include <QByteArray>

namespace devices {

/// Bytes as they crossed a link, envelope and all.
struct WireRecord {
    using Time = std::chrono::sys_time<Duration>;

    enum class Kind {
        Sent,
        Received,    ///< A whole frame with a right checksum.
        Late,        ///< One that answers a request which has timed out.
        Foreign,     ///< One that answers nothing we asked.
        Echo,        ///< Our own frame, heard again.
        BadChecksum, ///< Shaped like a frame, but damaged.
        Noise,       ///< Bytes that are part of no frame.
    };

    Kind kind = Kind::Sent;
    QByteArray bytes;     ///< A CAN frame is laid out as in a SocketCAN capture.
    Duration onWire{};    ///< How long they kept the line busy. Zero where that is unknown, as on TCP.
    std::size_t link = 0; ///< Link fills in this and the time.
    Time time;

    bool operator==(const WireRecord&) const = default;
};

} // namespace devices
