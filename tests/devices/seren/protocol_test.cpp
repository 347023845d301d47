#include "devices/seren/protocol.h"
#include "tests/support/devices/link_rig.h"

#include <gtest/gtest.h>
#include <rapidcheck.h>

namespace {

using namespace devices::seren;
using tests::hex;

/// Each byte holds its own offset, so a word at N reads N + 256 (N + 1).
QByteArray counting(int size, int ignoreByte)
{
    QByteArray bytes;
    for (int offset = 0; offset < size; ++offset) {
        bytes += static_cast<char>(offset == ignoreByte ? 0 : offset);
    }
    return bytes;
}

double wordAt(int offset)
{
    return offset + 256 * (offset + 1);
}

TEST(SerenAssemblies, Set1IsAsInTheManual)
{
    EXPECT_EQ(encodeCommand(1, {{PowerSetpoint, 300}, {RfEnabled, 1}}), hex("2C 01 00 00 01"));
    EXPECT_EQ(decodeResponse(1, hex("90 01 10 00 00 00 00 00 15")), (Values{{ForwardPower, 400},
                                                                            {ReflectedPower, 16},
                                                                            {DeliveredPower, 384},
                                                                            {Vswr, 1.5},
                                                                            {OutputOn, 1},
                                                                            {SetpointReached, 0},
                                                                            {TemperatureOk, 1},
                                                                            {InterlockOk, 1}}));
}

TEST(SerenAssemblies, NumbersLieWhereTheManualHasThem)
{
    QByteArray bytes = counting(70, 51);
    bytes[48] = 0x08;
    const Values two = decodeResponse(2, bytes).value();
    for (int offset = 0;
         const Field field : {PowerSetpoint, MaxPower, Frequency, MaxFrequency, MinFrequency, MaxVoltage,
                              PulseHighPower, PulseLowPower, PulseRate, PulseHighTime, RampUpTime, RampDownTime,
                              MaxTuneFrequency, MinTuneFrequency, CoarseStep, FineStep, StrikeFrequency}) {
        EXPECT_EQ(two.at(field), wordAt(std::exchange(offset, offset + 2))) << field;
    }
    for (int offset = 36;
         const Field field : {ControlMode, PulseDuty, PresetMode, PresetTune, PresetLoad, CoarseTripRatio,
                              FineSuspension, TuneFeedback, LinkTimer, MatchLoad, MatchTune}) {
        EXPECT_EQ(two.at(field), offset++) << field;
    }
    for (int offset = 60; const Field field : {ForwardPower, ReflectedPower, DcBias, MatchPhase, MatchMagnitude}) {
        EXPECT_EQ(two.at(field), wordAt(std::exchange(offset, offset + 2))) << field;
    }
    EXPECT_EQ(encodeCommand(2, two), counting(34, -1) + hex("00 00 24 25 26 27 28 29 2A 2B 2C 2D 2E 00 08 21 12 00"));
    EXPECT_EQ(encodeCommand(3, two),
              hex("00 01 04 05 0C 0D 0E 0F 10 11 12 13 14 15 16 17 1C 1D 1E 1F 20 21 24 25 29 2A 08 21 12 00"));

    const Values three = decodeResponse(3, counting(36, 26)).value();
    for (int offset = 0; const Field field : {Frequency, PulseHighPower, PulseLowPower, PulseRate, PulseHighTime,
                                              RampUpTime, RampDownTime, CoarseStep, FineStep, StrikeFrequency}) {
        EXPECT_EQ(three.at(field), wordAt(std::exchange(offset, offset + 2))) << field;
    }
    for (int offset = 20; const Field field : {PulseDuty, CoarseTripRatio, FineSuspension}) {
        EXPECT_EQ(three.at(field), offset++) << field;
    }
    EXPECT_EQ(three.at(ForwardPower), wordAt(30) / 10) << "byte 23 selects the low range";
}

TEST(SerenAssemblies, BitsLieWhereTheManualHasThem)
{
    constexpr Field none = FieldCount;
    const std::vector<std::tuple<int, int, std::array<Field, 8>>> rows{
        {48, 23, {FrequencyControl, ProbePolarity, AnalogRange, Exciter, PowerRange, Levelling, Regulation, RfEnabled}},
        {49,
         24,
         {TuningEnabled, MatchConnected, RampEnabled, none, PulseMonitor, PulseSource, PulseType, PulseEnabled}},
        {50, 25, {none, none, none, LinkMonitor, none, none, RfVoltageAlarm, ImpedanceAlarm}},
        {56, 27, {none, none, none, InterlockOk, none, TemperatureOk, SetpointReached, OutputOn}},
        {57,
         28,
         {Unbalanced, DissipationLimit, ReflectedLimit, PowerLimit, Overtemperature, RfActive, InterlockOpen, RfOk}},
        {58, 29, {none, none, none, seren::LinkStatus, none, ExcessImpedance, ExcessRfVoltage, CurrentLimit}},
    };
    for (const auto& [byte2, byte3, fields] : rows) {
        for (int bit = 7; const Field field : fields) {
            for (const int set : {2, 3}) {
                QByteArray bytes(set == 2 ? 70 : 36, '\0');
                bytes[set == 2 ? byte2 : byte3] = static_cast<char>(1 << bit);
                Values values = decodeResponse(set, bytes).value();
                std::erase_if(values, [](const auto& each) { return each.second == 0; });
                const bool reserved = field == none || (field == MatchConnected && set == 3);
                EXPECT_EQ(values, (reserved ? Values{} : Values{{field, 1}})) << byte2 << '.' << bit;
            }
            --bit;
        }
    }
}

TEST(SerenAssemblies, TheFirstWordFollowsRangeAndRegulation)
{
    EXPECT_EQ(encodeCommand(2, {{PowerSetpoint, 30.1}, {PowerRange, 0}}).first(2), hex("2D 01"));
    EXPECT_EQ(encodeCommand(3, {{PowerSetpoint, 30}, {PowerRange, 1}}).first(2), hex("1E 00"));
    EXPECT_EQ(
        encodeCommand(2, {{PowerSetpoint, 30}, {VoltageSetpoint, 200}, {Regulation, 1}, {PowerRange, 0}}).first(2),
        hex("C8 00"));
}

TEST(SerenAssemblies, IgnoreMeansNoCommandAndNoValues)
{
    EXPECT_EQ(ignoredCommand(2), QByteArray(51, '\0') + '\1');
    EXPECT_EQ(ignoredCommand(3), QByteArray(29, '\0') + '\1');
    EXPECT_FALSE(decodeResponse(2, QByteArray(70, '\0').replace(51, 1, "\1")));
    EXPECT_FALSE(decodeResponse(3, QByteArray(36, '\0').replace(26, 1, "\1")));
    EXPECT_FALSE(decodeResponse(2, QByteArray(69, '\0')));
}

TEST(SerenAssemblies, AResponseSentBackChangesNoByte)
{
    EXPECT_TRUE(rc::check([] {
        auto response = QByteArray::fromStdString(
            *rc::gen::container<std::string>(70, rc::gen::resize(100, rc::gen::arbitrary<char>())));
        for (const auto& [offset, used] : {std::pair(34, 0), {35, 0}, {47, 0}, {49, 0xED}, {50, 0x13}, {51, 0}}) {
            response[offset] = static_cast<char>(response[offset] & used);
        }
        RC_ASSERT(encodeCommand(2, decodeResponse(2, response).value()) == response.first(52));
    }));
}

TEST(SerenAssemblies, TheIdentityGivesModelRatingAndFactorySerialNumber)
{
    const Product known = productOf({.productCode = 106, .serialNumber = 1'060'655});
    EXPECT_EQ(known.serialNumber, "R5001-0655");
    EXPECT_EQ(known.ratedPower, 5000);
    EXPECT_EQ(productOf({.productCode = 207}).model, "L10001");
    const Product match = productOf({.productCode = 301, .serialNumber = 77, .productName = "Seren IPS MC2"});
    EXPECT_EQ(match.model, "MC2");
    EXPECT_EQ(match.serialNumber, "77");
    EXPECT_FALSE(match.ratedPower);
}

} // namespace
