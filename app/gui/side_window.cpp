#include "app/gui/side_window.h"

#include <QBoxLayout>
#include <QScreen>

namespace app::gui {

SideWindow::SideWindow(const QString& title, QWidget* topBar, QWidget* content)
{
    setWindowTitle(title);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    if (topBar != nullptr) {
        column->addWidget(topBar);
    }
    auto* margins = new QVBoxLayout;
    margins->setContentsMargins(14, 4, 14, 12);
    margins->addWidget(content);
    column->addLayout(margins, 1);
    content->show();
}

void SideWindow::closeEvent(QCloseEvent* event)
{
    QWidget::closeEvent(event);
    emit closed();
}

void resizeWithinScreen(QWidget& window, QSize wanted)
{
    const QSize frame(2, 28);
    window.resize(wanted.boundedTo(window.screen()->availableSize() - frame));
}

} // namespace app::gui
