#pragma once

#include "widgets/controls/panel_context.h"

namespace widgets::panels::thyrop {

QWidget* makeOperationPage(const Scope& scope);
/// A list of these pages of the description beside the chosen one, and a search through all of them.
QWidget* makeParameterPages(const Scope& scope, const std::vector<devices::PageInfo>& pages);

} // namespace widgets::panels::thyrop
