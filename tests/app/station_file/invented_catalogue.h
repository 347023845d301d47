#pragma once

#include "app/station/station_file.h"

namespace app {

/// Links and models that exist only here, to show that the station file knows none by name.
///
/// Links are "wire" (baud, parity, timeout, echo) and "bus". A "lamp" goes on either, leaves the factory with 4800
/// baud and even parity, takes two addresses if it is "2x Big", and has an option of each type. A "fan" goes on a wire
/// and leaves the factory with 19200 baud. Below 1200 baud, or with a poll of 1 ms, the timing fails.
const Catalogue& inventedCatalogue();

} // namespace app
