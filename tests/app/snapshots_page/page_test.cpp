// The Snapshots page and the bundle dialog, on a real station with simulators.

#include "app/gui/bundle_dialog.h"
#include "app/gui/snapshots/snapshots_page.h"
#include "app/station/session.h"
#include "tests/support/process/eventually.h"
#include "tests/support/process/program.h"
#include "tests/support/widgets/user.h"

#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QTest>
#include <QTreeWidget>

#include <gmock/gmock.h>

namespace {

using namespace app;
using namespace tests;
using testing::ElementsAre;
using testing::HasSubstr;

class SnapshotsInTheWindow : public testing::Test {
protected:
    SnapshotsInTheWindow()
    {
        QLocale::setDefault(QLocale::c());
        folder.write("bench.toml", "[links.psu]\nkind = 'serial'\nport = '/dev/ttyUSB0'\n"
                                   "[devices.plasma]\nmodel = 'truplasma-bipolar-4000'\nlink = 'psu'\n");
        file = loadStationFile(folder.path("bench.toml")).value();
        session = Session::open({.layout = file.layout, .simulate = true, .history = file.historyFor(true)}).value();
        context.emplace(session->station());
        page.emplace(*context, file.path, true);
        page->resize(1100, 640);
        page->show();
    }

    bool says(const char* words)
    {
        return eventually([&] { return textOf(&*page).contains(words); });
    }
    QTreeWidget* table() { return shown<QTreeWidget>(&*page); }
    /// "[x] NAME LEFT RIGHT"; a row that cannot be ticked has no box.
    std::vector<std::string> rows()
    {
        std::vector<std::string> all;
        for (int index = 0; index < table()->topLevelItemCount(); ++index) {
            const QTreeWidgetItem& item = *table()->topLevelItem(index);
            const QString box = item.checkState(0) == Qt::Checked ? "[x]" : "[ ]";
            all.push_back(QStringList{item.flags().testFlag(Qt::ItemIsUserCheckable) ? box : "locked", item.text(1),
                                      item.text(2), item.text(3)}
                              .join(u'|')
                              .toStdString());
        }
        return all;
    }
    static std::string listed(const char* name)
    {
        EXPECT_TRUE(eventually([] { return openQuestion() != nullptr; }));
        return shown<QPlainTextEdit>(openQuestion(), name)->toPlainText().toStdString();
    }

