// Reports of made-up runs, as another program reads them from the PDF.

#include "app/report/pdf_program.h"
#include "app/report/witness.h"
#include "app/station/station_file.h"
#include "tests/paths.h"
#include "tests/support/report/pdf_text.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace {

using namespace app;
using namespace app::report;
using namespace devices;
using testing::HasSubstr;
using testing::Not;

/// Every device is online, and a read gives the value that the test has put there.
class StagedStation final : public StationView {
public:
    StagedStation(const StationLayout& layout, const Clock& clock) : StationView(layout, clock) { setAlarms({}); }

    void setAlarms(std::vector<Alarm> alarms)
    {
        DeviceStatus status = deviceStatus(0);
        status.presence = Presence::Online;
        status.alarms = std::move(alarms);
        apply({.deviceStatus = {status}});
    }

    void set(const QString& name, double number, Quality quality = Quality::Good)
    {
        apply({.samples = {{layout().findSignal(name).value(), clock().utc(), quality, number}}});
    }

    void answerAll() { apply({.results = std::exchange(m_results, {})}); }

private:
    void dispatch(RequestId id, const Request& /*request*/) override { m_results.push_back({id}); }

    std::vector<Result> m_results;
};

class Reports : public testing::Test {
protected:
    Reports() { tests::findTypesetterInBuild(); }

    /// `each` is called before every tenth of a second of the run, with its number.
    void run(const QString& text, const Circumstances& circumstances = {}, const std::function<void(int)>& each = {})
    {
        service::SequenceRunner runner(station, service::parseSequence(text, "test.seq", layout).value());
        Witness witness(station, runner, circumstances);
        witness.hurry();
        document.reset();
        QObject::connect(&witness, &Witness::completed, [this](const Document& report) { document = report; });
        runner.start();
        for (int tick = 0; !document; ++tick) {
            if (each) {
                each(tick);
            }
            runner.proceed();
            station.answerAll();
            clock.advance(100ms);
        }
    }

    std::vector<std::string> pages()
    {
        const auto saved = saveAsPdf(document.value(), folder.filePath("report.pdf"));
        EXPECT_EQ(saved ? "" : saved.error().toStdString(), "");
        return tests::pagesOfPdf(folder.filePath("report.pdf"));
    }

    std::string printed()
    {
        pages();
        return tests::textOfPdf(folder.filePath("report.pdf"));
    }

    QTemporaryDir folder;
    StationLayout layout = loadStationFile(tests::sourcePath("resources/demo.toml")).value().layout;
    ManualClock clock;
    StagedStation station{layout, clock};
    std::optional<Document> document;
};

TEST_F(Reports, EachStepHasItsValueLimitAndVerdictAndWhatWasNotReachedSaysSo)
{
    station.set("plasma.supply_voltage", 24.125);
    station.set("plasma.out1.power", 4.5);
    run("expect plasma.supply_voltage < 26\nexpect plasma.out1.power >= 4900 W\nexpect plasma.out1.power < 9");
    const std::string text = printed();
    EXPECT_THAT(text, HasSubstr("expect plasma.supply_voltage < 26 24.125 V < 26 V Passed"));
    EXPECT_THAT(text, HasSubstr("expect plasma.out1.power >= 4900 W 4.5 kW ≥ 4.9 kW Failed"));
    EXPECT_THAT(text, HasSubstr("expect plasma.out1.power < 9 < 9 kW Not run"));
    EXPECT_THAT(text, HasSubstr("Steps completed 1 of 3"));
    EXPECT_THAT(text, HasSubstr("Stopped in line 2"));
    EXPECT_THAT(text, HasSubstr("Accepted by Date Signature"));
    EXPECT_THAT(text, Not(HasSubstr("SIMULATED")));
}

TEST_F(Reports, EveryPageOfASimulatedRunSaysSoAndNoRowIsLostBetweenPages)
{
    station.set("plasma.supply_voltage", 24);
    run("repeat 150\nexpect plasma.supply_voltage < 26\nend", {.simulated = true});
    const std::vector<std::string> all = pages();
    ASSERT_GE(all.size(), 3);
    std::string text;
    for (std::size_t page = 0; page < all.size(); ++page) {
        EXPECT_THAT(all[page], HasSubstr("SIMULATED: this run was on simulators"));
        EXPECT_THAT(all[page], HasSubstr("Page " + std::to_string(page + 1) + " of " + std::to_string(all.size())));
        text += all[page];
    }
    EXPECT_THAT(all[1], HasSubstr("Line Time Step Measured Limit Verdict"));
    for (int round = 1; round <= 150; ++round) {
        EXPECT_THAT(text, HasSubstr("2 (" + std::to_string(round) + ") ")) << round;
    }
}

TEST_F(Reports, ALongRunHasARowToEachLineAndStillShowsTheRoundThatFailed)
{
    run("repeat 3000\nexpect plasma.supply_voltage < 26\nend", {},
        [this](int tick) { station.set("plasma.supply_voltage", tick < 2500 ? 23 + tick % 3 : 27); });
    const std::string text = printed();
    EXPECT_THAT(text, testing::ContainsRegex("23 V … 25 V < 26 V Passed[ \n]+×2500"));
    EXPECT_THAT(text, testing::ContainsRegex("2 .2501. [^\n]* 27 V < 26 V Failed"));
}

