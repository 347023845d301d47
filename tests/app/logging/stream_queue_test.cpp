#include "app/logging/stream_queue.h"

#include <QRegularExpression>

#include <gmock/gmock.h>
#include <unistd.h>

#include <array>

namespace {

using app::logging::StreamQueue;

TEST(StreamQueue, AFullPipeCostsTheOldestMessagesWhichAreCountedButNoResult)
{
    std::array<int, 2> ends{};
    ASSERT_EQ(::pipe(ends.data()), 0);
    StreamQueue queue(ends[1]);
    constexpr int lines = 6000;
    for (int line = 0; line < lines; ++line) {
        queue.addMessage(QByteArray(999, 'm') + '\n');
        if (line == 500) {
            queue.addResult("result\n");
        }
    }
    queue.addMessage("last\n");
    EXPECT_GT(queue.drain(std::chrono::milliseconds(10)), 5000);
    EXPECT_TRUE(queue.resultsIncomplete());

    QByteArray read;
    for (std::array<char, 4096> bytes{}; !read.endsWith("last\n");) {
        read.append(bytes.data(), ::read(ends[0], bytes.data(), bytes.size()));
    }
    EXPECT_EQ(queue.drain(std::nullopt), 0);
    EXPECT_FALSE(queue.resultsIncomplete());
    EXPECT_TRUE(read.contains("\nresult\n"));
    qsizetype dropped = 0;
    for (const auto& match : QRegularExpression("not being read: ([0-9]+)\n").globalMatch(QString::fromLatin1(read))) {
        dropped += match.captured(1).toInt();
    }
    EXPECT_GT(dropped, 1000);
    EXPECT_EQ(dropped + read.count("m\n"), lines);
    ::close(ends[0]);
    ::close(ends[1]);
}

} // namespace
