#include "app/service/sequence_runner.h"
#include "app/station/session.h"
#include "tests/end_to_end/cli/tapped_supply.h"
#include "tests/paths.h"

#include <QDeadlineTimer>

#include <csignal>

namespace tests {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;

TEST_F(TappedSupply, WatchingSendsNoWriteAndNoControlBit)
{
    Program get(workspace, {"get", "coater.toml", "plasma.supply_voltage", "plasma.out1.output_on"});
    ASSERT_EQ(get.finish(), 0) << get.errors();
    EXPECT_THAT(get.output(),
                testing::MatchesRegex("plasma.supply_voltage\t2[0-9.]+\tV\nplasma.out1.output_on\tfalse\t\n"));
    EXPECT_GT(timesSent("0C F3 00 01 00 00 61 42 03 98 01 3F"), 0);

    Program log(workspace, {"log", "coater.toml"});
    ASSERT_TRUE(eventually([this] { return timesSent(watchOutput1) > 40 && timesSent(watchOutput2) > 40; }));
    log.sendSignal(SIGINT);
    EXPECT_EQ(log.finish(), 0) << log.errors();
    EXPECT_THAT(framesThatDoMoreThanWatch(), IsEmpty());
}

TEST_F(TappedSupply, GettingAPlainChannelSendsNoRunFrame)
{
    Program get(workspace, {"get", "coater.toml", "plasma.supply_voltage", "plasma.out2.power_equalizer"});
    ASSERT_EQ(get.finish(), 0) << get.errors();
    EXPECT_EQ(timesSent(watchOutput1) + timesSent(watchOutput2), 0);
}

TEST_F(TappedSupply, ReadOnlyBesideTheOtherPortSendsNoRunFrameAndSaysWhy)
{
    simulators.setFault("plasma.out1.other_port", true);
    workspace.write("watch.toml", supplyStation(workspace) + "read_only = true\n");
    Program get(workspace, {"get", "watch.toml", "plasma.out1.voltage"});
    EXPECT_EQ(get.finish(), 1);
    EXPECT_THAT(get.errors(), HasSubstr("plasma.out1.voltage has no value: RS-485 has control"));
    EXPECT_EQ(timesSent(watchOutput1), 0);
}

TEST_F(TappedSupply, ARunSendsTheStartSequenceAndHandsControlBack)
{
    workspace.write("on.seq",
                    QByteArray(switchOnSteps) + "expect plasma.out1.alarm_active == false\ndo plasma.out1.off\n");
    Program run(workspace, {"run", "coater.toml", "on.seq"});
    ASSERT_EQ(run.finish(), 0) << run.errors();
    EXPECT_EQ(run.output(), "on.seq: passed\n");
    EXPECT_GT(timesSent(onAt5kW), 0);
    EXPECT_THAT(controlBits(), testing::MatchesRegex("00 08 09 0B 09( 08)? 00"));
    EXPECT_EQ(powerStates(), "off on off");

    Program events(workspace, {"export", "coater.history", "--events"});
    ASSERT_EQ(events.finish(), 0) << events.errors();
    EXPECT_THAT(events.output(), testing::ContainsRegex("plasma.out1.power_setpoint[^\n]*confirmed,on.seq:4"));
    EXPECT_THAT(events.output(), HasSubstr("Sequence ended: passed."));
}

class Signalled : public TappedSupply, public testing::WithParamInterface<int> {};

TEST_P(Signalled, ARunSwitchesOffAndHandsControlBack)
{
    workspace.write("on.seq", QByteArray(switchOnSteps) + "wait 1h\n");
    Program run(workspace, {"run", "coater.toml", "on.seq"});
    ASSERT_TRUE(run.waitForReport("wait 1h")) << run.errors();
    ASSERT_EQ(powerStates(), "off on");
    run.sendSignal(GetParam());
    EXPECT_EQ(run.finish(), 1) << run.errors();
    EXPECT_EQ(run.output(), "on.seq: interrupted\n");
    EXPECT_THAT(controlBits(), testing::MatchesRegex("00 08 09 0B 09( 08)? 00"));
    EXPECT_EQ(powerStates(), "off on off");
}

INSTANTIATE_TEST_SUITE_P(By, Signalled, testing::Values(SIGTERM, SIGINT, SIGHUP), testing::PrintToStringParamName());

TEST_F(TappedSupply, AFailedRunSwitchesOffEvenWhenNobodyReadsItsOutput)
{
    workspace.write("on.seq", QByteArray(switchOnSteps) + "expect plasma.out1.power < 1\n");
    // head ends after one byte, so every later line of progress meets a closed pipe.
    QProcess pipeline;
    pipeline.setWorkingDirectory(workspace.path());
    pipeline.start("sh", {"-c", "{ \"$0\" run coater.toml on.seq 2>&1; echo $? >status; } | head -c 1",
                          programPath("chamberlain-cli")});
    ASSERT_TRUE(eventually([&] { return pipeline.state() == QProcess::NotRunning; }));
    EXPECT_EQ(workspace.read("status"), "1\n");
    EXPECT_EQ(powerStates(), "off on off");
}

TEST_F(TappedSupply, AWrongSequenceSendsNothingAtAll)
{
    for (const char* mistake : {"set plasma.out1.power_setpoint 25 kW", "set plasma.out1.power_setpoint 5 V",
                                "set plasma.out2.power_setpoint 5"}) {
        workspace.write("on.seq", QByteArray(switchOnSteps) + mistake);
        Program run(workspace, {"run", "coater.toml", "on.seq"});
        EXPECT_EQ(run.finish(), 2);
        EXPECT_THAT(run.errors(), testing::StartsWith("on.seq:7: "));
    }
    EXPECT_TRUE(tap.sent().isEmpty());
    EXPECT_FALSE(QFile::exists(workspace.path("coater.history")));
}

TEST_F(TappedSupply, APulledCableEndsARunWithItsCause)
{
    workspace.write("hold.seq", "take plasma.out1\nwait 1h\n");
    Program run(workspace, {"run", "coater.toml", "hold.seq"});
    ASSERT_TRUE(run.waitForReport("wait 1h")) << run.errors();
    tap.pull();
    EXPECT_EQ(run.finish(), 1);
    EXPECT_THAT(run.errors(), testing::ContainsRegex("hold.seq:2: Control of plasma.out1 was lost[^\n]*/tty"));
}

TEST_F(TappedSupply, LogCarriesOnAfterTheCableIsPutBack)
{
    Program log(workspace, {"log", "coater.toml"});
    ASSERT_TRUE(eventually([this] { return timesSent(watchOutput1) > 3; }));
    tap.pull();
    ASSERT_TRUE(log.waitForReport("/tty")) << log.errors();
    tap.plugIn();
    const QString putBack = QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs);
    ASSERT_TRUE(eventually([this] { return timesSent(watchOutput1) > 3; }));
    log.sendSignal(SIGTERM);
    EXPECT_EQ(log.finish(), 0) << log.errors();

