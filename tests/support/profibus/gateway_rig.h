#pragma once

#include "tests/support/devices/serial_rig.h"

namespace tests {

/// A layout whose slaves are behind a gateway, for a SerialRig. Each spec needs its `input_register` and
/// `output_register`. The link counts as `modbus-tcp`, but carries its requests in RTU frames, which the rig's line can
/// pace and spoil on the manual clock.
devices::StationLayout gatewayLayout(const std::vector<DeviceSpec>& specs);

} // namespace tests
