#include "devices/core/guard.h"
#include "tests/devices/truplasma/plasma_rig.h"

#include <cmath>

namespace tests::truplasma {
namespace {

/// What must hold on either interface.
class TruPlasmaBehaviour : public testing::TestWithParam<Interface> {};

TEST_P(TruPlasmaBehaviour, WatchingLeavesARunningOutputAlone)
{
    PlasmaRig rig(GetParam());
    rig.setFault("plasma.out1.front_panel");
    rig.runFor(10s);
    EXPECT_NEAR(*rig.value("plasma.out1.power"), 3, 0.05);
}

TEST_P(TruPlasmaBehaviour, ReportsWhatEachOutputDelivers)
{
    PlasmaRig rig(GetParam());
    EXPECT_EQ(rig.output().state, OutputState::Off);
    rig.setFault("plasma.out2.front_panel");
    rig.switchOn();
    EXPECT_EQ(rig.output(), (OutputStatus{OutputState::On, true}));
    EXPECT_EQ(rig.output("plasma.out2"), (OutputStatus{OutputState::On, false}));
    EXPECT_TRUE(rig.run("plasma.out1.off").confirmed());
    EXPECT_EQ(rig.output(), (OutputStatus{OutputState::Off, false}));
}

TEST_P(TruPlasmaBehaviour, StartsWithRelaysThenThreeSecondsThenPower)
{
    PlasmaRig rig(GetParam());
    rig.switchOn();
    EXPECT_THAT(rig.controlBits(), ElementsAre(0x00, 0x08, 0x09, 0x0B));
    EXPECT_THAT(rig.controlBits(2), ElementsAre(0x00));

    const auto relays = rig.samplesOf("plasma.out1.relays_on");
    const auto power = rig.samplesOf("plasma.out1.output_on");
    const auto pause =
        std::ranges::find(power, 1, &Sample::number)->time - std::ranges::find(relays, 1, &Sample::number)->time;
    EXPECT_GE(pause, 3s);
    EXPECT_LT(pause, 3600ms);
    EXPECT_NEAR(*rig.value("plasma.out1.power"), 5, 0.05);
    EXPECT_EQ(rig.value("plasma.out1.power_setpoint"), 5);
}

TEST_P(TruPlasmaBehaviour, ReleaseSwitchesPowerOffThenRelaysThenHandsBack)
{
    PlasmaRig rig(GetParam());
    rig.switchOn();
    rig.sent.clear();
    EXPECT_TRUE(rig.release("plasma.out1").confirmed());
    EXPECT_THAT(rig.controlBits(), ElementsAre(0x09, 0x08, 0x00));
    EXPECT_EQ(rig.control("plasma.out1"), Control::Watching);
    rig.runFor(10s);
    EXPECT_EQ(rig.value("plasma.out1.relays_on"), 0);
    EXPECT_EQ(rig.alarms(), "");
}

TEST_P(TruPlasmaBehaviour, AReleaseIsNotConfirmedWhileTheUnitKeepsUsInControl)
{
    PlasmaRig rig(GetParam());
    rig.setFault("plasma.keeps_control");
    rig.switchOn();
    rig.runFor(2s);
    const Result result = rig.release("plasma.out1");
    EXPECT_EQ(result.outcome, Outcome::Unknown);
    EXPECT_THAT(result.reason.toStdString(), HasSubstr("still has control"));
    EXPECT_EQ(rig.output(), (OutputStatus{OutputState::Off, false}));
}

TEST_P(TruPlasmaBehaviour, OffIsNotConfirmedWhileVoltageIsMeasured)
{
    PlasmaRig rig(GetParam());
    rig.setFault("plasma.out1.stays_charged");
    rig.switchOn();
    const Result off = rig.run("plasma.out1.off");
    EXPECT_EQ(off.outcome, Outcome::Unknown);
    EXPECT_THAT(off.reason.toStdString(), HasSubstr("Treat the output as live"));
    EXPECT_EQ(rig.release("plasma.out1").outcome, Outcome::Unknown);
    EXPECT_EQ(rig.output(), (OutputStatus{OutputState::Falling, true}));
    EXPECT_THAT(rig.alarms(), HasSubstr("may have been left on"));

    const RequestId again = rig.startRun("plasma.out1.off");
    rig.runFor(500ms);
    rig.setFault("plasma.out1.stays_charged", false);
    EXPECT_TRUE(rig.await(again).confirmed());
    rig.runFor(1s);
    EXPECT_EQ(rig.alarms(), "");
}

TEST_P(TruPlasmaBehaviour, AnOutputThatWasLeftOnIsSwitchedOffWithoutControlAndLeftReleased)
{
    PlasmaRig rig(GetParam());
    rig.setFault("plasma.out1.front_panel");
    rig.setFault("plasma.out2.front_panel");
    rig.runFor(1s);
    EXPECT_THAT(rig.run("plasma.out1.off"), IsRefused("Take control"));
    rig.link().recallOutput({0, 0});
    EXPECT_TRUE(rig.run("plasma.out1.off").confirmed());
    EXPECT_THAT(rig.controlBits(1), ElementsAre(0x00, 0x09, 0x08, 0x00));
    EXPECT_THAT(rig.controlBits(2), ElementsAre(0x00));
    EXPECT_EQ(rig.control("plasma.out1"), Control::Watching);
    rig.runFor(5s);
    EXPECT_EQ(rig.value("plasma.out1.relays_on"), 0);
    EXPECT_EQ(rig.output("plasma.out2").state, OutputState::On);
    EXPECT_EQ(rig.alarms(), "");
}

TEST_P(TruPlasmaBehaviour, AnOutputThatSomeoneElseRunsIsNoLongerOurs)
{
    const char* const serialMaster =
        GetParam() == Interface::Serial ? "plasma.out1.other_port" : "plasma.out1.serial_port";
    for (const char* fault : {"plasma.out1.front_panel", "plasma.out1.analog_input", serialMaster}) {
        PlasmaRig rig(GetParam());
        rig.switchOn();
        rig.setFault(fault);
        rig.runFor(2s);
        EXPECT_EQ(rig.control("plasma.out1"), Control::Watching) << fault;
        EXPECT_EQ(rig.output(), (OutputStatus{OutputState::On, false})) << fault;

        rig.link().recallOutput({0, 0});
        rig.runFor(1s);
        EXPECT_FALSE(rig.output().ours) << fault;
    }
}

TEST_P(TruPlasmaBehaviour, ResetsDisturbNothingAndPulseSettingsDo)
{
    const PlasmaRig rig(GetParam());
    const DeviceDescription& description = rig.layout.devices[0].description;
    for (const QStringView key : {u"out1.reset_counters", u"out1.reset_alarms"}) {
        EXPECT_THAT(partsDisturbedBy(description, RunCommand{*description.findCommand(key)}), testing::IsEmpty());
    }
    for (const QString key : {"mode", "frequency_setpoint", "duty_setpoint", "off_time", "blink_on_time_setpoint",
                              "power_equalizer", "imax_threshold", "ux_threshold", "power_scale"}) {
        EXPECT_THAT(partsDisturbedBy(description, WriteSignal{*description.findSignal(QString("out2." + key))}),
                    ElementsAre(1))
            << key.toStdString();
    }
}

TEST_P(TruPlasmaBehaviour, ShutDownReleasesBothOutputs)
{
    PlasmaRig rig(GetParam());
    rig.switchOn("plasma.out1");
    rig.switchOn("plasma.out2");
    rig.sent.clear();
    rig.link().shutDown("quit");
    EXPECT_THAT(rig.run("plasma.out1.on"), IsRefused("closing"));
    EXPECT_TRUE(rig.runUntil([&] { return rig.link().stopped(); }, 1s));
    EXPECT_THAT(rig.controlBits(1), ElementsAre(0x09, 0x08, 0x00));
    EXPECT_THAT(rig.controlBits(2), ElementsAre(0x09, 0x08, 0x00));
}

TEST_P(TruPlasmaBehaviour, ShutDownEndsEvenIfNothingAnswers)
{
    PlasmaRig rig(GetParam());
    rig.switchOn();
    rig.setFault("receive_wire_broken");
    rig.link().shutDown("quit");
    EXPECT_TRUE(rig.runUntil([&] { return rig.link().stopped(); }, 6100ms));
    EXPECT_EQ(rig.controlBits().back() & 0x02, 0);
}

TEST_P(TruPlasmaBehaviour, RefusesWithoutSendingAnything)
{
    PlasmaRig rig(GetParam());
    EXPECT_THAT(rig.set("plasma.out1.power_setpoint", 5), IsRefused("Take control of plasma.out1 first"));
    EXPECT_THAT(rig.run("plasma.out1.on"), IsRefused("Take control"));
    EXPECT_THAT(rig.run("plasma.out1.reset_alarms"), IsRefused("Take control"));
    ASSERT_TRUE(rig.take("plasma.out1").confirmed());
    EXPECT_THAT(rig.set("plasma.out2.power_setpoint", 5), IsRefused("Take control of plasma.out2 first"));
    EXPECT_THAT(rig.set("plasma.out1.power_setpoint", 20.5), IsRefused("20.5 kW is outside the range of 0 to 20 kW"));
    EXPECT_THAT(rig.set("plasma.out1.power_setpoint", std::nan("")), IsRefused("finite"));
    EXPECT_THAT(rig.set("plasma.out1.power", 1), IsRefused("can only be read"));
    rig.runFor(1s);
    EXPECT_THAT(rig.controlBits(), ElementsAre(0x00, 0x08));
    EXPECT_EQ(rig.read("plasma.out1.power_setpoint"), 0);
}

TEST_P(TruPlasmaBehaviour, ReadOnlyForbidsControlAndSettings)
{
    DeviceSpec spec = unit();
    spec.readOnly = true;
    PlasmaRig rig(GetParam(), {spec});
    EXPECT_THAT(rig.take("plasma.out1"), IsRefused("read_only"));
    EXPECT_THAT(rig.set("plasma.out1.du_threshold", 30), IsRefused("read_only"));
    EXPECT_THAT(rig.controlBits(), ElementsAre(0));
    EXPECT_THAT(rig.writes(), testing::IsEmpty());
}

TEST_P(TruPlasmaBehaviour, SwitchOffCancelsAPendingSwitchOn)
{
    PlasmaRig rig(GetParam());
    rig.prepare();
    const RequestId on = rig.startRun("plasma.out1.on");
    rig.runFor(2s);
    EXPECT_TRUE(rig.run("plasma.out1.off").confirmed());
    EXPECT_THAT(rig.await(on), IsRefused("switch-off"));
    rig.runFor(10s);
    EXPECT_THAT(rig.controlBits(), ElementsAre(0x00, 0x08, 0x09));
}

TEST_P(TruPlasmaBehaviour, SwitchOffReachesAUnitWhoseRepliesAreLost)
{
    PlasmaRig rig(GetParam());
    rig.switchOn();
    rig.setFault("receive_wire_broken");
    rig.runFor(600ms);
    const RequestId off = rig.startRun("plasma.out1.off");
    rig.runFor(300ms);
    EXPECT_EQ(rig.controlBits().back(), 0x09);
    EXPECT_EQ(rig.await(off).outcome, Outcome::Unknown);
}

TEST_P(TruPlasmaBehaviour, OffThenOnAtOnceStillSwitchesOffFirst)
{
    PlasmaRig rig(GetParam());
    rig.switchOn();
    const RequestId off = rig.startRun("plasma.out1.off");
    EXPECT_TRUE(rig.run("plasma.out1.on").confirmed());
    EXPECT_TRUE(rig.await(off).confirmed());
    EXPECT_THAT(rig.controlBits(), ElementsAre(0x00, 0x08, 0x09, 0x0B, 0x09, 0x0B));
}

TEST_P(TruPlasmaBehaviour, AnOpenInterlockRefusesToSwitchOn)
{
    PlasmaRig rig(GetParam());
    rig.setFault("plasma.interlock_open");
    rig.prepare();
    EXPECT_THAT(rig.run("plasma.out1.on"), IsRefused("interlock is open"));
    EXPECT_THAT(rig.alarms(), HasSubstr("plasma.out1: The interlock is open"));
    rig.setFault("plasma.interlock_open", false);
    rig.runFor(10s);
    EXPECT_THAT(rig.controlBits(), ElementsAre(0x00, 0x08));
    EXPECT_EQ(rig.alarms(), "");
}

TEST_P(TruPlasmaBehaviour, ATrippedOutputStaysOffAfterItsAlarmIsReset)
{
    PlasmaRig rig(GetParam());
    rig.switchOn();
    rig.setFault("plasma.out1.short_circuit");
    rig.runFor(3s);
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

TEST_P(TruPlasmaBehaviour, ControlEndsWhenTheFrontPanelTakesOver)
{
    PlasmaRig rig(GetParam());
    rig.switchOn();
    rig.setFault("plasma.out1.front_panel");
    rig.runFor(2s);
    EXPECT_EQ(rig.control("plasma.out1"), Control::Watching);
    EXPECT_EQ(rig.controlBits().back(), 0x00);
    EXPECT_NEAR(*rig.value("plasma.out1.power"), 3, 0.05);
}

TEST_P(TruPlasmaBehaviour, AFrozenWindowKeepsTheOutputFor30SecondsThenReleasesIt)
{
    PlasmaRig rig(GetParam());
    rig.switchOn();
    rig.mainThreadAlive = false;
    rig.runFor(29s);
    EXPECT_EQ(rig.value("plasma.out1.output_on"), 1);
    rig.runFor(3s);
    EXPECT_THAT(rig.controlBits(), ElementsAre(0x00, 0x08, 0x09, 0x0B, 0x09, 0x08, 0x00));
    EXPECT_EQ(rig.events.back().origin, "the program did not respond for 30s");
}

TEST_P(TruPlasmaBehaviour, EverySettingOfEveryVariantTakesBothEndsOfItsRange)
{
    for (const char* variant : {"2x15kW", "2x20kW", "30kW"}) {
        PlasmaRig rig(GetParam(), {unit("plasma", 1, variant)});
        for (const SignalId signal : rig.layout.allSignals()) {
            const SignalInfo& info = rig.layout.info(signal);
            if (info.access != Access::Setting || !info.warning.isEmpty()) {
                continue;
            }
            const Range ends = info.range.value_or(
                info.choices.empty() ? Range{0, 1}
                                     : Range{1.0 * info.choices.front().value, 1.0 * info.choices.back().value});
            for (const double value : {ends.max, ends.min}) {
                const Result result = rig.set(rig.layout.nameOf(signal), value);
                EXPECT_TRUE(result.confirmed())
                    << variant << ' ' << info.key.toStdString() << ": " << result.reason.toStdString();
                EXPECT_FLOAT_EQ(static_cast<float>(*rig.view().reading(signal).number()), static_cast<float>(value));
            }
        }
    }
}

TEST_P(TruPlasmaBehaviour, WatchingReadsEverySignalAndWritesNothing)
{
    PlasmaRig rig(GetParam());
    rig.runFor(30s);
    for (const SignalId signal : rig.layout.allSignals()) {
        const bool unreadable = GetParam() == Interface::Serial && rig.layout.info(signal).access == Access::Setpoint;
        EXPECT_EQ(rig.view().reading(signal).good(), !unreadable) << rig.layout.nameOf(signal).toStdString();
    }
    EXPECT_THAT(rig.writes(), testing::IsEmpty());
    EXPECT_THAT(rig.controlBits(1), ElementsAre(0));
    EXPECT_THAT(rig.controlBits(2), ElementsAre(0));
}

TEST_P(TruPlasmaBehaviour, NothingSwitchesOnAfterTheCableIsPutBack)
{
    PlasmaRig rig(GetParam());
    rig.switchOn();
    rig.unplug();
    rig.runFor(300ms);
    rig.sent.clear();
    rig.plug();
    rig.runFor(10s);
    EXPECT_EQ(rig.value("plasma.out1.output_on"), 0);
    EXPECT_EQ(rig.control("plasma.out1"), Control::Watching);
    EXPECT_THAT(rig.controlBits(), ElementsAre(0));
}

INSTANTIATE_TEST_SUITE_P(Over, TruPlasmaBehaviour, testing::Values(Interface::Serial, Interface::Profibus),
                         [](const auto& test) { return test.param == Interface::Serial ? "Serial" : "Profibus"; });

} // namespace
} // namespace tests::truplasma
