#include "app/history/writer.h"
#include "app/importer/import.h"
#include "tests/app/history/fixture.h"

#include <cmath>

namespace tests {
namespace {

using namespace app::history;
using testing::ElementsAre;
using testing::HasSubstr;

class Damage : public HistoryTest {
protected:
    /// What a look at all of a signal meets.
    int damagedBlocks(SignalKey signal = 1) const
    {
        const auto reader = openReader();
        inspect(*reader, [&] { reader->buckets(signal, {0, endOfTime}, 0); });
        return reader->damagedBlocks();
    }

    /// Nothing if the file does not open.
    std::optional<int> goodPoints(const QString& name, SignalKey signal) const
    {
        const auto reader = Reader::open(path(name));
        if (!reader) {
            return std::nullopt;
        }
        int good = 0;
        std::ignore = (*reader)->read([&] {
            for (Cursor cursor(**reader, signal, 0); cursor.current() != nullptr; cursor.advance()) {
                good += cursor.current()->good() ? 1 : 0;
            }
        });
        return good;
    }
};

TEST_F(Damage, ForeignNewerAndTruncatedFilesAreRefusedAndLeftAlone)
{
    const auto expectRefusal = [&](const char* reason) {
        const QByteArray before = readFile("test.history");
        writeFile("in.csv", "time,a\n2026-01-01 10:00,1\n");
        const auto imported = app::importer::importFile(path(), path("in.csv"), {});
        EXPECT_THAT(imported ? "" : imported.error().text.toStdString(), HasSubstr(reason));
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
    for (const qsizetype missing : {qsizetype{1}, qsizetype{4095}, qsizetype{4096}, sound.size() / 2}) {
        writeFile("test.history", sound.chopped(missing));
        expectRefusal("is damaged");
    }
}

TEST_F(Damage, ADamagedBlockCostsThatBlockAloneAndADamagedSummaryNothing)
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

TEST_F(Damage, NoZeroedPageYieldsAWrongValueOrAHang)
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

TEST_F(Damage, ANewerFormatThatIsStillInTheLogIsRefusedAndLeftAlone)
{
    const auto newer = Database::open(path("newer.history"), Database::Mode::Write).value();
    newer->run("PRAGMA user_version = 2");
    const QByteArray file = readFile("newer.history");
    const QByteArray log = readFile("newer.history-wal");
    writeFile("test.history", file);
    writeFile("test.history-wal", log);
    EXPECT_THAT(errorOf(Recorder::open(path(), layout)), HasSubstr("has format 2"));
    EXPECT_TRUE(readFile("test.history") == file);
    EXPECT_TRUE(readFile("test.history-wal") == log);
}

TEST_F(Damage, ADamagedTailCostsItsSignalsLatestSamplesAndLeavesANote)
{
    startRecording();
    addMany(Voltage, 2050, 100, [](int i) { return i; });
    add(Pressure, 0, 5);
    recorder.reset();
    runSql("UPDATE tail SET data = substr(data, 2) WHERE signal = 1");
    EXPECT_EQ(damagedBlocks(), 1);
    startRecording();
    add(Voltage, 300'000, 7);
    recorder.reset();
    const std::vector<Point> left = points();
    ASSERT_EQ(left.size(), 2048U + 3);
    EXPECT_EQ(left[2048], (Point{204'800, 0, Point::notRecorded}));
    EXPECT_EQ(left[2049], (Point{300'000, 7}));
    EXPECT_EQ(points("psu.pressure").at(0), (Point{0, 5}));
    EXPECT_THAT(csv({.events = true}), HasSubstr("00:03:24.800+00:00,note,psu.voltage,Gap: the block"));
}

TEST_F(Damage, ADamagedTailThatWasEmptyCostsNothing)
{
    startRecording();
    addMany(Voltage, 2047, 100, [](int i) { return i; }); // The run's end mark fills the block.
    recorder.reset();
    runSql("UPDATE tail SET data = x'00'");
    EXPECT_EQ(points().size(), 2048U);
    EXPECT_EQ(damagedBlocks(), 0);
}

TEST_F(Damage, ADamagedCommitCostsThatCommitAloneAndLeavesANote)
{
    startRecording();
    recorder.reset();
    {
        const auto writer = Writer::open(path()).value();
        for (const Millis time : {0, 250, 500}) {
            const std::vector<KeyedPoint> commit{{1, {newYear + time, 1}}};
            ASSERT_TRUE(writer->transact([&] { writer->append(commit); }));
        }
    }
    runSql("UPDATE journal SET data = substr(data, 2) WHERE id = 2");
    EXPECT_EQ(damagedBlocks(), 1);
    startRecording();
    EXPECT_THAT(points(), ElementsAre(Point{0, 1}, Point{500, 1}, Point{501, 0, Point::notRecorded}));
    EXPECT_THAT(csv({.events = true}), HasSubstr("Gap: damaged blocks"));
}

TEST_F(Damage, AnImportIntoADamagedBlockLeavesANote)
{
    startRecording();
    addMany(Voltage, 2048, 100, [](int i) { return i; });
    recorder.reset();
    runSql("UPDATE block SET data = substr(data, 2) WHERE level = 0");
    const auto writer = Writer::open(path()).value();
    std::vector<Point> imported;
    for (Millis time = 1; time <= 2048; ++time) {
        imported.push_back({newYear + time, 1});
    }
    ASSERT_TRUE(writer->transact([&] { writer->insert(1, imported); }));
    EXPECT_THAT(csv({.events = true}), HasSubstr("00:00:00.000+00:00,note,psu.voltage,Gap: the block"));
}

TEST_F(Damage, AWrongCountOfCommitsHidesNoNewSample)
{
    startRecording();
    add(Voltage, 0, 1);
    recorder.reset();
    runSql("UPDATE history SET journal = 0");
    startRecording();
    add(Voltage, 10, 2);
    ASSERT_TRUE(recorder->flush());
    EXPECT_EQ(points().back(), (Point{10, 2}));
}

TEST_F(Damage, WhicheverPageIsZeroedARecorderLeavesTheFileAloneOrKeepsWhatWasReadable)
{
    startRecording();
    addMany(Pressure, 5000, 100, [](int i) { return std::sin(i); });
    recorder.reset();
    const QByteArray sound = readFile("test.history");
    int refused = 0;
    int continued = 0;
    for (qsizetype page = 0; page < sound.size(); page += 4096) {
        const QString name = QString::number(page);
        SCOPED_TRACE(page / 4096);
        const QByteArray damaged = QByteArray(sound).replace(page, 4096, QByteArray(4096, 0));
        writeFile(name, damaged);
        const auto before = goodPoints(name, 2);
        if (auto opened = Recorder::open(path(name), layout)) {
            recorder = std::move(*opened);
            add(Pressure, 600'000, 1);
            recorder.reset();
            EXPECT_GE(goodPoints(name, 2), before);
            ++continued;
        } else {
            EXPECT_THAT(errorOf(opened), testing::AnyOf(HasSubstr("is damaged"), HasSubstr("not a Chamberlain")));
            EXPECT_TRUE(readFile(name) == damaged);
            ++refused;
        }
    }
    EXPECT_GT(refused, 0);
    EXPECT_GT(continued, 0);
}

} // namespace
} // namespace tests
