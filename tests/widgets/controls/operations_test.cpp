#include "tests/support/widgets/user.h"
#include "widgets/controls/all_off.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/editors.h"
#include "widgets/controls/operations.h"

#include <QApplication>
#include <QTest>

#include <gmock/gmock.h>

namespace {

using namespace devices;
using namespace tests;
using namespace widgets;
using testing::HasSubstr;

class Operations : public WidgetTest {
protected:
    Operations()
    {
        station.set("plasma.out1.output_on", 0);
        station.set("plasma.out2.output_on", 0);
        show(new ControlBar(context, station.part("plasma.out1"), {station.id(voltage), station.id(current)}));
    }

    void holdWith(double volts, double amperes, double kilowatts)
    {
        station.setControl("plasma.out1", Control::Held);
        station.set(voltage, volts);
        station.set(current, amperes);
        station.set(power, kilowatts);
    }

    void press(const char* name) { click(shown(&window, name)); }
    static QLineEdit* asked(const QString& name) { return shown<QLineEdit>(openQuestion(), name); }

    const QString voltage = "plasma.out1.voltage_setpoint";
    const QString current = "plasma.out1.current_setpoint";
    const QString power = "plasma.out1.power_setpoint";
};

TEST_F(Operations, AnOutputThatIsOffIsTakenAndReleasedWithoutAQuestion)
{
    press("plasma.out1:control");
    station.setControl("plasma.out1", Control::Held);
    press("plasma.out1:control");
    EXPECT_EQ(station.sent, (QStringList{"take plasma.out1", "release plasma.out1"}));
}

TEST_F(Operations, TakingARunningOutputNeedsAllItsSetPointsFirst)
{
    station.set("plasma.out1.output_on", 1);
    station.setQuality(power, Quality::NotReadable);
    press("plasma.out1:control");
    ASSERT_NE(openQuestion(), nullptr);
    typeInto(asked(voltage), "500");
    typeInto(asked(current), "20");
    answerQuestion("accept");
    typeInto(asked(power), "21");
    answerQuestion("accept");
    EXPECT_TRUE(station.sent.isEmpty());
    typeInto(asked(power), "4,5");
    answerQuestion("accept");
    EXPECT_EQ(station.sent, QStringList{"take plasma.out1 500 20 4.5"});
}

TEST_F(Operations, ReleasingARunningOutputSaysWhatWillHappen)
{
    holdWith(600, 20, 5);
    station.set("plasma.out1.output_on", 1);
    press("plasma.out1:control");
    EXPECT_THAT(textOf(openQuestion()), HasSubstr("mains relays go off"));
    EXPECT_TRUE(station.sent.isEmpty());
    answerQuestion("accept");
    EXPECT_EQ(station.sent, QStringList{"release plasma.out1"});
}

TEST_F(Operations, SwitchingOnAsksAndEnterDeclines)
{
    holdWith(600, 20, 5);
    press("plasma.out1.on");
    ASSERT_NE(openQuestion(), nullptr);
    EXPECT_EQ(shown<ValueDisplay>(openQuestion(), power)->text(), "5.00");
    QTest::keyClick(openQuestion(), Qt::Key_Return);
    EXPECT_EQ(openQuestion(), nullptr);
    EXPECT_TRUE(station.sent.isEmpty());
}

TEST_F(Operations, LimitsOfZeroAreProposedAndWrittenBeforeSwitchingOn)
{
    holdWith(0, 0, 5);
    press("plasma.out1.on");
    ASSERT_NE(openQuestion(), nullptr);
    EXPECT_EQ(asked(voltage)->text(), "600");
    typeInto(asked(current), "30");
    answerQuestion("accept");
    station.answer();
    station.answer();
    EXPECT_EQ(station.sent, (QStringList{"set " + voltage + " 600", "set " + current + " 30", "do plasma.out1.on"}));
    EXPECT_EQ(shown<Badge>(&window, "plasma.out1:output")->state().text, QString("Switching on\u2026"));
    EXPECT_TRUE(window.findChild<QWidget*>("plasma.out1:progress")->isVisible());
    EXPECT_TRUE(shown(&window, "plasma.out1.off")->isEnabled());
}

TEST_F(Operations, AMaximumIsNeverProposedForASetPointThatDrivesTheOutput)
{
    holdWith(0, 0, 0);
    requestCommand(context, &window, station.command("plasma.out1.on"));
    answerQuestion("accept");
    EXPECT_EQ(station.sent, QStringList{"do plasma.out1.on"});
}

TEST_F(Operations, AValueTypedWithoutEnterMovesIntoTheQuestion)
{
    holdWith(600, 20, 9);
    auto* field = show(new NumberField(context, station.id(power)));
    typeInto(field, "2");
    press("plasma.out1.on");
    EXPECT_EQ(field->text(), "9.00");
    answerQuestion("accept");
    station.answer();
    EXPECT_EQ(station.sent, (QStringList{"set " + power + " 2", "do plasma.out1.on"}));
}

TEST_F(Operations, ARefusedLimitEndsTheSwitchOn)
{
    holdWith(0, 20, 5);
    press("plasma.out1.on");
    answerQuestion("accept");
    station.answer(Outcome::Refused, "No.");
    EXPECT_EQ(station.sent, QStringList{"set " + voltage + " 600"});
    EXPECT_EQ(notices.size(), 1);
}

TEST_F(Operations, OffBetweenTheLimitsAndTheSwitchOnWins)
{
    holdWith(0, 20, 5);
    press("plasma.out1.on");
    answerQuestion("accept");
    press("plasma.out1.off");
    station.answer();
    station.answer();
    EXPECT_EQ(station.sent, (QStringList{"set " + voltage + " 600", "do plasma.out1.off"}));
    EXPECT_TRUE(notices.isEmpty());
}

TEST_F(Operations, AQuestionBlocksNoOffButtonAndGoesWithIt)
{
    holdWith(600, 20, 5);
    press("plasma.out1.on");
    EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
    press("plasma.out1.off");
    press("plasma.out1.off");
    EXPECT_EQ(openQuestion(), nullptr);
    EXPECT_EQ(station.sent, (QStringList{"do plasma.out1.off", "do plasma.out1.off"}));
}

TEST_F(Operations, ALostLinkWithdrawsTheQuestion)
{
    holdWith(600, 20, 5);
    press("plasma.out1.on");
    ASSERT_NE(openQuestion(), nullptr);
    station.setPresence(Presence::Lost);
    EXPECT_EQ(openQuestion(), nullptr);
}

TEST_F(Operations, AllOffSwitchesWhatIsControlledAndListsTheRest)
{
    holdWith(600, 20, 5);
    station.set("plasma.out2.output_on", 1);
    switchAllOutputsOff(context, &window);
    EXPECT_EQ(station.sent, QStringList{"do plasma.out1.off"});
    EXPECT_THAT(textOf(openQuestion()), HasSubstr("Plasma, Output 2\nIt is on"));
    station.answer(Outcome::Unknown, "No answer.");
    EXPECT_THAT(textOf(openQuestion()), HasSubstr("Plasma, Output 1\nThe switch-off was not confirmed. No answer."));
}

TEST_F(Operations, AllOffSwitchesOffWhatWasLeftOnWithoutTakingControl)
{
    station.setOutput("plasma.out1", {OutputState::On, true});
    EXPECT_EQ(controlState(context, station.part("plasma.out1")).text, "Control lost");
    press("plasma.out1.off");
    switchAllOutputsOff(context, &window);
    EXPECT_EQ(station.sent, (QStringList{"do plasma.out1.off", "do plasma.out1.off"}));
    EXPECT_EQ(openQuestion(), nullptr);
}

TEST_F(Operations, AllOffListsOutputsThatAreSwitchedOffButStillLive)
{
    holdWith(600, 20, 5);
    station.setOutput("plasma.out1", {OutputState::Falling});
    station.setOutput("plasma.out2", {OutputState::Falling});
    const Lamp* lamp = show(makeOutputLamp(context, station.part("plasma.out2"), "Output 2"));
    switchAllOutputsOff(context, &window);
    station.answer();
    EXPECT_THAT(textOf(openQuestion()),
                testing::AllOf(HasSubstr("Output 1"), HasSubstr("Output 2"), HasSubstr("not fallen")));
    EXPECT_TRUE(notices.isEmpty());
    EXPECT_EQ(lamp->lit(), true);
    EXPECT_EQ(deviceState(context, 0).text, "Still live");
}

TEST_F(Operations, TheListAfterAllOffFollowsTheOutputsAndClosesWithTheLast)
{
    holdWith(600, 20, 5);
    station.setOutput("plasma.out1", {OutputState::Falling});
    station.setOutput("plasma.out2", {OutputState::Falling});
    switchAllOutputsOff(context, &window);
    station.answer();
    station.setOutput("plasma.out1", {OutputState::Off});
    station.setOutput("plasma.out2", {OutputState::Unknown});
    EXPECT_THAT(textOf(openQuestion()),
                testing::AllOf(HasSubstr("Output 2\nIts state is unknown"), testing::Not(HasSubstr("Output 1")),
                               testing::Not(HasSubstr("not fallen"))));
    EXPECT_TRUE(notices.isEmpty());
    station.setOutput("plasma.out2", {OutputState::Off});
    EXPECT_EQ(openQuestion(), nullptr);
    EXPECT_EQ(notices.size(), 1);
}

TEST_F(Operations, AListThatWasClosedOpensAgainOnlyForAFailure)
{
    holdWith(600, 20, 5);
    station.setOutput("plasma.out2", {OutputState::On});
    switchAllOutputsOff(context, &window);
    click(shown(openQuestion(), "decline"));
    station.setOutput("plasma.out2", {OutputState::Falling});
    EXPECT_EQ(openQuestion(), nullptr);
    station.answer(Outcome::Unknown, "No answer.");
    EXPECT_THAT(textOf(openQuestion()), HasSubstr("Output 1\nThe switch-off was not confirmed."));
}

TEST_F(Operations, AnAlarmDoesNotHideThatAnOutputIsOnAndNoPowerIsNotOn)
{
    station.setOutput("plasma.out1", {OutputState::Idle});
    EXPECT_EQ(deviceState(context, 0).text, "Online");
    EXPECT_EQ(outputState(context, station.part("plasma.out1")).text, "Enabled, no output");
    station.setOutput("plasma.out1", {OutputState::On});
    station.setAlarms({{.source = "plasma", .key = "fan", .text = "A fan has failed."}});
    EXPECT_EQ(deviceState(context, 0).text, "On, with alarm");
}

TEST_F(Operations, WhatWouldInterruptASequenceAsksFirstExceptASwitchOff)
{
    holdWith(600, 20, 5);
    station.setSequenceParts({station.part("plasma.out1")});
    EXPECT_EQ(controlState(context, station.part("plasma.out1")).text, "Run by a sequence");
    requestWrite(context, &window, station.id(power), 6);
    EXPECT_THAT(textOf(openQuestion()), HasSubstr("A sequence is running Plasma, Output 1"));
    requestRelease(context, &window, station.part("plasma.out1"));
    EXPECT_THAT(textOf(openQuestion()), HasSubstr("A sequence is running"));
    press("plasma.out1.off");
    EXPECT_EQ(station.sent, QStringList{"do plasma.out1.off"});
}

TEST_F(Operations, OneQuestionCoversTheSameSettingOfSeveralParts)
{
    holdWith(600, 20, 5);
    station.setControl("plasma.out2", Control::Held);
    station.setSequenceParts({station.part("plasma.out2")});
    requestWrites(context, &window, {station.id(power), station.id("plasma.out2.power_setpoint")}, 6);
    click(shown(openQuestion(), "accept"));
    EXPECT_EQ(station.sent, (QStringList{"set plasma.out1.power_setpoint 6", "set plasma.out2.power_setpoint 6"}));
}

TEST_F(Operations, AllOffListsAnOutputWhoseStateIsUnknown)
{
    station.setQuality("plasma.out2.output_on", Quality::NoAnswer);
    switchAllOutputsOff(context, &window);
    EXPECT_THAT(textOf(openQuestion()),
                testing::AllOf(HasSubstr("Output 2\nIts state is unknown"), testing::Not(HasSubstr("Output 1"))));
    EXPECT_TRUE(notices.isEmpty());
}

TEST_F(Operations, AllOffLeavesOutAnOutputThatIsNotFitted)
{
    station.setQuality("plasma.out2.output_on", Quality::NotFitted);
    switchAllOutputsOff(context, &window);
    EXPECT_EQ(openQuestion(), nullptr);
    EXPECT_EQ(notices, QStringList{"No output is on."});
}

TEST_F(Operations, AllOffReportsSuccessOnlyOnceItIsConfirmed)
{
    holdWith(600, 20, 5);
    switchAllOutputsOff(context, &window);
    EXPECT_TRUE(notices.isEmpty());
    station.answer();
    EXPECT_EQ(notices.size(), 1);
    EXPECT_EQ(openQuestion(), nullptr);
}

} // namespace
