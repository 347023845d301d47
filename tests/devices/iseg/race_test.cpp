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
