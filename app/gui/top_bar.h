#pragma once

#include "widgets/controls/panel_context.h"

#include <QFrame>

namespace app::gui {

/// What every window of a station has on top: the mark of a simulation, the alarm banner, the access level and
/// "All outputs off".
class TopBar : public QFrame {
    Q_OBJECT
public:
    TopBar(widgets::PanelContext& context, QWidget* alarmBanner, bool simulated);
};

} // namespace app::gui
