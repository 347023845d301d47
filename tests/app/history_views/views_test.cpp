#include "app/gui/history/frames.h"
#include "app/gui/history/history_pages.h"
#include "app/gui/history/history_views.h"
#include "app/gui/history/recorder_watch.h"
#include "app/history/recorder.h"
#include "tests/support/process/eventually.h"
#include "tests/support/widgets/user.h"
#include "widgets/controls/indicators.h"
#include "widgets/scope/scope_page.h"
#include "widgets/trend/curve_table.h"
#include "widgets/trend/trend_page.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QSpinBox>
#include <QTemporaryDir>
#include <QTest>

#include <gmock/gmock.h>

#include <cmath>

namespace tests {
namespace {

using app::history::Millis;
using testing::HasSubstr;
using namespace std::chrono_literals;
using namespace widgets::trend;

constexpr const char* voltage = "plasma.out1.voltage";

QByteArray contentOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// A station that the test plays, its recorder, and its trend with one curve.
class Views : public testing::Test {
protected:
    Views()
    {
        recorder = app::history::Recorder::open(folder.filePath("a.history"), station.layout()).value();
        QFile file(folder.filePath("a.trends.json"));
        file.open(QIODevice::WriteOnly);
        file.write(trendsToJson({{.name = "Mine", .axes = {{"V"}}, .curves = {{voltage}}, .width = 10'000}}));
        file.close();
        openPages();
    }

    void openPages()
    {
        pages.reset();
        pages.emplace(std::make_unique<app::gui::HistorySource>(station, recorder.get()), &station,
                      app::gui::HistoryPages::Saved::load(folder.filePath("a")));
        page = pages->trend();
        page->resize(1100, 600);
        page->show();
        plot = shown<Plot>(page);
        table = shown<CurveTable>(page);
    }

    /// A sample of the voltage, 100 ms after the last.
    void sample(double value, bool recorded = true)
    {
        station.manualClock.advance(100ms);
        const devices::Batch batch{
            .samples = {{station.id(voltage), station.clock().utc(), devices::Quality::Good, value}}};
        if (recorded) {
            recorder->deliver(batch);
        }
        station.apply(batch);
    }

    void ramp(int count)
    {
        for (int i = 0; i < count; ++i) {
            sample(i);
        }
        recorder->flush();
        ASSERT_TRUE(eventually([&] { return cell(CurveTable::Value).toDouble() == count - 1; }));
        plot->redraw();
    }

    QString cell(int column) const { return table->topLevelItem(0)->text(column); }
    void drag(int fromX, int toX, Qt::KeyboardModifiers keys = {}) const
    {
        QTest::mousePress(plot, Qt::LeftButton, keys, {fromX, 100});
        QMouseEvent move(QEvent::MouseMove, QPointF(toX, 100), QPointF(), Qt::NoButton, Qt::LeftButton, keys);
        QApplication::sendEvent(plot, &move);
        QTest::mouseRelease(plot, Qt::LeftButton, keys, {toX, 100});
    }

    QTemporaryDir folder;
    FakeStation station;
    std::unique_ptr<app::history::Recorder> recorder;
    std::optional<app::gui::HistoryPages> pages;
    TrendPage* page = nullptr;
    Plot* plot = nullptr;
    CurveTable* table = nullptr;
};

TEST_F(Views, AOneSampleSpikeIsOnScreenAtEveryZoom)
{
    const Millis start = app::history::toMillis(station.clock().utc());
    constexpr int spikeAt = 31'234;
    for (int i = 0; i < 60'000; ++i) {
        recorder->deliver({.samples = {{station.id(voltage), app::history::toUtc(start + Millis{i} * 4),
                                        devices::Quality::Good, i == spikeAt ? 900.0 : i % 7}}});
    }
    pages.reset();
    recorder.reset();
    const auto reader = app::history::Reader::open(folder.filePath("a.history")).value();
    Plot own(Plot::TimeBase::Clock);
    own.setCurves({{.range = devices::Range{0, 1000}}}, {{.setup = {.ownColor = Qt::red}}});
    own.resize(500, 300);
    own.show();
    const Millis time = start + Millis{spikeAt} * 4;
    for (Millis width = 20; width < Millis{10} * 365 * 86'400'000; width *= 2) {
        const TimeSpan span{time - width / 3, time + width - width / 3};
        own.setSpan(span);
        own.setSeries(app::gui::readFrame(*reader, {{voltage}, span, own.width()}).series, span.to);
        own.redraw();
        const QImage image = own.grab().toImage();
        const QPoint tip(qRound(own.scale(0).x(time)), qRound(own.scale(0).y(890)));
        bool red = false;
        for (int x = tip.x() - 3; x <= tip.x() + 3; ++x) {
            red = red || image.pixelColor(x, tip.y()).green() < 150;
        }
        EXPECT_TRUE(red) << "at a width of " << width << " ms";
        EXPECT_GT(image.pixelColor(tip + QPoint(0, -10)).green(), 150);
    }
}

TEST_F(Views, RecordedAndLiveValuesJoinWithoutASeam)
{
    ramp(30);
    for (int i = 30; i < 40; ++i) {
        sample(i, false);
    }
    ASSERT_TRUE(eventually([&] { return cell(CurveTable::Value).toDouble() == 39; }));
    const std::vector<Stroke>& strokes = plot->curves()[0].series.strokes;
    ASSERT_EQ(strokes.size(), 40U);
    EXPECT_TRUE(std::ranges::none_of(strokes, &Stroke::endsInGap));
}

TEST_F(Views, PanningLeavesThePresentAndReturnsToIt)
{
    ramp(300);
    const TimeSpan live = plot->span();
    drag(200, 700);
    ASSERT_TRUE(page->current().period);
    EXPECT_LT(plot->span().to, live.to - 4000);
    EXPECT_TRUE(eventually([&] { return plot->curves()[0].series.strokes.front().first <= plot->span().from; }));
    drag(750, 100);
    EXPECT_FALSE(page->current().period);
    drag(300, 400, Qt::ShiftModifier);
    EXPECT_LT(page->current().period.value().length(), 2000);
}

TEST_F(Views, CursorsMeasureARamp)
{
    ramp(200);
    plot->setSpan({plot->span().to - 9000, plot->span().to});
    emit plot->zoomed();
    click(shown(page, "cursors"));
    ASSERT_TRUE(eventually([&] { return !cell(CurveTable::Mean).isEmpty(); }));
    EXPECT_EQ(cell(CurveTable::AtA).toDouble(), 139);
    EXPECT_EQ(cell(CurveTable::Difference).toDouble(), 30);
    EXPECT_EQ(cell(CurveTable::Maximum).toDouble(), 169);
    EXPECT_EQ(cell(CurveTable::Mean).toDouble(), 154);
    EXPECT_EQ(cell(CurveTable::Slope).toDouble(), 10);
    EXPECT_EQ(cell(CurveTable::Integral).toDouble(), 462);
}

TEST_F(Views, CurvesAxesAndNotesAreKept)
{
    ramp(10);
    enterInto(shown<QLineEdit>(page, "signalSearch"), "out1.output_on");
    plot->redraw();
    QMimeData dragged;
    dragged.setData(signalMimeType, "plasma.out1.current");
    QDragEnterEvent enter({300, 100}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
    QDropEvent drop({300, 100}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
    QApplication::sendEvent(plot, &enter);
    QApplication::sendEvent(plot, &drop);
    click(shown(page, "editTrend"));
    const auto* editor = page->findChild<QDialog*>("trendEditor");
    typeInto(shown<QLineEdit>(editor, "axisMin"), "0,5");
    typeInto(shown<QLineEdit>(editor, "axisMax"), "800");
    click(shown(page, "addNote"));
    enterInto(shown<QLineEdit>(openQuestion(), "answer"), "<b>Target changed");

    openPages();
    const TrendSetup& kept = page->current();
    ASSERT_EQ(kept.curves.size(), 3U);
    EXPECT_TRUE(plot->curves()[1].signal.isLane());
    EXPECT_TRUE(kept.axes == (std::vector<AxisSetup>{{"V", 0, false, devices::Range{0.5, 800}}, {"A", 0}}));
    ASSERT_TRUE(eventually([&] { return !plot->marks().empty(); }));
    EXPECT_EQ(plot->marks()[0].text, "<b>Target changed");
}

TEST_F(Views, ImagesAreSavedInThreeFormatsWhileTheWindowGoesOn)
{
    ramp(10);
    const auto save = [this](const char* name) {
        std::optional<bool> saved;
        plot->saveImage(folder.filePath(name), "Mine", [&saved](const auto& outcome) { saved = outcome.has_value(); });
        EXPECT_FALSE(saved.has_value());
        return eventually([&saved] { return saved.has_value(); }) && *saved;
    };
    for (const auto& [name, content] :
         {std::pair{"a.png", "PNG"}, {"a.svg", "Output 1, Voltage"}, {"a.pdf", "%%EOF"}}) {
        EXPECT_TRUE(save(name));
        EXPECT_TRUE(contentOf(folder.filePath(name)).contains(content)) << name;
    }
    EXPECT_FALSE(save("missing/a.png"));
}

TEST_F(Views, ReplacingAFileIsAskedWithoutLockingTheWindow)
{
    QFile(folder.filePath("a.png")).open(QIODevice::WriteOnly);
    click(shown(page, "saveImage"));
    enterInto(shown<QLineEdit>(page->findChild<QFileDialog*>(), "fileNameEdit"), folder.filePath("a"));
    ASSERT_NE(openQuestion(), nullptr);
    EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
    EXPECT_EQ(contentOf(folder.filePath("a.png")), "");
    answerQuestion("accept");
    EXPECT_TRUE(eventually([this] { return contentOf(folder.filePath("a.png")).contains("PNG"); }));
}

TEST_F(Views, TheTrendFollowsTheRecordingIntoANewFile)
{
    ramp(10);
    ASSERT_TRUE(QFile::rename(folder.filePath("a.history"), folder.filePath("old.history")));
    recorder->deliver({.events = {{.time = station.clock().utc(), .text = "In the new file"}}});
    ASSERT_TRUE(eventually([&] { return !plot->marks().empty(); }));
    EXPECT_EQ(plot->marks().at(0).text, "In the new file");
}

TEST_F(Views, AViewerSaysWhetherItsValuesAreLive)
{
    ramp(10);
    pages.reset();
    const auto says = [this](const char* name, std::chrono::milliseconds patience, const char* state) {
        app::gui::HistorySource source(folder.filePath(name), {});
        const app::gui::RecorderWatch watch(source, patience);
        return eventually([&] { return watch.findChild<widgets::Badge*>()->state().text == state; });
    };
    EXPECT_TRUE(says("a.history", 1h, "Being recorded"));
    EXPECT_TRUE(says("a.history", 1ms, "No new samples"));
    for (const char* ending : {"", "-wal"}) { // As a kill leaves it.
        QFile::copy(folder.filePath("a.history") + ending, folder.filePath("killed.history") + ending);
    }
    EXPECT_TRUE(says("killed.history", 1h, "Recording broke off"));
    recorder.reset();
    EXPECT_TRUE(says("a.history", 1h, "Not being recorded"));
}

TEST_F(Views, AViewersNoteIsSavedBesideARecorderOrElseOfferedAgain)
{
    ramp(10);
    pages.reset();
    const auto window = app::gui::loadRecording(folder.filePath("a.history")).value()();
    window->show();
    const auto addNote = [&window](const char* text) {
        click(shown(window.get(), "addNote"));
        enterInto(shown<QLineEdit>(openQuestion(), "answer"), text);
    };
    addNote("Target changed");
    ASSERT_TRUE(eventually([&] { return !shown<Plot>(window.get())->marks().empty(); }));
    EXPECT_EQ(shown<Plot>(window.get())->marks()[0].text, "Target changed");
    EXPECT_TRUE(recorder->flush());

    recorder.reset();
    QFile::remove(folder.filePath("a.history"));
    addNote("Vented");
    ASSERT_TRUE(eventually([] { return openQuestion() != nullptr && textOf(openQuestion()).contains("not saved"); }));
    EXPECT_EQ(shown<QLineEdit>(openQuestion(), "answer")->text(), "Vented");
}

TEST_F(Views, TheExportDialogPreviewsWritesAndAsksBeforeReplacing)
{
    ramp(25);
    click(shown(page, "exportCsv"));
    const auto* dialog = page->findChild<QDialog*>("exportDialog");
    shown<QComboBox>(dialog, "exportRows")->setCurrentIndex(1);
    shown<QComboBox>(dialog, "exportFormat")->setCurrentIndex(1);
    shown<QCheckBox>(dialog, "exportEvents")->setChecked(true);
    EXPECT_TRUE(eventually(
        [&] { return shown(dialog, "exportPreview")->property("plainText").toString().contains(",000;19"); }));
    enterInto(shown<QLineEdit>(dialog, "exportPath"), folder.filePath("run.csv"));
    ASSERT_TRUE(eventually([&] { return shown<QLabel>(dialog, "exportStatus")->text().startsWith("Rows written"); }));
    EXPECT_THAT(contentOf(folder.filePath("run.csv")).toStdString(),
                testing::AllOf(HasSubstr("time;plasma.out1.voltage [V]\r\n"), HasSubstr(":01,000;9\r\n")));
    EXPECT_TRUE(contentOf(folder.filePath("run.events.csv")).contains("time;kind;source"));
    click(shown(dialog, "exportStart"));
    EXPECT_NE(openQuestion(), nullptr);
}

TEST_F(Views, SingleCapturesAreKeptAndOverlaidInARecordingWithoutItsStation)
{
    widgets::scope::ScopePage* scope = pages->scope();
    scope->show();
    shown<QComboBox>(scope, "scopeMode")->setCurrentIndex(2);
    shown<QSpinBox>(scope, "scopeSamples")->setValue(20);
    enterInto(shown<QLineEdit>(scope, "scopeLevel"), "0.3 kV");
    scope->addChannel(voltage);
    shown<QComboBox>(scope, "scopeSource")->setCurrentIndex(static_cast<int>(scope->setup().channels.indexOf(voltage)));
    for (const double peak : {400, 500}) {
        click(shown(scope, "scopeRun"));
        for (const double value : {0.0, 200.0, peak, peak, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0}) {
            sample(value);
        }
        ASSERT_TRUE(eventually([&] { return !scope->running(); }));
    }
    const qsizetype channels = scope->setup().channels.size();
    const qsizetype channel = scope->setup().channels.indexOf(voltage);
    pages.reset();
    recorder.reset();

    const auto window = app::gui::loadRecording(folder.filePath("a.history")).value()();
    window->show();
    EXPECT_TRUE(eventually([&] { return !shown<Plot>(window.get())->curves().at(0).series.strokes.empty(); }));
    chooseTab(window.get(), "Oscilloscope");
    auto* kept = shown<QListWidget>(window.get());
    ASSERT_TRUE(eventually([&] { return kept->count() == 2; }));
    kept->selectAll();
    table = shown<CurveTable>(window.get());
    ASSERT_TRUE(eventually([&] { return table->topLevelItemCount() == 2 * channels; }));
    EXPECT_EQ(table->topLevelItem(static_cast<int>(channel))->text(CurveTable::Maximum).toDouble(), 500);
    EXPECT_EQ(table->topLevelItem(static_cast<int>(channels + channel))->text(CurveTable::Maximum).toDouble(), 400);
}

TEST_F(Views, ACaptureExportsWithTheTimeSinceItsTrigger)
{
    app::gui::HistorySource source(station, recorder.get());
    std::optional<QString> problem;
    source.exportCsv({0, 20, 1, {}, {voltage}, {{1.5, NAN, 3}}}, folder.filePath("c.csv"), false, page,
                     [&problem](const QString& text) { problem = text; });
    ASSERT_TRUE(eventually([&] { return problem.has_value(); }));
    EXPECT_EQ(contentOf(folder.filePath("c.csv")).toStdString(),
              "since_trigger [s],plasma.out1.voltage [V]\r\n-0.02,1.5\r\n0,\r\n0.02,3\r\n");
}

} // namespace
} // namespace tests
