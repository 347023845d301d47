#include "devices/core/link_signals.h"
#include "devices/links/modbus/rtu_link.h"
#include "tests/devices/health/stations.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace tests {
namespace {

using namespace devices;
using testing::HasSubstr;

const QString secondHeater = "[devices.second]\nlink = 'line'\nmodel = 'thyro-p'\naddress = 101\n";

class HealthyLink : public testing::TestWithParam<const char*> {};

TEST_P(HealthyLink, NeverWarnsAndPublishesLittle)
{
    AnyRig rig(layoutOfText(linkText(GetParam())));
    EXPECT_FALSE(rig->runUntil([&] { return rig.cause() != "healthy" || !rig->alarms().empty(); }, 60s))
        << rig.cause() << rig->alarms();
    for (const RuleObservation& rule : rig->view().linkStatus(0).rules) {
        EXPECT_LE(marginOf(rule, rule.worst), Margin::Ample) << rule.key.toStdString() << ' ' << rule.worst->count();
        EXPECT_TRUE(linkSignal(rig->layout, rule)) << rule.name.toStdString();
    }
    EXPECT_LT(
        std::ranges::count_if(rig->samples, [&](const Sample& each) { return rig->layout.info(each.signal).ofLink; }),
        60 * 5);
    EXPECT_EQ(rig->read("line_device.link.state"), 0);
    EXPECT_EQ(rig->read("line_device.link.timeouts"), 0);
}

INSTANTIATE_TEST_SUITE_P(Kinds, HealthyLink, testing::Values("serial", "modbus-rtu", "profibus", "can", "devicenet"));

TEST(LinkFigures, KeepTheirNames)
{
    const auto keysOf = [](const QString& kind) {
        QStringList keys;
        for (const StationLayout layout = layoutOfText(linkText(kind)); const SignalId id : layout.allSignals()) {
            if (layout.info(id).ofLink) {
                keys << layout.info(id).key.sliced(5);
            }
        }
        return keys.join(u' ').toStdString();
    };
    EXPECT_EQ(keysOf("serial"), "state requests timeouts reply_time late_replies checksum_errors corrupt_bytes "
                                "foreign_frames echoes reconnects bus_load out1_keepalive_gap out2_keepalive_gap");
    EXPECT_THAT(keysOf("modbus-tcp"), testing::EndsWith("bus_load keepalive_gap save_gap"));
    EXPECT_THAT(keysOf("can"), testing::EndsWith("bus_load log_on_gap"));
    EXPECT_THAT(keysOf("devicenet"),
                testing::EndsWith("bus_load explicit_connection_gap polled_connection_gap poll_gap"));
    EXPECT_THAT(keysOf("profibus"), testing::EndsWith("bus_load command_gap"));
}

TEST(LinkFigures, BusLoadAgreesWithTheSimulatedBus)
{
    CanRig rig(layoutOfText(linkText("can")));
    rig.runFor(10s);
    const Duration before = rig.bus().busyTime();
    double sum = 0;
    for (int second = 0; second < 10; ++second) {
        sum += rig.read("line_device.link.bus_load").value();
    }
    EXPECT_GT(sum, 10);
    EXPECT_NEAR(sum / 10, 100 * toSeconds(rig.bus().busyTime() - before) / 10, sum / 100);
}

TEST(LinkFigures, ReplyTimeIsTheDelayOfALiteralReply)
{
    SerialRig rig(layoutOfText(linkText("modbus-rtu", "line", "baud = 19200")));
    rig.intercept = [&rig](const QByteArray& request) {
        rig.inject(links::modbus::rtuFraming().wrapReply({100, char(request[1] | '\x80') + hex("02")}), 37ms);
        return true;
    };
    rig.runFor(3s);
    EXPECT_EQ(rig.read("line_device.link.reply_time"), 37);
    const ReplyTimes& times = rig.view().linkStatus(0).health->devices.at(0).replyTimes;
    EXPECT_EQ(times.worst, 37ms);
    EXPECT_EQ(times.bins[5], times.count) << "the bin from 20 to 50 ms";
}

TEST(LinkFigures, GoOnWhileTheDeviceIsLost)
{
    AnyRig rig(layoutOfText(linkText("serial")));
    rig->runFor(2s);
    rig.setFault("wrong_speed");
    ASSERT_TRUE(rig->runUntil([&] { return rig->presence("line_device") == Presence::Lost; }));
    EXPECT_THAT(rig->view().alarms().at(0).hint.toStdString(), HasSubstr("speed or parity")) << "from the first moment";
    const double timeouts = rig->read("line_device.link.timeouts").value();
    rig->runFor(5s);
    EXPECT_GT(rig->read("line_device.link.timeouts"), timeouts);
    EXPECT_EQ(rig->read("line_device.link.state"), static_cast<int>(LinkCause::Garbage));
    EXPECT_EQ(rig->read("line_device.link.reply_time"), std::nullopt);
}

TEST(LikelyCauses, ADeadDeviceBesideALiveOneClearsTheCable)
{
    AnyRig rig(layoutOfText(linkText("modbus-rtu", "line", "baud = 19200\ntimeout = '100ms'") + secondHeater));
    rig.setFault("echo");
    rig->runFor(2s);
    rig.setFault("second.silent");
    rig->runFor(12s);
    EXPECT_EQ(rig.cause(), "device_silent");
    EXPECT_THAT(rig.health().likelyCause.suspects, testing::ElementsAre(Suspect::Device, Suspect::Settings));
    EXPECT_EQ(rig.health().devices.at(0).likelyCause.cause, LinkCause::None);
}

TEST(LikelyCauses, AnOutageLooksLikeNothingElseAsItBeginsAndEnds)
{
    AnyRig rig(layoutOfText(linkText("serial")));
    std::set<std::string> seen;
    for (const bool silent : {false, true, false}) {
        rig.setFault("line_device.silent", silent);
        rig->runUntil([&] { return seen.insert(rig.cause()), false; }, 8s);
    }
    EXPECT_THAT(seen, testing::ElementsAre("healthy", "silence"));
}

TEST(LikelyCauses, ALateComputerRaisesAWarningThatPasses)
{
    AnyRig rig(layoutOfText(linkText("serial")));
    rig->runFor(2s);
    rig->clock.advance(2800ms);
    rig->runFor(2s);
    EXPECT_EQ(rig->presence("line_device"), Presence::Online);
    EXPECT_EQ(rig.cause(), "timing");
    EXPECT_THAT(rig->alarms(), HasSubstr("\"Keepalive of output 1\" allows a gap of 3s, and one lasted 2."));
    EXPECT_GT(rig->value("line_device.link.out1_keepalive_gap"), 2.8);

    rig->runFor(61s);
    EXPECT_EQ(rig->alarms(), "");
    EXPECT_LT(rig->value("line_device.link.out1_keepalive_gap"), 0.5);
    EXPECT_GT(rig->view().linkStatus(0).rules.at(0).worst, 2800ms);
}

TEST(LikelyCauses, APortThatOpensAndFailsByTurnsIsOneAlarm)
{
    SerialRig rig(layoutOfText(linkText("serial")));
    rig.setFault("line_device.silent");
    for (int turn = 0; turn < 4; ++turn) {
        rig.runFor(9s);
        rig.unplug();
        rig.plug();
    }
    const auto cause = [&rig] { return rig.view().linkStatus(0).health->likelyCause.cause; };
    rig.runFor(9s);
    EXPECT_EQ(cause(), LinkCause::Port);
    EXPECT_EQ(std::ranges::count(rig.events, "line", &Event::source), 1);
    EXPECT_TRUE(rig.runUntil([&] { return cause() == LinkCause::Silence; }, 15s)) << "once the port holds";
}

TEST(Margins, FollowTheShareOfTheLimit)
{
    const RuleObservation deadline{.limit = 1s};
    EXPECT_EQ(marginOf(deadline, std::nullopt), Margin::Unused);
    EXPECT_EQ(marginOf(deadline, 750ms), Margin::Ample);
    EXPECT_EQ(marginOf(deadline, 751ms), Margin::Shrinking);
    EXPECT_EQ(marginOf(deadline, 901ms), Margin::Critical);
    EXPECT_EQ(marginOf(deadline, 1001ms), Margin::Broken);
    const RuleObservation pause{.isDeadline = false, .limit = 2s};
    EXPECT_EQ(marginOf(pause, 2s), Margin::Ample);
    EXPECT_EQ(marginOf(pause, 1999ms), Margin::Broken);
}

} // namespace
} // namespace tests
