// Signals, outputs that nobody reads, and the end of the display.

#include "tests/end_to_end/process/high_voltage.h"
#include "tests/paths.h"

#include <QDir>

#include <fcntl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>

namespace tests {
namespace {

using testing::HasSubstr;

void startIn(const Workspace& workspace, QProcess& process, const QString& program, const QStringList& arguments)
{
    process.setWorkingDirectory(workspace.path());
    process.setEnvironment({"HOME=" + workspace.path(), "TMPDIR=" + workspace.path(),
                            "DBUS_SYSTEM_BUS_ADDRESS=" + qEnvironmentVariable("DBUS_SYSTEM_BUS_ADDRESS")});
    process.start(programPath(program), arguments);
}

bool hasEnded(const QProcess& process)
{
    return eventually([&process] { return process.state() == QProcess::NotRunning; });
}

/// A named pipe that is full, and that nobody reads.
class FullPipe {
public:
    explicit FullPipe(const QString& path)
    {
        EXPECT_EQ(::mkfifo(qPrintable(path), 0600), 0);
        m_file.open(::open(qPrintable(path), O_RDWR | O_NONBLOCK | O_CLOEXEC), QIODevice::ReadOnly,
                    QFile::AutoCloseHandle);
        while (::write(m_file.handle(), "x", 1) == 1) {
        }
    }

private:
    QFile m_file;
};

class Signals : public HighVoltage, public testing::WithParamInterface<std::pair<int, const char*>> {};

TEST_P(Signals, ARunSwitchesOffBeforeItEnds)
{
    workspace.write("a.seq", QByteArray(channelOn) + "wait 1h\n");
    Program run(workspace, {"run", Simulators::stationFile, "a.seq"});
    ASSERT_TRUE(run.waitForReport("wait 1h")) << run.errors();
    run.sendSignal(GetParam().first);
    EXPECT_EQ(run.finish(), 1);
    EXPECT_THAT(run.errors(), HasSubstr(std::string("Interrupted by ") + GetParam().second));
    EXPECT_TRUE(channelIsOff());
}

INSTANTIATE_TEST_SUITE_P(Catchable, Signals,
                         testing::Values(std::pair(SIGQUIT, "SIGQUIT"), std::pair(SIGUSR1, "SIGUSR1"),
                                         std::pair(SIGXCPU, "SIGXCPU"), std::pair(SIGABRT, "SIGABRT"),
                                         std::pair(SIGRTMIN + 2, "SIGRTMIN")),
                         [](const auto& test) { return test.param.second; });

TEST_F(HighVoltage, NeitherJobControlNorABrokenPipeStopsARun)
{
    workspace.write("a.seq", QByteArray(channelOn) + "wait 1h\n");
    Program run(workspace, {"run", Simulators::stationFile, "a.seq"});
    ASSERT_TRUE(run.waitForReport("wait 1h")) << run.errors();
    for (const int number : {SIGTTIN, SIGTTOU, SIGPIPE, SIGTSTP}) {
        run.sendSignal(number);
    }
    ASSERT_TRUE(run.waitForReport("Ctrl-Z is ignored"));
    run.sendSignal(SIGTERM);
    EXPECT_EQ(run.finish(), 1);
    EXPECT_THAT(run.errors(), HasSubstr("Interrupted by SIGTERM"));
}

TEST_F(HighVoltage, AFullPipeHoldsUpNeitherTheStepsNorSigterm)
{
    workspace.write("a.seq", QByteArray(channelOn) + "wait 1h\n");
    const FullPipe pipe(workspace.path("pipe"));
    QProcess run;
    run.setProcessChannelMode(QProcess::MergedChannels);
    run.setStandardOutputFile(workspace.path("pipe"));
    startIn(workspace, run, "chamberlain-cli", {"run", Simulators::stationFile, "a.seq"});
    ASSERT_TRUE(logs("chamberlain-cli", "hv.ch0.on "));
    run.terminate();
    ASSERT_TRUE(hasEnded(run));
    EXPECT_EQ(run.exitCode(), 1);
    EXPECT_TRUE(logs("chamberlain-cli", "Lines left out at the end"));
    EXPECT_TRUE(channelIsOff());
}

TEST_F(HighVoltage, ARunEndsBehindAPausedTerminalWhichThenShowsEverythingInOrder)
{
    QFile screen;
    ASSERT_TRUE(screen.open(::posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK), QIODevice::ReadOnly | QIODevice::Unbuffered,
                            QFile::AutoCloseHandle));
    ASSERT_EQ(::unlockpt(screen.handle()), 0);
    QFile terminal;
    ASSERT_TRUE(terminal.open(::open(::ptsname(screen.handle()), O_RDWR | O_NOCTTY), QIODevice::ReadOnly,
                              QFile::AutoCloseHandle));
    ASSERT_EQ(::tcflow(terminal.handle(), TCOOFF), 0);
    workspace.write("a.seq", QByteArray(channelOn) + "wait 100ms\ndo hv.ch0.off\n");
    QProcess run;
    run.setChildProcessModifier([descriptor = terminal.handle()] {
        ::dup2(descriptor, STDOUT_FILENO);
        ::dup2(descriptor, STDERR_FILENO);
    });
    startIn(workspace, run, "chamberlain-cli", {"run", Simulators::stationFile, "a.seq"});
    ASSERT_TRUE(logs("chamberlain-cli", "hv.ch0.off "));
    EXPECT_NE(run.state(), QProcess::NotRunning);

