// Deadlines and faults on the line.

#include "devices/core/timing_check.h"
#include "devices/links/modbus/tcp_link.h"
#include "tests/devices/thyrop/heater_rig.h"

#include <rapidcheck.h>

namespace tests::thyrop {
namespace {

Duration longestGap(const HeaterRig& rig, char address)
{
    Duration longest{};
    MonoTime last = rig.sent.front().time;
    for (const auto& frame : rig.sent) {
        if (frame.bytes[0] == address) {
            longest = std::max(longest, frame.time - std::exchange(last, frame.time));
        }
    }
    return std::max(longest, rig.clock.now() - last);
}

int largestRead(const HeaterRig& rig)
{
    return std::ranges::max(
        rig.sent | std::views::transform([](const auto& frame) { return HeaterRig::queryOf(frame.bytes).count; }));
}

std::vector<RequestId> readEverything(HeaterRig& rig, std::size_t device)
{
    std::vector<RequestId> reads;
    for (const SignalId id : rig.layout.allSignals()) {
        if (id.device == device && rig.layout.info(id).access == Access::Setting) {
            reads.push_back(rig.start(device, ReadSignal{id.index}));
        }
    }
    return reads;
}

TEST(ThyroLine, TwoControllersBesideADeadOneNeverWaitASecondWhileAllIsRead)
{
    HeaterRig rig(heaters(3), 0s);
    rig.keepSamples = false;
    rig.setFault("heater3.silent");
    rig.runFor(3s);
    rig.heat();
    for (const std::size_t device : {0U, 1U}) {
        for (const RequestId read : readEverything(rig, device)) {
            ASSERT_TRUE(rig.await(read).confirmed());
        }
    }
    rig.runFor(1min);
    EXPECT_LE(longestGap(rig, 100), 850ms);
    EXPECT_LE(longestGap(rig, 101), 850ms);
    EXPECT_EQ(rig.card(0).fallbacks() + rig.card(1).fallbacks(), 0);
    EXPECT_EQ(rig.control("heater"), Control::Held);
    EXPECT_EQ(rig.presence("heater3"), Presence::Lost);
}

TEST(ThyroLine, EveryLineThatCheckAcceptsKeepsItsDeadlines)
{
    EXPECT_TRUE(rc::check([] {
        const int count = *rc::gen::resize(100, rc::gen::inRange(1, 5));
        const Duration timeout = 1ms * *rc::gen::resize(100, rc::gen::inRange(20, 850 / (count + 1) - 30));
        StationLayout station =
            heaters(count, {{{"baud", *rc::gen::element<std::int64_t>(4800, 9600)}, {"timeout", timeout}}});
        RC_PRE(!checkTiming(station, 0));
        HeaterRig rig(std::move(station), 0s);
        rig.keepSamples = false;
        for (int round = 0; round < 2; ++round) {
            rig.simulator(*rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, rig.layout.devices.size())))
                .setFault("silent", *rc::gen::arbitrary<bool>());
            rig.setFault(*rc::gen::element<QString>("lost_replies", "late_replies", "corrupt_replies", "echo"));
            rig.runFor(2s);
        }
        for (int device = 0; device < count; ++device) {
            RC_ASSERT(longestGap(rig, static_cast<char>(100 + device)) <= 850ms);
        }
    }));
}

TEST(ThyroLine, CheckRefusesALineOnWhichTheDeadlineCannotHold)
{
    EXPECT_FALSE(checkTiming(heaters(4), 0));
    EXPECT_FALSE(checkTiming(heaters(1, {{{"timeout", Duration(300ms)}}}), 0));
    EXPECT_THAT(checkTiming(heaters(5), 0).value().text.toStdString(),
                testing::AllOf(HasSubstr("every 1s"), HasSubstr("5 deadlines on this link takes 830ms")));
    EXPECT_TRUE(checkTiming(heaters(3, {{{"timeout", Duration(300ms)}}}), 0));
}

