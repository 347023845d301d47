#pragma once

#include "devices/links/can/can_settings.h"
#include "devices/links/can/socket_can.h"

#include <memory>

namespace devices::links {

/// Raw frames to and from a CAN bus. It reports to its listener, possibly from within a call, and never after close().
class CanPort {
public:
    class Listener {
    public:
        virtual ~Listener() = default;
        /// The bus state starts as good.
        virtual void portOpened() = 0;
        /// It could not be opened, broke, went bus-off or keeps refusing frames, and is closed now. The texts say why,
        /// and what to do.
        virtual void portFailed(const QString& cause, const QString& hint) = 0;
        /// Never a frame of our own.
        virtual void frameReceived(const CanFrame& frame) = 0;
        /// An extended, remote or error frame, which is of use only to the traffic monitor.
        virtual void otherFrameReceived(const socketcan::Frame& /*frame*/) {}
        /// For Transport::Listener::troubled(): the bus state has changed. The cause is empty when it is good again.
        virtual void busTroubled(const QString& cause, const QString& hint) = 0;
    };

    virtual ~CanPort() = default;

    virtual void open(Listener& listener) = 0;
    virtual void close() = 0;
    /// Hands it to the adapter once. A frame that the adapter refuses is lost.
    virtual void send(const CanFrame& frame) = 0;
    /// Takes back what the adapter still holds, where it can. A controller repeats a frame until it is acknowledged,
    /// even if that is minutes later.
    virtual void withdraw() {}
};

/// Opens nothing.
std::unique_ptr<CanPort> makeCanPort(const CanSettings& settings);

} // namespace devices::links
