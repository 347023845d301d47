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

} // namespace
} // namespace tests