TEST_F(Reports, TheFirstPageListsEveryAlarmHoweverLongTheRunAndHoweverOftenOneCame)
{
    station.set("plasma.supply_voltage", 24);
    for (const int comings : {1, 1200}) {
        run("repeat 150\nexpect plasma.supply_voltage < 26\nend", {}, [&](int tick) {
            for (int count = 0; tick == 1 && count < comings; ++count) {
                station.setAlarms({{"plasma", "a", Severity::Warning, "Chatter", {}, clock.utc() + count * 1ms}});
            }
            station.setAlarms(tick == 100
                                  ? std::vector<Alarm>{{"plasma", "b", Severity::Alarm, "Once", {}, clock.utc()}}
                                  : std::vector<Alarm>());
        });
        EXPECT_THAT(pages().at(0), testing::AllOf(HasSubstr("Warning plasma Chatter"), HasSubstr("Alarm plasma Once")));
    }
}

TEST_F(Reports, AlarmsAreListedOnceWithTheirTimesEvenIfNoStatusShowedThem)
{
    const Alarm old{"plasma", "a", Severity::Warning, "Old warning", {}, clock.utc() - 1h};
    const Alarm brief{"plasma", "b", Severity::Alarm, "Brief alarm", {}, clock.utc() + 1s};
    const Alarm unseen{"plasma", "c", Severity::Alarm, "Unseen alarm", {}, clock.utc() + 3s};
    station.setAlarms({old});
    run("wait 5s", {}, [&](int tick) {
        station.setAlarms(tick >= 10 && tick < 20 ? std::vector{old, brief} : std::vector{old});
        if (tick == 30) {
            station.apply({.events = {{.kind = EventKind::AlarmRaised, .alarm = brief},
                                      {.kind = EventKind::AlarmRaised, .alarm = unseen}}});
        }
    });
    const std::string text = printed();
    EXPECT_THAT(text, HasSubstr("before the run still active Warning plasma Old warning"));
    EXPECT_THAT(text, HasSubstr("0:00:01.0 0:00:02.0 Alarm plasma Brief alarm"));
    EXPECT_THAT(text, HasSubstr("0:00:03.0 0:00:03.0 Alarm plasma Unseen alarm"));
    EXPECT_EQ(text.find("Brief alarm"), text.rfind("Brief alarm"));
}

TEST_F(Reports, ACurveHoldsTheRunsValuesAndItsGap)
{
    run("wait until plasma.out1.power > 8 within 1min", {},
        [this](int tick) { station.set("plasma.out1.power", tick, tick == 4 ? Quality::NoAnswer : Quality::Good); });
    const Section& curves = *std::ranges::find(document->sections, "Curves", &Section::title);
    QStringList values;
    for (const QPointF point : curves.charts.at(0).series.at(0).points) {
        values << QString::number(point.y());
    }
    EXPECT_THAT(values.join(' ').toStdString(), testing::EndsWith("1 2 3 nan 5 6 7 8 9"));
}

TEST_F(Reports, AUsersTextStaysText)
{
    layout.name = "<b>K\u00fchler</b> %1 %2 &amp;";
    run("note <img src=x> 100 %1 (\\) \u03a9");
    EXPECT_THAT(printed(),
                testing::AllOf(HasSubstr("Station <b>Kühler</b> %1 %2 &amp;"), HasSubstr("<img src=x> 100 %1 (\\) ")));
}

TEST_F(Reports, AFileThatIsNoReportIsNotReplaced)
{
    run("note x");
    const QString station = folder.filePath("coater.toml");
    QFile::copy(tests::sourcePath("resources/demo.toml"), station);
    EXPECT_THAT(saveAsPdf(*document, station).error().toStdString(), HasSubstr("exists and is no PDF"));
    EXPECT_TRUE(loadStationFile(station));
    EXPECT_THAT(saveAsPdf(*document, folder.filePath("no/r.pdf")).error().toStdString(),
                HasSubstr("cannot be written"));
    EXPECT_TRUE(checkReportPossible(folder.filePath("r.pdf")));
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files), QStringList{"coater.toml"});
}

TEST_F(Reports, APackedDocumentComesBackWholeOrNotAtAll)
{
    run("note x");
    const QByteArray bytes = pack(*document);
    EXPECT_EQ(pack(unpack(bytes).value()), bytes);
    EXPECT_FALSE(unpack(bytes.chopped(5)));
    EXPECT_FALSE(unpack("Chamberlain report 2\n" + bytes.sliced(21)));
}

TEST(Curves, AnyLengthFitsAndKeepsItsExtremesInOrder)
{
    EXPECT_TRUE(rc::check([] {
        const int count = *rc::gen::inRange(2, 5000);
        const int spike = *rc::gen::inRange(0, count - 1);
        const double pace = *rc::gen::element(0.001, 0.1, 60.0);
        Curve curve;
        for (int index = 0; index < count; ++index) {
            curve.add(index * pace, index == spike ? 100 : index == spike + 1 ? -100 : index % 7);
        }
        const QList<QPointF> points = curve.points();
        RC_ASSERT(std::cmp_less_equal(points.size(), 4 * Curve::mostSlices));
        RC_ASSERT(std::ranges::is_sorted(points, {}, &QPointF::x));
        RC_ASSERT(points.contains(QPointF(spike * pace, 100)));
        RC_ASSERT(points.contains(QPointF((spike + 1) * pace, -100)));
    }));
}

} // namespace
