#pragma once

#include <QtGlobal>

namespace app::gui {

class Launcher;

/// When the X server ends, Qt calls exit() from within its event loop. While this exists, the launcher first ends
/// its station as it does on SIGTERM. One at a time, on the main thread.
class DisplayLossGuard {
public:
    explicit DisplayLossGuard(Launcher& launcher);
    Q_DISABLE_COPY_MOVE(DisplayLossGuard)
    ~DisplayLossGuard();
};

} // namespace app::gui
