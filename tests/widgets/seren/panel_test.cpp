#include "devices/seren/signals.h"
#include "tests/support/widgets/user.h"
#include "widgets/controls/editors.h"
#include "widgets/controls/indicators.h"
#include "widgets/panels/seren/panel.h"

#include <gmock/gmock.h>

namespace {

using namespace tests;
using testing::HasSubstr;
using testing::Not;

class SerenPanel : public WidgetTest {
protected:
    SerenPanel() : WidgetTest(layoutOf("rf", "RF", devices::seren::describeGenerator())) {}

    QWidget* panel = show(widgets::panels::seren::makePanel({context, 0}));
};

TEST_F(SerenPanel, ShowsEverySignalAndCommand)
{
    for (const char* tab : {"Pulsing and ramps", "Frequency tuning", "Match network", "Limits and setup", "Identity"}) {
        chooseTab(panel, tab);
    }
    QStringList names{"rf.on", "rf.off"};
    for (const devices::SignalId id : station.layout().allSignals()) {
        names << station.layout().nameOf(id);
    }
    for (const QString& name : names) {
        EXPECT_NE(panel->findChild<QWidget*>(name), nullptr) << name.toStdString();
    }
}

TEST_F(SerenPanel, SaysWhichSetHasWhatTheActiveOneLacks)
{
    station.set("rf.assembly_set", 1);
    chooseTab(panel, "Pulsing and ramps");
    EXPECT_THAT(textOf(panel), HasSubstr("These need assembly set 2 or 3."));
    station.set("rf.assembly_set", 3);
    EXPECT_THAT(textOf(panel), Not(HasSubstr("assembly set")));
    chooseTab(panel, "Frequency tuning");
    EXPECT_THAT(textOf(panel), HasSubstr("Only in assembly set 2: Lowest frequency, Highest frequency."));
}

TEST_F(SerenPanel, BarsSpanThePowerRange)
{
    station.set("rf.forward_power", 300);
    station.set("rf.full_scale", 600);
    EXPECT_EQ(shown<widgets::BarGraph>(panel)->level(), 0.5);
}

TEST_F(SerenPanel, SwitchingOnAsksAboutTheSetPointButNoSetting)
{
    station.setControl("rf", devices::Control::Held);
    station.set("rf.power_setpoint", 300);
    click(shown(panel, "rf.on"));
    EXPECT_THAT(textOf(openQuestion()), testing::AllOf(HasSubstr("Power set point"), Not(HasSubstr("Duty"))));
    answerQuestion("accept");
    EXPECT_EQ(station.sent, QStringList{"do rf.on"});
}

} // namespace
