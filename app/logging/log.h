#pragma once

#include <QLoggingCategory>
#include <QStringList>

namespace devices {
class StationView;
}

namespace app::logging {

/// "chamberlain.program": start and end, and what the program itself does.
Q_DECLARE_LOGGING_CATEGORY(programLog)

/// While it lives, Qt's messages go into the file PROGRAM.log of logFolder(), and whoever logs never waits for the
/// disk or the terminal. Warnings also reach standard error, as they would without it. It must outlive every thread
/// that logs.
class ProgramLog {
public:
    explicit ProgramLog(const QString& program, const QString& folder = {});
    Q_DISABLE_COPY_MOVE(ProgramLog)
    ~ProgramLog();
};

/// In the user's data folder, and the same for both programs.
QString logFolder();
/// The paths of all logs in a folder, older ones included.
QStringList logFiles(const QString& folder = logFolder());
/// Waits until what has been logged is written, unless the disk or the terminal has stalled.
void flushLog();

/// Whether a ProgramLog lives.
bool isLogging();

/// Logs the station's links, and from now on its events, as "chamberlain.link", ".alarm" and ".request". Without a
/// ProgramLog it does nothing.
void follow(const devices::StationView& station);

} // namespace app::logging
