#include "tests/support/process/program.h"

#include "tests/paths.h"
#include "tests/support/process/eventually.h"

#include <gtest/gtest.h>

#include <csignal>

namespace tests {

void Workspace::write(const QString& name, const QByteArray& bytes) const
{
    QFile file(path(name));
    ASSERT_TRUE(file.open(QIODevice::WriteOnly));
    ASSERT_EQ(file.write(bytes), bytes.size());
}

QByteArray Workspace::read(const QString& name) const
{
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

Program::Program(const Workspace& workspace, const QStringList& arguments, const QString& name)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* variable : {"DISPLAY", "WAYLAND_DISPLAY", "XDG_DATA_HOME", "XDG_CONFIG_HOME"}) {
        environment.remove(variable);
    }
    // What a killed program leaves behind then goes with the workspace.
    environment.insert("HOME", workspace.path());
    environment.insert("TMPDIR", workspace.path());
    environment.insert(workspace.environment);
    m_process.setProcessEnvironment(environment);
    m_process.setWorkingDirectory(workspace.path());
    m_process.start(programPath(name), arguments);
    EXPECT_TRUE(m_process.waitForStarted()) << m_process.errorString().toStdString();
}

Program::~Program()
{
    m_process.kill();
    m_process.waitForFinished();
}

int Program::finish()
{
    const bool ended = eventually([this] { return !running(); });
    return ended && m_process.exitStatus() == QProcess::NormalExit ? m_process.exitCode() : -1;
}

const std::string& Program::output()
{
    return m_output += m_process.readAllStandardOutput().toStdString();
}

const std::string& Program::errors()
{
    return m_errors += m_process.readAllStandardError().toStdString();
}

bool Program::waitForReport(const std::string& text)
{
    return eventually([&] { return errors().contains(text) || !running(); }) && errors().contains(text);
}

void Program::sendSignal(int number)
{
    ASSERT_TRUE(running()) << errors();
    ASSERT_EQ(::kill(static_cast<pid_t>(m_process.processId()), number), 0);
}

} // namespace tests
