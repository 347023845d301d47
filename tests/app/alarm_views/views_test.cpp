#include "app/alarms/supervisor.h"
#include "app/gui/alarms/alarm_views.h"
#include "app/gui/alarms/entry_text.h"
#include "app/gui/alarms/journal_view.h"
#include "app/gui/history/history_source.h"
#include "app/gui/history/history_views.h"
#include "app/history/recorder.h"
#include "tests/printers.h"
#include "tests/support/process/eventually.h"
#include "tests/support/widgets/user.h"
#include "widgets/alarms/alarm_banner.h"
#include "widgets/trend/plot.h"
#include "widgets/trend/trend_page.h"

#include <QAction>
#include <QComboBox>
#include <QLineEdit>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>

#include <gmock/gmock.h>

namespace tests {
namespace {

using namespace app::gui;
using namespace devices;
using testing::ElementsAre;
using testing::HasSubstr;
using widgets::alarms::AlarmBanner;
using widgets::alarms::RowTable;

/// The page and a banner on a station that the test plays.
class AlarmPage : public WidgetTest {
protected:
    AlarmPage()
    {
        station.manualClock.advance(1min);
        window.resize(1180, 680);
        banner = dynamic_cast<AlarmBanner*>(show(views.makeBanner()));
        show(views.page());
    }
    void TearDown() override { delete banner; }

    Alarm alarmOf(const QString& from, const QString& text, Severity severity = Severity::Alarm)
    {
        station.manualClock.advance(1s);
        return {from, text, severity, text, "Check it.", station.clock().utc()};
    }
    RowTable* rowsOnceThereAre(std::size_t count, const QWidget* root = nullptr)
    {
        auto* table = shown<RowTable>(root != nullptr ? root : &window);
        EXPECT_TRUE(eventually([=] { return table->rowCount() == count; })) << table->rowCount();
        return table;
    }
    void press(const QString& name) { click(shown(&window, name)); }
    static void pressRowButton(RowTable* table, int row)
    {
        const QModelIndex button = table->model()->index(row, table->model()->columnCount() - 1);
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, table->visualRect(button).center());
    }
    void recordSomeEvents()
    {
        const UtcTime now = station.clock().utc();
        recorder->deliver(
            {.samples = {{station.id("plasma.out2.power"), now, Quality::Good, 5}},
             .events = {
                 {now, EventKind::AlarmRaised, "plasma.out2", "=Arc"},
                 {now + 1s, EventKind::Write, "plasma.out1.burst_count", {}, "5", "7", Outcome::Confirmed, "window"},
                 {now + 2s, EventKind::Link, "plasma", "The device answers."}}});
        recorder->flush();
    }

