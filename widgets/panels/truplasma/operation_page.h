#pragma once

#include "widgets/controls/panel_context.h"

namespace widgets::panels::truplasma {

/// For each output: control, the front panel's lamps and bar graphs with the set points, status bits and arc counters.
/// Whatever else the description puts on the page "operation" follows as a form.
QWidget* makeOperationPage(const Scope& scope);

} // namespace widgets::panels::truplasma
