#pragma once

#include <QString>

#include <expected>
#include <memory>

class QWidget;

namespace app {
class Session;
}

namespace app::gui {

/// The traffic monitor of one link, with its button that saves a capture. The session must outlive it.
QWidget* makeTrafficMonitor(Session& session, std::size_t link, QWidget* parent = nullptr);

/// The content of a window that shows a capture file, with its title set. It needs no station, and loads the file in
/// the background.
std::unique_ptr<QWidget> makeCaptureView(const QString& path);
/// The same, after a look at the file's start that waits for the disk.
std::expected<std::unique_ptr<QWidget>, QString> openCapture(const QString& path);

} // namespace app::gui
