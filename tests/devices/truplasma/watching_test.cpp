// Beside another master, on the unit's other serial port or on our own line.

#include "devices/truplasma/protocol.h"
#include "tests/devices/truplasma/plasma_rig.h"

#include <rapidcheck/gtest.h>

namespace tests::truplasma {
namespace {

StationLayout watcher(bool readOnly, const QString& interface = {}, Options linkOptions = {})
{
    DeviceSpec spec = unit("plasma", 1, "30kW");
    spec.readOnly = readOnly;
    if (!interface.isEmpty()) {
        spec.options.values.emplace("interface", interface);
    }
    return oneLinkLayout(links::serialLink(), {spec}, std::move(linkOptions));
}

bool isRun(const SerialRig::Sent& frame)
{
    return frame.bytes.mid(6, 2) == hex("60 40");
}

bool readsSource(const QByteArray& frame)
{
    return frame == hex("0C F3 00 01 00 00 61 12 00 14 00 88");
}

/// Plays byte 20 with literal bytes.
void answerSourceWith(SerialRig& rig, const char* reply)
{
    rig.intercept = [&rig, reply](const QByteArray& frame) {
        if (readsSource(frame)) {
            rig.inject(framed(hex("00 00 00 00") + hex(reply)), 20ms);
        }
        return readsSource(frame);
    };
}

TEST(TruPlasmaWatching, ByteTwentyIsReadBeforeTheFirstRunFrameAndAgainAfterALoss)
{
    SerialRig rig(watcher(false));
    for (int connection = 0; connection < 2; ++connection) {
        rig.runFor(5s);
        const auto firstRun = std::ranges::find_if(rig.sent, isRun);
        ASSERT_NE(firstRun, rig.sent.end());
        EXPECT_LT(std::ranges::find_if(rig.sent, readsSource, &SerialRig::Sent::bytes), firstRun);
        rig.setFault("plasma.silent");
        rig.runFor(5s);
        rig.sent.clear();
        rig.runFor(5s);
        rig.setFault("plasma.silent", false);
    }
}

TEST(TruPlasmaWatching, ReadOnlySendsARunFrameOnlyIfNoOtherSerialMasterCanHaveControl)
{
    const std::vector<std::tuple<const char*, const char*, bool>> cases{
        {"40 00 61 12 00 14 01", "", false},      {"40 00 61 12 00 14 10", "", false},
        {"40 00 61 12 00 14 01", "rs485", false}, {"40 00 61 12 00 14 10", "rs232", false},
        {"40 00 61 12 00 14 80", "rs232", false}, {"40 06 61 12", "rs232", false},
        {"40 00 61 12 00 14 01", "rs232", true},  {"40 00 61 12 00 14 10", "rs485", true},
        {"40 00 61 12 00 14 02", "", true},       {"40 00 61 12 00 14 08", "", true},
        {"40 00 61 12 00 14 20", "", true},
    };
    for (const auto& [reply, interface, runs] : cases) {
        SCOPED_TRACE(std::string(reply) + ' ' + interface);
        SerialRig rig(watcher(true, interface));
        answerSourceWith(rig, reply);
        rig.runFor(3s);
        EXPECT_EQ(rig.read("plasma.out1.voltage").has_value(), runs);
        EXPECT_EQ(rig.read("plasma.out1.alarm_code").has_value(), runs);
        EXPECT_TRUE(rig.read("plasma.supply_voltage"));
        EXPECT_EQ(std::ranges::any_of(rig.sent, isRun), runs);
        EXPECT_EQ(rig.alarms().empty(), runs);
    }
}

TEST(TruPlasmaWatching, ReadOnlyStopsWhenAnotherMasterComesSaysWhyAndGoesOnAfterIt)
{
    SerialRig rig(watcher(true, "rs232"));
    rig.setFault("plasma.ports_alike");
    rig.runFor(3s);
    // Within the 20 ms between the two frames, nothing could tell.
    ASSERT_TRUE(rig.runUntil([&] { return isRun(rig.sent.back()); }));
    rig.setFault("plasma.out1.other_port");
    rig.sent.clear();
    rig.runFor(5s);
    EXPECT_TRUE(std::ranges::none_of(rig.sent, isRun));
    const SignalId power = rig.id("plasma.out1.power");
    EXPECT_EQ(rig.quality("plasma.out1.power"), Quality::NotReadable);
    EXPECT_THAT(rig.view().deviceStatus(0).unavailable.at(power.index).toStdString(),
                HasSubstr("RS-485 has control, and this cable is on RS-232"));
    EXPECT_EQ(rig.view().output({0, 0}).state, OutputState::Unknown);

    rig.setFault("plasma.out1.front_panel");
    rig.runFor(2s);
    EXPECT_NEAR(rig.value("plasma.out1.power").value_or(0), 3, 0.05);
    EXPECT_TRUE(rig.view().deviceStatus(0).unavailable.empty());
    EXPECT_EQ(rig.alarms(), "");
}

TEST(TruPlasmaWatching, ReadOnlyDoesNotTrustAReadingOfByteTwentyFromBeforeAHoldUp)
{
    SerialRig rig(watcher(true, "rs232"));
    rig.runFor(3s);
    for (int phase = 0; phase < 130; ++phase) {
        rig.setFault("plasma.out1.front_panel");
        rig.runFor(500ms + std::chrono::milliseconds(phase));
        rig.clock.advance(2s);
        rig.setFault("plasma.out1.other_port");
        rig.sent.clear();
        rig.runFor(500ms);
        ASSERT_TRUE(std::ranges::none_of(rig.sent, isRun)) << phase;
        rig.setFault("plasma.out1.other_port", false);
        rig.setFault("plasma.out1.front_panel", false);
    }
}

TEST(TruPlasmaWatching, MissedReadingsOfByteTwentyDoNotCostAWholePoll)
{
    StationLayout layout = watcher(false);
    layout.devices[0].config.poll = 5min;
    SerialRig rig(layout);
    rig.intercept = readsSource;
    rig.runFor(10s);
    rig.intercept = {};
    rig.runFor(4s);
    EXPECT_EQ(rig.value("plasma.out1.power"), 0);
}

TEST(TruPlasmaWatching, WithoutReadOnlyAnotherSerialMasterIsAWarning)
{
    SerialRig rig(watcher(false));
    rig.runFor(3s);
    rig.setFault("plasma.out1.other_port");
    rig.runFor(1s);
    EXPECT_THAT(rig.alarms(), HasSubstr("RS-485 has control, and the station file does not say"));
    EXPECT_NEAR(rig.value("plasma.out1.power").value_or(0), 3, 0.05);
}

TEST(TruPlasmaWatching, OnDemandARunFrameGoesOutOnlyForAValueThatNeedsIt)
{
    StationLayout layout = watcher(false);
    layout.devices[0].config.onDemand = true;
    SerialRig rig(layout);
    rig.runFor(3s);
    EXPECT_TRUE(rig.read("plasma.supply_voltage"));
    EXPECT_TRUE(rig.read("plasma.out1.control_source"));
    EXPECT_TRUE(std::ranges::none_of(rig.sent, isRun));
    EXPECT_EQ(rig.read("plasma.out1.voltage"), 0);
}

TEST(TruPlasmaWatching, TheOtherPortsControlBitDoesNotConfirmOurTake)
{
    SerialRig rig(watcher(false, "rs232"));
    answerSourceWith(rig, "40 00 61 12 00 14 10");
    rig.runFor(1s);
    EXPECT_THAT(rig.take("plasma.out1"), IsRefused("did not hand over control"));
}

TEST(TruPlasmaWatching, TakingControlShowsAWrongInterfaceKey)
{
    SerialRig rig(watcher(false, "rs485"));
    rig.runFor(1s);
    const RequestId take = rig.startTake("plasma.out1");
    ASSERT_TRUE(rig.runUntil([&] { return isRun(rig.sent.back()) && rig.sent.back().bytes[20] == 0x08; }));
    answerSourceWith(rig, "40 00 61 12 00 14 01");
    EXPECT_TRUE(rig.await(take).confirmed());
    rig.runFor(3s);
    EXPECT_EQ(rig.alarms(), "plasma.out1: This cable is on RS-232, but the station file says RS-485");
    EXPECT_EQ(rig.control("plasma.out1"), Control::Held);
}

TEST(TruPlasmaWatching, ReadOnlyShowsBothOutputsEightTimesASecond)
{
    DeviceSpec spec = unit();
    spec.readOnly = true;
    PlasmaRig rig({spec});
    rig.samples.clear();
    rig.runFor(20s);
    EXPECT_GE(rig.samplesOf("plasma.out1.power").size(), 155U);
    EXPECT_GE(rig.samplesOf("plasma.out2.power").size(), 155U);
    EXPECT_TRUE(rig.value("plasma.out2.power_equalizer"));
}

TEST(TruPlasmaWatching, BesideAMasterOnOurLineASwitchOffSendsTheOtherOutputNoRunFrame)
{
    PlasmaRig rig;
    rig.setFault("plasma.out1.front_panel");
    rig.line().setOtherMaster({{{1, hex("61 42 03 98")}}, 500ms});
    for (int step = 0; step < 60; ++step) {
        rig.runFor(50ms);
    }
    rig.sent.clear();
    rig.link().recallOutput({0, 0});
    EXPECT_TRUE(rig.run("plasma.out1.off").confirmed());
    rig.runFor(1s);
    EXPECT_THAT(rig.runFrames(2), testing::IsEmpty());
}

/// Hears only the bytes that the test puts on the line.
class ListenerRig : public SerialRig {
public:
    ListenerRig() : SerialRig(watcher(false, {}, {{{"listen_only", true}}}))
    {
        setFault("plasma.silent");
        runFor(10ms);
    }

