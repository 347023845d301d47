// RF that runs without us, and what counts as off.

#include "tests/devices/seren/generator_rig.h"

namespace {

using namespace devices;
using namespace tests;
using testing::HasSubstr;

OutputState rfState(const CanRig& rig)
{
    return rig.view().output({0, 0}).state;
}

void loseLinkAt300W(GeneratorRig& rig)
{
    rig.switchOnAt(300);
    rig.unplug();
    rig.runFor(1s);
    rig.plug();
    ASSERT_THAT(rig.alarms(), HasSubstr("rf may have been left on"));
}

void awaitAnswer(CanRig& rig)
{
    ASSERT_TRUE(rig.runUntil([&] { return rig.presence("rf") == Presence::Online; }));
}

/// The whole polls among the frames that were sent.
std::vector<QByteArray> pollsOf(const CanRig& rig)
{
    std::vector<QByteArray> polls;
    for (const auto& [time, frame] : rig.sent) {
        if (frame.id != 0x5FD) {
            continue;
        }
        if (frame.data.size() == 5 && (polls.empty() || polls.back().size() == 5)) {
            polls.push_back(frame.data);
        } else if (frame.data[0] == 0) {
            polls.push_back(frame.data.sliced(1));
        } else if (!polls.empty()) {
            polls.back() += frame.data.sliced(1);
        }
    }
    return polls;
}

class SerenLeftOn : public testing::TestWithParam<int> {
protected:
    /// No poll that the generator carries out enables RF.
    static void expectNoPollKeepsRfOn(const CanRig& rig)
    {
        const qsizetype switchByte = std::array{4, 48, 26}.at(static_cast<std::size_t>(GetParam() - 1));
        for (const QByteArray& poll : pollsOf(rig)) {
            EXPECT_EQ(poll.at(switchByte) & 1, 0) << poll.toHex(' ').toStdString();
        }
    }
};
INSTANTIATE_TEST_SUITE_P(Sets, SerenLeftOn, testing::Values(1, 2, 3), testing::PrintToStringParamName());

TEST_P(SerenLeftOn, IsSwitchedOffWithoutControlAtAnyMomentOfTheReconnection)
{
    for (const Duration delay : {0ms, 5ms, 20ms, 60ms, 2000ms}) {
        GeneratorRig rig(GetParam());
        loseLinkAt300W(rig);
        const QByteArray settings = rig.generator().settings();
        rig.sent.clear();
        awaitAnswer(rig);
        rig.runFor(delay);
        const RequestId off = rig.startRun("rf.off");
        EXPECT_TRUE(rig.runUntil([&] { return !rig.generator().rfOn(); }, 400ms)) << delay.count();
        EXPECT_EQ(rig.await(off).reason, "");
        rig.runFor(1s);
        expectNoPollKeepsRfOn(rig);
        EXPECT_EQ(rig.generator().settings().sliced(2, 43), settings.sliced(2, 43));
        EXPECT_EQ(rig.alarms(), "");
        EXPECT_EQ(rig.control("rf"), Control::Watching);
        EXPECT_THAT(refusal(rig.run("rf.off")), HasSubstr("Take control"));

        const int commands = rig.node().commandCount();
        rig.generator().runAt(100);
        rig.runFor(1s);
        EXPECT_EQ(rig.node().commandCount(), commands);
        EXPECT_EQ(rig.value("rf.forward_power"), 100);
    }
}

TEST_P(SerenLeftOn, IsSwitchedOffAfterTheComputerWasHeldUp)
{
    GeneratorRig rig(GetParam());
    rig.switchOnAt(300);
    rig.runFor(1s);
    rig.clock.advance(5s);
    rig.runFor(1ms);
    rig.sent.clear();
    ASSERT_EQ(rig.control("rf"), Control::Watching);
    awaitAnswer(rig);
    EXPECT_EQ(rig.run("rf.off").reason, "");
    EXPECT_FALSE(rig.generator().rfOn());
    expectNoPollKeepsRfOn(rig);
}

TEST_P(SerenLeftOn, ASwitchOffOutlastsAConnectionThatHasTimedOut)
{
    GeneratorRig rig(GetParam());
    rig.switchOnAt(300);
    rig.setFault("rf.connection_timeout");
    rig.runFor(20ms);
    ASSERT_EQ(rig.control("rf"), Control::Held);
    EXPECT_EQ(rig.run("rf.off").reason, "");
    EXPECT_FALSE(rig.generator().rfOn());
    EXPECT_EQ(rig.control("rf"), Control::Watching);
}

TEST(SerenRescue, OutlastsATakeThatIsRefused)
{
    GeneratorRig rig(3);
    loseLinkAt300W(rig);
    rig.runFor(5s);
    const RequestId take = rig.startTake("rf", {{"power_setpoint", 6000}});
    EXPECT_EQ(rig.run("rf.off").reason, "");
    EXPECT_EQ(rig.await(take).outcome, Outcome::Refused);
    EXPECT_FALSE(rig.generator().rfOn());
}

TEST_P(SerenLeftOn, IsSwitchedOffAtQuitting)
{
    for (const Duration delay : {0ms, 5000ms}) {
        GeneratorRig rig(GetParam());
        rig.switchOnAt(300);
        rig.clock.advance(5s);
        rig.runFor(1ms + delay);
        ASSERT_TRUE(rig.view().leftOn({0, 0}));
        rig.sent.clear();
        rig.link().shutDown("test");
        ASSERT_TRUE(rig.runUntil([&] { return rig.link().stopped(); }));
        EXPECT_FALSE(rig.generator().rfOn() || rig.node().allocated() || rig.view().leftOn({0, 0})) << delay.count();
        expectNoPollKeepsRfOn(rig);
    }
}

TEST_P(SerenLeftOn, ByAnEarlierRunStaysOnAtQuitting)
{
    GeneratorRig rig(GetParam(), 300);
    rig.link().recallOutput({0, 0});
    rig.runFor(1s);
    rig.link().shutDown("test");
    ASSERT_TRUE(rig.runUntil([&] { return rig.link().stopped(); }));
    EXPECT_EQ(rig.node().commandCount(), 0);
    EXPECT_TRUE(rig.generator().rfOn() && rig.view().leftOn({0, 0}));
}

TEST_P(SerenLeftOn, StaysAnAlarmWhileAnInterlockHoldsItBack)
{
    GeneratorRig rig(GetParam());
    loseLinkAt300W(rig);
    rig.setFault("rf.interlock_open");
    rig.runFor(8s);
    EXPECT_THAT(rig.alarms(), HasSubstr("left on"));
    EXPECT_EQ(rig.run("rf.off").reason, "");
    rig.runFor(1s);
    EXPECT_THAT(rig.alarms(), testing::Not(HasSubstr("left on")));
    rig.setFault("rf.interlock_open", false);
    EXPECT_FALSE(rig.runUntil([&] { return rig.generator().rfOn(); }, 1s));
}

TEST_P(SerenLeftOn, IsNoLongerOursOnceAnotherMasterCommandsIt)
{
    GeneratorRig rig(GetParam());
    loseLinkAt300W(rig);
    rig.setFault("rf.other_master");
    rig.runFor(5s);
    EXPECT_THAT(rig.alarms(), HasSubstr("Another master owns"));
    EXPECT_FALSE(rig.view().leftOn({0, 0}));
    EXPECT_EQ(rig.generator().forwardPower(), 300);
}

TEST_P(SerenLeftOn, OffAndReleaseAreNotConfirmedWhilePowerFlows)
{
    GeneratorRig rig(GetParam());
    rig.setFault("rf.stuck_on");
    rig.switchOnAt(300);
    for (const Result& result : {rig.run("rf.off"), rig.release("rf")}) {
        EXPECT_EQ(result.outcome, Outcome::Unknown);
        EXPECT_THAT(result.reason.toStdString(), HasSubstr("still delivers 300 W"));
    }
    rig.runFor(1s);
    EXPECT_TRUE(rig.view().output({0, 0}).live());
    EXPECT_THAT(rig.alarms(), HasSubstr("left on"));
}

TEST_P(SerenLeftOn, ARampIsFollowedToItsEndAlsoAtQuitting)
{
    GeneratorRig rig(GetParam(), 0, "rf.ramping");
    rig.switchOnAt(300);
    rig.runFor(6s);
    const RequestId off = rig.startRun("rf.off");
    rig.runFor(1s);
    EXPECT_EQ(rfState(rig), GetParam() == 1 ? OutputState::On : OutputState::Falling);
    EXPECT_TRUE(rig.await(off).confirmed());
    EXPECT_EQ(rig.generator().forwardPower(), 0);
    EXPECT_EQ(rfState(rig), OutputState::Off);

    ASSERT_TRUE(rig.run("rf.on").confirmed());
    rig.runFor(6s);
    rig.link().shutDown("test");
    ASSERT_TRUE(rig.runUntil([&] { return rig.link().stopped(); }));
    EXPECT_FALSE(rig.generator().rfOn() || rig.node().allocated() || rig.view().leftOn({0, 0}));
}

TEST_P(SerenLeftOn, ReadOnlySendsNoPoll)
{
    CanRig rig(oneLinkLayout(links::devicenet::link(), {{"rf", &seren::model(), 63, {}, {}, true}}));
    if (GetParam() != 2) {
        rig.setFault(QStringLiteral("rf.assembly_set_%1").arg(GetParam()));
    }
    rig.setFault("rf.running");
    EXPECT_EQ(rig.read("rf.forward_power"), 300);
    rig.runFor(12s);
    EXPECT_EQ(rfState(rig), OutputState::On);
    EXPECT_EQ(rig.alarms(), "");
    EXPECT_THAT(pollsOf(rig), testing::IsEmpty());
}

TEST(SerenWatching, ReadOnlyFallsBackToPollsThatAreIgnored)
{
    CanRig rig(oneLinkLayout(links::devicenet::link(), {{"rf", &seren::model(), 63, {}, {}, true}}));
    rig.setFault("rf.old_firmware");
    rig.setFault("rf.running");
    EXPECT_EQ(rig.read("rf.forward_power"), 300);
    EXPECT_THAT(pollsOf(rig), testing::Each(QByteArray(51, 0) + '\1'));
}

TEST(SerenWatching, ALinkMonitorThatOurPollsFeedIsToldBeforeQuitting)
{
    GeneratorRig rig(2, 300, "rf.link_monitor");
    EXPECT_THAT(rig.view().deviceStatus(0).reminders.at("link_monitor").toStdString(), HasSubstr("RF may go off"));
    rig.generator().disableRf();
    rig.runFor(1s);
    EXPECT_TRUE(rig.view().deviceStatus(0).reminders.empty());
}

TEST(SerenWatching, AnMc2IsNamedAndNeverPolled)
{
    CanRig rig(oneLinkLayout(links::devicenet::link(), {{"rf", &seren::model(), 63}}));
    rig.intercept = [&rig](const CanRig::Frame& frame) {
        const bool asksCode = textOf(frame) == "5FC 01 0E 01 01 03";
        if (asksCode) {
            rig.inject(canFrame("5FB 01 8E 2D 01"));
        }
        return asksCode;
    };
    EXPECT_EQ(rig.read("rf.product_code"), 301);
    EXPECT_EQ(rig.view().reading(rig.id("rf.model")).latest->text, "MC2");
    EXPECT_THAT(refusal(rig.take("rf")), HasSubstr("MC2 match controller"));
    rig.runFor(2s);
    EXPECT_THAT(pollsOf(rig), testing::IsEmpty());
}

TEST(SerenRescue, WorksInSet1WithoutAnyReadAndInSet2WithoutAValidResponse)
{
    for (const auto& [set, fault] : {std::pair{1, "rf.old_firmware"}, {2, "rf.invalid_values"}}) {
        GeneratorRig rig(set);
        loseLinkAt300W(rig);
        rig.setFault(fault);
        awaitAnswer(rig);
        EXPECT_EQ(rig.run("rf.off").outcome, set == 1 ? Outcome::Confirmed : Outcome::Unknown);
        EXPECT_FALSE(rig.generator().rfOn());
    }
}

TEST(SerenRescue, IsOverWhenTheFrontPanelHasTakenOver)
{
    for (const bool linkWasLost : {false, true}) {
        GeneratorRig rig;
        linkWasLost ? loseLinkAt300W(rig) : rig.switchOnAt(300);
        rig.setFault("rf.front_panel");
        rig.runFor(5s);
        EXPECT_EQ(rig.alarms(), "");
        EXPECT_THAT(refusal(rig.run("rf.off")), HasSubstr("Take control"));
        EXPECT_EQ(rfState(rig), OutputState::On);
    }
}

TEST(SerenControl, TakingOverFromAnAnalogSignalNeverChangesThePower)
{
    for (const int reportedSetpoint : {2000, 20}) {
        GeneratorRig rig(2, reportedSetpoint, "rf.analog_control");
        EXPECT_THAT(refusal(rig.awaitAt(200, rig.startTake("rf"))), HasSubstr("would change that"));
        EXPECT_TRUE(rig.awaitAt(200, rig.startTake("rf", {{"power_setpoint", 200}})).confirmed());
    }
}

TEST(SerenControl, ASecondSwitchOnThatIsNotConfirmedLeavesRfRunning)
{
    GeneratorRig rig;
    rig.switchOnAt(300);
    rig.intercept = [&rig](const CanRig::Frame& frame) {
        if (frame.id == 0x5FD && frame.data.startsWith('\x87') && frame.data.endsWith('\0')) {
            rig.setFault("rf.invalid_values");
        }
        return false;
    };
    EXPECT_EQ(rig.awaitAt(300, rig.startRun("rf.on")).outcome, Outcome::Unknown);
}

TEST(SerenControl, WritesDoNotWalkTheMatch)
{
    GeneratorRig rig(2, 0, "rf.match_deadband");
    rig.switchOnAt(300);
    rig.runFor(500ms);
    const std::optional<double> position = rig.value("rf.match_load");
    for (int watts = 301; watts < 310; ++watts) {
        ASSERT_TRUE(rig.set("rf.power_setpoint", watts).confirmed());
        rig.runFor(300ms);
    }
    EXPECT_EQ(rig.value("rf.match_load"), position);
}

} // namespace
