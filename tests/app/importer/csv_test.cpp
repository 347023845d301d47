#include "app/importer/cell_text.h"
#include "devices/core/values.h"
#include "tests/app/importer/fixture.h"

#include <QStringEncoder>

#include <rapidcheck.h>

#include <clocale>
#include <cmath>

namespace tests {
namespace {

TEST_F(Import, ExportThenImportGivesTheSameValuesInEveryFormatAndLocale)
{
    recordAMix();
    const ZoneChange berlin("Europe/Berlin");
    QLocale::setDefault(QLocale(QLocale::German));
    std::setlocale(LC_ALL, "de_DE.UTF-8");
    std::string expected = csv();
    const std::string emptyRow = "2026-01-01T01:00:01.500+01:00,,,,,\n";
    expected.erase(expected.find(emptyRow), emptyRow.size());
    for (const TableFormat& format :
         {TableFormat(), TableFormat::germanExcel(), TableFormat{',', ','}, TableFormat{'\t'}}) {
        EXPECT_EQ(imported(QByteArray::fromStdString(csv({.format = format}))), expected) << format.separator;
    }
    std::setlocale(LC_ALL, "C");
    QLocale::setDefault(QLocale::c());
}

TEST_F(Import, TextThatLooksLikeANumberStaysText)
{
    startRecording();
    add(Serial, 0, 0, "007.10");
    recorder.reset();
    EXPECT_THAT(imported(QByteArray::fromStdString(csv())), HasSubstr(",\"007.10\"\n"));
}

TEST_F(Import, TheHourThatAutumnRepeatsKeepsItsOrder)
{
    const ZoneChange berlin("Europe/Berlin");
    EXPECT_EQ(imported("Zeit;p\n25.10.2026 02:10;1\n25.10.2026 02:50;2\n25.10.2026 02:10;3\n25.10.2026 03:00;4\n"),
              "time,p\n2026-10-25T02:10:00.000+02:00,1\n2026-10-25T02:50:00.000+02:00,2\n"
              "2026-10-25T02:10:00.000+01:00,3\n2026-10-25T03:00:00.000+01:00,4\n");
}

TEST_F(Import, FilesOfOtherLoggersReadLikeACleanOne)
{
    const std::string expected = "time,T [\u00b0C],p [mbar]\n2026-03-14T15:09:26.000+00:00,21.5,1013.25\n"
                                 "2026-03-14T15:09:27.500+00:00,-3,2e-07\n";
    const QString clean =
        "time,T [\u00b0C],p [mbar]\r\n2026-03-14 15:09:26,21.5,1013.25\r\n2026-03-14 15:09:27.5,-3,2e-7\r\n";
    // NOLINTBEGIN(bugprone-suspicious-missing-comma): the longer files take two literals.
    const std::vector<QByteArray> files{
        clean.toLatin1(),
        QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(clean),
        "sep=;\nLogger 7;;;\nStart;14.03.2026 15:09:00;;\n\nDatum;Zeit;T (\u00b0C);p (mbar)\n"
        "14.03.2026;15:09:26;21,5;1.013,25\n;;;\n14.03.26;15:09:27,5;-3;2,0E-07\nEnde\n",
        "\tStamp\tT\tp\n\t\t\u00b0C\tmbar\n\t3/14/2026 3:09:26 PM\t21.5\t1,013.25\n\t3/14/2026 3:09:27.500 "
        "PM\t\u22123\t2e-7\n",
        "\"time\", \"T [\u00b0C]\", \"p [mbar]\"\n\"14 Mar 2026 17:09:27.5 +0200\", \"-3\", \"2e-7\"\n"
        "# paused\n\"20260314T150926Z\", \"+21.5\", \"1013.25\"",
        "Time,T,p [mbar],Date\n15:09:26,21.5 \u00b0C,1013.25mbar,2026-03-14 00:00:00\n15:09:27.5,-3 "
        "\u00b0C,2e-7,2026-03-14 00:00:00\n",
        "Date,Time,T [\u00b0C],p [mbar]\n46095,15:09:26,21.5,1013.25\n46095,0.631568287,-3,2e-7\n",
        "timestamp|T [\u00b0C]|p [mbar]\n1773500966|21.5|1013.25\n1773500967.5|-3|2e-7\n",
        "time,T [\u00b0C],p [mbar]\n46095.631550926,21.5,1013.25\n46095.631568287,-3,2e-7\n"};
    // NOLINTEND(bugprone-suspicious-missing-comma)
    for (const QByteArray& file : files) {
        EXPECT_EQ(imported(file), expected) << file.toStdString();
    }
}

TEST_F(Import, WhatCanBeReadInTwoWaysNeedsAnOption)
{
    const QByteArray dates = "time,a\n03/04/2026 10:00,1\n";
    EXPECT_THAT(imported(dates), HasSubstr("in.csv:2: In \"03/04/2026 10:00\", either number could be the month."));
    EXPECT_THAT(imported(dates, {.dateOrder = DateOrder::MonthFirst}), HasSubstr("2026-03-04T10"));
    EXPECT_THAT(imported(dates + "13/04/2026 10:00,2\n"), HasSubstr("2026-04-03T10"));
    const QByteArray numbers = "time;a\n2026-03-04 10:00;1.234\n";
    EXPECT_THAT(imported(numbers), HasSubstr("--decimal"));
    EXPECT_THAT(imported(numbers, {.decimal = u','}), HasSubstr(",1234\n"));
}

TEST_F(Import, ABadFileIsRefusedWithItsLineAndChangesNothing)
{
    recordAMix();
    const std::string before = csv();
    for (const auto& [rows, reason] : std::initializer_list<std::pair<const char*, const char*>>{
             {"2026-02-30 10:00,1\n", "in.csv:3: \"2026-02-30 10:00\" is no date"},
             {"soon,1\n2026-02-02 10:00,1\n", "in.csv:3: \"soon\" is not a time"},
             {"2026-02-02 10:00,1,5\n", "in.csv:3: This row has more cells"},
             {"2026-02-02 10:00,\"1\n", "in.csv:3: A quote is never closed"}}) {
        writeFile("in.csv", QByteArray("time,new\n2026-02-01 10:00,1\n") + rows);
        const auto result = importFile(path(), path("in.csv"), {});
        EXPECT_THAT(result ? "" : result.error().text.toStdString(), HasSubstr(reason));
    }
    EXPECT_EQ(csv(), before);
}

TEST_F(Import, LinesColumnsAndTitlesAreReadUpToTheirLimitsAndRefusedBeyond)
{
    const auto problemIn = [this](const QString& text) {
        writeFile("in.csv", text.toUtf8());
        auto file = app::text::TextStream::open(path("in.csv"));
        const auto found = surveyFile(*file, "in", {.separator = u','});
        return found ? std::string() : found.error().toString().toStdString();
    };
    const auto wide = [](qsizetype columns) {
        return "date,time" + QString(",a").repeated(columns) + "\n2026-02-01,10:00" + QString(",1").repeated(columns);
    };
    EXPECT_EQ(problemIn(wide(20'000)), "");
    EXPECT_THAT(problemIn(wide(20'001)), HasSubstr("more columns than the limit of 20000"));
    EXPECT_THAT(problemIn(wide(1) + QString(30'000, u',') + u'1'), HasSubstr("more cells than the header"));
    EXPECT_EQ(problemIn(wide(1) + QString(30'000, u',')), "");

    EXPECT_EQ(problemIn(wide(1) + "\n#" + QString(1'999'999, u'x')), "");
    EXPECT_THAT(problemIn(wide(1) + "\n#" + QString(2'000'000, u'x')),
                HasSubstr(":3: The line is longer than the limit of 2000000"));

    const QString table = "time,a\n,V\n2026-02-01 10:00,1\n";
    EXPECT_EQ(problemIn(QString("title\n").repeated(200) + table), "");
    EXPECT_THAT(problemIn(QString("title\n").repeated(201) + table), HasSubstr("the limit is 200 title rows"));
}

TEST_F(Import, ColumnsOfOneNameAreNumbered)
{
    EXPECT_THAT(imported("time,a,a_2,A,a\n2026-02-01 10:00,1,2,3,4\n"), testing::StartsWith("time,a,a_2,A_3,a_4\n"));
}

TEST_F(Import, AnImportConvertsUnitsAndReplacesNothing)
{
    recordAMix();
    writeFile("in.csv", "time,PSU.voltage [kV]\n2026-01-01T00:00:00Z,9\n2026-01-01T00:00:09Z,0.5\n");
    EXPECT_EQ(importFile(path(), path("in.csv"), {}).value().values, 1);
    EXPECT_EQ(importFile(path(), path("in.csv"), {}).value().known, 2);
    EXPECT_EQ(points().front(), (Point{0, 24.1F}));
    EXPECT_EQ(points().end()[-2], (Point{9000, 500}));
}

TEST_F(Import, SilenceAndUnreadableCellsBecomeGaps)
{
    EXPECT_EQ(imported("time,a [V]\n2026-01-01 00:00:00,1\n2026-01-01 00:00:01,2\n2026-01-01 00:01:00,OVER\n"
                       "2026-01-01 00:01:30,3\n",
                       {}, {.every = 30'000}),
              "time,a [V]\n2026-01-01T00:00:00.000+00:00,1\n2026-01-01T00:00:30.000+00:00,\n"
              "2026-01-01T00:01:00.000+00:00,\n2026-01-01T00:01:30.000+00:00,3\n");
}

TEST(CsvText, NumbersAreWrittenAsEverywhereElseAndReadBack)
{
    EXPECT_TRUE(rc::check([](int digits, std::int8_t exponent, bool single) {
        const devices::SignalInfo info{.type = single ? devices::ValueType::Float32 : devices::ValueType::Real};
        const double value = digits * std::pow(10.0, exponent % 20);
        QFile nowhere;
        TableWriter::Cell cell;
        TableWriter(nowhere, {}, {}).makeValue(cell, info, value);
        RC_ASSERT(cell == devices::formatValue(info, value).toStdString());
        RC_ASSERT(single || parseNumber(QString::fromStdString(cell), u'.') == value);
    }));
}

} // namespace
} // namespace tests
