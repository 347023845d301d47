#pragma once

#include "widgets/controls/theme.h"

#include <QFrame>
#include <QTimer>

class QLabel;

namespace widgets {
class IconLabel;
}

namespace app::gui {

/// A passing message over the bottom of a window. It takes no focus and goes by itself or at a click. A failure stays
/// longer.
class Toast : public QFrame {
    Q_OBJECT
public:
    explicit Toast(QWidget* parent);

    void showMessage(widgets::Tone tone, const QString& text);
    QString text() const;

protected:
    void mousePressEvent(QMouseEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void place();

    widgets::IconLabel* m_icon;
    QLabel* m_label;
    QTimer m_life;
};

} // namespace app::gui
