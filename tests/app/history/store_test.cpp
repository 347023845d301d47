#include "app/history/buckets.h"
#include "app/history/encoding.h"
#include "app/history/tables.h"
#include "tests/app/history/fixture.h"

#include <rapidcheck.h>
#include <zstd.h>

#include <bit>
#include <cmath>
#include <random>

namespace tests {
namespace {

using namespace app::history;
using testing::ElementsAre;
using Store = HistoryTest;

constexpr std::uint8_t stopped = Point::notRecorded;

QByteArray frameOf(const QByteArray& content)
{
    QByteArray frame(content.size() + 100, 0);
    frame.truncate(static_cast<qsizetype>(ZSTD_compress(frame.data(), static_cast<std::size_t>(frame.size()),
                                                        content.data(), static_cast<std::size_t>(content.size()), 1)));
    return frame;
}

TEST(Encoding, ABlockReadsAsTheFormatSays)
{
    // Three points; times 100, +100, +300; states 0, +0, +1; tenths 241, -2, +0.
    const auto points =
        decodePoints(frameOf(QByteArray::fromHex("03 c801 02 c858 0002  00 01 0002  02 01 e203 01 0300")));
    ASSERT_TRUE(points);
    EXPECT_THAT(*points, ElementsAre(Point{100, 24.1, 0}, Point{200, 23.9, 0}, Point{500, 0, 1}));
}

TEST(Encoding, EveryKindOfValueComesBackBitForBit)
{
    EXPECT_TRUE(rc::check([](const std::vector<std::int64_t>& numbers, std::uint8_t kind) {
        std::vector<Point> points;
        for (const std::int64_t number : numbers) {
            const auto small = static_cast<double>(number % 9000);
            const std::array values{std::bit_cast<double>(number),
                                    double{std::bit_cast<float>(static_cast<std::int32_t>(number))},
                                    small / 100,
                                    double{static_cast<float>(small / 10)},
                                    static_cast<double>(number % 3) * 0.0137,
                                    number % 2 == 0 ? -0.0 : HUGE_VAL};
            points.push_back({std::ssize(points) * 7, values[kind % values.size()]});
        }
        const auto back = decodePoints(encodePoints(points));
        const auto bits = [](const Point& point) {
            return std::pair{point.time, std::bit_cast<std::int64_t>(point.value)};
        };
        RC_ASSERT(back && std::ranges::equal(*back, points, {}, bits, bits));
    }));
}

TEST(Encoding, NoChangedByteYieldsAWrongValue)
{
    std::vector<Point> points;
    points.reserve(200);
    for (Millis i = 0; i < 200; ++i) {
        points.push_back({i * i, static_cast<float>(std::sin(i))});
    }
    const QByteArray sound = encodePoints(points);
    for (qsizetype at = 0; at < sound.size(); ++at) {
        QByteArray damaged = sound;
        damaged[at] = static_cast<char>(damaged[at] ^ (1 << (at % 8)));
        EXPECT_EQ(decodePoints(damaged).value_or(points), points) << at;
        EXPECT_FALSE(decodePoints(sound.first(at)));
    }
}

TEST(Encoding, ArbitraryContentIsRefusedOrInOrder)
{
    EXPECT_TRUE(rc::check([](const std::vector<std::uint8_t>& bytes) {
        QByteArray content;
        for (const std::uint8_t byte : bytes) {
            content += static_cast<char>(byte % 3 == 0 ? byte : byte % 5);
        }
        const QByteArray frame = frameOf(content);
        decodeJournal(frame);
        decodeChannels(frame);
        RC_ASSERT(std::ranges::is_sorted(decodePoints(frame).value_or(std::vector<Point>()), {}, &Point::time));
        RC_ASSERT(std::ranges::is_sorted(decodeBuckets(frame).value_or(std::vector<Bucket>()), {}, &Bucket::first));
    }));
}

TEST_F(Store, SamplesCanBeReadWhileTheyAreRecordedAndAfterwards)
{
    startRecording();
    add(Voltage, 10, 1.5);
    add(Voltage, 10, 2.5);
    addBad(Voltage, 20);
    ASSERT_TRUE(recorder->flush());
    EXPECT_THAT(points(), ElementsAre(Point{10, 1.5}, Point{10, 2.5}, Point{20, 0, 1}));
    add(On, 30, 1);
    recorder.reset();
    EXPECT_THAT(points(), ElementsAre(Point{10, 1.5}, Point{10, 2.5}, Point{20, 0, 1}, Point{31, 0, stopped}));
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files), QStringList{"test.history"});
}

