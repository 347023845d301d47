#include "app/gui/snapshots/snapshots_page.h"
#include "app/history/reader.h"
#include "tests/app/gui/window_fixture.h"

#include <QAbstractItemView>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <gmock/gmock.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <unistd.h>

namespace tests {
namespace {

using testing::HasSubstr;

class WindowFiles : public WindowTest {
protected:
    void choose(const QString& name)
    {
        QDialog* dialog = window()->findChildren<QFileDialog*>().last();
        shown<QLineEdit>(dialog, "fileNameEdit")->setText(folder.path(name));
        dialog->accept();
    }
    bool transferSays(const char* words)
    {
        return eventually([&] {
            const auto labels = window()->findChildren<QLabel*>("transferStatus");
            return !labels.isEmpty() && labels.last()->text().contains(words);
        });
    }
    bool hasSamples(const QString& name) const
    {
        const auto reader = app::history::Reader::open(folder.path(name));
        return reader && (*reader)->contents().extent;
    }
};

TEST_F(WindowFiles, TheHistoryIsBackedUpAndArchivedWhileItIsRecorded)
{
    open("bench.toml");
    ASSERT_TRUE(eventually([this] { return hasSamples("bench.simulated.history"); }));
    trigger("backUpHistory");
    choose("copy");
    ASSERT_TRUE(transferSays("holds the history"));
    EXPECT_TRUE(hasSamples("copy.history"));
    trigger("archiveHistory");
    choose("copy");
    ASSERT_TRUE(transferSays("exists already"));
    trigger("archiveHistory");
    choose("old");
    ASSERT_TRUE(transferSays("was moved to"));
    EXPECT_TRUE(hasSamples("old.history"));
    EXPECT_TRUE(eventually([this] { return hasSamples("bench.simulated.history"); }));
}

TEST_F(WindowFiles, ADeletedHistoryIsAnAlarm)
{
    open("bench.toml");
    QFile::remove(folder.path("bench.simulated.history"));
    press("navigation:alarms");
    const auto supervisorShows = [this] { return textOf(window()).contains("was deleted or replaced"); };
    EXPECT_TRUE(eventually(supervisorShows)) << textOf(window());
}

TEST_F(WindowFiles, QuittingDuringARestoreAsksFirst)
{
    folder.write("heat.toml", "[links.bus]\nkind = 'modbus-rtu'\nport = '/dev/ttyUSB0'\nbaud = 19200\n"
                              "[devices.heater]\nmodel = 'thyro-p'\nlink = 'bus'\n");
    folder.write("r.toml",
                 "snapshot_format = 1\n[devices.heater]\nmodel = 'thyro-p'\nsettings.soft_start_time = 400\n");
    open("heat.toml");
    press("navigation:snapshots");
    window()->findChild<app::gui::SnapshotsPage*>()->openFile(folder.path("r.toml"));
    press("restore");
    shown<QPushButton>(openQuestion(), "accept")->click();
    window()->close();
    ASSERT_NE(openQuestion(), nullptr);
    EXPECT_THAT(textOf(openQuestion()), HasSubstr("A restore is running"));
    shown<QPushButton>(openQuestion(), "accept")->click();
    EXPECT_TRUE(eventually([this] { return finished; }));
}

TEST_F(WindowFiles, AFileThatDoesNotAnswerHoldsUpNoWindow)
{
    open("bench.toml");
    ASSERT_EQ(::mkfifo(qPrintable(folder.path("slow.toml")), 0600), 0);
    launcher->openFile(folder.path("slow.toml"));
    press("navigation:trend");
    folder.write("slow.toml", QByteArray(smallStation).replace("Bench", "Slow"));
    EXPECT_TRUE(eventually([this] { return window() != nullptr && window()->windowTitle().contains("Slow"); }));
}

TEST_F(WindowFiles, TheFileDialogReadsNoFileAndLocksNoWindow)
{
    open("bench.toml");
    folder.write("other.history", "");
    const int watch = ::inotify_init1(IN_NONBLOCK);
    ASSERT_GE(::inotify_add_watch(watch, qPrintable(folder.path("other.history")), IN_OPEN), 0);
    emit window()->openRequested();
    const auto* list = shown<QAbstractItemView>(window()->findChild<QFileDialog*>(), "treeView");
    ASSERT_TRUE(eventually([list] { return list->model()->rowCount(list->rootIndex()) >= 4; }));
    std::array<char, 256> events{};
    EXPECT_EQ(::read(watch, events.data(), events.size()), -1);
    ::close(watch);

    choose("missing.toml");
    ASSERT_TRUE(eventually([] { return openQuestion() != nullptr; }));
    EXPECT_THAT(textOf(openQuestion()), HasSubstr("could not be opened"));
    EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
}

} // namespace
} // namespace tests
