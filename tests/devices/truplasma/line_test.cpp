#include "devices/core/timing_check.h"
#include "tests/devices/truplasma/plasma_rig.h"

#include <rapidcheck/gtest.h>

#include <cmath>
#include <random>

namespace tests::truplasma {
namespace {

/// After a frame with a control bit: a unit that is only watched needs no keepalive.
Duration longestRunGap(const PlasmaRig& rig, char address)
{
    Duration longest{};
    const auto frames = rig.runFrames(address);
    for (std::size_t index = 0; index < frames.size(); ++index) {
        const MonoTime next = index + 1 < frames.size() ? frames[index + 1].time : rig.clock.now();
        longest = frames[index].bytes[20] != 0 ? std::max(longest, next - frames[index].time) : longest;
    }
    return longest;
}

/// Output 1 runs and output 2 is off, and their replies look alike.
void expectNoWrongValue(const PlasmaRig& rig, double kilowatts = 5)
{
    for (const auto& [name, expected] :
         {std::pair("plasma.out1.power", kilowatts), std::pair("plasma.out2.power", 0.0),
          std::pair("plasma.out1.module_address", 1.0), std::pair("plasma.out2.module_address", 2.0)}) {
        const auto samples = rig.samplesOf(name);
        EXPECT_GT(std::ranges::count_if(samples, &Sample::good), 0) << name;
        for (const Sample& sample : samples) {
            ASSERT_TRUE(!sample.good() || std::abs(sample.number - expected) < 0.1)
                << name << " read " << sample.number;
        }
    }
}

class TruPlasmaLineFault : public testing::TestWithParam<const char*> {};

TEST_P(TruPlasmaLineFault, YieldsNoWrongValueAndKeepsControl)
{
    PlasmaRig rig;
    rig.switchOn();
    rig.samples.clear();
    rig.setFault(GetParam());
    for (int round = 0; round < 3; ++round) {
        rig.runFor(30s);
        rig.read("plasma.out1.module_address"); // On so bad a line, its turn comes seldom.
        rig.read("plasma.out2.module_address");
    }
    expectNoWrongValue(rig);
    EXPECT_EQ(rig.control("plasma.out1"), Control::Held);
    const std::string fault = GetParam();
    EXPECT_EQ(rig.alarms(), fault.ends_with("_replies") ? "plasma: Many requests to plasma get no usable reply." : "");
    EXPECT_TRUE(rig.run("plasma.out1.off").confirmed());

    const LinkCounters& counters = rig.view().linkStatus(0).counters;
    EXPECT_EQ(counters.echoes > 0, fault == "echo");
    EXPECT_EQ(counters.timeouts > 0, fault.ends_with("_replies"));
    EXPECT_EQ(counters.corruptBytes > 0,
              fault == "noise" || fault == "corrupt_replies" || fault == "truncated_replies");
    EXPECT_TRUE(fault != "late_replies" || counters.lateReplies > 0);
}

INSTANTIATE_TEST_SUITE_P(Each, TruPlasmaLineFault,
                         testing::Values("echo", "noise", "batches", "late_replies", "lost_replies", "corrupt_replies",
                                         "truncated_replies"),
                         [](const auto& test) { return test.param; });

TEST(TruPlasmaLine, RepliesOfAnyLatenessNeverRunOneBehind)
{
    PlasmaRig rig;
    rig.setFault("plasma.out1.front_panel");
    rig.runFor(2s);
    // A unit that answers in order, but now and then stalls for up to 2 s.
    std::minstd_rand random(7);
    MonoTime busyUntil;
    rig.intercept = [&](const QByteArray& frame) {
        const Framing& framing = *devices::truplasma::model().framing();
        const auto reply = rig.simulator().receive(framing.scanRequest(frame).message, rig.clock.now());
        busyUntil =
            std::max(busyUntil, rig.clock.now()) + std::chrono::milliseconds(random() % 25 == 0 ? random() % 2000 : 20);
        rig.inject(framing.wrapReply(*reply), busyUntil - rig.clock.now());
        return true;
    };
    rig.samples.clear();
    rig.runFor(5min);
    EXPECT_GT(rig.view().linkStatus(0).counters.lateReplies, 50U);
    expectNoWrongValue(rig, 3);
}

TEST(TruPlasmaLine, FastValuesComeTenTimesASecondWhileSettingsArePolled)
{
    PlasmaRig rig;
    rig.samples.clear();
    rig.runFor(60s);
    for (const char* name :
         {"out1.voltage", "out1.current", "out1.power", "out2.voltage", "out2.current", "out2.power"}) {
        const auto samples = rig.samplesOf(QString("plasma.") + name);
        for (std::size_t index = 10; index < samples.size(); ++index) {
            ASSERT_LE(samples[index].time - samples[index - 10].time, 1s) << name;
        }
        EXPECT_GE(samples.size(), 720U) << name;
    }
    EXPECT_GE(rig.samplesOf("plasma.out2.power_equalizer").size(), 5U);
    EXPECT_GE(rig.samplesOf("plasma.water_inlet_temperature").size(), 20U);
}

TEST(TruPlasmaLine, ABoostedOutputIsPolledAsFastAsTheLineAllows)
{
    PlasmaRig rig;
    rig.runFor(10s);
    rig.start(0, BoostSignals{{rig.id("plasma.out1.power").index}});
    rig.samples.clear();
    rig.runFor(10s);
    EXPECT_GE(rig.samplesOf("plasma.out1.power").size(), 180U);
    EXPECT_GE(rig.samplesOf("plasma.out2.power").size(), 100U);

    rig.start(0, BoostSignals{});
    rig.samples.clear();
    rig.runFor(10s);
    EXPECT_LE(rig.samplesOf("plasma.out1.power").size(), 127U);
}

TEST(TruPlasmaLine, AfterTheCableIsPutBackValuesReturnAndTheOutputStaysOff)
{
    for (const Duration away : {Duration(200ms), Duration(10s)}) {
        PlasmaRig rig;
        rig.switchOn();
        rig.startSet("plasma.out1.burst_count", 7);
        const RequestId queued = rig.startSet("plasma.out1.burst_count", 8);
        rig.unplug();
        rig.runFor(away);
        EXPECT_THAT(*rig.resultOf(queued), IsRefused("not sent"));
        EXPECT_EQ(rig.alarms(),
                  (away < 500ms ? "line: The port is unplugged." : "line: The port does not exist.") + leftOn);
        EXPECT_EQ(std::ranges::count(rig.events, EventKind::AlarmRaised, &Event::kind), 2);
        EXPECT_EQ(rig.quality("plasma.out1.power"), Quality::NoAnswer);
        EXPECT_EQ(rig.control("plasma.out1"), Control::Watching);

        rig.sent.clear();
        rig.plug();
        rig.runFor(10s);
        EXPECT_EQ(rig.value("plasma.out1.output_on"), 0);
        EXPECT_THAT(rig.controlBits(), ElementsAre(0));
        EXPECT_THAT(rig.writes(), testing::IsEmpty());
        EXPECT_EQ(rig.alarms(),
                  away < 1s ? ""
                            : "plasma.out1: The control source fell silent, and the output was switched off (61613)");
    }
}

TEST(TruPlasmaLine, AUnitIsLostOnlyAfterThreeSecondsOfSilenceAndThenGetsZeros)
{
    PlasmaRig rig;
    rig.switchOn();
    rig.setFault("receive_wire_broken");
    rig.runFor(1500ms); // Too short for a restart.
    rig.setFault("receive_wire_broken", false);
    rig.runFor(2s);
    EXPECT_EQ(rig.control("plasma.out1"), Control::Held);
    EXPECT_EQ(rig.value("plasma.out1.output_on"), 1);

    rig.setFault("receive_wire_broken");
    rig.runFor(7s);
    EXPECT_EQ(rig.alarms(), leftOn.substr(1) + "\nplasma: plasma does not answer at address 1 on /dev/rig.");
    EXPECT_EQ(rig.controlBits().back(), 0) << "it may still hear us, and must not run on without a controller";
    rig.setFault("receive_wire_broken", false);
    rig.runFor(4s);
    EXPECT_EQ(rig.alarms(), "");
    EXPECT_EQ(rig.value("plasma.out1.output_on"), 0);
}

TEST(TruPlasmaLine, AfterTheComputerHasSleptNoControlBitIsSentAgain)
{
    PlasmaRig rig;
    rig.switchOn();
    rig.sent.clear();
    rig.clock.advance(20s);
    rig.runFor(5s);
    EXPECT_THAT(rig.controlBits(), ElementsAre(0));
    EXPECT_EQ(rig.presence("plasma"), Presence::Online);
}

TEST(TruPlasmaLine, AnAdapterThatNeedsDtrAndRtsGetsThemOnEveryOpen)
{
    for (const bool dtr : {true, false}) {
        PlasmaRig rig({unit()}, {{{"dtr", dtr}}});
        rig.adapterNeedsControlLines = true;
        rig.unplug();
        rig.plug();
        rig.runFor(5s);
        EXPECT_EQ(rig.presence("plasma"), dtr ? Presence::Online : Presence::Lost);
    }
}

TEST(TruPlasmaLine, KeepaliveAndValuesSurviveASilentNeighbour)
{
    PlasmaRig rig({unit(), unit("other", 3, "30kW")});
    rig.switchOn();
    rig.setFault("other.silent");
    rig.runFor(10s);
    rig.samples.clear();
    rig.runFor(60s);
    expectNoWrongValue(rig);
    EXPECT_EQ(rig.alarms(), "other: other does not answer at address 3 on /dev/rig.");
    EXPECT_GT(std::ranges::count_if(rig.samplesOf("plasma.out1.power"), &Sample::good), 500);
    EXPECT_EQ(rig.read("plasma.serial_number"), 900000001);
}

TEST(TruPlasmaLine, AMissingSecondOutputIsNamedAndDoesNotStopTheFirst)
{
    PlasmaRig rig;
    rig.intercept = [](const QByteArray& frame) { return frame[3] == 2; };
    rig.runFor(30s);
    EXPECT_EQ(rig.alarms(), "plasma.out2: The unit answers, but output 2 does not at address 2");
    rig.samples.clear();
    rig.runFor(60s);
    EXPECT_GT(std::ranges::count_if(rig.samplesOf("plasma.out1.power"), &Sample::good), 120);
    EXPECT_EQ(rig.take("plasma.out2").outcome, Outcome::Unknown);
    rig.switchOn();
}

TEST(TruPlasmaLine, TheDeadlineFollowsTheUnitsOwnTimeout)
{
    DeviceSpec spec = unit();
    spec.poll = 1min;
    PlasmaRig rig({spec});
    rig.switchOn();
    EXPECT_TRUE(rig.set("plasma.communication_timeout", 1).confirmed());
    rig.runFor(1s);
    rig.sent.clear();
    rig.setFault("lost_replies");
    rig.runFor(60s);
    EXPECT_LT(longestRunGap(rig, 1), 1s);
    EXPECT_EQ(rig.view().linkStatus(0).rules.front().limit, 1s);
    EXPECT_EQ(rig.control("plasma.out1"), Control::Held);
}

TEST(TruPlasmaLine, CheckRefusesALineWhoseKeepalivesCannotHold)
{
    EXPECT_FALSE(
        checkTiming(oneLinkLayout(links::serialLink(), {unit("a", 1), unit("b", 3), unit("c", 5), unit("d", 7)}), 0));
    const auto problem = checkTiming(oneLinkLayout(links::serialLink(), {unit()}, {{{"timeout", Duration(1s)}}}), 0);
    ASSERT_TRUE(problem);
    EXPECT_THAT(problem->text.toStdString(), HasSubstr("plasma needs a frame every 3s, of which 2.55s may be used"));
    EXPECT_THAT(problem->text.toStdString(),
                HasSubstr("takes 2.012s, and the longest other transaction 1.024s: 3.035s in all"));
}

TEST(TruPlasmaLine, NoMixOfPollsTimeoutsAndCommandsLetsARunGapReachThreeSeconds)
{
    const auto property = [] {
        const int count = *rc::gen::inRange(1, 5).as("units");
        std::vector<DeviceSpec> units;
        for (int index = 0; index < count; ++index) {
            units.push_back(unit(QString("u%1").arg(index), 1 + 2 * index));
            units.back().poll = *rc::gen::element<Duration>(10ms, 300ms, 10s);
        }
        const Options options{{{"baud", *rc::gen::element<std::int64_t>(9600, 115200)},
                               {"timeout", *rc::gen::element<Duration>(50ms, 200ms, 450ms, 800ms)}}};
        RC_PRE(!checkTiming(oneLinkLayout(links::serialLink(), units, options), 0));

        PlasmaRig rig(units, options);
        rig.keepSamples = false;
        std::vector<RequestId> requests;
        std::minstd_rand random(*rc::gen::arbitrary<unsigned>().as("seed"));
        for (int step = 0; step < 40; ++step) {
            const QString device = units[random() % units.size()].name;
            const QString output = device + (random() % 2 == 0 ? ".out1" : ".out2");
            const std::array<std::function<void()>, 9> moves{
                [&] { requests.push_back(rig.startTake(output)); },
                [&] { requests.push_back(rig.startRelease(output)); },
                [&] { requests.push_back(rig.startRun(output + ".on")); },
                [&] { requests.push_back(rig.startRun(output + ".off")); },
                [&] { requests.push_back(rig.startRun(output + ".reset_alarms")); },
                [&] { requests.push_back(rig.startSet(output + ".power_setpoint", 2)); },
                [&] {
                    std::generate_n(std::back_inserter(requests), 8,
                                    [&] { return rig.startSet(output + ".du_enabled", 1); });
                },
                [&] { rig.setFault(device + ".silent", random() % 3 == 0); },
                [&] {
                    rig.setFault(std::array{"late_replies", "lost_replies", "corrupt_replies", "echo"}[random() % 4],
                                 random() % 2 == 0);
                },
            };
            moves[random() % moves.size()]();
            rig.runFor(std::chrono::milliseconds(random() % 1200));
        }
        for (int address = 1; address <= 2 * count; ++address) {
            RC_ASSERT(longestRunGap(rig, static_cast<char>(address)).count() < Duration(3s).count());
        }
        RC_ASSERT(rig.runUntil(
            [&] { return std::ranges::all_of(requests, [&](RequestId id) { return rig.resultOf(id).has_value(); }); },
            5min));
    };
    EXPECT_TRUE(rc::check(property));
}

} // namespace
} // namespace tests::truplasma
