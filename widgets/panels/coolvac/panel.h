#pragma once

#include "widgets/controls/panel_context.h"

namespace widgets::panels::coolvac {

/// A tile for each cryopump, and tabs for settings, service counters, status and the alarm log.
QWidget* makePanel(const Scope& scope);

} // namespace widgets::panels::coolvac
