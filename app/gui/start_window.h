#pragma once

#include <QWidget>

class QBoxLayout;
class QPlainTextEdit;
class QPushButton;

namespace app::gui {

/// What shows while no station is open: the ways to make or open one, and why the last attempt failed.
class StartWindow : public QWidget {
    Q_OBJECT
public:
    StartWindow();

    /// The paths of stations that were open before, the latest first.
    void showRecent(const QStringList& paths);
    /// Offers to edit `stationFile`, if one is named. An empty text takes the problem away.
    void showProblem(const QString& text, const QString& stationFile = {});

signals:
    void newRequested();
    void openRequested();
    void recordingRequested();
    void demoRequested();
    void fileChosen(const QString& path);
    void editRequested(const QString& path);
    void forgetRequested(const QString& path);
    void closed();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    QWidget* makeWays();
    void showImport();
    QWidget* makeRecentRow(const QString& path);

    QPlainTextEdit* m_problem;
    QPushButton* m_mend;
    QString m_wrongFile;
    QBoxLayout* m_recentColumn = nullptr;
    QWidget* m_recent = nullptr;
};

/// A box for messages of any length that can be copied.
QPlainTextEdit* makeProblemBox(const QString& text);

} // namespace app::gui
