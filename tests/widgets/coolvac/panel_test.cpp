#include "devices/coolvac/signals.h"
#include "tests/support/widgets/user.h"
#include "widgets/controls/indicators.h"
#include "widgets/panels/coolvac/cool_down_curve.h"
#include "widgets/panels/coolvac/panel.h"
#include "widgets/panels/coolvac/step_strip.h"

#include <QTreeWidget>

#include <gmock/gmock.h>

namespace {

using namespace tests;
using namespace widgets::panels::coolvac;
using devices::coolvac::PumpState;
using testing::HasSubstr;

class CoolvacPanel : public WidgetTest {
protected:
    CoolvacPanel() : WidgetTest(layoutOf("cryo", "Cryopumps", devices::coolvac::describeModule({.pumps = {1, 2}}))) {}

    QWidget* panel = show(makePanel({context, 0}));
};

TEST_F(CoolvacPanel, StopAndRegenerationAskFirstAndNameTheConsequence)
{
    station.setControl("cryo.pump2", devices::Control::Held);
    for (const char* command : {"cryo.pump2.stop", "cryo.pump2.regenerate"}) {
        click(shown(panel, command));
        EXPECT_THAT(textOf(openQuestion()), HasSubstr("hours"));
        answerQuestion("decline");
    }
    EXPECT_TRUE(station.sent.isEmpty());
    click(shown(panel, "cryo.pump2.stop"));
    answerQuestion("accept");
    EXPECT_EQ(station.sent, QStringList{"do cryo.pump2.stop"});
}

TEST_F(CoolvacPanel, AWaitingCommandShowsItsCountdownAndACancelButton)
{
    EXPECT_THROW(shown(panel, "cryo.pump1.cancel"), std::runtime_error);
    station.set("cryo.pump1.commands_waiting", 1);
    station.set("cryo.pump1.command_countdown", 2);
    EXPECT_EQ(panel->findChild<widgets::Badge*>("cryo.pump1:waiting")->state().text, "Command goes out in 2 s");
    click(shown(panel, "cryo.pump1.cancel"));
    EXPECT_EQ(station.sent, QStringList{"do cryo.pump1.cancel"});
}

TEST_F(CoolvacPanel, MarksThePresentStep)
{
    auto* strip = shown<StepStrip>(panel, "cryo.pump1:steps");
    station.set("cryo.pump1.step", 61);
    station.set("cryo.pump1.regeneration_step", 60);
    EXPECT_EQ(strip->marked(), QStringList{"Cool-down: Rough"});
    station.set("cryo.pump1.total_regeneration", 1);
    station.set("cryo.pump1.step", 183);
    station.set("cryo.pump1.regeneration_step", 191);
    EXPECT_EQ(strip->marked(), (QStringList{"Warm-up: Rise test", "Regeneration: Rate of rise"}));
    station.setQuality("cryo.pump1.step", devices::Quality::NoAnswer);
    EXPECT_EQ(strip->accessibleName(), "unknown");
}

TEST_F(CoolvacPanel, APumpThatRunsWithoutCryoReadyLooksNeitherReadyNorStopped)
{
    const auto state = [this] { return panel->findChild<widgets::Badge*>("cryo.pump1:state")->state().text; };
    station.set("cryo.pump1.state", static_cast<int>(PumpState::NotReady));
    station.set("cryo.pump1.step", 8);
    EXPECT_EQ(state(), "Not ready, and may be running");
    station.set("cryo.pump1.output_on", 1);
    EXPECT_EQ(state(), "Running, not ready");
    EXPECT_TRUE(shown<StepStrip>(panel, "cryo.pump1:steps")->marked().isEmpty());
    station.set("cryo.pump1.output_on", 0);
    EXPECT_EQ(state(), "Stopped");
}

TEST_F(CoolvacPanel, SaysOnThePageThatSomeoneElseUsesTheGateway)
{
    station.setAlarms({{"cryo", "outputs_in_use", devices::Severity::Warning, "It only listens.", "Set read_only."}});
    EXPECT_THAT(textOf(shown(panel, "cryo.pump1:messages")->parentWidget()), HasSubstr("It only listens."));
}

TEST_F(CoolvacPanel, TheCurveStartsWithACoolDownKeepsGapsAndStaysSmall)
{
    auto* curve = shown<CoolDownCurve>(panel, "cryo.pump1:curve");
    station.set("cryo.pump1.t2", 300);
    station.set("cryo.pump1.state", static_cast<int>(PumpState::CoolingDown));
    for (int second = 0; second < 3000; ++second) {
        station.manualClock.advance(std::chrono::seconds(1));
        station.set("cryo.pump1.t2", 290 - (second / 11.0));
    }
    station.setQuality("cryo.pump1.t2", devices::Quality::NoAnswer);
    EXPECT_EQ(curve->points(1).front().kelvin, 290);
    EXPECT_FALSE(curve->points(1).back().kelvin);
    EXPECT_LE(curve->points(1).size(), 1200U);
    EXPECT_GT(curve->points(1).size(), 300U);
}

TEST_F(CoolvacPanel, TheCurveIgnoresAJumpOfTheClock)
{
    const auto* curve = shown<CoolDownCurve>(panel, "cryo.pump1:curve");
    for (const int hours : {0, 9000, -9000}) {
        station.manualClock.advance(std::chrono::seconds(1));
        station.apply({.samples = {{station.id("cryo.pump1.t2"), station.clock().utc() + std::chrono::hours(hours),
                                    devices::Quality::Good, 20}}});
    }
    EXPECT_EQ(curve->points(1).back().time - curve->points(1).front().time, std::chrono::seconds(2));
}

TEST_F(CoolvacPanel, ShowsAnAlarmOnItsOwnPumpAndReadsTheLogWhenItIsOpened)
{
    station.setAlarms({{"cryo.pump2", "t2", devices::Severity::Warning, "T2 is above 20 K.", "Regenerate."}});
    EXPECT_THAT(textOf(panel), HasSubstr("T2 is above 20 K. Regenerate."));
    EXPECT_THROW(shown(panel, "cryo.pump1:messages"), std::runtime_error);
    EXPECT_FALSE(station.reads.contains("cryo.pump1.alarm_log"));
    chooseTab(panel, "Alarm log");
    EXPECT_TRUE(station.reads.contains("cryo.pump1.alarm_log"));
    station.setText("cryo.pump1.alarm_log", "2000-01-20 22:59:46 | came | Warning 13");
    EXPECT_EQ(shown<QTreeWidget>(panel, "cryo.pump1.alarm_log")->topLevelItem(0)->text(2), "Warning 13");
}

} // namespace