    void hear(const QByteArray& request, const QByteArray& reply)
    {
        inject(request + reply, 1ms);
        runFor(50ms);
    }
};

TEST(TruPlasmaListening, ShowsTheFramesOfARealUnitsLog)
{
    ListenerRig rig;
    rig.hear(hex("0C F3 00 01 00 00 61 42 03 98 01 3F"), hex("12 ED 00 00 00 00 40 00 61 42 03 98 33 33 BF 41 02 E4"));
    rig.hear(framed(hex("FF FF 00 00 61 22 01 13")), hex("10 EF 00 00 00 00 40 00 61 22 01 13 09 C4 01 A4"));
    rig.hear(framed(hex("00 07 00 00 61 52 03 84")), hex("12 ED 00 00 00 00 40 00 61 52 03 84 78 57 D7 08 03 28"));
    rig.hear(
        hex("17 E8 00 01 00 00 60 40 00 00 16 44 00 00 A0 41 00 00 A0 40 0B 02 C7"),
        framed(hex("00 00 00 00 40 00 60 40  00 00 C8 43 00 00 48 41 00 00 A0 40  8F 10 48 04") + QByteArray(14, 0)));
    EXPECT_EQ(rig.value("plasma.supply_voltage"), 23.9F);
    EXPECT_EQ(rig.value("plasma.out1.burst_break_time"), 2500);
    EXPECT_FALSE(rig.value("plasma.dsp_version")) << "another unit's";
    EXPECT_EQ(rig.value("plasma.out1.voltage"), 400);
    EXPECT_EQ(rig.value("plasma.out1.current_setpoint"), 20);
    EXPECT_EQ(rig.view().output({0, 0}), (OutputStatus{OutputState::On, false}));
    EXPECT_EQ(rig.alarms(), "plasma.out1: A warning is active");

    rig.hear(hex("0A F5 00 01 00 00 63 01 00 65"),
             framed(hex("00 00 00 00 40 00 63 01 F0 D9") + "Mod=2:Overtemp warn,4512"));
    EXPECT_THAT(rig.alarms(), HasSubstr("(61657). The unit reports \"Mod=2:Overtemp warn,4512\""));

    for (int read = 0; read < 90; ++read) {
        rig.hear(hex("0C F3 00 01 00 00 61 42 03 98 01 3F"),
                 hex("12 ED 00 00 00 00 40 00 61 42 03 98 33 33 BF 41 02 E4"));
    }
    EXPECT_EQ(rig.quality("plasma.out1.voltage"), Quality::NotReadable) << "the master has stopped asking for it";
    EXPECT_TRUE(rig.sent.empty());
}

TEST(TruPlasmaListening, FollowsTheSimulatedMaster)
{
    PlasmaRig rig({unit()}, {{{"listen_only", true}}});
    for (int step = 0; step < 200; ++step) { // That master acts only when the line is looked at.
        rig.runFor(50ms);
    }
    EXPECT_NEAR(rig.value("plasma.out2.power").value_or(0), 4, 0.05);
    EXPECT_TRUE(rig.value("plasma.water_outlet_temperature"));
    EXPECT_TRUE(rig.sent.empty());
}

RC_GTEST_PROP(TruPlasmaListening, ARequestIsTakenApartOnlyIfItCanBeBuiltAgain, (const std::vector<char>& body))
{
    using namespace devices::truplasma;
    const QByteArray command = hex(*rc::gen::element("", "60", "60 40", "61 11", "61 12", "61 21", "61 52", "63 01"));
    const Message request{1, command + QByteArray(body.data(), std::ssize(body) % 15)};
    const auto query = queryOf(request);
    if (query && query->channel) {
        RC_ASSERT(request == (query->written ? writeRequest(1, *query->channel, *query->written)
                                             : readRequest(1, *query->channel)));
    } else if (query) {
        RC_ASSERT(request.data.size() == (query->command == Command::Run ? 15 : 2));
    }
}

} // namespace
} // namespace tests::truplasma