    QTemporaryDir folder;
    std::unique_ptr<app::history::Recorder> recorder =
        app::history::Recorder::open(folder.filePath("a.history"), station.layout()).value();
    HistorySource source{station, recorder.get()};
    app::alarms::Supervisor supervisor{
        station, {}, {}, [this](std::vector<Event> events) { recorder->deliver({.events = std::move(events)}); }};
    QSettings settings{folder.filePath("window.ini"), QSettings::IniFormat};
    AlarmViews views{supervisor, context, recorder.get(), source.plotSignals(), settings, {QStringList{"cat"}}};
    AlarmBanner* banner = nullptr;
};

TEST_F(AlarmPage, BannerListAndCountFollowAnAlarmThroughItsStates)
{
    const Alarm warm = alarmOf("plasma", "Warm water", Severity::Warning);
    station.setAlarms({warm, alarmOf("plasma.out2", "<b>Interlock</b>")});
    const RowTable* table = rowsOnceThereAre(2);
    EXPECT_EQ(banner->message(), "Plasma, Output 2: <b>Interlock</b>");
    EXPECT_EQ(views.navigationState().text, "2 active, 2 new");
    EXPECT_EQ(table->cell(1, TimeColumn).detail, "First of a burst");
    EXPECT_THAT(textOf(&window), HasSubstr("<b>Interlock</b>\nCheck it.\nActive since "));

    press("acknowledge");
    EXPECT_FALSE(banner->content().unacknowledged);
    EXPECT_EQ(views.navigationState().text, "2 active, 1 new");
    station.setAlarms({});
    rowsOnceThereAre(1);
    EXPECT_EQ(banner->message(), "No active alarms");
    EXPECT_EQ(banner->content().note, "1 to acknowledge");
    press("acknowledgeAll");
    EXPECT_EQ(views.navigationState().text, "");
    EXPECT_EQ(station.sent, QStringList());
}

TEST_F(AlarmPage, ALinksAlarmNamesTheDevicesOnIt)
{
    station.apply({.linkStatus = {{.alarms = {alarmOf("bus", "Unplugged")}}}});
    const widgets::alarms::Cell cell = rowsOnceThereAre(1)->cell(0, SourceColumn);
    EXPECT_EQ(cell.text, "Link bus");
    EXPECT_EQ(cell.detail, "Plasma");
}

TEST_F(AlarmPage, AcknowledgeAllSparesWhatIsNotOnScreenYet)
{
    const Alarm seen = alarmOf("plasma", "Seen");
    station.setAlarms({seen});
    rowsOnceThereAre(1);
    QWidget* button = shown(&window, "acknowledgeAll");
    station.setAlarms({seen, alarmOf("plasma", "Unseen")});
    QTest::mouseClick(button, Qt::LeftButton);
    EXPECT_EQ(banner->message(), "Plasma: Unseen");
    EXPECT_EQ(views.navigationState().text, "2 active, 1 new");
}

TEST_F(AlarmPage, ResettingInTheDeviceAsksAndAcknowledgesNothing)
{
    station.setControl("plasma.out2", Control::Held);
    station.setAlarms({alarmOf("plasma.out2", "Trip")});
    rowsOnceThereAre(1);
    press("resetInDevice");
    EXPECT_EQ(station.sent, QStringList());
    answerQuestion("accept");
    EXPECT_EQ(station.sent, QStringList{"do plasma.out2.reset_alarms"});
    EXPECT_EQ(supervisor.list().summary().unacknowledged, 1);
    station.setControl("plasma.out2", Control::Watching);
    EXPECT_FALSE(shown(&window, "resetInDevice")->isEnabled());
}

TEST_F(AlarmPage, TheSoundIsOptionalAndStopsForSilenceShelfOrAcknowledgement)
{
    const auto sounds = [this] { return shown(&window, "silence")->isEnabled(); };
    const Alarm one = alarmOf("plasma", "One");
    station.setAlarms({one});
    rowsOnceThereAre(1);
    EXPECT_FALSE(sounds());
    press("alarmSound");
    EXPECT_TRUE(sounds());
    press("silence");
    EXPECT_FALSE(sounds());
    station.setAlarms({one, alarmOf("plasma", "Two")});
    rowsOnceThereAre(2);
    window.findChild<QAction*>("shelve:60")->trigger();
    EXPECT_TRUE(sounds());
    EXPECT_EQ(banner->message(), "Plasma: Two");
    press("acknowledgeAll");
    EXPECT_FALSE(sounds());
    press("unshelve");
    EXPECT_TRUE(sounds());
}

TEST_F(AlarmPage, OneClickAsksForTheTrendAtTheAlarmsTime)
{
    const Alarm second = alarmOf("plasma.out2", "Second", Severity::Warning);
    station.setAlarms({alarmOf("plasma.out1", "First"), second});
    std::vector<std::pair<QString, UtcTime>> asked;
    QObject::connect(&views, &AlarmViews::trendRequested,
                     [&](const QString& from, UtcTime time) { asked.emplace_back(from, time); });
    pressRowButton(rowsOnceThereAre(2), 1);
    EXPECT_THAT(asked, ElementsAre(std::pair(second.source, second.since)));
}

TEST_F(AlarmPage, TheDialogSaysWhatIsWrongAndThenAddsALimit)
{
    station.set("plasma.out1.power", 6);
    chooseTab(&window, "Limits");
    press("addLimit");
    const auto* dialog = window.findChild<QWidget*>("limitDialog");
    enterInto(shown<QLineEdit>(dialog, "signalSearch"), "plasma.out1.power_setpoint");
    EXPECT_THAT(textOf(dialog), HasSubstr("Output 1"));
    enterInto(shown<QLineEdit>(dialog, "above"), "5 A");
    EXPECT_EQ(shown(dialog, "above")->property("state"), "invalid");
    EXPECT_TRUE(supervisor.limits().empty());
    enterInto(shown<QLineEdit>(dialog, "above"), "5,5");
    station.set("plasma.out1.power_setpoint", 6);
    EXPECT_EQ(rowsOnceThereAre(1)->cell(0, 2).text, "above 5.5 kW");
    EXPECT_TRUE(eventually([this] { return banner->message().endsWith("is above 5.5 kW."); }));
    press("removeLimit");
    answerQuestion("accept");
    EXPECT_TRUE(supervisor.limits().empty());
}

TEST_F(AlarmPage, TheJournalFollowsTheHistoryAndExportsWhatPassesItsFilter)
{
    chooseTab(&window, "Journal");
    recordSomeEvents();
    const RowTable* table = rowsOnceThereAre(3);
    EXPECT_EQ(table->cell(1, 3).text, "5 \u2192 7 \u00b7 confirmed");
    shown<QComboBox>(&window, "journalKinds")->setCurrentText("Writes and commands");
    EXPECT_EQ(rowsOnceThereAre(1)->cell(0, 1).text, "Write");
    shown<QComboBox>(&window, "journalKinds")->setCurrentText("Alarms");
    typeInto(shown<QLineEdit>(&window, "journalSearch"), "OUT1");
    rowsOnceThereAre(0);
    typeInto(shown<QLineEdit>(&window, "journalSearch"), "OUT2");
    shown<JournalView>(&window)->exportTo(folder.filePath("j.csv"), {});
    ASSERT_TRUE(eventually([this] { return textOf(&window).contains("Events written to j.csv: 1"); }));
    QFile file(folder.filePath("j.csv"));
    file.open(QIODevice::ReadOnly);
    EXPECT_EQ(file.readLine(), "time,kind,source,text,old_value,new_value,result,origin\r\n");
    EXPECT_THAT(file.readAll().toStdString(), testing::EndsWith(",alarm_raised,plasma.out2,'=Arc,,,,\r\n"));
}

TEST_F(AlarmPage, ARecordingAloneHasTheJournalAndItsWayToTheTrend)
{
    recordSomeEvents();
    const std::unique_ptr<QWidget> recording = loadRecording(folder.filePath("a.history")).value()();
    recording->resize(1200, 700);
    recording->show();
    const std::vector<widgets::trend::TrendSetup> own = shown<widgets::trend::TrendPage>(recording.get())->trends();
    for (int round = 0; round < 2; ++round) {
        chooseTab(recording.get(), "Journal");
        pressRowButton(rowsOnceThereAre(3, recording.get()), 2);
    }
    const auto* trend = shown<widgets::trend::TrendPage>(recording.get());
    const auto time = app::history::toMillis(station.clock().utc());
    EXPECT_EQ(trend->shownSpan(), (widgets::trend::TimeSpan{time - 60'000, time + 30'000}));
    EXPECT_EQ(shown<widgets::trend::Plot>(trend)->moment(), time);
    ASSERT_FALSE(trend->current().curves.empty());
    for (const widgets::trend::CurveSetup& curve : trend->current().curves) {
        EXPECT_TRUE(curve.signal.startsWith("plasma.out2.")) << curve.signal.toStdString();
    }
    EXPECT_EQ(trend->trends().size(), own.size() + 1);
    EXPECT_EQ(trend->trends().front(), own.front());
}

} // namespace
} // namespace tests