TEST_F(Store, AnOpenReaderSeesEachSampleOnceAcrossCompactions)
{
    startRecording();
    const auto reader = openReader();
    for (int run = 1; run <= 3; ++run) {
        for (int i = 0; i < 1500; ++i) {
            add(Voltage, run * 10'000 + i, i);
        }
        recorder->flush();
        std::int64_t count = 0;
        inspect(*reader, [&] { count = reader->buckets(1, stepAround(newYear, 18), 18).at(0).count; });
        EXPECT_EQ(count, run * 1500);
        startRecording();
    }
}

TEST_F(Store, AStationMayGainLoseAndReplaceSignals)
{
    startRecording();
    add(Voltage, 0, 600);
    add(Pressure, 0, 1e-3);
    auto& table = layout.devices[0].description.signalTable;
    table = {{.key = "voltage", .unit = "kV"}, {.key = "current", .unit = "A"}};
    startRecording();
    add(Voltage, 1000, 0.6);
    recorder.reset();
    EXPECT_EQ(points("psu.voltage.old1").at(0), (Point{0, 600}));
    EXPECT_EQ(points("psu.voltage").at(0), (Point{1000, 0.6}));
    EXPECT_EQ(points("psu.pressure").at(0), (Point{0, 1e-3}));
}

TEST_F(Store, RunsInAnyOrderOfTimeLoseNothingAndSumUpRight)
{
    std::minstd_rand random(7);
    std::vector<Point> expected;
    for (int run = 0; run < 6; ++run) {
        startRecording();
        Millis time = static_cast<Millis>(random() % 200'000);
        for (int i = 0; i < 5000; ++i, time += static_cast<Millis>(random() % 20)) {
            add(Voltage, time, expected.emplace_back(time, static_cast<double>(random() % 1000)).value);
        }
    }
    recorder->flush();
    std::vector<Point> found = points();
    EXPECT_TRUE(std::ranges::is_sorted(found, {}, &Point::time));
    const auto reader = openReader();
    for (int level = 3; level < 12; ++level) {
        std::vector<Bucket> stored;
        inspect(*reader, [&] { stored = reader->buckets(1, stepAround(newYear, 20), level); });
        std::vector<Point> absolute = found;
        std::ranges::for_each(absolute, [](Point& point) { point.time += newYear; });
        std::vector<Bucket> computed;
        summarise(absolute, level, computed);
        const auto same = [](const Bucket& a, const Bucket& b) {
            return std::tie(a.first, a.last, a.min, a.max, a.count) ==
                       std::tie(b.first, b.last, b.min, b.max, b.count) &&
                   std::abs(a.mean - b.mean) < 0.1;
        };
        EXPECT_TRUE(std::ranges::equal(stored, computed, same)) << level;
    }
    std::erase_if(found, [](const Point& point) { return !point.good(); });
    const auto key = [](const Point& point) { return std::pair{point.time, point.value}; };
    std::ranges::sort(found, {}, key);
    std::ranges::sort(expected, {}, key);
    EXPECT_TRUE(found == expected);
}

TEST_F(Store, DetailIsExactAtTheEndsOfALongSpan)
{
    startRecording();
    addMany(Voltage, 70'000, 10, [](int i) { return i; });
    recorder.reset();
    const auto reader = openReader();
    std::vector<Bucket> detail;
    inspect(*reader, [&] { detail = reader->detail(1, {newYear + 12'345, newYear + 654'321}); });
    ASSERT_LT(detail.size(), 5000U);
    EXPECT_EQ(detail.front().latest, 1234);
    EXPECT_EQ(detail.back().latest, 65'433);
    std::int64_t count = 0;
    std::ranges::for_each(detail, [&count](const Bucket& bucket) { count += bucket.count; });
    EXPECT_EQ(count, 65'433 - 1234 + 1);
}

TEST_F(Store, AFloodOfWritesHidesNoAlarm)
{
    startRecording();
    for (Millis i = 0; i < 1000; ++i) {
        recorder->deliver(
            {.events = {{toUtc(newYear + i), i == 555 ? devices::EventKind::AlarmRaised : devices::EventKind::Write}}});
    }
    recorder.reset();
    const auto reader = openReader();
    inspect(*reader, [&] {
        const Span span{newYear, newYear + 999};
        EXPECT_EQ(spreadEvents(reader->database(), devices::EventKind::Write, span, 10).size(), 10U);
        EXPECT_EQ(spreadEvents(reader->database(), devices::EventKind::AlarmRaised, span, 10).size(), 1U);
    });
}

TEST_F(Store, AnAgeLimitDeletesOnlyWhatIsOlderAlsoFromTheSummaries)
{
    startRecording();
    add(Serial, 0, 0, "A7");
    addMany(Voltage, 30'000, 1000, [](int i) { return i == 5 ? 9999 : 1; });
    startRecording({.retention = {.maxAge = std::chrono::hours(1)}});
    add(Voltage, 30'000'000, 1);
    for (int i = 0; i < 5; ++i) {
        recorder->flush();
    }
    recorder.reset();
    const std::vector<Point> kept = points();
    EXPECT_LE(kept.front().time, 30'000'000 - 3'600'000);
    EXPECT_GT(kept.front().time, 24'000'000);
    const auto reader = openReader();
    for (int level = 8; level < 16; ++level) {
        inspect(*reader, [&] { EXPECT_EQ(reader->buckets(1, stepAround(newYear, 20), level).at(0).max, 1) << level; });
    }
}

TEST_F(Store, ASizeLimitShrinksTheFileAndKeepsTheNewest)
{
    startRecording();
    addMany(Pressure, 120'000, 100, [](int i) { return std::sin(i); });
    recorder.reset();
    ASSERT_GT(QFileInfo(path()).size(), 900'000);
    startRecording({.retention = {.maxSize = 400'000}});
    for (int i = 0; i < 100; ++i) {
        recorder->flush();
    }
    recorder.reset();
    EXPECT_THAT(QFileInfo(path()).size(), testing::AllOf(testing::Le(410'000), testing::Gt(300'000)));
    EXPECT_EQ(points("psu.pressure").end()[-2], (Point{11'999'900, std::sin(119'999)}));
}

} // namespace
} // namespace tests
