#pragma once

#include "devices/core/model.h"

namespace devices::links::modbus {

/// `kind = "modbus-tcp"`. Replies are matched by their transaction number, so a late one never reaches a driver.
/// A gateway's report that the device behind it is silent counts as silence.
const LinkKind& tcpLink();

} // namespace devices::links::modbus
