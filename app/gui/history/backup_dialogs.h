#pragma once

#include <QString>

class QWidget;

namespace app::gui {

enum class Transfer { BackUp, Archive };

/// Asks where to, and then copies or moves the history in the background, with its progress and its result on screen.
void askToTransferHistory(QWidget* origin, const QString& historyPath, Transfer transfer);

} // namespace app::gui
