#pragma once

class QMenu;

namespace widgets {
class PanelContext;
}

namespace app {
class Station;
}

namespace app::gui {

/// Adds an action for each link that is ticked while it is connected, named "link:NAME".
void addLinkSwitches(QMenu& menu, Station& station, widgets::PanelContext& context);

} // namespace app::gui
