#include "tests/end_to_end/cli/tapped_supply.h"
#include "tests/support/process/eventually.h"

#include <csignal>

namespace tests {
namespace {

using testing::HasSubstr;

class HistoryCommands : public testing::Test {
protected:
    void SetUp() override
    {
        workspace.write("coater.toml", supplyStation(workspace));
        log.emplace(workspace, QStringList{"log", "coater.toml", "--simulate", "--history", "a.history"});
        ASSERT_TRUE(log->waitForReport("Recording")) << log->errors();
        ASSERT_TRUE(eventually([this] { return rowsOf("a.history") > 3; }));
    }

    std::ptrdiff_t rowsOf(const QString& history) const
    {
        Program program(workspace, {"export", history, "--signals", "plasma.out1.voltage"});
        EXPECT_EQ(program.finish(), 0) << program.errors();
        return std::ranges::count(program.output(), '\n');
    }

    Workspace workspace;
    std::optional<Program> log;
};

TEST_F(HistoryCommands, BackupAndArchiveWorkWhileLogRecordsAndARenameIsAnAlarm)
{
    EXPECT_EQ(Program(workspace, {"backup", "a.history", "copy.history"}).finish(), 0);
    EXPECT_EQ(Program(workspace, {"archive", "a.history", "copy.history"}).finish(), 2);
    EXPECT_EQ(Program(workspace, {"archive", "a.history", "old.history"}).finish(), 0);
    EXPECT_GT(rowsOf("copy.history"), 3);
    EXPECT_GE(rowsOf("old.history"), rowsOf("copy.history"));
    ASSERT_TRUE(eventually([this] { return rowsOf("a.history") > 3; }));

    ASSERT_TRUE(QFile::rename(workspace.path("a.history"), workspace.path("moved.history")));
    EXPECT_TRUE(log->waitForReport("moved.history. Recording goes on")) << log->errors();
    EXPECT_THAT(log->errors(), testing::Not(HasSubstr("old.history")));
    log->sendSignal(SIGTERM);
    EXPECT_EQ(log->finish(), 0);
    EXPECT_GT(rowsOf("moved.history"), 3);
}

TEST_F(HistoryCommands, AnExportSaysThatTheRecordingBrokeOff)
{
    log->sendSignal(SIGKILL);
    log->finish();
    Program program(workspace, {"export", "a.history"});
    EXPECT_EQ(program.finish(), 0);
    EXPECT_THAT(program.errors(), HasSubstr("broke off at"));
}

} // namespace
} // namespace tests
