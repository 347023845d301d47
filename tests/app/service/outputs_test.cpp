// What a run does when its outputs trip, are lost, or are touched by hand, and how it spares an EEPROM.

#include "devices/core/health_monitor.h"
#include "tests/app/service/runner_fixture.h"

namespace app::service {
namespace {

using namespace std::chrono_literals;
using devices::Outcome;
using devices::OutputState;
using devices::Presence;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

class Outputs : public Runner {
protected:
    /// Output 1 runs at 5 kW, and the first of `steps`, in line 4, has begun.
    void startOn(const QString& steps)
    {
        finishes = 0;
        station.setOutput(OutputState::Off, false);
        start("take psu.out1\ndo psu.out1.on\nwait 10s\n" + steps);
        station.confirmAll();
        station.poll("psu.out1.power_setpoint", {5});
        station.poll("psu.out1.power", {5});
        station.setOutput(OutputState::On);
        station.asked.clear();
        pass(10s);
    }

    void trip() { station.setOutput(OutputState::Off, false); }
    std::string remarks() const { return text::describe(runner->record().remarks).toStdString(); }
    std::ptrdiff_t switchOffs() const { return std::ranges::count(station.asked, "do psu.out1.off"); }
};

TEST_F(Outputs, ATripFailsTheRunAtOnceAndNamesTheAlarm)
{
    startOn("wait 42s\ndo psu.out1.off");
    devices::DeviceStatus status = station.deviceStatus(0);
    status.alarms = {{.source = "psu.out1", .text = "No water"}, {.source = "psu.out2", .text = "Elsewhere"}};
    status.outputs = {{OutputState::Falling, true}};
    station.apply({.deviceStatus = {status}});
    station.confirmAll();
    EXPECT_THAT(station.asked, ElementsAre("do psu.out1.off", "release psu.out1"));
    EXPECT_EQ(outcome(), "failed /tests/s.seq:4: psu.out1 went off by itself. No water.");
}

TEST_F(Outputs, AStepThatATrippedOutputWouldMerelySatisfyIsNoTestOfTheTrip)
{
    for (const char* steps : {"wait until psu.out1.ramping == false within 1min", //
                              "wait until psu.out1.power < 3 within 1min",        //
                              "wait until psu.out2.alarm == true within 1min",    //
                              "wait 1min\nexpect psu.out1.power < 5.5",           //
                              "wait 1min\nexpect psu.out1.alarm == false",        //
                              "wait 1h\nnote Open the door\nwait until psu.out1.output_on == false within 1min",
                              "wait 1h\nask Open the door\nexpect psu.out1.output_on == false",
                              "wait 1h\ndo psu.out1.off\nexpect psu.out1.output_on == false",
                              "set psu.out1.power_setpoint 1\nwait until psu.out1.power < 1.1 within 1min"}) {
        startOn(steps);
        trip();
        while (station.waiting()) {
            station.answer();
        }
        EXPECT_EQ(outcome(), "failed /tests/s.seq:4: psu.out1 went off by itself.") << steps;
    }
}

TEST_F(Outputs, AnInterlockTestPassesAndTheTripIsRemarked)
{
    for (const auto& [steps, value] :
         std::vector<std::pair<const char*, double>>{{"wait until psu.out1.output_on == false within 1min", 0},
                                                     {"wait until psu.out1.alarm == true within 1min", 1},
                                                     {"wait until psu.out1.power < 100 W within 1min", 0},
                                                     {"wait 20s\nexpect psu.out1.output_on == false", 0},
                                                     {"ask Open the door\nwait 1s\nexpect psu.out1.power < 0.1", 0}}) {
        startOn(QString(steps) + "\nwait 1s");
        trip();
        runner->answer(Answer::Yes);
        pass(20s);
        station.answerRead(value);
        flow(2s);
        EXPECT_EQ(outcome(), "passed") << steps;
        EXPECT_EQ(remarks(), "/tests/s.seq:4: psu.out1 went off by itself.") << steps;
    }
}

TEST_F(Outputs, TheOutputMayFollowItsAlarmALittleLaterAndIsWatchedAgainOnceItIsOn)
{
    startOn("wait until psu.out1.alarm == true within 1min\nwait 2s\ndo psu.out1.on\nwait 1min");
    station.answerRead(1);
    pass(1s);
    trip();
    flow(2s);
    station.setOutput(OutputState::On);
    EXPECT_EQ(outcome(), "running");
    trip();
    station.confirmAll();
    EXPECT_EQ(outcome(), "failed /tests/s.seq:7: psu.out1 went off by itself.");
}

TEST_F(Outputs, ATripDuringAQuestionFailsARunThatGoesOnAsIfTheOutputWereOn)
{
    startOn("ask Did it go off?\ndo psu.out1.off\nwait 1s");
    trip();
    runner->answer(Answer::Yes);
    flow(2s);
    EXPECT_EQ(outcome(), "passed");

    startOn("ask Is it glowing?\nwait 1h");
    trip();
    runner->answer(Answer::Yes);
    station.confirmAll();
    EXPECT_EQ(outcome(), "failed /tests/s.seq:5: psu.out1 went off by itself.");
}

TEST_F(Outputs, NeitherItsOwnSwitchOffNorASetPointOfZeroIsATrip)
{
    startOn("wait 1s\ndo psu.out1.off\nwait 10s");
    station.setOutput(OutputState::Idle);
    flow(2s);
    station.setOutput(OutputState::On);
    trip();
    flow(10s);
    EXPECT_EQ(outcome(), "passed");
    EXPECT_EQ(remarks(), "");
}

TEST_F(Outputs, ATripBeforeTheFirstReadingAndOneOfAnOutputThatWasTakenOverCountToo)
{
    trip();
    start("take psu.out1\ndo psu.out1.on\nwait 1h");
    flow(4s);
    EXPECT_THAT(outcome(), HasSubstr("went off by itself"));

    finishes = 0;
    station.setOutput(OutputState::On, false);
    start("take psu.out1\nwait 1h");
    station.confirmAll();
    trip();
    station.confirmAll();
    EXPECT_THAT(outcome(), HasSubstr("went off by itself"));
}

TEST_F(Outputs, ALostDeviceIsAwaitedAndSwitchedOffWhenItReturns)
{
    startOn("wait 8h");
    station.setPresence(0, Presence::Lost);
    flow(20s);
    EXPECT_EQ(outcome(), "running");
    EXPECT_EQ(switchOffs(), 0);
    station.setPresence(0, Presence::Online);
    station.answer(Outcome::Refused, "It is still starting.");
    flow(2s);
    EXPECT_EQ(switchOffs(), 2);
    EXPECT_EQ(outcome(), "failed /tests/s.seq:4: Control of psu.out1 was lost. psu does not answer.");
    EXPECT_THAT(remarks(), HasSubstr("Waiting up to 30s for the device, to switch off psu.out1."));
    EXPECT_THAT(remarks(), HasSubstr("psu.out1 was switched off after control had been lost."));
}

TEST_F(Outputs, ALinkThatAnotherMasterHasSilencedGetsTheSwitchOffAtOnce)
{
    startOn("wait 8h");
    station.apply({.linkStatus = {{.alarms = {{.source = "line", .key = devices::link_alarm::otherMaster}}}}});
    station.setPresence(0, Presence::Lost);
    EXPECT_EQ(switchOffs(), 1);
}

TEST_F(Outputs, ADeviceThatStaysAwayIsNamedAfterABoundedWaitWhichASignalShortens)
{
    startOn("wait 8h");
    station.setPresence(0, Presence::Lost);
    flow(29s);
    EXPECT_EQ(outcome(), "running");
    flow(1s);
    EXPECT_THAT(outcome(), HasSubstr("psu.out1 could not be switched off, and may still be on. psu does not answer."));

    station.setPresence(0, Presence::Online);
    startOn("wait 8h");
    station.setPresence(0, Presence::Lost);
    runner->interrupt("SIGTERM");
    flow(10s);
    EXPECT_THAT(outcome(), HasSubstr("could not be switched off"));
}

TEST_F(Outputs, ALossThatOvertakesTheLastReleaseFailsTheRunAndIsMadeGood)
{
    startOn("wait 0s");
    ASSERT_THAT(station.asked, ElementsAre("release psu.out1"));
    station.setPresence(0, Presence::Online);
    station.answer(Outcome::Unknown);
    flow(1s);
    EXPECT_EQ(switchOffs(), 1);
    EXPECT_THAT(outcome(), StartsWith("failed"));
}

TEST_F(Outputs, AnOutputThatItsSetPointRaisedIsSwitchedOffAndOneThatWasOnAlreadyIsOnlyNamed)
{
    for (const OutputState before : {OutputState::Idle, OutputState::On}) {
        finishes = 0;
        station.asked.clear();
        station.setOutput(before, false);
        start("take psu.out1\nset psu.out1.power_setpoint 5\nwait 1h");
        station.confirmAll();
        station.setOutput(OutputState::On);
        station.setPresence(0, Presence::Online);
        flow(1s);
        EXPECT_EQ(switchOffs(), before == OutputState::Idle ? 1 : 0);
        EXPECT_EQ(outcome().contains("is now under nobody's control"), before == OutputState::On) << outcome();
    }
}

TEST_F(Outputs, AnOutputThatWasOnAlreadyIsSwitchedOffAfterALossIfAReleaseWouldHaveDoneSo)
{
    layout.devices[0].description.parts[0].releaseEffect = devices::ReleaseEffect::SwitchesOff;
    station.setOutput(OutputState::On, false);
    start("take psu.out1\nwait 1h");
    station.confirmAll();
    station.setOutput(OutputState::On);
    station.setPresence(0, Presence::Lost);
    flow(20s);
    station.setPresence(0, Presence::Online);
    flow(1s);
    EXPECT_EQ(switchOffs(), 1);
    EXPECT_EQ(outcome(), "failed /tests/s.seq:2: Control of psu.out1 was lost. psu does not answer.");
}

TEST_F(Outputs, ARunOutlastsALossUntilAHeaterThatWasOnAlreadyHasDroppedItsSetPoint)
{
    layout.devices[0].description.parts[0].releaseEffect = devices::ReleaseEffect::WithdrawsOurSetpoint;
    for (const bool drops : {true, false}) {
        finishes = 0;
        station.setOutput(OutputState::On, false);
        start("take psu.out1\nset psu.out1.power_setpoint 5\nwait 1h");
        station.confirmAll();
        station.setOutput(OutputState::On);
        station.setPresence(0, Presence::Lost);
        flow(20s);
        EXPECT_EQ(outcome(), "running");
        EXPECT_THAT(remarks(), HasSubstr("Waiting up to 30s for psu.out1 to drop the run's set point."));
        station.setPresence(0, Presence::Online);
        station.setOutput(drops ? OutputState::Idle : OutputState::On, !drops);
        flow(drops ? 1s : 11s);
        EXPECT_THAT(outcome(), StartsWith("failed"));
        EXPECT_EQ(outcome().contains("is now under nobody's control"), !drops) << outcome();
        EXPECT_EQ(switchOffs(), 0);
    }
}

TEST_F(Outputs, ASequenceThatHasTakenNothingMaySwitchOffWhatWasLeftOn)
{
    start("do psu.out1.off");
    station.confirmAll();
    EXPECT_THAT(station.asked, ElementsAre("do psu.out1.off"));
    EXPECT_EQ(outcome(), "passed");
    EXPECT_THAT(text::describe(runner->sequence().warnings).toStdString(), HasSubstr("only if psu.out1 was left on"));
    for (const char* slip :
         {"do psu.out1.on", "take psu.out1\ndo psu.out2.off", "take psu\nrelease psu\ndo psu.out1.off"}) {
        EXPECT_FALSE(parseSequence(slip, "s", layout)) << slip;
    }
}

TEST_F(Outputs, AValueThatCannotBeReadJustNowGivesTheDriversReason)
{
    devices::DeviceStatus status = station.deviceStatus(0);
    status.unavailable[layout.findSignal(u"psu.out1.power")->index] = "Take control to read it.";
    station.apply({.deviceStatus = {status}});
    start("expect psu.out1.power > 1");
    station.answerRead(0, devices::Quality::NotReadable);
    EXPECT_THAT(outcome(), HasSubstr("psu.out1.power has no value: Take control to read it."));
}

TEST_F(Outputs, AHarmlessCommandLetsTheRunGoOnAndTheStationKnowsWhatTheRunHas)
{
    startOn("wait 1s");
    EXPECT_TRUE(station.sequenceHas({0, 0}));
    EXPECT_FALSE(station.sequenceHas({0, 1}));
    station.submit({0, devices::RunCommand{layout.findCommand(u"psu.out1.clear_counters")->index}, "window"});
    flow(2s);
    EXPECT_EQ(outcome(), "passed");
    EXPECT_FALSE(station.sequenceHas({0, 0}));
}

TEST_F(Outputs, ARampOfASettingTakesFiveStepsAndWarns)
{
    start("ramp psu.frequency to 70 over 10s");
    station.answerRead(20);
    station.asked.clear();
    flow(11s);
    EXPECT_THAT(station.asked, ElementsAre("set psu.frequency 30", "set psu.frequency 40", "set psu.frequency 50",
                                           "set psu.frequency 60", "set psu.frequency 70"));
    EXPECT_THAT(text::describe(runner->sequence().warnings).toStdString(),
                HasSubstr("s.seq:1: Each write of psu.frequency goes into the device's EEPROM"));
}

TEST_F(Outputs, ALoopOfSettingsIsWarnedOfAndSpacedAndAnEndlessOneIsRefused)
{
    start("repeat 15\nset psu.frequency 10\nset psu.frequency 20\nend");
    flow(5500ms);
    EXPECT_EQ(station.asked.size(), 25);
    EXPECT_THAT(text::describe(runner->sequence().warnings).toStdString(), HasSubstr("psu.frequency up to 30 times"));

    const auto nested = parseSequence("repeat 100\nrepeat 11\nset psu.frequency 10\nend\nend", "s", layout);
    EXPECT_THAT(text::describe(nested.error()).toStdString(),
                HasSubstr("s:3: The run writes psu.frequency up to 1100"));
    const auto setpoints = parseSequence("take psu\nrepeat 5000\nset psu.out1.power_setpoint 1\nend", "s", layout);
    EXPECT_THAT(setpoints.value().warnings, testing::IsEmpty());
}

} // namespace
} // namespace app::service
