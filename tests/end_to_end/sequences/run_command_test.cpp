// `chamberlain-cli run` with its report and its questions.

#include "tests/paths.h"
#include "tests/support/process/eventually.h"
#include "tests/support/process/simulators.h"
#include "tests/support/report/pdf_text.h"

#include <QDir>
#include <QStringEncoder>

#include <fcntl.h>
#include <gmock/gmock.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>

namespace tests {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;

constexpr const char* runsAtOneKilowatt = "take plasma.out1\n"
                                          "set plasma.out1.voltage_setpoint 600 V\n"
                                          "set plasma.out1.current_setpoint 20 A\n"
                                          "do plasma.out1.on\n"
                                          "ramp plasma.out1.power_setpoint to 1 kW over 500ms\n"
                                          "wait until plasma.out1.power > 0.9 within 30s\n";

class RunCommand : public testing::Test {
protected:
    RunCommand()
    {
        workspace.write("bench.toml", "name = 'Bench 7'\n[links.psu]\nkind = 'serial'\nport = '" +
                                          workspace.path("tty").toUtf8() +
                                          "'\n[devices.plasma]\nmodel = 'truplasma-bipolar-4000'\nlink = 'psu'\n");
    }

    Workspace workspace;
};

TEST_F(RunCommand, TheReportTellsTheRunAndTheHistoryGetsItsNotes)
{
    workspace.write("a.seq", QByteArray(runsAtOneKilowatt) +
                                 "set plasma.out1.burst_count 17\nnote Target 4\nask Glowing?\ndo plasma.out1.off\n");
    Program run(workspace, {"run", "bench.toml", "a.seq", "--simulate", "--yes", "--report", "a.pdf"});
    ASSERT_EQ(run.finish(), 0) << run.errors();
    EXPECT_EQ(run.output(), "a.seq: passed\n");
    EXPECT_THAT(pagesOfPdf(workspace.path("a.pdf")), testing::Each(HasSubstr("SIMULATED")));
    const std::string text = textOfPdf(workspace.path("a.pdf"));
    for (const char* pattern : {"Station Bench 7", "Serial number [0-9]", "kW > 0.9 kW Passed", "Nobody was asked",
                                "Power .kW.", "As read after the run", "out1.burst_count 17", "Tested by"}) {
        EXPECT_THAT(text, ContainsRegex(pattern));
    }
    Program events(workspace, {"export", "bench.simulated.history", "--events"});
    ASSERT_EQ(events.finish(), 0) << events.errors();
    EXPECT_THAT(events.output(),
                ContainsRegex("Sequence started.*a.seq:8,Target 4.*Glowing. .not asked.*ended: passed"));
}

TEST_F(RunCommand, AnInterruptedRunOnServedSimulatorsSwitchesOffAndLeavesAMarkedReport)
{
    const Simulators simulators(workspace, {"bench.toml"});
    workspace.write("a.seq", QByteArray(runsAtOneKilowatt) + "wait 1h\n");
    Program run(workspace, {"run", Simulators::stationFile, "a.seq", "--report", "a.pdf"});
    ASSERT_TRUE(run.waitForReport("wait 1h")) << run.errors();
    run.sendSignal(SIGINT);
    EXPECT_EQ(run.finish(), 1);
    EXPECT_THAT(textOfPdf(workspace.path("a.pdf")),
                testing::AllOf(HasSubstr("wait 1h Interrupted"), HasSubstr("SIMULATED"), HasSubstr("As read after")));
    Program get(workspace, {"get", Simulators::stationFile, "plasma.out1.output_on"});
    EXPECT_EQ(get.finish(), 0);
    EXPECT_EQ(get.output(), "plasma.out1.output_on\tfalse\t\n");
}

TEST_F(RunCommand, ARunThatCouldNotReportOrAskDoesNotStart)
{
    workspace.write("a.seq", "note Ready\nask Ready?\n");
    for (const auto& [options, cause] : std::vector<std::pair<QStringList, std::string>>{
             {{}, "a.seq:2: This step asks a person"},
             {{"--yes", "--report", "bench.toml"}, "bench.toml exists and is no PDF"},
             {{"--yes", "--report", ""}, "--report needs a value"},
             {{"--yes", "--report", "no/a.pdf"}, "no/a.pdf cannot be written"}}) {
        Program run(workspace, QStringList{"run", "bench.toml", "a.seq", "--simulate"} + options);
        EXPECT_EQ(run.finish(), 2);
        EXPECT_THAT(run.errors(), HasSubstr(cause));
    }
    EXPECT_THAT(QDir(workspace.path()).entryList({"*.history"}), testing::IsEmpty());
}

TEST_F(RunCommand, AQuestionIsAnsweredOnTheTerminalAndNotByWhatWasTypedBeforeIt)
{
    QFile keyboard;
    ASSERT_TRUE(keyboard.open(::posix_openpt(O_RDWR | O_NOCTTY), QIODevice::WriteOnly | QIODevice::Unbuffered,
                              QFile::AutoCloseHandle));
    ASSERT_EQ(::unlockpt(keyboard.handle()), 0);
    workspace.write("a.seq", "ask First?\nask Second?\nnote Not reached\n");
    QProcess run;
    run.setWorkingDirectory(workspace.path());
    run.setEnvironment(
        {"HOME=" + workspace.path(), "DBUS_SYSTEM_BUS_ADDRESS=" + qEnvironmentVariable("DBUS_SYSTEM_BUS_ADDRESS")});
    run.setStandardInputFile(::ptsname(keyboard.handle()));
    run.setProcessChannelMode(QProcess::MergedChannels);
    run.start(programPath("chamberlain-cli"), {"run", "bench.toml", "a.seq", "--simulate"});
    QByteArray said;
    const auto says = [&](const char* words, int times) {
        return eventually([&] { return (said += run.readAll()).count(words) == times; });
    };
    ASSERT_TRUE(says("Type yes to go on", 1)) << said.toStdString();
    keyboard.write("maybe\n");
    ASSERT_TRUE(says("Type yes or no.", 1));
    keyboard.write("YES\nyes\n");
    ASSERT_TRUE(says("Type yes to go on", 2));
    keyboard.write("no\n");
    ASSERT_TRUE(run.waitForFinished(60'000));
    EXPECT_EQ(run.exitCode(), 1);
    EXPECT_THAT((said + run.readAll()).toStdString(), HasSubstr("a.seq:2: \"Second?\" was not confirmed."));
}

TEST_F(RunCommand, ASequenceAsAWindowsEditorSavesItRunsLikeACleanOne)
{
    const QString text = "TAKE Plasma.Out1\r\n\tSet\u00a0plasma.out1.power_setpoint  1,5 KW \r\n"
                         "Repeat 2 Times\r\nexpect plasma.out1.power_setpoint == 1500 W # gepr\u00fcft\r\nEND";
    workspace.write("a.seq", QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(text));
    Program run(workspace, {"run", "bench.toml", "a.seq", "--simulate", "--json"});
    EXPECT_EQ(run.finish(), 0) << run.errors();
    EXPECT_EQ(QByteArray::fromStdString(run.output()).count("\"value\": 1.5"), 2);
}

} // namespace
} // namespace tests
