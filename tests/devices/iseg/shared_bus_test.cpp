// A module that is already running, beside another program.

#include "devices/iseg/overhearing.h"
#include "tests/devices/iseg/module_rig.h"

#include <rapidcheck/gtest.h>

namespace tests {
namespace {

using testing::Not;

OutputState outputOf(const ModuleRig& rig, std::size_t channel)
{
    return rig.view().output({0, channel}).state;
}

/// Channel 2 trips and is switched off by the module.
void tripRunningChannel(ModuleRig& rig)
{
    rig.module().runAt(2, rig.channel(2).nominal.voltage / 2);
    rig.channel(2).kill = true;
    rig.channel(2).trip = rig.channel(2).nominal.current / 100;
    ASSERT_TRUE(rig.runUntil([&] { return !rig.channel(2).on; }));
    rig.channel(2).trip = 0;
}

TEST(IsegOlderModule, WatchingLeavesItsTripsLatched)
{
    for (const int deviceClass : {0, 1, 6, 7}) {
        SCOPED_TRACE(deviceClass);
        ModuleRig rig(moduleLayout(ofClass(deviceClass)));
        rig.setFault("hv.clear_on_read");
        rig.runFor(2s);
        tripRunningChannel(rig);
        rig.runFor(12s);
        for (const CanRig::Sent& each : rig.sent) {
            ASSERT_THAT(textOf(each.frame), Not(testing::AnyOf("211 C4", "211 C8", "211 F8", "213 E0")));
        }
        EXPECT_EQ(rig.module().board().faulty(), 0b100);
        EXPECT_THAT(rig.alarms(), HasSubstr(deviceClass == 7 ? "it is not known which" : "Channel 2 has exceeded"));
        EXPECT_EQ(rig.value("hv.ch2.tripped"), deviceClass == 7 ? std::nullopt : std::optional(1.0));
    }
}

TEST(IsegOlderModule, ATripThatAnotherMastersReadHasClearedStaysAnAlarmUntilItIsReset)
{
    ModuleRig rig;
    rig.setFault("hv.clear_on_read");
    rig.runFor(2s);
    tripRunningChannel(rig);
    rig.sendAsOther(canFrame("211 F8"));
    rig.runFor(5s);
    ASSERT_EQ(rig.module().board().faulty(), 0);
    rig.unplug();
    rig.plug();
    rig.runFor(5s);
    EXPECT_EQ(rig.alarms(), "hv.ch2: Channel 2 has exceeded its current trip.");
    EXPECT_EQ(rig.value("hv.ch2.tripped"), 1);
    rig.sendAsOther(canFrame("210 F8 00 04"));
    rig.runFor(100ms);
    EXPECT_EQ(rig.alarms(), "");
}

TEST(IsegOlderModule, ResettingOneChannelKeepsAnothersAlarm)
{
    for (const int deviceClass : {0, 7}) {
        SCOPED_TRACE(deviceClass);
        ModuleRig rig(moduleLayout(ofClass(deviceClass)));
        rig.setFault("hv.clear_on_read");
        rig.takeAll();
        rig.module().board().faults[iseg::Board::Trip] = 0b110;
        rig.runFor(5s);
        EXPECT_THAT(told(rig.run("hv.ch1.on")), HasSubstr("Reset its faults first."));
        EXPECT_EQ(told(rig.run("hv.ch1.reset_faults")), "confirmed");
        rig.runFor(5s);
        EXPECT_EQ(rig.alarms(), "hv.ch2: Channel 2 has exceeded its current trip.");
        EXPECT_EQ(told(rig.run("hv.ch2.reset_faults")), "confirmed");
        EXPECT_EQ(rig.alarms(), "");
    }
}

TEST(IsegAlarms, Class6HasASumError)
{
    ModuleRig rig(moduleLayout(ofClass(6)));
    rig.script("211 B3", "210 B3 04 02");
    EXPECT_EQ(rig.read("hv.ch3.sum_error"), 1);
    EXPECT_EQ(rig.read("hv.ch2.sum_error"), 0);
    EXPECT_THAT(rig.alarms(), HasSubstr("Channel 3 has a sum error"));
}

TEST(IsegSlowMask, ASwitchOffSparesAChannelThatWeHaveJustSwitchedOn)
{
    for (Duration phase = 0ms; phase < 1s; phase += 340ms) {
        ModuleRig rig;
        rig.keepSamples = false;
        rig.powerUp({0});
        rig.setFault("hv.slow_mask");
        rig.runFor(1s + phase);
        const RequestId on = rig.startRun("hv.ch1.on");
        ASSERT_TRUE(rig.runUntil([&] { return rig.channel(1).on; }));
        rig.startRun("hv.ch0.off");
        EXPECT_FALSE(rig.runUntil([&] { return !rig.channel(1).on; }, 2s)) << phase.count();
        EXPECT_EQ(told(rig.await(on)), "confirmed");
        EXPECT_EQ(rig.channelsOn(), 0b10);
    }
}

TEST(IsegSlowMask, AStatusThatStillSaysOnBringsNoChannelBack)
{
    ModuleRig rig;
    rig.takeAll();
    rig.script("211 B1", "210 B1 04 00");
    for (const char* command : {"hv.ch1.on", "hv.ch1.emergency_off", "hv.ch0.on"}) {
        EXPECT_EQ(told(rig.run(command)), "confirmed") << command;
    }
    EXPECT_EQ(rig.channelsOn(), 0b01);
}

TEST(IsegSecondProgram, ItsSwitchOffThatOurMaskHasCrossedIsMadeGood)
{
    ModuleRig rig;
    rig.powerUp({0, 1, 2});
    bool crossed = false;
    rig.intercept = [&](const CanRig::Frame& frame) {
        if (textOf(frame) == "210 CC 00 06" && !std::exchange(crossed, true)) {
            rig.sendAsOther(canFrame("210 CC 00 03"));
        }
        return false;
    };
    EXPECT_EQ(told(rig.run("hv.ch0.off")), "confirmed");
    EXPECT_TRUE(crossed);
    EXPECT_EQ(rig.channelsOn(), 0b010);
}

TEST(IsegSecondProgram, WhatItHasJustSwitchedStaysAsItIs)
{
    for (const char* command : {"hv.ch0.off", "hv.ch3.on", "hv.ch0.emergency_off", "hv.reset_safety_loop"}) {
        for (const bool slowMask : {false, true}) {
            for (Duration phase = 0ms; phase < 1s; phase += 340ms) {
                ModuleRig rig(moduleLayout(ofClass(6)));
                rig.keepSamples = false;
                rig.setFault("hv.slow_refresh");
                rig.setFault("hv.slow_mask", slowMask);
                rig.module().runAt(0, 100);
                rig.module().runAt(1, 100);
                rig.takeAll();
                rig.runFor(1s + phase);
                rig.sendAsOther(canFrame("210 CC 00 05"));
                rig.runFor(300ms);
                const RequestId request = rig.startRun(command);
                EXPECT_FALSE(rig.runUntil([&] { return (rig.channelsOn() & 0b110) != 0b100; }, 3s))
                    << command << ' ' << slowMask << ' ' << phase.count();
                EXPECT_EQ(told(rig.await(request)), "confirmed") << command;
            }
        }
    }
}

TEST(IsegSecondProgram, ItsSwitchOnJustBeforeWeConnectedIsToldFromWhatATripHasLeft)
{
    for (const bool switchedOn : {false, true}) {
        ModuleRig rig;
        rig.setFault("hv.mask_keeps_tripped");
        rig.module().runAt(0, 100);
        rig.module().runAt(1, 100);
        rig.channel(1).on = switchedOn;
        rig.script("211 B1", "210 B1 00 00");
        rig.runFor(200ms);
        ASSERT_EQ(told(rig.take("hv.ch0")), "confirmed");
        const RequestId off = rig.startRun("hv.ch0.off");
        rig.runFor(800ms);
        rig.intercept = {};
        EXPECT_EQ(told(rig.await(off)), "confirmed");
        EXPECT_EQ(rig.channelsOn(), switchedOn ? 0b10 : 0);
    }
}

TEST(IsegSecondProgram, ReadOnlySendsNothingButRequests)
{
    ModuleRig rig(oneLinkLayout(links::canLink(), {{"hv", &iseg::model(), 2, {}, {}, true}}));
    rig.setFault("hv.running");
    rig.runFor(5s);
    EXPECT_EQ(rig.value("hv.ch7.voltage"), 600);
    EXPECT_THAT(rig.writes(), IsEmpty());
}

TEST(IsegOutput, IsFallingUntilTheVoltageIsGone)
{
    ModuleRig rig;
    rig.setFault("hv.slow_refresh");
    rig.module().runAt(0, 600);
    rig.module().runAt(1, 0);
    rig.takeAll();
    EXPECT_EQ(outputOf(rig, 0), OutputState::On);
    EXPECT_EQ(outputOf(rig, 1), OutputState::Idle);
    EXPECT_EQ(outputOf(rig, 2), OutputState::Off);
    const Result off = rig.run("hv.ch0.off");
    EXPECT_TRUE(off.confirmed());
    EXPECT_EQ(off.reason, "The voltage is falling, and not gone yet.");
    EXPECT_EQ(outputOf(rig, 0), OutputState::Falling);
    ASSERT_TRUE(rig.runUntil([&] { return outputOf(rig, 0) != OutputState::Falling; }));
    EXPECT_EQ(outputOf(rig, 0), OutputState::Off);
    EXPECT_LT(rig.channel(0).voltage, 13);
}

TEST(IsegOutput, ASwitchOffThatLeavesTheVoltageStandingIsNotConfirmed)
{
    ModuleRig rig;
    rig.setFault("hv.ch0.stays_charged");
    rig.powerUp({0});
    EXPECT_THAT(told(rig.run("hv.ch0.off")), HasSubstr("unknown: It is switched off, but its voltage does not fall."));
    EXPECT_EQ(outputOf(rig, 0), OutputState::Falling);
}

TEST(IsegOutput, AChannelThatWasLeftOnIsSwitchedOffWithoutControlAndNoOther)
{
    for (const char* command : {"hv.ch0.off", "hv.ch0.emergency_off", "hv.emergency_off"}) {
        ModuleRig rig;
        rig.powerUp({0, 1});
        rig.release("hv.ch1");
        rig.unplug();
        rig.plug();
        rig.runFor(2s);
        EXPECT_THAT(rig.alarms(), HasSubstr("hv.ch0 may have been left on"));
        EXPECT_EQ(told(rig.run(command)), "confirmed");
        rig.runFor(3s);
        EXPECT_EQ(rig.channelsOn(), 0b10);
        EXPECT_EQ(rig.alarms(), "");
    }
}

StationLayout listenerLayout(Options options = {})
{
    return oneLinkLayout(links::canLink(), {{"hv", &iseg::model(), 48, std::move(options)}}, {{{"listen_only", true}}});
}

/// Hears only the frames that a test writes out.
struct ScriptedListener : ModuleRig {
    explicit ScriptedListener(Options options = {}) : ModuleRig(listenerLayout(std::move(options)))
    {
        setFault("hv.silent");
    }

