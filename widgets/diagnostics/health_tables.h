#pragma once

// The tables of a link's health. Each reads the station when it paints, and offers its rows to the trend.

#include "widgets/alarms/row_table.h"
#include "widgets/controls/panel_context.h"

#include <functional>

namespace widgets::diagnostics {

/// Counters and bus load. `device` says whose signals go to the trend.
alarms::RowTable* makeFigureTable(PanelContext& context, std::size_t link, std::function<std::size_t()> device);
std::size_t figureRowCount();
/// A row for each of LinkStatus::rules: its limit beside the worst gaps.
alarms::RowTable* makeRuleTable(PanelContext& context, std::size_t link);
/// A row for each of LinkHealth::devices.
alarms::RowTable* makeDeviceTable(PanelContext& context, std::size_t link);

/// Has the table painted anew, keeps its selection, and makes it as tall as its rows, up to a limit.
void refreshRows(alarms::RowTable& table, std::size_t rows);

} // namespace widgets::diagnostics
