#include "devices/iseg/signals.h"
#include "tests/support/widgets/user.h"
#include "widgets/controls/bar_chart.h"
#include "widgets/controls/editors.h"
#include "widgets/controls/indicators.h"
#include "widgets/controls/text.h"
#include "widgets/panels/iseg/channel_table.h"
#include "widgets/panels/iseg/panel.h"

#include <QLineEdit>
#include <QTest>

#include <gmock/gmock.h>

namespace tests {
namespace {

using devices::Control;
using testing::ElementsAre;
using testing::HasSubstr;
using widgets::panels::iseg::ChannelTable;

/// Four channels are listed, and the module has three.
struct IsegPanel : WidgetTest {
    IsegPanel() : WidgetTest(layoutOf("hv", "Bias", devices::iseg::describeModule({.channels = 4})))
    {
        for (const QString channel : {"hv.ch0.", "hv.ch1.", "hv.ch2."}) {
            for (const char* key : {"voltage", "current", "current_trip", "voltage_setpoint", "output_on"}) {
                station.set(channel + key, 0);
            }
        }
        station.setQuality("hv.ch3.voltage", devices::Quality::NotFitted);
        panel = show(widgets::panels::iseg::makePanel({context, 0}));
        table = shown<ChannelTable>(panel);
    }

    void selectHeld(std::initializer_list<int> rows)
    {
        for (const int row : rows) {
            station.setControl(QStringLiteral("hv.ch%1").arg(row), Control::Held);
            table->setRangeSelected({row, 0, row, ChannelTable::Columns - 1}, true);
        }
    }

    QString rowText(int row) const
    {
        QStringList cells;
        for (int column = 0; column < table->columnCount(); ++column) {
            cells << table->item(row, column)->text();
        }
        return cells.join(u'|');
    }

