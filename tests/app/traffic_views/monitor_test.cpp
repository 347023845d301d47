#include "app/gui/arguments.h"
#include "app/gui/traffic/ring_source.h"
#include "app/gui/traffic/traffic_views.h"
#include "app/station/captured_layout.h"
#include "app/station/session.h"
#include "tests/printers.h"
#include "tests/support/process/eventually.h"
#include "tests/support/process/program.h"
#include "tests/support/widgets/user.h"
#include "widgets/diagnostics/traffic_monitor.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QTabWidget>
#include <QTableView>
#include <QTest>

#include <gmock/gmock.h>

namespace tests {
namespace {

using namespace devices;
using namespace widgets::diagnostics;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using Kind = WireRecord::Kind;

constexpr const char* readSupply = "0C F3 00 01 00 00 61 42 03 98 01 3F";
constexpr const char* supplyValue = "12 ED 00 00 00 00 40 00 61 42 03 98 33 33 BF 41 02 E4";
constexpr const char* switchOn = "17 E8 00 01 00 00 60 40 00 00 16 44 00 00 A0 41 00 00 A0 40 0B 02 C7";

StationLayout twoSupplies()
{
    return app::parseCapturedLayout(R"(name = "Coater <b>3"
        links.psu = { kind = "serial", port = "/dev/ttyUSB0", baud = 115200 }
        devices.plasma = { model = "truplasma-bipolar-4000", link = "psu", variant = "2x20kW", address = 1 }
        devices.spare = { model = "truplasma-bipolar-4000", link = "psu", variant = "30kW", address = 5 })")
        .value();
}

std::vector<std::string> columnIn(const QWidget* root, TrafficColumn column)
{
    const QAbstractItemModel& model = *shown<QTableView>(root)->model();
    std::vector<std::string> cells(static_cast<std::size_t>(model.rowCount()));
    for (int row = 0; std::string & cell : cells) {
        cell = model.index(row++, static_cast<int>(column)).data().toString().toStdString();
    }
    return cells;
}

bool showsRows(const QWidget* root, int count)
{
    return eventually(
        [=] { return shown<QTableView>(root)->model()->rowCount() == count && !textOf(root).contains("Decoding"); });
}

class Monitor : public testing::Test {
protected:
    Monitor()
    {
        monitor.resize(1000, 500);
        monitor.show();
    }

