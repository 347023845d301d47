#pragma once

#include "devices/links/can/virtual_can.h"
#include "devices/links/serial/byte_port.h"

class QCanBusDevice;

/// CAN devices of our own, which speak lines of text over a port of bytes. The second line of their error strings
/// says what to do.
namespace devices::links {

/// An slcan adapter. Many send no acknowledgements, so it waits for them only where one that does not would disturb
/// the bus: to be `silent`, and at 800 kbit/s.
std::unique_ptr<QCanBusDevice> makeSlcanDevice(std::unique_ptr<BytePort> port, int bitrate, bool silent = false);

/// A client of a virtual bus that someone else serves. Qt's plugin would take the server's TCP port for itself
/// whenever the server is away, reports no failed connection, and is not safe to use from two threads.
std::unique_ptr<QCanBusDevice> makeVirtualCanClient(const virtualcan::Address& address);

} // namespace devices::links
