#include "app/history/buckets.h"
#include "tests/app/history/stepped_clock.h"

#include <cmath>

namespace tests {
namespace {

using namespace app::history;
using namespace std::chrono_literals;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

constexpr std::chrono::milliseconds oneYear = std::chrono::days(365);

class ClockSteps : public HistoryTest {
public:
    ~ClockSteps() override { recorder.reset(); }

protected:
    void start(std::optional<devices::Duration> maxAge = {})
    {
        startRecording({.retention = {.maxAge = maxAge}, .clock = &clock});
    }
    /// Sample number N has the value N, and is taken after N + 1 seconds of recording.
    void record(int seconds)
    {
        for (int second = 0; second < seconds; ++second) {
            clock.advance(1s);
            add(Voltage, toMillis(clock.utc()) - newYear, taken++);
        }
    }
    /// A recorder applies its limits when it starts.
    void applyAgeLimit(devices::Duration age)
    {
        start(age);
        record(1);
        for (int pass = 0; pass < 5; ++pass) {
            recorder->flush();
        }
    }
    std::vector<Point> goodPoints() const
    {
        std::vector<Point> found = points();
        std::erase_if(found, [](const Point& point) { return !point.good(); });
        return found;
    }
    std::vector<std::string> incidents() const
    {
        std::vector<std::string> texts;
        for (const devices::Alarm& alarm : recorder->status().incidents) {
            texts.push_back(alarm.text.toStdString());
        }
        return texts;
    }

