#include "devices/core/raw.h"
#include "tests/devices/coolvac/cryo_rig.h"
#include "tests/devices/seren/generator_rig.h"
#include "tests/devices/thyrop/heater_rig.h"
#include "tests/devices/truplasma/plasma_rig.h"

namespace tests {
namespace {

using namespace devices;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using truplasma::framed;
using truplasma::IsRefused;
using truplasma::PlasmaRig;

enum PlasmaSpace : std::size_t { ByteChannel, WordChannel, DoubleWordChannel, FloatChannel };

Result access(LinkRig& rig, std::size_t space, std::vector<int> address, const char* write = nullptr)
{
    return rig.await(rig.start(
        0, AccessRaw{space, std::move(address), write != nullptr ? std::optional(hex(write)) : std::nullopt}));
}

/// Plays a float channel 4660 (0x1234) of output 2, which no manual lists, in literal bytes.
struct HiddenChannel {
    explicit HiddenChannel(PlasmaRig& rig)
    {
        rig.intercept = [this, &rig](const QByteArray& frame) {
            if (frame == framed(hex("00 02 00 00 61 42 12 34"))) {
                rig.inject(framed(hex("00 00 00 02 40 00 61 42 12 34") + value), 5ms);
            } else if (frame.mid(2, 8) == hex("00 02 00 00 61 41 12 34")) {
                ++writes;
                value = keepsWrites ? frame.mid(10, 4) : value;
                if (acknowledges) {
                    rig.inject(framed(hex("00 00 00 02 40 00 61 41 12 34")), 5ms);
                }
            } else {
                return false;
            }
            return true;
        };
    }

