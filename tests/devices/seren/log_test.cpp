// What results and the log say when requests follow each other closely.

#include "tests/devices/seren/generator_rig.h"

namespace tests {
namespace {

using namespace std::chrono_literals;

TEST(SerenLog, TheOldValueIsTheOneJustBeforeTheWrite)
{
    for (const int set : {1, 2, 3}) {
        GeneratorRig rig(set);
        rig.switchOnAt(100);
        rig.startSet("rf.power_setpoint", 200);
        ASSERT_TRUE(rig.set("rf.power_setpoint", 300).confirmed());
        EXPECT_EQ(std::ranges::find(rig.events, QString("300"), &devices::Event::newValue)->oldValue, "200") << set;
    }
}

TEST(SerenLog, ASwitchOnThatHasGoneOutIsNotToldAsRefused)
{
    for (const int set : {1, 2, 3}) {
        GeneratorRig rig(set);
        ASSERT_TRUE(rig.take("rf").confirmed());
        const devices::RequestId on = rig.startRun("rf.on");
        ASSERT_TRUE(rig.runUntil([&] { return rig.generator().rfOn(); }));
        ASSERT_FALSE(rig.resultOf(on));
        EXPECT_TRUE(rig.run("rf.off").confirmed());
        EXPECT_EQ(rig.await(on).outcome, devices::Outcome::Unknown) << set;
    }
}

TEST(SerenLog, ASetPointThatCannotBeReadIsNotShownBeforeItIsAnswered)
{
    for (const int set : {1, 3}) {
        GeneratorRig rig(set);
        rig.switchOnAt(100);
        // The polls that carry 485 W are lost.
        rig.intercept = [](const CanRig::Frame& frame) { return frame.data.contains(hex("E5 01")); };
        const devices::RequestId write = rig.startSet("rf.power_setpoint", 485);
        EXPECT_FALSE(rig.runUntil([&] { return rig.value("rf.power_setpoint") == 485; }, 5s)) << set;
        EXPECT_EQ(rig.await(write).outcome, devices::Outcome::Unknown) << set;
        EXPECT_EQ(rig.control("rf"), devices::Control::Watching) << set;
    }
}

TEST(SerenLog, ASwitchOffDoesNotTakeBackAWriteWhoseAnswerWasLost)
{
    GeneratorRig rig;
    rig.switchOnAt(100);
    rig.startSet("rf.power_setpoint", 485);
    ASSERT_TRUE(rig.runUntil([&] { return rig.generator().settings().startsWith(hex("E5 01")); }));
    rig.bus().read(rig.clock.now() + 10ms); // The response is lost.
    EXPECT_TRUE(rig.run("rf.off").confirmed());
    EXPECT_EQ(rig.read("rf.power_setpoint"), 485);
}

TEST(SerenLog, InSet1ControlEndsBeforeThePolledConnectionTimesOut)
{
    GeneratorRig rig(1);
    rig.switchOnAt(100);
    rig.intercept = [](const CanRig::Frame& frame) {
        return frame.id == 0x5FD || frame.data.endsWith(hex("0E 04 65 03"));
    };
    EXPECT_TRUE(rig.runUntil([&] { return rig.control("rf") == devices::Control::Watching; }, 3300ms));
}

TEST(SerenLog, ASwitchOffBehindARefusedTakeIsRefused)
{
    GeneratorRig rig;
    ASSERT_TRUE(rig.take("rf").confirmed());
    ASSERT_TRUE(rig.set("rf.power_setpoint", 100).confirmed());
    ASSERT_TRUE(rig.set("rf.power_range", 0).confirmed());
    ASSERT_TRUE(rig.release("rf").confirmed());
    rig.runFor(3s);
    const devices::RequestId take = rig.startTake("rf", {{"power_setpoint", 4000}});
    EXPECT_EQ(rig.run("rf.off").outcome, devices::Outcome::Refused);
    EXPECT_EQ(rig.await(take).outcome, devices::Outcome::Refused);
}

TEST(SerenLog, AWriteWaitsForAResponseAndIsNotTakenBack)
{
    GeneratorRig rig;
    rig.switchOnAt(100);
    const devices::RequestId write = rig.startSet("rf.power_range", 0);
    ASSERT_TRUE(rig.runUntil([&] { return rig.generator().lowRange(); }));
    rig.bus().read(rig.clock.now() + 10ms); // The response is lost, and so are the next polls.
    rig.intercept = [](const CanRig::Frame& frame) { return frame.id == 0x5FD; };
    rig.runFor(3s);
    rig.intercept = {};
    EXPECT_TRUE(rig.await(write).confirmed());
    rig.runFor(3s);
    EXPECT_TRUE(rig.generator().lowRange());
}

} // namespace
} // namespace tests
