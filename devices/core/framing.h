#pragma once

#include "devices/core/transport.h"

#include <QByteArrayView>

namespace devices {

/// What lies at the start of some received bytes.
struct Scan {
    enum class Kind {
        Frame,      ///< A whole frame with a right checksum.
        Incomplete, ///< Could become one with more bytes.
        Invalid,    ///< No frame starts here.
    };
    Kind kind = Kind::Invalid;
    qsizetype length = 0; ///< Of a frame. With Invalid, that of one whose checksum alone is wrong.
    Message message;
};

/// A protocol's envelope on a serial line: frames are found by length and checksum, never by silence. It has no state.
class Framing {
public:
    virtual ~Framing() = default;

    virtual QByteArray wrapRequest(const Message& request) const = 0;
    virtual Scan scanReply(QByteArrayView bytes) const = 0;

    /// The device's side, for simulators.
    virtual QByteArray wrapReply(const Message& reply) const = 0;
    virtual Scan scanRequest(QByteArrayView bytes) const = 0;

    /// The bytes that the envelope adds to a message's data.
    virtual int overhead() const = 0;
    /// Whether a device answers this request with the very same bytes, so that they prove no echo.
    virtual bool replyRepeats(const Message& /*request*/) const { return false; }
    /// For a frame that scans both as a request and as a reply: whether its content shows it to be a request.
    virtual bool isRequest(const Message& /*frame*/) const { return false; }
    /// Whether this can be the reply to that request, whichever master has sent it.
    virtual bool answers(const Message& request, const Message& reply) const
    {
        return request.address == reply.address;
    }
    /// The rest between two frames, on a line whose characters take this long.
    virtual Duration gap(Duration /*character*/) const { return {}; }
};

} // namespace devices
