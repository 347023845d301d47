#include "app/gui/editor/station_editor.h"
#include "app/gui/launcher.h"
#include "app/gui/main_window.h"
#include "app/gui/side_window.h"
#include "app/gui/start_window.h"
#include "app/station/simulation.h"
#include "tests/printers.h"
#include "tests/support/process/eventually.h"
#include "tests/support/process/program.h"
#include "tests/support/widgets/user.h"
#include "widgets/controls/indicators.h"

#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QTest>
#include <QTreeWidget>

#include <gmock/gmock.h>

namespace {

using namespace app::gui;
using namespace tests;
using testing::HasSubstr;

/// The port's name is filled in.
constexpr const char* heaterStation = R"(# Hall 2
[links.heat]
kind = "modbus-rtu"
port = "PORT"
baud = 9600  # DIP 1 closed

[devices.heater]
model = "thyro-p"
link = "heat"
address = 7

[history]
max_age = "90d"

[alarms.hot]
signal = "heater.temperature"
above = 70
)";

template <typename Window>
Window* visibleWindow()
{
    for (QWidget* each : QApplication::topLevelWidgets()) {
        if (auto* window = qobject_cast<Window*>(each); window != nullptr && window->isVisible()) {
            return window;
        }
    }
    return nullptr;
}

/// The real windows, and a simulated Thyro-P at address 7 and 9600 bit/s behind a pseudo-terminal.
class Commissioning : public testing::Test {
protected:
    Commissioning()
    {
        QLocale::setDefault(QLocale::c());
        widgets::applyTheme(widgets::ThemeMode::Light);
        folder.write("served.toml", heaterStation);
        simulation = app::Simulation::start(app::loadStationFile(folder.path("served.toml")).value().layout).value();
        port = simulation->layout().links[0].port;
        original = QByteArray(heaterStation).replace("PORT", port.toUtf8());
        folder.write("hall.toml", original);
        QObject::connect(&launcher, &Launcher::finished, [this] { finished = true; });
    }

    static editor::StationEditor* editor() { return visibleWindow<editor::StationEditor>(); }
    static void press(const QString& name) { click(shown(editor(), name)); }
    static void fill(const QString& key, const QString& text)
    {
        typeInto(shown<QLineEdit>(editor(), "field:" + key), text);
    }

    static bool shows(const char* text)
    {
        return eventually([text] { return textOf(editor()).contains(text); });
    }

    static void choose(const QString& button, const QString& action)
    {
        QMenu* menu = shown<QPushButton>(editor(), button)->menu();
        emit menu->aboutToShow();
        menu->findChild<QAction*>(action)->trigger();
    }

    static void goTo(const QString& entry)
    {
        auto* tree = shown<QTreeWidget>(editor());
        const QRect row = tree->visualItemRect(tree->findItems(entry, Qt::MatchRecursive).at(0));
        QTest::mouseClick(tree->viewport(), Qt::LeftButton, {}, row.center());
        QApplication::processEvents();
    }

    static bool offers(const QString& name)
    {
        return eventually(
            [&name] { return std::ranges::any_of(editor()->findChildren<QWidget*>(name), &QWidget::isVisible); });
    }

    static bool testShows(const QString& device, const QString& state)
    {
        return offers("state:" + device) &&
               eventually([&] { return shown<widgets::Badge>(editor(), "state:" + device)->state().text == state; });
    }

    void saveAs(const QString& name) const
    {
        auto* dialog = visibleWindow<QFileDialog>();
        ASSERT_NE(dialog, nullptr);
        enterInto(shown<QLineEdit>(dialog, "fileNameEdit"), folder.path(name));
    }

    bool showsLiveValues(const QString& device) const
    {
        if (!eventually([this] { return launcher.mainWindow() != nullptr; })) {
            return false;
        }
        click(shown(launcher.mainWindow(), "navigation:device." + device));
        return eventually([&] {
            return shown<widgets::ValueDisplay>(launcher.mainWindow(), device + ".temperature")->text().toDouble() > 0;
        });
    }

    tests::Workspace folder;
    QSettings settings{folder.path("window.ini"), QSettings::IniFormat};
    std::unique_ptr<app::Simulation> simulation;
    QString port;
    QByteArray original;
    bool finished = false;
    Launcher launcher{settings, false};
};

