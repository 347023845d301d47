// The one real unit that public logs show: a Bipolar 4010 of the other series, reached at address 65535.

#include "tests/devices/truplasma/plasma_rig.h"

namespace tests::truplasma {
namespace {

TEST(TruPlasmaRealUnit, IsRunAtTheAddressThatEveryUnitAnswers)
{
    PlasmaRig rig({unit("plasma", 65535)});
    EXPECT_FALSE(devices::truplasma::model().check(rig.layout.devices[0].config, rig.layout.links[0]));
    EXPECT_EQ(rig.layout.findParts(u"plasma").size(), 1U);
    rig.switchOn();
    EXPECT_EQ(rig.read("plasma.dsp_version"), 2019022600);
    EXPECT_TRUE(rig.release("plasma.out1").confirmed());
    for (const auto& frame : rig.sent) {
        ASSERT_EQ(frame.bytes.mid(2, 2), hex("FF FF"));
    }
}

TEST(TruPlasmaRealUnit, ThatAddressNeedsALineOfItsOwn)
{
    const StationLayout layout = oneLinkLayout(links::serialLink(), {unit("a", 65535), unit("b", 3)});
    EXPECT_TRUE(devices::truplasma::model().checkAmongOthers(layout, layout.devices[0]));
}

TEST(TruPlasmaRealUnit, ItsModeFrequencyAndOffTimeAreNotWrittenEvenBeforeTheModeIsPolled)
{
    for (const auto& [name, value] :
         {std::pair("mode", 16), std::pair("frequency_setpoint", 20), std::pair("off_time", 5)}) {
        PlasmaRig rig;
        rig.setFault("plasma.other_series");
        EXPECT_THAT(rig.set(QString("plasma.out1.") + name, value), IsRefused("another series"));
        EXPECT_THAT(rig.writes(), testing::IsEmpty());
        EXPECT_THAT(rig.alarms(), HasSubstr("plasma: The unit seems to be of another series"));
        EXPECT_TRUE(rig.set("plasma.out1.burst_count", 7).confirmed());
    }
}

TEST(TruPlasmaRealUnit, AModeNumberThatBothSeriesUseDoesNotGetOurName)
{
    PlasmaRig rig;
    rig.setFault("plasma.other_series");
    EXPECT_EQ(rig.read("plasma.out1.mode"), 2);
    rig.setFault("plasma.other_series", false);
    EXPECT_FALSE(rig.read("plasma.out1.mode"));
}

TEST(TruPlasmaRealUnit, TheCurrentIsAPeakAndTheScalesAreWords66To68)
{
    PlasmaRig rig;
    EXPECT_EQ(rig.layout.info(rig.id("plasma.out1.current")).label, "Peak current");
    EXPECT_TRUE(rig.set("plasma.out1.power_scale", 2500).confirmed());
    EXPECT_THAT(rig.writes(), ElementsAre(framed(hex("00 01 00 00 61 21 00 42 09 C4"))));
}

} // namespace
} // namespace tests::truplasma
