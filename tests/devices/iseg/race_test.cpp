// Lost and late frames, and requests that overtake each other.

#include "tests/devices/iseg/module_rig.h"

namespace tests {
namespace {

TEST(IsegRaces, NoSetPointGoesOutAfterARelease)
{
    for (Duration head = 0us; head < 8ms; head += 250us) {
        ModuleRig rig;
        rig.takeAll();
        const RequestId write = rig.startSet("hv.ch1.voltage_setpoint", 100);
        rig.runFor(head);
        rig.writes();
        rig.startRelease("hv.ch1");
        rig.await(write);
        EXPECT_THAT(rig.writes(), IsEmpty()) << head.count();
    }
}

TEST(IsegRaces, NoEarlierSetPointUndoesACutOff)
{
    for (Duration head = 0us; head < 8ms; head += 250us) {
        ModuleRig rig;
        rig.takeAll();
        rig.startSet("hv.ch1.voltage_setpoint", 100);
        const RequestId other = rig.startSet("hv.ch2.voltage_setpoint", 50);
        const RequestId queued = rig.startSet("hv.ch1.voltage_setpoint", 200);
        rig.runFor(head);
        EXPECT_EQ(told(rig.run("hv.ch1.emergency_off")), "confirmed") << head.count();
        rig.await(queued);
        EXPECT_EQ(told(rig.await(other)), "confirmed") << head.count();
        rig.runFor(3s);
        EXPECT_EQ(rig.value("hv.ch1.voltage_setpoint"), 0) << head.count();
    }
}

TEST(IsegRaces, AModuleThatIsPolledSeldomIsNotLostByTwoMissedFrames)
{
    StationLayout layout = moduleLayout();
    layout.devices[0].config.poll = 30s;
    ModuleRig rig(layout);
    rig.takeAll();
    rig.runFor(8s);
    int toLose = 2;
    rig.intercept = [&toLose](const CanRig::Frame& /*frame*/) { return toLose-- > 0; };
    rig.runFor(30s);
    EXPECT_LT(toLose, 0);
    EXPECT_EQ(rig.control("hv.ch0"), Control::Held);
}

TEST(IsegRaces, AChannelThatWasShutDownUnnoticedIsNotWrittenBackOn)
{
    for (const char* command : {"hv.ch0.on", "hv.ch2.off"}) {
        StationLayout layout = moduleLayout();
        layout.devices[0].config.poll = 30s;
        ModuleRig rig(layout);
        rig.setFault("hv.mask_keeps_tripped");
        rig.powerUp({1, 2});
        rig.channel(1).on = false;
        EXPECT_EQ(told(rig.run(command)), "confirmed");
        EXPECT_FALSE(rig.channel(1).on) << command;
    }
}

TEST(IsegRaces, AWriteThatALossHasKeptBackIsRefused)
{
    ModuleRig rig;
    rig.takeAll();
    rig.setFault("hv.silent");
    EXPECT_THAT(told(rig.set("hv.ch1.voltage_setpoint", 100)), HasSubstr("refused: It was not sent"));
}

TEST(IsegRaces, ASwitchOffGetsOverALostReadOfTheMask)
{
    ModuleRig rig;
    rig.powerUp({1});
    int toLose = 1;
    rig.intercept = [&toLose](const CanRig::Frame& frame) { return textOf(frame) == "211 CC" && toLose-- > 0; };
    const RequestId off = rig.startRun("hv.ch1.off");
    EXPECT_TRUE(rig.runUntil([&] { return rig.channelsOn() == 0; }, 400ms));
    EXPECT_EQ(told(rig.await(off)), "confirmed");
}

TEST(IsegRaces, ASwitchOnThatIsStuckInTheAdapterIsNotDeliveredLater)
{
    for (const Duration outage : {Duration(400ms), Duration(15s)}) {
        ModuleRig rig;
        rig.takeAll();
        rig.intercept = [&rig](const CanRig::Frame& frame) {
            if (textOf(frame) == "210 CC 00 02") {
                rig.setFault("cable_off");
            }
            return false;
        };
        const RequestId on = rig.startRun("hv.ch1.on");
        rig.runFor(outage);
        rig.setFault("cable_off", false);
        EXPECT_FALSE(rig.runUntil([&] { return rig.channelsOn() != 0; }, 5s));
        EXPECT_FALSE(rig.await(on).confirmed());
        EXPECT_EQ(rig.presence("hv"), Presence::Online);
    }
}

TEST(IsegRaces, AProbesReplyIsNoValue)
{
    ModuleRig rig;
    rig.runFor(3s);
    rig.setFault("hv.silent");
    rig.runFor(1s);
    rig.samples.clear();
    rig.inject(canFrame("210 DC 00 FA"));
    rig.runFor(100ms);
    EXPECT_THAT(rig.samplesOf("hv.bit_rate"), IsEmpty());
}

TEST(IsegRaces, ASwitchOnThatHasActedIsNotToldAsRefused)
{
    ModuleRig rig;
    rig.takeAll();
    bool statusIsLost = true;
    rig.intercept = [&](const CanRig::Frame& frame) {
        return statusIsLost && rig.channelsOn() != 0 && textOf(frame) == "211 B1";
    };
    const RequestId on = rig.startRun("hv.ch1.on");
    ASSERT_TRUE(rig.runUntil([&] { return rig.channelsOn() != 0; }));
    rig.runFor(50ms);
    statusIsLost = false;
    EXPECT_EQ(told(rig.run("hv.ch1.off")), "confirmed");
    EXPECT_EQ(told(rig.await(on)), "unknown: The channel did not stay on.");
}

TEST(IsegRaces, ASetPointThatACutOffHasUndoneIsNotToldAsRefused)
{
    ModuleRig rig;
    rig.takeAll();
    rig.writes();
    const RequestId write = rig.startSet("hv.ch1.voltage_setpoint", 100);
    ASSERT_TRUE(rig.runUntil([&] { return !rig.writes().empty(); }));
    EXPECT_EQ(told(rig.run("hv.ch1.emergency_off")), "confirmed");
    EXPECT_EQ(told(rig.await(write)), "unknown: A switch-off came first.");
}

TEST(IsegRaces, ALogOnIsNotEndedByTheTimeOutOfAnEarlierOne)
{
    ModuleRig rig;
    rig.runFor(2s);
    const MonoTime start = rig.clock.now();
    ASSERT_EQ(told(rig.run("hv.log_on")), "confirmed");
    rig.runFor(start + 2900ms - rig.clock.now());
    rig.intercept = [](const CanRig::Frame& frame) { return textOf(frame) == "210 D8 00"; };
    const RequestId second = rig.startRun("hv.log_on");
    rig.runFor(2s);
    EXPECT_FALSE(rig.resultOf(second));
    EXPECT_EQ(rig.await(second).outcome, Outcome::Unknown);
}

TEST(IsegRaces, AnAnnouncementMakesNoOldReadingNew)
{
    ModuleRig rig;
    rig.replaceModule(0);
    rig.runFor(5s);
    ASSERT_EQ(rig.value("hv.ch1.voltage_setpoint"), 0);
    rig.intercept = [](const CanRig::Frame& /*frame*/) { return true; };
    rig.runFor(10ms);
    rig.samples.clear();
    rig.inject(canFrame("211 D8 77 00"));
    rig.runFor(100ms);
    EXPECT_THAT(rig.samplesOf("hv.ch1.voltage_setpoint"), IsEmpty());
}

} // namespace
} // namespace tests