    QWidget* panel;
    ChannelTable* table;
};

TEST_F(IsegPanel, ShowsEachChannelThatIsFittedWithReadableCurrents)
{
    for (const auto& [key, value] : {std::pair{"voltage_setpoint", 500.0},
                                     {"voltage", 120.5},
                                     {"current", 45.2e-9},
                                     {"current_trip", 1.5e-3},
                                     {"output_on", 1.0},
                                     {"ramping", 1.0},
                                     {"tripped", 1.0}}) {
        station.set(QString("hv.ch1.") + key, value);
    }
    EXPECT_EQ(rowText(1), "1|Watching|Ramping ↑|500.0 V|120.5 V|45.200 nA|1.500 mA|Tripped");
    EXPECT_TRUE(table->isRowHidden(3));
    EXPECT_DOUBLE_EQ(shown<widgets::BarChart>(panel, "current:chart")->barHeight(0, 1), 45.2);
    EXPECT_THAT(textOf(panel), HasSubstr("Current in nA"));
    station.setQuality("hv.ch1.voltage", devices::Quality::NoAnswer);
    EXPECT_THAT(table->item(1, ChannelTable::Voltage)->text().toStdString(), HasSubstr("no answer"));
}

TEST_F(IsegPanel, AChannelThatIsOffAndStillChargedLooksLive)
{
    station.set("hv.ch1.voltage", 600);
    station.setOutput("hv.ch1", {devices::OutputState::Falling, true});
    EXPECT_THAT(rowText(1).toStdString(), HasSubstr("1|Left on|Falling ↓|"));
    EXPECT_EQ(table->item(1, ChannelTable::Output)->data(Qt::UserRole), static_cast<int>(widgets::Tone::Live));
}

TEST_F(IsegPanel, OneQuestionCoversTheTripsOfAllLiveChannels)
{
    selectHeld({0, 2});
    station.setOutput("hv.ch2", {devices::OutputState::On});
    enterInto(shown<QLineEdit>(panel, "current_trip"), "5");
    EXPECT_TRUE(station.sent.isEmpty());
    answerQuestion("accept");
    EXPECT_EQ(station.sent.size(), 2);
}

TEST_F(IsegPanel, WhatWouldInterruptASequenceSaysSoFirst)
{
    selectHeld({1});
    station.setSequenceParts({{0, 1}});
    EXPECT_EQ(table->item(1, ChannelTable::ControlState)->text(), "Sequence");
    for (const char* button : {"reset_faults", "release"}) {
        station.sent.clear();
        click(shown(panel, button));
        EXPECT_THAT(textOf(openQuestion()), HasSubstr("A sequence is running"));
        EXPECT_TRUE(station.sent.isEmpty());
        answerQuestion("accept");
        EXPECT_EQ(station.sent.size(), 1);
    }
}

TEST_F(IsegPanel, WithoutASelectionNothingCanRaiseAVoltage)
{
    click(shown(panel, "take"));
    EXPECT_THAT(station.sent, ElementsAre("take hv.ch0", "take hv.ch1", "take hv.ch2"));
    station.setControl("hv.ch0", Control::Held);
    EXPECT_FALSE(shown(panel, "on")->isEnabled());
    EXPECT_FALSE(shown(panel, "voltage_setpoint")->isEnabled());
    EXPECT_TRUE(shown(panel, "off")->isEnabled());
}

TEST_F(IsegPanel, AValueGoesToTheSelectionAndAPollDoesNotOverwriteIt)
{
    selectHeld({0, 2});
    auto* volts = shown<QLineEdit>(panel, "voltage_setpoint");
    typeInto(volts, "250,5");
    station.set("hv.ch0.voltage_setpoint", 7);
    QTest::keyClick(volts, Qt::Key_Return);
    enterInto(shown<QLineEdit>(panel, "current_trip"), "2 mA");
    enterInto(volts, "much");
    EXPECT_THAT(station.sent, ElementsAre("set hv.ch0.voltage_setpoint 250.5", "set hv.ch2.voltage_setpoint 250.5",
                                          "set hv.ch0.current_trip 0.002", "set hv.ch2.current_trip 0.002"));
    EXPECT_EQ(notices.size(), 1);
}

TEST_F(IsegPanel, EveryFieldAndValueOfACurrentIsInMicroamperes)
{
    selectHeld({0});
    station.set("hv.ch0.current", 45.2e-9);
    station.set("hv.ch0.current_trip", 12.5e-6);
    EXPECT_EQ(show(new widgets::ValueDisplay(context, station.id("hv.ch0.current")))->text(), "0.045");
    auto* detail = show(new widgets::NumberField(context, station.id("hv.ch0.current_trip")));
    for (QLineEdit* field : {shown<QLineEdit>(panel, "current_trip"), static_cast<QLineEdit*>(detail)}) {
        station.set("hv.ch0.current_trip", 12.5e-6);
        EXPECT_EQ(field->text(), "12.5");
        for (const char* text : {"200", "0,2 mA", "0.0002 A"}) {
            station.sent.clear();
            enterInto(field, text);
            EXPECT_THAT(station.sent, ElementsAre("set hv.ch0.current_trip 0.0002")) << text;
            station.answer();
            EXPECT_EQ(field->text(), "200");
        }
    }
    station.setQuality("hv.ch0.current", devices::Quality::NoAnswer);
    EXPECT_THAT(widgets::describeSignal(station, station.id("hv.ch0.current")),
                testing::Contains("Last value: 0.045 µA"));
}

TEST_F(IsegPanel, AQuestionDoesNotRoundWhatWillBeApplied)
{
    station.set("hv.ch0.voltage_setpoint", 0.04);
    selectHeld({0});
    click(shown(panel, "on"));
    EXPECT_THAT(textOf(openQuestion()), HasSubstr("Ramps to 0.04 V."));
    EXPECT_EQ(widgets::exactQuantity(context.layout().info(station.id("hv.ch0.current_trip")), 4e-7), "0.4 µA");
}

TEST_F(IsegPanel, SwitchingOnAsksOnceAndASwitchOffWithdrawsTheQuestion)
{
    station.set("hv.ch2.voltage_setpoint", 800);
    selectHeld({1, 2});
    click(shown(panel, "on"));
    EXPECT_THAT(textOf(openQuestion()), HasSubstr("Channel 2\nRamps to 800.0 V."));
    answerQuestion("accept");
    click(shown(panel, "on"));
    click(shown(panel, "off"));
    EXPECT_EQ(openQuestion(), nullptr);
    EXPECT_THAT(station.sent, ElementsAre("do hv.ch1.on", "do hv.ch2.on", "do hv.ch1.off", "do hv.ch2.off"));
}

TEST_F(IsegPanel, TheCutOffIsOneClickAndNamesWhatItCannotReach)
{
    station.setControl("hv.ch0", Control::Held);
    station.set("hv.ch2.output_on", 1);
    click(shown(panel, "emergency_off"));
    EXPECT_THAT(station.sent, ElementsAre("do hv.ch0.emergency_off"));
    EXPECT_THAT(notices.join(u' ').toStdString(), HasSubstr("Channel 2: not under control"));
}

TEST_F(IsegPanel, AnNmtServiceWarnsThatItReachesEveryModule)
{
    chooseTab(panel, "Bus");
    click(shown(panel, "hv.nmt_stop"));
    EXPECT_THAT(textOf(openQuestion()), HasSubstr("reaches every module"));
    EXPECT_TRUE(station.sent.isEmpty());
}

} // namespace
} // namespace tests
