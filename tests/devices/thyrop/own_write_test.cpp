// What the driver writes unasked, and how that shows in the log.

#include "tests/devices/thyrop/heater_rig.h"

namespace tests::thyrop {
namespace {

/// "heater.setpoint 50 > 10 confirmed" for each write of this origin.
std::vector<std::string> logged(const HeaterRig& rig, const QString& origin)
{
    std::vector<std::string> lines;
    for (const Event& event : rig.events) {
        if (event.kind == EventKind::Write && event.origin == origin) {
            lines.push_back(QStringLiteral("%1 %2 > %3 %4")
                                .arg(event.source, event.oldValue, event.newValue, outcomeKey(event.outcome.value()))
                                .toStdString());
        }
    }
    return lines;
}

/// Switches off, and starts a reset, which brings back the factory's "on". It returns as the reset goes out.
RequestId startResetWhileOff(HeaterRig& rig)
{
    rig.heat();
    EXPECT_TRUE(rig.set("heater.error_setpoint", 10).confirmed());
    EXPECT_TRUE(rig.run("heater.off").confirmed());
    const RequestId reset = rig.startRun("heater.reset");
    EXPECT_TRUE(rig.runUntil([&] { return rig.writes().back() == Written(625, 1); }));
    return reset;
}

bool isSuppressed(HeaterRig& rig)
{
    return (rig.card().word(88) & 0x200) != 0;
}

TEST(ThyroOwnWrites, EachStepOfTrackingIsLogged)
{
    HeaterRig rig;
    rig.heat(50);
    rig.sent.clear();
    rig.setFault("heater.local");
    rig.setFault("heater.local_down");
    rig.runFor(4s);
    rig.setFault("heater.local_down", false);
    rig.runFor(1s);
    const auto lines = logged(rig, "local operation");
    ASSERT_GT(lines.size(), 3);
    EXPECT_EQ(lines.size(), rig.writes().size());
    EXPECT_THAT(lines.front(), testing::MatchesRegex("heater.setpoint 50 > 49[.0-9]* confirmed"));
}

TEST(ThyroOwnWrites, TheReturnOnReleaseIsLogged)
{
    HeaterRig rig;
    rig.heat(50);
    ASSERT_TRUE(rig.set("heater.error_setpoint", 10).confirmed());
    ASSERT_TRUE(rig.set("heater.motor_setpoint", 5).confirmed());
    ASSERT_TRUE(rig.release("heater").confirmed());
    EXPECT_THAT(logged(rig, "the end of control"),
                ElementsAre("heater.setpoint 50 > 10 confirmed", "heater.motor_setpoint 5 > 0 confirmed"));
}

TEST(ThyroOwnWrites, TheFirstFrameAfterALossIsLoggedWhenFirstSentAndWhenAnswered)
{
    HeaterRig rig;
    rig.heat(50);
    ASSERT_TRUE(rig.set("heater.error_setpoint", 10).confirmed());
    rig.setFault("heater.silent");
    rig.runFor(20s);
    rig.setFault("heater.silent", false);
    rig.runFor(3s);
    EXPECT_THAT(logged(rig, "the end of control"),
                ElementsAre("heater.setpoint  > 10 unknown", "heater.setpoint  > 10 confirmed"));
}

TEST(ThyroOwnWrites, NoRequestOvertakesAReturnThatIsStillOwed)
{
    const std::array<std::function<RequestId(HeaterRig&)>, 2> requests{
        [](HeaterRig& rig) { return rig.startSet("heater.soft_start_time", 200); },
        [](HeaterRig& rig) { return rig.start(0, AccessRaw{.address = {145}}); }};
    for (const auto& request : requests) {
        HeaterRig rig;
        rig.heat(50);
        rig.intercept = [&rig](const QByteArray& frame) { // The release's writes are lost, and all else is answered.
            return rig.control("heater") != Control::Watching && !HeaterRig::queryOf(frame).values.empty();
        };
        const RequestId release = rig.startRelease("heater");
        ASSERT_TRUE(rig.runUntil([&] { return rig.resultOf(release).has_value(); }));
        ASSERT_EQ(rig.card().word(0), 8192);
        rig.sent.clear();
        EXPECT_TRUE(rig.await(request(rig)).confirmed());
        EXPECT_THAT(HeaterRig::queryOf(rig.sent.front().bytes).values, ElementsAre(0));
        EXPECT_EQ(rig.card().word(0), 0);
    }
}

TEST(ThyroOwnWrites, AResetWhoseAnswerIsLostLeavesTheOutputOff)
{
    HeaterRig rig;
    rig.heat();
    ASSERT_TRUE(rig.run("heater.off").confirmed());
    rig.intercept = [&rig](const QByteArray& frame) {
        const bool resets = frame.startsWith(hex("64 06 02 71"));
        if (resets) {
            rig.card().receive(modbus::writeSingleRequest(100, 625, 1), rig.clock.now());
        }
        return resets;
    };
    EXPECT_EQ(rig.run("heater.reset").outcome, Outcome::Unknown);
    EXPECT_TRUE(isSuppressed(rig));
    EXPECT_THAT(logged(rig, "a reset"), ElementsAre("heater.setpoint 50 > 0 confirmed"));
}

TEST(ThyroOwnWrites, AReleaseInTheMiddleOfAResetLeavesTheOutputOff)
{
    HeaterRig rig;
    startResetWhileOff(rig);
    rig.sent.clear();
    EXPECT_TRUE(rig.release("heater").confirmed());
    EXPECT_THAT(rig.writes(), ElementsAre(Written(627, 1), Written(0, 1638)));
}

TEST(ThyroOwnWrites, ALossInTheMiddleOfAResetLeavesTheOutputOff)
{
    HeaterRig rig;
    startResetWhileOff(rig);
    ASSERT_TRUE(rig.runUntil([&] { return !isSuppressed(rig); }));
    rig.unplug();
    rig.runFor(3s);
    rig.plug();
    rig.runFor(3s);
    EXPECT_TRUE(isSuppressed(rig));
    EXPECT_THAT(logged(rig, "a reset"), testing::Contains(HasSubstr("heater.output_on true > false confirmed")));
}

TEST(ThyroOwnWrites, AResetDoesNotCutIntoAParametersWrite)
{
    for (Duration head = 0ms; head < 300ms; head += 40ms) {
        HeaterRig rig;
        ASSERT_TRUE(rig.take("heater").confirmed());
        rig.startRun("heater.reset");
        rig.runFor(head);
        EXPECT_TRUE(rig.set("heater.soft_start_time", 200).confirmed()) << head.count();
    }
}

TEST(ThyroOwnWrites, ASwitchOnWaitsForASwitchOffThatIsBeingReadBack)
{
    HeaterRig rig(heaters(1, {{{"baud", std::int64_t{19200}}}}));
    rig.heat();
    int toLose = 1;
    rig.sent.clear();
    const RequestId off = rig.startRun("heater.off");
    ASSERT_TRUE(rig.runUntil([&] { return isSuppressed(rig); }));
    rig.intercept = [&toLose](const QByteArray& /*frame*/) { return toLose-- > 0; };
    const RequestId on = rig.startRun("heater.on");
    EXPECT_TRUE(rig.await(off).confirmed());
    EXPECT_THAT(rig.writes(), ElementsAre(Written(627, 1)));
    EXPECT_TRUE(rig.await(on).confirmed());
    EXPECT_FALSE(isSuppressed(rig));
}

TEST(ThyroOwnWrites, ASwitchOnRightAfterAResetStands)
{
    HeaterRig rig;
    ASSERT_TRUE(rig.await(startResetWhileOff(rig)).confirmed());
    ASSERT_TRUE(rig.run("heater.on").confirmed());
    EXPECT_FALSE(rig.runUntil([&] { return isSuppressed(rig); }, 5s));
}

} // namespace
} // namespace tests::thyrop
