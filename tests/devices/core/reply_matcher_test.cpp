#include "devices/core/reply_matcher.h"

#include <gtest/gtest.h>

namespace devices {
namespace {

using enum ReplyMatcher::Verdict;

/// Replies here have no address, only a shape.
ReplyMatcher::Expectation expecting(std::size_t device, const QByteArray& shape)
{
    return {device, [shape](const Message& message) { return message.data == shape; }, shape == "probe"};
}

struct Matcher : testing::Test {
    ReplyMatcher matcher;
    MonoTime now{1h};

    ReplyMatcher::Verdict match(const QByteArray& shape, const ReplyMatcher::Expectation& running)
    {
        return matcher.match({0, shape}, &running, now);
    }
};

TEST_F(Matcher, TellsAnAnswerFromAForeignFrame)
{
    EXPECT_EQ(match("other", expecting(0, "status")), Foreign);
    EXPECT_EQ(matcher.match({0, "status"}, nullptr, now), Foreign);
    EXPECT_EQ(match("status", expecting(0, "status")), Answer);
}

TEST_F(Matcher, TheFirstOfTwoLikeRepliesAfterATimeoutIsLate)
{
    matcher.timedOut(expecting(0, "status"), now, false);
    EXPECT_EQ(match("status", expecting(0, "status")), Late);
    EXPECT_EQ(match("status", expecting(0, "status")), Answer);
}

TEST_F(Matcher, AnAnsweredProbeEndsTheDebt)
{
    matcher.timedOut(expecting(0, "status"), now, false);
    EXPECT_TRUE(matcher.owesReply(0));
    EXPECT_EQ(match("probe", expecting(0, "probe")), Answer);
    EXPECT_FALSE(matcher.owesReply(0));
    EXPECT_EQ(match("status", expecting(0, "status")), Answer);
}

TEST_F(Matcher, TheLateReplyToAnOlderProbeDoesNotEndAYoungerDebt)
{
    matcher.timedOut(expecting(0, "probe"), now, false);
    matcher.timedOut(expecting(0, "status"), now, false);
    EXPECT_EQ(match("probe", expecting(0, "probe")), Answer);
    EXPECT_TRUE(matcher.owesReply(0));
}

TEST_F(Matcher, ANeighboursDebtCastsDoubtForASecond)
{
    matcher.timedOut(expecting(1, "status"), now, false);
    EXPECT_EQ(match("status", expecting(0, "status")), Late);
    EXPECT_TRUE(matcher.owesReply(1));
    now += 1s;
    EXPECT_EQ(match("status", expecting(0, "status")), Answer);
}

TEST_F(Matcher, ALostNeighbourCastsNone)
{
    matcher.timedOut(expecting(1, "status"), now, true);
    EXPECT_EQ(match("status", expecting(0, "status")), Answer);
}

TEST_F(Matcher, ADebtOutlastsASleep)
{
    matcher.timedOut(expecting(0, "status"), now, false);
    now += 60s;
    matcher.timedOut(expecting(0, "probe"), now, false);
    EXPECT_EQ(match("status", expecting(0, "status")), Late);
}

TEST_F(Matcher, ADebtEndsAfterTenSecondsOfAsking)
{
    matcher.timedOut(expecting(0, "status"), now, false);
    for (int probe = 0; probe < 6; ++probe) {
        EXPECT_TRUE(matcher.owesReply(0));
        now += 2s;
        matcher.timedOut(expecting(0, "probe"), now, false);
    }
    EXPECT_FALSE(matcher.owesReply(0));
}

} // namespace
} // namespace devices
