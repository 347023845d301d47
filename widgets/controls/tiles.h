#pragma once

#include "widgets/controls/panel_context.h"

class QLayout;

namespace widgets {

/// Readings side by side, each under its name and above a bar if it has a range. A signal "KEY_setpoint" marks the bar.
QLayout* makeTiles(PanelContext& context, const std::vector<devices::SignalId>& ids, int columns);

} // namespace widgets
