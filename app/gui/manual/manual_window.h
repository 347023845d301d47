#pragma once

#include <QWidget>

#include <memory>

class QLineEdit;
class QTextBrowser;

namespace app::gui {

/// Shows the manual, which is built into the program, so that it is there on a machine without a network.
class ManualWindow : public QWidget {
    Q_OBJECT
public:
    ManualWindow();

    /// A file of docs/: "trend.md", or "trend.md#oscilloscope".
    void showPage(const QString& page);

private:
    void findNext();

    QTextBrowser* m_browser;
    QLineEdit* m_search;
};

/// While it lives, F1 opens the manual at the page for what is on screen.
class ManualKey : public QObject {
    Q_OBJECT
public:
    ManualKey();
    ~ManualKey() override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    std::unique_ptr<ManualWindow> m_window;
};

/// Names the page that explains a widget and whatever lies within it.
void setManualPage(QWidget& widget, const QString& page);
/// That of a model's key, or of the window if the manual has none for it.
QString manualPageOfModel(const QString& model);
/// Does what F1 does in that widget, for a menu.
void requestManual(QWidget& widget);

} // namespace app::gui