    SteppedClock clock;
    int taken = 0;
};

TEST_F(ClockSteps, AMomentInAnotherYearIsAnnouncedAndLeavesNoSampleMisdated)
{
    for (const auto error : {oneYear, -oneYear}) {
        start();
        const auto reader = openReader();
        record(2);
        clock.setError(error);
        record(2);
        recorder->deliver({.events = {{.time = clock.utc(), .text = "Meanwhile"}}});
        const Millis meanwhile = taken;
        ASSERT_TRUE(recorder->flush());
        inspect(*reader, [] {}); // It now has a copy of the wrong times.
        clock.setError({});
        record(2);
        ASSERT_TRUE(recorder->flush());

        EXPECT_THAT(incidents(), ElementsAre(HasSubstr("jumped from 2026-01-01"), HasSubstr("to 2026-01-01")));
        inspect(*reader, [&] {
            Cursor cursor(*reader, 1, newYear + (taken - 5) * Millis{1000});
            for (int number = taken - 6; number < taken; ++number, cursor.advance()) {
                ASSERT_NE(cursor.current(), nullptr);
                EXPECT_EQ(*cursor.current(), (Point{newYear + (number + 1) * Millis{1000}, 1.0 * number}));
            }
            EXPECT_EQ(cursor.current(), nullptr);
        });
        EXPECT_EQ(reader->contents().extent, (Span{newYear + 1000, newYear + taken * Millis{1000}}));
        const QString row = QStringLiteral("2026-01-01T00:00:%1.000+00:00,note,,Meanwhile");
        EXPECT_THAT(csv({.events = true}), AllOf(HasSubstr(row.arg(meanwhile, 2, 10, QChar(u'0')).toStdString()),
                                                 HasSubstr("has been given its right time")));
    }
}

TEST_F(ClockSteps, AStepThatLastsBreaksTheCurvesAndKeepsWhatIsReadOnlyOnce)
{
    layout.devices[0].description.signalTable[Serial].poll = devices::PollClass::Once;
    start();
    add(Serial, 0, 0, "A7");
    record(1);
    const Millis onItsWay = toMillis(clock.utc()) - newYear;
    clock.setError(1h);
    add(Pressure, onItsWay, 5);
    record(1);
    recorder->flush();
    EXPECT_THAT(points(), ElementsAre(Point{1000, 0}, Point{1001, 0, Point::notRecorded}, Point{3'602'000, 1}));
    EXPECT_THAT(points("psu.pressure"), ElementsAre(Point{3'601'000, 5}));
    EXPECT_THAT(csv({.from = newYear + 3'602'000, .every = 1000}), HasSubstr("01:00:02.000+00:00,1,5,,,A7\n"));
    EXPECT_THAT(csv({.events = true}), HasSubstr("jumped from 2026-01-01 00:00:01.000 to 2026-01-01 01:00:01.000"));
}

TEST_F(ClockSteps, SmallStepsAreAnnouncedOnceEachAndBreakNothing)
{
    start();
    record(2);
    clock.setError(3s);
    record(2);
    clock.setError(-2s);
    record(20);
    recorder->flush();
    EXPECT_THAT(incidents(), ElementsAre(HasSubstr("jumped"), HasSubstr("set back")));
    EXPECT_EQ(points().size(), 24U);
    EXPECT_TRUE(std::ranges::is_sorted(points(), {}, &Point::value));
    EXPECT_EQ(points().back().time, 22'000);
}

TEST_F(ClockSteps, NoStepDeletesAnything)
{
    for (const auto error : {oneYear, 0ms, -oneYear, 0ms, oneYear / 365}) {
        start();
        record(2100);
        clock.setError(error);
        record(2100);
        applyAgeLimit(8h);
        EXPECT_EQ(std::ssize(goodPoints()), taken) << error.count();
    }
}

TEST_F(ClockSteps, NorDoesAClockThatIsWrongFromTheStart)
{
    start();
    record(5000);
    recorder.reset();
    clock.setError(oneYear);
    applyAgeLimit(2h);
    EXPECT_EQ(std::ssize(goodPoints()), taken);
    recorder.reset();
    clock.setError({});
    applyAgeLimit(2h);
    EXPECT_EQ(std::ssize(goodPoints()), taken);
    EXPECT_THAT(incidents(), ElementsAre(HasSubstr("behind the end of the last recording, 2027-01-01")));
}

TEST_F(ClockSteps, AfterAStepTheAgeLimitGoesOnByTheTimeThatHasPassed)
{
    start();
    record(10'000);
    clock.setError(oneYear);
    record(1000);
    applyAgeLimit(1h);
    // The hour starts at sample 7400, whose block starts at three times 2048.
    EXPECT_EQ(goodPoints().front().value, 6144);
}

TEST_F(ClockSteps, AHistoryThatAnOlderVersionDatedAYearAheadLosesNothing)
{
    start();
    record(5000);
    add(Voltage, oneYear.count(), -1);
    recorder.reset();
    runSql("DROP TABLE stretch");
    applyAgeLimit(2h);
    EXPECT_EQ(std::ssize(goodPoints()), taken + 1);
}

TEST_F(ClockSteps, AStationThatIsUsedOneDayAWeekKeepsOneWeekMoreThanItsAgeLimit)
{
    for (int week = 0; week < 10; ++week) {
        start();
        record(2047); // With the mark at its end, a run fills one block.
        recorder.reset();
        clock.advance(std::chrono::weeks(1) - 2047s);
    }
    applyAgeLimit(std::chrono::days(30));
    EXPECT_EQ(goodPoints().front().value, 5 * 2047);
}

TEST_F(ClockSteps, ButStartsWithAClockThatIsWeeksAheadDeleteNothing)
{
    for (const int days : {0, 20, 0, 20, 0, 25}) {
        recorder.reset();
        clock.setError(std::chrono::days(days));
        start();
        record(2100);
        applyAgeLimit(std::chrono::days(24));
        EXPECT_EQ(std::ssize(goodPoints()), taken) << days;
    }
}

TEST_F(ClockSteps, AfterALastingStepBackTheSizeLimitStillDeletesWhatWasRecordedFirst)
{
    const auto recordNoise = [this] {
        for (int second = 0; second < 50'000; ++second) {
            clock.advance(1s);
            add(Pressure, toMillis(clock.utc()) - newYear, taken + std::sin(taken) / 2);
            ++taken;
        }
    };
    const auto keptUnder = [this](std::int64_t size) {
        startRecording({.retention = {.maxSize = size}, .clock = &clock});
        for (int pass = 0; pass < 100; ++pass) {
            recorder->flush();
        }
        recorder.reset();
        EXPECT_LE(QFileInfo(path()).size(), size + 10'000);
        std::vector<Point> kept = points("psu.pressure");
        std::erase_if(kept, [](const Point& point) { return !point.good(); });
        return kept;
    };
    start();
    recordNoise();
    recorder.reset();
    clock.setError(-oneYear);
    start();
    recordNoise();
    recorder->deliver({.events = {{.time = clock.utc(), .text = "Lately"}}});
    recorder.reset();
    const std::int64_t whole = QFileInfo(path()).size();

    std::vector<Point> kept = keptUnder(whole * 3 / 4);
    ASSERT_GT(kept.size(), 55'000U);
    EXPECT_NEAR(kept.front().value, 50'000, 0.5);
    EXPECT_NEAR(kept[49'999].value, 99'999, 0.5);
    EXPECT_GT(kept[50'000].value, 10'000);
    const auto reader = openReader();
    for (int level = 8; level < 16; ++level) {
        inspect(*reader, [&] {
            std::int64_t count = 0;
            for (const Bucket& bucket : reader->buckets(2, {}, level)) {
                count += bucket.count;
            }
            EXPECT_EQ(count, std::ssize(kept)) << level;
        });
    }

    kept = keptUnder(whole * 2 / 5);
    EXPECT_GT(kept.front().value, 55'000);
    EXPECT_TRUE(std::ranges::any_of(kept, [](const Point& point) { return point.value > 99'998.5; }));
    EXPECT_THAT(csv({.events = true}), HasSubstr("Lately"));
}

} // namespace
} // namespace tests
