#pragma once

#include "devices/core/batch.h"

#include <QByteArray>

namespace devices {

/// A frame without its envelope: no length, no checksum.
struct Message {
    int address = 0; ///< Whom a request is for, or who sent a reply.
    QByteArray data;

    bool operator==(const Message&) const = default;
};

/// The longest data of a request and of its reply, from which a transaction's worst case follows.
struct MessageSizes {
    int request = 0;
    std::optional<int> reply; ///< None if nothing is answered.
};

/// What a gateway answers in place of a device.
enum class GatewayReport {
    NoPath,   ///< It has not passed the request on.
    NoAnswer, ///< It has, and the device was silent.
};

/// Carries messages to and from the devices of one link. It reports to its listener, possibly from within a call.
class Transport {
public:
    class Listener {
    public:
        virtual ~Listener() = default;
        virtual void opened() = 0;
        /// The port could not be opened, or broke; it is closed now. The texts say why, and what to do.
        virtual void failed(const QString& cause, const QString& hint) = 0;
        virtual void received(const Message& message) = 0;
        /// Another master's request, and the reply that it got.
        virtual void overheard(const Message& /*request*/, const Message& /*reply*/) {}
        /// The port stays open, but the line is another master's until this is called with an empty cause.
        virtual void silenced(const QString& /*cause*/, const QString& /*hint*/) {}
        /// The device at this address will not answer; the transaction still runs into its time-out.
        virtual void gatewayReported(int /*address*/, GatewayReport /*report*/) {}
        /// The port works, but badly, as a CAN bus with many errors does. An empty cause ends the warning.
        virtual void troubled(const QString& /*cause*/, const QString& /*hint*/) {}
        /// Everything that crosses the port, in order. A frame is traced before it is received().
        virtual void traced(const WireRecord& /*record*/) {}
        /// The link's clock, for a transport that times what it hears.
        virtual MonoTime now() const { return {}; }
    };

    virtual ~Transport() = default;

    /// Ends in opened() or failed(), at once or later.
    virtual void open(Listener& listener) = 0;
    virtual void close() = 0;
    virtual void send(const Message& message) = 0;
    /// Whether a link that only listens may send this: a gateway shows what it has heard only when it is asked.
    virtual bool allowsListener(const Message& /*request*/) const { return false; }

    /// For a transport with time-outs of its own: does what is due, and returns when to call it again at the latest.
    /// It is called from open() until close(), and also after anything has been received.
    virtual MonoTime service(MonoTime /*now*/) { return MonoTime::max(); }

    /// How long a transaction can take: the time on the wire, plus the time-out if a reply is due.
    virtual Duration worstCase(MessageSizes sizes) const = 0;
    /// How long the line must rest between a received frame and the next request.
    virtual Duration turnaround() const { return {}; }
    /// Until when polls must wait, to leave a shared bus to others. Commands and deadlines do not.
    virtual MonoTime pollsRestUntil() const { return {}; }
    /// Fills in the counters that only the transport knows.
    virtual void count(LinkCounters& /*counters*/) const {}
};

} // namespace devices
