#pragma once

#include "widgets/controls/panel_context.h"

namespace widgets::panels::thyrop {

/// Operation, set points, inputs and outputs, and the parameter tables, below what must not be overlooked.
QWidget* makePanel(const Scope& scope);

} // namespace widgets::panels::thyrop