TEST_F(Commissioning, FromAnEmptyStartPageThroughAScanToLiveValuesAndASavedStation)
{
    launcher.showStart();
    EXPECT_THAT(textOf(visibleWindow<StartWindow>()), HasSubstr("are listed here"));
    click(shown(visibleWindow<StartWindow>(), "newStation"));
    ASSERT_NE(editor(), nullptr);
    fill("name", "Bench 4");
    choose("addLink", "addLink:modbus-rtu");
    EXPECT_THAT(textOf(editor()), testing::AllOf(HasSubstr("socket X20"), HasSubstr("Choose a port")));
    typeInto(shown<QComboBox>(editor(), "field:port")->lineEdit(), port);

    press("scan");
    ASSERT_TRUE(offers("add:7")) << textOf(editor());
    EXPECT_THAT(textOf(editor()), HasSubstr("Thyro-P at address 7, 9600 bit/s"));
    press("add:7");
    EXPECT_EQ(shown<QLineEdit>(editor(), "field:baud")->text(), "9600");
    press("test"); // While the scan still has the port.
    ASSERT_TRUE(testShows("thyro", "Answers")) << textOf(editor());

    press("saveAndOpen");
    saveAs("bench");
    ASSERT_TRUE(showsLiveValues("thyro"));
    EXPECT_EQ(editor(), nullptr);
    EXPECT_EQ(visibleWindow<StartWindow>(), nullptr);
    const auto saved = app::loadStationFile(folder.path("bench.toml"));
    ASSERT_TRUE(saved);
    EXPECT_EQ(saved->layout.name, "Bench 4");
    EXPECT_EQ(saved->layout.links.at(0).port, port);
    EXPECT_EQ(saved->layout.links.at(0).options.get<std::int64_t>("baud"), 9600);
    EXPECT_EQ(saved->layout.devices.at(0).config.address, 7);
    EXPECT_EQ(settings.value("recent").toStringList(), QStringList{folder.path("bench.toml")});
}

TEST_F(Commissioning, ADeviceAtItsFactorySettingsFailsItsTestUntilTheyAreMended)
{
    launcher.edit();
    choose("addDevice", "addDevice:thyro-p:new:modbus-rtu");
    EXPECT_EQ(shown<QLineEdit>(editor(), "field:baud")->text(), "4800");
    typeInto(shown<QComboBox>(editor(), "field:port")->lineEdit(), folder.path("absent"));
    press("scan");
    ASSERT_TRUE(shows("does not exist")) << textOf(editor());
    typeInto(shown<QComboBox>(editor(), "field:port")->lineEdit(), port);
    press("test");
    ASSERT_TRUE(testShows("thyro", "No answer"));

    fill("baud", "9600");
    goTo("thyro");
    EXPECT_EQ(shown<QLineEdit>(editor(), "field:address")->text(), "100");
    fill("address", "7");
    ASSERT_TRUE(eventually([] { return shown<QPushButton>(editor(), "test")->text() == "Test"; }));
    press("test");
    EXPECT_TRUE(testShows("thyro", "Answers"));
}

TEST_F(Commissioning, AProblemShowsBesideItsFieldAndKeepsTheFileAsItIs)
{
    launcher.edit(folder.path("hall.toml"));
    goTo("heater");
    fill("label", "<b>Oven</b>");
    fill("address", "300");
    ASSERT_TRUE(eventually([] { return shown<QLabel>(editor(), "note:address")->text().contains(u"cannot be 300"); }));
    goTo("heat");
    press("save");
    EXPECT_THAT(textOf(openQuestion()), HasSubstr("not saved"));
    answerQuestion("decline");
    EXPECT_EQ(shown<QLineEdit>(editor(), "field:address")->text(), "300");
    EXPECT_EQ(folder.read("hall.toml"), original);

    fill("address", "8");
    press("save");
    ASSERT_TRUE(eventually([] { return !editor()->hasChanges(); }));
    EXPECT_EQ(folder.read("hall.toml"),
              QByteArray(original).replace("address = 7\n", "address = 8\nlabel = \"<b>Oven</b>\"\n"));
    EXPECT_FALSE(QFile::exists(folder.path("hall.toml.bak")));
}

TEST_F(Commissioning, TheOpenStationIsEditedWhileItRunsAndKeepsItsPortUntilItIsDisconnected)
{
    launcher.openFile(folder.path("hall.toml"));
    ASSERT_TRUE(showsLiveValues("heater"));
    launcher.mainWindow()->findChild<QAction*>("editStation")->trigger();
    ASSERT_TRUE(eventually([] { return editor() != nullptr; }));
    goTo("heat");
    for (const char* name : {"scan", "test"}) {
        press(name);
        EXPECT_THAT(
            shown<QLabel>(editor(), name == QByteArray("scan") ? "scanStatus" : "testProblem")->text().toStdString(),
            HasSubstr("Disconnect its link heat"));
    }
    auto* connection = launcher.mainWindow()->findChild<QAction*>("link:heat");
    connection->trigger();
    ASSERT_TRUE(eventually([connection] { return !connection->isChecked(); }));
    press("test");
    ASSERT_TRUE(testShows("heater", "Answers"));
    connection->trigger();
    ASSERT_TRUE(eventually([] { return shown<QPushButton>(editor(), "test")->text() == "Test"; }));

    goTo("heater");
    fill("[name]", "oven");
    press("saveAndOpen");
    ASSERT_TRUE(eventually([] { return editor() == nullptr; }));
    EXPECT_TRUE(showsLiveValues("oven"));
    EXPECT_EQ(folder.read("hall.toml"), QByteArray(original).replace("heater", "oven"));
}

