// Serial and Modbus RTU links beside a PLC, on the manual clock.

#include "devices/core/link_health.h"
#include "devices/links/modbus/pdu.h"
#include "devices/links/modbus/rtu_link.h"
#include "devices/links/serial/serial_link.h"
#include "devices/thyrop/model.h"
#include "devices/truplasma/model.h"
#include "tests/support/devices/serial_rig.h"

#include <gmock/gmock.h>

namespace tests {
namespace {

using namespace devices;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

struct SharedLine {
    const char* name;
    const LinkKind* kind;
    const DeviceModel* model;
    int address;
    Duration deadline; ///< A PLC that runs the device polls at least this often.
    Message poll;
    QString part;
    const char* off;
    std::function<void(SerialRig&)> switchOn;

    StationLayout layout(Options options = {}) const
    {
        return oneLinkLayout(*kind, {{"dev", model, address}}, std::move(options));
    }
};

void heat(SerialRig& rig)
{
    ASSERT_TRUE(rig.take("dev").confirmed());
    ASSERT_TRUE(rig.set("dev.setpoint", 40).confirmed());
    ASSERT_TRUE(rig.run("dev.on").confirmed());
}

void strikePlasma(SerialRig& rig)
{
    ASSERT_TRUE(
        rig.take("dev.out1", {{"voltage_setpoint", 600}, {"current_setpoint", 20}, {"power_setpoint", 5}}).confirmed());
    ASSERT_TRUE(rig.run("dev.out1.on").confirmed());
}

const SharedLine rtuLine{
    "Rtu", &links::modbus::rtuLink(), &thyrop::model(), 100, 1s, {100, hex("03 0048 0001")}, "dev", "dev.off", heat};
const SharedLine plasmaLine{"Serial",   &links::serialLink(), &truplasma::model(), 1, 3s, {1, hex("6142 0398")},
                            "dev.out1", "dev.out1.off",       strikePlasma};

constexpr const char* masterAlarm = "line: Another master is active on /dev/rig, so nothing is sent.";

bool comesOnline(SerialRig& rig, Duration within = 20s)
{
    return rig.runUntil([&rig] { return rig.presence("dev") == Presence::Online && rig.alarms().empty(); }, within);
}

bool fallsSilent(SerialRig& rig)
{
    return rig.runUntil([&rig] { return rig.alarms().contains(masterAlarm); });
}

class BesideAPlc : public testing::TestWithParam<const SharedLine*> {
protected:
    const SharedLine& shared = *GetParam();
    SerialRig rig{shared.layout(), SerialRig::Start::Listening};

    void startPlc(Duration period = 200ms) { rig.line().setOtherMaster({{shared.poll}, period}); }
    OutputStatus output() const
    {
        return rig.view().deviceStatus(0).output(rig.layout.findParts(shared.part).at(0).index);
    }

    void loseARunningOutput()
    {
        ASSERT_TRUE(comesOnline(rig));
        shared.switchOn(rig);
        ASSERT_TRUE(rig.runUntil([this] { return output().state == OutputState::On; }));
        startPlc();
        ASSERT_TRUE(fallsSilent(rig));
    }

    bool offButtonWorks() const
    {
        return rig.view().permits(0, RunCommand{rig.layout.findCommand(QString(shared.off)).value().index}).has_value();
    }

