#pragma once

// How an event reads in the journal.

#include "devices/core/batch.h"
#include "widgets/controls/indicators.h"

namespace widgets::alarms {

/// "Acknowledged", "Write"; in the colour of a warning if it failed.
State kindOf(const devices::Event& event);
/// "600 → 500, refused: The output is on."
QString detailsOf(const devices::Event& event);

} // namespace widgets::alarms
