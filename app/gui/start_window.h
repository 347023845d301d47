#pragma once

#include <QWidget>

class QPlainTextEdit;

namespace app::gui {

/// What shows while no station is open: the ways to open one, and why the last attempt failed.
class StartWindow : public QWidget {
    Q_OBJECT
public:
    /// `recent` holds the paths of stations that were open before.
    explicit StartWindow(const QStringList& recent);

    void showProblem(const QString& text);

signals:
    void openRequested();
    void demoRequested();
    void fileChosen(const QString& path);
    void closed();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    QPlainTextEdit* m_problem;
};

/// A box for messages of any length that can be copied.
QPlainTextEdit* makeProblemBox(const QString& text);

} // namespace app::gui
