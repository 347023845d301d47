#pragma once

// Habits that all controls share.

#include "widgets/controls/panel_context.h"

namespace widgets {

/// Lets the user add the signal to the trend from this widget: with a button that appears under the mouse at the
/// given side, a double click, Ctrl+T, or the context menu. Text signals only get the menu, to copy them.
void offerTrend(PanelContext& context, QWidget* widget, devices::SignalId id, Qt::Edge side = Qt::LeftEdge);

/// Enables the widget, or disables it with the reason on top of its tool tip. A click on it then shows the reason too.
void setPermitted(PanelContext& context, QWidget* widget, const std::expected<void, QString>& permitted,
                  QStringList toolTip = {});

} // namespace widgets
