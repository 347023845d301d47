#include "app/service/completion.h"
#include "tests/app/service/runner_fixture.h"

namespace app::service {
namespace {

using namespace std::chrono_literals;
using devices::Outcome;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class Steps : public Runner {
protected:
    std::vector<double> written() const
    {
        std::vector<double> values;
        for (const std::string& request : station.asked) {
            if (request.starts_with("set ")) {
                values.push_back(std::stod(request.substr(request.rfind(' '))));
            }
        }
        return values;
    }

    void byHand(const QString& command)
    {
        const devices::CommandId id = layout.findCommand(command).value();
        station.submit({id.device, devices::RunCommand{id.index}, "window"});
    }

    StepResult resultOf(std::size_t index) const
    {
        const StepRecord& step = runner->record().steps.at(index);
        return describeStep(layout, runner->sequence().steps[step.step], step, runner->record().verdict);
    }
};

TEST_F(Steps, ARampGoesInAStraightLineFromThePresentValueAndEndsOnTime)
{
    start("take psu.out1\nramp psu.out1.power_setpoint to 3 kW over 1s");
    station.confirmAll();
    station.answerRead(8);
    flow(990ms);
    EXPECT_EQ(outcome(), "running");
    flow(10ms);
    EXPECT_THAT(written(), ElementsAre(7, 6, 5, 4, 3));
    EXPECT_EQ(outcome(), "passed");
    EXPECT_EQ(resultOf(1).measured, "set to 3 kW");
}

TEST_F(Steps, ARampWithoutAValueToStartFromWritesNothing)
{
    start("take psu.out1\nramp psu.out1.power_setpoint to 3 kW over 1s");
    station.confirmAll();
    station.answerRead(0, devices::Quality::NotReadable);
    station.confirmAll();
    EXPECT_THAT(written(), IsEmpty());
    EXPECT_THAT(outcome(), HasSubstr("nothing to start from"));
}

TEST_F(Steps, ARampHasOneWriteUnderWayAndStopsAtARefusal)
{
    start("take psu.out1\ndo psu.out1.on\nramp psu.out1.power_setpoint from 0 to 10 over 10s");
    station.answer();
    station.answer();
    for (int tick = 0; tick < 20; ++tick) {
        pass(100ms);
    }
    station.answer();
    station.answer(Outcome::Refused, "Too much.");
    station.confirmAll();
    EXPECT_THAT(written(), ElementsAre(0, 2));
    EXPECT_THAT(station.asked, testing::Contains("do psu.out1.off"));
    EXPECT_THAT(outcome(), HasSubstr("s.seq:3: \"set psu.out1.power_setpoint\" was refused: Too much."));
}

TEST_F(Steps, ARampDoesNotJumpAfterTheProgramWasHeldUp)
{
    start("take psu.out1\nramp psu.out1.power_setpoint from 0 to 20 over 20s");
    station.confirmAll();
    pass(15s);
    EXPECT_THAT(written(), ElementsAre(0, 1));
}

TEST_F(Steps, ALongRampWritesAThousandTimesAtMost)
{
    start("take psu.out1\nramp psu.out1.power_setpoint from 0 to 20 over 1h");
    for (int second = 0; second <= 3601; ++second) {
        station.confirmAll();
        pass(1s);
    }
    EXPECT_THAT(written().size(), testing::AllOf(testing::Gt(800), testing::Le(1001)));
    EXPECT_TRUE(std::ranges::is_sorted(written()));
    EXPECT_EQ(written().back(), 20);
}

TEST_F(Steps, RepeatsNestAndEachResultKnowsItsRounds)
{
    start("repeat 2\nrepeat 2\nnote in\nend\nnote out\nend\nnote after");
    QStringList lines;
    for (std::size_t index = 0; index < runner->record().steps.size(); ++index) {
        lines << resultOf(index).line;
    }
    EXPECT_EQ(lines.join(", ").toStdString(), "3 (1.1), 3 (1.2), 5 (1), 3 (2.1), 3 (2.2), 5 (2), 7");
    EXPECT_EQ(outcome(), "passed");
}

TEST_F(Steps, AQuestionWaitsForItsOwnAnswerAndNoSwitchesOff)
{
    start("take psu.out1\nask Ready?\ndo psu.out1.on\nask Glowing?");
    runner->answer(Answer::Yes);
    flow(1min);
    EXPECT_THAT(station.asked, ElementsAre("take psu.out1"));
    runner->answer(Answer::Yes);
    runner->answer(Answer::Yes);
    flow(1s);
    EXPECT_EQ(runner->openQuestion()->question, "Glowing?");
    runner->answer(Answer::No);
    station.confirmAll();
    EXPECT_THAT(station.asked, ElementsAre("take psu.out1", "do psu.out1.on", "do psu.out1.off", "release psu.out1"));
    EXPECT_EQ(outcome(), "failed /tests/s.seq:4: \"Glowing?\" was not confirmed.");
}

TEST_F(Steps, ASkippedWaitOrRampSaysSo)
{
    start("take psu.out1\nwait 8h\nramp psu.out1.power_setpoint from 1 to 2 over 8h");
    station.confirmAll();
    runner->skip();
    runner->skip();
    station.confirmAll();
    EXPECT_THAT(written(), ElementsAre(1, 2));
    EXPECT_EQ(resultOf(1).label, "Skipped");
    EXPECT_EQ(outcome(), "passed");
}

TEST_F(Steps, RoundingNeverContradictsTheVerdict)
{
    start("expect pump.t2 < 20\nexpect pump.t2 < 20");
    station.setPresence(1, devices::Presence::Online);
    station.answerRead(12.3456789);
    station.answerRead(19.9999999);
    EXPECT_EQ(resultOf(0).measured, "12.346 K");
    EXPECT_EQ(resultOf(1).measured, "19.9999999 K");
}

TEST_F(Steps, AManualOffEndsTheRunBeforeItCanSwitchOnAgainAndIsNotOvertakenByTheRelease)
{
    start("take psu.out1\nwait 1s\ndo psu.out1.on");
    station.confirmAll();
    byHand("psu.out1.off");
    pass(2s);
    EXPECT_THAT(station.asked, ElementsAre("take psu.out1", "do psu.out1.off"));
    station.confirmAll();
    EXPECT_THAT(station.asked, ElementsAre("take psu.out1", "do psu.out1.off", "release psu.out1"));
    EXPECT_EQ(outcome(), "interrupted /tests/s.seq:2: Interrupted by hand: do psu.out1.off");
}

TEST_F(Steps, AllOutputsOffEndsARunThatHasTakenNothingYet)
{
    start("wait 1s\ntake psu.out1\ndo psu.out1.on");
    station.announceAllOff();
    flow(2s);
    EXPECT_THAT(station.asked, IsEmpty());
    EXPECT_THAT(outcome(), HasSubstr("Interrupted by \"All outputs off\"."));
}

TEST_F(Steps, ARampDoesNotOverwriteASetPointGivenByHand)
{
    start("take psu.out1\nramp psu.out1.power_setpoint from 10 to 20 over 1s");
    station.confirmAll();
    station.submit({0, devices::WriteSignal{layout.findSignal(u"psu.out1.power_setpoint")->index, 1}, "window"});
    flow(2s);
    EXPECT_THAT(written(), ElementsAre(10, 1));
    EXPECT_THAT(outcome(), testing::StartsWith("interrupted"));
}

TEST_F(Steps, AnotherOutputMayBeOperatedAndSoMayItsOwnDuringAQuestionButOffStillWins)
{
    start("take psu.out1\nwait 1s\nask Adjusted?");
    byHand("psu.out2.off");
    flow(2s);
    byHand("psu.out1.on");
    flow(1s);
    EXPECT_EQ(outcome(), "running");
    byHand("psu.out1.off");
    runner->answer(Answer::Yes);
    flow(1s);
    EXPECT_THAT(outcome(), testing::StartsWith("interrupted"));
}

TEST_F(Steps, CompletionProposesOnlyWhatMayStandThere)
{
    for (const auto& [typed, expected] : std::vector<std::pair<QString, std::string>>{
             {"  RE", "release repeat"},
             {"take p", "psu psu.out1 psu.out2 pump"},
             {"do out2", "psu.out2.on psu.out2.off"},
             {"set power", "psu.out1.power_setpoint psu.out2.power_setpoint"},
             {"set psu.mode ", "dc pulsed"},
             {"ramp ", "psu.frequency psu.out1.power_setpoint psu.out2.power_setpoint"},
             {"ramp psu.out1.power_setpoint from 1 kW ", "to"},
             {"ramp psu.out1.power_setpoint to 2 o", "over"},
             {"wait until pump", "pump.t2"},
             {"wait until psu.out1.alarm == ", "true false"},
             {"wait until pump.t2 between 1 ", "and"},
             {"wait until pump.t2 < 20 K w", "within"},
             {"expect pump.t2 < 20 ", ""},
             {"note take ", ""},
             {"take # p", ""}}) {
        QStringList texts;
        for (const Proposal& proposal : complete(typed, layout).proposals) {
            texts << proposal.text;
        }
        EXPECT_EQ(texts.join(' ').toStdString(), expected) << typed.toStdString();
    }
}

} // namespace
} // namespace app::service
