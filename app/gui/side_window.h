#pragma once

#include <QWidget>

namespace app::gui {

/// A window for one page, output or recording, under an optional top bar. Closing it changes nothing in the equipment.
class SideWindow : public QWidget {
    Q_OBJECT
public:
    SideWindow(const QString& title, QWidget* topBar, QWidget* content);

signals:
    void closed();

protected:
    void closeEvent(QCloseEvent* event) override;
};

/// Gives a window this size, or as much of it as the screen has.
void resizeWithinScreen(QWidget& window, QSize wanted);

} // namespace app::gui
