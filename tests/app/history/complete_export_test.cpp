// An export is complete, or says that it is not.

#include "app/history/writer.h"
#include "tests/app/history/fixture.h"
#include "tests/support/process/ordinary_user.h"

#include <QBuffer>

#include <sys/resource.h>
#include <sys/stat.h>

#include <cmath>
#include <csignal>

namespace tests {
namespace {

using namespace app::history;
using testing::ElementsAre;
using testing::HasSubstr;

/// A pipe whose reader takes its time.
class SlowPipe : public QBuffer {
public:
    explicit SlowPipe(std::function<void()> meanwhile) : m_meanwhile(std::move(meanwhile)) { QBuffer::open(WriteOnly); }

protected:
    qint64 writeData(const char* data, qint64 size) override
    {
        m_meanwhile();
        return QBuffer::writeData(data, size);
    }

private:
    std::function<void()> m_meanwhile;
};

class CompleteExports : public HistoryTest {
protected:
    /// Nothing if it is refused, fails or says that it is incomplete.
    std::optional<QByteArray>
    claimedWhole(const QString& name, bool events, const std::function<void()>& meanwhile = [] {}) const
    {
        const auto reader = Reader::open(path(name));
        if (!reader) {
            return std::nullopt;
        }
        SlowPipe pipe(meanwhile);
        const auto columns = events ? std::vector<StoredSignal>() : (*reader)->contents().signalTable;
        const auto result = exportTable(**reader, {.columns = columns, .events = events}, pipe);
        return result && result->complete() ? std::optional(pipe.buffer()) : std::nullopt;
    }

    /// A copy whose one sample is in its log alone.
    void copyWithLog()
    {
        startRecording();
        recorder.reset();
        const auto writer = Writer::open(path()).value();
        const std::vector<KeyedPoint> commit{{1, {newYear, 7}}};
        ASSERT_TRUE(writer->transact([&] { writer->append(commit); }));
        QFile::copy(path(), path("copy.history"));
        QFile::copy(path("test.history-wal"), path("copy.history-wal"));
    }
};

TEST_F(CompleteExports, WhicheverSectorIsZeroed)
{
    startRecording();
    addMany(Voltage, 4200, 100, [](int i) { return i % 50; });
    addMany(State, 300, 1000, [](int i) { return i % 2 * 3; });
    for (int i = 0; i < 90; ++i) {
        add(Serial, i, 0, "Text number " + QString::number(i));
        recorder->deliver({.events = {{.time = toUtc(newYear + i), .text = QString(i == 50 ? 1500 : 20, u'x')}}});
    }
    recorder.reset();
    {
        // Samples in the journal too, and so many blocks that their index has several pages.
        const auto writer = Writer::open(path()).value();
        ASSERT_TRUE(writer->transact([&] {
            for (Millis i = 0; i < 200; ++i) {
                Archive(writer->database(), 2).insert(std::array{Point{newYear + i * 100, std::sin(i)}});
            }
            for (Millis i = 0; i < 30; ++i) {
                writer->append(std::array{KeyedPoint{3, {newYear + i * 100, 1}}});
            }
        }));
    }
    const QByteArray sound = readFile("test.history");
    for (const bool events : {false, true}) {
        const QByteArray whole = claimedWhole("test.history", events).value();
        for (qsizetype sector = 0; sector < sound.size(); sector += 512) {
            const QByteArray damaged = QByteArray(sound).replace(sector, 512, QByteArray(512, 0));
            if (damaged != sound) {
                const QString name = QString::number(sector);
                writeFile(name, damaged);
                EXPECT_TRUE(claimedWhole(name, events).value_or(whole) == whole) << events << " at " << sector;
            }
        }
    }
}

TEST_F(CompleteExports, OfACopyWithItsLogInAReadOnlyFolder)
{
    copyWithLog();
    for (const char* name : {"copy.history", "copy.history-wal"}) {
        ::chmod(qPrintable(path(name)), 0444);
    }
    ::chmod(qPrintable(folder.path()), 0555);
    {
        const OrdinaryUser user;
        EXPECT_THAT(values("copy.history"), ElementsAre(7));
    }
    ::chmod(qPrintable(path("copy.history-wal")), 0);
    {
        const OrdinaryUser user;
        EXPECT_THAT(errorOf(Reader::open(path("copy.history"))), HasSubstr("cannot be opened"));
    }
    ::chmod(qPrintable(folder.path()), 0700);
}

TEST_F(CompleteExports, OnAFullDiskUnlessAWriterStartsMeanwhile)
{
    copyWithLog();
    rlimit unlimited{};
    getrlimit(RLIMIT_FSIZE, &unlimited);
    const rlimit full{1, unlimited.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &full);
    const auto closed = claimedWhole("test.history", false);
    const auto killed = claimedWhole("copy.history", false);
    const auto reader = Reader::open(path());
    setrlimit(RLIMIT_FSIZE, &unlimited);
    EXPECT_THAT(closed.value_or("").toStdString(), HasSubstr("00:00,7,"));
    EXPECT_EQ(killed, closed);

    startRecording();
    EXPECT_THAT(errorOf(reader.value()->read([] {})), HasSubstr("was changed while it was being read"));
}

TEST_F(CompleteExports, ThatArePausedHoldNoLogAndGetEachSampleOnce)
{
    startRecording();
    Millis time = 0;
    const auto record = [&](int count) {
        for (int i = 0; i < count; ++i, ++time) {
            add(Voltage, time / 3, static_cast<double>(time)); // Equal times also lie across the ends of blocks.
            add(Pressure, time / 3, 1);
        }
    };
    record(5001);
    startRecording();
    record(6000);
    for (int i = 0; i < 2500; ++i) {
        recorder->deliver({.events = {{.time = toUtc(newYear + i / 7), .text = QString::number(i).repeated(9)}}});
    }
    recorder->flush();
    for (const bool events : {false, true}) {
        const auto unpaused = claimedWhole("test.history", events);
        ASSERT_TRUE(unpaused);
        EXPECT_EQ(unpaused->count('\n'), events ? 2501 : 11'002);
        const auto paused = claimedWhole("test.history", events, [&] {
            time += 30;
            record(300);
            startRecording(); // Which moves the journal into blocks.
            EXPECT_TRUE(Database::open(path(), Database::Mode::Write).value()->emptyLog());
        });
        EXPECT_TRUE(paused == unpaused) << events;
    }
}

TEST_F(CompleteExports, ThatRetentionOvertakesSaySo)
{
    startRecording();
    addMany(Voltage, 12'000, 1000, [](int i) { return i; });
    recorder.reset();
    EXPECT_FALSE(claimedWhole("test.history", false, [this] {
        startRecording({.retention = {.maxAge = std::chrono::hours(1)}});
        add(Voltage, 12'000'000, 1);
        for (int pass = 0; pass < 5; ++pass) {
            recorder->flush();
        }
    }));
}

} // namespace
} // namespace tests