TEST(ThyroLine, ThreeControllersFitBehindAGateway)
{
    const DeviceModel* model = &devices::thyrop::model();
    std::vector<DeviceSpec> specs{{"a", model, 1}, {"b", model, 2}, {"c", model, 3}};
    EXPECT_FALSE(checkTiming(oneLinkLayout(modbus::tcpLink(), specs, {}, "tcp://gateway"), 0));
    specs.push_back({"d", model, 4});
    EXPECT_TRUE(checkTiming(oneLinkLayout(modbus::tcpLink(), specs, {}, "tcp://gateway"), 0));
}

TEST(ThyroLine, BlocksShrinkToWhatTheDeadlinesLeave)
{
    EXPECT_EQ(largestRead(HeaterRig(heaters(1), 15s)), 31);
    HeaterRig crowded(heaters(4), 3s);
    EXPECT_EQ(crowded.read("heater4.max_power"), 48400);
    EXPECT_EQ(largestRead(crowded), 5);
}

/// Every good sample of a setting must be the one that a clean line gives, and nearly all must have got through.
void expectOnlyTrueSettings(HeaterRig& rig, std::size_t missing = 0)
{
    static const HeaterRig clean(heaters(), 15s);
    std::set<SignalId> seen;
    for (const Sample& sample : rig.samples) {
        if (sample.good() && rig.layout.info(sample.signal).access == Access::Setting) {
            ASSERT_EQ(sample.number, clean.view().reading(sample.signal).number())
                << rig.layout.nameOf(sample.signal).toStdString();
            seen.insert(sample.signal);
        }
    }
    const auto settings =
        std::ranges::count(rig.layout.devices[0].description.signalTable, Access::Setting, &SignalInfo::access);
    EXPECT_EQ(seen.size() + missing, static_cast<std::size_t>(settings));
    for (const Sample& sample : rig.samplesOf("heater.l1.mains_voltage")) {
        ASSERT_TRUE(!sample.good() || sample.number == 400);
    }
}

class ThyroFault : public testing::TestWithParam<std::pair<const char*, std::uint64_t LinkCounters::*>> {};

TEST_P(ThyroFault, NoWrongValueAppears)
{
    HeaterRig rig(heaters(), 0s);
    rig.setFault(GetParam().first);
    rig.runFor(1min);
    expectOnlyTrueSettings(rig);
    EXPECT_GT(rig.counters().*GetParam().second, 0);
    EXPECT_EQ(rig.presence("heater"), Presence::Online);
    EXPECT_TRUE(rig.set("heater.soft_start_time", 200).confirmed());
}

INSTANTIATE_TEST_SUITE_P(Each, ThyroFault,
                         testing::Values(std::pair("late_replies", &LinkCounters::lateReplies),
                                         std::pair("echo", &LinkCounters::echoes),
                                         std::pair("corrupt_replies", &LinkCounters::corruptBytes),
                                         std::pair("truncated_replies", &LinkCounters::timeouts),
                                         std::pair("noise", &LinkCounters::corruptBytes),
                                         std::pair("batches", &LinkCounters::requests)),
                         [](const auto& each) { return each.param.first; });

TEST(ThyroLine, ALateReplyOfTheSameLengthIsNotTakenForTheNextPhase)
{
    for (Duration delay = 220ms; delay < 900ms; delay += 40ms) {
        HeaterRig rig;
        const Message phase1 = modbus::readRequest(100, 16, 10);
        bool held = false;
        rig.intercept = [&](const QByteArray& frame) {
            if (held || frame != modbus::rtuFraming().wrapRequest(phase1)) {
                return false;
            }
            rig.inject(modbus::rtuFraming().wrapReply(modbus::replyTo(phase1, modbus::Registers(10, 0x4242))), delay);
            rig.setFault("heater.silent"); // It answers in order, so it is busy meanwhile.
            return held = true;
        };
        ASSERT_TRUE(rig.runUntil([&] { return held; }));
        rig.runFor(delay);
        rig.setFault("heater.silent", false);
        rig.runFor(4s);
        for (const char* name : {"heater.l1.power", "heater.l2.power", "heater.l3.power"}) {
            EXPECT_THAT(rig.samplesOf(name), testing::Each(testing::Field(&Sample::number, 0))) << delay.count();
            EXPECT_EQ(rig.value(name), 0);
        }
        EXPECT_GE(rig.counters().lateReplies, 1);
    }
}

