#include "app/logging/log.h"
#include "app/logging/log_file.h"
#include "tests/printers.h"

#include <QFile>
#include <QTemporaryDir>

#include <gmock/gmock.h>

#include <future>

namespace {

using namespace app::logging;
using testing::ContainsRegex;
using testing::HasSubstr;

std::string contentOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "no file";
}

TEST(Log, EachMessageIsOneLineWithTimeLevelAndCategory)
{
    const QTemporaryDir folder;
    {
        const ProgramLog log("test", folder.filePath("new/logs"));
        std::thread([] { qCInfo(programLog).noquote() << "from a link\nwith a second line"; }).join();
        qCDebug(programLog) << "off by default";
        qWarning("one of Qt's kind");
    }
    const std::string text = contentOf(folder.filePath("new/logs/test.log"));
    EXPECT_THAT(text,
                ContainsRegex("\n[-0-9]+T[:.0-9]+Z [0-9]+ info chamberlain.program: from a link with a second line\n"));
    EXPECT_THAT(text, HasSubstr("warning default: one of Qt's kind\n"));
    EXPECT_EQ(std::ranges::count(text, '\n'), 4);
}

TEST(Log, RotatesAndKeepsTheNewest)
{
    const QTemporaryDir folder;
    const RotatingFile file{folder.filePath("a.log"), 8, 2};
    for (int line = 100; line < 109; ++line) {
        EXPECT_TRUE(file.append(QByteArray::number(line) + '\n'));
    }
    EXPECT_EQ(logFiles(folder.path()).size(), 3);
    EXPECT_EQ(contentOf(file.path + ".2") + contentOf(file.path + ".1") + contentOf(file.path),
              "104\n105\n106\n107\n108\n");
}

TEST(Log, ADiskThatHangsHoldsNobodyUpAndFillsNoMemory)
{
    std::promise<void> hanging;
    std::promise<void> resumed;
    QByteArray written;
    {
        LineQueue queue([&](const QByteArray& bytes) {
            if (written.isEmpty()) {
                hanging.set_value();
                resumed.get_future().wait();
            }
            written += bytes;
        });
        queue.add("first\n");
        hanging.get_future().wait();
        for (std::size_t line = 0; line < LineQueue::capacity + 500; ++line) {
            queue.add("more\n");
        }
        resumed.set_value();
    }
    EXPECT_EQ(written.count("more\n"), LineQueue::capacity);
    EXPECT_TRUE(written.endsWith("Lines that found no room: 500\n"));
}

TEST(Log, AFolderThatCannotBeMadeFailsOnlyTheLog)
{
    const QTemporaryDir folder;
    ASSERT_TRUE(RotatingFile{folder.filePath("file")}.append("x"));
    EXPECT_FALSE(RotatingFile{folder.filePath("file/a.log")}.append("x"));
}

} // namespace
