#pragma once

class QMenu;
class QWidget;

namespace app {
class Simulation;
}

namespace app::gui {

/// A menu that switches each fault of the simulators on and off. Each action is named like its fault, and a
/// submenu with a fault that is on bears a mark.
QMenu* makeFaultMenu(Simulation& simulation, QWidget* parent);

} // namespace app::gui
