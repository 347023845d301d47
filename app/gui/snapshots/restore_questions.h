#pragma once

#include "app/snapshots/restorer.h"

class QWidget;

namespace app::gui {

/// Lists the writes in their order, with all that speaks against them. `then` is called if the user accepts, and is
/// told whether the devices are to save.
void askToRestore(QWidget* origin, const devices::StationView& station,
                  const std::vector<snapshots::RestoreStep>& steps, const QStringList& warnings,
                  std::function<void(bool save)> then);

/// Lists what became of each step.
void showRestoreReport(QWidget* origin, const devices::StationLayout& layout, const snapshots::RestoreReport& report);

} // namespace app::gui
