#include "tests/devices/seren/generator_rig.h"

namespace {

using namespace devices;
using namespace tests;
using testing::HasSubstr;

TEST(SerenRange, ChangingItNeverChangesThePower)
{
    for (const int watts : {1, 30, 300, 500}) {
        GeneratorRig rig(2, watts);
        ASSERT_TRUE(rig.take("rf").confirmed());
        for (const int range : {0, 1, 0}) {
            EXPECT_EQ(rig.awaitAt(watts, rig.startSet("rf.power_range", range)).reason, "");
            EXPECT_EQ(rig.generator().lowRange(), range == 0);
            EXPECT_EQ(rig.value("rf.forward_power"), watts);
            EXPECT_EQ(rig.value("rf.full_scale"), range == 0 ? 500 : 5000);
        }
    }
}

TEST(SerenRange, AChangeThatWouldChangeThePowerIsRefused)
{
    GeneratorRig rig(2, 501);
    ASSERT_TRUE(rig.take("rf").confirmed());
    EXPECT_THAT(refusal(rig.awaitAt(501, rig.startSet("rf.power_range", 0))), HasSubstr("(501 W) would be above"));
    EXPECT_THAT(refusal(rig.set("rf.power_setpoint", 30.5)), HasSubstr("steps of 1 W"));
    ASSERT_TRUE(rig.set("rf.power_setpoint", 30).confirmed());
    ASSERT_TRUE(rig.set("rf.power_range", 0).confirmed());
    ASSERT_TRUE(rig.set("rf.power_setpoint", 30.5).confirmed());
    EXPECT_THAT(refusal(rig.awaitAt(30.5, rig.startSet("rf.power_range", 1))), HasSubstr("steps of 1 W"));

    GeneratorRig locked(2, 30);
    ASSERT_TRUE(locked.take("rf").confirmed());
    locked.setFault("rf.range_locked");
    for (int attempt = 0; attempt < 2; ++attempt) { // Before and after the mask has been seen.
        EXPECT_THAT(refusal(locked.awaitAt(30, locked.startSet("rf.power_range", 0))), HasSubstr("does not let"));
    }
}

TEST(SerenRange, Set3ChangesItOnlyWithRfOffAndKeepsTheSetPoint)
{
    for (const bool locked : {false, true}) {
        GeneratorRig rig(3, 0, locked ? "rf.range_locked" : nullptr);
        rig.switchOnAt(30);
        EXPECT_THAT(refusal(rig.awaitAt(30, rig.startSet("rf.power_range", 0))), HasSubstr("Switch RF off first"));
        ASSERT_TRUE(rig.run("rf.off").confirmed());
        EXPECT_EQ(rig.awaitAt(0, rig.startSet("rf.power_range", 0)).confirmed(), !locked);
        EXPECT_EQ(rig.generator().settings().first(2), hex(locked ? "1E 00" : "2C 01"));
        ASSERT_TRUE(rig.run("rf.on").confirmed());
        EXPECT_EQ(rig.generator().forwardPower(), 30);
    }
}

TEST(SerenSettings, EachOneIsWrittenAloneOrNamesTheSetThatHasIt)
{
    for (const int set : {1, 2, 3}) {
        GeneratorRig rig(set, 10);
        EXPECT_EQ(rig.set("rf.pulse_duty", 20).outcome, Outcome::Refused) << "without control";
        ASSERT_TRUE(rig.take("rf", {{"power_setpoint", 10}}).confirmed());
        int written = 0;
        for (const SignalInfo& info : rig.layout.devices[0].description.signalTable) {
            if (!info.needsControl || info.key == u"control_mode" || info.key == u"power_range" ||
                info.key == u"regulation" || info.key == u"tuning_enabled") {
                continue;
            }
            SCOPED_TRACE(info.key.toStdString());
            const QString name = "rf." + info.key;
            const auto old = rig.read(name);
            if (!old) {
                EXPECT_THAT(refusal(rig.set(name, 1)), HasSubstr("This needs assembly set 2"));
                continue;
            }
            const QByteArray before = rig.generator().settings();
            const double other = *old == 0 || info.key == u"min_frequency" ? *old + 1 : *old - 1;
            EXPECT_EQ(rig.set(name, other).reason, "");
            EXPECT_EQ(rig.value(name), other);
            EXPECT_NE(rig.generator().settings(), before);
            if (info.key != u"frequency_control") { // The frequency, which is next, needs it.
                EXPECT_EQ(rig.set(name, *old).reason, "");
                EXPECT_EQ(rig.generator().settings(), before);
            }
            ++written;
        }
        EXPECT_EQ(written, set == 1 ? 0 : set == 2 ? 39 : 25);
    }
}

TEST(SerenSettings, TheManualsLimitsHoldBeforeAnythingIsSent)
{
    GeneratorRig rig(2, 300);
    ASSERT_TRUE(rig.take("rf").confirmed());
    for (const auto& [name, value] : std::map<QString, double>{{"power_setpoint", 5001},
                                                               {"max_power", 299},
                                                               {"pulse_high_power", 5001},
                                                               {"pulse_rate", 0},
                                                               {"frequency", 12'000},
                                                               {"min_frequency", 13'561},
                                                               {"strike_frequency", 14'001},
                                                               {"link_timer", 31},
                                                               {"voltage_setpoint", 100},
                                                               {"regulation", 1},
                                                               {"ramp_up_time", qQNaN()},
                                                               {"pulse_type", 1}}) {
        EXPECT_EQ(rig.set("rf." + name, value).outcome, Outcome::Refused) << name.toStdString();
    }
    EXPECT_EQ(rig.node().commandCount(), 0);
    EXPECT_THAT(refusal(rig.set("rf.max_voltage", 3000)), HasSubstr("reports 1000 V"));
}

TEST(SerenSettings, VoltageRegulationStartsFromZero)
{
    for (const int set : {2, 3}) {
        GeneratorRig rig(set);
        ASSERT_TRUE(rig.take("rf").confirmed());
        ASSERT_TRUE(rig.set("rf.power_setpoint", 900).confirmed());
        ASSERT_TRUE(rig.set("rf.regulation", 1).confirmed());
        EXPECT_EQ(rig.value("rf.voltage_setpoint"), 0);
        EXPECT_EQ(rig.quality("rf.power_setpoint"), Quality::NotReadable);
        ASSERT_TRUE(rig.set("rf.voltage_setpoint", 200).confirmed());
        ASSERT_TRUE(rig.run("rf.on").confirmed());
        EXPECT_EQ(rig.value("rf.dc_bias"), 200);
    }
}

TEST(SerenProcess, TheMatchGoesOnToItsTargetsAndLowersTheReflection)
{
    GeneratorRig rig(2, 1000);
    ASSERT_TRUE(rig.take("rf").confirmed());
    ASSERT_TRUE(rig.set("rf.match_tune", 90).confirmed());
    ASSERT_TRUE(rig.set("rf.match_load", 62).confirmed());
    rig.runFor(4s);
    EXPECT_EQ(rig.value("rf.match_tune"), 90);
    EXPECT_EQ(rig.value("rf.reflected_power"), 500);
    EXPECT_THAT(rig.alarms(), HasSubstr("reflected power is at its limit"));
    ASSERT_TRUE(rig.set("rf.match_tune", 38).confirmed());
    rig.runFor(4s);
    EXPECT_EQ(rig.value("rf.reflected_power"), 1);
    EXPECT_EQ(rig.value("rf.delivered_power"), 999);
}

TEST(SerenProcess, FrequencyTuningLowersTheReflection)
{
    GeneratorRig rig(3, 1000);
    ASSERT_TRUE(rig.take("rf", {{"power_setpoint", 1000}}).confirmed());
    const auto before = rig.value("rf.reflected_power");
    ASSERT_TRUE(rig.set("rf.tuning_enabled", 1).confirmed());
    rig.runFor(2s);
    EXPECT_EQ(rig.value("rf.frequency"), 13'500);
    EXPECT_LT(rig.value("rf.reflected_power"), before);
    EXPECT_THAT(refusal(rig.set("rf.frequency", 13'560)), HasSubstr("Switch it off first"));
}

TEST(SerenProcess, AWriteDuringTheRampDownDoesNotSwitchOnAgain)
{
    GeneratorRig rig;
    ASSERT_TRUE(rig.take("rf").confirmed());
    ASSERT_TRUE(rig.set("rf.ramp_enabled", 1).confirmed());
    ASSERT_TRUE(rig.set("rf.ramp_down_time", 15).confirmed());
    rig.switchOnAt(500);
    rig.runFor(2500ms);
    EXPECT_NEAR(rig.generator().forwardPower(), 250, 10);
    ASSERT_TRUE(rig.run("rf.off").confirmed());
    ASSERT_TRUE(rig.set("rf.pulse_duty", 30).confirmed());
    EXPECT_EQ(rig.value("rf.output_on"), 1);
    rig.runFor(5s);
    EXPECT_EQ(rig.value("rf.output_on"), 0);
}

TEST(SerenProcess, TheLinkMonitorSwitchesOffWhenPollsStayAway)
{
    GeneratorRig rig;
    rig.switchOnAt(300);
    ASSERT_TRUE(rig.set("rf.link_timer", 2).confirmed());
    ASSERT_TRUE(rig.set("rf.link_monitor", 1).confirmed());
    rig.runFor(5s);
    rig.unplug();
    rig.runFor(1500ms);
    EXPECT_TRUE(rig.generator().rfOn());
    rig.runFor(1s);
    rig.plug();
    EXPECT_FALSE(rig.runUntil([&] { return rig.generator().rfOn(); }, 5s));
    EXPECT_EQ(rig.value("rf.link_status"), 1);
}

TEST(SerenProcess, EachFaultRaisesItsAlarmsAndClearsThem)
{
    GeneratorRig rig(3, 1000);
    for (const auto& [fault, count] : {std::pair("rf.overtemperature", 1U),
                                       {"rf.no_plasma", 3U},
                                       {"rf.amplifier_fault", 3U},
                                       {"rf.invalid_values", 1U}}) {
        for (const bool active : {true, false}) {
            rig.setFault(fault, active);
            rig.runFor(200ms);
            EXPECT_EQ(rig.view().alarms().size(), active ? count : 0) << fault << rig.alarms();
        }
    }
}

TEST(SerenProcess, TheSimulatorRecordsAnEarlyPoll)
{
    CanRig rig(oneLinkLayout(links::devicenet::link(), {{"rf", &seren::model(), 63}}));
    rig.setFault("rf.assembly_set_1");
    for (const char* frame :
         {"5FE 02 4B 03 01 03 02", "5FC 02 10 05 02 09 00 04", "5FD 2C 01 00 00 01", "5FD 2C 01 00 00 01"}) {
        rig.sendAsOther(canFrame(frame));
        rig.runFor(49ms);
    }
    EXPECT_THAT(dynamic_cast<seren::GeneratorNode&>(rig.simulator()).earlyPolls(), testing::ElementsAre(49ms));
    EXPECT_EQ(textOf(rig.received.back().frame), "3FF 81 00 17");
}

} // namespace
