#pragma once

#include "devices/core/layout.h"

#include <expected>

namespace app {

/// Reads the station file that a capture holds for each of its links. Unlike a user's, it may have no devices, as
/// after a scan, and its timing is not judged.
std::expected<devices::StationLayout, QString> parseCapturedLayout(const QString& text);

} // namespace app
