#pragma once

// The roll calls of the buses that several families share. The order must outlive each.

#include "devices/core/framing.h"
#include "devices/core/scanning.h"

namespace devices::links {

namespace modbus {
/// Function 17, Report Server ID. An exception shows a device too.
std::unique_ptr<RollCall> makeRollCall(const ScanOrder& order);
/// Modbus TCP's header. The transaction number is the unit's address, so that a late reply still names who sent it.
const Framing& tcpScanFraming();
} // namespace modbus

namespace profibus {
/// The FDL status, then the diagnosis and the configuration. A slave gets neither parameters nor outputs, so it is
/// not locked, and stays in its state.
std::unique_ptr<RollCall> makeRollCall(const ScanOrder& order);
} // namespace profibus

namespace devicenet {
/// A group 2 only slave tells its identity only over an explicit connection, so one is allocated, read and released.
/// The polled connection, which carries the outputs, is never touched. A duplicate MAC ID check with the slave's own
/// ID would need no connection, but puts a slave that is just starting off the bus.
std::unique_ptr<RollCall> makeRollCall(const ScanOrder& order);
} // namespace devicenet

} // namespace devices::links