    ASSERT_EQ(::tcflow(terminal.handle(), TCOON), 0);
    ASSERT_TRUE(hasEnded(run));
    EXPECT_EQ(run.exitCode(), 0);
    QByteArray shown;
    ASSERT_TRUE(eventually([&] { return (shown += screen.read(4096)).contains("a.seq: passed"); }));
    EXPECT_THAT(shown.toStdString(), testing::ContainsRegex("a.seq:1: take.*a.seq:5: do hv.ch0.off.*a.seq: passed"));
}

TEST_F(HighVoltage, AnOutputThatARunCouldNotReachIsNamedAtTheEnd)
{
    workspace.write("a.seq", QByteArray(channelOn) + "wait 1h\n");
    Program run(workspace, {"run", Simulators::stationFile, "a.seq"});
    ASSERT_TRUE(run.waitForReport("wait 1h")) << run.errors();
    simulators.setFault("hv.silent", true);
    ASSERT_TRUE(run.waitForReport("Waiting up to 30s")) << run.errors();
    run.sendSignal(SIGINT);
    EXPECT_EQ(run.finish(), 1);
    EXPECT_THAT(run.errors(), HasSubstr("hv.ch0 could not be switched off"));
    EXPECT_THAT(run.errors(), HasSubstr("\nhv.ch0 may have been left on. Check it at the equipment.\n"));
}

TEST_F(HighVoltage, ARunSwitchesOffWhenItsDeviceReturns)
{
    workspace.write("a.seq", QByteArray(channelOn) + "wait 1h\n");
    Program run(workspace, {"run", Simulators::stationFile, "a.seq"});
    ASSERT_TRUE(run.waitForReport("wait 1h")) << run.errors();
    simulators.setFault("hv.silent", true);
    ASSERT_TRUE(run.waitForReport("Waiting up to 30s")) << run.errors();
    simulators.setFault("hv.silent", false);
    EXPECT_EQ(run.finish(), 1);
    EXPECT_THAT(run.errors(), HasSubstr("hv.ch0 was switched off after control had been lost."));
    EXPECT_TRUE(channelIsOff());
}

TEST_F(HighVoltage, WhatAKilledRunLeftOnIsNamedAndASequenceSwitchesItOffWithoutControl)
{
    workspace.write("a.seq", QByteArray(channelOn) + "wait 1h\n");
    QProcess killed;
    startIn(workspace, killed, "chamberlain-cli", {"run", Simulators::stationFile, "a.seq"});
    const QDir memory(workspace.path(".local/share/chamberlain/outputs"));
    ASSERT_TRUE(logs("chamberlain-cli", "hv.ch0.on "));
    ASSERT_TRUE(eventually([&memory] { return !memory.entryList({"*.on"}).isEmpty(); }));
    killed.kill();
    ASSERT_TRUE(hasEnded(killed));

    workspace.write("off.seq", "do hv.ch0.off\n");
    Program off(workspace, {"run", Simulators::stationFile, "off.seq"});
    EXPECT_EQ(off.finish(), 0) << off.errors();
    EXPECT_THAT(off.errors(), HasSubstr("hv.ch0 may have been left on"));
    EXPECT_TRUE(channelIsOff());
}

TEST(Reminders, ARunEndsByNamingUnsavedParametersAndASuppressorThatStaysOn)
{
    const Workspace workspace;
    workspace.write("oven.toml", "[links.heat]\nkind = 'modbus-rtu'\nport = '" + workspace.path("tty").toUtf8() +
                                     "'\n[devices.heater]\nmodel = 'thyro-p'\nlink = 'heat'\naddress = 100\n");
    workspace.write("a.seq", "take heater\ndo heater.off\nset heater.reignitions true\n");
    Program run(workspace, {"run", "oven.toml", "a.seq", "--simulate"});
    EXPECT_EQ(run.finish(), 0) << run.errors();
    EXPECT_THAT(run.errors(), HasSubstr("\nheater: The regulator suppressor stays on."));
    EXPECT_THAT(run.errors(), testing::ContainsRegex("\nheater: [^\n]*not saved"));
}

/// An X server of the test's own. It has no window manager, so the test gives the focus.
class Display {
public:
    Display()
    {
        m_server.start("Xvfb", {"-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0", "1366x768x24"});
        EXPECT_TRUE(eventually([this] { return m_server.canReadLine(); })) << m_server.errorString().toStdString();
        name = ':' + QString::fromLatin1(m_server.readLine()).trimmed();
    }
    Q_DISABLE_COPY_MOVE(Display)
    ~Display() { end(); }

