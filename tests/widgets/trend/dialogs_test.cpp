#include "widgets/trend/dialogs.h"

#include <QFileDialog>

#include <gtest/gtest.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <atomic>
#include <string_view>

namespace {

std::atomic<bool> shareAskedByWindow = false;

} // namespace

/// Qt asks through this about every file. A folder named "dead_share" takes its time to answer.
// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name)
extern "C" int statx(int folder, const char* path, int flags, unsigned mask, struct statx* status) noexcept
{
    if (std::string_view(path).contains("dead_share")) {
        shareAskedByWindow = shareAskedByWindow || ::gettid() == ::getpid();
        ::sleep(2);
    }
    return static_cast<int>(::syscall(SYS_statx, folder, path, flags, mask, status));
}

namespace tests {
namespace {

TEST(FileDialogs, StartAtHomeIfTheirFolderDoesNotAnswer)
{
    QWidget origin;
    widgets::trend::askForFile(&origin, {"Open", "/dead_share", {"All (*)"}}, [](const QString&) {});
    widgets::trend::askWhereToSave(&origin, {"Save", "/dead_share/a.csv", {"Tables (*.csv)"}},
                                   [](const QString&, qsizetype) {});
    const auto dialogs = origin.findChildren<QFileDialog*>();
    ASSERT_EQ(dialogs.size(), 2);
    for (const QFileDialog* dialog : dialogs) {
        EXPECT_EQ(dialog->directory(), QDir::home());
    }
    EXPECT_FALSE(shareAskedByWindow);
}

} // namespace
} // namespace tests
