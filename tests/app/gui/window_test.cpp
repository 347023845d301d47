#include "app/gui/arguments.h"
#include "app/gui/launcher.h"
#include "app/gui/main_window.h"
#include "app/gui/navigation.h"
#include "app/gui/start_window.h"
#include "app/station/termination.h"
#include "tests/app/gui/window_fixture.h"
#include "tests/support/process/eventually.h"
#include "tests/support/process/simulators.h"
#include "tests/support/widgets/user.h"
#include "widgets/alarms/alarm_banner.h"
#include "widgets/controls/cards.h"
#include "widgets/controls/signal_form.h"
#include "widgets/trend/plot.h"

#include <QAction>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollBar>
#include <QSettings>
#include <QTabBar>
#include <QTest>
#include <QTranslator>

#include <gmock/gmock.h>

#include <csignal>

namespace {

using namespace app::gui;
using namespace tests;
using testing::HasSubstr;

QWidget* topLevel(const QString& name)
{
    for (QWidget* window : QApplication::topLevelWidgets()) {
        if (window->objectName() == name && window->isVisible()) {
            return window;
        }
    }
    return nullptr;
}

class Window : public WindowTest {
protected:
    bool powerReaches(double kilowatts)
    {
        return eventually([&] {
            bool isNumber = false;
            const double power =
                shown<widgets::ValueDisplay>(window(), "plasma.out1.power")->text().toDouble(&isNumber);
            return isNumber && std::abs(power - kilowatts) < 0.1;
        });
    }

    void runAtFiveKilowatts()
    {
        press("navigation:device.plasma");
        press("plasma.out1:control");
        auto* setpoint = shown<QLineEdit>(window(), "plasma.out1.power_setpoint");
        ASSERT_TRUE(eventually([setpoint] { return setpoint->isEnabled() && setpoint->text() == "0.00"; }));
        enterInto(setpoint, "5");
        ASSERT_TRUE(eventually([setpoint] { return setpoint->text() == "5.00"; }));
        press("plasma.out1.on");
        answerQuestion("accept");
        ASSERT_TRUE(powerReaches(5));
    }

