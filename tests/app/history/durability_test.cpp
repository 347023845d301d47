#include "app/history/tables.h"
#include "tests/app/history/fixture.h"
#include "tests/paths.h"
#include "tests/support/process/eventually.h"
#include "tests/support/process/ordinary_user.h"

#include <sys/resource.h>
#include <sys/stat.h>

#include <cmath>
#include <csignal>

namespace tests {
namespace {

using namespace app::history;
using testing::HasSubstr;
using Durability = HistoryTest;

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

TEST_F(Durability, TheUmaskDecidesWhetherTheGroupMayWrite)
{
    const mode_t before = ::umask(002);
    startRecording();
    ::umask(before);
    for (const char* name : {"test.history", "test.history-wal", "test.history-shm"}) {
        EXPECT_TRUE(QFile::permissions(path(name)).testFlag(QFile::WriteGroup)) << name;
    }
}

TEST_F(Durability, WhatAnotherUsersReaderLeavesBehindIsNoObstacleButALogWithDataIsKept)
{
    startRecording();
    add(Voltage, 0, 1);
    recorder.reset();
    ::chmod(qPrintable(folder.path()), 0777);
    ::chmod(qPrintable(path()), 0666);
    const OrdinaryUser user;
    const auto leave = [this](const char* name, const QByteArray& bytes) {
        writeFile(name, bytes);
        ::chmod(qPrintable(path(name)), 0444);
    };
    leave("test.history-shm", QByteArray(32768, 0));
    leave("test.history-wal", {});
    EXPECT_EQ(errorOf(Recorder::open(path(), layout)), "");
    EXPECT_EQ(points().at(0).value, 1);

    leave("test.history-wal", "data");
    EXPECT_THAT(errorOf(Recorder::open(path(), layout)), HasSubstr("may read and write"));
    EXPECT_EQ(readFile("test.history-wal"), "data");
}

TEST_F(Durability, SimulatedDataStaysOutOfARealHistory)
{
    startRecording();
    add(Voltage, 0, 1);
    recorder.reset();
    EXPECT_THAT(errorOf(Recorder::open(path(), layout, {.simulated = true})), HasSubstr("real equipment"));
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