    void hear(std::initializer_list<const char*> frames)
    {
        for (const char* frame : frames) {
            inject(canFrame(frame));
            runFor(10ms);
        }
    }
};

TEST(IsegListener, FollowsTheSimulatedMasterAndSendsNothing)
{
    ModuleRig rig(listenerLayout());
    EXPECT_EQ(rig.read("hv.ch3.voltage"), 600);
    EXPECT_EQ(rig.read("hv.serial_number"), 471148);
    EXPECT_EQ(rig.read("hv.ramp_speed"), std::nullopt);
    EXPECT_EQ(outputOf(rig, 3), OutputState::On);
    EXPECT_THAT(told(rig.take("hv.ch3")), HasSubstr("only listens"));
    EXPECT_EQ(rig.alarms(), "");
    EXPECT_TRUE(rig.sent.empty());
}

TEST(IsegListener, ScalesNothingByGuessAndTakesNoWriteForAReading)
{
    ScriptedListener rig;
    for (int round = 0; round < 6; ++round) {
        rig.hear({"381 81", "380 81 27 10"});
        rig.runFor(2s);
    }
    EXPECT_EQ(rig.quality("hv.ch1.voltage"), Quality::NotReadable);
    EXPECT_THAT(rig.alarms(), HasSubstr("cannot be scaled"));
    rig.hear({"381 A1", "380 A1 27 10", "381 F4", "380 F4 19 02 02 FC", "381 81", "380 81 27 10"});
    rig.runFor(1s);
    EXPECT_EQ(rig.value("hv.ch1.voltage"), 500);
    EXPECT_EQ(rig.value("hv.ch1.voltage_setpoint"), 500);
    EXPECT_EQ(rig.alarms(), "");
    rig.hear({"380 A1 FF FF", "389 81", "388 81 00 00"});
    EXPECT_EQ(rig.value("hv.ch1.voltage_setpoint"), std::nullopt);
    EXPECT_EQ(rig.value("hv.ch1.voltage"), 500);
}

TEST(IsegListener, UsesTheStationFilesNominalValuesAndDropsWhatIsNoLongerRead)
{
    ScriptedListener rig({{{"nominal_voltage", std::vector{600.0}}}});
    rig.hear({"381 83", "380 83 4C 4B 40", "381 F8", "380 F8 00 08"});
    EXPECT_EQ(rig.value("hv.ch3.voltage"), 300);
    for (int second = 0; second < 12; ++second) {
        rig.hear({"381 F8", "380 F8 00 00"});
        rig.runFor(1s);
    }
    EXPECT_EQ(rig.value("hv.ch3.voltage"), std::nullopt);
    EXPECT_EQ(rig.alarms(), "hv.ch3: Channel 3 has exceeded its current trip.");
    rig.runFor(10s);
    EXPECT_EQ(rig.presence("hv"), Presence::Lost);
}

RC_GTEST_PROP(IsegListener, NoFrameMakesItSendOrFail, (const std::vector<std::vector<char>>& frames))
{
    ScriptedListener rig(ofClass(*rc::gen::element(-1, 0, 3, 7)));
    for (const std::vector<char>& bytes : frames) {
        const QByteArray data = QByteArray(bytes.data(), std::ssize(bytes)).left(8);
        const int identifier = *rc::gen::element(0x180, 0x380, 0x381, 0x382);
        rig.inject({identifier | 1, data.left(1)});
        rig.inject({identifier, data});
    }
    rig.runFor(10ms);
    RC_ASSERT(rig.sent.empty());
}

} // namespace
} // namespace tests
