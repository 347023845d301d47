#pragma once

#include "devices/links/serial/serial_link.h"

namespace devices::links::modbus {

/// The unit's address, the PDU and a CRC.
const Framing& rtuFraming();

/// `kind = "modbus-rtu"`: on a serial port, or through a device server that passes raw bytes.
const SerialLinkKind& rtuLink();

} // namespace devices::links::modbus
