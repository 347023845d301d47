#pragma once

#include "devices/core/dissector.h"

namespace devices::truplasma::profibus {

/// It learns the byte order, the nominal values and the scales from the parameter channel, as the driver does.
std::unique_ptr<DeviceDecoder> makeDecoder(const DeviceConfig& device);
/// For an input image that tells a nominal value or a scale.
std::optional<int> lastingKey(const Message& inputs);

} // namespace devices::truplasma::profibus
