#include "tests/support/widgets/user.h"
#include "widgets/controls/editors.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QTest>

#include <gmock/gmock.h>

namespace {

using namespace devices;
using namespace tests;
using namespace widgets;
using testing::HasSubstr;

class Editors : public WidgetTest {
protected:
    Editors()
    {
        station.setControl("plasma.out1", Control::Held);
        station.set(power, 1);
        field = show(new NumberField(context, station.id(power)));
    }

    const QString power = "plasma.out1.power_setpoint";
    NumberField* field;
};

void turnWheel(QWidget* widget)
{
    QWheelEvent event({5, 5}, {5, 5}, {}, {0, -120}, Qt::NoButton, Qt::NoModifier, Qt::NoScrollPhase, false);
    QApplication::sendEvent(widget, &event);
}

TEST_F(Editors, EnterSendsAPointACommaOrAnotherUnit)
{
    for (const char* text : {"1.5", "1,5", "1500 W"}) {
        station.set(power, 1);
        station.sent.clear();
        typeInto(field, text);
        EXPECT_TRUE(station.sent.isEmpty());
        QTest::keyClick(field, Qt::Key_Enter);
        QTest::keyClick(field, Qt::Key_Enter);
        EXPECT_EQ(station.sent, QStringList{"set plasma.out1.power_setpoint 1.5"}) << text;
        station.answer();
        EXPECT_EQ(field->text(), "1.50");
    }
}

TEST_F(Editors, APollLeavesTypingAloneAndEscapeRevertsToIt)
{
    typeInto(field, "7");
    station.set(power, 2);
    EXPECT_EQ(field->text(), "7");
    QTest::keyClick(field, Qt::Key_Escape);
    EXPECT_EQ(field->text(), "2.00");
    EXPECT_TRUE(station.sent.isEmpty());
}

TEST_F(Editors, LeavingAFieldSendsNothingAndSaysSo)
{
    typeInto(field, "7");
    show(new QLineEdit)->setFocus();
    EXPECT_EQ(field->text(), "1.00");
    EXPECT_TRUE(station.sent.isEmpty());
    EXPECT_THAT(notices.join(u' ').toStdString(), HasSubstr("not sent"));
}

TEST_F(Editors, ABadValueIsMarkedWhileTypedAndNeverSent)
{
    for (const char* text : {"20.1", "-1", "nan", "5 V", "1.000,5"}) {
        enterInto(field, text);
        EXPECT_EQ(field->property("state").toString(), "invalid") << text;
    }
    EXPECT_TRUE(station.sent.isEmpty());
    EXPECT_THAT(notices.value(0).toStdString(), HasSubstr("outside the range of 0 to 20 kW"));
}

TEST_F(Editors, ARefusalRestoresTheReadingAndGivesTheReason)
{
    enterInto(field, "7");
    station.answer(Outcome::Refused, "Above the upper limit.");
    EXPECT_EQ(field->text(), "1.00");
    EXPECT_EQ(notices, QStringList{"Plasma, Output 1, Power set point: refused. Above the upper limit."});
}

TEST_F(Editors, TypingAfterEachClickReplacesTheValue)
{
    for (const char* digit : {"5", "7"}) {
        QTest::mouseClick(window.windowHandle(), Qt::LeftButton, {}, field->geometry().center());
        QApplication::processEvents();
        QTest::keyClicks(field, digit);
        EXPECT_EQ(field->text(), digit);
        QTest::keyClick(field, Qt::Key_Enter);
        station.answer();
    }
}

TEST_F(Editors, ArrowKeysStepWithoutSending)
{
    field->setFocus();
    QTest::keyClick(field, Qt::Key_Up);
    EXPECT_EQ(field->text(), "1.01");
    EXPECT_TRUE(station.sent.isEmpty());
}

TEST_F(Editors, RoundingHidesNothingThatWasSet)
{
    station.set(power, 1.125);
    EXPECT_EQ(field->text(), "1.125");
}

TEST_F(Editors, LosingControlDropsTheTypedValueAndSaysWhyTheFieldIsDisabled)
{
    typeInto(field, "7");
    station.setControl("plasma.out1", Control::Watching);
    EXPECT_EQ(field->text(), "1.00");
    EXPECT_FALSE(field->isEnabled());
    EXPECT_THAT(field->toolTip().toStdString(), HasSubstr("Take control of plasma.out1 first."));
    click(field);
    EXPECT_EQ(notices, QStringList{"Take control of plasma.out1 first."});
}

TEST_F(Editors, ASettingNeedsItsAccessLevelButNoControl)
{
    auto* threshold = show(new NumberField(context, station.id("plasma.out2.du_threshold")));
    auto* address = show(new NumberField(context, station.id("plasma.rs_address")));
    EXPECT_FALSE(threshold->isEnabled());
    EXPECT_THAT(threshold->toolTip().toStdString(), HasSubstr("access level STP"));
    context.setAccessLevel(AccessLevel::Setup);
    EXPECT_TRUE(threshold->isEnabled());
    EXPECT_FALSE(address->isEnabled());
    context.setAccessLevel(AccessLevel::Oem);
    EXPECT_TRUE(address->isEnabled());
}

TEST_F(Editors, ABusSettingWarnsBeforeAnythingIsSent)
{
    context.setAccessLevel(AccessLevel::Oem);
    station.set("plasma.rs_address", 1);
    auto* address = show(new NumberField(context, station.id("plasma.rs_address")));
    enterInto(address, "9");
    EXPECT_THAT(textOf(openQuestion()), testing::AllOf(HasSubstr("stop answering"), HasSubstr("From 1 to 9")));
    answerQuestion("decline");
    EXPECT_TRUE(station.sent.isEmpty());
    EXPECT_EQ(address->text(), "1");
    enterInto(address, "9");
    answerQuestion("accept");
    EXPECT_EQ(station.sent, QStringList{"set plasma.rs_address 9"});
}

TEST_F(Editors, ASwitchShowsTheDeviceNotTheClick)
{
    context.setAccessLevel(AccessLevel::Setup);
    auto* toggle = show(new FlagSwitch(context, station.id("plasma.out1.du_enabled")));
    EXPECT_FALSE(toggle->isEnabled());
    station.set("plasma.out1.du_enabled", 0);
    click(toggle);
    EXPECT_EQ(station.sent, QStringList{"set plasma.out1.du_enabled 1"});
    EXPECT_FALSE(toggle->isChecked());
    station.answer();
    EXPECT_TRUE(toggle->isChecked());
}

TEST_F(Editors, NeitherTheWheelNorAStrayKeyChangesAnything)
{
    station.set("plasma.out1.mode", 4);
    auto* mode = show(new ChoiceBox(context, station.id("plasma.out1.mode")));
    turnWheel(field);
    turnWheel(mode);
    QTest::keyClick(mode, Qt::Key_T);
    QTest::keyClick(mode, Qt::Key_End);
    EXPECT_EQ(field->text(), "1.00");
    EXPECT_EQ(mode->currentText(), "Full");
    EXPECT_TRUE(station.sent.isEmpty());
}

TEST_F(Editors, AChoiceIsWrittenFromItsListAndAnUnlistedReadingIsShownAsRead)
{
    station.set("plasma.out1.mode", 2);
    station.set("plasma.out1.output_on", 0);
    auto* mode = show(new ChoiceBox(context, station.id("plasma.out1.mode")));
    EXPECT_EQ(mode->placeholderText(), "2");
    QTest::keyClick(mode, Qt::Key_Space);
    QTest::keyClick(mode->view(), Qt::Key_End);
    QTest::keyClick(mode->view(), Qt::Key_Return);
    QApplication::processEvents();
    EXPECT_EQ(station.sent, QStringList{"set plasma.out1.mode 16"});
    EXPECT_EQ(mode->currentIndex(), -1);
    station.answer();
    EXPECT_EQ(mode->currentText(), "Trapez");
}

} // namespace
