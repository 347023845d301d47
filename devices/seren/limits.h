#pragma once

#include "devices/seren/protocol.h"

#include <expected>

namespace devices::seren {

/// The rated power, or a tenth of it in the low range.
std::optional<double> fullScale(const Values& values);

/// The fields that must change together to give one this value, or why it cannot have it. `present` is what the
/// generator has now, with its rated power if that is known.
std::expected<Values, QString> planWrite(const DeviceDescription& description, int set, const Values& present,
                                         Field field, double value);

} // namespace devices::seren
