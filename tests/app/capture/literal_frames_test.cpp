// Frames from the manuals and from published logs, without any driver or simulator.

#include "devices/links/can/socket_can.h"
#include "tests/app/capture/stations.h"
#include "tests/support/can/can_rig.h"

#include <gmock/gmock.h>

namespace tests::traffic {
namespace {

using namespace devices;
using namespace testing;
using Kind = WireRecord::Kind;
using Role = Dissection::Role;

/// Decodes frames that are 10 ms apart. A CAN frame starts with its identifier.
class Listener {
public:
    struct Heard : Dissection {
        std::string text;
        std::map<QString, double> numbers;
    };

    explicit Listener(const char* station) : m_layout(layoutOf(station)), m_decoder(LinkDecoder::of(m_layout, 0)) {}

    Heard sent(const char* text) { return hear(Kind::Sent, text); }
    Heard got(const char* text) { return hear(Kind::Received, text); }
    Heard hear(Kind kind, const char* text, std::uint64_t skipped = 0)
    {
        const bool can = m_layout.links[0].kind->dissector()->format() == WireFormat::SocketCan;
        WireRecord record = can ? links::socketcan::record(kind, canFrame(text), 125'000) : WireRecord{kind, hex(text)};
        record.time = m_now += 10ms;
        const Dissection meaning = m_decoder->decode({record, skipped});
        return {meaning, meaning.summary.toStdString(), valuesIn(m_layout, meaning)};
    }

private:
    StationLayout m_layout;
    std::unique_ptr<LinkDecoder> m_decoder;
    WireRecord::Time m_now;
};

constexpr const char* readFloat920 = "0C F3 00 01 00 00 61 42 03 98 01 3F";
constexpr const char* float920 = "12 ED 00 00 00 00 40 00 61 42 03 98 33 33 BF 41 02 E4";
constexpr const char* word275 = "10 EF 00 00 00 00 40 00 61 22 01 13 09 C4 01 A4";
constexpr const char* runAt600Volts = "17 E8 00 01 00 00 60 40 00 00 16 44 00 00 A0 41 00 00 A0 40 0B 02 C7";

TEST(TruPlasmaFrames, AReplyIsPairedWithItsRead)
{
    Listener line(serialSupply);
    const auto request = line.sent(readFloat920);
    EXPECT_EQ(request.text, "Read float 920");
    EXPECT_EQ(request.role, Role::Request);
    const auto reply = line.got(float920);
    EXPECT_EQ(reply.text, "Value of float 920");
    EXPECT_THAT(reply.numbers, ElementsAre(Pair("supply_voltage", 23.9F)));
    EXPECT_EQ(reply.request, 1U);
    EXPECT_EQ(reply.delay, 10ms);
}

TEST(TruPlasmaFrames, RunShowsItsSetPointsAndControlBits)
{
    const auto run = Listener(serialSupply).sent(runAt600Volts);
    EXPECT_EQ(run.text, "Run, output 1: control, relays on, power on");
    EXPECT_THAT(run.numbers, UnorderedElementsAre(Pair("out1.voltage_setpoint", 600), Pair("out1.current_setpoint", 20),
                                                  Pair("out1.power_setpoint", 5)));
}

TEST(TruPlasmaFrames, IntegersAreBigEndian)
{
    Listener line(serialSupply);
    EXPECT_THAT(line.got("12 ED 00 00 00 00 40 00 61 52 03 84 78 57 D7 08 03 28").numbers,
                ElementsAre(Pair("dsp_version", 2019022600)));
}

TEST(TruPlasmaFrames, ARefusalIsAFailure)
{
    Listener line(serialSupply);
    line.sent(readFloat920);
    const auto refusal = line.got("0C F3 00 00 00 00 40 06 61 42 00 E9");
    EXPECT_TRUE(refusal.failure);
    EXPECT_THAT(refusal.text, HasSubstr("4006"));
    EXPECT_EQ(refusal.request, 1U);
}

TEST(Pairing, TheReplyToSomethingElseIsNotPaired)
{
    Listener line(serialSupply);
    line.sent(readFloat920);
    EXPECT_EQ(line.got(word275).request, std::nullopt);
    EXPECT_EQ(line.got(float920).request, 2U);
    EXPECT_EQ(line.got(float920).request, std::nullopt);
}

TEST(Pairing, ALateReplyBelongsToTheRequestThatTimedOut)
{
    Listener line(serialSupply);
    line.sent(readFloat920);
    EXPECT_EQ(line.sent(readFloat920).unanswered, 1U);
    const auto late = line.hear(Kind::Late, float920);
    EXPECT_EQ(late.request, 2U);
    EXPECT_EQ(late.delay, 20ms);
    EXPECT_EQ(line.got(float920).request, 2U);
    EXPECT_EQ(line.sent(readFloat920).unanswered, std::nullopt);
}

TEST(Pairing, NothingIsPairedAcrossAGap)
{
    Listener line(serialSupply);
    line.sent(readFloat920);
    EXPECT_EQ(line.hear(Kind::Received, float920, 7).request, std::nullopt);
    EXPECT_EQ(line.sent(readFloat920).unanswered, std::nullopt);
}

TEST(Pairing, EchoesAndDamagedFramesNeverBecomeValues)
{
    Listener line(serialSupply);
    line.sent(readFloat920);
    for (const Kind kind : {Kind::Echo, Kind::BadChecksum, Kind::Noise}) {
        const auto heard = line.hear(kind, float920);
        EXPECT_THAT(heard.numbers, IsEmpty());
        EXPECT_EQ(heard.request, std::nullopt);
    }
    const auto mislabelled = line.got("12 ED 00 00 00 00 40 00 61 42 03 98 33 33 BF 42 02 E4");
    EXPECT_TRUE(mislabelled.failure);
    EXPECT_THAT(mislabelled.numbers, IsEmpty());
}

TEST(ModbusFrames, AFloatHasItsLowWordFirst)
{
    Listener line(rtuHeater);
    EXPECT_EQ(line.sent("64 03 00 10 00 02 CC 3B").text, "Read holding 16–17");
    const auto reply = line.got("64 03 04 FA B8 46 17 0D A6");
    EXPECT_THAT(reply.numbers, ElementsAre(Pair("l1.power", 9726.68F)));
    EXPECT_EQ(fieldIn(reply, "Registers"), "64184 17943");
}

TEST(ModbusFrames, ACommandRegisterIsNamedAndAnExceptionIsAFailure)
{
    Listener line(rtuHeater);
    EXPECT_EQ(line.sent("64 06 02 72 00 01 E0 5C").text, "Write holding 626: Save");
    const auto refusal = line.got("64 86 02 D3 BE");
    EXPECT_TRUE(refusal.failure);
    EXPECT_THAT(refusal.text, HasSubstr("illegal data address"));
    EXPECT_EQ(refusal.request, 1U);
}

TEST(ModbusFrames, AReplyWithoutItsRequestIsNotGuessedAt)
{
    EXPECT_THAT(Listener(rtuHeater).got("64 03 04 FA B8 46 17 0D A6").numbers, IsEmpty());
}

TEST(ModbusFrames, OnTcpTheTransactionNumberPairs)
{
    Listener line(tcpHeater);
    line.sent("00 01 00 00 00 06 64 03 00 10 00 02");
    line.sent("00 02 00 00 00 06 64 03 00 12 00 02");
    const auto reply = line.got("00 01 00 00 00 07 64 03 04 FA B8 46 17");
    EXPECT_EQ(reply.request, 2U);
    EXPECT_THAT(reply.numbers, ElementsAre(Pair("l1.power", 9726.68F)));
}

TEST(IsegFrames, AVoltageIsScaledOnlyOnceTheNominalValueWasSeen)
{
    Listener bus(canModule);
    const auto early = bus.sent("210 A3 8B DF 4B");
    EXPECT_THAT(early.numbers, IsEmpty());
    EXPECT_THAT(early.text, HasSubstr("not scaled"));
    EXPECT_EQ(bus.got("211 D8 37 01").text, "The module announces itself, as class 1");
    bus.sent("211 F4");
    bus.got("210 F4 06 02 01 FD");
    EXPECT_THAT(bus.sent("210 A3 8B DF 4B").numbers, ElementsAre(Pair("ch3.voltage_setpoint", DoubleNear(550, 1e-3))));
    EXPECT_EQ(bus.sent("211 85").text, "Read");
    const auto reply = bus.got("210 85 4C 4B 40");
    EXPECT_THAT(reply.numbers, ElementsAre(Pair("ch5.voltage", 300)));
    EXPECT_EQ(reply.request, 1U);
}

TEST(IsegFrames, MasksFaultsAndStrangersAreToldApart)
{
    Listener bus(canModule);
    EXPECT_THAT(bus.sent("210 CC 80 02").text, HasSubstr("channels that are on = 1 15"));
    EXPECT_TRUE(bus.got("010 C0 57 01").failure);
    const auto stranger = bus.got("380 81 27 10");
    EXPECT_EQ(stranger.device, std::nullopt);
    EXPECT_EQ(stranger.text, "A frame of no device in the station file");
}

TEST(DeviceNetFrames, TheStartOfAConnectionReadsAsItsSteps)
{
    Listener bus(netGenerator);
    EXPECT_EQ(bus.sent("5FE 01 4B 03 01 03 01").text, "Allocate to master 1: explicit and polled connections");
    EXPECT_EQ(bus.got("5FB 01 CB 00").text, "Allocated");
    EXPECT_EQ(bus.sent("5FC 01 0E 01 01 01").text, "Get 1/1/1 (vendor)");
    EXPECT_EQ(bus.got("5FB 01 8E B2 03").text, "Got 1/1/1 (vendor) = 946");
    EXPECT_EQ(bus.sent("5FC 81 00 10 05 02 10 20 04").role, Role::Plumbing);
    EXPECT_EQ(bus.got("5FB 81 C0 00").text, "Fragment 0 acknowledged");
    EXPECT_EQ(bus.sent("5FC 81 81 24 66 30 03").text, "Set 5/2/16 (assembly of the polls) = 20 04 24 66 30 03");
    bus.got("5FB 81 C1 00");
    EXPECT_EQ(bus.got("5FB 01 90").request, 2U);
    EXPECT_EQ(bus.sent("5FC 01 10 05 02 09 00 04").text, "Set 5/2/9 (expected packet rate) = 1024 ms");
    const auto refusal = bus.got("5FB 01 94 0E FF");
    EXPECT_TRUE(refusal.failure);
    EXPECT_EQ(refusal.request, 1U);
}

TEST(DeviceNetFrames, AResponseHasValuesOnlyWithAllItsFragments)
{
    Listener bus(netGenerator);
    EXPECT_THAT(bus.sent("5FD 2C 01 00 00 01").numbers, Contains(Pair("power_setpoint", 300)));
    EXPECT_THAT(bus.got("3FF 00 90 01 10 00 00 00 00").numbers, IsEmpty());
    const auto whole = bus.got("3FF 81 00 15");
    EXPECT_THAT(whole.numbers, IsSupersetOf({Pair("forward_power", 400), Pair("reflected_power", 16)}));
    EXPECT_EQ(whole.request, 2U);

    bus.sent("5FD 2C 01 00 00 01");
    const auto orphan = bus.got("3FF 81 00 15");
    EXPECT_THAT(orphan.numbers, IsEmpty());
    EXPECT_EQ(orphan.text, "Fragment 1, without the one before it");
}

TEST(ProfibusFrames, TheStartOfACoolvacReadsAsItsSteps)
{
    Listener line(busPump);
    EXPECT_EQ(line.sent("68 05 05 68 87 82 6D 3C 3E F0 16").text, "Read the diagnosis");
    const auto waiting = line.got("A2 82 87 08 3E 3C 02 05 00 FF 18 04 AD 16");
    EXPECT_EQ(fieldIn(waiting, "Ident number"), "0x1804");
    EXPECT_EQ(fieldIn(waiting, "Its master"), "none");
    EXPECT_FALSE(waiting.failure);
    EXPECT_EQ(line.sent("68 0C 0C 68 87 82 5D 3D 3E 80 01 01 0B 18 04 00 8A 16").text,
              "Set parameters: ident number 0x1804, no watchdog");
    EXPECT_EQ(line.got("E5").request, 1U);
    EXPECT_EQ(line.sent("68 07 07 68 87 82 7D 3E 3E F3 F1 E6 16").text, "Check the configuration F3 F1");
    line.got("E5");
    line.sent("68 05 05 68 87 82 5D 3C 3E E0 16");
    EXPECT_EQ(line.got("A2 82 87 08 3E 3C 00 04 00 02 18 04 AD 16").text, "Diagnosis: ready");
    EXPECT_EQ(line.sent("68 0F 0F 68 07 02 7D 12 02 00 00 00 00 00 00 08 00 00 00 A2 16").text,
              "Outputs, pump 1, read parameter 514");
    const auto inputs = line.got("68 0F 0F 68 02 07 08 12 02 00 00 00 00 03 E7 08 03 64 0C 8A 16");
    EXPECT_THAT(inputs.numbers, IsSupersetOf({Pair("pump1.t1", 99.9), Pair("pump1.ready", 1.0)}));
    EXPECT_EQ(inputs.request, 1U);
    EXPECT_EQ(line.hear(Kind::Foreign, "DC 03 01").text, "Token from master 1 to master 3");
}

} // namespace
} // namespace tests::traffic
