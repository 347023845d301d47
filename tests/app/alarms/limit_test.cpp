#include "tests/app/alarms/plant.h"
#include "tests/support/process/program.h"

#include <rapidcheck.h>

namespace tests {
namespace {

using namespace app::alarms;
using namespace devices;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr const char* power = "plasma.out1.power";
constexpr const char* outputOn = "plasma.out1.output_on";

QString onPower(const char* keys)
{
    return QStringLiteral("[alarms.p]\nsignal = \"plasma.out1.power\"\n") + keys;
}

std::string problemWith(const QString& limits)
{
    const auto file = parsePlant(limits);
    return file ? "" : app::text::describe(file.error()).toStdString();
}

TEST(LimitAlarm, NeedsItsWholeDelayAndEndsOnlyPastTheHysteresis)
{
    Plant plant(onPower("above = \"5000 W\"\nhysteresis = 0.5\ndelay = \"2s\""));
    for (const double value : {5.0, 6.0, 4.9, 6.0}) {
        plant.set(power, value);
        plant.wait(1999ms);
        EXPECT_THAT(plant.rows(), IsEmpty()) << value;
    }
    plant.wait(1ms);
    plant.set(power, 4.6);
    ASSERT_THAT(plant.rows(), ElementsAre("limit:p active new"));
    EXPECT_EQ(plant.station->alarms().at(0).text, "Power is above 5 kW.");
    plant.set(power, 4.5);
    plant.wait(1s);
    EXPECT_THAT(plant.rows(), ElementsAre("limit:p returned new"));
    EXPECT_THAT(plant.journal, ElementsAre("alarm_raised plasma.out1.power", "alarm_cleared plasma.out1.power"));
}

TEST(LimitAlarm, ASampleFromBeforeTheClockWasSetBackDoesNotPutOffTheDelay)
{
    Plant plant(onPower("above = 5\ndelay = \"2s\""));
    plant.station->apply({.samples = {{plant.file.layout.findSignal(QString(power)).value(), plant.clock.utc() + 1h,
                                       Quality::Good, 9}}});
    plant.wait(2s);
    plant.set(power, 9);
    EXPECT_THAT(plant.rows(), ElementsAre("limit:p active new"));
}

TEST(LimitAlarm, SamplesThatWaitedForAStalledWindowCountAtTheirOwnTimes)
{
    Plant plant(onPower("above = 5\n[alarms.slow]\nsignal = \"plasma.out1.power\"\nabove = 5\ndelay = \"1s\""));
    const UtcTime start = plant.clock.utc();
    plant.atOnce([&] {
        plant.set(power, 9);
        plant.clock.advance(100ms);
        plant.set(power, 1);
        plant.clock.advance(20s);
    });
    ASSERT_THAT(plant.rows(), ElementsAre("limit:p returned new"));
    EXPECT_EQ(plant.supervisor->list().sorted()[0].alarm.since, start);
    EXPECT_EQ(plant.supervisor->list().sorted()[0].returned, start + 100ms);
}

TEST(LimitAlarm, AMissingValueNeitherRaisesNorEndsIt)
{
    Plant plant(onPower("below = 1\ndelay = \"1s\""));
    plant.set(power, 0.5);
    plant.set(power, 0, Quality::Invalid);
    plant.wait(1min);
    EXPECT_THAT(plant.rows(), IsEmpty());
    plant.set(power, 0.5);
    plant.wait(1s);
    plant.set(power, 7, Quality::Invalid);
    plant.wait(1min);
    EXPECT_THAT(plant.rows(), ElementsAre("limit:p active new"));
}

TEST(LimitAlarm, OnlyWhileStartsTheDelayAndEndsTheAlarm)
{
    Plant plant(onPower("below = 1\ndelay = \"5s\"\nonly_while = \"plasma.out1.output_on\""));
    plant.set(power, 0);
    plant.set(outputOn, 0);
    plant.wait(1min);
    plant.set(outputOn, 1);
    plant.wait(4s);
    EXPECT_THAT(plant.rows(), IsEmpty());
    plant.wait(1s);
    EXPECT_THAT(plant.rows(), ElementsAre("limit:p active new"));
    plant.set(outputOn, 0);
    EXPECT_THAT(plant.rows(), ElementsAre("limit:p returned new"));
}

TEST(LimitAlarm, ALossHidesThoseOnTheProcessButNotThoseOnTheLink)
{
    Plant plant(onPower("above = 5\n[alarms.t]\nsignal = \"plasma.link.timeouts\"\nabove = 10"));
    plant.set(power, 6);
    plant.wait(1min);
    plant.atOnce([&] {
        plant.raise("plasma", "silent");
        plant.setPresence("plasma", Presence::Lost);
        plant.set(power, 0, Quality::NoAnswer);
    });
    plant.wait(1min);
    plant.set("plasma.link.timeouts", 11);
    EXPECT_THAT(plant.rows(), ElementsAre("silent active new", "limit:t active new", "limit:p hidden new"));
}

TEST(LimitAlarm, AFloatAtItsLimitIsNotAboveIt)
{
    Plant plant("[alarms.v]\nsignal = \"plasma.supply_voltage\"\nabove = 24.1");
    plant.set("plasma.supply_voltage", static_cast<double>(24.1F));
    EXPECT_THAT(plant.rows(), IsEmpty());
}

TEST(LimitAlarm, AFlagIsMatchedWithTheUsersOwnWords)
{
    Plant plant("[Alarms.on]\nSignal = \"Plasma.Out1.output_on\"\ndiffers_from = false\npriority = \"Warning\"\n"
                "text = \"It runs.\"\nhint = \"Ask why.\"");
    plant.set(outputOn, 0);
    plant.set(outputOn, 1);
    EXPECT_THAT(plant.station->alarms(),
                ElementsAre(Alarm{outputOn, "limit:on", Severity::Warning, "It runs.", "Ask why.", plant.clock.utc()}));
}

TEST(LimitAlarm, AnAcknowledgedOneStaysSoOverARestartEvenWithinItsHysteresis)
{
    Plant plant(onPower("above = 5\nhysteresis = 1\ndelay = \"1min\""));
    plant.set(power, 6);
    plant.wait(1min);
    plant.supervisor->acknowledge({{power, "limit:p"}}, "window");
    plant.restart();
    plant.setPresence("plasma", Presence::Online);
    plant.set(power, 4.5);
    plant.wait(20s);
    EXPECT_THAT(plant.rows(), ElementsAre("limit:p active"));
}

TEST(LimitAlarm, ThoseOfTheDialogActAtOnceAndAreKept)
{
    Plant plant;
    plant.set(power, 6);
    EXPECT_EQ(plant.supervisor->putLimit({{}, {{"signal", power}, {"above", "5 V"}}}, "window").error().key, "above");
    ASSERT_TRUE(plant.supervisor->putLimit({{}, {{"signal", power}, {"above", "5,5"}}}, "window"));
    EXPECT_THAT(plant.rows(), ElementsAre("dialog:limit1 active new"));
    ASSERT_TRUE(plant.supervisor->putLimit({"limit1", {{"signal", power}, {"above", "7"}}}, "window"));
    EXPECT_THAT(plant.rows(), ElementsAre("dialog:limit1 returned new"));
    plant.restart();
    plant.setPresence("plasma", Presence::Online);
    plant.set(power, 8);
    EXPECT_THAT(plant.rows(), ElementsAre("dialog:limit1 active new x2"));
    plant.supervisor->removeLimit("limit1", "window");
    EXPECT_THAT(plant.station->alarms(), IsEmpty());
    EXPECT_EQ(std::ranges::count(plant.journal, "note plasma.out1.power window"), 3);
    plant.restart();
    EXPECT_TRUE(plant.supervisor->limits().empty());
}

TEST(LimitFile, EachSlipIsNamedWithItsLine)
{
    const std::vector<std::pair<QString, const char*>> cases{
        {"[alarms.p]\nabove = 1", ":8: The alarm has no signal."},
        {"[alarms.p]\nsignal = \"plasma.out1.powr\"\nabove = 1",
         ":9: Unknown signal \"plasma.out1.powr\". Did you mean"},
        {onPower(""), ":8: The alarm has no limit."},
        {onPower("abov = 1"), ":10: Unknown key \"abov\" in [alarms.p]. Did you mean \"above\"?"},
        {onPower("above = \"5 V\""), ":10: above: "},
        {onPower("above = nan"), ":10: above: "},
        {onPower("above = [1]"), ":10: above must be a single value."},
        {onPower("above = 1\nbelow = 2"), ":11: The lower limit lies above the upper one"},
        {onPower("above = 2\nbelow = 1\nhysteresis = 0.6"), ":12: With this hysteresis no value would end the alarm."},
        {onPower("above = 2\nhysteresis = -1"), ":11: The hysteresis cannot be negative."},
        {onPower("above = 2\ndelay = 5"), ":11: delay: "},
        {onPower("above = 2\ndelay = \"2d\""), ":11: The delay can be 24h at most."},
        {onPower("equals = 2"), ":10: plasma.out1.power is a number."},
        {onPower("above = 2\npriority = \"high\""), ":11: Unknown priority \"high\"."},
        {onPower("above = 2\nonly_while = \"plasma.out1.voltage\""), ":11: plasma.out1.voltage is not a flag."},
        {"[alarms.p]\nsignal = \"plasma.out1.output_on\"\nabove = 0", ":10: plasma.out1.output_on is not a number."},
        {"[alarms.p]\nsignal = \"plasma.out1.output_on\"\nequals = \"maybe\"", ":10: equals: "},
        {"[[alarms]]\nabove = 1", ":8: alarms must be a table."},
    };
    for (const auto& [limits, expected] : cases) {
        EXPECT_THAT(problemWith(limits), testing::StartsWith(std::string("plant.toml") + expected));
        EXPECT_THAT(problemWith(limits), testing::Not(HasSubstr("\n")));
    }
}

TEST(LimitFile, WhatIsWrittenReadsBackTheSame)
{
    const auto limits = parsePlant(onPower("above = 1e-5\nbelow = -3\ntext = 'A \"quoted\" \\ text'"))->alarms.limits;
    EXPECT_EQ(parsePlant(app::formatLimits(limits))->alarms.limits, limits);
}

TEST(LimitFile, AnyValuesGiveASoundLimitOrAProblem)
{
    const StationLayout layout = parsePlant({})->layout;
    const std::vector<std::string> words{"",     "0",  "-1",   "2,5",     "1e999", "nan",
                                         "true", "5s", "3 kW", "warning", outputOn};
    EXPECT_TRUE(rc::check([&] {
        LimitSpec spec{"p", {{"signal", *rc::gen::arbitrary<bool>() ? power : outputOn}}};
        for (int count = *rc::gen::inRange(0, 4); count > 0; --count) {
            spec.values[limitKeys()[*rc::gen::inRange<qsizetype>(1, limitKeys().size())]] =
                QString::fromStdString(*rc::gen::elementOf(words));
        }
        const auto limit = checkLimit(spec, layout);
        const bool sound =
            limit ? !limit->text.isEmpty() && (limit->above || limit->below || limit->match) &&
                        std::isfinite(limit->above.value_or(0) + limit->below.value_or(0) + limit->hysteresis)
                  : limitKeys().contains(limit.error().key) && !limit.error().cause.isEmpty();
        RC_ASSERT(sound);
    }));
}

TEST(LimitCommandLine, LogAndRunReportAndRecordBothKindsOfLimit)
{
    const Workspace folder;
    folder.write("plant.toml", (plantText + "[alarms.v]\nsignal = \"plasma.out1.voltage\"\nbelow = 100\n"
                                            "hint = \"Switch it on.\"\n")
                                   .toUtf8());
    folder.write("plant.limits.json", R"({"format": 1, "limits": [
        {"name": "limit1", "signal": "plasma.out1.output_on", "equals": "false", "text": "It is off."}]})");
    const QString expected = "plasma.out1.voltage: Voltage is below 100 V. Switch it on.";
    Program log(folder, {"log", "plant.toml", "--simulate", "--history", "a.history"});
    EXPECT_TRUE(log.waitForReport(expected.toStdString())) << log.errors();
    EXPECT_TRUE(log.waitForReport("plasma.out1.output_on: It is off.")) << log.errors();
    log.process().terminate();
    log.finish();
    Program events(folder, {"export", "a.history", "--events"});
    ASSERT_EQ(events.finish(), 0);
    EXPECT_THAT(events.output(), HasSubstr("alarm_raised,plasma.out1.voltage,Voltage is below 100 V."));
    EXPECT_THAT(folder.read("a.alarms.json").toStdString(), HasSubstr("limit:v"));

    folder.write("wait.seq", "wait 1h\n");
    Program run(folder, {"run", "plant.toml", "wait.seq", "--simulate"});
    EXPECT_TRUE(run.waitForReport(expected.toStdString())) << run.errors();
}

} // namespace
} // namespace tests
