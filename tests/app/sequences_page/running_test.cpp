#include "app/gui/launcher.h"
#include "app/gui/main_window.h"
#include "app/gui/navigation.h"
#include "app/gui/sequences/report_shelf.h"
#include "tests/app/sequences_page/page_fixture.h"
#include "tests/support/process/simulators.h"
#include "tests/support/report/pdf_text.h"
#include "widgets/alarms/row_table.h"
#include "widgets/controls/all_off.h"
#include "widgets/controls/operations.h"

#include <QSettings>

namespace tests {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;

constexpr const char* igniteSteps = "take supply.out1\n"
                                    "set supply.out1.voltage_setpoint 600 V\n"
                                    "set supply.out1.current_setpoint 20 A\n"
                                    "set supply.out1.power_setpoint 2 kW\n"
                                    "do supply.out1.on\n"
                                    "wait until supply.out1.power > 1.9 within 30s\n";

class SequenceRunning : public SequencesPageTest {
protected:
    SequenceRunning()
    {
        QObject::connect(&session->station(), &app::Station::submitted, &*context,
                         [this](devices::RequestId /*id*/, const devices::Request& request) {
                             changes += std::holds_alternative<devices::ReadSignal>(request.action) ? 0 : 1;
                         });
    }

    bool reaches(const char* state)
    {
        return eventually([&] { return shown<widgets::Badge>(&*page, "runState")->state().text == state; });
    }

    bool marks(int line)
    {
        return eventually([this, line] { return editor->markedLine() == line; });
    }

    bool outputIs(bool on)
    {
        const devices::SignalId id = file.layout.findSignal(u"supply.out1.output_on").value();
        return eventually([&] { return session->station().reading(id).number() == (on ? 1 : 0); });
    }

    void runUntilItIsOn()
    {
        editor->setPlainText(QString(igniteSteps) + "wait 1h\ndo supply.out1.on\n");
        press("runSequence");
        answerQuestion("accept");
        ASSERT_TRUE(marks(7));
        ASSERT_TRUE(outputIs(true));
    }

    void expectInterruptedBy(const char* cause)
    {
        ASSERT_TRUE(reaches("Interrupted"));
        EXPECT_THAT(textOf(&*page), HasSubstr(std::string("Line 7: Interrupted by ") + cause));
        EXPECT_TRUE(outputIs(false));
        EXPECT_THAT(session->station().controlledParts(), IsEmpty());
        EXPECT_FALSE(editor->isReadOnly());
    }

    std::string savedReport()
    {
        findTypesetterInBuild();
        EXPECT_TRUE(eventually([this] { return shown(&*page, "saveReport")->isEnabled(); }));
        shown<app::gui::ReportShelf>(&*page)->saveLatest(folder.path("run.pdf"));
        EXPECT_TRUE(eventually([this] { return textOf(&*page).contains("Saved as run.pdf"); }));
        return textOfPdf(folder.path("run.pdf"));
    }

