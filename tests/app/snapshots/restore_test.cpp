// Order, safety and failures of a restore.

#include "app/snapshots/settings_reader.h"
#include "tests/app/snapshots/bench.h"
#include "tests/devices/iseg/module_rig.h"
#include "tests/devices/seren/generator_rig.h"
#include "tests/devices/thyrop/heater_rig.h"
#include "tests/devices/truplasma/plasma_rig.h"

namespace tests {
namespace {

using namespace app::snapshots;
using State = StepResult::State;
using Verdict = Assessment::Kind;

std::vector<State> statesIn(const RestoreReport& report)
{
    std::vector<State> states;
    std::ranges::transform(report.results, std::back_inserter(states), &StepResult::state);
    return states;
}

MATCHER_P(IsBlockedBy, reason, "")
{
    *result_listener << arg.reason.toStdString();
    return arg.kind == Verdict::Blocked && arg.reason.contains(QString::fromUtf8(reason));
}

void expectRestored(SnapshotBench& bench, const QString& lines, const QStringList& order = {})
{
    const Snapshot recipe = recipeFor(bench.layout(), lines);
    const std::vector<RestoreStep> steps = bench.plan(recipe);
    if (!order.isEmpty()) {
        EXPECT_THAT(bench.namesOf(steps), testing::ElementsAreArray(order));
    }
    const RestoreReport report = bench.run(steps);
    EXPECT_TRUE(report.complete()) << lines.toStdString() << report.summary(bench.layout()).toStdString();
    EXPECT_THAT(bench.differing(recipe), IsEmpty());
}

TEST(RestoreOrder, LimitsRiseFirstAndFallLast)
{
    thyrop::HeaterRig rig;
    SnapshotBench bench(rig);
    expectRestored(bench, "max_on_time = 8000\ncycle_period = 9000\nmax_cycle_period = 10000",
                   {"max_cycle_period", "cycle_period", "max_on_time"});
    expectRestored(bench, "max_cycle_period = 400\ncycle_period = 200\nmax_on_time = 100",
                   {"max_on_time", "cycle_period", "max_cycle_period"});
}

TEST(RestoreOrder, ASerenChangesItsPowerRangeInBothDirections)
{
    GeneratorRig rig;
    SnapshotBench bench(rig);
    expectRestored(bench, "pulse_high_power = 3000");
    expectRestored(bench, "power_range = 'low'\nmax_power = 450\npulse_high_power = 300",
                   {"pulse_high_power", "power_range", "max_power"});
    expectRestored(bench, "power_range = 'high'\nmax_power = 4000\npulse_high_power = 3500",
                   {"power_range", "max_power", "pulse_high_power"});
}

TEST(RestoreOrder, AnyThreeNestedFrequenciesLeadToAnyOthers)
{
    GeneratorRig rig;
    SnapshotBench bench(rig);
    const auto kilohertz = rc::gen::map(rc::gen::inRange(0, 8), [](int step) { return 13'100 + 100 * step; });
    EXPECT_TRUE(rc::check([&] {
        auto wanted = *rc::gen::container<std::vector<int>>(3, rc::gen::resize(100, kilohertz));
        std::ranges::sort(wanted);
        const Snapshot recipe = recipeFor(
            rig.layout, QStringLiteral("min_tune_frequency = %1\nstrike_frequency = %2\nmax_tune_frequency = %3")
                            .arg(wanted[0])
                            .arg(wanted[1])
                            .arg(wanted[2]));
        RC_ASSERT(bench.restore(recipe).complete());
    }));
}

TEST(RestoreOrder, AFrequencyThatTheSerenTunesIsNoSettingUntilTuningIsOff)
{
    GeneratorRig rig;
    SnapshotBench bench(rig);
    const Snapshot fixed = bench.take();
    expectRestored(bench, "tuning_enabled = true\nfrequency_control = true");
    EXPECT_EQ(findEntry(bench.take().devices[0].settings, "frequency"), nullptr);
    EXPECT_TRUE(bench.restore(fixed).complete());
    EXPECT_THAT(bench.differing(fixed), IsEmpty());
}

TEST(RestoreOrder, AFrequencyIsWrittenWhileFrequencyControlIsOn)
{
    GeneratorRig rig;
    SnapshotBench bench(rig);
    EXPECT_THAT(remarksOn(bench, bench.plan(recipeFor(rig.layout, "frequency = 13500"))).first().toStdString(),
                HasSubstr("since rf.frequency_control is off"));
    expectRestored(bench, "frequency = 13500\nfrequency_control = true", {"frequency_control", "frequency"});
    expectRestored(bench, "frequency = 13600\nfrequency_control = false", {"frequency", "frequency_control"});
}

TEST(RestoreSafety, ARunningSerenIsNeitherTakenOverNorSwitchedOff)
{
    GeneratorRig rig(2, 300);
    SnapshotBench bench(rig);
    const Snapshot recipe = recipeFor(rig.layout, "preset_load = 30");
    EXPECT_THAT(bench.assessOne(recipe, "rf.preset_load"), IsBlockedBy("would switch it off"));

    ASSERT_TRUE(rig.take("rf").confirmed());
    expectRestored(bench, "preset_load = 30");
    EXPECT_EQ(rig.control("rf"), Control::Held);
    EXPECT_EQ(rig.generator().forwardPower(), 300);
}

TEST(RestoreSafety, AnIdleHeaterTakesOnlyTheSettingsThatCannotStartIt)
{
    thyrop::HeaterRig rig;
    SnapshotBench bench(rig);
    expectRestored(bench, "max_voltage = 300");
    EXPECT_THAT(bench.assessOne(recipeFor(rig.layout, "min_voltage = 50"), "heater.min_voltage"),
                IsBlockedBy("Switch it off first"));

    const Snapshot recipe = recipeFor(rig.layout, "max_voltage = 400");
    const std::vector<RestoreStep> steps = bench.plan(recipe);
    rig.card().startIn({.terminal10 = 0.2, .busAlive = true});
    EXPECT_THAT(statesIn(bench.run(steps)), ElementsAre(State::Refused));
    EXPECT_THAT(bench.assessOne(recipe, "heater.max_voltage"), IsBlockedBy("Switch it off first"));
}

TEST(RestoreSafety, AnOutputThatStartsAfterThePreviewIsLeftRunning)
{
    GeneratorRig rig;
    SnapshotBench bench(rig);
    const std::vector<RestoreStep> steps = bench.plan(recipeFor(rig.layout, "pulse_duty = 30\npulse_rate = 500"));
    rig.generator().runAt(300);
    EXPECT_THAT(statesIn(bench.run(steps)), ElementsAre(State::Refused, State::NotWritten));
    rig.runFor(1s);
    EXPECT_EQ(rig.control("rf"), Control::Watching);
    EXPECT_EQ(rig.generator().forwardPower(), 300);
}

TEST(RestoreSafety, ControlIsKeptIfTheUserSwitchesOnMeanwhile)
{
    GeneratorRig rig;
    SnapshotBench bench(rig);
    const auto steps = bench.plan(recipeFor(rig.layout, "pulse_duty = 30\npulse_rate = 500"));
    const RestoreReport report = bench.run(steps, false, [&](Restorer&, int ended) {
        if (ended == 1) {
            bench.submit({0, WriteSignal{rig.id("rf.power_setpoint").index, 200}, "user"});
            bench.submit({0, RunCommand{rig.layout.findCommand(u"rf.on")->index}, "user"});
        }
    });
    EXPECT_THAT(report.summary(rig.layout).toStdString(), HasSubstr("Control of rf was not given back"));
    rig.runFor(1s);
    EXPECT_EQ(rig.generator().forwardPower(), 200);
}

TEST(RestoreSafety, ASerenIsNotTakenAwayFromItsFrontPanel)
{
    GeneratorRig rig(2, 0, "rf.front_panel");
    EXPECT_THAT(SnapshotBench(rig).assessOne(recipeFor(rig.layout, "pulse_duty = 30"), "rf.pulse_duty"),
                IsBlockedBy("would change rf.control_mode from panel to serial"));
}

TEST(RestoreSafety, WhatWouldMakeAHeaterHeatWaitsUntilItIsOff)
{
    thyrop::HeaterRig rig;
    SnapshotBench bench(rig);
    const Snapshot recipe = recipeFor(rig.layout, "min_power = 5000\nerror_setpoint = 40\nsoft_start_time = 200");
    EXPECT_THAT(bench.assessOne(recipe, "heater.error_setpoint"), IsBlockedBy("heater is on"));
    EXPECT_TRUE(bench.restore(recipe).complete());
    EXPECT_THAT(rig.writes(), ElementsAre(thyrop::Written{145, 10}));
    EXPECT_EQ(rig.value("heater.total_power"), 0);
}

TEST(RestoreSafety, OnlyTheHighVoltageChannelsThatAreOffGetTheirVoltagesAndTrips)
{
    ModuleRig rig;
    rig.powerUp({0});
    ASSERT_TRUE(rig.release("hv.ch1").confirmed());
    SnapshotBench bench(rig);
    const Snapshot recipe = recipeFor(rig.layout, "ch0.voltage_setpoint = 900\nch0.current_trip = '0.1 uA'\n"
                                                  "ch1.voltage_setpoint = 900\ndischarge_on_trip = true");
    EXPECT_TRUE(bench.restore(recipe).complete());
    EXPECT_THAT(bench.differing(recipe),
                ElementsAre("hv.discharge_on_trip", "hv.ch0.voltage_setpoint", "hv.ch0.current_trip"));
    EXPECT_EQ(rig.channelsOn(), 1);
    EXPECT_EQ(rig.control("hv.ch0"), Control::Held);
    EXPECT_EQ(rig.control("hv.ch1"), Control::Watching);
}

TEST(RestoreSafety, ArcSettingsReachABurningPlasmaWithoutDisturbingIt)
{
    truplasma::PlasmaRig rig;
    rig.switchOn();
    rig.sent.clear();
    SnapshotBench bench(rig);
    expectRestored(bench, "out1.du_threshold = 41\nout1.burst_count = 7");
    EXPECT_THAT(rig.controlBits(), ElementsAre(0x0B));
}

TEST(RestoreSafety, BusSettingsAndCalibrationNeedTheirNamesAndBusSettingsComeLast)
{
    truplasma::PlasmaRig plasma;
    SnapshotBench bench(plasma);
    const Snapshot bus = recipeFor(plasma.layout, "rs_address = 9\ncommunication_timeout = 9\nout2.burst_count = 7");
    EXPECT_THAT(bench.namesOf(bench.plan(bus)), ElementsAre("out2.burst_count"));
    EXPECT_THAT(bench.namesOf(bench.plan(bus, {"plasma.rs_address", "plasma.communication_timeout"})),
                ElementsAre("out2.burst_count", "communication_timeout", "rs_address"));

    thyrop::HeaterRig heater;
    EXPECT_EQ(
        SnapshotBench(heater).assessOne(recipeFor(heater.layout, "current_scaling = 7"), "heater.current_scaling").kind,
        Verdict::ByName);
}

TEST(RestorePreview, BlocksWhatIsOutOfRangeReadOnlyOrAboveTheAccessLevel)
{
    truplasma::PlasmaRig rig;
    SnapshotBench bench(rig);
    EXPECT_THAT(bench.assessOne(recipeFor(rig.layout, "out1.burst_count = 101"), "plasma.out1.burst_count"),
                IsBlockedBy("outside the range"));
    EXPECT_THAT(bench.assessOne(recipeFor(rig.layout, "out3.burst_count = 5"), "plasma.out3.burst_count"),
                IsBlockedBy("no such setting"));
    const Snapshot recipe = recipeFor(rig.layout, "out1.burst_count = 7");
    EXPECT_THAT(assess(bench, bench.diff(recipe).differences.at(0), AccessLevel::Standard), IsBlockedBy("level STP"));

    DeviceSpec locked = truplasma::unit();
    locked.readOnly = true;
    truplasma::PlasmaRig watched({locked});
    EXPECT_THAT(SnapshotBench(watched).assessOne(recipe, "plasma.out1.burst_count"), IsBlockedBy("read_only"));
}

/// The simulator drops a parameter that comes within 3 s of Save.
TEST(RestoreSaving, TheThyroPsPauseAfterSaveIsKeptAndSavedValuesSurviveARestart)
{
    thyrop::HeaterRig rig;
    SnapshotBench bench(rig);
    const auto second = bench.plan(recipeFor(rig.layout, "soft_down_time = 400"));
    const RestoreReport report = bench.run(bench.plan(recipeFor(rig.layout, "soft_start_time = 200")), true);
    EXPECT_THAT(report.saved, ElementsAre("heater"));
    EXPECT_TRUE(bench.run(second).complete());
    EXPECT_THAT(rig.writes(), ElementsAre(thyrop::Written{145, 10}, thyrop::Written{626, 1}, thyrop::Written{146, 20}));
    EXPECT_GE(rig.timeOfWrite(146) - rig.timeOfWrite(626), 3s);
    EXPECT_EQ(rig.card().word(146), 20);

    ASSERT_TRUE(rig.take("heater").confirmed());
    ASSERT_TRUE(rig.run("heater.reset").confirmed());
    EXPECT_EQ(rig.card().word(145), 10);
    EXPECT_EQ(rig.card().word(146), 6);
}

TEST(RestoreFailure, SaysWhatWasAndWasNotWrittenAndSavesNothing)
{
    thyrop::HeaterRig rig;
    SnapshotBench bench(rig);
    const auto steps = bench.plan(recipeFor(rig.layout, "soft_start_time = 200\nmin_pause = 100\nmax_power = 9000"));
    rig.setFault("heater.refused_register");
    const RestoreReport report = bench.run(steps, true);
    EXPECT_THAT(statesIn(report), ElementsAre(State::Written, State::Refused, State::NotWritten));
    EXPECT_THAT(report.summary(rig.layout).toStdString(),
                testing::AllOf(HasSubstr("1 of 3"), HasSubstr("heater.min_pause, which was not written"),
                               HasSubstr("heater was not saved")));
    EXPECT_THAT(rig.writes(), ElementsAre(thyrop::Written{145, 10}));
}

TEST(RestoreFailure, AWriteWhoseAnswerIsLostIsUnknownAndIsNotRepeated)
{
    thyrop::HeaterRig rig;
    SnapshotBench bench(rig);
    const auto steps = bench.plan(recipeFor(rig.layout, "soft_start_time = 200\nmax_power = 9000"));
    rig.intercept = [&rig](const QByteArray&) { return !rig.writes().empty(); };
    EXPECT_THAT(statesIn(bench.run(steps)), ElementsAre(State::Unknown, State::NotWritten));
    EXPECT_EQ(rig.writes().size(), 1U);
}

TEST(RestoreFailure, CancellingGivesControlBack)
{
    GeneratorRig rig;
    SnapshotBench bench(rig);
    const auto steps = bench.plan(recipeFor(rig.layout, "pulse_duty = 30\npulse_rate = 500"));
    EXPECT_THAT(statesIn(bench.run(steps, false, [](Restorer& restorer, int) { restorer.cancel(); })),
                ElementsAre(State::Written, State::NotWritten));
    EXPECT_EQ(rig.control("rf"), Control::Watching);
}

TEST(RestoreFailure, AllOutputsOffEndsIt)
{
    thyrop::HeaterRig rig;
    SnapshotBench bench(rig);
    const auto steps = bench.plan(recipeFor(rig.layout, "soft_start_time = 200\nmax_power = 9000"));
    EXPECT_THAT(statesIn(bench.run(steps, true, [&bench](Restorer&, int) { bench.announceAllOff(); })),
                ElementsAre(State::Written, State::NotWritten));
    EXPECT_THAT(rig.writes(), ElementsAre(thyrop::Written{145, 10}));
}

TEST(TakingASnapshot, ASilentDeviceGivesItsCauseAndNoOldValues)
{
    thyrop::HeaterRig rig;
    SnapshotBench bench(rig);
    const Snapshot good = bench.take();
    rig.setFault("heater.silent");
    const Snapshot silent = bench.take();
    EXPECT_EQ(silent.settingCount(), 0U);
    EXPECT_THAT(silent.problems().join(u' ').toStdString(), HasSubstr("heater does not answer"));
    EXPECT_FALSE(compareLive(silent, good).clean());
    EXPECT_THAT(compareLive(silent, good).differences, IsEmpty());
    EXPECT_THAT(rig.writes(), IsEmpty());
}

TEST(TakingASnapshot, ADeviceThatIsStillBeingReadShowsNoHalfOfItsSettings)
{
    thyrop::HeaterRig rig;
    SnapshotBench bench(rig);
    SettingsReader reader(bench);
    reader.start();
    EXPECT_THAT(reader.soFar().problems(), ElementsAre("heater has not been read yet."));
    EXPECT_TRUE(reader.soFar().devices.at(0).unread.empty());
}

TEST(TakingASnapshot, ARefusedRegisterIsListedAndTheRestIsThere)
{
    thyrop::HeaterRig rig;
    SnapshotBench bench(rig);
    const Snapshot good = bench.take();
    rig.setFault("heater.refused_register");
    const Snapshot holed = bench.take();
    EXPECT_EQ(holed.settingCount(), good.settingCount() - 1);
    EXPECT_NE(findEntry(holed.devices[0].unread, "min_pause"), nullptr);
    EXPECT_THAT(bench.assessOne(good, "heater.min_pause"), IsBlockedBy("no value now"));
}

} // namespace
} // namespace tests
