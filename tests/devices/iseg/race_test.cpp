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

} // namespace
} // namespace tests
