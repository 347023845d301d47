#pragma once

#include <QWidget>

class QBoxLayout;
class QToolButton;

namespace app::gui {

/// A page's place in the main window: its title above its content, or above a way to get the content back from a
/// window of its own.
class PageFrame : public QWidget {
    Q_OBJECT
public:
    PageFrame(const QString& title, const QString& subtitle, QWidget* content);

    QWidget* content() const { return m_content; }
    /// Shows the stand-in. The caller gives the content another parent.
    void lendContent();
    void takeContentBack();

signals:
    void popOutRequested();
    void returnRequested();

private:
    QWidget* m_content;
    QWidget* m_standIn;
    QToolButton* m_popOut;
    QBoxLayout* m_column;
};

} // namespace app::gui