    void end()
    {
        m_server.terminate();
        m_server.waitForFinished();
    }

    /// False if no such window shows.
    bool type(const QString& title, const QStringList& keys) const
    {
        QProcess tool;
        tool.setEnvironment({"DISPLAY=" + name, "LC_ALL=C.UTF-8"});
        tool.start("xdotool",
                   QStringList{"search", "--onlyvisible", "--name", title, "windowfocus", "--sync", "sleep", "0.3"});
        if (!hasEnded(tool) || tool.exitCode() != 0) {
            return false;
        }
        tool.start("xdotool", QStringList{"key", "--delay", "200"} + keys);
        return hasEnded(tool);
    }

    QString name;

private:
    QProcess m_server;
};

TEST_F(HighVoltage, ARunInTheWindowSwitchesOffWhenTheXServerEnds)
{
    Display display;
    workspace.environment.insert("DISPLAY", display.name);
    workspace.write("served.simulated.history.draft", QByteArray(channelOn) + "wait 1h\n");
    Program window(workspace, {Simulators::stationFile, "--lang", "en", "-platform", "xcb"}, "chamberlain");
    const auto accepted = [&] {
        return eventually([&] { return display.type("^Run ", {"shift+Tab", "space"}); }, std::chrono::seconds(10));
    };
    ASSERT_TRUE(eventually([&] { return display.type("Chamberlain", {"ctrl+7", "F5"}) && accepted(); }));
    ASSERT_TRUE(logs("chamberlain", "hv.ch0.on "));
    display.end();
    EXPECT_EQ(window.finish(), 1) << window.errors();
    EXPECT_TRUE(channelIsOff());
    Program events(workspace, {"export", "served.history", "--events"});
    EXPECT_EQ(events.finish(), 0);
    EXPECT_THAT(events.output(), HasSubstr("Sequence ended: interrupted."));
}

TEST(StandardOutput, AResultThatCannotBeWrittenIsAFailure)
{
    const Workspace workspace;
    QProcess help;
    help.setStandardOutputFile("/dev/full");
    startIn(workspace, help, "chamberlain-cli", {"--help"});
    ASSERT_TRUE(hasEnded(help));
    EXPECT_EQ(help.exitCode(), 1);
    EXPECT_THAT(help.readAllStandardError().toStdString(), HasSubstr("could not be written"));
}

} // namespace
} // namespace tests
