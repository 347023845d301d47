#pragma once

#include "devices/core/dissector.h"

namespace devices::links::modbus {

const LinkDissector& rtuDissector();
const LinkDissector& tcpDissector();

} // namespace devices::links::modbus
