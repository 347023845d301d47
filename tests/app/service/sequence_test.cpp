#include "app/service/sequence.h"
#include "app/service/step_cursor.h"
#include "devices/core/guard.h"
#include "tests/app/service/bench_layout.h"

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace app::service {
namespace {

using namespace std::chrono_literals;

class SequenceFile : public testing::Test {
protected:
    Instruction lastOf(const QString& text) const
    {
        const auto sequence = parseSequence(text, "s", layout);
        EXPECT_TRUE(sequence) << problemsOf(text);
        return sequence ? sequence->steps.back().instruction : Instruction();
    }

    std::string problemsOf(const QString& text) const
    {
        const auto sequence = parseSequence(text, "s", layout);
        return sequence ? "" : text::describe(sequence.error()).toStdString();
    }

    devices::StationLayout layout = benchLayout();
};

TEST_F(SequenceFile, StepsKeepTheirLinesAndLoseTheirComments)
{
    const auto sequence = parseSequence("# title\n\n\ttake psu  # both\nwait 1min 30s", "s", layout);
    ASSERT_TRUE(sequence);
    ASSERT_EQ(sequence->steps.size(), 2);
    EXPECT_EQ(sequence->steps[0].line, 3);
    EXPECT_EQ(sequence->steps[0].text, "take psu");
    EXPECT_EQ(std::get<Send>(sequence->steps[0].instruction).actions.size(), 2);
    EXPECT_EQ(std::get<Wait>(sequence->steps[1].instruction).time, 90s);
}

TEST_F(SequenceFile, ASettingThatCanMoveAnOutputIsWarnedOfUnlessThatWasSwitchedOff)
{
    layout.devices[0].description.signalTable[1].keeping = devices::Keeping::Steering;
    const auto warnings = [this](const QString& text) {
        return text::describe(parseSequence(text, "s", layout).value().warnings).toStdString();
    };
    const QString off = "take psu\ndo psu.out1.off\ndo psu.out2.off\n";
    EXPECT_THAT(warnings("set psu.mode dc"), testing::StartsWith("s:1: psu.mode can make a live output rise"));
    EXPECT_EQ(warnings(off + "set psu.mode dc\ndo psu.out2.on"), "");
    EXPECT_THAT(warnings(off + "repeat 2\nset psu.mode dc\ndo psu.out2.on\nend"),
                testing::ContainsRegex("s:5: .* psu.out2 may be on"));
    EXPECT_NE(warnings(off + "release psu\nset psu.mode dc"), "");
}

TEST_F(SequenceFile, EverySpellingOfASetPointGivesTheSameValue)
{
    for (const char* step :
         {"set psu.out1.power_setpoint 2.5", "set psu.out1.power_setpoint 2500 W", "SET PSU.Out1.Power_Setpoint 2,5KW",
          "set\tpsu.out1.power_setpoint = 2.5\u00a0kW", "set psu.out1.power_setpoint=25e-1"}) {
        const Send send = std::get<Send>(lastOf(QString("take psu.out1\n") + step));
        EXPECT_EQ(std::get<devices::WriteSignal>(send.actions.at(0)).value, 2.5) << step;
    }
}

TEST_F(SequenceFile, WaitUntilTakesAUnitAndATimeLimit)
{
    const auto wait = std::get<WaitUntil>(lastOf("Wait Until psu.out2.power>=4500 W Within 10 s"));
    EXPECT_EQ(wait.condition.signal, layout.findSignal(u"psu.out2.power"));
    EXPECT_EQ(wait.condition.comparison, Comparison::GreaterOrEqual);
    EXPECT_EQ(std::get<double>(wait.condition.value), 4.5);
    EXPECT_EQ(wait.within, 10s);
}

TEST_F(SequenceFile, EachComparisonHoldsOnItsSideAndNeverWithoutAValue)
{
    for (const auto& [sign, expected] : std::map<QString, std::string>{
             {"<", "100"}, {"<=", "110"}, {"==", "010"}, {"!=", "101"}, {">=", "011"}, {">", "001"}}) {
        const Condition condition = std::get<Expect>(lastOf("expect psu.out1.power " + sign + " 24.1")).condition;
        std::string found;
        for (const float number : {24.0F, 24.1F, 24.2F}) {
            found += condition.holdsFor({.quality = devices::Quality::Good, .number = number}) ? '1' : '0';
            EXPECT_FALSE(condition.holdsFor({.quality = devices::Quality::NoAnswer, .number = number}));
        }
        EXPECT_EQ(found, expected) << sign.toStdString();
    }
}

TEST_F(SequenceFile, TextAndChoicesAreComparedByName)
{
    const Condition type = std::get<Expect>(lastOf("expect psu.type == \"No. #1,000\" # comment")).condition;
    EXPECT_TRUE(type.holdsFor({.quality = devices::Quality::Good, .text = "No. #1,000"}));
    EXPECT_FALSE(type.holdsFor({.quality = devices::Quality::Good, .text = "No."}));
    EXPECT_EQ(std::get<double>(std::get<Expect>(lastOf("expect psu.mode != PULSED")).condition.value), 1);
}

TEST_F(SequenceFile, ASettingNeedsNoControlAndAReadOnlyDeviceCanBeJudged)
{
    EXPECT_EQ(problemsOf("set psu.mode pulsed\nexpect locked.out1.alarm == false\ntake psu.out2\nrelease psu"), "");
}

TEST_F(SequenceFile, EachMistakeIsNamedWithItsLineAndAWayOut)
{
    const std::vector<std::pair<QString, std::string>> mistakes{
        {"sett psu.mode dc", "Unknown step \"sett\". Did you mean \"set\"?"},
        {"set", "Write: set SIGNAL VALUE"},
        {"set psu.out1.power_setpoint", "The value is missing"},
        {"set psu.out1.power_setpont 1", "Did you mean \"psu.out1.power_setpoint\"?"},
        {"set psu.out1.power_setpoint 21", "21 kW is outside the range of 0 to 20 kW"},
        {"set psu.out1.power_setpoint -1", "outside the range"},
        {"set psu.out1.power_setpoint 5 V", "\"V\" does not convert to kW"},
        {"set psu.out1.power_setpoint nan", "not a number"},
        {"set psu.out1.power_setpoint 5,000 W", "Write 5000 or 5.000"},
        {"set psu.out1.power 5", "can only be read. Did you mean \"psu.out1.power_setpoint\"?"},
        {"set psu.out2.power_setpoint 5", "Put \"take psu.out2\" before it"},
        {"set psu.mode ac", "not one of: dc, pulsed"},
        {"set psu.out1.on true", "is a command"},
        {"set locked.mode dc", "read_only"},
        {"take locked", "read_only"},
        {"take psu.out3", "Did you mean \"psu.out1\"?"},
        {"take psu pump", "takes one name"},
        {"do pump.start", "Put \"take pump\" before it"},
        {"do psu.out1.power", "is a signal"},
        {"do heater.save", "A name starts with its device: psu, pump, locked."},
        {"release psu.out2", "not taken"},
        {"wait 20", "not a time"},
        {"wait -1s", "not a time"},
        {"wait for 20s", "neither a time nor"},
        {"wait until psu.out1.power > 1", "time limit is missing"},
        {"wait until psu.out1.power > 1 within soon", "not a time"},
        {"expect psu.out1.power => 1", "not a condition"},
        {"expect psu.out1.power >=", "not a condition"},
        {"expect psu.out1.alarm > false", "Compare it with == or !="},
        {"expect psu.out1.alarm == maybe", "neither true nor false"},
        {"ramp psu.out1.power_setpoint 5", "Write: ramp psu.out1.power_setpoint to VALUE over 10s"},
        {"ramp psu.out1.power_setpoint to 21 over 1s", "outside the range"},
        {"ramp psu.out1.power_setpoint from -1 to 2 over 1s", "outside the range"},
        {"ramp psu.out1.power_setpoint from 1 to 2000 W over 1s", "Write a unit after both values"},
        {"ramp psu.out1.power_setpoint to 2 over 0s", "use set"},
        {"ramp psu.out1.power_setpoint to 2 over 5", "not a time"},
        {"ramp psu.out1.power_setpoint to 2,000 W over 5s", "two ways"},
        {"ramp psu.out2.power_setpoint to 2 over 1s", "Put \"take psu.out2\" before it"},
        {"ramp psu.out1.power to 2 over 1s", "can only be read"},
        {"ramp psu.mode to pulsed over 1s", "cannot be ramped"},
        {"ramp psu.address to 9 over 1s", "must not pass through other values"},
        {"expect psu.out1.power between 2", "Two limits are needed"},
        {"expect psu.out1.power between 2 and 1", "lower one first"},
        {"expect psu.out1.alarm between false and true", "is not a number"},
        {"repeat 0\nwait 1s\nend", "not a whole number from 1 to 500000"},
        {"repeat 2.5\nwait 1s\nend", "not a whole number"},
        {"repeat 99999999999999999999\nwait 1s\nend", "not a whole number"},
        {"repeat 3\nwait 1s", "has no \"end\""},
        {"end", "has no \"repeat\""},
        {"note", "Write: note TEXT"},
        {"ask \"\"", "The text is missing"},
        {QString(2000, u'x'), "limit of 1000 characters"},
    };
    for (const auto& [step, message] : mistakes) {
        EXPECT_THAT(problemsOf("take psu.out1\n" + step),
                    testing::AllOf(testing::StartsWith("s:2: "), testing::HasSubstr(message)));
    }
}

TEST_F(SequenceFile, EverySpellingOfARampIsTheSameRamp)
{
    for (const char* step : {"ramp psu.out1.power_setpoint from 1 to 2.5 kW over 1.5s",
                             "RAMP PSU.out1.power_setpoint  From 1000W\tTO 2,5  Over 1,5 s # up"}) {
        const Ramp ramp = std::get<Ramp>(lastOf(QString("take psu\n") + step));
        EXPECT_EQ(std::tuple(ramp.from, ramp.to, ramp.over), std::tuple(1.0, 2.5, 1500ms)) << step;
    }
}

TEST_F(SequenceFile, BetweenIncludesBothEnds)
{
    const Condition range = std::get<WaitUntil>(lastOf("wait until pump.t2 BETWEEN 9,5 AND 20 K within 1s")).condition;
    std::string found;
    for (const double number : {9.4, 9.5, 20.0, 20.1, qQNaN()}) {
        found += range.holdsFor({.quality = devices::Quality::Good, .number = number}) ? '1' : '0';
    }
    EXPECT_EQ(found, "01100");
    EXPECT_EQ(describeLimit(range, layout.info(range.signal)), "9.5 \u2026 20 K");
}

TEST_F(SequenceFile, NotesAndQuestionsKeepTheirWords)
{
    EXPECT_EQ(std::get<Ask>(lastOf("Ask Is valve #2 closed at 1,000 mbar? # why")).question,
              "Is valve #2 closed at 1,000 mbar?");
    EXPECT_EQ(std::get<Note>(lastOf("note \"Lot # 7\"")).text, "Lot # 7");
    EXPECT_EQ(std::get<Note>(lastOf("note \"a\" and \"b\"")).text, "\"a\" and \"b\"");
}

TEST_F(SequenceFile, ControlIsCheckedForTheSecondRoundToo)
{
    const QString body = "\ndo psu.out1.on\nrelease psu\nend";
    EXPECT_EQ(problemsOf("take psu\nrepeat 1" + body), "");
    EXPECT_EQ(problemsOf("repeat 2\ntake psu" + body), "");
    EXPECT_THAT(problemsOf("take psu\nrepeat 2" + body),
                testing::StartsWith("s:5: Line 3 would fail in the second round: This step needs control"));
}

TEST_F(SequenceFile, RepeatsAreCountedAndRefusedBeyondTheirLimits)
{
    EXPECT_EQ(
        parseSequence("note a\nrepeat 3 times\nrepeat 4x\nnote b\nEND repeat\nnote c\nend", "s", layout)->runSteps, 16);
    EXPECT_EQ(problemsOf("repeat 500000\nnote a\nend"), "");
    EXPECT_THAT(problemsOf("repeat 500000\nnote a\nend\nnote b"), testing::HasSubstr("limit of 500000 steps"));
    const auto nested = [](int depth, const QString& count) {
        return QString("repeat " + count + '\n').repeated(depth) + "note a\n" + QString("end\n").repeated(depth);
    };
    EXPECT_THAT(problemsOf(nested(8, "500000")), testing::HasSubstr("limit of 500000 steps"));
    EXPECT_THAT(problemsOf(nested(9, "1")), testing::HasSubstr("deeper than the limit of 8"));
    EXPECT_THAT(problemsOf("repeat 500000\nend"), testing::HasSubstr("no step to repeat"));
}

TEST_F(SequenceFile, OneMistakeInARepeatIsOneProblem)
{
    for (const char* text : {"repeat many\nwait 1s\nend", "repeat 2\nwait 1\nend", "repeat 2\nwait 1s\nend now"}) {
        EXPECT_EQ(parseSequence(text, "s", layout).error().size(), 1) << text;
    }
}

TEST_F(SequenceFile, WhateverIsAcceptedRunsAsManyStepsAsCountedAndAlwaysUnderControl)
{
    const auto lines =
        rc::gen::element<std::string>("take psu.out1", "take psu.out1", "release psu", "do psu.out1.on", "note a");
    const std::function<std::string(int)> block = [&](int depth) {
        std::string text;
        for (int count = *rc::gen::inRange(1, 4); count > 0; --count) {
            text += depth < 3 && *rc::gen::arbitrary<bool>()
                        ? "repeat " + std::to_string(*rc::gen::inRange(1, 4)) + '\n' + block(depth + 1) + "end\n"
                        : *lines + '\n';
        }
        return text;
    };
    EXPECT_TRUE(rc::check([&] {
        if (const auto sequence = parseSequence("take psu.out1\n" + QString::fromStdString(block(0)), "s", layout)) {
            StepCursor cursor(sequence->steps);
            std::int64_t count = 0;
            bool held = false;
            while (const auto index = cursor.next()) {
                const QString& text = sequence->steps[*index].text;
                held = text.startsWith("take") || (held && !text.startsWith("release"));
                RC_ASSERT(held || !text.startsWith("do"));
                ++count;
            }
            RC_ASSERT(count == sequence->runSteps);
        }
    }));
}

TEST_F(SequenceFile, AllProblemsComeAtOnceAndControlEndsWithRelease)
{
    EXPECT_THAT(problemsOf("bogus\ntake psu\nrelease psu\ndo psu.out1.on\n"),
                testing::MatchesRegex("s:1: .*\ns:4: .*"));
}

TEST_F(SequenceFile, EmptyAndOverlongFilesAreRefused)
{
    EXPECT_THAT(problemsOf("# nothing\n"), testing::HasSubstr("no steps"));
    EXPECT_THAT(problemsOf(QString("wait 1s\n").repeated(200'001)), testing::HasSubstr("limit of 200000 lines"));
}

TEST_F(SequenceFile, NoMixOfWordsGivesAStepThatTheGuardRefuses)
{
    const auto words = rc::gen::element<std::string>("5", "25", "-1", "1e99", "W", "V", "dc", "==", ">", "1s", "within",
                                                     "#", "\"", "to", "over", "between", "and");
    const auto starts = rc::gen::element<std::string>(
        "set psu.out1.power_setpoint", "set psu.mode", "set locked.mode", "set psu.type", "wait", "wait until pump.t2",
        "expect psu.type", "do", "take", "ramp psu.out1.power_setpoint", "repeat", "note", "ask", "end");
    EXPECT_TRUE(rc::check([&] {
        std::string line = *starts;
        for (int count = *rc::gen::inRange(0, 6); count > 0; --count) {
            line += ' ' + *rc::gen::weightedOneOf<std::string>({{9, words}, {1, rc::gen::arbitrary<std::string>()}});
        }
        const auto sequence = parseSequence("take psu\n" + QString::fromStdString(line), "s", layout);
        if (!sequence) {
            RC_ASSERT(sequence.error().front().line >= 2);
        } else if (const auto* send = std::get_if<Send>(&sequence->steps.back().instruction)) {
            RC_ASSERT(devices::checkAction(layout.devices[send->device], send->actions.at(0)).has_value());
        }
    }));
}

} // namespace
} // namespace app::service
