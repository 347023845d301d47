#pragma once

#include "widgets/controls/panel_context.h"

namespace widgets::panels::iseg {

/// An EHQ module's tabs: all channels in a table and as bars, one channel in full, the module, and the bus.
QWidget* makePanel(const Scope& scope);

} // namespace widgets::panels::iseg
