#pragma once

#include "app/capture/file_settings.h"
#include "app/station/station_file.h"

#include <QObject>

#include <memory>

class QSettings;
class QWidget;

namespace app {
class Session;
}

namespace app::gui {

namespace editor {
class StationEditor;
}

class MainWindow;
class SideWindow;
class StartWindow;

/// Decides which windows there are: at most one station, one editor and any recordings, or else the start window.
class Launcher : public QObject {
    Q_OBJECT
public:
    /// With `simulate`, every station that is opened runs against simulators.
    Launcher(QSettings& settings, bool simulate);
    ~Launcher() override;

    /// The traffic of every station that is opened from now on goes into this file.
    void captureTo(const QString& path) { m_capture = {path}; }

    void showStart();
    /// A station file, a history or a capture. A wrong one leaves the open station as it is. While a station is
    /// open, the file is read in the background.
    void openFile(const QString& path);
    void openDemo();
    /// Opens the editor on a station file, or without one on a new station.
    void edit(const QString& path = {});
    /// Releases control without asking, then emits finished().
    void terminate(const QString& cause);

    /// Null while no station is open.
    MainWindow* mainWindow() const { return m_window.get(); }
    Session* session() const { return m_session.get(); }

signals:
    /// Something could not be opened. The user has been shown the same text.
    void failed(const QString& text);
    /// Nothing is under control any more, and the program should end.
    void finished();

private:
    void chooseFile(const QString& title, const QString& filter);
    void chooseStation();
    /// Calls `done` with what `read` returns: later while a station is open, whose Off buttons must not wait for a
    /// disk.
    template <typename Read, typename Done>
    void readThen(Read read, Done done);
    void showRecording(std::unique_ptr<QWidget> content);
    void closeAndStart(const StationFile& file);
    void startStation(const StationFile& file);
    void dropStation();
    void showFailure(const QString& text, const QString& stationFile = {});
    void remember(const QString& path);
    void setRecent(const QStringList& paths);
    QString lastFolder() const;
    void showEditor(const QString& path, const std::expected<QString, text::Problem>& text);
    void quit();
    QString refusalOfPort(const QString& port) const;
    void finishIfNothingShows();

    QSettings& m_settings;
    bool m_simulate;
    capture::FileSettings m_capture;
    bool m_terminating = false;
    bool m_quitting = false; ///< The user has quit, and the editor still asks about its changes.
    std::unique_ptr<Session> m_session;
    std::unique_ptr<MainWindow> m_window;
    std::unique_ptr<StartWindow> m_start;
    std::unique_ptr<editor::StationEditor> m_editor;
    std::vector<std::unique_ptr<SideWindow>> m_recordings;
};

} // namespace app::gui
