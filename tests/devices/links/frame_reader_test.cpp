#include "devices/links/serial/frame_reader.h"
#include "devices/truplasma/protocol.h"
#include "tests/support/devices/link_rig.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace devices::links {
namespace {

using tests::hex;

QByteArray wordRequest()
{
    return hex("0C F3 00 01 00 00 61 22 01 13 00 98");
}

QByteArray wordReply()
{
    return hex("10 EF 00 00 00 00 40 00 61 22 01 13 09 C4 01 A4");
}

TEST(FrameReader, NoiseThatLooksLikeALongFrameHoldsNothingUp)
{
    FrameReader reader(truplasma::framing());
    EXPECT_EQ(reader.read(hex("F0 0F") + wordReply()).size(), 1U);
    EXPECT_EQ(reader.corruptBytes(), 2U);
}

TEST(FrameReader, StripsTheEchoEvenIfItComesByteByByte)
{
    FrameReader reader(truplasma::framing());
    reader.sent(wordRequest(), false);
    for (const char byte : wordRequest()) {
        EXPECT_TRUE(reader.read(QByteArray(1, byte)).empty());
    }
    EXPECT_EQ(reader.read(wordReply()).size(), 1U);
    EXPECT_EQ(reader.echoes(), 1U);
    EXPECT_EQ(reader.corruptBytes(), 0U);
}

TEST(FrameReader, AReplyThatRepeatsItsRequestCountsOnlyOnALineKnownToHaveNoEcho)
{
    FrameReader reader(truplasma::framing());
    const auto copiesTakenAsReplies = [&reader](int copies) {
        reader.sent(wordRequest(), true);
        return reader.read(wordRequest().repeated(copies)).size();
    };
    const auto exchange = [&reader](const QByteArray& received) {
        reader.sent(wordRequest(), false);
        reader.read(received);
    };
    EXPECT_EQ(copiesTakenAsReplies(1), 0U) << "nothing is known yet";
    exchange(wordReply());
    EXPECT_EQ(copiesTakenAsReplies(1), 1U);

    exchange(wordRequest() + wordReply());
    EXPECT_EQ(copiesTakenAsReplies(1), 0U);
    EXPECT_EQ(copiesTakenAsReplies(2), 1U);
    exchange(wordRequest().sliced(1) + wordReply());
    EXPECT_EQ(copiesTakenAsReplies(1), 0U) << "one spoiled echo does not make the line clean";
}

RC_GTEST_PROP(FrameReader, FindsEveryFrameWhateverTheNoiseAndTheBatches, (const std::vector<std::vector<char>>& noises))
{
    QByteArray stream;
    for (const std::vector<char>& noise : noises) {
        stream +=
            QByteArray(noise.data(), std::ssize(noise)) + wordReply().first(*rc::gen::inRange(0, 14)) + wordReply();
    }
    FrameReader reader(truplasma::framing());
    std::size_t found = 0;
    for (qsizetype offset = 0, size = 0; offset < stream.size(); offset += size) {
        size = *rc::gen::inRange(1, 40);
        for (const Message& message : reader.read(stream.mid(offset, size))) {
            RC_ASSERT(message.data.toStdString() == hex("40 00 61 22 01 13 09 C4").toStdString());
            ++found;
        }
    }
    RC_ASSERT(found == noises.size());
}

} // namespace
} // namespace devices::links