    /// Asked of the simulator by another program. A unit that was merely abandoned would show an alarm.
    void expectOutputHandedBack()
    {
        Program get(folder, {"get", Simulators::stationFile, "plasma.out1.output_on", "plasma.out1.relays_on",
                             "plasma.out1.alarm_active"});
        ASSERT_EQ(get.finish(), 0) << get.errors();
        EXPECT_THAT(get.output(), testing::Not(HasSubstr("true")));
    }
};

TEST_F(Window, AUserRunsFiveKilowattsWatchesTheCurveSwitchesOffAndExports)
{
    open("demo.toml");
    ASSERT_NO_FATAL_FAILURE(runAtFiveKilowatts());

    QTest::keyClick(shown(window(), "plasma.out1.arc_rate"), Qt::Key_T, Qt::ControlModifier);
    QTest::keyClick(shown(window(), "plasma.out1.power"), Qt::Key_T, Qt::ControlModifier);
    press("navigation:trend");
    const auto* plot = shown<widgets::trend::Plot>(window(), "trendPlot");
    EXPECT_TRUE(eventually([plot] {
        return std::ranges::any_of(plot->curves(), [](const widgets::trend::PlotCurve& curve) {
            return curve.signal.name == u"plasma.out1.power" && !curve.series.strokes.empty() &&
                   std::abs(curve.series.strokes.back().latest - 5) < 0.1;
        });
    }));

    press("navigation:device.plasma");
    press("plasma.out1.off");
    EXPECT_EQ(openQuestion(), nullptr);
    ASSERT_TRUE(powerReaches(0));

    trigger("exportCsv");
    QWidget* dialog = topLevel("exportDialog");
    ASSERT_NE(dialog, nullptr);
    typeInto(shown<QLineEdit>(dialog, "exportPath"), folder.path("run.csv"));
    click(shown(dialog, "exportStart"));
    ASSERT_TRUE(eventually([this] { return QFile::exists(folder.path("run.csv")); }));
    const QList<QByteArray> rows = folder.read("run.csv").split('\n');
    EXPECT_TRUE(rows.front().contains("plasma.out1.arc_rate"));
    const qsizetype column = rows.front().trimmed().split(',').indexOf("plasma.out1.power [kW]");
    ASSERT_GT(column, 0);
    EXPECT_TRUE(std::ranges::any_of(
        rows, [column](const QByteArray& row) { return std::abs(row.split(',').value(column).toDouble() - 5) < 0.1; }));
}

TEST_F(Window, QuittingSaysWhatHappensAndThenDoesIt)
{
    const Simulators simulators(folder, {"bench.toml"});
    open(Simulators::stationFile, false);
    EXPECT_THAT(textOf(window()), HasSubstr("SIMULATION"));
    ASSERT_NO_FATAL_FAILURE(runAtFiveKilowatts());
    window()->close();
    EXPECT_THAT(textOf(openQuestion()), HasSubstr("Output 1\nIts power and its mains relays go off"));
    answerQuestion("decline");
    ASSERT_TRUE(powerReaches(5));
    window()->close();
    answerQuestion("accept");
    ASSERT_TRUE(eventually([this] { return finished; }));
    expectOutputHandedBack();
}

TEST_F(Window, SigtermReleasesAndQuitsEvenBehindAnOpenQuestion)
{
    const Simulators simulators(folder, {"bench.toml"});
    open(Simulators::stationFile, false);
    const app::Termination termination;
    QObject::connect(&termination, &app::Termination::requested, &*launcher, &Launcher::terminate);
    ASSERT_NO_FATAL_FAILURE(runAtFiveKilowatts());
    window()->close();
    ASSERT_EQ(std::raise(SIGTERM), 0);
    ASSERT_TRUE(eventually([this] { return finished; }));
    expectOutputHandedBack();
}

TEST_F(Window, AReleaseThatNobodyConfirmsIsReportedBeforeQuitting)
{
    open("bench.toml");
    press("plasma.out1:control");
    ASSERT_TRUE(eventually([this] { return shown(window(), "plasma.out1.on")->isEnabled(); }));
    window()->close();
    trigger("fault:plasma.silent");
    answerQuestion("accept");
    ASSERT_TRUE(eventually([this] { return finished || openQuestion() != nullptr; }));
    EXPECT_THAT(textOf(openQuestion()), testing::AllOf(HasSubstr("not confirmed"), HasSubstr("plasma.out1")));
    answerQuestion("decline");
    EXPECT_TRUE(eventually([this] { return finished; }));
}

TEST_F(Window, AllOutputsOffWorksFromAnOutputsOwnWindow)
{
    open("bench.toml");
    ASSERT_NO_FATAL_FAILURE(runAtFiveKilowatts());
    press("plasma.out2:window");
    QWidget* other = topLevel("window:part.plasma.out2");
    ASSERT_NE(other, nullptr);
    click(shown(other, "allOutputsOff"));
    EXPECT_TRUE(powerReaches(0));
    EXPECT_EQ(openQuestion(), nullptr);
}

TEST_F(Window, AFaultFromTheMenuShowsInBannerAndListWithoutADialog)
{
    open("bench.toml");
    auto* banner = shown<widgets::alarms::AlarmBanner>(window());
    const auto* entry = shown<NavigationEntry>(window(), "navigation:device.plasma");
    ASSERT_TRUE(eventually([entry] { return entry->state().text == "Online"; }));
    trigger("fault:psu.unplugged");
    ASSERT_TRUE(
        eventually([&] { return banner->message().startsWith("psu: ") && entry->state().text == "No answer"; }));
    EXPECT_EQ(openQuestion(), nullptr);
    click(banner);
    EXPECT_THAT(textOf(window()), HasSubstr("since "));
    trigger("clearFaults");
    EXPECT_TRUE(eventually([banner] { return banner->message() == "No active alarms"; }));
}

TEST_F(Window, ALinkIsDisconnectedOnlyWithoutControlAndComesBack)
{
    open("bench.toml");
    auto* banner = shown<widgets::alarms::AlarmBanner>(window());
    press("navigation:device.plasma");
    auto* setpoint = shown<QLineEdit>(window(), "plasma.out1.power_setpoint");
    const auto* link = window()->findChild<QAction*>("link:psu");
    press("plasma.out1:control");
    ASSERT_TRUE(eventually([setpoint] { return setpoint->isEnabled(); }));
    trigger("link:psu");
    EXPECT_THAT(textOf(window()), HasSubstr("Release control of"));
    EXPECT_TRUE(link->isChecked());

    press("plasma.out1:control");
    ASSERT_TRUE(
        eventually([this] { return shown<QPushButton>(window(), "plasma.out1:control")->text() == "Take control"; }));
    trigger("link:psu");
    ASSERT_TRUE(eventually([&] { return banner->message().contains("disconnected") && !link->isChecked(); }));
    EXPECT_EQ(shown<NavigationEntry>(window(), "navigation:device.plasma")->state().text, "No answer");
    trigger("link:psu");
    EXPECT_TRUE(powerReaches(0));
    EXPECT_TRUE(eventually([banner] { return banner->message() == "No active alarms"; }));
}

TEST_F(Window, TheLayoutAndThemeComeBack)
{
    open("bench.toml");
    chooseTab(window(), "Configuration");
    press("navigation:overview");
    press("popOut");
    press("navigation:device.plasma");
    trigger("darkTheme");
    window()->close();
    ASSERT_TRUE(eventually([this] { return finished; }));
    EXPECT_EQ(topLevel("window:overview"), nullptr);
    EXPECT_EQ(savedTheme(settings), widgets::ThemeMode::Dark);

    open("bench.toml");
    EXPECT_THAT(textOf(window()), HasSubstr("Blink parameters"));
    ASSERT_NE(topLevel("window:overview"), nullptr);
    press("navigation:overview");
    press("bringBack");
    EXPECT_EQ(topLevel("window:overview"), nullptr);
    EXPECT_THAT(textOf(window()), HasSubstr("Output 2"));
}

class WindowIn : public Window, public testing::WithParamInterface<const char*> {
protected:
    void SetUp() override { ASSERT_TRUE(installLanguage(GetParam())); }
    void TearDown() override { qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>()); }
};

