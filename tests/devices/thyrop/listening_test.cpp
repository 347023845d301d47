// Following a PLC's traffic. The first exchange is the manual's example.

#include "devices/links/modbus/tcp_link.h"
#include "tests/devices/thyrop/heater_rig.h"

#include <rapidcheck.h>

namespace tests::thyrop {
namespace {

const Options listenOnly{{{"listen_only", true}}};

/// The rig skips ahead while nothing is on the wire, so the simulated PLC needs short steps.
void runWithPlc(HeaterRig& rig, Duration time)
{
    for (; time > 0s; time -= 50ms) {
        rig.runFor(50ms);
    }
}

/// The test plays both the PLC and the controller.
struct ListenerRig : HeaterRig {
    ListenerRig() : HeaterRig(heaters(1, listenOnly), 0s)
    {
        card().setPlc(false);
        runFor(100ms);
    }

    void overhear(const Message& request, const Message& reply)
    {
        inject(modbus::rtuFraming().wrapRequest(request), 20ms);
        inject(modbus::rtuFraming().wrapReply(reply), 60ms);
        runFor(100ms);
    }

    void overhear(const char* request, const char* reply, int address = 100)
    {
        overhear({address, hex(request)}, {address, hex(reply)});
    }
};

TEST(ThyroListener, ShowsWhatTheOtherMasterReadsAndNothingElse)
{
    ListenerRig rig;
    rig.overhear("03 00 10 00 02", "03 04 FA B8 46 17");
    EXPECT_NEAR(rig.value("heater.l1.power").value(), 9726.68, 0.01);
    rig.overhear("03 00 13 00 02", "03 04 43 66 00 00"); // Half of one float and half of the next.
    rig.overhear("03 00 12 00 02", "03 04 00 00 43 66", 101);
    rig.overhear("04 00 12 00 02", "04 04 00 00 43 66");
    rig.overhear("03 00 12 00 02", "83 02");
    rig.overhear("03 00 12 00 02", "03 02 43 66");
    EXPECT_EQ(rig.value("heater.l1.voltage"), std::nullopt);
    EXPECT_EQ(rig.value("heater.l1.current"), std::nullopt);
    EXPECT_EQ(rig.presence("heater"), Presence::Online);
    EXPECT_THAT(rig.sent, IsEmpty());
}

TEST(ThyroListener, ShowsASetPointThatTheControllerHasAccepted)
{
    ListenerRig rig;
    rig.overhear("06 00 00 20 00", "86 02");
    EXPECT_EQ(rig.value("heater.setpoint"), std::nullopt);
    rig.overhear("10 00 00 00 01 02 20 00", "10 00 00 00 01");
    EXPECT_EQ(rig.value("heater.setpoint"), 50);
    rig.overhear("10 00 63 00 01 02 00 01", "10 00 63 00 01"); // Read-only, and passed over.
    EXPECT_EQ(rig.value("heater.auto_sync"), std::nullopt);
}

TEST(ThyroListener, AValueThatNoLongerComesByGoesMissing)
{
    ListenerRig rig;
    rig.overhear("03 00 40 00 02", "03 04 FA B8 46 17");
    EXPECT_EQ(rig.view().output({0, 0}).state, OutputState::On);
    const RequestId unheard = rig.start(0, ReadSignal{rig.id("heater.energy").index});
    for (int second = 0; second < 12; ++second) {
        rig.overhear("03 00 58 00 01", "03 02 01 00");
        rig.runFor(900ms);
    }
    EXPECT_EQ(rig.resultOf(unheard).value().outcome, Outcome::Unknown);
    EXPECT_EQ(rig.quality("heater.total_power"), Quality::NoAnswer);
    EXPECT_EQ(rig.view().output({0, 0}).state, OutputState::Unknown);
    EXPECT_THAT(rig.alarms(), HasSubstr("Overtemperature"));
    rig.runFor(5s);
    EXPECT_EQ(rig.presence("heater"), Presence::Lost);
}

TEST(ThyroListener, TakesAnyRangeOfRegisters)
{
    ListenerRig rig;
    rig.keepSamples = false;
    EXPECT_TRUE(rc::check([&rig] {
        const int first = *rc::gen::resize(100, rc::gen::oneOf(rc::gen::inRange(0, 640), rc::gen::just(0xFFFF)));
        const auto count = *rc::gen::resize(100, rc::gen::inRange<std::size_t>(1, 126));
        const auto words = *rc::gen::container<modbus::Registers>(count, rc::gen::arbitrary<std::uint16_t>());
        const Message request = modbus::readRequest(100, first, static_cast<int>(count));
        rig.overhear(request, modbus::replyTo(request, words));
        rig.runFor(300ms);
        if (first <= 145 && first + std::ssize(words) > 145) {
            RC_ASSERT(rig.value("heater.soft_start_time") == 20.0 * words.at(static_cast<std::size_t>(145 - first)));
        }
        RC_ASSERT(rig.sent.empty());
    }));
}

TEST(ThyroListener, FollowsTheSimulatedPlc)
{
    HeaterRig rig(heaters(1, listenOnly), 0s);
    runWithPlc(rig, 5s);
    EXPECT_EQ(rig.value("heater.total_setpoint"), 30);
    EXPECT_GT(rig.value("heater.l3.power"), 1000);
    EXPECT_EQ(rig.view().output({0, 0}).state, OutputState::On);
    EXPECT_EQ(rig.alarms(), "");
    EXPECT_THAT(rig.sent, IsEmpty());
}

TEST(ThyroListener, AMasterThatTookOverDuringALossKeepsItsSetPoint)
{
    HeaterRig rig(heaters(1, {{{"listen_time", Duration(1100ms)}}}), 3s);
    rig.heat(50);
    rig.unplug();
    rig.runFor(2s);
    rig.card().setPlc(true);
    runWithPlc(rig, 2s);
    rig.sent.clear();
    rig.plug();
    runWithPlc(rig, 6s);
    EXPECT_THAT(rig.sent, IsEmpty());
    EXPECT_EQ(rig.value("heater.total_setpoint"), 30);
    EXPECT_FALSE(rig.view().leftOn({0, 0}));
    EXPECT_TRUE(rig.view().deviceStatus(0).reminders.empty());
}

TEST(ThyroListener, IsRefusedBehindAGateway)
{
    const DeviceModel& model = devices::thyrop::model();
    const LinkConfig gateway{"gateway", &modbus::tcpLink(), "tcp://gateway", listenOnly};
    EXPECT_THAT(model.check({}, gateway).value().text.toStdString(), HasSubstr("read_only"));
}

} // namespace
} // namespace tests::thyrop
