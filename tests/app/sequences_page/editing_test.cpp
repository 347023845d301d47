#include "tests/app/sequences_page/page_fixture.h"

#include <QClipboard>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QTest>

namespace tests {
namespace {

using testing::HasSubstr;

class SequenceEditing : public SequencesPageTest {
protected:
    /// '\n' is Enter, '\t' is Tab, and '\v' the arrow down.
    void type(const std::string& keys)
    {
        for (const char key : keys) {
            if (key == '\n' || key == '\t' || key == '\v') {
                QTest::keyClick(editor, key == '\n' ? Qt::Key_Return : key == '\t' ? Qt::Key_Tab : Qt::Key_Down);
            } else {
                QTest::keyClick(editor, key);
            }
        }
    }

    std::string text() const { return editor->toPlainText().toStdString(); }

    bool lists(const char* words)
    {
        const auto* list = shown<QListWidget>(&*page, "sequenceProblems");
        return eventually([&] { return list->count() == 1 && list->item(0)->text().contains(words); });
    }

    bool opens(const QString& name)
    {
        page->file().open(folder.path(name));
        return eventually([&] { return page->file().name() == folder.path(name); });
    }

    bool isSaved()
    {
        return eventually([this] { return !page->file().isModified(); });
    }
};

TEST_F(SequenceEditing, TabCompletesAndEnterOnlyTakesWhatWasChosen)
{
    type("ta\tsupply\nrepeat 2\nra\tout2.power_s\t\t3 o\t2s\nexpect supply.out1.output_on == \v\v\n\nend\nnote x");
    EXPECT_EQ(text(), "take supply\nrepeat 2\n    ramp supply.out2.power_setpoint to 3 over 2s\n"
                      "    expect supply.out1.output_on == false\nend\nnote x");
    EXPECT_TRUE(lists("No problems. A run has 6 step"));
    type("\t");
    EXPECT_FALSE(editor->hasFocus());
}

TEST_F(SequenceEditing, AProblemShowsAsItIsTypedAndStartsNothing)
{
    type("note a\nexpect supply.out1.powr > 1\nnote b");
    EXPECT_TRUE(lists("Line 2: Unknown signal \"supply.out1.powr\". Did you mean \"supply.out1.power\"?"));
    press("runSequence");
    EXPECT_THAT(notices, HasSubstr("Nothing was started. Line 2"));
    EXPECT_EQ(editor->textCursor().blockNumber(), 1);
    EXPECT_FALSE(editor->isReadOnly());
    type("#");
    EXPECT_TRUE(lists("No problems"));
}

TEST_F(SequenceEditing, AnExampleComesFittedAndDropsNoTextUnasked)
{
    type("note mine");
    const QList<QAction*> examples = shown<QPushButton>(&*page, "examples")->menu()->actions();
    EXPECT_FALSE((*std::ranges::find(examples, "acceptance_iseg.seq", &QAction::text))->isEnabled());
    QAction* example = *std::ranges::find(examples, "acceptance_truplasma.seq", &QAction::text);
    example->trigger();
    answerQuestion("decline");
    EXPECT_EQ(text(), "note mine");
    example->trigger();
    answerQuestion("discard");
    EXPECT_THAT(text(), HasSubstr("\ntake supply.out1\n"));
    EXPECT_TRUE(lists("No problems"));
}

TEST_F(SequenceEditing, AFileOfAnotherEncodingOpensAndIsSavedBeforeTheNext)
{
    folder.write("a.seq", "note K\xfchlung\r\n");
    folder.write("b.seq", "note b\n");
    ASSERT_TRUE(opens("a.seq"));
    EXPECT_THAT(notices, HasSubstr("Windows-1252"));
    type("wait 1s\n");
    page->file().open(folder.path("b.seq"));
    answerQuestion("accept");
    ASSERT_TRUE(eventually([this] { return text() == "note b\n"; }));
    EXPECT_EQ(folder.read("a.seq").toStdString(), "wait 1s\nnote Kühlung\n");
}

TEST_F(SequenceEditing, SavingOverwritesNeitherAnotherProgramsChangesNorTheStation)
{
    folder.write("a.seq", "note a\n");
    ASSERT_TRUE(opens("a.seq"));
    type("#");
    folder.write("a.seq", "note theirs\n");
    press("saveSequence");
    ASSERT_TRUE(asks("Another program has changed"));
    EXPECT_EQ(folder.read("a.seq"), "note theirs\n");
    answerQuestion("accept");
    ASSERT_TRUE(isSaved());
    EXPECT_EQ(folder.read("a.seq"), "#note a\n");

    type("#");
    page->file().saveAs(file.path);
    EXPECT_TRUE(asks("This is the station file"));
    page->file().saveAs(folder.path("no/a.seq"));
    EXPECT_TRUE(asks("cannot be written"));
    EXPECT_THAT(textOf(&*page), HasSubstr("a.seq (not saved)"));
    EXPECT_TRUE(app::loadStationFile(file.path));
}

TEST_F(SequenceEditing, UnsavedTextComesBackAtTheNextStartAndSavingEndsThat)
{
    folder.write("a.seq", "note a\n");
    ASSERT_TRUE(opens("a.seq"));
    type("wait 2s\n");
    openPage();
    ASSERT_TRUE(eventually([this] { return text() == "wait 2s\nnote a\n"; }));
    EXPECT_THAT(textOf(&*page), HasSubstr("a.seq (not saved)"));
    press("saveSequence");
    ASSERT_TRUE(isSaved());
    EXPECT_EQ(folder.read("a.seq"), "wait 2s\nnote a\n");
    page.reset();
    EXPECT_THAT(QDir(folder.path()).entryList({"*.draft"}), testing::IsEmpty());
}

TEST_F(SequenceEditing, TooMuchTextIsRefusedAndAChangeOfThemeIsNoEdit)
{
    const QByteArray many = QByteArray("wait 1s\n").repeated(app::gui::SequenceEditor::mostLines + 1);
    folder.write("long.seq", many);
    page->file().open(folder.path("long.seq"));
    EXPECT_TRUE(asks("The editor takes 20000 lines"));
    QApplication::clipboard()->setText(many);
    editor->paste();
    EXPECT_THAT(notices, HasSubstr("The editor takes 20000 lines"));
    EXPECT_EQ(text(), "");

    page->file().startAnew("a.seq", "note a\n");
    editor->markLine(1, widgets::Tone::Alarm);
    widgets::applyTheme(widgets::ThemeMode::Dark);
    QApplication::processEvents();
    EXPECT_FALSE(page->file().isModified());
    EXPECT_EQ(editor->markedLine(), 1);
}

} // namespace
} // namespace tests
