#include "tests/app/service/runner_fixture.h"

#include <gmock/gmock.h>

namespace app::service {
namespace {

using namespace std::chrono_literals;
using devices::Outcome;
using devices::Presence;
using devices::Quality;
using testing::ElementsAre;
using testing::HasSubstr;

TEST_F(Runner, EachStepWaitsForItsConfirmationAndTheEndReleases)
{
    start("take psu.out1\nset psu.out1.power_setpoint 5000 W\ndo psu.out1.on");
    EXPECT_THAT(station.asked, ElementsAre("take psu.out1"));
    station.confirmAll();
    EXPECT_THAT(station.asked,
                ElementsAre("take psu.out1", "set psu.out1.power_setpoint 5", "do psu.out1.on", "release psu.out1"));
    EXPECT_THAT(station.origins, ElementsAre("s.seq:1", "s.seq:2", "s.seq:3", "s.seq"));
    EXPECT_EQ(outcome(), "passed");
}

TEST_F(Runner, NothingIsTakenOrReleasedTwice)
{
    start("take psu.out2\ntake psu\nrelease psu.out1\nrelease psu");
    station.confirmAll();
    EXPECT_THAT(station.asked, ElementsAre("take psu.out2", "take psu.out1", "release psu.out1", "release psu.out2"));
    EXPECT_EQ(outcome(), "passed");
}

TEST_F(Runner, AWaitLastsItsTime)
{
    start("wait 20s");
    pass(19'999ms);
    EXPECT_EQ(outcome(), "running");
    pass(1ms);
    EXPECT_EQ(outcome(), "passed");
}

TEST_F(Runner, ManyStepsThatEndAtOnceDoNotRecurse)
{
    start(QString("wait 0s\n").repeated(30'000));
    EXPECT_EQ(outcome(), "running") << "The window must get a turn in between.";
    flow(1s);
    EXPECT_EQ(outcome(), "passed");
}

TEST_F(Runner, NothingStartsWhileADeviceOfALaterStepIsDead)
{
    station.setPresence(1, Presence::Lost);
    station.apply({.linkStatus = {{.alarms = {{.source = "line", .text = "The port is busy.", .hint = "Close it."}}}}});
    start("take psu\nexpect pump.t2 < 20");
    pass(3s);
    EXPECT_TRUE(station.asked.empty());
    EXPECT_EQ(outcome(), "failed /tests/s.seq: pump does not answer. line: The port is busy. Close it.");
}

TEST_F(Runner, ASlowDeviceIsAwaitedAndOneThatIsNotNeededIsNot)
{
    station.setPresence(2, Presence::Lost);
    start("take pump");
    pass(5s);
    station.setPresence(1, Presence::Online);
    station.confirmAll();
    EXPECT_EQ(outcome(), "passed");
}

TEST_F(Runner, ExpectJudgesANewReadingAndNotTheLastPoll)
{
    station.poll("psu.out1.power", {5});
    start("expect psu.out1.power > 4");
    station.poll("psu.out1.power", {5});
    station.answerRead(0.5);
    EXPECT_EQ(outcome(), "failed /tests/s.seq:1: \"expect psu.out1.power > 4\" failed: the value is 0.5 kW.");
    EXPECT_EQ(runner->record().steps.at(0).judged->number, 0.5);
}

TEST_F(Runner, ExpectFailsWithoutAValue)
{
    start("expect psu.out1.power == 0\nexpect psu.out1.power == 0");
    station.answerRead(0);
    station.answerRead(0, Quality::NotFitted);
    EXPECT_THAT(outcome(),
                HasSubstr("s.seq:2: \"expect psu.out1.power == 0\" failed: psu.out1.power has no value: not fitted"));
}

TEST_F(Runner, WaitUntilIgnoresStaleAndBadSamplesAndSeesAShortPulse)
{
    start("wait until psu.out1.power > 4 within 10s");
    station.poll("psu.out1.power", {5});
    station.answerRead(0);
    station.poll("psu.out1.power", {5}, Quality::Invalid);
    station.poll("psu.out2.power", {5});
    EXPECT_EQ(outcome(), "running");
    station.poll("psu.out1.power", {0, 5, 0});
    EXPECT_EQ(outcome(), "passed");
}

TEST_F(Runner, WaitUntilAsksAgainForASignalThatIsNotPolled)
{
    start("wait until psu.mode == pulsed within 10s");
    station.answerRead(0);
    pass(499ms);
    EXPECT_FALSE(station.waiting());
    pass(1ms);
    station.answerRead(1);
    EXPECT_EQ(outcome(), "passed");
}

TEST_F(Runner, AFailureSwitchesOffTheLatestFirstThenReleasesAndLeavesThePump)
{
    station.setPresence(1, Presence::Online);
    start("take psu\ntake pump\ndo pump.start\ndo psu.out1.on\ndo psu.out2.on\n"
          "wait until psu.out1.power > 4 within 10s\nset psu.mode dc");
    station.confirmAll();
    station.answerRead(1);
    station.asked.clear();
    pass(10s);
    EXPECT_THAT(station.asked, ElementsAre("do psu.out2.off", "do psu.out1.off"));
    station.confirmAll();
    EXPECT_THAT(station.asked, ElementsAre("do psu.out2.off", "do psu.out1.off", "release psu.out1", "release psu.out2",
                                           "release pump"));
    EXPECT_THAT(outcome(),
                HasSubstr("s.seq:6: \"wait until psu.out1.power > 4 within 10s\" ran out of time: the value is 1 kW."));
}

TEST_F(Runner, ARefusedSwitchOnIsNotUndone)
{
    start("take psu.out1\ndo psu.out1.on");
    station.answer();
    station.answer(Outcome::Refused, "The interlock is open.");
    station.confirmAll();
    EXPECT_THAT(station.asked, ElementsAre("take psu.out1", "do psu.out1.on", "release psu.out1"));
    EXPECT_EQ(outcome(), "failed /tests/s.seq:2: \"do psu.out1.on\" was refused: The interlock is open.");
}

TEST_F(Runner, AnUnansweredSwitchOnIsUndoneAndNotRepeated)
{
    start("take psu.out1\ndo psu.out1.on");
    station.answer();
    station.answer(Outcome::Unknown, "No answer.");
    station.confirmAll();
    EXPECT_THAT(station.asked, ElementsAre("take psu.out1", "do psu.out1.on", "do psu.out1.off", "release psu.out1"));
    EXPECT_THAT(outcome(), HasSubstr("may or may not have taken effect"));
}

TEST_F(Runner, ARefusedSecondSwitchOnDoesNotHideTheFirst)
{
    start("take psu.out1\ndo psu.out1.on\ndo psu.out1.on");
    station.answer();
    station.answer();
    station.answer(Outcome::Refused);
    EXPECT_EQ(station.asked.back(), "do psu.out1.off");
}

TEST_F(Runner, AnInterruptionDoesNotWaitForAPendingSwitchOn)
{
    start("take psu.out1\ndo psu.out1.on\nset psu.mode dc");
    station.answer();
    runner->interrupt("SIGTERM");
    runner->interrupt("SIGINT");
    EXPECT_EQ(station.asked.back(), "do psu.out1.off");
    station.confirmAll();
    EXPECT_THAT(station.asked, ElementsAre("take psu.out1", "do psu.out1.on", "do psu.out1.off", "release psu.out1"));
    EXPECT_EQ(outcome(), "interrupted /tests/s.seq:2: Interrupted by SIGTERM.");
}

TEST_F(Runner, AnInterruptedTakeIsReleased)
{
    start("take psu.out1");
    runner->interrupt("SIGINT");
    station.confirmAll();
    EXPECT_THAT(station.asked, ElementsAre("take psu.out1", "release psu.out1"));
    EXPECT_THAT(outcome(), testing::StartsWith("interrupted"));
}

TEST_F(Runner, AReleaseThatIsNeverAnsweredFailsTheRunInTime)
{
    start("take psu.out1");
    station.answer();
    pass(10s);
    EXPECT_THAT(outcome(), HasSubstr("failed /tests/s.seq: \"release psu.out1\" was not confirmed in time."));
}

} // namespace
} // namespace app::service
