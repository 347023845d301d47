#pragma once

#include "widgets/controls/panel_context.h"

namespace widgets::panels::truplasma {

/// The TruPlasma Bipolar's tabs, in the order of its description, with the scope's outputs side by side.
QWidget* makePanel(const Scope& scope);

} // namespace widgets::panels::truplasma
