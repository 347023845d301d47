#pragma once

#include "widgets/controls/panel_context.h"

namespace widgets {

/// Switches off every output that is under control or was left on, at once, and lists those that may still be on.
void switchAllOutputsOff(PanelContext& context, QWidget* origin);

} // namespace widgets
