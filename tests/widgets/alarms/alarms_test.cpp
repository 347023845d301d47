#include "tests/support/widgets/user.h"
#include "widgets/alarms/active_alarms.h"
#include "widgets/alarms/alarm_banner.h"

#include <QApplication>

#include <gmock/gmock.h>

namespace {

using namespace devices;
using namespace tests;
using namespace widgets::alarms;
using testing::HasSubstr;

class Alarms : public WidgetTest {
protected:
    const Alarm warning{"plasma", "1", Severity::Warning, "Warm water", "Check the chiller.", UtcTime(1s)};
    const Alarm alarm{"plasma.out2", "2", Severity::Alarm, "<b>Interlock</b>", "Close the door.", UtcTime(2s)};
};

TEST_F(Alarms, TheBannerPutsAnAlarmBeforeAnOlderWarning)
{
    auto* banner = show(new AlarmBanner(station));
    station.setAlarms({warning, alarm});
    EXPECT_EQ(banner->message(), "Plasma, Output 2: <b>Interlock</b>");
    station.setAlarms({warning});
    EXPECT_EQ(banner->message(), "Plasma: Warm water");
    station.setAlarms({});
    EXPECT_EQ(banner->message(), "No active alarms");
}

TEST_F(Alarms, TheListGivesEachHintAndFollowsTheStation)
{
    station.setAlarms({warning});
    auto* list = show(new ActiveAlarms(station));
    EXPECT_THAT(textOf(list), HasSubstr("Warm water\nCheck the chiller."));
    station.setAlarms({alarm});
    QApplication::processEvents();
    EXPECT_THAT(textOf(list), testing::AllOf(HasSubstr("Close the door."), testing::Not(HasSubstr("chiller"))));
}

} // namespace
