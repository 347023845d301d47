#include "tests/app/importer/fixture.h"

namespace tests {
namespace {

constexpr const char* twoRows = "time,p|07-01T08:00:00,1|07-01T08:00:01.500,2|";

QByteArray labView(const char* columns, const char* rows)
{
    return QByteArray("LabVIEW "
                      "Measurement\t\nSeparator\tTab\nTime_Pref\tRelative\nDate\t2026/07/"
                      "01\nTime\t07:59:58,5\n***End_of_Header***\t\n\t\n"
                      "Channels\t1\t\nSamples\t2\t\nDate\t2026/07/"
                      "01\t\nTime\t08:00:00,0000001\t\nX_Dimension\tTime\t\nX0\t0,0E+0\t\nDelta_X\t1,500000\t\n***End_"
                      "of_Header***\t\t\n") +
           columns + rows;
}

TEST_F(Import, ElapsedTimeCountsFromTheStartInTheTitle)
{
    for (const char* file : {"Started: 2026-07-01 08:00:00\nTime (s),p\n0,1\n1.5,2\n",
                             "# End;01.07.2026 09:00:00\n# Start;01.07.2026 08:00:00\nt/ms;p\n0;1\n1500;2\n",
                             "Date,07/01/2026\nTime,8:00:00 AM\nOperator,Kim\nElapsed [min],p\n0,1\n0.025,2\n",
                             ("Calibrated 2025-01-01 10:00\nRun 4 of Jul 1, 2026 at 10:00:00 "
                              "+02:00\nZeit\tp\ns\t\n0,000\t1\n1,500\t2\nStop 2026-07-01 08:00:02\n"),
                             "Start,2026-07-01T08:00:00Z\nTime,p\n00:00:00,1\n00:00:01.5,2\n",
                             "Date: 2026-07-01\nTime,p\n08:00:00,1\n08:00:01.5,2\n"}) {
        EXPECT_EQ(brief(file, {.dateOrder = QByteArray(file).contains("Kim") ? std::optional(DateOrder::MonthFirst)
                                                                             : std::nullopt}),
                  twoRows)
            << file;
        EXPECT_THAT(warnings, HasSubstr("2026-07-01"));
    }
    EXPECT_THAT(brief("Start 03/04/2026 08:00\nt,p\n0,1\n"), HasSubstr("in.csv:1: In \"03/04/2026 08:00\", either"));
    EXPECT_THAT(brief("2026-07-01 08:00\n2026-07-01 09:00\nt,p\n0,1\n"), HasSubstr("The start could be"));
    EXPECT_THAT(brief("Start 2026-07-01 08:00\nt,p\n0,1\n1,1\n2,1\n0,1\n"),
                HasSubstr("in.csv:6: The elapsed time turns back"));
}

TEST_F(Import, LabViewFilesAreReadWithAndWithoutXValuesAndInSegments)
{
    const char* const names = "X_Value\tp\tComment\n";
    EXPECT_EQ(brief(labView(names, "0,000000\t1\n1,500000\t2\n")), twoRows);
    EXPECT_EQ(brief(labView(names, "\t1\n\t2\n")), twoRows);
    EXPECT_EQ(
        brief(labView(names,
                      "0\t1\n\nChannels\t1\t\nDate\t2026/07/"
                      "01\t\nTime\t08:00:01,5\t\nX0\t1,5\t\n***End_of_Header***\t\t\nX_Value\tp\tComment\n1,5\t2\n")),
        twoRows);
    EXPECT_EQ(brief(labView(names, "3865737600,0\t1\n3865737601,5\t2\n")), twoRows);
    EXPECT_EQ(brief(labView("X_Value\tp\tX_Value\tq\tComment\n", "0\t1\t0,5\t2\n")),
              "time,p,q|07-01T08:00:00,1,|07-01T08:00:00.500,,2|");
}

TEST_F(Import, AGasAnalysersChannelsAreNamedFromItsList)
{
    const QByteArray title =
        "Jul 1, 2026  08:00:00 AM\nUnits, mbar\nSample Period, 1.00, sec\nStart time, Jul 1, 2026  08:00:00 AM \n";
    EXPECT_EQ(brief(title + "Channel,  Mass(amu),  Name,  Cal Factor\n\n1     18.00    Water vapour    1.00\n2     "
                            "40.00    Argon    1.00\n\n"
                            "Time(s)      Channel#1   Channel#2\n\n0.000,   1.5E-008,   2.0E-010,  \n"),
              "time,Water vapour [mbar],Argon [mbar]|07-01T08:00:00,1.5e-08,2e-10|");
    // A scan over masses has the same title.
    EXPECT_THAT(brief(title + "1.00,  1.5E-008\n1.10,  1.6E-008\n"), HasSubstr("No column holds a date"));
}

TEST_F(Import, ElapsedTimeWithoutAStartAsksForOne)
{
    for (const char* file :
         {"t,p\n0,1\n1.5,2\n", "0,1\n1.5,2\n", "Uptime [ms];p\n0;1\n1500;2\n", "Time,p\n0 s,1\n1500ms,2\n"}) {
        EXPECT_THAT(brief(file), HasSubstr("--start")) << file;
        EXPECT_THAT(brief(file, startingAt("2026-07-01T10:00+02:00")),
                    testing::EndsWith("|07-01T08:00:00,1|07-01T08:00:01.500,2|"))
            << file;
    }
    for (const char* file : {"Time (s),p\n45000,1\n45001,2\n", "Time,p\n45000,1\n45010,2\n",
                             "Time,p\n36000,1\n36001,2\n", "Time (ms),p\n900000000,1\n"}) {
        EXPECT_THAT(brief(file), HasSubstr("are elapsed time")) << file;
    }
    EXPECT_EQ(brief("Time,p\n46204,1\n46214,2\n", {.epoch = Epoch::Spreadsheet}),
              "time,p|07-01T00:00:00,1|07-11T00:00:00,2|");
    EXPECT_EQ(brief("Time,p\n23:59:59,1\n00:00:01,2\n", startingAt("2026-07-01")),
              "time,p|07-01T23:59:59,1|07-02T00:00:01,2|");
}

TEST_F(Import, AGroupedNumberIsNoDate)
{
    EXPECT_EQ(brief("t,p\n0,\"1,013.25\"\n1,\uff12\n", startingAt("2026-07-01")),
              "time,p|07-01T00:00:00,1013.25|07-01T00:00:01,2|");
}

TEST_F(Import, NumericTimesAreToldApartByTheirSize)
{
    for (const char* file :
         {"time,p\n1782892800000000000,1\n1782892801500000000,2\n",
          "stamp_us,p\n1782892800000000,1\n1782892801500000,2\n", "ts,p\n1782892800000,1\n1782892801500,2\n",
          "Time (s),p\n3865737600,1\n3865737601.5,2\n"}) {
        EXPECT_EQ(brief(file), twoRows) << file;
    }
    EXPECT_THAT(warnings, HasSubstr("since 1904"));
    EXPECT_THAT(brief("time,p\n3865737600,1\n", {.epoch = Epoch::Unix}), HasSubstr("2092-07-01"));
    EXPECT_THAT(warnings, HasSubstr("more than a year ahead"));
}

TEST_F(Import, ColumnsBesideTheTimeCompleteIt)
{
    for (const char* file : {"Date,Time,Millitm,p\n2026-07-01,08:00:00,0,1\n2026-07-01,08:00:01,500,2\n",
                             "Time;msec;p\n2026-07-01 08:00:00;000;1\n2026-07-01 08:00:01;500;2\n",
                             "Time p\n2026-07-01 8:00:00 AM 1\n2026-07-01 8:00:01.5 AM 2\n"}) {
        EXPECT_EQ(brief(file), twoRows) << file;
    }
    EXPECT_EQ(brief("Time p\n2026-07-01 12:30 AM 1\n2026-07-01 1:00 PM 2\n"),
              "time,p|07-01T00:30:00,1|07-01T13:00:00,2|");
    EXPECT_EQ(brief("time,pulse,p\n,ms,V\n2026-07-01 08:00,20,1\n"), "time,pulse [ms],p [V]|07-01T08:00:00,20,1|");
}

TEST_F(Import, AZoneInTheHeadingOrTitleApplies)
{
    for (const char* start : {"\"Time, GMT+02:00\",p\n2026-07-01 10", "time_utc,p\n2026-07-01 08",
                              "Zeit (MESZ),p\n2026-07-01 10", "Time (America/Chicago),p\n2026-07-01 03",
                              "Time zone: UTC-1\ntime,p\n2026-07-01 07", "Date,Time (UTC+9),p\n2026-07-01,17"}) {
        const ZoneChange elsewhere("Asia/Dubai");
        EXPECT_EQ(importInto("zones.history", QByteArray(start) + ":00:00,1\n").value().span.from, 1'782'892'800'000)
            << start;
    }
    EXPECT_EQ(brief("time (UTC),p\n2026-07-01 09:00,1\n", {.zone = parseZone("UTC+01:00").value()}),
              "time,p|07-01T08:00:00,1|");
    EXPECT_THAT(warnings, HasSubstr("but --zone"));
}

TEST_F(Import, TheRowsSayWhetherTheYearComesFirst)
{
    EXPECT_EQ(brief("date,p\n26/03/01,1\n26/03/02,2\n26/03/03,3\n"),
              "time,p|03-01T00:00:00,1|03-02T00:00:00,2|03-03T00:00:00,3|");
    EXPECT_EQ(brief("date,p\n26.03.31 23:59,1\n26.04.01 00:00,2\n"), "time,p|03-31T23:59:00,1|04-01T00:00:00,2|");
    EXPECT_EQ(brief("date,p\n13/03/26,1\n14/03/26,2\n"), "time,p|03-13T00:00:00,1|03-14T00:00:00,2|");
    EXPECT_EQ(warnings, "");
    EXPECT_EQ(brief("date,p\n26/03/01 10:00,1\n"), "time,p|2001-03-26T10:00:00,1|");
    EXPECT_THAT(warnings, HasSubstr("year last, as 2001-03-26. If the year comes first, give --date-order ymd"));
    EXPECT_EQ(brief("date,p\n26.03.01 10:00,1\n", {.dateOrder = DateOrder::YearFirst}), "time,p|03-01T10:00:00,1|");
}

TEST_F(Import, BothHoursOfSummerTimeAreMindedInEveryShape)
{
    const Options berlin{.zone = QTimeZone("Europe/Berlin")};
    EXPECT_EQ(
        brief(
            "time,tag,value\n2026-10-25 02:00,a,1\n2026-10-25 02:00,b,2\n2026-10-25 02:00,a,3\n2026-10-25 02:00,b,4\n",
            berlin),
        "time,a,b|10-25T00:00:00,1,2|10-25T01:00:00,3,4|");
    EXPECT_EQ(brief("time,a\n2026-10-25 03:00,4\n2026-10-25 02:00,3\n2026-10-25 02:00,2\n2026-10-25 01:00,1\n", berlin),
              "time,a|10-24T23:00:00,1|10-25T00:00:00,2|10-25T01:00:00,3|10-25T02:00:00,4|");
    EXPECT_EQ(brief("time,a\n2026-10-25 02:10:00,1\n2026-10-25 02:09:59,2\n2026-10-25 02:10:01,3\n", berlin),
              "time,a|10-25T00:09:59,2|10-25T00:10:00,1|10-25T00:10:01,3|");
    EXPECT_THAT(warnings, HasSubstr("which the file has only once"));
    EXPECT_THAT(
        brief("time,a\n2026-03-29 01:59,1\n2026-03-29 02:00,2\n", berlin),
        testing::AllOf(HasSubstr("in.csv:3: 2026-03-29 02:00:00 does not exist"), HasSubstr("--zone UTC+01:00")));
}

TEST_F(Import, TheZoneMayBeAPairOfNamesATitleOrAColumn)
{
    for (const char* file :
         {"Time (CET/CEST),p\n2026-07-01 10:00,1\n", "# All times are UTC+2.\nTime,p\n2026-07-01 10:00,1\n",
          "Time,p,Zone\n2026-07-01 10:00,1,+02:00\n", "Time,p,Zone\n2026-07-01 08:00,1,3\n"}) {
        EXPECT_THAT(brief(file), HasSubstr("|07-01T08:00:00,1")) << file;
        EXPECT_EQ(warnings, "") << file;
    }
}

TEST_F(Import, AZoneThatIsNotUnderstoodIsNotPassedOverInSilence)
{
    for (const char* header : {"Time (IST),p\n", "Time zone: (UTC+01:00) Amsterdam, Berlin\nTime,p\n"}) {
        brief(QByteArray(header) + "2026-07-01 10:00,1\n");
        EXPECT_THAT(warnings, HasSubstr("does not settle the time zone")) << header;
    }
}

TEST_F(Import, DatesAndTimesMayBeOnlyDigits)
{
    for (const char* file : {"Date,Time,p\n20260701,080005,1\n", "Timestamp,p\n20260701080005,1\n",
                             "Time,p\n20260701_080005,1\n", "Date,Time,p\n2026-07-01,080005,1\n"}) {
        EXPECT_EQ(brief(file), "time,p|07-01T08:00:05,1|") << file;
    }
    EXPECT_EQ(brief("Time (ms),p\n20260701,1\n", startingAt("2026-07-01 00:00Z")), "time,p|07-01T05:37:40.701,1|");
}

TEST_F(Import, ElapsedTimeMayHaveTwoFields)
{
    EXPECT_EQ(brief("Started 2026-07-01 08:00:00\nTime (mm:ss),p\n00:30,1\n75:00,2\n"),
              "time,p|07-01T08:00:30,1|07-01T09:15:00,2|");
    EXPECT_EQ(brief("Started 2026-07-01 08:00:00\nElapsed,p\n00:30,1\n01:15,2\n"),
              "time,p|07-01T08:30:00,1|07-01T09:15:00,2|");
    EXPECT_THAT(warnings, HasSubstr("hours and minutes"));
}

TEST_F(Import, TheStartMayBeWrittenAsCWritesIt)
{
    for (const char* title : {"Start: Wed Jul  1 08:00:00 2026\n", "# start_time: 1782892800\n"}) {
        EXPECT_EQ(brief(QByteArray(title) + "Time (s),p\n2,1\n"), "time,p|07-01T08:00:02,1|") << title;
    }
}

TEST_F(Import, MillisecondsFarFromTheTimeCountWhereTheTimesRepeat)
{
    EXPECT_EQ(brief("Time,p,Millisecond\n2026-07-01 08:00:00,1,0\n2026-07-01 08:00:00,2,500\n"),
              "time,p|07-01T08:00:00,1|07-01T08:00:00.500,2|");
    EXPECT_EQ(brief("Time,p,ms\n2026-07-01 08:00:00,1,7\n2026-07-01 08:00:01,2,8\n"),
              "time,p,ms|07-01T08:00:00,1,7|07-01T08:00:01,2,8|");
}

} // namespace
} // namespace tests
