#include "devices/truplasma/messages.h"
#include "devices/truplasma/protocol.h"
#include "tests/devices/truplasma/plasma_rig.h"

#include <rapidcheck/gtest.h>

#include <set>

namespace tests::truplasma {
namespace {

using namespace devices::truplasma;
using enum ChannelType;

QByteArray onWire(const Message& request)
{
    return framing().wrapRequest(request);
}

/// The reply in these bytes, which must be one whole frame that answers the request.
Message replyTo(const Message& request, const QByteArray& frame)
{
    const Scan scan = framing().scanReply(frame);
    EXPECT_EQ(scan.kind, Scan::Kind::Frame);
    EXPECT_EQ(scan.length, frame.size());
    EXPECT_TRUE(answers(request, scan.message));
    return scan.message;
}

TEST(TruPlasmaProtocol, EveryCommandHasItsLiteralFrame)
{
    EXPECT_EQ(onWire(runRequest(1, {{600, 20, 5}, 0x0B})),
              hex("17 E8 00 01 00 00 60 40 00 00 16 44 00 00 A0 41 00 00 A0 40 0B 02 C7"));
    EXPECT_EQ(onWire(readRequest(1, {Float, 920})), hex("0C F3 00 01 00 00 61 42 03 98 01 3F"));
    EXPECT_EQ(onWire(readRequest(1, {Word, 275})), hex("0C F3 00 01 00 00 61 22 01 13 00 98"));
    EXPECT_EQ(onWire(readRequest(1, {DoubleWord, 900})), hex("0C F3 00 01 00 00 61 52 03 84 01 3B"));
    EXPECT_EQ(onWire(readRequest(2, {Byte, 200})), hex("0C F3 00 02 00 00 61 12 00 C8 01 3D"));
    EXPECT_EQ(onWire(writeRequest(1, {Float, 51130}, 25)), hex("10 EF 00 01 00 00 61 41 C7 BA 00 00 C8 41 03 2D"));
    EXPECT_EQ(onWire(writeRequest(1, {Word, 275}, 2500)), hex("0E F1 00 01 00 00 61 21 01 13 09 C4 01 64"));
    EXPECT_EQ(onWire(writeRequest(1, {DoubleWord, 100}, 0x81020304)),
              hex("10 EF 00 01 00 00 61 51 00 64 81 02 03 04 01 A1"));
    EXPECT_EQ(onWire(writeRequest(1, {Byte, 265}, 7)), hex("0D F2 00 01 00 00 61 11 01 09 07 00 84"));
    EXPECT_EQ(onWire(plainRequest(1, Command::ReadAlarm)), hex("0A F5 00 01 00 00 63 01 00 65"));
    EXPECT_EQ(onWire(plainRequest(1, Command::RereadAlarm)), hex("0A F5 00 01 00 00 63 02 00 66"));
    EXPECT_EQ(onWire(plainRequest(0xFFFF, Command::Identify)), hex("0A F5 FF FF 00 00 61 01 02 60"));
}

TEST(TruPlasmaProtocol, ReadsChannelReplies)
{
    const auto value = [](Channel channel, const char* frame) {
        return valueOf(replyTo(readRequest(1, channel), hex(frame)), channel.type);
    };
    // The first three are from public logs of a Bipolar 4010.
    EXPECT_EQ(value({Float, 920}, "12 ED 00 00 00 00 40 00 61 42 03 98 33 33 BF 41 02 E4"), 23.9F);
    EXPECT_EQ(value({Word, 275}, "10 EF 00 00 00 00 40 00 61 22 01 13 09 C4 01 A4"), 2500);
    EXPECT_EQ(value({DoubleWord, 900}, "12 ED 00 00 00 00 40 00 61 52 03 84 78 57 D7 08 03 28"), 2019022600);
    EXPECT_EQ(value({Byte, 650}, "0F F0 00 00 00 01 40 00 61 12 02 8A 50 01 90"), 80);
}

TEST(TruPlasmaProtocol, ReadsWriteReplies)
{
    const auto acknowledge = [](Channel channel, const char* frame) {
        return acknowledgeOf(replyTo(writeRequest(1, channel, 1), hex(frame)));
    };
    EXPECT_EQ(acknowledge({Float, 256}, "0E F1 00 00 00 00 40 00 61 41 01 00 00 E3"), Acknowledge::Ok);
    EXPECT_EQ(acknowledge({Word, 275}, "0E F1 00 00 00 00 40 00 61 21 01 13 00 D6"), Acknowledge::Ok);
    EXPECT_EQ(acknowledge({DoubleWord, 100}, "0E F1 00 00 00 00 40 30 61 51 00 64 01 86"), Acknowledge::EepromLocked);
    EXPECT_EQ(acknowledge({Byte, 265}, "0C F3 00 00 00 00 40 32 61 11 00 E4"), Acknowledge::BelowLimit);
}

TEST(TruPlasmaProtocol, ReadsTheStatus)
{
    const Status status =
        statusOf(replyTo(runRequest(1, {}), framed(hex("00 00 00 00 40 00 60 40  00 00 C8 43  00 00 48 41  00 00 A0 40"
                                                       "8F 10 08 84  01 02 00 03 00 04 00 05 FF FF  00 00 20 40"))));
    EXPECT_THAT(status.actual, ElementsAre(400, 12.5, 5));
    EXPECT_THAT(status.arcs, ElementsAre(258, 3, 4, 5, 65535));
    EXPECT_EQ(status.arcRate, 2.5);
    EXPECT_EQ(status.bits, 0x8408108FU);
}

TEST(TruPlasmaProtocol, ReadsAlarmsAndIdentityAsPlainText)
{
    const AlarmReport report =
        alarmOf(replyTo(plainRequest(1, Command::ReadAlarm),
                        framed(hex("00 00 00 00 40 00 63 01 F0 AD") + "Act\r\nSourceFail " + hex("00 58"))));
    EXPECT_EQ(report.code, 61613);
    EXPECT_EQ(report.text, "Act SourceFail");
    EXPECT_EQ(
        alarmOf(replyTo(plainRequest(1, Command::RereadAlarm), hex("0E F1 00 00 00 00 40 00 63 02 00 00 00 A5"))).code,
        0);
    for (const char* word : {"77 01", "61 01", "68 0C"}) {
        const QByteArray frame = framed(hex("00 00 00 00 40 00") + hex(word) + "Bipolar 4010 ");
        EXPECT_EQ(deviceTypeOf(replyTo(plainRequest(1, Command::Identify), frame)), "Bipolar 4010");
    }
}

TEST(TruPlasmaProtocol, ForeignFramesAnswerNothing)
{
    const auto fits = [](const char* body) {
        return answers(readRequest(1, {Word, 275}), framing().scanReply(framed(hex(body))).message);
    };
    EXPECT_TRUE(fits("00 01 00 00 40 00 61 22 01 13 09 C4"));
    EXPECT_FALSE(fits("00 00 00 02 40 00 61 22 01 13 09 C4")) << "another address";
    EXPECT_FALSE(fits("00 00 00 00 40 00 61 22 01 14 09 C4")) << "another channel";
    EXPECT_FALSE(fits("00 00 00 00 40 00 61 12 01 13 09 C4")) << "another type";
    EXPECT_FALSE(fits("00 00 00 00 40 00 61 22 01 13 09")) << "too short";
    EXPECT_FALSE(fits("00 01 00 00 61 22 01 13")) << "the request itself";
}

TEST(TruPlasmaProtocol, EveryAcknowledgeCodeHasAMessageOfItsOwn)
{
    std::set<QString> causes;
    for (const int code : {0x4000, 0x4001, 0x4002, 0x4004, 0x4006, 0x4010, 0x4020, 0x4030, 0x4031, 0x4032, 0x4099}) {
        const QString text = acknowledgeText(static_cast<Acknowledge>(code));
        EXPECT_TRUE(text.endsWith(QString("(acknowledge %1).").arg(code, 0, 16))) << text.toStdString();
        causes.insert(text.section('(', 0, 0));
    }
    EXPECT_EQ(causes.size(), 11U);
}

TEST(TruPlasmaProtocol, KnowsEveryAlarmAndWarningOfTheManual)
{
    const std::set alarms{61601, 61602, 61603, 61605, 61606, 61607, 61608, 61609, 61613, 61614, 61616, 61617,
                          61618, 61619, 61620, 61621, 61622, 61623, 61624, 61625, 61626, 61627, 61631, 61632,
                          61633, 61634, 61635, 61636, 61642, 61646, 61647, 61649, 61690, 61691, 61692, 61694,
                          61695, 61706, 61707, 61709, 61710, 61712, 61713, 61714, 61716, 61724};
    const std::set warnings{61651, 61652, 61653, 61654, 61655, 61656, 61657, 61658, 61659, 61661, 61663, 61664,
                            61665, 61666, 61667, 61669, 61670, 61697, 61698, 61701, 61702, 61711, 61723};
    std::map<Severity, std::set<int>> known;
    for (const UnitMessage& message : unitMessages()) {
        known[message.severity].insert(message.code);
        EXPECT_TRUE(message.translatedHint().endsWith('.')) << message.code;
    }
    EXPECT_EQ(known[Severity::Alarm], alarms);
    EXPECT_EQ(known[Severity::Warning], warnings);
}

RC_GTEST_PROP(TruPlasmaProtocol, AFrameWithOneWrongByteOrCutShortIsNoFrame, (const std::vector<char>& data))
{
    QByteArray frame =
        framed(hex("00 00 00 00 40 00 63 01") + QByteArray(data.data(), std::min<qsizetype>(std::ssize(data), 200)));
    RC_ASSERT(framing().scanReply(frame).kind == Scan::Kind::Frame);
    const auto position = *rc::gen::inRange<qsizetype>(1, frame.size());
    RC_ASSERT(framing().scanReply(frame.first(position)).kind == Scan::Kind::Incomplete);
    frame[position] = static_cast<char>(frame[position] ^ *rc::gen::inRange(1, 256));
    RC_ASSERT(framing().scanReply(frame).kind == Scan::Kind::Invalid);
}

} // namespace
} // namespace tests::truplasma