    /// Ends with the link listening, and the output left on.
    void replugARunningOutput()
    {
        ASSERT_TRUE(comesOnline(rig));
        shared.switchOn(rig);
        ASSERT_TRUE(rig.runUntil([this] { return output().state == OutputState::On; }));
        rig.unplug();
        rig.plug();
        rig.runFor(700ms);
        ASSERT_THAT(rig.alarms(), HasSubstr("left on"));
        rig.sent.clear();
    }
};

TEST_P(BesideAPlc, ASwitchOffWaitsForTheEndOfTheListeningTime)
{
    ASSERT_NO_FATAL_FAILURE(replugARunningOutput());
    EXPECT_TRUE(offButtonWorks());
    const RequestId off = rig.startRun(shared.off);
    rig.link().shutDown("test");
    rig.runFor(300ms);
    EXPECT_THAT(rig.sent, IsEmpty());
    EXPECT_EQ(rig.await(off).reason, "");
    EXPECT_FALSE(output().live());
}

TEST_P(BesideAPlc, ASwitchOffThatHasWaitedGoesOutBesideOneThatIsFoundMeanwhile)
{
    ASSERT_NO_FATAL_FAILURE(replugARunningOutput());
    startPlc();
    EXPECT_EQ(rig.run(shared.off).reason, "");
    rig.runFor(1s);
    rig.sent.clear();
    rig.runFor(10s);
    EXPECT_THAT(rig.sent, IsEmpty());
}

TEST_P(BesideAPlc, ASwitchOffIsConfirmedAtEveryMomentOfItsCycle)
{
    for (Duration phase = 0ms; phase < 200ms; phase += 25ms) {
        ASSERT_NO_FATAL_FAILURE(loseARunningOutput());
        rig.runFor(1s + phase);
        const int collisions = rig.line().collisions();
        EXPECT_EQ(rig.run(shared.off).reason, "") << phase / 1ms;
        EXPECT_EQ(rig.line().collisions(), collisions) << phase / 1ms;
        rig.line().setOtherMaster({});
        rig.runFor(90s);
    }
}

TEST_P(BesideAPlc, ASwitchOffThatHasWaitedInVainSaysSo)
{
    ASSERT_NO_FATAL_FAILURE(replugARunningOutput());
    rig.setFault("dev.silent");
    EXPECT_THAT(rig.run(shared.off).reason.toStdString(), HasSubstr("Switch it off at the equipment"));
}

TEST_P(BesideAPlc, AListenerWarnsOfLostRepliesForAsLongAsTheyAreLost)
{
    SerialRig listener(shared.layout({{{"listen_only", true}}}));
    listener.line().setOtherMaster({{shared.poll}, 300ms});
    const auto warns = [&listener] { return listener.alarms().contains("get no usable reply"); };
    EXPECT_FALSE(listener.runUntil(warns, 30s));
    listener.setFault("lost_replies");
    EXPECT_TRUE(listener.runUntil(warns, 60s));
    listener.setFault("lost_replies", false);
    EXPECT_TRUE(listener.runUntil(std::not_fn(warns), 60s));
    listener.setFault("dev.silent");
    EXPECT_FALSE(listener.runUntil(warns, 30s));
}

TEST_P(BesideAPlc, NothingIsSentEvenIfItPollsAsSeldomAsTheDeviceAllows)
{
    startPlc(shared.deadline);
    rig.runFor(2min);
    EXPECT_THAT(rig.sent, IsEmpty());
    EXPECT_THAT(rig.alarms(), HasSubstr(masterAlarm));
    EXPECT_EQ(rig.read("dev.link.state"), 6);
    EXPECT_THAT(rig.take(shared.part).reason.toStdString(), HasSubstr("Another master"));
    EXPECT_EQ(rig.events.back().outcome, Outcome::Refused);
    EXPECT_THAT(rig.await(rig.start(0, ReadSignal{0})).reason.toStdString(), HasSubstr("Another master"));
    EXPECT_THAT(rig.sent, IsEmpty());
}

TEST_P(BesideAPlc, AQuietLineIsUsedOnceTheDevicesDeadlineHasPassed)
{
    const MonoTime start = rig.clock.now();
    ASSERT_TRUE(comesOnline(rig));
    EXPECT_EQ(rig.sent.front().time - start, shared.deadline + 100ms);
}

TEST_P(BesideAPlc, OneThatAppearsLaterEndsControlAndTheOutputCountsAsLeftOn)
{
    ASSERT_NO_FATAL_FAILURE(loseARunningOutput());
    rig.sent.clear();
    rig.runFor(30s);
    EXPECT_THAT(rig.sent, IsEmpty());
    EXPECT_EQ(rig.control(shared.part), Control::Watching);
    EXPECT_THAT(rig.alarms(), HasSubstr("may have been left on"));

    rig.link().shutDown("test");
    EXPECT_TRUE(rig.runUntil([this] { return rig.link().stopped(); }, 100ms));
    EXPECT_THAT(rig.sent, IsEmpty());
}

TEST_P(BesideAPlc, ASwitchOffBreaksTheSilenceAndIsConfirmed)
{
    ASSERT_NO_FATAL_FAILURE(loseARunningOutput());
    rig.runFor(1s);
    EXPECT_TRUE(offButtonWorks());
    EXPECT_THAT(rig.view().permits(0, TakeControl{0}).error().toStdString(), HasSubstr("Another master"));
    const int collisions = rig.line().collisions();
    const Result off = rig.run(shared.off);
    EXPECT_TRUE(off.confirmed()) << off.reason.toStdString();
    EXPECT_EQ(rig.line().collisions(), collisions);
    rig.runFor(1s);
    EXPECT_THAT(rig.alarms(), Not(HasSubstr("left on")));
    rig.sent.clear();
    rig.runFor(30s);
    EXPECT_THAT(rig.sent, IsEmpty());
}

TEST_P(BesideAPlc, ASwitchOffThatIsNotAnsweredSaysSoAndIsNeverDeliveredLater)
{
    ASSERT_NO_FATAL_FAILURE(loseARunningOutput());
    rig.setFault("dev.silent");
    rig.runFor(1s);
    EXPECT_THAT(rig.run(shared.off).reason.toStdString(), HasSubstr("Switch it off at the equipment"));
    rig.runFor(1s);
    rig.sent.clear();
    rig.setFault("dev.silent", false);
    rig.runFor(30s);
    EXPECT_THAT(rig.sent, IsEmpty());
}

TEST_P(BesideAPlc, TheLinkResumesAfterFiveQuietSecondsWithItsDeadlinesWhole)
{
    startPlc();
    rig.runFor(20s);
    rig.line().setOtherMaster({});
    rig.runFor(4700ms);
    EXPECT_THAT(rig.sent, IsEmpty());
    EXPECT_TRUE(comesOnline(rig, 2s)) << rig.alarms();
    rig.runFor(10s);
    EXPECT_EQ(rig.alarms(), "");
    for (const RuleObservation& rule : rig.view().linkStatus(0).rules) {
        EXPECT_NE(marginOf(rule, rule.worst), Margin::Broken) << rule.name.toStdString();
    }
}

TEST_P(BesideAPlc, OneThatPollsLessOftenThanWeWaitIsLeftAloneInTheEnd)
{
    startPlc(12s);
    rig.runFor(50s);
    rig.sent.clear();
    rig.runFor(2min);
    EXPECT_THAT(rig.sent, IsEmpty());
}

TEST_P(BesideAPlc, OneThatAsksOnlyAnAbsentDeviceIsHeardToo)
{
    ASSERT_TRUE(comesOnline(rig));
    rig.setFault("other_master");
    EXPECT_TRUE(fallsSilent(rig));
}

TEST_P(BesideAPlc, OneAtAnotherSpeedIsLeftAlone)
{
    rig.line().setHostInStep(false);
    startPlc();
    rig.runFor(30s);
    EXPECT_THAT(rig.sent, IsEmpty());
    EXPECT_THAT(rig.alarms(), HasSubstr("makes no sense at"));
}

TEST_P(BesideAPlc, NoFaultOfTheLineIsTakenForOne)
{
    for (int glitch = 0; glitch < 40; ++glitch) {
        rig.inject(hex("00 FE 64"), glitch * 100ms);
    }
    ASSERT_TRUE(comesOnline(rig, shared.deadline + 1s));
    ASSERT_NO_FATAL_FAILURE(shared.switchOn(rig));
    for (const char* fault : {"echo", "batches", "truncated_replies", "late_replies", "noise", "corrupt_replies"}) {
        rig.setFault(fault);
        rig.runFor(30s);
    }
    EXPECT_TRUE(
        std::ranges::none_of(rig.events, [](const Event& event) { return event.text.contains("nothing is sent"); }));
}

TEST_P(BesideAPlc, AListenerSendsNothingWhateverItIsAsked)
{
    SerialRig listener(shared.layout({{{"listen_only", true}}}));
    listener.line().setOtherMaster({{shared.poll}});
    listener.runFor(10s);
    EXPECT_THAT(listener.run(shared.off).reason.toStdString(), HasSubstr("only listens"));
    listener.start(0, ReadSignal{0});
    listener.runFor(10s);
    EXPECT_THAT(listener.alarms(), Not(HasSubstr("Another master")));
    listener.link().shutDown("test");
    listener.runFor(10s);
    EXPECT_THAT(listener.sent, IsEmpty());
}

INSTANTIATE_TEST_SUITE_P(On, BesideAPlc, testing::Values(&rtuLine, &plasmaLine),
                         [](const auto& test) { return test.param->name; });

TEST(BesideAPlcOnRtu, WhatADeviceServerHasKeptFromItsLastClientIsNoMaster)
{
    SerialRig rig(rtuLine.layout(), SerialRig::Start::Listening);
    const Framing& rtu = links::modbus::rtuFraming();
    rig.inject((rtu.wrapRequest(rtuLine.poll) + rtu.wrapReply({100, hex("03 02 0000")})).repeated(4), 5ms);
    EXPECT_TRUE(comesOnline(rig, 1500ms));
}

TEST(BesideAPlcOnRtu, RepliesAloneGiveItAwayOnAFourWireLine)
{
    SerialRig rig(rtuLine.layout());
    ASSERT_TRUE(comesOnline(rig));
    for (int poll = 0; poll < 5; ++poll) {
        rig.inject(links::modbus::rtuFraming().wrapReply({7, hex("03 02 0001")}), poll * 500ms);
    }
    EXPECT_TRUE(fallsSilent(rig));
}

TEST(BesideAPlcOnRtu, ASwitchOffSpeaksToNoOtherDevice)
{
    SerialRig rig(oneLinkLayout(*rtuLine.kind, {{"dev", rtuLine.model, 100}, {"neighbour", rtuLine.model, 101}},
                                {{{"baud", std::int64_t{115200}}, {"timeout", Duration(100ms)}}}));
    ASSERT_TRUE(comesOnline(rig));
    heat(rig);
    rig.line().setOtherMaster({{rtuLine.poll}});
    ASSERT_TRUE(fallsSilent(rig));
    rig.sent.clear();
    EXPECT_TRUE(rig.run("dev.off").confirmed());
    rig.runFor(5s);
    EXPECT_TRUE(std::ranges::all_of(rig.sent, [](const auto& frame) { return frame.bytes[0] == 100; }));
}

TEST(ADeviceServer, ThatBringsNothingIsConnectedAnewWithoutAnAlarmOfItsOwn)
{
    for (const bool listens : {false, true}) {
        for (const QString port : {"tcp://server:4001", "/dev/rig"}) {
            SerialRig rig(
                oneLinkLayout(*rtuLine.kind, {{"dev", rtuLine.model, 100}}, {{{"listen_only", listens}}}, port));
            rig.line().setOtherMaster({listens ? std::vector{rtuLine.poll} : std::vector<Message>()});
            ASSERT_TRUE(rig.runUntil([&rig] { return rig.presence("dev") == Presence::Online; }));
            rig.stall();
            rig.runFor(30s);
            const bool isServer = port.startsWith("tcp");
            EXPECT_EQ(rig.presence("dev"), isServer ? Presence::Online : Presence::Lost);
            EXPECT_EQ(rig.view().linkStatus(0).counters.reconnects, isServer ? 1 : 0);
            EXPECT_TRUE(std::ranges::none_of(rig.events, [](const Event& event) { return event.source == u"line"; }));
        }
    }
}

} // namespace
} // namespace tests
