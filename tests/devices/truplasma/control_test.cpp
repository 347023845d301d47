#include "tests/devices/truplasma/plasma_rig.h"

namespace tests::truplasma {
namespace {

TEST(TruPlasmaControl, WatchingSendsNoWriteAndNoControlBit)
{
    PlasmaRig rig;
    rig.runFor(30s);
    EXPECT_THAT(rig.writes(), testing::IsEmpty());
    for (const auto& frame : rig.runFrames(2)) {
        ASSERT_EQ(frame.bytes, hex("17 E8 00 02 00 00 60 40 00 00 00 00 00 00 00 00 00 00 00 00 00 00 A2"));
    }
    EXPECT_THAT(rig.controlBits(1), ElementsAre(0));
    EXPECT_EQ(rig.quality("plasma.out1.power_setpoint"), Quality::NotReadable);
}

TEST(TruPlasmaControl, ARunningOutputGetsTheFrameOfARealUnitsLog)
{
    PlasmaRig rig;
    rig.switchOn();
    EXPECT_EQ(rig.runFrames().back().bytes,
              hex("17 E8 00 01 00 00 60 40 00 00 16 44 00 00 A0 41 00 00 A0 40 0B 02 C7"));
}

TEST(TruPlasmaControl, ARunningOutputIsTakenOnlyWithItsSetpointsAndKeepsRunning)
{
    PlasmaRig rig;
    rig.setFault("plasma.out1.front_panel");
    rig.runFor(2s);
    EXPECT_THAT(rig.take("plasma.out1"), IsRefused("The output is on"));
    EXPECT_THAT(rig.take("plasma.out1", {{"power_setpoint", 3}}), IsRefused("The output is on"));
    EXPECT_THAT(rig.controlBits(), ElementsAre(0));

    rig.samples.clear();
    EXPECT_TRUE(rig.take("plasma.out1", {{"voltage_setpoint", 600}, {"current_setpoint", 20}, {"power_setpoint", 3}})
                    .confirmed());
    rig.runFor(5s);
    EXPECT_THAT(rig.controlBits(), ElementsAre(0x00, 0x0B));
    for (const Sample& sample : rig.samplesOf("plasma.out1.power")) {
        ASSERT_NEAR(sample.number, 3, 0.05);
    }
}

TEST(TruPlasmaControl, SwitchOffGoesAheadOfEverythingQueued)
{
    PlasmaRig rig;
    rig.switchOn();
    for (int value = 10; value < 40; ++value) {
        rig.startSet("plasma.out1.du_threshold", value);
    }
    rig.runFor(100ms);
    rig.sent.clear();
    EXPECT_TRUE(rig.run("plasma.out1.off").confirmed());
    EXPECT_EQ(rig.sent.front().bytes, hex("17 E8 00 01 00 00 60 40 00 00 16 44 00 00 A0 41 00 00 A0 40 09 02 C5"));
}

TEST(TruPlasmaControl, APulseWhoseReplyIsLostIsNotRepeated)
{
    PlasmaRig rig;
    rig.prepare();
    rig.intercept = [](const QByteArray& frame) { return frame.size() == 23 && (frame[20] & 0x04) != 0; };
    EXPECT_EQ(rig.run("plasma.out1.reset_counters").outcome, Outcome::Unknown);
    rig.runFor(5s);
    EXPECT_EQ(std::ranges::count(rig.runFrames(), 0x0C, [](const auto& frame) { return frame.bytes.at(20); }), 1);
    EXPECT_EQ(rig.control("plasma.out1"), Control::Held);
}

TEST(TruPlasmaControl, ARefusedSetpointFallsBackToTheLastAcknowledged)
{
    PlasmaRig rig;
    rig.switchOn();
    rig.intercept = [&rig](const QByteArray& frame) {
        const bool twelveKilowatts = frame.size() == 23 && frame.mid(16, 4) == hex("00 00 40 41");
        if (twelveKilowatts) {
            rig.inject(hex("0C F3 00 00 00 00 40 31 60 40 01 11"), 20ms);
        }
        return twelveKilowatts;
    };
    EXPECT_THAT(rig.set("plasma.out1.power_setpoint", 12),
                IsRefused("above the unit's upper limit (acknowledge 4031)"));
    rig.runFor(5s);
    EXPECT_EQ(rig.value("plasma.out1.power_setpoint"), 5);
    EXPECT_EQ(rig.value("plasma.out1.output_on"), 1);
}

TEST(TruPlasmaControl, AMissedReplyStartsTheChargingPauseAnew)
{
    PlasmaRig rig;
    rig.switchOn();
    ASSERT_TRUE(rig.run("plasma.out1.off").confirmed());
    int toLose = 1;
    rig.intercept = [&toLose](const QByteArray& frame) { return frame.size() == 23 && frame[3] == 1 && toLose-- > 0; };
    ASSERT_TRUE(rig.runUntil([&] { return toLose < 0; }));
    const MonoTime missedAt = rig.clock.now();
    EXPECT_TRUE(rig.run("plasma.out1.on").confirmed());
    EXPECT_GE((rig.clock.now() - missedAt) / 1ms, 3000);
}

TEST(TruPlasmaControl, AUnitThatComesBackUnderAnotherSourceGetsNoControlBitAgain)
{
    PlasmaRig rig({unit("plasma", 1, "30kW")});
    rig.switchOn();
    rig.setFault("plasma.silent");
    rig.runFor(1200ms);
    rig.setFault("plasma.out1.analog_input");
    rig.setFault("plasma.silent", false);
    rig.sent.clear();
    rig.runFor(5s);
    EXPECT_THAT(rig.controlBits(), ElementsAre(0x00));
    EXPECT_EQ(rig.control("plasma.out1"), Control::Watching);
}

/// A unit that starts under our port looks the same afterwards, and would take the old bits for edges.
TEST(TruPlasmaControl, AfterASilenceThatCanHideARestartOnlyZerosGoOut)
{
    for (const char* meanwhile : {"nothing", "off", "release"}) {
        SCOPED_TRACE(meanwhile);
        PlasmaRig rig;
        rig.switchOn();
        rig.setFault("plasma.silent");
        rig.runFor(1900ms);
        std::optional<RequestId> request;
        if (meanwhile != std::string("nothing")) {
            request = meanwhile[0] == 'o' ? rig.startRun("plasma.out1.off") : rig.startRelease("plasma.out1");
        }
        rig.runFor(200ms);
        rig.sent.clear();
        rig.setFault("plasma.silent", false);
        rig.runFor(5s);
        EXPECT_THAT(rig.controlBits(), ElementsAre(0x00));
        EXPECT_EQ(rig.control("plasma.out1"), Control::Watching);
        EXPECT_EQ(rig.output(), (OutputStatus{OutputState::Off, false}));
        EXPECT_TRUE(!request || rig.await(*request).confirmed());
    }
}

TEST(TruPlasmaControl, AReplyThatIsLostAfterANeighboursLongTurnCostsNothing)
{
    PlasmaRig rig({unit("plasma", 1, "30kW"), unit("other", 3, "30kW")});
    rig.switchOn();
    for (int value = 10; value < 100; ++value) {
        rig.startSet("other.out1.du_threshold", value);
    }
    rig.runFor(1s);
    int toLose = 1;
    rig.intercept = [&toLose](const QByteArray& frame) { return frame.size() == 23 && frame[3] == 1 && toLose-- > 0; };
    rig.runFor(10s);
    EXPECT_EQ(rig.control("plasma.out1"), Control::Held);
}

TEST(TruPlasmaControl, QuittingSwitchesOffAnOutputWhoseControlWasLostOnceTheUnitIsBack)
{
    PlasmaRig rig;
    ASSERT_TRUE(rig.set("plasma.communication_timeout", 60).confirmed());
    rig.switchOn();
    rig.setFault("plasma.silent");
    rig.runFor(4s);
    rig.link().shutDown("quit");
    rig.runFor(500ms);
    rig.setFault("plasma.silent", false);
    ASSERT_TRUE(rig.runUntil([&] { return rig.link().stopped(); }));
    EXPECT_EQ(rig.output(), (OutputStatus{OutputState::Off, false}));
}

TEST(TruPlasmaControl, AnOutputThatTheOtherPortTookDuringAnOutageIsNotLeftOn)
{
    PlasmaRig rig;
    rig.switchOn();
    rig.setFault("plasma.silent");
    rig.runFor(2s);
    rig.setFault("plasma.out1.other_port");
    rig.runFor(5s);
    EXPECT_TRUE(rig.output().ours);
    rig.setFault("plasma.silent", false);
    rig.runFor(5s);
    EXPECT_EQ(rig.output(), (OutputStatus{OutputState::On, false}));
}

TEST(TruPlasmaControl, ATakeThatHasGoneOutIsNotToldAsRefused)
{
    PlasmaRig rig;
    const RequestId take = rig.startTake("plasma.out1");
    ASSERT_TRUE(rig.runUntil([&] { return rig.controlBits().back() == 0x08; }));
    EXPECT_TRUE(rig.release("plasma.out1").confirmed());
    EXPECT_EQ(rig.await(take).outcome, Outcome::Unknown);
}

TEST(TruPlasmaControl, AReleaseDoesNotDeliverAClaimThatWasLost)
{
    PlasmaRig rig;
    rig.setFault("plasma.out1.front_panel");
    rig.runFor(2s);
    int toLose = 1;
    rig.intercept = [&toLose](const QByteArray& frame) { return frame.size() == 23 && frame[20] != 0 && toLose-- > 0; };
    rig.startTake("plasma.out1", {{"voltage_setpoint", 600}, {"current_setpoint", 20}, {"power_setpoint", 9}});
    ASSERT_TRUE(rig.runUntil([&] { return toLose == 0; }));
    EXPECT_TRUE(rig.release("plasma.out1").confirmed());
    rig.runFor(1s);
    EXPECT_THAT(rig.controlBits(), ElementsAre(0x00, 0x0B, 0x00));
    EXPECT_NEAR(rig.value("plasma.out1.power").value_or(0), 3, 0.05);
}

TEST(TruPlasmaControl, SwitchingBothOutputsOffGetsOverALostFrame)
{
    PlasmaRig rig;
    rig.switchOn("plasma.out1");
    rig.switchOn("plasma.out2");
    int toLose = 1;
    rig.intercept = [&toLose](const QByteArray& frame) {
        return frame.size() == 23 && frame[20] == 0x09 && toLose-- > 0;
    };
    const RequestId first = rig.startRun("plasma.out1.off");
    EXPECT_TRUE(rig.run("plasma.out2.off").confirmed());
    EXPECT_TRUE(rig.await(first).confirmed());
    EXPECT_EQ(rig.control("plasma.out1"), Control::Held);
}

} // namespace
} // namespace tests::truplasma