    Program values(workspace, {"export", "coater.history", "--signals", "plasma.out1.output_on", "--from", putBack});
    ASSERT_EQ(values.finish(), 0) << values.errors();
    EXPECT_THAT(values.output(), HasSubstr(",false"));
}

// A run ends with the loss, so this is a session that lives on, as the window's does.
TEST_F(TappedSupply, AfterTheCableIsPutBackValuesReturnAndTheOutputStaysOff)
{
    const auto session =
        app::Session::open({.layout = app::loadStationFile(workspace.path("coater.toml")).value().layout}).value();
    app::Station& station = session->station();
    const auto power = station.layout().findSignal(u"plasma.out1.power").value();
    app::service::SequenceRunner runner(
        station, app::service::parseSequence(QString(switchOnSteps) + "wait 1h", "on.seq", station.layout()).value());
    runner.start();
    ASSERT_TRUE(eventually([&] { return station.reading(power).number() > 4.9; }));

    tap.pull();
    ASSERT_TRUE(eventually([&] { return !station.reading(power).good(); }));
    EXPECT_THAT(station.controlledParts(), IsEmpty());
    tap.plugIn();
    ASSERT_TRUE(eventually([&] { return station.reading(power).number() == 0; }));
    // Longer than the 3 s that the start sequence waits.
    const QDeadlineTimer watched(std::chrono::seconds(4));
    ASSERT_TRUE(eventually([&] { return watched.hasExpired(); }));
    EXPECT_EQ(station.reading(power).number(), 0);
    EXPECT_THAT(powerStates(), testing::AnyOf("off", "on off"));
    EXPECT_THAT(framesThatDoMoreThanWatch(), IsEmpty());
}

TEST_F(TappedSupply, AfterSigkillTheHistoryOpensAndLacksAtMostTheLastSecond)
{
    Program log(workspace, {"log", "coater.toml"});
    ASSERT_TRUE(eventually([this] { return timesSent(watchOutput1) > 40; }));
    const QDateTime killed = QDateTime::currentDateTimeUtc();
    log.sendSignal(SIGKILL);
    ASSERT_EQ(log.finish(), -1);

    Program values(workspace, {"export", "coater.history", "--signals", "plasma.out1.voltage"});
    ASSERT_EQ(values.finish(), 0) << values.errors();
    const QStringList rows = QString::fromStdString(values.output()).trimmed().split(u'\n');
    const QDateTime last = QDateTime::fromString(rows.last().section(u',', 0, 0), Qt::ISODateWithMs);
    ASSERT_TRUE(last.isValid()) << values.output();
    EXPECT_THAT(last.msecsTo(killed), testing::AllOf(testing::Gt(-1000), testing::Le(1000)));
    EXPECT_GT(rows.size(), 10);

    Program again(workspace, {"log", "coater.toml"});
    EXPECT_TRUE(again.waitForReport("Recording")) << again.errors();
}

} // namespace
} // namespace tests
