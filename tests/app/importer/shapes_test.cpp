#include "tests/app/importer/fixture.h"

namespace tests {
namespace {

TEST_F(Import, AFileWithoutAHeaderKeepsItsFirstRow)
{
    EXPECT_EQ(brief("2026-07-01 08:00:00,4.2\n2026-07-01 08:01:00,4.3\n"),
              "time,in|07-01T08:00:00,4.2|07-01T08:01:00,4.3|");
    EXPECT_THAT(warnings, HasSubstr("no header"));
    EXPECT_EQ(brief("Cryostat 3\n01.07.2026;08:00:00;4,2;7\n01.07.2026;08:01:00;4,3;8\n"),
              "time,in_1,in_2|07-01T08:00:00,4.2,7|07-01T08:01:00,4.3,8|");
    EXPECT_EQ(brief("Serial,1234\n1782892800,4.2\n1782892860,4.3\n", {.epoch = Epoch::Unix}),
              "time,in|07-01T08:00:00,4.2|07-01T08:01:00,4.3|");
    EXPECT_EQ(brief("1782892800 4.2\n1782892860 4.3\n"), "time,in|07-01T08:00:00,4.2|07-01T08:01:00,4.3|");
    EXPECT_EQ(brief("2026-07-01 08:00:00,4.2,mbar,3,K\n"), "time,in_1,in_2,in_3,in_4|07-01T08:00:00,4.2,mbar,3,K|");
}

TEST_F(Import, NamesAndUnitsComeFromTheirRowsOfAHeader)
{
    for (const char* header :
         {"TOA5,Lab,CR6\nTIMESTAMP,Level,Flow\nTS,cm,l/min\n,Smp,Avg\n", "Time,Level,Flow\n,Avg,Avg\n,cm,l/min\n",
          "Unit,cm,l/min\nTime,Level,Flow\n", "Time,Level,Flow\nyyyy-mm-dd,[cm],[l/min]\n-----,-----,-----\n",
          "Time,Level (cm),Flow (l/min)\n# started by hand\n",
          ("Start time,2026-07-01,07:59:00\nEnd time,2026-07-01,08:00:00\nTrigger time,2026-07-01,07:59:00\nTime,Level "
           "[cm],Flow [l/min]\n"),
          "2026-06-30 10:00:00,5,6\nTime,Level [cm],Flow [l/min]\n"}) {
        EXPECT_EQ(brief(QByteArray(header) + "2026-07-01 08:00:00,41,2.5\n"),
                  "time,Level [cm],Flow [l/min]|07-01T08:00:00,41,2.5|")
            << header;
    }
    EXPECT_EQ(brief("Gauge,TPG,7\ntime,A,C\n2026-07-01 08:00:00,1,2\n"), "time,A,C|07-01T08:00:00,1,2|");
    EXPECT_EQ(brief("time,2,18\n2026-07-01 08:00:00,1,2\n"), "time,\"2\",\"18\"|07-01T08:00:00,1,2|");
}

TEST_F(Import, PaddingPutsNoValueUnderAnotherGauge)
{
    const std::string expected = "time,Load [mbar],Turbo [mbar]|07-01T08:00:00,0.5,2e-07|";
    for (const char* file : {"Time\t\t\tLoad [mbar]\tTurbo [mbar]\n2026-07-01 08:00:00\t0.5\t\t2e-7\n",
                             "Time\tLoad [mbar]\tTurbo [mbar]\n2026-07-01 08:00:00\t\t0.5\t\t2e-7\n",
                             "Date\t\tTime\t\tLoad\tTurbo\n\t\t\t\tmbar\tmbar\n2026-07-01\t08:00:00\t0.5\t2e-7\n",
                             "# Time Load [mbar] Turbo [mbar]\n2026-07-01 08:00:00 0.5 2e-7\n",
                             "Time,Load [mbar],Turbo [mbar]\n2026-07-01,08:00:00,0.5,2e-7\n"}) {
        EXPECT_EQ(brief(file), expected) << file;
    }
    EXPECT_EQ(brief("Time      Load lock   Turbo\n2026-07-01 08:00:00  0.5  2\n"),
              "time,Load lock,Turbo|07-01T08:00:00,0.5,2|");
    EXPECT_THAT(brief("Time Load lock Main chamber\n2026-07-01 08:00:00 0.5 2\n"), HasSubstr("do not line up"));
    EXPECT_THAT(brief("Time\t\t\ta\t\tb\n2026-07-01 08:00\t\t1\t\t2\n2026-07-01 08:01\t\t\t\t2\n"),
                HasSubstr("in.csv:3: This row lacks a value"));
    EXPECT_EQ(brief("Time\ta\tb\n2026-07-01 08:00\t\t2\n2026-07-01 08:01\t1\t3\n"),
              "time,a,b|07-01T08:00:00,,2|07-01T08:01:00,1,3|");
}

TEST_F(Import, ARowPerTagGivesASignalPerTag)
{
    const std::string expected = "time,Oven,Pump|07-01T08:00:00,310.5,2|07-01T08:01:00,,3|";
    for (const char* file : {"\"VarName\";\"TimeString\";\"VarValue\";\"Validity\";\"Time_ms\"\n\"Oven\";\"01/07/2026 "
                             "08:00:00\";310,5;1;46204333333,3333\n"
                             "\"Pump\";\"01/07/2026 08:00:00\";2;1;46204333333,3333\n\"Oven\";\"01/07/2026 "
                             "08:01:00\";0;0;46204334027,7778\n"
                             "\"$RT_ERR$\";\"01/07/2026 08:01:00\";0;2;46204334027,7778\n\"Pump\";\"01/07/2026 "
                             "08:01:00\";3;1;46204334027,7778\n\"$RT_COUNT$\";7;;;;\n",
                             "Timestamp,Tag,Value,Quality\n2026-07-01 08:00,Oven,310.5,Good\n2026-07-01 "
                             "08:01,Oven,0,Bad\n2026-07-01 08:00,Pump,2,Good\n2026-07-01 08:01,Pump,3,Good\n",
                             "Zeit;Messstelle;Wert;Qualit\u00e4t\n2026-07-01 08:00;Oven;310,5;192\n2026-07-01 "
                             "08:00;Pump;2;192\n2026-07-01 08:01;Oven;0;24\n2026-07-01 08:01;Pump;3;192\n",
                             "when,what,much\n2026-07-01 08:00,Oven,310.5\n2026-07-01 08:00,Pump,2\n2026-07-01 "
                             "08:01,Oven,---\n2026-07-01 08:01,Pump,3\n",
                             "2026-07-01 08:00,Oven,310.5\n2026-07-01 08:00,Pump,2\n2026-07-01 "
                             "08:01,Oven,---\n2026-07-01 08:01,Pump,3\n"}) {
        EXPECT_EQ(brief(file), expected) << file;
    }
    EXPECT_EQ(brief("time,name,value,unit\n2026-07-01 08:00,p,1,mbar\n2026-07-01 08:01,mode,auto,\n"),
              "time,p [mbar],mode|07-01T08:00:00,1,|07-01T08:01:00,,auto|");
    EXPECT_EQ(brief("time,sensor,T [K],rh\n2026-07-01 08:00,1,290,40\n2026-07-01 08:00,2,291,41\n2026-07-01 "
                    "08:01,1,292,42\n2026-07-01 08:01,2,293,43\n"),
              "time,1.T [K],1.rh,2.T [K],2.rh|07-01T08:00:00,290,40,291,41|07-01T08:01:00,292,42,293,43|");
}

TEST_F(Import, ATagIsTheSameHoweverItsAccentIsEncoded)
{
    EXPECT_EQ(brief("time,tag,value\n2026-07-01 08:00,K\u00fchler,1\n2026-07-01 08:01,Ku\u0308hler,2\n"),
              "time,K\u00fchler|07-01T08:00:00,1|07-01T08:01:00,2|");
}

TEST_F(Import, AColumnOfStatesIsNoColumnOfTags)
{
    EXPECT_EQ(brief("time,step,p\n2026-07-01 08:00,pump,1\n2026-07-01 08:01,vent,2\n2026-07-01 08:02,pump,3\n"),
              "time,step,p|07-01T08:00:00,pump,1|07-01T08:01:00,vent,2|07-01T08:02:00,pump,3|");
    EXPECT_EQ(brief("time,device,p\n2026-07-01 08:00,TPG,1\n2026-07-01 08:01,TPG,2\n"),
              "time,device,p|07-01T08:00:00,TPG,1|07-01T08:01:00,TPG,2|");
}

TEST_F(Import, ValuesGoByTheNamesBeforeThem)
{
    const std::string expected = "time,he,oil,pump|07-01T08:00:00,7,40,|07-01T08:01:00,8,41,1|";
    EXPECT_EQ(brief("2026-07-01,08:00:00,he,7,oil,40\n2026-07-01,08:01:00,pump,1,oil,41,he,8\n"), expected);
    EXPECT_EQ(brief("2026-07-01,08:00:00,0,he,7,oil,40\n2026-07-01,08:01:00,0,pump,1,oil,41,he,8\n"), expected);
    EXPECT_EQ(brief("2026-07-01T08:00:00Z he=7 oil=40\n2026-07-01T08:01:00Z pump=1 oil=41 he=8\n"), expected);
    EXPECT_EQ(brief("2026-07-01,08:00:00,CH1,P1,0,2.00E-2,4,1,CH2,,1,3.5E-1,0,1,\n2026-07-01,08:01:00,CH1,P1,1,1E-6,0,"
                    "1,CH2,,1,3.6E-1,0,1,\n"),
              "time,CH1,CH2|07-01T08:00:00,,0.35|07-01T08:01:00,1e-06,0.36|");
}

TEST_F(Import, EachColumnMayHaveItsOwnTime)
{
    EXPECT_EQ(
        brief(
            "p Time;p ValueY;T Time;T ValueY\n01.07.2026 08:00:00;1;01.07.2026 08:00:05;2\n01.07.2026 08:01:00;3;;\n"),
        "time,p,T|07-01T08:00:00,1,|07-01T08:00:05,,2|07-01T08:01:00,3,|");
}

TEST_F(Import, FillerBeyondTheHeaderIsIgnoredAndValuesThereAreNot)
{
    EXPECT_EQ(brief("time;a\n2026-07-01 08:00;1;-;n/a;-----;\n"), "time,a|07-01T08:00:00,1|");
    EXPECT_THAT(brief("time;a\n2026-07-01 08:00;1;-;7\n"), HasSubstr("more cells than the header"));
}

TEST_F(Import, RowsBeforeABreakAreNeverTakenForTitles)
{
    const QByteArray rest = QByteArray("2026-07-01 09:00,3\n").repeated(30);
    EXPECT_THAT(brief("time,a\n2026-07-01 08:00,1\nrestart,0\n" + rest),
                HasSubstr("in.csv:3: \"restart\" is not a time"));
    EXPECT_THAT(brief("time,a\n2026-07-01 08:00,1\ntime,b\n" + rest), HasSubstr("in.csv:3: Another header begins"));
    EXPECT_THAT(brief("time,a\n2026-07-01 08:00,1\ntime,a\n" + rest), StartsWith("time,a|07-01T08:00:00,1|"));
    EXPECT_THAT(warnings, HasSubstr("second value at the same time"));
    EXPECT_EQ(brief("time,a\n2026-07-0,1\n2026-07-01 08:00,2\n").find("time,1"), std::string::npos);
}

TEST_F(Import, NumbersStayNumbersAmongWords)
{
    EXPECT_EQ(brief("time,ion,pirani\n2026-07-01 08:00,OFF,---\n2026-07-01 08:01,OFF,5 mbar\n2026-07-01 "
                    "08:02,warming,6mbar\n2026-07-01 08:03,2.50e-7,700 Pa\n"),
              "time,ion,pirani [mbar]|07-01T08:00:00,,|07-01T08:01:00,,5|07-01T08:02:00,,6|07-01T08:03:00,2.5e-07,7|");
    EXPECT_THAT(warnings, HasSubstr("\"OFF\" is no value of ion"));
    EXPECT_EQ(brief("time,T,U\n2026-07-01 08:00,21.5\u00b0C,1.2e-3V\n"),
              "time,T [\u00b0C],U [V]|07-01T08:00:00,21.5,0.0012|");
    EXPECT_EQ(brief("time,valve,slot\n2026-07-01 08:00,OFF,1A\n2026-07-01 08:01,ON,2B\n"),
              "time,valve,slot|07-01T08:00:00,OFF,1A|07-01T08:01:00,ON,2B|");
    EXPECT_EQ(importInto("off.history", "time,p [mbar],q\n2026-07-01 08:00,OFF,---\n")->imported[0].source.type,
              devices::ValueType::Real);
}

TEST_F(Import, BracketsHoldAUnitOnlyIfItIsOne)
{
    const auto result = importInto(
        "a.history", "time,Pressure (chamber),Pressure (A),Flow (sccm),Rate (\u00c5/s),x[0],Load (top) [kg],Dose "
                     "(mJ/cm2),\"RH, % (LGR S/N: 5, LBL: door)\"\n2026-07-01 08:00,1,2,3,4,5,6,7,8\n");
    QStringList found;
    for (const ImportedSignal& signal : result.value().imported) {
        found << signal.source.name + u'=' + signal.source.unit;
    }
    EXPECT_EQ(found.join(u'|').toStdString(),
              "Pressure (chamber)=|Pressure (A)=|Flow=sccm|Rate=\u00c5/s|x[0]=|Load (top)=kg|Dose=mJ/cm2|RH (door)=%");
}

TEST_F(Import, ARefusalNamesTheTrueCause)
{
    EXPECT_THAT(brief(""), HasSubstr("The file is empty"));
    EXPECT_THAT(brief("time,a\n"), HasSubstr("only one row"));
    EXPECT_THAT(brief("Date,2026-07-01 08:00\nMass,Current\n1,2e-9\n2,3e-9\n"), HasSubstr("none is headed as a time"));
    EXPECT_THAT(brief("Time,a\n14:00:00,1\n"), HasSubstr("have no date"));
    EXPECT_THAT(brief("Time (ticks),a\n1,1\n", startingAt("2026-07-01")), HasSubstr("\"ticks\" is no unit of time"));
    EXPECT_THAT(brief("time,a\n2026-07-01 08:00,1\n", startingAt("2026-07-01")), HasSubstr("has its own date"));
    EXPECT_THAT(brief(QByteArray("PK\3\4\0\0\0\0", 8)), HasSubstr("not a text file"));
}

TEST_F(Import, TagsUnderAnUnknownHeadingAreNotOneCurve)
{
    const QByteArray inTurn =
        "2026-07-01 08:00,p,1\n2026-07-01 08:01,Oven,20\n2026-07-01 08:02,p,2\n2026-07-01 08:03,Oven,21\n";
    const std::string expected =
        "time,p,Oven|07-01T08:00:00,1,|07-01T08:01:00,,20|07-01T08:02:00,2,|07-01T08:03:00,,21|";
    EXPECT_EQ(brief("When,Source,Measured,OK\n" + QByteArray(inTurn).replace("\n", ",1\n")), expected);
    EXPECT_EQ(brief(inTurn), expected);
    EXPECT_EQ(brief("Time,Where,Level\n2026-07-01 08:00,a,1\n2026-07-01 08:01,a,2\n2026-07-01 08:00,b,3\n"),
              "time,a,b|07-01T08:00:00,1,3|07-01T08:01:00,2,|");
    // These may as well be the layers of a coating.
    EXPECT_THAT(brief("Time,Layer,Thickness\n" + inTurn), StartsWith("time,Layer,Thickness|"));
    EXPECT_THAT(warnings, HasSubstr("The same names go round in the column \"Layer\""));
}

TEST_F(Import, InfluxDbsRowsAreDatedByTheirTimeAndNotByTheQuery)
{
    EXPECT_EQ(brief("#datatype,string,dateTime,dateTime,double,string\n"
                    ",result,_start,_time,_value,_field\n,,2026-06-01T00:00:00Z,2026-07-01T08:00:00Z,1,p\n"
                    ",,2026-06-01T00:00:00Z,2026-07-01T08:01:00Z,2,p\n"),
              "time,p|07-01T08:00:00,1|07-01T08:01:00,2|");
}

TEST_F(Import, EachBlockOfColumnsHasItsOwnTime)
{
    EXPECT_EQ(brief("2\t\t\t18\t\t\nTime\tRel [s]\tI [A]\tTime\tRel [s]\tI [A]\n"
                    "2026-07-01 08:00:00\t0\t1e-10\t2026-07-01 08:00:05\t5\t2e-9\n"
                    "2026-07-01 08:00:10\t10\t3e-10\t\t\t\n"),
              "time,Rel (2) [s],I (2) [A],Rel (18) [s],I (18) [A]|07-01T08:00:00,0,1e-10,,|07-01T08:00:05,,,5,2e-09|"
              "07-01T08:00:10,10,3e-10,,|");
}

TEST_F(Import, TheTimeMayBeHeadedInARowBelowTheNames)
{
    EXPECT_EQ(brief("Ch,,,CH001,CH002\nTag,,,Inlet,Outlet\nUnit,,,K,kPa\nDate,Time,sec,,\n"
                    "2026/07/01,08:00:00,0.000,21,100\n2026/07/01,08:00:00,0.500,22,101\n"),
              "time,Inlet [K],Outlet [kPa]|07-01T08:00:00,21,100|07-01T08:00:00.500,22,101|");
}

TEST_F(Import, ANamedValueMayBringItsUnit)
{
    EXPECT_EQ(brief("2026-07-01 08:00;oil;61;K;line;2;bar\n"), "time,oil [K],line [bar]|07-01T08:00:00,61,2|");
}

TEST_F(Import, ASignMayStandApartFromItsNumber)
{
    EXPECT_EQ(brief("time,a,b\n2026-07-01 08:00,+ 21.5,-  0.25\n"), "time,a,b|07-01T08:00:00,21.5,-0.25|");
}

TEST_F(Import, RareUnitsStayUnitsButNumberedColumnsKeepTheirNumbers)
{
    EXPECT_THAT(
        brief("time,F (1),T[1],m (emu),q (kcps),s (dBuV),k (inWC),p (1e-3 mbar)\n2026-07-01 08:00,1,1,1,1,1,1,1\n"),
        StartsWith("time,F [1],T [1],m [emu],q [kcps],s [dBuV],k [inWC],p [1e-3 mbar]|"));
    EXPECT_THAT(brief("time,Pump (1),Pump (2),T[0],T[1]\n2026-07-01 08:00,1,1,1,1\n"),
                StartsWith("time,Pump (1),Pump (2),T[0],T[1]|"));
}

TEST_F(Import, AnUnknownUnitInParenthesesJoinsTheSignalThatHasIt)
{
    ASSERT_TRUE(importInto("a.history", "time,Speed [furlongs]\n2026-07-01 08:00,1\n"));
    const auto next = importInto("a.history", "time,Speed (furlongs),Speed (belt)\n2026-07-02 08:00,2,3\n");
    ASSERT_TRUE(next);
    EXPECT_THAT(csv({}, "a.history"), StartsWith("time,Speed [furlongs],Speed (belt)\n"));
}

} // namespace
} // namespace tests
