#pragma once

#include "app/station/station_file.h"

#include <QObject>

#include <memory>

class QSettings;
class QWidget;

namespace app {
class Session;
}

namespace app::gui {

class MainWindow;
class SideWindow;
class StartWindow;

/// Decides which windows there are: at most one station, any recordings, or else the start window.
class Launcher : public QObject {
    Q_OBJECT
public:
    /// With `simulate`, every station that is opened runs against simulators.
    Launcher(QSettings& settings, bool simulate);
    ~Launcher() override;

    void showStart();
    /// A station file or a recording. A wrong one leaves the open station as it is.
    void openFile(const QString& path);
    void openDemo();
    /// Releases control without asking, then emits finished().
    void terminate(const QString& cause);

    /// Null while no station is open.
    MainWindow* mainWindow() const { return m_window.get(); }

signals:
    /// Something could not be opened. The user has been shown the same text.
    void failed(const QString& text);
    /// Nothing is under control any more, and the program should end.
    void finished();

private:
    void chooseFile();
    void openRecordingWindow(const QString& path);
    void replaceStation(const std::expected<StationFile, text::Problems>& file);
    void startStation(const StationFile& file);
    void dropStation();
    void showFailure(const QString& text);
    void finishIfNothingShows();

    QSettings& m_settings;
    bool m_simulate;
    bool m_terminating = false;
    std::unique_ptr<Session> m_session;
    std::unique_ptr<MainWindow> m_window;
    std::unique_ptr<StartWindow> m_start;
    std::vector<std::unique_ptr<SideWindow>> m_recordings;
};

} // namespace app::gui
