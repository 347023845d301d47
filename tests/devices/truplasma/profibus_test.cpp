#include "devices/truplasma/profibus/image.h"
#include "tests/devices/truplasma/plasma_rig.h"
#include "tests/support/profibus/gateway_rig.h"

namespace tests::truplasma {
namespace {

namespace image = devices::truplasma::profibus;

TEST(TruPlasmaProfibus, ConfiguresTheModulesOfBothOutputsAndArmsTheWatchdogOnlyUnderControl)
{
    PlasmaRig rig(Interface::Profibus, {unit("plasma", 120)});
    const auto sentTo = [&rig](const char* accessPoints) {
        const auto frame =
            std::ranges::find_if(rig.sent, [&](const auto& each) { return each.bytes.mid(7, 2) == hex(accessPoints); });
        return frame == rig.sent.end() ? QByteArray() : frame->bytes.mid(9).chopped(2);
    };
    EXPECT_EQ(sentTo("3E 3E"), hex("82000001 82010002 82010004 82010006 4201000C 4201000E 42010010 42020014 C1050516"
                                   "82000041 82010042 82010044 82010046 4201004C 4201004E 42010050 42020054 C1050556"));
    EXPECT_EQ(sentTo("3D 3E").left(1), hex("80"));
    rig.sent.clear();
    ASSERT_TRUE(rig.take("plasma.out1").confirmed());
    const QByteArray parameters = sentTo("3D 3E");
    ASSERT_EQ(parameters.size(), 7);
    EXPECT_EQ(parameters.first(1), hex("88"));
    EXPECT_EQ(static_cast<unsigned char>(parameters[1]) * static_cast<unsigned char>(parameters[2]), 200);
    EXPECT_EQ(parameters.mid(4, 2), hex("0A 31"));
}

TEST(TruPlasmaProfibus, ReadsTheManualsExampleBytes)
{
    const auto input = image::InputImage::from(hex("0F A0 0A 00 10 00  0D 00 01  8C 03 40 40 00 00"));
    EXPECT_THAT(input.actual, ElementsAre(4000, 2560, 4096));
    EXPECT_EQ(input.status().bits, 0x0100000BU) << "in control, relays, power, voltage regulator";
    EXPECT_TRUE(input.task.failed);
    EXPECT_EQ(input.task.parameter, (image::Parameter{12, 3}));
    EXPECT_EQ(image::orderOf(hex("44 16 00 00")), QSysInfo::BigEndian);
    EXPECT_EQ(image::orderOf(hex("00 00 16 44")), QSysInfo::LittleEndian);
    EXPECT_FALSE(image::orderOf(hex("00 00 00 00")));
}

TEST(TruPlasmaProfibus, SetpointsGoOutInTheUnitsOwnScales)
{
    PlasmaRig rig(Interface::Profibus);
    ASSERT_TRUE(rig.set("plasma.out1.power_scale", 2000).confirmed());
    rig.switchOn("plasma.out1", 432, 32.5, 5);
    EXPECT_EQ(rig.images().back().first(7), hex("0D 10 E0 19 64 01 F4"));
    EXPECT_NEAR(*rig.value("plasma.out1.power"), 5, 0.05);
    EXPECT_THAT(rig.set("plasma.out1.power_scale", 10000), IsRefused("Release control"));
}

TEST(TruPlasmaProfibus, FindsTheByteOrderBeforeEveryFloatThatItWrites)
{
    PlasmaRig rig(Interface::Profibus);
    EXPECT_TRUE(rig.set("plasma.out1.du_threshold", 7.5).confirmed());
    rig.setFault("plasma.little_endian");
    EXPECT_TRUE(rig.set("plasma.out1.du_threshold", 10).confirmed());
    EXPECT_THAT(rig.writes(), ElementsAre(hex("0B 03 40 F0 00 00"), hex("0B 03 00 00 20 41")));
}

TEST(TruPlasmaProfibus, BitsAndModesKeepTheirSerialNames)
{
    PlasmaRig rig(Interface::Profibus);
    rig.startSet("plasma.out1.imax_enabled", 0);
    rig.startSet("plasma.out1.du_enabled", 1);
    rig.startSet("plasma.out1.uxi_enabled", 1);
    EXPECT_TRUE(rig.set("plasma.out1.mode", 8).confirmed());
    EXPECT_THAT(rig.writes(), ElementsAre(hex("0A 03 00 00 00 00"), hex("0A 03 3F 80 00 00"), hex("0A 03 40 40 00 00"),
                                          hex("01 21 42 00 00 00")));
    for (const char* absent :
         {"plasma.serial_number", "plasma.supply_voltage", "plasma.out1.burst_count", "plasma.out1.plasma_on"}) {
        EXPECT_FALSE(rig.layout.findSignal(QString(absent))) << absent;
    }
}

TEST(TruPlasmaProfibus, TheErrorBitRefusesAWrite)
{
    PlasmaRig rig(Interface::Profibus, {unit("plasma", 1, "30kW")});
    for (const char* name : {"rs232", "analog", "display", "rs485"}) {
        ASSERT_TRUE(rig.set(QString("plasma.interface_") + name, 0).confirmed());
    }
    EXPECT_THAT(rig.set("plasma.interface_profibus", 0), IsRefused("error bit"));
}

TEST(TruPlasmaProfibus, ARunningOutputIsTakenWithTheSetpointsThatItReports)
{
    PlasmaRig rig(Interface::Profibus);
    rig.setFault("plasma.out2.front_panel");
    rig.runFor(2s);
    rig.samples.clear();
    EXPECT_TRUE(rig.take("plasma.out2").confirmed());
    rig.runFor(5s);
    EXPECT_THAT(rig.controlBits(2), ElementsAre(0x00, 0x0B));
    for (const Sample& sample : rig.samplesOf("plasma.out2.power")) {
        ASSERT_NEAR(sample.number, 3, 0.05);
    }
}

TEST(TruPlasmaProfibus, TheErrorListIsLeafedThroughOnlyUnderControl)
{
    PlasmaRig rig(Interface::Profibus, {unit("plasma", 1, "30kW")});
    rig.setFault("plasma.mains_sag");
    rig.setFault("plasma.low_water_flow");
    rig.runFor(15s);
    EXPECT_THAT(rig.writes(), testing::IsEmpty());
    EXPECT_EQ(rig.alarms(), "plasma.out1: An alarm is active\nplasma.out1: A warning is active");
    ASSERT_TRUE(rig.take("plasma.out1").confirmed());
    rig.runFor(5s);
    EXPECT_EQ(rig.alarms(),
              "plasma.out1: The mains voltage sagged (61609)\nplasma.out1: Too little cooling water flows (61658)");
}

TEST(TruPlasmaProfibus, LostRepliesPutNoValueUnderAnotherParameter)
{
    PlasmaRig rig(Interface::Profibus);
    rig.setFault("lost_replies");
    rig.runFor(2min);
    for (const auto& [name, expected] :
         {std::pair("ux_threshold", 150), std::pair("ix_threshold", 50), std::pair("imax_threshold", 65)}) {
        const auto samples = rig.samplesOf(QString("plasma.out1.") + name);
        EXPECT_GT(std::ranges::count_if(samples, &Sample::good), 1) << name;
        for (const Sample& sample : samples) {
            ASSERT_TRUE(!sample.good() || sample.number == expected) << name;
        }
    }
}

TEST(TruPlasmaProfibus, AnImageThatStandsStillIsNoValueAndEndsControl)
{
    PlasmaRig rig(Interface::Profibus, {unit("plasma", 1, "30kW")});
    rig.switchOn();
    rig.setFault("plasma.frozen_image");
    rig.runFor(8s);
    EXPECT_EQ(rig.quality("plasma.out1.power"), Quality::Invalid);
    EXPECT_EQ(rig.alarms(), "plasma.out1: Its data have stopped changing" + leftOn);
    EXPECT_EQ(rig.controlBits().back(), 0);
}

TEST(TruPlasmaProfibus, RunsBehindAModbusGateway)
{
    DeviceSpec spec = unit();
    spec.options.values.insert({{"input_register", std::int64_t{0}}, {"output_register", std::int64_t{100}}});
    SerialRig rig(gatewayLayout({spec}));
    rig.runFor(5s);
    ASSERT_TRUE(rig.take("plasma.out2", {{"voltage_setpoint", 600}, {"current_setpoint", 20}}).confirmed());
    EXPECT_TRUE(rig.set("plasma.out2.power_setpoint", 5).confirmed());
    EXPECT_TRUE(rig.run("plasma.out2.on").confirmed());
    rig.runFor(2s);
    EXPECT_NEAR(rig.value("plasma.out2.power").value_or(0), 5, 0.05);
    EXPECT_TRUE(rig.release("plasma.out2").confirmed());
    EXPECT_EQ(rig.read("plasma.out2.relays_on"), 0);
}

TEST(TruPlasmaProfibus, FollowsAPlcWithoutSendingAByte)
{
    SerialRig rig(oneLinkLayout(links::profibusLink(), {unit("plasma", 120)}, {{{"listen_only", true}}}));
    for (int step = 0; step < 250; ++step) { // The simulated PLC acts only when the line is looked at.
        rig.runFor(80ms);
    }
    EXPECT_NEAR(rig.value("plasma.out2.power").value_or(0), 4, 0.05);
    EXPECT_THAT(rig.take("plasma.out1"), IsRefused("only listens"));
    EXPECT_TRUE(rig.sent.empty());
}

} // namespace
} // namespace tests::truplasma
