#include "tests/support/process/eventually.h"
#include "tests/support/process/program.h"

#include <QDirIterator>

#include <gmock/gmock.h>

#include <csignal>

namespace {

using testing::HasSubstr;
using tests::Program;

QStringList unseen(QStringList arguments)
{
    return arguments << "-platform" << "offscreen";
}

TEST(WindowProgram, HelpNeedsNoDisplay)
{
    const tests::Workspace folder;
    Program program(folder, {"--help"}, "chamberlain");
    EXPECT_EQ(program.finish(), 0);
    EXPECT_THAT(program.output(), HasSubstr("chamberlain [STATION | HISTORY] [--demo] [--simulate] [--lang en|de]"));
}

TEST(WindowProgram, WrongInputIsNamedAndExitsWithTwo)
{
    const tests::Workspace folder;
    const std::vector<std::pair<QStringList, std::string>> cases{
        {{"--lang", "fr"}, "en or de"},     {{"--demo", "a.toml"}, "use --simulate"},
        {{"a.toml", "b.toml"}, "one file"}, {{"--dmeo"}, "dmeo"},
        {{"missing.toml"}, "missing.toml"}, {{"missing.history"}, "missing.history"},
    };
    for (const auto& [arguments, cause] : cases) {
        Program program(folder, unseen(arguments), "chamberlain");
        EXPECT_EQ(program.finish(), 2) << cause;
        EXPECT_THAT(program.errors(), HasSubstr(cause));
    }
}

TEST(WindowProgram, TheDemoRecordsAndEndsCleanlyOnCtrlC)
{
    const tests::Workspace folder;
    Program program(folder, unseen({"--demo"}), "chamberlain");
    ASSERT_TRUE(tests::eventually([&folder] {
        return QDirIterator(folder.path(), {"*.history"}, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories)
            .hasNext();
    }));
    program.sendSignal(SIGINT);
    EXPECT_EQ(program.finish(), 0) << program.errors();
}

} // namespace
