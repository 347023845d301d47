#pragma once

#include <QProcess>
#include <QTemporaryDir>

#include <string>

namespace tests {

/// A folder that programs run in, and that stands in for the user's home.
class Workspace {
public:
    QString path(const QString& name = {}) const { return m_folder.filePath(name); }
    void write(const QString& name, const QByteArray& bytes) const;
    QByteArray read(const QString& name) const;

    QProcessEnvironment environment; ///< Added to that of each program.

private:
    QTemporaryDir m_folder;
};

/// One of our programs, started without a display. Waiting for it runs the event loop. It is killed if it outlives
/// this.
class Program {
public:
    Program(const Workspace& workspace, const QStringList& arguments,
            const QString& name = QStringLiteral("chamberlain-cli"));
    ~Program();

    /// The exit status, or -1 if a signal ended it or it does not end.
    int finish();
    bool running() const { return m_process.state() != QProcess::NotRunning; }
    /// Standard output and standard error so far.
    const std::string& output();
    const std::string& errors();
    /// Until standard error holds the text. False if the program ends without it.
    [[nodiscard]] bool waitForReport(const std::string& text);

    void sendSignal(int number);
    QProcess& process() { return m_process; }

private:
    QProcess m_process;
    std::string m_output;
    std::string m_errors;
};

} // namespace tests