    int changes = 0;
};

TEST_F(SequenceRunning, ARunAsksFirstMarksItsLineTakesAnAnswerAndLeavesAReport)
{
    std::string notes;
    QObject::connect(&session->station(), &app::Station::updated, editor, [&notes](const devices::Batch& batch) {
        for (const devices::Event& event : batch.events) {
            notes += event.kind == devices::EventKind::Note ? event.text.toStdString() + "|" : "";
        }
    });
    editor->insertPlainText(QString(igniteSteps) + "ask Is it <b>violet</b>?\ndo supply.out1.off\n");
    press("runSequence");
    EXPECT_THAT(textOf(openQuestion()), testing::ContainsRegex("It switches on\nsupply, Output 1\n.*: 2.00 kW"));
    answerQuestion("decline");
    EXPECT_EQ(changes, 0);

    press("runSequence");
    answerQuestion("accept");
    ASSERT_TRUE(reaches("Waiting for you"));
    EXPECT_EQ(editor->markedLine(), 7);
    EXPECT_TRUE(editor->isReadOnly());
    EXPECT_FALSE(shown(&*page, "rehearse")->isEnabled());
    EXPECT_THAT(textOf(&*page), HasSubstr("Is it <b>violet</b>?"));
    EXPECT_TRUE(outputIs(true));
    press("confirmStep");
    ASSERT_TRUE(reaches("Passed"));
    EXPECT_TRUE(outputIs(false));
    const auto* table = shown<widgets::alarms::RowTable>(&*page, "stepResults");
    EXPECT_EQ(table->cell(5, 3).text, "> 1.9 kW");
    EXPECT_EQ(table->cell(6, 2).text, "confirmed");

    EXPECT_THAT(page->lossOnClosing().toStdString(), HasSubstr("has not been saved"));
    EXPECT_THAT(savedReport(), testing::AllOf(HasSubstr("confirmed Passed"), HasSubstr("with unsaved changes")));
    EXPECT_EQ(page->lossOnClosing(), "");
    EXPECT_EQ(notes, "Sequence started.|Is it <b>violet</b>? [confirmed]|Sequence ended: passed.|");
    page.reset();
}

TEST_F(SequenceRunning, ARehearsalSendsNothingToTheStationAndItsReportSaysSimulated)
{
    page.reset();
    page.emplace(*context, session->station(), file, false);
    page->show();
    editor = shown<app::gui::SequenceEditor>(&*page);
    editor->setPlainText(QString(igniteSteps) + "wait 8h\nask Good?\n");
    press("rehearse");
    ASSERT_TRUE(marks(7));
    press("skipWait");
    ASSERT_TRUE(reaches("Waiting for you"));
    press("denyStep");
    ASSERT_TRUE(reaches("Failed"));
    EXPECT_EQ(editor->markedLine(), 8);
    EXPECT_EQ(page->lossOnClosing(), "");
    EXPECT_THAT(savedReport(), testing::AllOf(HasSubstr("SIMULATED"), HasSubstr("wait 8h Skipped")));
    EXPECT_EQ(changes, 0);
}

TEST_F(SequenceRunning, AbortSwitchesOffAndReleases)
{
    ASSERT_NO_FATAL_FAILURE(runUntilItIsOn());
    EXPECT_THROW(shown(&*page, "skipWait"), std::runtime_error);
    press("abortRun");
    expectInterruptedBy("the Abort button");
}

TEST_F(SequenceRunning, AllOutputsOffEndsTheRun)
{
    ASSERT_NO_FATAL_FAILURE(runUntilItIsOn());
    widgets::switchAllOutputsOff(*context, &*page);
    expectInterruptedBy("\"All outputs off\"");
}

TEST_F(SequenceRunning, ASwitchOffByHandEndsTheRun)
{
    ASSERT_NO_FATAL_FAILURE(runUntilItIsOn());
    widgets::requestCommand(*context, &*page, file.layout.findCommand(u"supply.out1.off").value());
    expectInterruptedBy("hand: do supply.out1.off");
}

TEST_F(SequenceRunning, TheQuestionIsWithdrawnByAllOutputsOffAndByAnEdit)
{
    editor->setPlainText(igniteSteps);
    press("runSequence");
    ASSERT_NE(openQuestion(), nullptr);
    session->station().announceAllOff();
    EXPECT_EQ(openQuestion(), nullptr);
    press("runSequence");
    editor->insertPlainText("\n");
    EXPECT_EQ(openQuestion(), nullptr);
    EXPECT_EQ(changes, 0);
}

TEST_F(SequenceRunning, ReadingAsksNothingAndASettingNeedsItsAccessLevel)
{
    editor->setPlainText("expect supply.supply_voltage > 20");
    press("runSequence");
    EXPECT_TRUE(reaches("Passed"));
    editor->setPlainText("note a\nset supply.communication_timeout 17");
    press("runSequence");
    EXPECT_THAT(notices, HasSubstr("Line 2 needs access level OEM"));
    EXPECT_EQ(openQuestion(), nullptr);
    context->setAccessLevel(devices::AccessLevel::Oem);
    press("runSequence");
    EXPECT_TRUE(asks("It sets"));
    EXPECT_EQ(changes, 0);
}

// Releasing leaves a high-voltage channel as it is, so only the run itself can have switched it off.
TEST(SequenceInTheWindow, QuittingAsksAndThenSwitchesOffWhatTheRunSwitchedOn)
{
    const Workspace folder;
    folder.write("hv.toml", "[links.bus]\nkind = 'can'\nport = 'slcan:" + folder.path("tty").toUtf8() +
                                "'\n[devices.hv]\nmodel = 'iseg-ehq'\nlink = 'bus'\naddress = 2\n");
    const Simulators simulators(folder, {"hv.toml"});
    QSettings settings(folder.path("window.ini"), QSettings::IniFormat);
    app::gui::Launcher launcher(settings, false);
    bool finished = false;
    QObject::connect(&launcher, &app::gui::Launcher::finished, [&finished] { finished = true; });
    launcher.openFile(folder.path(Simulators::stationFile));
    QWidget* window = launcher.mainWindow();
    auto* entry = shown<app::gui::NavigationEntry>(window, "navigation:sequences");
    entry->click();
    shown<app::gui::SequenceEditor>(window)->setPlainText(
        "take hv.ch0\nset hv.ch0.voltage_setpoint 50 V\ndo hv.ch0.on\n"
        "wait until hv.ch0.output_on == true within 30s\nask Steady?\n");
    click(shown(window, "runSequence"));
    answerQuestion("accept");
    ASSERT_TRUE(eventually([entry] { return entry->state().text == "Waiting for you"; }));

    window->close();
    EXPECT_THAT(textOf(openQuestion()), HasSubstr("The run is aborted"));
    answerQuestion("accept");
    ASSERT_TRUE(eventually([&finished] { return finished; }));
    Program get(folder, {"get", Simulators::stationFile, "hv.ch0.output_on"});
    EXPECT_EQ(get.finish(), 0) << get.errors();
    EXPECT_EQ(get.output(), "hv.ch0.output_on\tfalse\t\n");
    Program events(folder, {"export", QDir(folder.path()).entryList({"*.history"}).value(0), "--events"});
    EXPECT_EQ(events.finish(), 0) << events.errors();
    EXPECT_THAT(events.output(), HasSubstr("Interrupted by the closing of the station"));
}

} // namespace
} // namespace tests
