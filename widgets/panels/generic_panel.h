#pragma once

#include "widgets/controls/cards.h"
#include "widgets/controls/panel_context.h"

namespace widgets::panels {

/// A panel made from the description alone, which reaches every signal and command: a tab for each page, control and
/// commands on the first, and a last tab for signals that are on no page. More than two parts get a tab each.
QWidget* makeGenericPanel(const Scope& scope);

/// A card with a button for each of these commands.
Card* makeCommandCard(PanelContext& context, const QString& title, const std::vector<devices::CommandId>& commands);

/// The commands of exactly this part, or with none, of the device as a whole, that no ControlBar shows.
std::vector<devices::CommandId> actionsOf(const Scope& scope);

} // namespace widgets::panels