    Workspace folder;
    StationFile file;
    std::unique_ptr<Session> session;
    std::optional<widgets::PanelContext> context;
    std::optional<gui::SnapshotsPage> page;
};

TEST_F(SnapshotsInTheWindow, RowsAreRestoredAfterAPreviewAndOnlyAtTheirAccessLevel)
{
    page->takeSnapshot(folder.path("good.toml"));
    ASSERT_TRUE(says("Settings that differ: 0 of"));
    QString text = folder.read("good.toml");
    text.replace(QRegularExpression("(out1.burst_count|communication_timeout) = \\d+"), "\\1 = 17");
    folder.write("other.toml", text.toUtf8());
    page->openFile(folder.path("other.toml"));
    ASSERT_TRUE(says("Settings that differ: 2 of"));
    using testing::MatchesRegex;
    EXPECT_THAT(rows(), testing::Each(testing::StartsWith("locked")));
    EXPECT_FALSE(shown(&*page, "restore")->isEnabled());

    context->setAccessLevel(devices::AccessLevel::Oem);
    click(shown(&*page, "tickAll"));
    EXPECT_THAT(rows(), ElementsAre(testing::StartsWith("[ ]|plasma.communication_timeout"),
                                    testing::StartsWith("[x]|plasma.out1.burst_count")));
    click(shown(&*page, "restore"));
    EXPECT_THAT(listed("restoreSteps"), MatchesRegex("plasma.out1.burst_count:  [0-9]+ → 17"));
    answerQuestion("decline");
    const devices::Reading& count =
        session->station().reading(file.layout.findSignal(u"plasma.out1.burst_count").value());
    EXPECT_NE(count.number(), 17);

    click(shown(&*page, "restore"));
    answerQuestion("accept");
    EXPECT_THAT(listed("written"), HasSubstr("plasma.out1.burst_count"));
    ASSERT_TRUE(says("Settings that differ: 1 of"));
    EXPECT_EQ(count.number(), 17);
}

TEST_F(SnapshotsInTheWindow, ARestoreTellsWhatClosingWouldCostAndEndsBetweenTwoWrites)
{
    context->setAccessLevel(devices::AccessLevel::Oem);
    folder.write("r.toml", "snapshot_format = 1\n[devices.plasma]\nmodel = 'truplasma-bipolar-4000'\n"
                           "settings.out1.burst_count = 17\nsettings.out2.burst_count = 17\n");
    page->openFile(folder.path("r.toml"));
    ASSERT_TRUE(says("Settings that differ: 2 of"));
    ASSERT_TRUE(eventually([this] { return shown(&*page, "restore")->isEnabled(); }));
    EXPECT_EQ(page->lossOnClosing(), "");
    click(shown(&*page, "restore"));
    shown<QPushButton>(openQuestion(), "accept")->click();
    EXPECT_THAT(page->lossOnClosing().toStdString(), HasSubstr("A restore is running"));
    bool ended = false;
    page->endRestore([&ended] { ended = true; });
    EXPECT_FALSE(ended);
    ASSERT_TRUE(eventually([&ended] { return ended; }));
    EXPECT_EQ(page->lossOnClosing(), "");
    EXPECT_THAT(session->station().controlledParts(), testing::IsEmpty());
    EXPECT_NE(session->station().reading(file.layout.findSignal(u"plasma.out2.burst_count").value()).number(), 17);
}

TEST_F(SnapshotsInTheWindow, AChangeMadeElsewhereAppearsAndTheUsersTicksStay)
{
    context->setAccessLevel(devices::AccessLevel::Oem);
    page->takeSnapshot(folder.path("good.toml"));
    ASSERT_TRUE(says("Settings that differ: 0 of"));
    const auto write = [this](QStringView name) {
        context->send(0, devices::WriteSignal{file.layout.findSignal(name).value().index, 17}, {});
    };
    write(u"plasma.out2.burst_count");
    ASSERT_TRUE(says("Settings that differ: 1 of"));
    table()->setCurrentItem(table()->topLevelItem(0), 2);
    QTest::keyClick(table(), Qt::Key_Space);
    write(u"plasma.out1.burst_count");
    ASSERT_TRUE(says("Settings that differ: 2 of"));
    EXPECT_THAT(rows(), ElementsAre(testing::StartsWith("[x]|plasma.out1.burst_count|17|"),
                                    testing::StartsWith("[ ]|plasma.out2.burst_count|17|")));
}

TEST_F(SnapshotsInTheWindow, ARecipeOfAnotherStationIsTakenForTheChosenDevice)
{
    folder.write("r.toml", "snapshot_format = 1\nrecipe = 'Arcs'\n[devices.supply]\nmodel = 'truplasma-bipolar-4000'\n"
                           "settings.out1.burst_count = 17\n");
    page->openFile(folder.path("r.toml"));
    ASSERT_TRUE(says("The station has no device supply."));
    shown<QComboBox>(&*page, "targetDevice")->setCurrentText("plasma");
    ASSERT_THAT(rows(), ElementsAre(testing::StartsWith("locked|plasma.out1.burst_count")));
    table()->setCurrentItem(table()->topLevelItem(0));
    EXPECT_THAT(textOf(&*page), HasSubstr("needs access level STP"));
}

TEST_F(SnapshotsInTheWindow, TheFilteredRowsBecomeARecipe)
{
    ASSERT_TRUE(says("The equipment was read"));
    typeInto(shown<QLineEdit>(&*page, "snapshotFilter"), "out2 BREAK");
    click(shown(&*page, "tickAll"));
    page->saveRecipe(folder.path("breaks.toml"), "<b>Breaks</b>");
    ASSERT_TRUE(says("Settings that differ: 0 of 3."));
    EXPECT_EQ(shown<QComboBox>(&*page, "rightSide")->currentText(), "Recipe: <b>Breaks</b>");
    EXPECT_THAT(folder.read("breaks.toml").toStdString(), HasSubstr("out2.hard_arc_break_time = "));
}

TEST_F(SnapshotsInTheWindow, TheStationFileIsNeitherOpenedAsASnapshotNorReplacedByOne)
{
    const QByteArray station = folder.read("bench.toml");
    page->openFile(file.path);
    EXPECT_TRUE(eventually([] { return textOf(openQuestion()).contains("This is not a snapshot"); }));
    page->takeSnapshot(file.path);
    EXPECT_TRUE(eventually([] { return textOf(openQuestion()).contains("is the station file"); }));
    EXPECT_EQ(folder.read("bench.toml"), station);
}

TEST_F(SnapshotsInTheWindow, ABundleIsMadeWhileTheStationRecords)
{
    gui::showBundleDialog(&*page, *session, file);
    auto* dialog = page->findChild<gui::BundleDialog*>();
    enterInto(shown<QLineEdit>(dialog, "bundlePath"), folder.path("no/b.zip"));
    EXPECT_THAT(textOf(dialog), HasSubstr("its folder does not exist"));
    enterInto(shown<QLineEdit>(dialog, "bundlePath"), folder.path("b.zip"));
    ASSERT_TRUE(eventually([dialog] { return textOf(dialog).contains("The bundle is in"); }));
    for (const char* name : {"settings.toml", "history/plasma.csv", "traffic.pcapng", "summary.txt"}) {
        EXPECT_TRUE(folder.read("b.zip").contains(name)) << name;
    }
}

TEST_F(SnapshotsInTheWindow, ABundleNeedNotWaitForTheSettings)
{
    gui::showBundleDialog(&*page, *session, file);
    auto* dialog = page->findChild<gui::BundleDialog*>();
    enterInto(shown<QLineEdit>(dialog, "bundlePath"), folder.path("b.zip"));
    click(shown(dialog, "bundleSkip"));
    ASSERT_TRUE(eventually([dialog] { return textOf(dialog).contains("says what could not be read"); }));
    EXPECT_TRUE(folder.read("b.zip").contains("traffic.pcapng"));
    EXPECT_FALSE(folder.read("b.zip").contains("settings.toml"));
}

TEST_F(SnapshotsInTheWindow, ACancelledBundleLeavesNoFile)
{
    const auto materials = bundle::materialsOf(file, file.historyFor(true).path, true);
    EXPECT_FALSE(bundle::pack(materials, folder.path("b.zip"), [](double) { return false; }));
    EXPECT_TRUE(QDir(folder.path()).entryList({"b.zip*"}).isEmpty());
}

} // namespace
