// What other code, other programs and people do to the files of a history.

#include "app/history/backup.h"
#include "app/history/writer.h"
#include "tests/app/history/fixture.h"

#include <QDeadlineTimer>
#include <QStorageInfo>
#include <QThread>

#include <fcntl.h>

#include <cmath>
#include <cstdio>

namespace tests {
namespace {

using namespace app::history;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class Files : public HistoryTest {
protected:
    /// The next number, as a sample that has reached the disk.
    void record()
    {
        add(Voltage, Millis{m_next} * 1000, m_next);
        ++m_next;
        EXPECT_TRUE(recorder->flush());
    }
    std::string incident() const
    {
        const auto incidents = recorder->status().incidents;
        return incidents.empty() ? "" : incidents.back().text.toStdString();
    }
    QStringList names() const { return QDir(folder.path()).entryList(QDir::Files); }

private:
    int m_next = 0;
};

TEST_F(Files, NoReaderDeletesTheLogAfterTheRecordersProcessHasOpenedAndClosedItsFiles)
{
    startRecording();
    record();
    openReader();
    for (const QString& name : names()) {
        readFile(name); // As a file dialog does.
    }
    const auto log = identityOf(path("test.history-wal"));
    EXPECT_EQ(askShell("SELECT count(*) FROM signal"), "5\n");
    openReader();
    EXPECT_EQ(identityOf(path("test.history-wal")), log);
    EXPECT_TRUE(isBeingWritten(path()));
    record();
    EXPECT_EQ(askShell("SELECT last - first FROM history"), "1000\n");
    EXPECT_EQ(incident(), "");
}

TEST_F(Files, AReaderLeavesTheLogOfAWriterThatHasLostItsLocks)
{
    startRecording();
    record();
    for (const char* ending : {"", "-wal", ".lock"}) {
        QFile::copy(path() + ending, path("old.history") + ending);
    }
    EXPECT_THAT(values("old.history"), ElementsAre(0));
    EXPECT_TRUE(QFile::exists(path("old.history-wal")));
}

TEST_F(Files, AHistoryIsWholeByItselfOnceItsRecorderHasEndedBesideAViewer)
{
    startRecording();
    const auto viewer = openReader();
    record();
    record();
    recorder.reset();
    QFile::copy(path(), path("copy.history"));
    EXPECT_THAT(values("copy.history"), ElementsAre(0, 1));
}

TEST_F(Files, ACopiedLockIsNoObstacleAndADeletedOneLetsNoSecondWriterIn)
{
    startRecording();
    QFile::copy(path("test.history.lock"), path("copy.history.lock"));
    EXPECT_EQ(errorOf(Writer::open(path("copy.history"))), "");
    writeFile("far.history.lock", "4711\nchamberlain\nanother-computer\n0123\n4567\n");
    EXPECT_EQ(errorOf(Writer::open(path("far.history"))), "");

    QFile::remove(path("test.history.lock"));
    EXPECT_THAT(errorOf(Writer::open(path())), HasSubstr("is being written by"));
}

TEST_F(Files, ARenamedHistoryKeepsItsSamplesAndRecordingGoesOnAtThePath)
{
    layout.devices[0].description.signalTable[Serial].poll = devices::PollClass::Once;
    startRecording();
    add(Serial, 0, 0, "A7");
    record();
    auto viewer = openReader();
    record();
    ASSERT_TRUE(renameFile(path(), path("moved.history")));
    EXPECT_THAT(values("moved.history"), ElementsAre(0, 1)) << "Even if it is read at once.";
    record();
    EXPECT_THAT(incident(), HasSubstr("moved to " + path("moved.history").toStdString()));
    EXPECT_EQ(viewer->database().change(), Database::Change::Replaced);
    EXPECT_THAT(csv(), testing::EndsWith("00:00:02.000+00:00,2,,,,A7\n"));
    EXPECT_THAT(csv({.events = true}), HasSubstr("moved.history"));
    recorder.reset();
    viewer.reset();
    EXPECT_THAT(values("moved.history"), ElementsAre(0, 1));
    EXPECT_THAT(values(), ElementsAre(2));
    EXPECT_THAT(names(), ElementsAre("moved.history", "test.history"));
}

TEST_F(Files, ARenamedFolderIsMadeAgain)
{
    QDir(folder.path()).mkdir("data");
    recorder = Recorder::open(path("data/a.history"), layout).value();
    record();
    ASSERT_TRUE(renameFile(path("data"), path("old")));
    record();
    EXPECT_THAT(values("old/a.history"), ElementsAre(0));
    EXPECT_THAT(values("data/a.history"), ElementsAre(1));
}

TEST_F(Files, WhileThePathCannotBeUsedRecordingGoesOnInTheMovedFile)
{
    QDir(folder.path()).mkdir("data");
    recorder = Recorder::open(path("data/a.history"), layout).value();
    record();
    writeFile("letter", "Dear all");
    ASSERT_EQ(::renameat2(AT_FDCWD, qPrintable(path("letter")), AT_FDCWD, qPrintable(path("data")), RENAME_EXCHANGE),
              0);
    record();
    EXPECT_THAT(incident(), HasSubstr("recording goes on there"));
    QFile::remove(path("data"));
    record();
    EXPECT_THAT(values("letter/a.history"), ElementsAre(0, 1));
    EXPECT_THAT(values("data/a.history"), ElementsAre(2));
}

TEST_F(Files, WhicheverFilesAreDeletedEverySampleIsKept)
{
    startRecording();
    std::vector<double> expected;
    for (const QStringList& endings : std::initializer_list<QStringList>{
             {""}, {"-wal"}, {"-shm"}, {"-wal", "-shm"}, {"-wal", "-shm", ".lock", ""}}) {
        const auto viewer = openReader();
        record();
        const std::size_t incidents = recorder->status().incidents.size();
        for (const QString& ending : endings) {
            QFile::remove(path() + ending);
        }
        record();
        EXPECT_GT(recorder->status().incidents.size(), incidents);
        EXPECT_THAT(incident(), HasSubstr("was deleted"));
        EXPECT_NE(viewer->database().change(), Database::Change::None);
        expected.push_back(static_cast<double>(expected.size()));
        expected.push_back(static_cast<double>(expected.size()));
        EXPECT_EQ(values(), expected) << endings.join(u' ').toStdString();
    }
}

TEST_F(Files, AHistoryThatIsReplacedIsSavedBesideTheOtherFile)
{
    startRecording();
    record();
    writeFile("letter", "Dear all");
    ASSERT_TRUE(renameFile(path("letter"), path()));
    EXPECT_FALSE(recorder->flush());
    add(Voltage, 5000, 5);
    EXPECT_EQ(readFile("test.history"), "Dear all");
    EXPECT_THAT(values("test.rescued1.history"), ElementsAre(0));
    QFile::remove(path());
    EXPECT_TRUE(recorder->flush());
    EXPECT_THAT(values(), ElementsAre(5));
}

TEST_F(Files, AHistoryThatIsEmptiedStartsAnewWithAnAlarm)
{
    startRecording();
    record();
    ASSERT_TRUE(QFile::resize(path(), 0));
    record();
    EXPECT_THAT(incident(), HasSubstr("was emptied"));
    recorder.reset();
    EXPECT_THAT(values(), ElementsAre(1));
}

TEST_F(Files, ABackupThatIsCopiedOntoTheLiveHistoryIsNoticedAndStaysSound)
{
    startRecording();
    record();
    ASSERT_EQ(errorOf(backUp(path(), path("backup.history"))), "");
    addMany(Pressure, 20'000, 1, [](int i) { return std::sin(i); });
    startRecording();
    record();
    QFile file(path());
    ASSERT_TRUE(file.open(QIODevice::ReadWrite)); // So that the recorder never sees it empty.
    file.resize(file.write(readFile("backup.history")));
    file.close();
    record();
    EXPECT_THAT(incident(), HasSubstr("overwritten"));
    recorder.reset();
    EXPECT_THAT(values(), ElementsAre(0, 2));
    EXPECT_EQ(askShell("PRAGMA integrity_check"), "ok\n");
}

TEST_F(Files, AShellThatWritesToTheHistoryIsNotTakenForThat)
{
    startRecording();
    for (const char* sql : {"PRAGMA wal_checkpoint(TRUNCATE)", "CREATE TABLE mine (a); PRAGMA wal_checkpoint",
                            "VACUUM; PRAGMA wal_checkpoint"}) {
        record();
        askShell(QStringLiteral("PRAGMA busy_timeout = 20000; ") + sql);
    }
    record();
    EXPECT_EQ(incident(), "");
    EXPECT_THAT(values(), ElementsAre(0, 1, 2, 3));
}

TEST_F(Files, ACommitThatHangsIsAnAlarmAndLosesNothing)
{
    startRecording({.longestCommit = std::chrono::seconds(1)});
    const auto other = Database::open(path(), Database::Mode::Write);
    ASSERT_EQ(errorOf(other), "");
    (*other)->begin();
    add(Voltage, 0, 7);
    for (const QDeadlineTimer deadline(20'000); recorder->status().recording() && !deadline.hasExpired();) {
        QThread::msleep(20);
    }
    EXPECT_THAT(recorder->status().problem.value_or(devices::Alarm()).text.toStdString(), HasSubstr("does not answer"));
    (*other)->rollBack();
    recorder->flush();
    EXPECT_THAT(values(), ElementsAre(7));
}

TEST_F(Files, ABackupIsOneClosedFileAndReplacesNone)
{
    startRecording();
    record();
    record();
    EXPECT_EQ(errorOf(backUp(path(), path("copy.history"))), "");
    record();
    EXPECT_THAT(names().filter("copy"), ElementsAre("copy.history"));
    EXPECT_THAT(values("copy.history"), ElementsAre(0, 1));
    EXPECT_FALSE(openReader("copy.history")->contents().openRunEnd);
    EXPECT_THAT(values(), ElementsAre(0, 1, 2));
    for (const auto transfer : {backUp, moveToArchive}) {
        EXPECT_THAT(errorOf(transfer(path(), path("copy.history"), {})), HasSubstr("exists already"));
        EXPECT_THAT(errorOf(transfer(path(), path(), {})), HasSubstr("exists already"));
        EXPECT_THAT(errorOf(transfer(path(), path("test.history-wal"), {})), HasSubstr("part of the history"));
        EXPECT_THAT(errorOf(transfer(path(), path("no/copy"), {})), HasSubstr("folder does not exist"));
        EXPECT_THAT(errorOf(transfer(path("none"), path("new"), {})), HasSubstr("does not exist"));
    }
}

TEST_F(Files, ABackupKeepsToOneMomentAndLeavesNothingIfItIsCancelled)
{
    startRecording();
    runSql("CREATE TABLE ballast AS SELECT zeroblob(10000000)");
    record();
    EXPECT_THAT(errorOf(backUp(path(), path("copy.history"), [](double) { return false; })), HasSubstr("cancelled"));
    EXPECT_THAT(names().filter("copy"), IsEmpty());
    const auto recordMeanwhile = [this](double) {
        record();
        return true;
    };
    EXPECT_EQ(errorOf(backUp(path(), path("copy.history"), recordMeanwhile)), "");
    EXPECT_THAT(values("copy.history"), ElementsAre(0));
}

TEST_F(Files, ArchivingRaisesNoAlarmAndWorksWithoutARecorderToo)
{
    startRecording();
    record();
    EXPECT_EQ(errorOf(moveToArchive(path(), path("first.history"))), "");
    EXPECT_THAT(names().filter("first"), ElementsAre("first.history"));
    record();
    EXPECT_EQ(incident(), "");
    recorder.reset();
    EXPECT_EQ(errorOf(moveToArchive(path(), path("second.history"))), "");
    EXPECT_THAT(names(), ElementsAre("first.history", "second.history"));
    EXPECT_THAT(values("first.history"), ElementsAre(0));
    EXPECT_THAT(values("second.history"), ElementsAre(1));
}

TEST_F(Files, AnArchiveMayLieOnAnotherDisk)
{
    const QTemporaryDir other("/dev/shm/chamberlain");
    if (!other.isValid() || QStorageInfo(other.path()) == QStorageInfo(folder.path())) {
        GTEST_SKIP() << "There is no second file system.";
    }
    startRecording();
    record();
    EXPECT_EQ(errorOf(moveToArchive(path(), other.filePath("a.history"))), "");
    record();
    recorder.reset();
    EXPECT_THAT(values(other.filePath("a.history")), ElementsAre(0));
    EXPECT_THAT(values(), ElementsAre(1));
    EXPECT_THAT(names(), ElementsAre("test.history"));
}

TEST_F(Files, ASimulationStaysOutOfAHistoryThatWasOnlyImported)
{
    {
        const auto writer = Writer::open(path()).value();
        ASSERT_TRUE(writer->transact([&] { writer->extend({newYear, newYear}); }));
    }
    EXPECT_THAT(errorOf(Recorder::open(path(), layout, {.simulated = true})), HasSubstr("real equipment"));
    EXPECT_EQ(errorOf(Recorder::open(path(), layout)), "");
}

TEST_F(Files, EventsAndCapturesThatFindNoRoomAreCounted)
{
    startRecording();
    devices::Batch flood;
    for (Millis time = 0; time < 20'007; ++time) {
        flood.events.push_back({toUtc(newYear + time), devices::EventKind::Write});
    }
    recorder->deliver(flood);
    recorder->flush();
    EXPECT_THAT(csv({.from = newYear + 19'999, .events = true}),
                testing::AllOf(HasSubstr("00:00:20.000+00:00,note,history,Gap: events"), HasSubstr("missing: 7"),
                               HasSubstr("00:00:20.006+00:00,note,history,The last")));

    Backlog backlog(1);
    for (Millis time = 0; time < 103; ++time) {
        backlog.add(Capture{.time = time});
    }
    const Load::Loss lost = backlog.take().front().lostCaptures;
    EXPECT_EQ(lost.count, 3);
    EXPECT_EQ(lost.span, (Span{100, 102}));
}

} // namespace
} // namespace tests
