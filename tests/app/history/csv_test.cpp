#include "tests/app/history/fixture.h"

namespace tests {
namespace {

using namespace app::history;
using testing::HasSubstr;

class Csv : public HistoryTest {
protected:
    void recordAMix()
    {
        startRecording();
        add(Voltage, 0, 24.1F);
        add(Serial, 0, 0, "=A1;\"x\"");
        add(Pressure, 250, 1.5e-9);
        add(On, 250, 1);
        addBad(Voltage, 1500);
        add(State, 2001, 3);
        add(Voltage, 2500, -100'000);
        add(Pressure, 3000, 1013.25);
        recorder.reset();
    }
};

TEST_F(Csv, RawRowsHaveACellOnlyWhereThereIsAGoodSample)
{
    recordAMix();
    EXPECT_EQ(csv(), "time,psu.voltage [V],psu.pressure [mbar],psu.on,psu.state,psu.serial\n"
                     "2026-01-01T00:00:00.000+00:00,24.1,,,,\"'=A1;\"\"x\"\"\"\n"
                     "2026-01-01T00:00:00.250+00:00,,1.5e-09,true,,\n"
                     "2026-01-01T00:00:01.500+00:00,,,,,\n"
                     "2026-01-01T00:00:02.001+00:00,,,,ramp,\n"
                     "2026-01-01T00:00:02.500+00:00,-100000,,,,\n"
                     "2026-01-01T00:00:03.000+00:00,,1013.25,,,\n");
}

TEST_F(Csv, AGridHoldsNoValueAcrossABadSampleOrAPause)
{
    recordAMix();
    startRecording();
    add(Voltage, 5000, 7);
    recorder->flush();
    const auto all = openReader()->contents().signalTable;
    EXPECT_EQ(csv({.columns = {all[0], all[2]}, .every = 1000}), "time,psu.voltage [V],psu.on\n"
                                                                 "2026-01-01T00:00:00.000+00:00,24.1,\n"
                                                                 "2026-01-01T00:00:01.000+00:00,24.1,true\n"
                                                                 "2026-01-01T00:00:02.000+00:00,,true\n"
                                                                 "2026-01-01T00:00:03.000+00:00,-100000,true\n"
                                                                 "2026-01-01T00:00:04.000+00:00,,\n"
                                                                 "2026-01-01T00:00:05.000+00:00,7,\n");
    EXPECT_EQ(csv({.columns = {all[0]},
                   .from = newYear + 100,
                   .to = newYear + 1100,
                   .every = 1000,
                   .format = TableFormat::germanExcel()}),
              "\xEF\xBB\xBFtime;psu.voltage [V]\n01.01.2026 00:00:00,100;24,1\n01.01.2026 00:00:01,100;24,1\n");
    EXPECT_EQ(csv({.columns = {all[0]}, .to = newYear, .format = {.json = true}}),
              "[\n{\"time\":\"2026-01-01T00:00:00.000+00:00\",\"psu.voltage\":24.1}\n]\n");
}

TEST_F(Csv, ACancelledExportLeavesTheOldFileAndNoExportReplacesAHistory)
{
    startRecording();
    addMany(Voltage, 20'000, 1, [](int i) { return i; });
    recorder.reset();
    writeFile("out.csv", "old");
    {
        const auto reader = openReader();
        const ExportRequest request{.columns = reader->contents().signalTable};
        EXPECT_THAT(errorOf(exportFile(*reader, request, path("out.csv"), [](double share) { return share < 0.5; })),
                    HasSubstr("cancelled"));
        EXPECT_THAT(errorOf(exportFile(*reader, request, path())), HasSubstr("part of a history"));
    }
    EXPECT_EQ(readFile("out.csv"), "old");
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files).size(), 2);
}

} // namespace
} // namespace tests
