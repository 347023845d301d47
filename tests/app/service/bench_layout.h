#pragma once

#include "devices/core/layout.h"

namespace app::service {

/// `psu` with the outputs out1 and out2, `pump`, which is controlled as a whole and whose start has no undo, and
/// `locked`, a read_only copy of psu.
devices::StationLayout benchLayout();

} // namespace app::service