INSTANTIATE_TEST_SUITE_P(Language, WindowIn, testing::Values("en", "de"));

bool cutsOffALabel(const widgets::SignalForm* form)
{
    return std::ranges::any_of(form->findChildren<QLabel*>(), [](const QLabel* label) {
        return label->isVisible() && label->height() < label->heightForWidth(label->width());
    });
}

TEST_P(WindowIn, EveryPageOfTheDemoFitsASmallScreen)
{
    open("demo.toml");
    const auto expectFit = [this](const QString& where) {
        QApplication::processEvents();
        EXPECT_TRUE(eventually(
            [this] { return std::ranges::none_of(window()->findChildren<widgets::SignalForm*>(), cutsOffALabel); },
            std::chrono::seconds(10)))
            << where.toStdString();
        EXPECT_EQ(window()->size(), QSize(1366, 740)) << where.toStdString();
        for (const auto* page : window()->findChildren<widgets::CardPage*>()) {
            EXPECT_FALSE(page->horizontalScrollBar()->isVisible()) << where.toStdString();
        }
    };
    for (NavigationEntry* entry : window()->findChildren<NavigationEntry*>()) {
        entry->click();
        expectFit(entry->objectName());
        for (auto* tabs : window()->findChildren<widgets::LazyTabs*>()) {
            for (int index = 0; tabs->isVisible() && index < tabs->count(); ++index) {
                tabs->setCurrentIndex(index);
                expectFit(entry->objectName() + u' ' + tabs->tabText(index));
            }
        }
    }
}

TEST_F(Window, TheOverviewShowsTheWholeDemoWithoutScrolling)
{
    open("demo.toml");
    press("navigation:overview");
    const auto* overview = shown<widgets::CardPage>(window());
    EXPECT_TRUE(
        eventually([overview] { return overview->verticalScrollBar()->maximum() == 0; }, std::chrono::seconds(10)));
    EXPECT_EQ(overview->findChildren<QPushButton*>(QRegularExpression(":open$")).size(), 5);
}

TEST_F(Window, AWrongStationFileIsExplainedAndLeavesTheOpenStationAlone)
{
    folder.write("wrong.toml", QByteArray(smallStation).replace("port =", "prot ="));
    open("wrong.toml");
    EXPECT_EQ(window(), nullptr);
    EXPECT_THAT(shown<QPlainTextEdit>(QApplication::activeWindow())->toPlainText().toStdString(),
                HasSubstr("wrong.toml:4"));

    launcher->openFile(folder.path("bench.toml"));
    const MainWindow* opened = window();
    ASSERT_NE(opened, nullptr);
    launcher->openFile(folder.path("wrong.toml"));
    ASSERT_TRUE(eventually([] { return openQuestion() != nullptr; }));
    EXPECT_EQ(window(), opened);
    EXPECT_THAT(textOf(openQuestion()), HasSubstr("could not be opened"));
}

TEST_F(Window, ARecordingOpensWithoutItsStation)
{
    open("bench.toml");
    window()->close();
    ASSERT_TRUE(eventually([this] { return finished; }));
    open("bench.simulated.history");
    EXPECT_EQ(window(), nullptr);
    ASSERT_NE(QApplication::activeWindow(), nullptr);
    EXPECT_THAT(textOf(QApplication::activeWindow()), HasSubstr("Bench"));
    QApplication::activeWindow()->close();
    EXPECT_TRUE(eventually([this] { return finished; }));
}

} // namespace
