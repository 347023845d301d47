#include "devices/links/modbus/pdu.h"
#include "devices/links/modbus/rtu_link.h"
#include "devices/links/serial/frame_reader.h"
#include "tests/support/devices/link_rig.h"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

namespace tests {
namespace {

using namespace devices;
using namespace devices::links::modbus;

TEST(ModbusRtu, AReplyIsIncompleteUntilItsLastByte)
{
    const QByteArray frame = hex("64 03 04 FA B8 46 17 0D A6");
    for (qsizetype size = 0; size < frame.size(); ++size) {
        EXPECT_EQ(rtuFraming().scanReply(frame.first(size)).kind, Scan::Kind::Incomplete) << size;
    }
    const Scan scan = rtuFraming().scanReply(frame + "more");
    EXPECT_EQ(scan.length, frame.size());
    EXPECT_EQ(scan.message, (Message{100, hex("03 04 FA B8 46 17")}));
}

TEST(ModbusRtu, NoWrongBitPasses)
{
    const QByteArray frame = hex("64 03 04 FA B8 46 17 0D A6");
    for (int bit = 0; bit < 8 * frame.size(); ++bit) {
        QByteArray spoiled = frame;
        spoiled[bit / 8] = static_cast<char>(spoiled[bit / 8] ^ (1 << bit % 8));
        EXPECT_NE(rtuFraming().scanReply(spoiled).kind, Scan::Kind::Frame) << bit;
    }
}

TEST(ModbusRtu, FramesRestThreeAndAHalfCharactersOrAtLeast1750Microseconds)
{
    EXPECT_EQ(rtuFraming().gap(2084us), 7294us);
    EXPECT_EQ(rtuFraming().gap(87us), 1750us);
}

RC_GTEST_PROP(ModbusRtu, AReplyIsFoundAfterNoiseHoweverItIsBatched, (const std::vector<char>& noise, Registers values))
{
    values.resize(std::clamp<std::size_t>(values.size(), 1, 125));
    const Message reply = replyTo(readRequest(7, 0, static_cast<int>(values.size())), values);
    const QByteArray bytes = QByteArray(noise.data(), std::ssize(noise)) + rtuFraming().wrapReply(reply);
    const int batch = *rc::gen::inRange(1, 40);
    links::FrameReader reader(rtuFraming());
    std::vector<Message> found;
    for (qsizetype offset = 0; offset < bytes.size(); offset += batch) {
        std::ranges::copy(reader.read(bytes.mid(offset, batch)), std::back_inserter(found));
    }
    RC_ASSERT(std::ranges::count(found, reply) == 1);
}

RC_GTEST_PROP(ModbusPdu, AWriteSurvivesTheWire, (std::uint16_t first, Registers values))
{
    values.resize(std::clamp<std::size_t>(values.size(), 1, 123));
    const Message request = writeMultipleRequest(247, first, values);
    const auto query = parseQuery(rtuFraming().scanRequest(rtuFraming().wrapRequest(request)).message);
    RC_ASSERT(query.has_value());
    RC_ASSERT(query->first == first);
    RC_ASSERT(query->values == values);
    RC_ASSERT(answers(request, replyTo(request)));
}

RC_GTEST_PROP(ModbusPdu, AQueryHoldsAsManyValuesAsItSaysOrNone, (const std::vector<char>& data))
{
    const auto function = *rc::gen::element<char>(3, 4, 6, 16, 17);
    const auto query = parseQuery({1, function + QByteArray(data.data(), std::ssize(data))});
    RC_ASSERT(!query || query->values.empty() || std::ssize(query->values) == query->count);
}

TEST(ModbusPdu, OnlyTheRightUnitFunctionAndLengthAnswer)
{
    const Message read = readRequest(100, 16, 2);
    EXPECT_TRUE(answers(read, {100, hex("03 04 00 01 00 02")}));
    EXPECT_TRUE(answers(read, {100, hex("83 02")}));
    for (const Message& other : {Message{101, hex("03 04 00 01 00 02")}, Message{100, hex("04 04 00 01 00 02")},
                                 Message{100, hex("03 02 00 01")}, Message{100, hex("03 06 00 01 00 02")},
                                 Message{100, hex("86 02")}, Message{100, {}}, read}) {
        EXPECT_FALSE(answers(read, other)) << other.data.toHex().toStdString();
    }
    EXPECT_FALSE(answers(writeSingleRequest(100, 96, 1), {100, hex("06 00 60 00 02")}));
    EXPECT_FALSE(answers(writeMultipleRequest(100, 145, {5, 5}), {100, hex("10 00 92 00 02")}));
}

TEST(ModbusPdu, ExceptionsAreNamed)
{
    EXPECT_THAT(Failure{1}.text().toStdString(), testing::HasSubstr("exception 1: illegal function"));
    EXPECT_THAT(Failure{2}.text().toStdString(), testing::HasSubstr("exception 2: illegal data address"));
    EXPECT_THAT(Failure{3}.text().toStdString(), testing::HasSubstr("exception 3: illegal data value"));
    EXPECT_THAT(Failure{99}.text().toStdString(), testing::HasSubstr("exception 99"));
}

} // namespace
} // namespace tests
