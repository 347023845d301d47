#pragma once

#include "app/gui/alarms/alarm_views.h"
#include "app/gui/history/history_views.h"
#include "app/station/station_file.h"
#include "widgets/controls/panel_context.h"

#include <QMainWindow>

class QSettings;

namespace app::gui {

class SequencesPage;
class SnapshotsPage;
class Workspace;

/// The window of an open station. Closing it releases control first, and says beforehand what that does.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    /// The session and the settings must outlive it.
    MainWindow(Session& session, const StationFile& file, QSettings& settings);
    ~MainWindow() override;

    /// Shows it as it was left, with its other windows.
    void showRestored();
    /// Asks if anything is under control or would be left behind, then stops the station and calls `then`. Declining
    /// drops `then`.
    void closeStation(std::function<void()> then);
    /// The same without asking. It takes the place of a closing that is under way.
    void stopStation(const QString& origin, std::function<void()> then);

signals:
    void newRequested();
    void editRequested();
    void openRequested();
    void fileChosen(const QString& path);
    void demoRequested();
    void quitRequested();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    enum class Phase { Running, Stopping, Stopped };

    void addServicePages(const StationFile& file);
    void addFileMenu();
    void addViewMenu();
    void addStationMenu();
    void addHelpMenu(const StationFile& file);
    void addToTrend(devices::SignalId id);
    void noteFailedReleases(const devices::Batch& batch);
    void concludeStop();

    Session& m_session;
    QSettings& m_settings;
    QString m_layoutGroup;
    widgets::PanelContext m_context;
    HistoryViews m_history;
    AlarmViews m_alarms;
    Workspace* m_workspace;
    SequencesPage* m_sequences;
    SnapshotsPage* m_snapshots;
    std::function<void()> m_afterStop;
    Phase m_phase = Phase::Running;
    bool m_attended = false; ///< A user asked for the stop, and can read a report.
    std::map<QString, QString> m_failedReleases;
};

/// The theme that was chosen last.
widgets::ThemeMode savedTheme(const QSettings& settings);

} // namespace app::gui
