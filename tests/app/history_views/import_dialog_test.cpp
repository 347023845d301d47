#include "app/gui/importer/import_dialog.h"
#include "app/history/writer.h"
#include "tests/support/process/eventually.h"
#include "tests/support/process/program.h"
#include "widgets/controls/question.h"

#include <QComboBox>
#include <QFile>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSignalSpy>
#include <QTreeWidget>

#include <gmock/gmock.h>

namespace tests {
namespace {

class ImportWindow : public testing::Test {
protected:
    template <typename Widget>
    Widget& part(const char* name) const
    {
        return *dialog->findChild<Widget*>(name);
    }
    bool becomesEnabled(const char* button) const
    {
        return eventually([&] { return part<QPushButton>(button).isEnabled(); });
    }
    bool comesToRemark(const char* words) const
    {
        return eventually([&] { return part<QPlainTextEdit>("importRemarks").toPlainText().contains(words); });
    }

    Workspace workspace;
    QWidget window;
    app::gui::ImportDialog* dialog = app::gui::ImportDialog::showFor(&window);
};

TEST_F(ImportWindow, ShowsTheReadingBeforeItWritesAndUndoesWhatItWrote)
{
    workspace.write("rga.txt", "Time (s),<b>Ar</b> [mbar]\n0,1e-7\n2,2e-7\n");
    part<QLineEdit>("importFile").setText(workspace.path("rga.txt"));
    ASSERT_TRUE(comesToRemark("--start"));
    EXPECT_FALSE(part<QPushButton>("importWrite").isEnabled());

    part<QLineEdit>("importStart").setText("2026-07-01 08:00");
    part<QLineEdit>("importZone").setText("UTC+02:00");
    ASSERT_TRUE(becomesEnabled("importWrite"));
    const QTreeWidgetItem* signal = part<QTreeWidget>("importSignals").topLevelItem(0);
    EXPECT_EQ(signal->text(0) + '|' + signal->text(1) + '|' + signal->text(3), "<b>Ar</b>|mbar|2");
    EXPECT_EQ(part<QTreeWidget>("importFacts").findItems("2026-07-01 08:00:02 UTC+02:00", Qt::MatchExactly, 1).size(),
              1);
    const QString history = workspace.path("rga.history");
    EXPECT_FALSE(QFile::exists(history));

    part<QPushButton>("importWrite").click();
    ASSERT_TRUE(becomesEnabled("importUndo"));
    EXPECT_EQ(app::importer::pastImports(history).value().at(0).values, 2);

    part<QPushButton>("importUndo").click();
    dialog->findChild<widgets::Question*>()->accept();
    ASSERT_TRUE(becomesEnabled("importWrite"));
    EXPECT_TRUE(app::importer::pastImports(history).value().empty());

    part<QPushButton>("importWrite").click();
    ASSERT_TRUE(eventually([&] {
        return part<QLabel>("importStatus").text().contains("imported: 2") &&
               part<QPushButton>("importOpen").isEnabled();
    }));
    const QSignalSpy opened(dialog, &app::gui::ImportDialog::openRequested);
    part<QPushButton>("importOpen").click();
    EXPECT_EQ(opened.value(0).value(0).toString(), history);
}

TEST_F(ImportWindow, AChangedFieldTakesTheImportButtonAwayUntilTheFileIsReadAgain)
{
    workspace.write("a.csv", "time,p\n2026-07-01 08:00,1\n");
    ASSERT_TRUE(app::importer::importFile(workspace.path("a.history"), workspace.path("a.csv")));
    part<QLineEdit>("importFile").setText(workspace.path("a.csv"));
    ASSERT_TRUE(comesToRemark("merged"));
    part<QLineEdit>("importPrefix").setText("second");
    EXPECT_FALSE(part<QPushButton>("importWrite").isEnabled());
    ASSERT_TRUE(becomesEnabled("importWrite"));
    EXPECT_EQ(part<QTreeWidget>("importSignals").topLevelItem(0)->text(0), "second.p");
    EXPECT_EQ(part<QPlainTextEdit>("importRemarks").toPlainText(), "");
}

TEST_F(ImportWindow, SaysBeforehandThatAHistoryIsBeingRecorded)
{
    workspace.write("a.csv", "time,p\n2026-07-01 08:00,1\n");
    const auto recording = app::history::Writer::open(workspace.path("a.history"));
    ASSERT_TRUE(recording);
    part<QLineEdit>("importFile").setText(workspace.path("a.csv"));
    ASSERT_TRUE(comesToRemark("is being recorded"));
    EXPECT_FALSE(part<QPushButton>("importWrite").isEnabled());
    part<QLineEdit>("importHistory").setText(workspace.path("b.history"));
    EXPECT_TRUE(becomesEnabled("importWrite"));
}

} // namespace
} // namespace tests
