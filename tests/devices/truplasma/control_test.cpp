#include "tests/devices/truplasma/plasma_rig.h"

#include <cmath>

namespace tests::truplasma {
namespace {

TEST(TruPlasmaControl, WatchingSendsNoWriteAndNoControlBit)
{
    PlasmaRig rig;
    rig.runFor(30s);
    EXPECT_THAT(rig.writes(), testing::IsEmpty());
    for (const auto& frame : rig.runFrames(2)) {
        ASSERT_EQ(frame.bytes, hex("17 E8 00 02 00 00 60 40 00 00 00 00 00 00 00 00 00 00 00 00 00 00 A2"));
    }
    EXPECT_THAT(rig.controlBits(1), ElementsAre(0));
    EXPECT_EQ(rig.quality("plasma.out1.power_setpoint"), Quality::NotReadable);
}

TEST(TruPlasmaControl, WatchingLeavesARunningOutputAlone)
{
    PlasmaRig rig;
    rig.setFault("plasma.out1.front_panel");
    rig.runFor(10s);
    EXPECT_NEAR(*rig.value("plasma.out1.power"), 3, 0.05);
}

TEST(TruPlasmaControl, StartsWithRelaysThenThreeSecondsThenPower)
{
    PlasmaRig rig;
    rig.switchOn();
    EXPECT_THAT(rig.controlBits(), ElementsAre(0x00, 0x08, 0x09, 0x0B));
    EXPECT_THAT(rig.controlBits(2), ElementsAre(0x00));
    EXPECT_EQ(rig.runFrames().back().bytes,
              hex("17 E8 00 01 00 00 60 40 00 00 16 44 00 00 A0 41 00 00 A0 40 0B 02 C7"));

    const auto relays = rig.samplesOf("plasma.out1.relays_on");
    const auto power = rig.samplesOf("plasma.out1.output_on");
    const auto pause =
        std::ranges::find(power, 1, &Sample::number)->time - std::ranges::find(relays, 1, &Sample::number)->time;
    EXPECT_GE(pause, 3s);
    EXPECT_LT(pause, 3300ms);
    EXPECT_NEAR(*rig.value("plasma.out1.power"), 5, 0.05);
    EXPECT_EQ(rig.value("plasma.out1.power_setpoint"), 5);
}

TEST(TruPlasmaControl, ReleaseSwitchesPowerOffThenRelaysThenHandsBack)
{
    PlasmaRig rig;
    rig.switchOn();
    rig.sent.clear();
    EXPECT_TRUE(rig.release("plasma.out1").confirmed());
    EXPECT_THAT(rig.controlBits(), ElementsAre(0x09, 0x08, 0x00));
    EXPECT_EQ(rig.control("plasma.out1"), Control::Watching);
    rig.runFor(10s);
    EXPECT_EQ(rig.value("plasma.out1.relays_on"), 0);
    EXPECT_EQ(rig.alarms(), "");
}

TEST(TruPlasmaControl, ShutDownReleasesBothOutputs)
{
    PlasmaRig rig;
    rig.switchOn("plasma.out1");
    rig.switchOn("plasma.out2");
    rig.sent.clear();
    rig.link().shutDown("quit");
    EXPECT_THAT(rig.run("plasma.out1.on"), IsRefused("closing"));
    EXPECT_TRUE(rig.runUntil([&] { return rig.link().stopped(); }, 1s));
    EXPECT_THAT(rig.controlBits(1), ElementsAre(0x09, 0x08, 0x00));
    EXPECT_THAT(rig.controlBits(2), ElementsAre(0x09, 0x08, 0x00));
}

TEST(TruPlasmaControl, ShutDownEndsEvenIfNothingAnswers)
{
    PlasmaRig rig;
    rig.switchOn();
    rig.setFault("receive_wire_broken");
    rig.link().shutDown("quit");
    EXPECT_TRUE(rig.runUntil([&] { return rig.link().stopped(); }, 4s));
    EXPECT_EQ(rig.controlBits().back() & 0x02, 0);
}

TEST(TruPlasmaControl, RefusesWithoutSendingAnything)
{
    PlasmaRig rig;
    EXPECT_THAT(rig.set("plasma.out1.power_setpoint", 5), IsRefused("Take control of plasma.out1 first"));
    EXPECT_THAT(rig.run("plasma.out1.on"), IsRefused("Take control"));
    EXPECT_THAT(rig.run("plasma.out1.reset_alarms"), IsRefused("Take control"));
    ASSERT_TRUE(rig.take("plasma.out1").confirmed());
    EXPECT_THAT(rig.set("plasma.out2.power_setpoint", 5), IsRefused("Take control of plasma.out2 first"));
    EXPECT_THAT(rig.set("plasma.out1.power_setpoint", 20.5), IsRefused("20.5 kW is outside the range of 0 to 20 kW"));
    EXPECT_THAT(rig.set("plasma.out1.power_setpoint", std::nan("")), IsRefused("finite"));
    EXPECT_THAT(rig.set("plasma.out1.power", 1), IsRefused("can only be read"));
    rig.runFor(1s);
    for (const auto& frame : rig.runFrames()) {
        ASSERT_EQ(frame.bytes.mid(8, 12), QByteArray(12, 0));
    }
}

TEST(TruPlasmaControl, ReadOnlyForbidsControlAndSettings)
{
    DeviceSpec spec = unit();
    spec.readOnly = true;
    PlasmaRig rig({spec});
    EXPECT_THAT(rig.take("plasma.out1"), IsRefused("read_only"));
    EXPECT_THAT(rig.set("plasma.out1.du_threshold", 30), IsRefused("read_only"));
    EXPECT_THAT(rig.controlBits(), ElementsAre(0));
    EXPECT_THAT(rig.writes(), testing::IsEmpty());
}

TEST(TruPlasmaControl, ARunningOutputIsTakenOnlyWithItsSetpointsAndKeepsRunning)
{
    PlasmaRig rig;
    rig.setFault("plasma.out1.front_panel");
    rig.runFor(2s);
    EXPECT_THAT(rig.take("plasma.out1"), IsRefused("The output is on"));
    EXPECT_THAT(rig.take("plasma.out1", {{"power_setpoint", 3}}), IsRefused("The output is on"));
    EXPECT_THAT(rig.controlBits(), ElementsAre(0));

    rig.samples.clear();
    EXPECT_TRUE(rig.take("plasma.out1", {{"voltage_setpoint", 600}, {"current_setpoint", 20}, {"power_setpoint", 3}})
                    .confirmed());
    rig.runFor(5s);
    EXPECT_THAT(rig.controlBits(), ElementsAre(0x00, 0x0B));
    for (const Sample& sample : rig.samplesOf("plasma.out1.power")) {
        ASSERT_NEAR(sample.number, 3, 0.05);
    }
}

TEST(TruPlasmaControl, SwitchOffCancelsAPendingSwitchOn)
{
    PlasmaRig rig;
    rig.prepare();
    const RequestId on = rig.startRun("plasma.out1.on");
    rig.runFor(2s);
    EXPECT_TRUE(rig.run("plasma.out1.off").confirmed());
    EXPECT_THAT(rig.await(on), IsRefused("switch-off"));
    rig.runFor(10s);
    EXPECT_THAT(rig.controlBits(), ElementsAre(0x00, 0x08, 0x09));
}

TEST(TruPlasmaControl, SwitchOffGoesAheadOfEverythingQueued)
{
    PlasmaRig rig;
    rig.switchOn();
    for (int value = 10; value < 40; ++value) {
        rig.startSet("plasma.out1.du_threshold", value);
    }
    rig.runFor(100ms);
    rig.sent.clear();
    EXPECT_TRUE(rig.run("plasma.out1.off").confirmed());
    EXPECT_EQ(rig.sent.front().bytes, hex("17 E8 00 01 00 00 60 40 00 00 16 44 00 00 A0 41 00 00 A0 40 09 02 C5"));
}

TEST(TruPlasmaControl, SwitchOffReachesAUnitWhoseRepliesAreLost)
{
    PlasmaRig rig;
    rig.switchOn();
    rig.setFault("receive_wire_broken");
    rig.runFor(600ms);
    const RequestId off = rig.startRun("plasma.out1.off");
    rig.runFor(300ms);
    EXPECT_EQ(rig.controlBits().back(), 0x09);
    EXPECT_EQ(rig.await(off).outcome, Outcome::Unknown);
}

TEST(TruPlasmaControl, OffThenOnAtOnceStillSwitchesOffFirst)
{
    PlasmaRig rig;
    rig.switchOn();
    const RequestId off = rig.startRun("plasma.out1.off");
    EXPECT_TRUE(rig.run("plasma.out1.on").confirmed());
    EXPECT_TRUE(rig.await(off).confirmed());
    EXPECT_THAT(rig.controlBits(), ElementsAre(0x00, 0x08, 0x09, 0x0B, 0x09, 0x0B));
}

TEST(TruPlasmaControl, AnOpenInterlockRefusesToSwitchOn)
{
    PlasmaRig rig;
    rig.setFault("plasma.interlock_open");
    rig.prepare();
    EXPECT_THAT(rig.run("plasma.out1.on"), IsRefused("interlock is open"));
    EXPECT_THAT(rig.alarms(), HasSubstr("plasma.out1: The interlock is open"));
    rig.setFault("plasma.interlock_open", false);
    rig.runFor(10s);
    EXPECT_THAT(rig.controlBits(), ElementsAre(0x00, 0x08));
    EXPECT_EQ(rig.alarms(), "");
}

TEST(TruPlasmaControl, ATrippedOutputStaysOffAfterItsAlarmIsReset)
{
    PlasmaRig rig;
    rig.switchOn();
    rig.setFault("plasma.out1.short_circuit");
    rig.runFor(1s);
    EXPECT_EQ(rig.alarms(), "plasma.out1: The output is short-circuited (61624)");
    EXPECT_EQ(rig.value("plasma.out1.alarm_code"), 61624);
    EXPECT_THAT(rig.run("plasma.out1.on"), IsRefused("alarm is active"));

    rig.setFault("plasma.out1.short_circuit", false);
    EXPECT_TRUE(rig.run("plasma.out1.reset_alarms").confirmed());
    rig.runFor(10s);
    EXPECT_EQ(rig.alarms(), "");
    EXPECT_EQ(rig.value("plasma.out1.alarm_code"), 0);
    EXPECT_THAT(rig.controlBits(), ElementsAre(0x00, 0x08, 0x09, 0x0B, 0x08, 0x88, 0x08));
    EXPECT_TRUE(rig.run("plasma.out1.on").confirmed());
}

TEST(TruPlasmaControl, APulseWhoseReplyIsLostIsNotRepeated)
{
    PlasmaRig rig;
    rig.prepare();
    rig.intercept = [](const QByteArray& frame) { return frame.size() == 23 && (frame[20] & 0x04) != 0; };
    EXPECT_EQ(rig.run("plasma.out1.reset_counters").outcome, Outcome::Unknown);
    rig.runFor(5s);
    EXPECT_EQ(std::ranges::count(rig.runFrames(), 0x0C, [](const auto& frame) { return frame.bytes.at(20); }), 1);
    EXPECT_EQ(rig.control("plasma.out1"), Control::Held);
}

TEST(TruPlasmaControl, ARefusedSetpointFallsBackToTheLastAcknowledged)
{
    PlasmaRig rig;
    rig.switchOn();
    rig.intercept = [&rig](const QByteArray& frame) {
        const bool twelveKilowatts = frame.size() == 23 && frame.mid(16, 4) == hex("00 00 40 41");
        if (twelveKilowatts) {
            rig.inject(hex("0C F3 00 00 00 00 40 31 60 40 01 11"), 20ms);
        }
        return twelveKilowatts;
    };
    EXPECT_THAT(rig.set("plasma.out1.power_setpoint", 12),
                IsRefused("above the unit's upper limit (acknowledge 4031)"));
    rig.runFor(5s);
    EXPECT_EQ(rig.value("plasma.out1.power_setpoint"), 5);
    EXPECT_EQ(rig.value("plasma.out1.output_on"), 1);
}

TEST(TruPlasmaControl, ControlEndsWhenTheFrontPanelTakesOver)
{
    PlasmaRig rig;
    rig.switchOn();
    rig.setFault("plasma.out1.front_panel");
    rig.runFor(2s);
    EXPECT_EQ(rig.control("plasma.out1"), Control::Watching);
    EXPECT_EQ(rig.controlBits().back(), 0x00);
    EXPECT_NEAR(*rig.value("plasma.out1.power"), 3, 0.05);
}

TEST(TruPlasmaControl, AFrozenWindowKeepsTheOutputFor30SecondsThenReleasesIt)
{
    PlasmaRig rig;
    rig.switchOn();
    rig.mainThreadAlive = false;
    rig.runFor(29s);
    EXPECT_EQ(rig.value("plasma.out1.output_on"), 1);
    rig.runFor(3s);
    EXPECT_THAT(rig.controlBits(), ElementsAre(0x00, 0x08, 0x09, 0x0B, 0x09, 0x08, 0x00));
    EXPECT_EQ(rig.events.back().origin, "the program did not respond for 30s");
}

} // namespace
} // namespace tests::truplasma