    QByteArray value = hex("00 00 C0 3F"); // 1.5
    int writes = 0;
    bool keepsWrites = true;
    bool acknowledges = true;
};

TEST(RawTruPlasma, ReadsAChannelThatNoTableLists)
{
    PlasmaRig rig;
    const HiddenChannel channel(rig);
    EXPECT_EQ(formatRaw(RawFormat::Float, access(rig, FloatChannel, {2, 4660}).data), "1.5");
    EXPECT_EQ(access(rig, WordChannel, {1, 3}).data, hex("00 01"));
    EXPECT_THAT(access(rig, ByteChannel, {1, 4660}), IsRefused("4006"));
    EXPECT_THAT(access(rig, ByteChannel, {3, 1}), IsRefused("Output must be from 1 to 2"));
    EXPECT_THAT(access(rig, 9, {1, 1}), IsRefused("no such place"));
    EXPECT_THAT(rig.writes(), IsEmpty());
}

TEST(RawTruPlasma, WritesOnceReadsBackAndLogs)
{
    PlasmaRig rig;
    const HiddenChannel channel(rig);
    EXPECT_TRUE(access(rig, FloatChannel, {2, 4660}, "41 C0 CC CD").confirmed());
    EXPECT_THAT(rig.writes(), ElementsAre(framed(hex("00 02 00 00 61 41 12 34 CD CC C0 41"))));
    const Event& logged = rig.events.back();
    EXPECT_EQ(logged.kind, EventKind::Write);
    EXPECT_EQ(logged.source, "plasma.float(output=2,channel=4660)");
    EXPECT_EQ(logged.oldValue, "1.5");
    EXPECT_EQ(logged.newValue, "24.1");
    EXPECT_EQ(logged.outcome, Outcome::Confirmed);
}

TEST(RawTruPlasma, NeverRepeatsAWriteWhoseAnswerIsLost)
{
    PlasmaRig rig;
    HiddenChannel channel(rig);
    channel.acknowledges = channel.keepsWrites = false;
    const Result result = access(rig, FloatChannel, {2, 4660}, "40 00 00 00");
    EXPECT_EQ(result.outcome, Outcome::Unknown);
    EXPECT_THAT(result.reason.toStdString(), HasSubstr("reads back as 1.5"));
    EXPECT_EQ(channel.writes, 1);
}

TEST(RawTruPlasma, KeepsTheGuardsOfOrdinaryWrites)
{
    PlasmaRig rig;
    EXPECT_THAT(access(rig, FloatChannel, {2, 256}, "42 48 00 00"), IsRefused("out2.du_threshold"));
    EXPECT_THAT(access(rig, WordChannel, {2, 5}, "00 00"), IsRefused("timeout"));
    EXPECT_THAT(access(rig, FloatChannel, {2, 4660}, "7F C0 00 00"), IsRefused("finite"));
    EXPECT_THAT(access(rig, WordChannel, {2, 4660}, "01"), IsRefused("2 bytes"));
    EXPECT_THAT(rig.writes(), IsEmpty());

    DeviceSpec watched = truplasma::unit();
    watched.readOnly = true;
    PlasmaRig readOnly({watched});
    EXPECT_TRUE(access(readOnly, WordChannel, {1, 5}).confirmed());
    EXPECT_THAT(access(readOnly, WordChannel, {1, 4660}, "00 01"), IsRefused("read_only"));
}

TEST(RawTruPlasma, OverProfibusAReadNeverUsesAWritingChannel)
{
    PlasmaRig rig(truplasma::Interface::Profibus);
    EXPECT_EQ(floatOfRaw(access(rig, 0, {1, 11, 2}).data), rig.read("plasma.out1.du_threshold"));
    EXPECT_THAT(access(rig, 0, {1, 11, 3}), IsRefused("odd channel"));
    EXPECT_THAT(access(rig, 0, {1, 120, 2}), IsRefused("error bit"));
    EXPECT_THAT(access(rig, 0, {1, 2, 2}, "40 00 00 00"), IsRefused("Chamberlain uses"));
    EXPECT_THAT(rig.writes(), IsEmpty());
}

TEST(RawThyroP, ReadsWordsAndFloatsWithTheLowWordFirst)
{
    thyrop::HeaterRig rig;
    rig.heat();
    EXPECT_EQ(access(rig, 0, {0}).data, hex("20 00"));
    const QByteArray low = access(rig, 0, {4}).data;
    const QByteArray high = access(rig, 0, {5}).data;
    EXPECT_EQ(access(rig, 1, {4}).data, high + low);
    EXPECT_NE(high, low);
    EXPECT_EQ(access(rig, 0, {60000}).outcome, Outcome::Refused);
}

TEST(RawThyroP, LeavesCommandsAloneAndKeepsTheHoldOff)
{
    thyrop::HeaterRig rig;
    EXPECT_THAT(access(rig, 0, {627}, "00 00"), IsRefused("a command"));
    EXPECT_THAT(access(rig, 0, {0}, "3F FF"), IsRefused("setpoint"));
    EXPECT_THAT(access(rig, 1, {5000}, "00 00 00 00"), IsRefused("only be read"));
    ASSERT_TRUE(rig.run("heater.save").confirmed());
    access(rig, 0, {5000}, "12 34");
    EXPECT_THAT(rig.writes(), ElementsAre(thyrop::Written(626, 1), thyrop::Written(5000, 0x1234)));
    EXPECT_GE(rig.timeOfWrite(5000) - rig.timeOfWrite(626), 3s);
}

TEST(RawCoolvac, ReadsParametersAndElementsWithoutACommand)
{
    coolvac::CryoRig rig;
    EXPECT_EQ(unsignedOfRaw(access(rig, 0, {1, 1}).data), 501);
    EXPECT_TRUE(access(rig, 1, {2, 533, 0}).confirmed());
    EXPECT_THAT(access(rig, 0, {3, 1}), IsRefused("Pump must be from 1 to 2"));
    EXPECT_EQ(access(rig, 0, {2, 1999}).outcome, Outcome::Refused);
    EXPECT_THAT(rig.commands(), IsEmpty());
}

TEST(RawCoolvac, WritesAreCommandsTwoSecondsApart)
{
    coolvac::CryoRig rig;
    EXPECT_THAT(access(rig, 0, {1, 518}, "00 00 00 00"), IsRefused("a command"));
    rig.start(0, AccessRaw{0, {1, 1998}, hex("00 00 00 07")});
    EXPECT_EQ(access(rig, 0, {2, 1999}, "00 00 00 07").outcome, Outcome::Refused);
    const auto commands = rig.commands();
    ASSERT_EQ(commands.size(), 2);
    EXPECT_GE(commands[1].time - commands[0].time, 2s);
}

TEST(RawSeren, ReadsAttributesWhileRfStaysOn)
{
    GeneratorRig rig(2, 300);
    const Result name = rig.awaitAt(300, rig.start(0, AccessRaw{0, {1, 1, 7}}));
    EXPECT_EQ(name.data.size(), name.data[0] + 1);
    EXPECT_THAT(refusal(access(rig, 0, {100, 1, 1})), HasSubstr("error 16"));
    EXPECT_THAT(refusal(access(rig, 0, {1, 1, 1}, "01 00")), HasSubstr("error 0E"));
    EXPECT_THAT(refusal(access(rig, 0, {4, 100, 3}, "01")), HasSubstr("RF on and off"));
    EXPECT_THAT(refusal(access(rig, 0, {5, 2, 9}, "00 00")), HasSubstr("the connection"));
    EXPECT_EQ(rig.generator().forwardPower(), 300);
}

TEST(RawSeren, ARequestEndsWhenTheDeviceFallsSilent)
{
    GeneratorRig rig;
    rig.setFault("rf.silent");
    EXPECT_FALSE(access(rig, 0, {1, 1, 1}).confirmed());
    rig.setFault("rf.silent", false);
    rig.runFor(15s);
    EXPECT_TRUE(access(rig, 0, {1, 1, 1}).confirmed());
}

TEST(RawValues, AreReadAsPeopleTypeThem)
{
    const RawSpace word{.size = 2};
    EXPECT_EQ(parseRaw(word, " 1200 "), hex("04 B0"));
    EXPECT_EQ(parseRaw(word, "0x4b0"), hex("04 B0"));
    EXPECT_EQ(parseRaw(word, "010"), hex("00 0A"));
    for (const char* wrong : {"65536", "-1", "1.5", ""}) {
        EXPECT_EQ(parseRaw(word, wrong).error(), "Write a whole number from 0 to 65535.") << wrong;
    }
    const RawSpace real{.format = RawFormat::Float, .size = 4};
    EXPECT_EQ(parseRaw(real, "1,5"), hex("3F C0 00 00"));
    EXPECT_FALSE(parseRaw(real, "1e39"));
    EXPECT_FALSE(parseRaw(real, "nan"));
    const RawSpace bytes{.format = RawFormat::Bytes, .size = 3};
    EXPECT_EQ(parseRaw(bytes, "0a FF01"), hex("0A FF 01"));
    EXPECT_FALSE(parseRaw(bytes, "A FF"));
    EXPECT_FALSE(parseRaw(bytes, "01 02 03 04"));
}

} // namespace
} // namespace tests
