#pragma once

#include "widgets/controls/panel_context.h"

namespace widgets::panels {

/// The panel of the device's model, or the generated one if it has none. A scope with a part gives a panel of that
/// output or pump alone, for a window of its own.
QWidget* makePanel(const Scope& scope);

} // namespace widgets::panels
