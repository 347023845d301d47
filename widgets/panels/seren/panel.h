#pragma once

#include "widgets/controls/panel_context.h"

namespace widgets::panels::seren {

/// The RF generator's tabs. A card says which assembly set has what the active one cannot reach.
QWidget* makePanel(const Scope& scope);

} // namespace widgets::panels::seren
