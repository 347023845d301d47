// Controllers that are found running, left running, or shared with another master.

#include "tests/devices/thyrop/heater_rig.h"

#include <rapidcheck.h>

namespace tests::thyrop {
namespace {

using FoundState = devices::thyrop::CardSimulator::State;
using testing::Not;

/// Nothing has been sent yet.
struct FoundRig : HeaterRig {
    explicit FoundRig(const FoundState& state, StationLayout station = heaters()) : HeaterRig(std::move(station), 0s)
    {
        card().startIn(state);
    }

    OutputState output() const { return view().output({0, 0}).state; }
    std::string reminders() const
    {
        QString all;
        for (const auto& [key, text] : view().deviceStatus(0).reminders) {
            all += text;
        }
        return all.toStdString();
    }

    /// For how long the load takes power during this time.
    Duration heatsDuring(Duration time)
    {
        Duration heating{};
        for (Duration passed{}; passed < time; passed += 20ms) {
            runFor(20ms);
            heating += card().power() > 0 ? 20ms : 0ms;
        }
        return heating;
    }
};

StationLayout readOnlyHeater()
{
    return oneLinkLayout(modbus::rtuLink(),
                         {{.name = "heater", .model = &devices::thyrop::model(), .address = 100, .readOnly = true}});
}

TEST(ThyroRunning, TheOutputIsIdleOnOrOff)
{
    FoundRig rig({});
    rig.runFor(3s);
    EXPECT_EQ(rig.output(), OutputState::Idle);
    rig.heat();
    EXPECT_EQ(rig.output(), OutputState::On);
    ASSERT_TRUE(rig.run("heater.off").confirmed());
    EXPECT_EQ(rig.output(), OutputState::Off);
    rig.setFault("heater.card_loose");
    rig.runFor(1s);
    EXPECT_EQ(rig.output(), OutputState::Unknown);
}

TEST(ThyroRunning, OffIsNotConfirmedWhileThePulseLimitsDriveTheLoad)
{
    FoundRig rig({.parameters = {{249, 6000}}});
    rig.runFor(3s);
    EXPECT_EQ(rig.output(), OutputState::On) << "Even at a set point of 0.";
    rig.heat();
    EXPECT_THAT(rig.run("heater.off"), IsRefused("still takes"));
    rig.runFor(1s);
    EXPECT_EQ(rig.output(), OutputState::On);
    EXPECT_THAT(rig.alarms(), HasSubstr("Power flows"));
    ASSERT_TRUE(rig.set("heater.back_pulse_limit", 0).confirmed());
    rig.runFor(1s);
    EXPECT_EQ(rig.output(), OutputState::Off);
    EXPECT_EQ(rig.alarms(), "");
}

TEST(ThyroRunning, OffWaitsForAPowerReadingThatLags)
{
    FoundRig rig({});
    rig.runFor(3s);
    rig.heat();
    const MonoTime until = rig.clock.now() + 1s;
    rig.intercept = [&](const QByteArray& frame) {
        const bool lags = frame.startsWith(hex("64 03 00 40 00 02")) && rig.clock.now() < until;
        if (lags) {
            rig.inject(hex("64 03 04 FA B8 46 17 0D A6"), 40ms); // 9726.68 W
        }
        return lags;
    };
    EXPECT_TRUE(rig.run("heater.off").confirmed());
    EXPECT_GT(rig.clock.now(), until);
}

TEST(ThyroRunning, OnlyASuppressorThatStopsOurHeaterIsAWarning)
{
    FoundRig rig({.suppressed = true});
    rig.runFor(3s);
    EXPECT_EQ(rig.alarms() + rig.reminders(), "");
    rig.heat();
    ASSERT_TRUE(rig.run("heater.on").confirmed());
    ASSERT_TRUE(rig.run("heater.off").confirmed());
    rig.runFor(1s);
    EXPECT_EQ(rig.alarms(), "");
    EXPECT_THAT(rig.reminders(), HasSubstr("suppressor stays on"));
    ASSERT_TRUE(rig.run("heater.on").confirmed());
    rig.setFault("heater.suppressor_input");
    rig.runFor(1s);
    EXPECT_THAT(rig.alarms(), HasSubstr("Regulator suppressor"));
    EXPECT_EQ(rig.reminders(), "");
}

TEST(ThyroRunning, UnsavedParametersAndAnExternalErrorAreRemembered)
{
    FoundRig rig({});
    rig.runFor(3s);
    ASSERT_TRUE(rig.set("heater.soft_start_time", 200).confirmed());
    EXPECT_THAT(rig.reminders(), HasSubstr("not saved"));
    ASSERT_TRUE(rig.run("heater.save").confirmed());
    ASSERT_TRUE(rig.take("heater").confirmed());
    EXPECT_EQ(rig.reminders(), "");
    ASSERT_TRUE(rig.run("heater.raise_external_error").confirmed());
    EXPECT_THAT(rig.reminders(), HasSubstr("external error"));
    ASSERT_TRUE(rig.run("heater.clear_external_error").confirmed());
    EXPECT_EQ(rig.reminders(), "");
}

TEST(ThyroRunning, OnlySaveAndAcknowledgeAreHarmless)
{
    QStringList harmless;
    for (const StationLayout layout = heaters(); const CommandInfo& command : layout.devices[0].description.commands) {
        if (command.harmless) {
            harmless << command.key;
        }
    }
    EXPECT_THAT(harmless, ElementsAre("acknowledge", "save"));
}

TEST(ThyroRunning, ASwitchOnThatFailedDoesNotHappenLater)
{
    for (const char* fault : {"heater.suppressor_input", "heater.card_loose"}) {
        FoundRig rig({});
        rig.runFor(3s);
        rig.heat();
        ASSERT_TRUE(rig.run("heater.off").confirmed());
        rig.setFault(fault);
        EXPECT_FALSE(rig.run("heater.on").confirmed());
        rig.runFor(1s);
        rig.setFault(fault, false);
        EXPECT_EQ(rig.heatsDuring(2s), 0s) << fault;
        EXPECT_EQ(rig.writes().back(), Written(627, 1)) << fault;
    }
}

TEST(ThyroRunning, ACardWithoutItsControllerIsGivenNothingToPassOnLater)
{
    FoundRig rig({});
    rig.runFor(3s);
    rig.heat(50);
    rig.setFault("heater.card_loose");
    rig.runFor(1s);
    rig.sent.clear();
    EXPECT_THAT(rig.set("heater.setpoint", 80), IsRefused("SSC"));
    for (const char* command : {"heater.save", "heater.reset", "heater.acknowledge", "heater.raise_external_error"}) {
        EXPECT_THAT(rig.run(command), IsRefused("SSC"));
    }
    EXPECT_TRUE(rig.set("heater.setpoint", 0).confirmed());
    EXPECT_THAT(rig.writes(), ElementsAre(Written(0, 0)));
}

TEST(ThyroRunning, AWatcherDoesNotKeepAnAbandonedSetPointInForce)
{
    for (const StationLayout& station : {heaters(), readOnlyHeater(), behindAServer()}) {
        for (const bool pluggedLate : {false, true}) {
            FoundRig rig({.setpoint = 0.4}, station);
            rig.setFault("heater.silent", pluggedLate);
            rig.runFor(pluggedLate ? 5s : 0s);
            rig.setFault("heater.silent", false);
            EXPECT_LT(rig.heatsDuring(10s), pluggedLate ? 2200ms : 1600ms);
            EXPECT_THAT(rig.alarms(), HasSubstr("old set point of 40.0 %"));
            EXPECT_EQ(rig.output(), OutputState::Unknown);
            EXPECT_EQ(rig.read("heater.total_power"), std::nullopt);
            EXPECT_FALSE(rig.set("heater.soft_start_time", 200).confirmed());
            EXPECT_EQ(rig.heatsDuring(1s), 0s);
            EXPECT_THAT(rig.writes(), IsEmpty());
        }
    }
}

/// The controller hears the first request, and its reply is lost.
void loseTheFirstReply(FoundRig& rig)
{
    rig.intercept = [&rig, first = true](const QByteArray& frame) mutable {
        if (first) {
            rig.card().receive(modbus::rtuFraming().scanRequest(frame).message, rig.clock.now());
        }
        return std::exchange(first, false);
    };
}

TEST(ThyroRunning, AnAbandonedSetPointIsFoundWithoutTheFirstReply)
{
    for (const auto& [station, most] : {std::pair(heaters(), 2000ms), std::pair(behindAServer(), 3500ms)}) {
        FoundRig rig({.setpoint = 0.4}, station);
        loseTheFirstReply(rig);
        EXPECT_LT(rig.heatsDuring(10s), most);
        EXPECT_THAT(rig.alarms(), HasSubstr("old set point of 40.0 %"));
        EXPECT_THAT(rig.alarms(), Not(HasSubstr("not known")));
    }
}

TEST(ThyroRunning, AHiddenMasterIsFoundWithoutTheFirstReplyAndARequestCutsThatShort)
{
    for (const bool asks : {false, true}) {
        FoundRig rig({.setpoint = 0.4, .busAlive = true}, behindAServer());
        rig.setFault("heater.other_client");
        loseTheFirstReply(rig);
        ASSERT_TRUE(rig.runUntil([&] { return rig.alarms().contains("not known"); }));
        EXPECT_TRUE(!asks || rig.set("heater.soft_start_time", 200).confirmed());
        rig.runFor(4s);
        EXPECT_EQ(rig.value("heater.total_setpoint"), 40);
        EXPECT_EQ(rig.alarms().empty(), !asks) << rig.alarms();
    }
}

TEST(ThyroRunning, AnAbandonedSetPointDoesNoHarmUntilTheBusIsASource)
{
    FoundRig rig({.setpoint = 0.4});
    rig.setFault("heater.local");
    rig.runFor(5s);
    EXPECT_EQ(rig.output(), OutputState::Idle);
    rig.setFault("heater.local", false);
    EXPECT_LT(rig.heatsDuring(10s), 2200ms);
    EXPECT_THAT(rig.alarms(), HasSubstr("old set point of 40.0 %"));
}

TEST(ThyroRunning, AWriteThatWaitsWhenAnAbandonedSetPointIsFoundIsRefused)
{
    FoundRig rig({.setpoint = 0.4});
    ASSERT_TRUE(rig.runUntil([&] { return rig.presence("heater") == Presence::Online; }));
    EXPECT_THAT(rig.set("heater.cycle_period", 2000), IsRefused("old set point"));
    EXPECT_THAT(rig.writes(), IsEmpty());
}

TEST(ThyroRunning, ALateReplyToTheFirstFramesNeverBecomesAValue)
{
    FoundRig rig({});
    int reads = 0;
    MonoTime busyUntil;
    rig.intercept = [&](const QByteArray& frame) {
        const bool holds = frame.startsWith(hex("64 03 00 00 00 02")) && ++reads == 1;
        if (holds) {
            rig.inject(modbus::rtuFraming().wrapReply({100, hex("03 04 20 00 20 00")}), 220ms);
            busyUntil = rig.clock.now() + 220ms;
        }
        return rig.clock.now() < busyUntil; // It answers in order.
    };
    rig.runFor(4s);
    EXPECT_GT(reads, 1);
    EXPECT_THAT(rig.samplesOf("heater.setpoint"), testing::Each(testing::Field(&Sample::number, 0)));
}

TEST(ThyroRunning, TakingControlLeavesTheHeaterOnItsErrorSetPoint)
{
    for (Duration after = 0ms; after < 2s; after += 150ms) {
        FoundRig rig({.setpoint = 0.4, .errorSetpoint = 0.1});
        ASSERT_TRUE(rig.runUntil([&] { return rig.presence("heater") == Presence::Online; }));
        rig.runFor(after);
        ASSERT_TRUE(rig.take("heater").confirmed());
        EXPECT_FALSE(rig.runUntil([&] { return rig.card().word(72) != 1638; }, 3s));
        EXPECT_EQ(rig.value("heater.total_setpoint"), 10);
        EXPECT_EQ(rig.alarms(), "");
    }
}

TEST(ThyroRunning, AnAbandonedSetPointDoesNoHarmUntilTheSuppressorGoes)
{
    FoundRig rig({.setpoint = 0.4});
    rig.setFault("heater.suppressor_input");
    rig.runFor(5s);
    EXPECT_EQ(rig.output(), OutputState::Off);
    rig.setFault("heater.suppressor_input", false);
    EXPECT_LT(rig.heatsDuring(10s), 1600ms);
}

TEST(ThyroRunning, AfterARestartOurOldSetPointIsWithdrawnButNotAnotherMasters)
{
    FoundRig alone({.setpoint = 0.4});
    alone.link().recallOutput({0, 0});
    EXPECT_LT(alone.heatsDuring(6s), 500ms);
    EXPECT_THAT(alone.writes(), ElementsAre(Written(0, 0)));
    EXPECT_EQ(alone.alarms(), "");

    FoundRig shared({.setpoint = 0.4, .busAlive = true}, behindAServer());
    shared.setFault("heater.other_client");
    shared.link().recallOutput({0, 0});
    shared.runFor(6s);
    EXPECT_THAT(shared.writes(), IsEmpty());
    EXPECT_THAT(shared.alarms(), HasSubstr("left on"));
    EXPECT_TRUE(shared.run("heater.off").confirmed());
    shared.runFor(1s);
    EXPECT_THAT(shared.writes(), ElementsAre(Written(627, 1)));
    EXPECT_EQ(shared.alarms(), "");
}

TEST(ThyroRunning, AnErrorSetPointThatARestartHasClearedDoesNotStayInForce)
{
    FoundRig rig({.setpoint = 0.3, .errorSetpoint = 0.3, .suppressed = true}, behindAServer());
    rig.runFor(3s);
    ASSERT_TRUE(rig.take("heater").confirmed());
    rig.unplug();
    rig.runFor(2s);
    rig.card().startIn({});
    rig.plug();
    EXPECT_LT(rig.heatsDuring(8s), 600ms);
    EXPECT_THAT(rig.writes(), ElementsAre(Written(0, 4915), Written(0, 0)));
    EXPECT_EQ(rig.alarms(), "");
}

TEST(ThyroRunning, TakingAControllerThatRestartedUnwatchedLeavesItOnItsNewErrorSetPoint)
{
    FoundRig rig({.setpoint = 0.1, .errorSetpoint = 0.6});
    rig.runFor(5s);
    rig.card().startIn({});
    ASSERT_TRUE(rig.take("heater").confirmed());
    EXPECT_EQ(rig.card().word(72), 0);
}

TEST(ThyroRunning, AMotorPotentiometerThatARestartHasClearedIsNotTurnedUpAgain)
{
    FoundRig rig({.motor = 0.2});
    rig.runFor(3s);
    ASSERT_TRUE(rig.take("heater").confirmed());
    ASSERT_TRUE(rig.set("heater.motor_setpoint", 50).confirmed());
    rig.runFor(1s);
    rig.unplug();
    rig.runFor(2s);
    rig.preset(2, {0});
    rig.runFor(1s);
    rig.plug();
    EXPECT_FALSE(rig.runUntil([&] { return rig.card().word(72) > 0; }, 8s));
    EXPECT_EQ(rig.output(), OutputState::Idle);
}

TEST(ThyroRunning, AHeaterThatWasLeftOnIsSwitchedOffWithoutControl)
{
    FoundRig rig({.terminal10 = 0.2});
    rig.runFor(3s);
    rig.heat(40);
    rig.setFault("heater.silent");
    rig.runFor(2500ms);
    EXPECT_THAT(rig.alarms(), HasSubstr("left on"));
    EXPECT_THAT(rig.reminders(), HasSubstr("old set point"));
    rig.setFault("heater.silent", false);
    ASSERT_TRUE(rig.runUntil([&] { return rig.presence("heater") == Presence::Online; }));
    EXPECT_TRUE(rig.run("heater.off").confirmed());
    rig.runFor(1s);
    EXPECT_EQ(rig.card().word(0), 0);
    EXPECT_EQ(rig.card().power(), 0);
    EXPECT_EQ(rig.alarms(), "");
}

TEST(ThyroRunning, TheProgramDoesNotEndBeforeASetPointThatItStillOwesIsBack)
{
    FoundRig rig({});
    rig.runFor(3s);
    rig.heat(40);
    rig.intercept = [&rig](const QByteArray& frame) {
        return rig.control("heater") != Control::Watching && !HeaterRig::queryOf(frame).values.empty();
    };
    rig.link().shutDown("test");
    ASSERT_TRUE(rig.runUntil([&] { return rig.link().stopped(); }));
    EXPECT_EQ(rig.card().word(0), 0);
}

TEST(ThyroRunning, AMasterThatWritesTheSetPointEndsOurControlAndKeepsItsValue)
{
    FoundRig rig({});
    rig.runFor(3s);
    rig.heat(50);
    rig.preset(0, {3000});
    EXPECT_THAT(rig.set("heater.setpoint", 60), IsRefused("another master"));
    EXPECT_EQ(rig.control("heater"), Control::Watching);
    rig.runFor(3s);
    EXPECT_EQ(rig.card().word(0), 3000);
    EXPECT_THAT(rig.alarms(), Not(HasSubstr("left on")));
}

TEST(ThyroRunning, ALossLeavesAnotherMastersSetPointAlone)
{
    FoundRig rig({.setpoint = 0.4, .busAlive = true}, behindAServer());
    rig.setFault("heater.other_client");
    rig.runFor(3s);
    ASSERT_TRUE(rig.take("heater").confirmed());
    rig.unplug();
    rig.runFor(3s);
    rig.plug();
    rig.runFor(5s);
    EXPECT_EQ(rig.value("heater.total_setpoint"), 40);
    EXPECT_THAT(rig.writes(), IsEmpty());
}

TEST(ThyroRunning, WatchingTakingAndLeavingChangeNothingInAnyState)
{
    EXPECT_TRUE(rc::check([] {
        const auto upTo = [](int last) {
            return static_cast<std::uint16_t>(*rc::gen::resize(100, rc::gen::inRange(0, last + 1)));
        };
        const auto share = [&] { return upTo(40) / 100.0; };
        FoundRig rig({.setpoint = share(),
                      .errorSetpoint = share(),
                      .motor = share(),
                      .terminal10 = share(),
                      .terminal11 = share(),
                      .suppressed = upTo(3) == 0,
                      .busAlive = true,
                      .inputs = upTo(15),
                      .parameters = {{288, upTo(15)}, {289, upTo(3)}}},
                     behindAServer());
        rig.keepSamples = false;
        rig.setFault("heater.other_client");
        const auto moves = [&rig, total = rig.card().word(72)] { return rig.card().word(72) != total; };
        RC_ASSERT(!rig.runUntil(moves, 2500ms));
        RC_ASSERT(rig.writes().empty());
        RC_ASSERT(rig.take("heater").confirmed());
        RC_ASSERT(!rig.runUntil(moves, 1s));
        RC_ASSERT(rig.release("heater").confirmed());
        RC_ASSERT(!moves());
    }));
}

TEST(ThyroRunning, TheMotorPotentiometerIsJudgedByWhereItIsAndNotByTheCardsCopy)
{
    FoundRig rig({.motor = 0.3});
    rig.runFor(3s);
    ASSERT_TRUE(rig.take("heater").confirmed());
    ASSERT_TRUE(rig.set("heater.motor_setpoint", 0).confirmed());
    EXPECT_EQ(rig.card().word(73), 0);

    ASSERT_TRUE(rig.set("heater.motor_setpoint", 50).confirmed());
    rig.card().startIn({.motor = 0.1, .busAlive = true}); // Turned down at the controller.
    rig.runFor(1s);
    ASSERT_TRUE(rig.release("heater").confirmed());
    EXPECT_EQ(rig.card().word(73), 1638);
}

TEST(ThyroRunning, ASetPointThatWasWrittenAsAFloatIsAlsoWithdrawnAsOne)
{
    FoundRig rig({});
    rig.runFor(3s);
    ASSERT_TRUE(rig.take("heater").confirmed());
    ASSERT_TRUE(rig.set("heater.voltage_setpoint", 230).confirmed());
    rig.sent.clear();
    EXPECT_TRUE(rig.release("heater").confirmed());
    EXPECT_THAT(rig.writes(), ElementsAre(Written(0, 0), Written(4, 0), Written(5, 0)));
}

TEST(ThyroRunning, AControllerThatRefusesEverythingHasNoStateAndIsReadInBlocksAgainAfterwards)
{
    FoundRig rig({.terminal10 = 0.2});
    rig.runFor(3s);
    rig.setFault("heater.refuses_all");
    rig.runFor(20s);
    EXPECT_EQ(rig.output(), OutputState::Unknown);
    EXPECT_EQ(rig.value("heater.total_power"), std::nullopt);
    rig.setFault("heater.refuses_all", false);
    rig.runFor(5s);
    EXPECT_EQ(rig.output(), OutputState::On);
    EXPECT_TRUE(std::ranges::any_of(rig.sent | std::views::reverse | std::views::take(20), [](const auto& frame) {
        return frame.bytes.startsWith(hex("64 03 00 10 00 0A"));
    }));
}

} // namespace
} // namespace tests::thyrop
