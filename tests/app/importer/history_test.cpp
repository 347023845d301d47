#include "tests/app/importer/fixture.h"
#include "tests/support/process/program.h"

namespace tests {
namespace {

constexpr const char* chamberLog = "time,Pressure [mbar]\n2026-07-01 08:00,1\n2026-07-01 08:02,3\n";
constexpr const char* lockLog = "time,Pressure [mbar],Door\n2026-07-01 08:01,20,shut\n2026-07-01 08:02,30,ajar\n";

TEST_F(Import, ColumnsThatMergeAreNamedAndAPrefixKeepsThemApart)
{
    ASSERT_TRUE(importInto("test.history", chamberLog));
    EXPECT_EQ(warnings, "");
    ASSERT_TRUE(importInto("test.history", lockLog, {.prefix = "lock"}));
    EXPECT_EQ(warnings, "");
    EXPECT_THAT(csv(), StartsWith("time,Pressure [mbar],lock.Pressure [mbar],lock.Door\n"));
    ASSERT_TRUE(importInto("test.history", lockLog));
    EXPECT_THAT(warnings, testing::AllOf(HasSubstr("merged into them: Pressure."), HasSubstr("--prefix")));
}

TEST_F(Import, APreviewWritesNothingAndWorksWhileRecording)
{
    writeFile("in.csv", "time,psu.voltage [kV],new\n2026-01-01T00:00:00Z,9,1\n2026-01-01T00:00:09Z,0.5,2\n");
    EXPECT_EQ(previewImport(path(), path("in.csv")).value().values, 4);
    EXPECT_FALSE(QFile::exists(path()));
    startRecording();
    add(Voltage, 0, 24);
    recorder->flush();
    const std::string before = csv();
    const ImportResult result = previewImport(path(), path("in.csv")).value();
    EXPECT_EQ(std::tuple(result.values, result.known, result.imported[0].joins, result.imported[1].joins),
              std::tuple(3, 1, true, false));
    EXPECT_EQ(csv(), before);
}

TEST_F(Import, ACancelledOrLateRefusedImportLeavesNoHistory)
{
    writeFile("in.csv", chamberLog);
    EXPECT_THAT(
        importFile(path(), path("in.csv"), {}, [](double share) { return share < 0.5; }).error().text.toStdString(),
        HasSubstr("cancelled"));
    EXPECT_FALSE(importInto("test.history", "time,a\n2026-02-28 10:00,1\n2026-02-30 10:00,1\n"));
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files), QStringList("in.csv"));
}

TEST_F(Import, UndoingLeavesARecordingAsItWasWithItsSummaries)
{
    startRecording();
    addMany(Voltage, 9000, 10, [](int i) { return i % 100; });
    recorder.reset();
    const auto state = [this] {
        const auto reader = openReader();
        std::vector<std::tuple<Millis, double, std::int64_t>> summary;
        inspect(*reader, [&] {
            for (const Bucket& bucket : reader->overview(1, {newYear - 10'000, newYear + 200'000}, 50)) {
                summary.emplace_back(bucket.first, bucket.max, bucket.count);
            }
        });
        return std::tuple(points(), summary, reader->contents().extent, reader->contents().signalTable.size());
    };
    const auto before = state();
    QByteArray file = "time,psu.voltage,extra\n";
    for (Millis time = -5000; time < 120'000; time += 25) {
        file += QByteArray::number(newYear + time) + ",999,1\n";
    }
    EXPECT_EQ(importInto("test.history", file).value().known, 1800);
    EXPECT_FALSE(state() == before);
    const PastImport past = pastImports(path()).value().at(0);
    ASSERT_TRUE(undoImport(path(), past));
    EXPECT_TRUE(state() == before);
    EXPECT_THAT(undoImport(path(), past).error().text.toStdString(), HasSubstr("does not have this import"));
}

TEST_F(Import, AnEarlierImportIsUndoneWithoutALaterOne)
{
    ASSERT_TRUE(importInto("test.history", chamberLog, {}, "chamber.csv"));
    ASSERT_TRUE(importInto("test.history", lockLog, {}, "lock.csv"));
    ASSERT_TRUE(importInto("test.history", lockLog, {}, "lock.csv")); // It adds nothing, so there is nothing to undo.
    const auto past = pastImports(path()).value();
    ASSERT_EQ(past.size(), 2);
    ASSERT_TRUE(undoImport(path(), past[1]));
    EXPECT_EQ(
        csv(),
        "time,Pressure [mbar],Door\n2026-07-01T08:01:00.000+00:00,20,shut\n2026-07-01T08:02:00.000+00:00,,ajar\n");
    ASSERT_TRUE(undoImport(path(), past[0]));
    EXPECT_TRUE(openReader()->contents().signalTable.empty());
    EXPECT_FALSE(openReader()->contents().extent);
}

TEST(ImportCommand, ShowsImportsExportsByGroupAndUndoes)
{
    Workspace workspace;
    workspace.environment.insert("TZ", "UTC");
    workspace.write("chamber.csv", chamberLog);
    workspace.write("lock.csv", lockLog);
    workspace.write("run.csv", "t [s],x\n0,1\n");
    const auto run = [&](const QString& line, int status = 0) {
        Program program(workspace, line.split(u' '));
        EXPECT_EQ(program.finish(), status) << line.toStdString();
        return program.errors() + program.output();
    };
    EXPECT_THAT(
        run("import h chamber.csv --dry-run"),
        testing::AllOf(HasSubstr("Pressure  mbar  number  2"), HasSubstr("Last time   2026-07-01 08:02:00 UTC+00:00")));
    EXPECT_FALSE(QFile::exists(workspace.path("h")));
    run("import h chamber.csv");
    EXPECT_THAT(run("import h lock.csv"), HasSubstr("--prefix"));
    EXPECT_THAT(run("import h run.csv --start soon", 2), HasSubstr("no start time"));
    run("import h run.csv --start 2026-07-01T09:00 --prefix r1");
    EXPECT_THAT(run("export h --signals lock"), StartsWith("time,Pressure [mbar],Door\r\n"));
    EXPECT_THAT(run("export h --signals r1"), StartsWith("time,r1.x\r\n2026-07-01T09:00"));
    EXPECT_THAT(run("import h other --undo", 2), HasSubstr("Its imports are: r1, lock, chamber."));
    EXPECT_THAT(run("import h lock.csv --undo"), HasSubstr("Undid the import of 3 values"));
    run("import h r1 --undo");
    EXPECT_EQ(run("export h"),
              "time,Pressure [mbar]\r\n2026-07-01T08:00:00.000+00:00,1\r\n2026-07-01T08:02:00.000+00:00,3\r\n");
}

} // namespace
} // namespace tests
