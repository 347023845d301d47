// The rules that protect the detectors.

#include "tests/devices/iseg/module_rig.h"

#include <random>

namespace tests {
namespace {

void tripChannel2(ModuleRig& rig)
{
    ASSERT_EQ(told(rig.set("hv.ch2.kill_enable", 1)), "confirmed");
    ASSERT_EQ(told(rig.set("hv.ch2.current_trip", 50e-6)), "confirmed");
    rig.setFault("hv.ch2.overcurrent");
    ASSERT_TRUE(rig.runUntil([&] { return !rig.channel(2).on; }));
    rig.setFault("hv.ch2.overcurrent", false);
}

TEST(IsegControl, SetPointsAndSwitchingNeedControlAndSettingsDoNot)
{
    ModuleRig rig;
    rig.runFor(2s);
    rig.writes();
    EXPECT_EQ(told(rig.take("hv.ch0")), "confirmed");
    for (const Result& result : {rig.set("hv.ch1.voltage_setpoint", 5), rig.run("hv.ch1.on"), rig.run("hv.ch1.off"),
                                 rig.set("hv.all_voltage_setpoints", 5), rig.run("hv.nmt_reset_hardware")}) {
        EXPECT_EQ(told(result), "refused: Take control of hv.ch1 first.");
    }
    EXPECT_THAT(rig.writes(), IsEmpty());
    EXPECT_EQ(told(rig.set("hv.ch1.current_trip", 1e-6)), "confirmed");
    EXPECT_EQ(rig.events.back().oldValue, "0");
}

TEST(IsegControl, RampsUpAndDownAndTheCutOffDoesNot)
{
    ModuleRig rig;
    rig.powerUp({0, 1, 2}, 500);
    EXPECT_EQ(rig.value("hv.ch0.current"), 12e-6);
    EXPECT_EQ(told(rig.run("hv.ch0.off")), "confirmed");
    EXPECT_EQ(rig.value("hv.ch0.output_on"), 0);
    EXPECT_EQ(told(rig.run("hv.ch1.emergency_off")), "confirmed");
    EXPECT_EQ(rig.value("hv.ch1.cut_off"), 1);
    EXPECT_EQ(rig.read("hv.ch1.voltage"), 0);
    rig.runFor(2s);
    EXPECT_NEAR(rig.read("hv.ch0.voltage").value(), 380, 5);
    EXPECT_EQ(rig.value("hv.ch0.ramping"), 1);
    EXPECT_EQ(rig.value("hv.ch2.voltage"), 500);
}

TEST(IsegControl, TheModulesCutOffSparesWhatIsNotUnderControl)
{
    ModuleRig rig;
    rig.powerUp({0, 1});
    rig.release("hv.ch1");
    EXPECT_EQ(told(rig.run("hv.emergency_off")), "confirmed");
    EXPECT_EQ(rig.channelsOn(), 0b10);
}

TEST(IsegControl, SwitchingKeepsWhatAnotherToolHasJustSwitched)
{
    for (Duration lead = 0ms; lead < 4ms; lead += 250us) {
        ModuleRig rig;
        rig.powerUp({0, 1});
        rig.sendAsOther(canFrame("210 CC 80 02"));
        rig.runFor(lead);
        EXPECT_EQ(told(rig.run("hv.ch1.off")), "confirmed");
        EXPECT_EQ(rig.channelsOn(), 0x8000) << lead.count();
    }
}

TEST(IsegControl, AMaskWrittenBetweenOurReadAndOurWriteIsKept)
{
    ModuleRig rig;
    rig.powerUp({0, 1});
    rig.intercept = [&, done = false](const links::CanFrame& frame) mutable {
        if (textOf(frame) != "211 CC" || std::exchange(done, true)) {
            return false;
        }
        rig.inject(canFrame("210 CC 00 03"));
        rig.module().board().switchChannels(0x02);
        rig.inject(canFrame("210 CC 00 02"));
        return true;
    };
    EXPECT_EQ(told(rig.run("hv.ch1.off")), "confirmed");
    EXPECT_THAT(rig.writes(), ElementsAre("210 CC 00 00"));
}

TEST(IsegControl, ATrippedChannelStaysOffWhateverItsBitInTheMask)
{
    for (const bool keepsBit : {false, true}) {
        for (const bool weReset : {false, true}) {
            ModuleRig rig;
            rig.setFault("hv.mask_keeps_tripped", keepsBit);
            rig.powerUp({1, 2});
            tripChannel2(rig);
            EXPECT_THAT(told(rig.run("hv.ch2.on")), HasSubstr("Reset its faults first."));
            if (weReset) {
                EXPECT_EQ(told(rig.run("hv.ch2.reset_faults")), "confirmed");
                EXPECT_EQ(rig.alarms(), "");
            } else {
                rig.runFor(100ms);
                rig.sendAsOther(canFrame("210 F8 00 04"));
            }
            EXPECT_EQ(told(rig.run("hv.ch3.on")), "confirmed");
            EXPECT_EQ(rig.channelsOn(), 0b1010);
            EXPECT_EQ(told(rig.run("hv.ch2.on")), "confirmed");
        }
    }
}

TEST(IsegControl, WithoutKillATripOnlyRaisesTheAlarm)
{
    for (const int deviceClass : {0, 1, 6, 7}) {
        SCOPED_TRACE(deviceClass);
        ModuleRig rig(moduleLayout(ofClass(deviceClass)));
        rig.powerUp({2});
        ASSERT_EQ(told(rig.set("hv.ch2.current_trip", rig.channel(2).nominal.current / 4)), "confirmed");
        rig.setFault("hv.ch2.overcurrent");
        rig.runFor(1s);
        EXPECT_EQ(rig.alarms(), "hv.ch2: Channel 2 has exceeded its current trip.");
        EXPECT_EQ(rig.value("hv.ch2.output_on"), 1);
        EXPECT_EQ(rig.value("hv.ch2.voltage") < 100, deviceClass == 7);
        ASSERT_EQ(told(rig.set(deviceClass < 6 ? "hv.ch2.kill_enable" : "hv.kill_enable", 1)), "confirmed");
        rig.runFor(2500ms);
        EXPECT_EQ(rig.value("hv.ch2.output_on"), 0);
    }
}

TEST(IsegControl, AfterTheSafetyLoopEverythingStaysOff)
{
    ModuleRig rig;
    rig.setFault("hv.mask_keeps_tripped");
    rig.powerUp({0, 5});
    rig.setFault("hv.safety_loop_open");
    rig.runFor(1s);
    EXPECT_EQ(rig.value("hv.ch5.output_on"), 0);
    EXPECT_EQ(rig.value("hv.ch5.voltage_setpoint"), 0);
    EXPECT_THAT(told(rig.run("hv.ch0.on")), HasSubstr("safety loop"));
    EXPECT_THAT(told(rig.run("hv.reset_safety_loop")), HasSubstr("still open"));
    rig.setFault("hv.safety_loop_open", false);
    EXPECT_EQ(told(rig.run("hv.reset_safety_loop")), "confirmed");
    EXPECT_EQ(rig.alarms(), "");
    EXPECT_EQ(told(rig.run("hv.ch0.on")), "confirmed");
    EXPECT_EQ(rig.channelsOn(), 1);
}

TEST(IsegControl, ASwitchOffOverrulesASwitchOnAtAnyMoment)
{
    ModuleRig rig;
    rig.powerUp({0});
    for (Duration lead = 0ms; lead < 20ms; lead += 300us) {
        const RequestId on = rig.startRun("hv.ch1.on");
        rig.runFor(lead);
        EXPECT_EQ(told(rig.run("hv.ch1.off")), "confirmed");
        rig.await(on);
        rig.runFor(50ms);
        ASSERT_EQ(rig.channelsOn(), 1) << lead.count();
    }
}

TEST(IsegControl, AllOffTakesOneWriteAndGoesAheadOfTheQueue)
{
    ModuleRig rig;
    rig.powerUp({0, 1, 2});
    rig.startSet("hv.ramp_speed", 100);
    for (const char* command : {"hv.ch0.off", "hv.ch1.off", "hv.ch2.off"}) {
        rig.startRun(command);
    }
    rig.runFor(100ms);
    EXPECT_THAT(rig.writes(), ElementsAre("210 CC 00 00", "210 D0 07 D0"));
}

TEST(IsegControl, ALostSwitchOffIsSentAgainAndALostSwitchOnIsNot)
{
    ModuleRig rig;
    rig.powerUp({0});
    int toLose = 1;
    rig.intercept = [&](const links::CanFrame& frame) { return textOf(frame).starts_with("210 CC") && toLose-- > 0; };
    EXPECT_EQ(told(rig.run("hv.ch1.on")), "unknown: The module did not switch.");
    toLose = 1;
    EXPECT_EQ(told(rig.run("hv.ch0.off")), "confirmed");
    EXPECT_THAT(rig.writes(), ElementsAre("210 CC 00 03", "210 CC 00 00", "210 CC 00 00"));
}

TEST(IsegControl, RandomSwitchingOnABadBusNeverTouchesAnotherChannel)
{
    ModuleRig rig;
    rig.keepSamples = false;
    rig.powerUp({0, 3, 9});
    rig.setFault("late_replies");
    std::minstd_rand random(7);
    for (int turn = 0; turn < 150; ++turn) {
        const int channel = static_cast<int>(random() % 16);
        const bool on = random() % 2 == 0;
        if (turn % 3 == 0) {
            rig.module().board().switchChannels(random() & 0xFFFF);
        }
        const iseg::Bits others = rig.channelsOn() & ~iseg::bitOf(channel);
        const Result result = rig.run(QStringLiteral("hv.ch%1.%2").arg(channel).arg(on ? "on" : "off"));
        ASSERT_EQ(told(result), "confirmed");
        ASSERT_EQ(rig.channelsOn(), others | (on ? iseg::bitOf(channel) : 0)) << turn;
    }
}

TEST(IsegControl, QuittingFreezingAndLossesWriteNothing)
{
    const std::vector<std::function<void(ModuleRig&)>> endings{
        [](ModuleRig& rig) { rig.link().shutDown("test"); },
        [](ModuleRig& rig) { rig.mainThreadAlive = false; },
        [](ModuleRig& rig) { rig.unplug(); },
        [](ModuleRig& rig) { rig.setFault("hv.silent"); },
    };
    for (const auto& end : endings) {
        ModuleRig rig;
        rig.powerUp({4});
        end(rig);
        EXPECT_TRUE(rig.runUntil([&] { return rig.control("hv.ch4") == Control::Watching; }, 31s));
        rig.plug();
        rig.setFault("hv.silent", false);
        rig.runFor(4s);
        EXPECT_THAT(rig.writes(), IsEmpty());
        EXPECT_EQ(rig.channel(4).voltage, 100);
        EXPECT_EQ(rig.value("hv.ch4.voltage"), 100);
    }
}

TEST(IsegLimits, WhatIsOutOfRangeNeverReachesTheWire)
{
    ModuleRig rig(moduleLayout({{{"max_voltage", std::vector{3000.0, 400.0}}}}));
    rig.takeAll();
    rig.writes();
    for (const auto& [name, value, reason] : std::vector<std::tuple<QString, double, std::string>>{
             {"hv.ch0.voltage_setpoint", 2501, "0 to 2500 V"},
             {"hv.ch1.voltage_setpoint", 401, "0 to 400 V"},
             {"hv.ch15.voltage_setpoint", 401, "0 to 400 V"},
             {"hv.all_voltage_setpoints", 401, "0 to 400 V"},
             {"hv.error_threshold", -1, "0 to 2500 V"},
             {"hv.ch0.current_trip", 1e-9, "means no trip"},
             {"hv.ch0.current_trip", qQNaN(), "finite"},
             {"hv.ramp_speed", 251, "0.2 to 250 V/s"},
             {"hv.kill_enable", 1, "has no kill_enable"},
         }) {
        EXPECT_THAT(told(rig.set(name, value)), HasSubstr(reason));
    }
    rig.channel(1).setpoint = 500;
    EXPECT_THAT(told(rig.run("hv.ch1.on")), HasSubstr("500 V is above the station file's max_voltage of 400 V"));
    EXPECT_THAT(rig.writes(), IsEmpty());
}

TEST(IsegLimits, AMixedModuleAndMissingChannelsAreRespected)
{
    ModuleRig rig;
    rig.replaceModule(3);
    rig.takeAll();
    EXPECT_THAT(told(rig.set("hv.ch7.voltage_setpoint", 300)), HasSubstr("0 to 200 V"));
    EXPECT_THAT(told(rig.set("hv.all_voltage_setpoints", 10)), HasSubstr("one by one"));
    EXPECT_EQ(told(rig.run("hv.ch8.on")), "refused: This module has no channel 8.");
    EXPECT_EQ(told(rig.run("hv.ch8.off")), "confirmed");
    EXPECT_THAT(rig.writes(), IsEmpty());
}

TEST(IsegBroadcast, IsRefusedBesideAReadOnlyModule)
{
    ModuleRig rig(
        oneLinkLayout(links::canLink(), {{"hv", &iseg::model(), 2}, {"guest", &iseg::model(), 3, {}, {}, true}}));
    rig.takeAll();
    rig.writes();
    for (const Result& result :
         {rig.run("hv.nmt_stop"), rig.run("hv.save"), rig.set("hv.bit_rate", 50000), rig.take("guest.ch0")}) {
        EXPECT_THAT(told(result), HasSubstr("marks guest as read_only"));
    }
    EXPECT_THAT(rig.writes(), IsEmpty());
}

TEST(IsegBroadcast, SavedValuesSurviveAHardwareReset)
{
    ModuleRig rig;
    rig.powerUp({0});
    EXPECT_EQ(told(rig.run("hv.save")), "confirmed");
    EXPECT_EQ(told(rig.set("hv.ch0.voltage_setpoint", 200)), "confirmed");
    EXPECT_EQ(told(rig.run("hv.nmt_reset_hardware")), "confirmed");
    rig.runFor(6s);
    EXPECT_EQ(rig.read("hv.ch0.voltage_setpoint"), 100);
    EXPECT_EQ(rig.read("hv.ch0.output_on"), 0);
}

} // namespace
} // namespace tests