TEST(ThyroLine, AnEchoConfirmsNoWrite)
{
    HeaterRig rig(heaters(), 0s);
    rig.setFault("echo");
    rig.runFor(1s);
    rig.intercept = [&rig](const QByteArray& frame) {
        const bool isWrite = frame[1] == 6;
        if (isWrite) {
            rig.inject(frame, 17ms);
        }
        return isWrite;
    };
    EXPECT_THAT(rig.set("heater.soft_start_time", 200), IsRefused("not answered"));
    EXPECT_EQ(rig.value("heater.soft_start_time"), 120);
    EXPECT_EQ(rig.run("heater.save").outcome, Outcome::Unknown);
    EXPECT_THAT(rig.writes(), ElementsAre(Written(145, 10), Written(626, 1)));
}

TEST(ThyroLine, ARefusedRegisterSpoilsOnlyItsOwnValue)
{
    HeaterRig rig(heaters(), 0s);
    rig.setFault("heater.refused_register");
    EXPECT_EQ(rig.read("heater.min_on_time"), 0);
    rig.runFor(30s);
    expectOnlyTrueSettings(rig, 1);
    EXPECT_EQ(rig.quality("heater.min_pause"), Quality::Refused);
    EXPECT_THAT(rig.set("heater.min_pause", 40), IsRefused("illegal data address"));
    rig.setFault("heater.refused_register", false);
    EXPECT_EQ(rig.read("heater.min_pause"), 60);
}

TEST(ThyroLine, ParameterWritesWaitThreeSecondsAfterSaveWhileSetPointsGoOn)
{
    HeaterRig rig;
    ASSERT_TRUE(rig.take("heater").confirmed());
    ASSERT_TRUE(rig.run("heater.save").confirmed());
    const RequestId parameter = rig.startSet("heater.soft_start_time", 200);
    ASSERT_TRUE(rig.set("heater.setpoint", 10).confirmed());
    EXPECT_TRUE(rig.await(parameter).confirmed());
    EXPECT_LT(rig.timeOfWrite(0) - rig.timeOfWrite(626), 1s);
    EXPECT_GT(rig.timeOfWrite(145) - rig.timeOfWrite(626), 3s);
    EXPECT_EQ(rig.card().fallbacks(), 0);
}

TEST(ThyroLine, TheProgramDoesNotEndWhileTheControllerSaves)
{
    HeaterRig rig;
    ASSERT_TRUE(rig.run("heater.save").confirmed());
    rig.link().shutDown("test");
    ASSERT_TRUE(rig.runUntil([&] { return rig.link().stopped(); }));
    EXPECT_GT(rig.clock.now() - rig.timeOfWrite(626), 3s);
}

TEST(ThyroLine, PhasesThatAreNotFittedHaveNoValueAndAreNotPolled)
{
    HeaterRig rig;
    ASSERT_TRUE(rig.set("heater.phases", 1).confirmed());
    rig.runFor(1s);
    rig.sent.clear();
    rig.runFor(3s);
    EXPECT_EQ(rig.quality("heater.l3.power"), Quality::NotFitted);
    EXPECT_TRUE(
        std::ranges::none_of(rig.sent, [](const auto& frame) { return HeaterRig::queryOf(frame.bytes).first == 48; }));
    ASSERT_TRUE(rig.set("heater.phases", 3).confirmed());
    EXPECT_EQ(rig.read("heater.l3.mains_voltage"), 400);
}

TEST(ThyroLine, ACardWithoutItsControllerGivesNoValues)
{
    HeaterRig rig;
    rig.heat();
    rig.setFault("heater.card_loose");
    rig.runFor(2s);
    EXPECT_EQ(rig.quality("heater.total_power"), Quality::Invalid);
    EXPECT_THAT(rig.set("heater.max_power", 100), IsRefused("SSC"));
    EXPECT_THAT(rig.run("heater.off"), IsRefused("SSC"));
}

} // namespace
} // namespace tests::thyrop
