// What results and the log say when requests overtake each other, or answers are lost.

#include "tests/devices/truplasma/plasma_rig.h"

namespace tests::truplasma {
namespace {

TEST(TruPlasmaLog, ASetPointsOldValueIsTheOneSentBeforeIt)
{
    PlasmaRig rig;
    rig.prepare("plasma.out1", 600);
    rig.sent.clear();
    rig.startSet("plasma.out1.voltage_setpoint", 500);
    ASSERT_TRUE(rig.runUntil([&] { return !rig.runFrames().empty(); }));
    ASSERT_TRUE(rig.set("plasma.out1.voltage_setpoint", 400).confirmed());
    EXPECT_EQ(std::ranges::find(rig.events, QString("400"), &Event::newValue)->oldValue, "500");
}

TEST(TruPlasmaLog, AReplacedSetPointIsRefusedOnlyIfItNeverWentOut)
{
    PlasmaRig rig;
    rig.prepare();
    rig.sent.clear();
    rig.setFault("receive_wire_broken");
    const RequestId sent = rig.startSet("plasma.out1.voltage_setpoint", 500);
    ASSERT_TRUE(rig.runUntil([&] { return !rig.runFrames().empty(); }));
    const RequestId unsent = rig.startSet("plasma.out1.voltage_setpoint", 450);
    const RequestId last = rig.startSet("plasma.out1.voltage_setpoint", 400);
    rig.runFor(100ms);
    rig.setFault("receive_wire_broken", false);
    EXPECT_TRUE(rig.await(last).confirmed());
    EXPECT_EQ(rig.await(sent).outcome, Outcome::Unknown);
    EXPECT_THAT(rig.await(unsent), IsRefused("replaced"));
}

TEST(TruPlasmaLog, ASwitchOnThatHasGoneOutIsNotToldAsRefused)
{
    PlasmaRig rig;
    rig.prepare();
    const RequestId on = rig.startRun("plasma.out1.on");
    ASSERT_TRUE(rig.runUntil([&] { return rig.controlBits().back() == 0x0B; }));
    EXPECT_TRUE(rig.run("plasma.out1.off").confirmed());
    EXPECT_EQ(rig.await(on).outcome, Outcome::Unknown);
}

} // namespace
} // namespace tests::truplasma
