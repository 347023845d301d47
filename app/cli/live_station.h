#pragma once

#include "app/cli/command.h"
#include "app/station/session.h"
#include "app/station/termination.h"

#include <QEventLoop>

namespace app::cli {

/// A station that a command has opened, with the command's event loop. The only way out is through
/// Station::shutDown(), also after Ctrl-C.
class LiveStation final : public QObject {
    Q_OBJECT
public:
    explicit LiveStation(Console& console);
    /// It obeys --capture.
    explicit LiveStation(const Invocation& invocation);

    /// False, with the cause reported, if the history, the capture or the simulators could not be opened.
    bool open(Session::Setup setup);
    Session& session() { return *m_session; }
    Station& station() { return m_session->station(); }

    /// From now on, reports alarms and changes of the links as they happen.
    void reportEvents();
    /// A line of progress, with the time of day.
    void reportNow(const QString& source, const QString& text);
    /// Puts a note into the history.
    void note(const QString& source, const QString& text);

    /// Returns after stop(), once control is released and the ports are closed. It has then reported a capture that
    /// the disk has not taken to its end, the drivers' reminders, and the outputs that may have been left on.
    void exec();
    void stop(const QString& origin);
    /// After exec(): writes the rest of the history. False, with the cause reported, if the disk does not take it.
    bool finishRecording();
    /// After exec(): false if the file of --capture lacks its end.
    bool captureComplete() const;

signals:
    /// By Ctrl-C or the like. The command winds down and calls stop().
    void interrupted(const QString& cause);

private:
    void reportBatch(const devices::Batch& batch);
    void reportRecording();
    void reportWhatRemains();

    Console& m_console;
    QString m_capturePath;
    Termination m_termination; ///< Outlives the session, so that a second Ctrl-C cannot cut the release short.
    QEventLoop m_loop;
    std::unique_ptr<Session> m_session;
    bool m_stopping = false;
    bool m_recording = true;
};

} // namespace app::cli
