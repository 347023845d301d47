// The rules that protect the equipment.

#include "devices/thyrop/protocol.h"
#include "tests/devices/thyrop/heater_rig.h"

namespace tests::thyrop {
namespace {

TEST(ThyroControl, WatchingTakingAndReleasingWriteNothing)
{
    HeaterRig rig(behindAServer(), 0s);
    rig.preset(0, {4096, 1000});
    rig.setFault("heater.other_client");
    rig.runFor(12s);
    EXPECT_EQ(rig.value("heater.setpoint"), 25);
    EXPECT_THAT(rig.set("heater.setpoint", 10), IsRefused("Take control"));
    EXPECT_THAT(rig.set("heater.error_setpoint", 10), IsRefused("Take control"));
    EXPECT_THAT(rig.run("heater.on"), IsRefused("Take control"));
    EXPECT_TRUE(rig.take("heater").confirmed());
    rig.runFor(2s);
    EXPECT_TRUE(rig.release("heater").confirmed());
    rig.runFor(2s);
    EXPECT_THAT(rig.writes(), IsEmpty());
}

TEST(ThyroControl, ABitThatWaitsForASaveIsWrittenWithTheWordAsItIsThen)
{
    HeaterRig rig;
    ASSERT_TRUE(rig.run("heater.save").confirmed());
    const MonoTime switchedAt = rig.clock.now() + 1s;
    rig.intercept = [&](const QByteArray& /*frame*/) {
        if (rig.clock.now() > switchedAt && !rig.card().hasFault("local")) {
            rig.card().setFault("local", true); // Only the motor potentiometer counts now.
        }
        return false;
    };
    ASSERT_TRUE(rig.set("heater.terminal10.enabled", 0).confirmed());
    EXPECT_EQ(rig.card().word(288), 8);
}

TEST(ThyroControl, ASetPointThatWeWroteReturnsToTheErrorSetPoint)
{
    const std::array<std::function<void(HeaterRig&)>, 3> endings{
        [](HeaterRig& rig) { EXPECT_TRUE(rig.release("heater").confirmed()); },
        [](HeaterRig& rig) { rig.link().shutDown("test"); }, [](HeaterRig& rig) { rig.mainThreadAlive = false; }};
    for (const auto& end : endings) {
        HeaterRig rig;
        rig.heat(50);
        EXPECT_EQ(rig.value("heater.setpoint"), 50);
        EXPECT_GT(rig.read("heater.total_power"), 10'000);
        rig.preset(1, {1638});
        end(rig);
        ASSERT_TRUE(rig.runUntil([&] { return rig.control("heater") == Control::Watching; }, 40s));
        EXPECT_THAT(rig.writes(), ElementsAre(Written(0, 8192), Written(0, 1638)));
    }
}

TEST(ThyroControl, NoSetPointOutlivesARelease)
{
    for (Duration head = 0ms; head < 500ms; head += 25ms) {
        HeaterRig rig;
        ASSERT_TRUE(rig.take("heater").confirmed());
        rig.startSet("heater.setpoint", 40);
        rig.startSet("heater.motor_setpoint", 10);
        rig.startSet("heater.setpoint", 60);
        rig.runFor(head);
        EXPECT_TRUE(rig.release("heater").confirmed());
        rig.runFor(1s);
        EXPECT_EQ(rig.card().word(72), 0) << head.count();
    }
}

TEST(ThyroControl, AfterALossTheFirstFrameWithdrawsTheSetPoint)
{
    for (const bool unplugged : {true, false}) {
        HeaterRig rig;
        rig.heat(50);
        ASSERT_TRUE(rig.set("heater.error_setpoint", 10).confirmed());
        const auto cut = [&](bool active) {
            if (!unplugged) {
                rig.setFault("heater.silent", active);
            } else if (active) {
                rig.unplug();
            } else {
                rig.plug();
            }
        };
        cut(true);
        const RequestId queued = rig.startSet("heater.setpoint", 80);
        rig.runFor(5s);
        EXPECT_EQ(rig.control("heater"), Control::Watching);
        EXPECT_FALSE(rig.resultOf(queued).value().confirmed());
        rig.sent.clear();
        cut(false);
        EXPECT_FALSE(rig.runUntil([&] { return rig.card().word(72) > 1638; }, 8s));
        EXPECT_TRUE(rig.sent.front().bytes.startsWith(hex("64 10 00 00 00 01 02 06 66")));
        EXPECT_EQ(rig.read("heater.setpoint"), 10);
        EXPECT_EQ(rig.control("heater"), Control::Watching);
    }
}

TEST(ThyroControl, AControllerThatHearsButCannotAnswerIsNotKeptHeating)
{
    HeaterRig rig;
    rig.heat();
    rig.setFault("receive_wire_broken");
    rig.runFor(3s);
    EXPECT_EQ(rig.card().word(72), 0);
}

TEST(ThyroControl, AWatcherWritesNothingAfterALoss)
{
    HeaterRig rig;
    rig.unplug();
    rig.runFor(2s);
    rig.plug();
    rig.runFor(3s);
    EXPECT_EQ(rig.presence("heater"), Presence::Online);
    EXPECT_THAT(rig.writes(), IsEmpty());
}

TEST(ThyroControl, SwitchingOffGoesFirstAndCancelsASwitchOn)
{
    HeaterRig rig;
    rig.heat();
    ASSERT_TRUE(rig.run("heater.save").confirmed());
    const RequestId on = rig.startRun("heater.on");
    rig.startSet("heater.max_power", 1000);
    rig.runFor(500ms);
    rig.sent.clear();
    EXPECT_TRUE(rig.run("heater.off").confirmed());
    EXPECT_TRUE(rig.sent.front().bytes.startsWith(hex("64 06 02 73 00 01")));
    EXPECT_THAT(rig.await(on), IsRefused("switch-off"));
    rig.runFor(5s);
    EXPECT_EQ(rig.value("heater.output_on"), 0);
    EXPECT_EQ(rig.value("heater.total_power"), 0);
    EXPECT_TRUE(rig.run("heater.on").confirmed());
    EXPECT_EQ(rig.value("heater.output_on"), 1);
}

TEST(ThyroControl, ASwitchOffThatGetsLostIsSentAgainButASwitchOnIsNot)
{
    HeaterRig rig;
    rig.heat();
    int toLose = 1;
    rig.intercept = [&toLose](const QByteArray& frame) { return frame[1] == 6 && toLose-- > 0; };
    EXPECT_TRUE(rig.run("heater.off").confirmed());
    toLose = 1;
    EXPECT_THAT(rig.run("heater.on"), IsRefused("not answered"));
    EXPECT_THAT(rig.writes(), ElementsAre(Written(0, 8192), Written(627, 1), Written(627, 1), Written(627, 0)));
}

TEST(ThyroControl, AcknowledgingATripSwitchesNothingOn)
{
    HeaterRig rig;
    rig.preset(0, {8192});
    rig.setFault("heater.short_circuit");
    rig.runFor(1s);
    rig.setFault("heater.short_circuit", false);
    EXPECT_THAT(rig.run("heater.acknowledge"), IsRefused("Take control"));
    ASSERT_TRUE(rig.take("heater").confirmed());
    EXPECT_THAT(rig.run("heater.on"), IsRefused("Acknowledge"));
    EXPECT_TRUE(rig.run("heater.acknowledge").confirmed());
    EXPECT_THAT(rig.writes(), ElementsAre(Written(627, 1), Written(624, 1)));
    EXPECT_EQ(rig.read("heater.pulse_switch_off"), 0);
    EXPECT_EQ(rig.read("heater.total_power"), 0);
}

TEST(ThyroControl, AResetLosesWhatIsUnsavedAndLeavesTheOutputOff)
{
    HeaterRig rig;
    rig.heat();
    ASSERT_TRUE(rig.set("heater.soft_start_time", 200).confirmed());
    ASSERT_TRUE(rig.run("heater.off").confirmed());
    rig.sent.clear();
    EXPECT_TRUE(rig.run("heater.reset").confirmed());
    EXPECT_THAT(rig.writes(), ElementsAre(Written(0, 0), Written(625, 1), Written(627, 1)));
    EXPECT_EQ(rig.read("heater.soft_start_time"), 120);
    EXPECT_EQ(rig.read("heater.unsaved_changes"), 0);
}

TEST(ThyroControl, ChangesAreUnsavedUntilSavedOrUndone)
{
    HeaterRig rig;
    for (const auto& [milliseconds, unsaved] : {std::pair(200, 1), std::pair(120, 0), std::pair(300, 1)}) {
        ASSERT_TRUE(rig.set("heater.soft_start_time", milliseconds).confirmed());
        EXPECT_EQ(rig.read("heater.unsaved_changes"), unsaved);
    }
    ASSERT_TRUE(rig.run("heater.save").confirmed());
    EXPECT_EQ(rig.read("heater.unsaved_changes"), 0);
}

TEST(ThyroControl, TheExternalErrorReachesItsRelay)
{
    HeaterRig rig;
    ASSERT_TRUE(rig.take("heater").confirmed());
    EXPECT_TRUE(rig.run("heater.raise_external_error").confirmed());
    EXPECT_EQ(rig.read("heater.k1.state"), 1);
    EXPECT_TRUE(rig.run("heater.clear_external_error").confirmed());
    EXPECT_THAT(rig.writes(), ElementsAre(Written(628, 1), Written(628, 0)));
}

TEST(ThyroControl, AnAbsoluteSetPointIsTakenOnlyInTheUnitOfTheRegulation)
{
    HeaterRig rig(heaters(), 0s);
    EXPECT_EQ(rig.read("heater.voltage_setpoint"), 0);
    EXPECT_EQ(rig.quality("heater.power_setpoint"), Quality::NotFitted);
    ASSERT_TRUE(rig.take("heater").confirmed());
    rig.preset(192, {4});
    EXPECT_THAT(rig.set("heater.voltage_setpoint", 230), IsRefused("regulation is \"power\""));
    EXPECT_THAT(rig.set("heater.power_setpoint", 50'000), IsRefused("above max_power"));
    EXPECT_TRUE(rig.set("heater.power_setpoint", 9726.68).confirmed());
    EXPECT_THAT(rig.writes(), ElementsAre(Written(4, 0xFAB8), Written(5, 0x4617)));
    rig.runFor(1s);
    EXPECT_NEAR(rig.value("heater.total_power").value(), 9726.68, 5);
    EXPECT_NEAR(rig.value("heater.setpoint").value(), 20.1, 0.01);
    EXPECT_TRUE(rig.release("heater").confirmed());
    EXPECT_EQ(rig.card().word(0), 0);
}

TEST(ThyroControl, TheReturnFromLocalOperationCausesNoJump)
{
    HeaterRig rig;
    rig.heat(50);
    rig.setFault("heater.local");
    rig.setFault("heater.local_down");
    rig.runFor(20s);
    rig.setFault("heater.local_down", false);
    EXPECT_EQ(rig.value("heater.local_operation"), 1);
    EXPECT_THAT(rig.alarms(), HasSubstr("Local operation"));
    EXPECT_THAT(rig.set("heater.setpoint", 80), IsRefused("local operation"));
    rig.runFor(1s);
    const int local = rig.card().word(72);
    EXPECT_NEAR(local, 0.3 * 16383, 10);
    rig.setFault("heater.local", false);
    EXPECT_FALSE(rig.runUntil([&] { return rig.card().word(72) != local; }, 5s));
    EXPECT_EQ(rig.value("heater.local_operation"), 0);
}

TEST(ThyroControl, AMotorSetPointIsWithdrawnAlsoWhereItIsTheOnlySource)
{
    HeaterRig rig;
    rig.preset(288, {8});
    rig.runFor(1s);
    ASSERT_TRUE(rig.take("heater").confirmed());
    ASSERT_TRUE(rig.set("heater.motor_setpoint", 25).confirmed());
    rig.runFor(2s);
    EXPECT_EQ(rig.card().word(72), 4096);
    EXPECT_TRUE(rig.release("heater").confirmed());
    EXPECT_EQ(rig.card().word(72), 0);
}

TEST(ThyroControl, AWatcherShowsLocalOperationAndWritesNothing)
{
    HeaterRig rig;
    rig.setFault("heater.local");
    rig.setFault("heater.local_up");
    rig.runFor(3s);
    EXPECT_EQ(rig.value("heater.local_operation"), 1);
    EXPECT_THAT(rig.writes(), IsEmpty());
}

TEST(ThyroControl, TheTotalIsNeverCopiedIntoOneOfItsOwnSummands)
{
    HeaterRig rig;
    rig.setFault("heater.local");
    rig.preset(288, {15});
    rig.preset(0, {2457, 0, 819});
    rig.runFor(3s);
    ASSERT_TRUE(rig.take("heater").confirmed());
    EXPECT_FALSE(rig.runUntil([&] { return rig.card().word(72) != 3276; }, 10s));
    EXPECT_THAT(rig.writes(), IsEmpty());
    EXPECT_TRUE(rig.set("heater.setpoint", 10).confirmed()) << "The bus is in force.";
}

TEST(ThyroControl, ACopyOfTheLocalSetPointDoesNotAddToIt)
{
    HeaterRig rig;
    rig.setFault("heater.local");
    ASSERT_TRUE(rig.take("heater").confirmed());
    ASSERT_TRUE(rig.set("heater.motor_setpoint", 10).confirmed());
    ASSERT_TRUE(rig.runUntil([&] { return rig.card().word(0) == 1638; }));
    EXPECT_THAT(rig.set("heater.master.enabled", 1), IsRefused("add up"));
    EXPECT_FALSE(rig.runUntil([&] { return rig.card().word(72) != 1638; }, 3s));
    rig.preset(288, {12});
    EXPECT_FALSE(rig.runUntil([&] { return rig.card().word(72) > 2 * 1638; }, 3s));
    EXPECT_EQ(rig.card().word(72), 1638);
}

TEST(ThyroControl, TheSetPointForTheReturnLeavesOutTheTerminalsAndAllowsForTheCharacteristic)
{
    const auto wanted = [](std::uint16_t active, std::uint16_t inputs, std::uint16_t end) {
        return devices::thyrop::setpointForReturnToRemote(
            {{72, 4000}, {73, 3000}, {76, active}, {81, inputs}, {298, 0}, {299, end}});
    };
    EXPECT_EQ(wanted(0b1000, 0b1110, 16383), 4000);
    EXPECT_EQ(wanted(0b1001, 0b1110, 16383), 3000);
    EXPECT_EQ(wanted(0b1000, 0b1110, 8192), 2000);
    EXPECT_EQ(wanted(0b1111, 0b1110, 16383), std::nullopt);
    EXPECT_EQ(wanted(0b0001, 0b1110, 16383), std::nullopt);
    EXPECT_EQ(wanted(0b1000, 0b1111, 16383), std::nullopt);
}

} // namespace
} // namespace tests::thyrop
