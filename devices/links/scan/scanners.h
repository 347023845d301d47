#pragma once

#include "devices/core/model.h"

/// What each kind of link returns as its scanner().
namespace devices::links {

const LinkScanner* serialScanner();
const LinkScanner* modbusRtuScanner();
const LinkScanner* modbusTcpScanner();
const LinkScanner* profibusScanner();
const LinkScanner* canScanner();
const LinkScanner* deviceNetScanner();

} // namespace devices::links