TEST_F(Commissioning, AFileThatDoesNotOpenIsMendedInItsText)
{
    folder.write("hall.toml", QByteArray(original).replace("\"90d\"", "90d"));
    launcher.openFile(folder.path("hall.toml"));
    click(shown(visibleWindow<StartWindow>(), "editWrongFile"));
    EXPECT_THAT(textOf(editor()), HasSubstr("Line 13"));
    auto* text = shown<QPlainTextEdit>(editor());
    ASSERT_TRUE(text->find("90d"));
    QTest::keyClicks(text, "\"90d\"");
    press("saveAndOpen");
    EXPECT_TRUE(showsLiveValues("heater"));
    EXPECT_EQ(folder.read("hall.toml"), original);
}

TEST_F(Commissioning, RemovingSaysWhatGoesWithItAndALostCommentIsBackedUp)
{
    launcher.edit(folder.path("hall.toml"));
    goTo("heat");
    press("remove");
    EXPECT_THAT(textOf(openQuestion()), testing::AllOf(HasSubstr("heater"), HasSubstr("hot")));
    answerQuestion("accept");
    choose("addDevice", "addDevice:truplasma-bipolar-4000:new:serial");
    typeInto(shown<QComboBox>(editor(), "field:port")->lineEdit(), port);
    press("save");
    ASSERT_TRUE(shows("kept as hall.toml.bak"));
    EXPECT_EQ(folder.read("hall.toml.bak"), original);
    EXPECT_THAT(folder.read("hall.toml").toStdString(),
                testing::AllOf(HasSubstr("max_age"), HasSubstr("baud = 115200")));
}

TEST_F(Commissioning, AFileThatSomebodyElseHasChangedIsReplacedOnlyAfterAQuestion)
{
    launcher.edit(folder.path("hall.toml"));
    fill("name", "Mine");
    folder.write("hall.toml", original + "# theirs\n");
    press("save");
    ASSERT_TRUE(eventually([] { return openQuestion() != nullptr; }));
    EXPECT_EQ(folder.read("hall.toml"), original + "# theirs\n");
    answerQuestion("accept");
    ASSERT_TRUE(eventually([] { return !editor()->hasChanges(); }));
    EXPECT_EQ(folder.read("hall.toml.bak"), original + "# theirs\n");
}

TEST_F(Commissioning, ChangesAreNotLostWithoutAQuestionEvenOnQuitting)
{
    launcher.openFile(folder.path("hall.toml"));
    launcher.mainWindow()->findChild<QAction*>("editStation")->trigger();
    ASSERT_TRUE(eventually([] { return editor() != nullptr; }));
    fill("name", "Mine");
    editor()->close();
    answerQuestion("decline");
    launcher.mainWindow()->close();
    ASSERT_TRUE(eventually([this] { return launcher.mainWindow() == nullptr; }));
    EXPECT_FALSE(finished);
    answerQuestion("accept");
    ASSERT_TRUE(eventually([this] { return finished; }));
    EXPECT_THAT(folder.read("hall.toml").toStdString(), HasSubstr("name = \"Mine\""));
}

TEST_F(Commissioning, TheStartPageEditsAndForgetsRecentStationsAndComesBack)
{
    settings.setValue("recent", QStringList{folder.path("gone.toml"), folder.path("hall.toml")});
    launcher.showStart();
    StartWindow* start = visibleWindow<StartWindow>();
    click(shown(start, "open:gone.toml"));
    EXPECT_THAT(shown<QPlainTextEdit>(start)->toPlainText().toStdString(), HasSubstr("no such file"));
    click(shown(start, "forget:gone.toml"));
    EXPECT_EQ(settings.value("recent").toStringList(), QStringList{folder.path("hall.toml")});

    click(shown(start, "edit:hall.toml"));
    goTo("heat");
    press("scan");
    fill("baud", "19200");
    editor()->close();
    answerQuestion("discard");
    ASSERT_TRUE(eventually([start] { return start->isVisible() && editor() == nullptr; }));
    EXPECT_EQ(folder.read("hall.toml"), original);
    click(shown(start, "open:hall.toml"));
    EXPECT_TRUE(showsLiveValues("heater"));
}

TEST_F(Commissioning, TheTrafficOfStationsIsCapturedAndOpensAsARecording)
{
    launcher.captureTo(folder.path("wire.pcapng"));
    launcher.openFile(folder.path("hall.toml"));
    ASSERT_TRUE(showsLiveValues("heater"));
    launcher.mainWindow()->close();
    ASSERT_TRUE(eventually([this] { return finished; }));
    EXPECT_TRUE(folder.read("wire.pcapng").contains(QByteArray::fromHex("07 03 0065 0001"))); // A read of register 101.
    launcher.openFile(folder.path("wire.pcapng"));
    ASSERT_NE(visibleWindow<SideWindow>(), nullptr);
    EXPECT_THAT(visibleWindow<SideWindow>()->windowTitle().toStdString(), HasSubstr("wire.pcapng"));
}

TEST_F(Commissioning, UnderSimulateTheEditorOpensNoPort)
{
    Launcher simulated(settings, true);
    simulated.edit(folder.path("hall.toml"));
    goTo("heat");
    press("scan");
    EXPECT_THAT(textOf(editor()), HasSubstr("--simulate"));
    EXPECT_EQ(shown<QPushButton>(editor(), "scan")->text(), "Scan");
}

} // namespace