    void hear(Kind kind, const char* bytes)
    {
        capture.ring.add({{kind, QByteArray::fromHex(bytes), {}, 0, now += 15'200us}});
    }
    void hearPolls(int count)
    {
        for (; count > 0; --count) {
            hear(Kind::Sent, readSupply);
            hear(Kind::Received, supplyValue);
        }
    }
    void filter(const QString& words) { typeInto(shown<QLineEdit>(&monitor, "trafficSearch"), words); }
    void press(const char* button) { click(shown<QPushButton>(&monitor, button)); }
    bool isPaused() { return shown<QPushButton>(&monitor, "trafficPause")->isChecked(); }
    QTableView* table() { return shown<QTableView>(&monitor); }
    std::string details() { return shown<QPlainTextEdit>(&monitor)->toPlainText().toStdString(); }

    const StationLayout layout = twoSupplies();
    app::capture::Capture capture{{}, app::capture::Ring(layout, {.records = 100, .bytes = 10'000})};
    TrafficMonitor monitor{layout, 0, std::make_unique<app::gui::RingSource>(capture, 0, true)};
    WireRecord::Time now{1'700'000'000s};
};

TEST_F(Monitor, ARowHasDirectionDelayBytesAndMeaning)
{
    ASSERT_TRUE(eventually([this] { return textOf(&monitor).contains("Nothing has crossed"); }));
    hearPolls(1);
    hear(Kind::Sent, switchOn);
    hear(Kind::BadChecksum, "12 ED 00");
    hear(Kind::Sent, readSupply);
    ASSERT_TRUE(showsRows(&monitor, 5));
    EXPECT_THAT(columnIn(&monitor, TrafficColumn::Direction),
                ElementsAre("→ Sent", "← Received", "→ Sent", "← Damaged", "→ Sent"));
    EXPECT_THAT(columnIn(&monitor, TrafficColumn::Delay), ElementsAre("", "15.2 ms", "no reply", "", ""));
    EXPECT_EQ(columnIn(&monitor, TrafficColumn::Bytes)[1], supplyValue);
    EXPECT_EQ(columnIn(&monitor, TrafficColumn::Meaning)[1], "Value of float 920 – supply_voltage = 23.9 V");
    EXPECT_THAT(textOf(&monitor), AllOf(HasSubstr("Frames: 5"), HasSubstr("Problems: 2")));
}

TEST_F(Monitor, WordsKindsAndDevicesFilter)
{
    hearPolls(2);
    hear(Kind::Sent, switchOn);
    hear(Kind::Sent, "0C F3 00 05 00 00 61 42 03 98 01 43");
    ASSERT_TRUE(showsRows(&monitor, 6));
    for (const auto& [words, rows] : {std::pair("POWER ON", 1), std::pair("\"bf 41\"", 2), std::pair("\"41 bf\"", 0),
                                      std::pair("float -received", 3), std::pair("-", 6)}) {
        filter(words);
        QCoreApplication::processEvents();
        EXPECT_TRUE(showsRows(&monitor, rows)) << words;
    }
    shown<QComboBox>(&monitor, "trafficDevice")->setCurrentText("spare");
    EXPECT_TRUE(showsRows(&monitor, 1));
    shown<QComboBox>(&monitor, "trafficDevice")->setCurrentIndex(0);
    shown<QComboBox>(&monitor, "trafficFrames")->setCurrentText("Sent");
    EXPECT_TRUE(showsRows(&monitor, 4));
}

TEST_F(Monitor, ARequestJoinsTheProblemsOnceItTurnsOutUnanswered)
{
    const QAbstractItemModelTester tester(table()->model());
    shown<QComboBox>(&monitor, "trafficFrames")->setCurrentText("Problems");
    hearPolls(1);
    hear(Kind::Sent, readSupply);
    hear(Kind::Noise, "55");
    ASSERT_TRUE(showsRows(&monitor, 1));
    hear(Kind::Sent, switchOn);
    hear(Kind::Late, supplyValue);
    ASSERT_TRUE(showsRows(&monitor, 3));
    EXPECT_THAT(columnIn(&monitor, TrafficColumn::Delay), ElementsAre("late reply", "", "45.6 ms"));
}

TEST_F(Monitor, TheKeyboardChoosesARowWhichPausesAndEnterFindsItsPartner)
{
    hearPolls(30);
    ASSERT_TRUE(showsRows(&monitor, 60));
    EXPECT_EQ(table()->verticalScrollBar()->value(), table()->verticalScrollBar()->maximum());
    QTest::keyClick(table(), Qt::Key_Up);
    EXPECT_TRUE(isPaused());
    EXPECT_THAT(details(), AllOf(HasSubstr(supplyValue), HasSubstr("supply_voltage = 23.9 V")));
    QTest::keyClick(table(), Qt::Key_Return);
    EXPECT_EQ(table()->currentIndex().row(), 58);
    EXPECT_THAT(details(), HasSubstr("Read float 920"));
    QTest::keyClick(table(), Qt::Key_Space);
    EXPECT_FALSE(isPaused());
    EXPECT_EQ(details(), "");
    table()->verticalScrollBar()->triggerAction(QAbstractSlider::SliderPageStepSub);
    EXPECT_TRUE(isPaused());
}

TEST_F(Monitor, TheChosenRowStaysChosenWhenTheFilterGoes)
{
    hearPolls(20);
    hear(Kind::Noise, "55 AA");
    hearPolls(20);
    filter("noise");
    ASSERT_TRUE(showsRows(&monitor, 1));
    table()->selectRow(0);
    shown<QLineEdit>(&monitor, "trafficSearch")->clear();
    ASSERT_TRUE(showsRows(&monitor, 81));
    EXPECT_EQ(table()->currentIndex().row(), 40);
    EXPECT_THAT(details(), HasSubstr("55 AA"));
}

TEST_F(Monitor, TheChosenRowStaysInPlaceWhileThePauseCatchesUp)
{
    hearPolls(50);
    ASSERT_TRUE(showsRows(&monitor, 100));
    hearPolls(4);
    table()->selectRow(95);
    const int height = table()->rowViewportPosition(95);
    ASSERT_TRUE(eventually([this] { return table()->currentIndex().row() == 87; }));
    QCoreApplication::processEvents();
    EXPECT_LT(std::abs(table()->rowViewportPosition(87) - height), table()->rowHeight(87));
}

TEST_F(Monitor, APauseKeepsItsMomentAndResumingNamesWhatWasMissed)
{
    hear(Kind::Noise, "55");
    press("trafficPause");
    hearPolls(200);
    ASSERT_TRUE(showsRows(&monitor, 1));
    EXPECT_THAT(columnIn(&monitor, TrafficColumn::Bytes), ElementsAre("55"));
    hear(Kind::Noise, QByteArray(18000, '5'));
    press("trafficPause");
    ASSERT_TRUE(eventually([this] { return table()->model()->rowCount() > 1; }));
    EXPECT_THAT(columnIn(&monitor, TrafficColumn::Meaning), testing::Contains("Frames that were not kept: 334"));
    EXPECT_THAT(columnIn(&monitor, TrafficColumn::Bytes).back(), testing::EndsWith("… (9000 bytes)"));
}

TEST_F(Monitor, AFloodLeavesNoMoreRowsOrBytesThanTheRingHas)
{
    auto& model = *qobject_cast<TrafficModel*>(table()->model());
    const auto drain = [&model] {
        while (model.step()) {
            ASSERT_LE(model.framesKept(), 100U);
        }
    };
    for (int round = 0; round < 100; ++round) {
        hearPolls(20);
        hear(Kind::Noise, "55");
        drain();
    }
    EXPECT_EQ(model.rowCount(), 100);
    EXPECT_EQ(model.problemsKept(), 3U);
    for (int round = 0; round < 50; ++round) {
        hear(Kind::Noise, QByteArray(8000, '5'));
        drain();
    }
    EXPECT_EQ(model.rowCount(), 2);
    EXPECT_EQ(model.problemsKept(), 2U);
}

TEST_F(Monitor, CopyTakesTheChosenRowsOrElseAllThatPass)
{
    hearPolls(2);
    filter("received");
    ASSERT_TRUE(showsRows(&monitor, 2));
    press("trafficCopy");
    EXPECT_EQ(QApplication::clipboard()->text().count(u'\n'), 2);
    table()->selectRow(1);
    QTest::keyClick(table(), Qt::Key_C, Qt::ControlModifier);
    EXPECT_EQ(QApplication::clipboard()->text().section(u'\t', 1),
              "← Received\tplasma\t15.2 ms\t" + QString(supplyValue) +
                  "\tValue of float 920 – supply_voltage = 23.9 V\n");
}

TEST(MonitorOfAFile, CopyStopsAtItsLimitAndSaysSo)
{
    const StationLayout layout{.links = {{.name = "bare"}}};
    app::capture::Capture capture{{}, app::capture::Ring(layout)};
    for (int count = 0; count <= TrafficMonitor::mostRowsCopied; ++count) {
        capture.ring.add({{Kind::Sent, count == 0 ? "\xAA" : "\xBB"}});
    }
    TrafficMonitor monitor(layout, 0, std::make_unique<app::gui::RingSource>(capture, 0, false));
    monitor.show();
    ASSERT_TRUE(showsRows(&monitor, TrafficMonitor::mostRowsCopied + 1));
    click(shown<QPushButton>(&monitor, "trafficCopy"));
    EXPECT_EQ(QApplication::clipboard()->text().count("\tBB\t"), TrafficMonitor::mostRowsCopied);
    EXPECT_THAT(textOf(&monitor), HasSubstr("Only the last 10000 rows"));
}

void saveFrom(QWidget* monitor, const QString& path)
{
    click(shown<QPushButton>(monitor, "trafficSave"));
    QFileDialog* dialog = monitor->findChildren<QFileDialog*>().last();
    emit dialog->fileSelected(path);
    dialog->close();
}

TEST(LiveMonitor, WhatItSavesOpensWithoutTheStationAndReadsTheSame)
{
    const Workspace folder;
    std::vector<std::string> live;
    {
        const auto session = app::Session::open({.layout = twoSupplies(), .simulate = true}).value();
        const std::unique_ptr<QWidget> monitor(app::gui::makeTrafficMonitor(*session, 0));
        monitor->show();
        ASSERT_TRUE(eventually([&] { return columnIn(monitor.get(), TrafficColumn::Time).size() > 20; }));
        click(shown<QPushButton>(monitor.get(), "trafficPause"));
        saveFrom(monitor.get(), folder.path("no/such.pcapng"));
        ASSERT_TRUE(eventually([] { return openQuestion() != nullptr; }));
        EXPECT_THAT(textOf(openQuestion()), HasSubstr("such.pcapng cannot be written"));
        openQuestion()->close();
        saveFrom(monitor.get(), folder.path("fault.pcapng"));
        ASSERT_TRUE(eventually([&] {
            const std::string text = textOf(monitor.get());
            return text.contains("Saved as fault.pcapng") && text.contains("Paused") && !text.contains("Decoding");
        }));
        live = columnIn(monitor.get(), TrafficColumn::Meaning);
    }
    const auto window = app::gui::openCapture(folder.path("fault.pcapng")).value();
    window->show();
    ASSERT_TRUE(eventually([&] { return textOf(window.get()).contains("Frames:"); }));
    ASSERT_TRUE(showsRows(window.get(), static_cast<int>(live.size())));
    EXPECT_EQ(columnIn(window.get(), TrafficColumn::Meaning), live);
    EXPECT_EQ(window->windowTitle(), "fault.pcapng");
    EXPECT_EQ(shown<QTabWidget>(window.get())->tabText(0), "psu");
    EXPECT_THAT(textOf(window.get()), AllOf(HasSubstr("Coater <b>3"), HasSubstr("Captured from 2")));
    EXPECT_THROW(shown<QPushButton>(window.get(), "trafficPause"), std::runtime_error);

    folder.write("cut.pcapng", folder.read("fault.pcapng").chopped(3));
    const auto cut = app::gui::openCapture(folder.path("cut.pcapng")).value();
    cut->show();
    EXPECT_TRUE(eventually([&] { return textOf(cut.get()).contains("cut short"); }));
    EXPECT_TRUE(app::gui::openCapture(folder.path("fault.pcapng"))) << "It is closed while it loads.";
    EXPECT_THAT(app::gui::openCapture(folder.path("none.pcapng")).error().toStdString(), HasSubstr("no such file"));
}

TEST(CaptureView, DecodesAnotherToolsCanLogAsDeviceNetOnRequest)
{
    const Workspace folder;
    folder.write("bus.log", "(1775000000.100000) can0 5FE#004B03010300\n");
    const auto window = app::gui::openCapture(folder.path("bus.log")).value();
    window->show();
    ASSERT_TRUE(eventually([&] { return textOf(window.get()).contains("Frames:"); }));
    for (const bool decoded : {true, false}) {
        shown<QCheckBox>(window.get(), "decodeAsDeviceNet")->setChecked(decoded);
        QCoreApplication::processEvents();
        ASSERT_TRUE(showsRows(window.get(), 1));
        EXPECT_EQ(testing::PrintToString(columnIn(window.get(), TrafficColumn::Meaning)).contains("Allocate"), decoded);
    }
}

TEST(WindowArguments, CaptureNeedsAFile)
{
    EXPECT_EQ(app::gui::parseArguments({"chamberlain", "--demo", "--capture", "a.pcapng"})->capture, "a.pcapng");
    EXPECT_FALSE(app::gui::parseArguments({"chamberlain", "--capture", ""}));
    EXPECT_FALSE(app::gui::parseArguments({"chamberlain", "--capture"}));
}

} // namespace
} // namespace tests
