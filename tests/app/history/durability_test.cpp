#include "app/history/tables.h"
#include "app/history/writer.h"
#include "tests/app/history/fixture.h"
#include "tests/paths.h"
#include "tests/support/process/eventually.h"

#include <QProcess>

#include <sys/resource.h>

#include <cmath>
#include <csignal>
#include <random>
#include <thread>

namespace tests {
namespace {

using namespace app::history;
using testing::HasSubstr;
using Durability = HistoryTest;

constexpr int victimSignals = 5;
constexpr Millis pointsPerCommit = 700;

double victimValue(SignalKey signal, Millis time)
{
    return std::sin(static_cast<double>(time * signal));
}

// Run by the next test in a process of its own. It commits and compacts until it is killed.
TEST_F(Durability, DISABLED_Victim)
{
    const auto writer = Writer::open(qEnvironmentVariable("VICTIM_HISTORY"));
    ASSERT_EQ(errorOf(writer), "");
    for (Millis time = qEnvironmentVariable("VICTIM_START").toLongLong(), end = time + 1'000'000; time < end;) {
        std::vector<KeyedPoint> points;
        for (const Millis last = time + pointsPerCommit; time < last; ++time) {
            points.push_back({time % victimSignals + 1, {newYear + time, victimValue(time % victimSignals + 1, time)}});
        }
        ASSERT_TRUE((*writer)->transact([&] { (*writer)->append(points); }));
        std::fprintf(stderr, "%lld\n", static_cast<long long>(time));
        ASSERT_TRUE((*writer)->transact([&] { (*writer)->compact(devices::Duration(0)); }));
    }
}

TEST_F(Durability, KillsAtRandomMomentsLoseNothingThatWasCommitted)
{
    startRecording();
    recorder.reset();
    std::minstd_rand random(1);
    Millis end = 0;
    const int kills = std::max(qEnvironmentVariableIntValue("HISTORY_KILLS"), 8);
    for (int kill = 0; kill < kills; ++kill) {
        qputenv("VICTIM_HISTORY", path().toLocal8Bit());
        qputenv("VICTIM_START", QByteArray::number(qlonglong{end}));
        QProcess victim;
        victim.setReadChannel(QProcess::StandardError);
        victim.start(QCoreApplication::applicationFilePath(),
                     {"--gtest_also_run_disabled_tests", "--gtest_filter=*Victim"});
        ASSERT_TRUE(victim.waitForReadyRead(60'000)) << victim.readAllStandardOutput().toStdString();
        std::this_thread::sleep_for(std::chrono::microseconds(random() % 40'000));
        victim.kill();
        victim.waitForFinished();
        const Millis committed = victim.readAllStandardError().trimmed().split('\n').last().toLongLong();
        end = openReader()->contents().extent->to - newYear + 1;
        ASSERT_GE(end, committed);
    }
    const auto reader = openReader();
    for (const StoredSignal& signal : reader->contents().signalTable) {
        Millis next = signal.key - 1;
        for (const Point& point : points(signal.name)) {
            if (point.good()) {
                ASSERT_EQ(point, (Point{next, victimValue(signal.key, next)}));
                next += victimSignals;
            }
        }
        EXPECT_GE(next, end);
    }
    EXPECT_EQ(reader->database().integer("SELECT integrity_check = 'ok' FROM pragma_integrity_check"), 1);
}

TEST_F(Durability, ASampleReachesTheFileUnasked)
{
    startRecording();
    add(Voltage, 0, 1);
    EXPECT_TRUE(eventually([&] { return !points().empty(); }));
}

TEST_F(Durability, ASecondWriterIsRefusedUnderAnyName)
{
    startRecording();
    ASSERT_TRUE(QFile::link(path(), path("alias.history")));
    EXPECT_THAT(errorOf(Recorder::open(path(), layout)), HasSubstr("is being written by"));
    EXPECT_THAT(errorOf(Recorder::open(path("alias.history"), layout)), HasSubstr("is being written by"));
}

TEST_F(Durability, AnEmptyLockLeftByAPowerCutIsNoObstacle)
{
    writeFile("test.history.lock", {});
    EXPECT_EQ(errorOf(Recorder::open(path(), layout)), "");
}

TEST_F(Durability, SimulatedDataStaysOutOfARealHistory)
{
    startRecording();
    add(Voltage, 0, 1);
    recorder.reset();
    EXPECT_THAT(errorOf(Recorder::open(path(), layout, {.simulated = true})), HasSubstr("real equipment"));
}

TEST_F(Durability, ForeignNewerAndTruncatedFilesAreRefusedAndLeftAlone)
{
    const auto expectRefusal = [&](const char* reason) {
        const QByteArray before = readFile("test.history");
        EXPECT_THAT(errorOf(Recorder::open(path(), layout)), HasSubstr(reason));
        EXPECT_THAT(errorOf(Reader::open(path())), HasSubstr(reason));
        EXPECT_TRUE(readFile("test.history") == before) << reason;
        for (const char* name : {"test.history", "test.history-wal", "test.history-shm"}) {
            QFile::remove(path(name));
        }
    };
    for (const char* text : {"x", "time,voltage\n"}) {
        writeFile("test.history", text);
        expectRefusal("not a Chamberlain history");
    }
    runSql("CREATE TABLE recipes (name)");
    expectRefusal("not a Chamberlain history");
    startRecording();
    recorder.reset();
    const QByteArray sound = readFile("test.history");
    runSql("PRAGMA user_version = 2");
    expectRefusal("has format 2");
    writeFile("test.history", sound.first(sound.size() / 2));
    expectRefusal("is damaged");
}

TEST_F(Durability, ADamagedBlockCostsThatBlockAloneAndADamagedSummaryNothing)
{
    startRecording();
    addMany(Voltage, 10'000, 100, [](int i) { return i; });
    recorder.reset();
    const auto overview = [&] {
        const auto reader = openReader();
        std::int64_t count = 0;
        inspect(*reader, [&] {
            for (const Bucket& bucket : reader->overview(1, *reader->contents().extent, 100)) {
                count += bucket.count;
            }
        });
        return count;
    };
    runSql("UPDATE block SET data = zeroblob(50) WHERE level > 0");
    EXPECT_EQ(overview(), 10'000);
    runSql("UPDATE block SET data = substr(data, 2) WHERE level = 0 AND id = 2");
    const std::vector<Point> left = points();
    ASSERT_EQ(left.size(), 10'000U - 2048 + 2);
    EXPECT_EQ(left[2048], (Point{204'800, 0, Point::notRecorded}));
    EXPECT_EQ(left[2049], (Point{409'600, 4096}));
    startRecording();
    add(Voltage, 2'000'000, 7);
    EXPECT_TRUE(recorder->flush());
}

TEST_F(Durability, NoZeroedPageYieldsAWrongValueOrAHang)
{
    startRecording();
    addMany(Pressure, 9000, 100, [](int i) { return std::sin(i); });
    recorder.reset();
    const QByteArray sound = readFile("test.history");
    int mostlyReadable = 0;
    for (qsizetype page = 0; page < sound.size(); page += 4096) {
        const QString name = QString::number(page);
        writeFile(name, QByteArray(sound).replace(page, 4096, QByteArray(4096, 0)));
        if (const auto reader = Reader::open(path(name))) {
            int good = 0;
            std::ignore = (*reader)->read([&] {
                for (Cursor cursor(**reader, 2, 0); cursor.current() != nullptr; cursor.advance()) {
                    const Point& point = *cursor.current();
                    const Millis index = (point.time - newYear) / 100;
                    ASSERT_TRUE(!point.good() || point.value == std::sin(index));
                    good += point.good() ? 1 : 0;
                }
            });
            mostlyReadable += good >= 9000 - 2048 ? 1 : 0;
        }
    }
    EXPECT_GT(mostlyReadable * 4096, sound.size() / 2);
}

TEST_F(Durability, AFullDiskRaisesAnAlarmAndRecordingResumesWithTheGapMarked)
{
    startRecording({.backlog = 2});
    add(Voltage, 0, 0);
    ASSERT_TRUE(recorder->flush());
    rlimit unlimited{};
    getrlimit(RLIMIT_FSIZE, &unlimited);
    const rlimit full{1, unlimited.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &full);
    add(Voltage, 10, 1);
    const bool written = recorder->flush();
    for (int i = 2; i < 8; ++i) {
        add(Voltage, Millis{i} * 10, i);
    }
    const RecorderStatus status = recorder->status();
    setrlimit(RLIMIT_FSIZE, &unlimited);
    EXPECT_FALSE(written);
    ASSERT_TRUE(status.problem);
    EXPECT_THAT(status.problem->text.toStdString(), HasSubstr("Not recording"));

    EXPECT_TRUE(eventually([&] { return recorder->status().recording(); }));
    add(Voltage, 80, 8);
    recorder->flush();
    EXPECT_THAT(points(), testing::ElementsAre(Point{0, 0}, Point{10, 1}, Point{20, 2}, Point{30, 3},
                                               Point{31, 0, Point::notRecorded}, Point{80, 8}));
    EXPECT_THAT(csv({.events = true}),
                testing::AllOf(HasSubstr("00:00:00.040+00:00,note,history,Gap"), HasSubstr("alarm_raised,history"),
                               HasSubstr("alarm_cleared,history")));
}

// The file has blocks, summaries, tails, a journal as a kill leaves it, events and a capture. It is never made anew.
TEST_F(Durability, AHistoryOfFormat1OpensAndGoesOn)
{
    ASSERT_TRUE(QFile::copy(sourcePath("tests/app/history/data/format1.sqlite"), path()));
    const std::string values = "time,psu.voltage [V],psu.pressure [mbar],psu.on,psu.state,psu.serial\n"
                               "2026-01-01T00:00:00.000+00:00,0,1.1e-12,true,ramp,A7\n"
                               "2026-01-01T00:10:00.000+00:00,0,3.3e-12,,ramp,A7\n"
                               "2026-01-01T00:20:00.000+00:00,42,,,,\n";
    EXPECT_EQ(csv({.every = 600'000}), values);
    EXPECT_EQ(points().at(4321), (Point{432'100, 2.1F}));
    EXPECT_THAT(csv({.events = true}), HasSubstr("00.005+00:00,write,psu.voltage,,0,1.5,confirmed,window\n"));
    const auto reader = openReader();
    inspect(*reader, [&] {
        const Capture capture = loadCapture(reader->database(), 1).value();
        EXPECT_THAT(capture.channels.at(0).values, testing::ElementsAre(0.1F, 600.123F));
        EXPECT_THAT(capture.channels.at(1).values, testing::ElementsAre(std::sqrt(2.0), 1e-30));
        const Bucket all = reader->buckets(1, {0, endOfTime}, 14).at(0);
        EXPECT_EQ(all.count, 7001);
        EXPECT_NEAR(all.mean, (7000 * 4.95 + 42) / 7001, 0.001);
    });
    startRecording();
    recorder.reset();
    EXPECT_EQ(csv({.every = 600'000}), values);
}

} // namespace
} // namespace tests
