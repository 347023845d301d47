#include "devices/core/likely_cause.h"
#include "devices/links/modbus/rtu_link.h"
#include "devices/thyrop/model.h"
#include "tests/support/devices/link_rig.h"
#include "tests/support/widgets/user.h"
#include "widgets/alarms/row_table.h"
#include "widgets/controls/bar_plot.h"
#include "widgets/diagnostics/health_text.h"
#include "widgets/diagnostics/health_view.h"

#include <QTest>

#include <gmock/gmock.h>

namespace tests {
namespace {

using namespace devices;
using testing::HasSubstr;
using widgets::Tone;
using widgets::alarms::RowTable;

class HealthViewTest : public WidgetTest {
protected:
    HealthViewTest()
        : WidgetTest(oneLinkLayout(links::modbus::rtuLink(),
                                   {{"left", &thyrop::model(), 100}, {"right", &thyrop::model(), 101}},
                                   {{{"timeout", Duration(250ms)}}}))
    {
        show(new widgets::diagnostics::HealthView(context, 0));
    }

    void report()
    {
        status.health = std::make_shared<const LinkHealth>(health);
        station.apply({.linkStatus = {status}});
    }

    std::string row(const char* table, std::size_t number, int columns)
    {
        QStringList cells;
        for (int column = 0; column < columns; ++column) {
            cells << shown<RowTable>(&window, table)->cell(number, column).text;
        }
        return cells.join(u'|').toStdString();
    }

    /// With the keyboard: down to the row, and Enter.
    std::string trendedFrom(const char* table, int number)
    {
        QString name;
        const QObject listener;
        QObject::connect(&context, &widgets::PanelContext::trendRequested, &listener,
                         [&](SignalId id) { name = station.layout().nameOf(id); });
        auto* rows = shown<RowTable>(&window, table);
        QTest::keyClick(rows, Qt::Key_Home);
        for (int step = 0; step < number; ++step) {
            QTest::keyClick(rows, Qt::Key_Down);
            report();
        }
        QTest::keyClick(rows, Qt::Key_Return);
        return name.toStdString();
    }

    LinkStatus status{.open = true};
    LinkHealth health{.devices = {{.device = 0}, {.device = 1}}};
};

TEST_F(HealthViewTest, EachRuleStandsBesideItsLimitAndWarnsAsTheMarginShrinks)
{
    status.rules = {{0, "Keepalive", true, 3s, 110ms, 104ms, "keepalive"},
                    {1, "Keepalive", true, 1s, 850ms, 850ms, "keepalive"},
                    {1, "Keepalive", true, 1s, 850ms, 100ms, "keepalive"},
                    {1, "Keepalive", true, 1s, 1200ms, 100ms, "keepalive"},
                    {1, "Save", false, 3s, std::nullopt, std::nullopt, "save"}};
    report();
    EXPECT_EQ(row("timingRules", 0, 5), "left: Keepalive|≤ 3 s|110 ms|104 ms|Kept");
    EXPECT_EQ(row("timingRules", 1, 5), "right: Keepalive|≤ 1 s|850 ms|850 ms|Little margin");
    EXPECT_EQ(row("timingRules", 2, 5), "right: Keepalive|≤ 1 s|850 ms|100 ms|Kept");
    EXPECT_EQ(row("timingRules", 3, 5), "right: Keepalive|≤ 1 s|1.2 s|100 ms|Broken");
    EXPECT_EQ(row("timingRules", 4, 5), "right: Save|≥ 3 s|–|–|Not applied yet");
    EXPECT_EQ(trendedFrom("timingRules", 4), "right.link.save_gap");
}

TEST_F(HealthViewTest, ASingleSlowReplyHasABar)
{
    ReplyTimes& times = health.devices[0].replyTimes;
    for (int reply = 0; reply < 9999; ++reply) {
        times.add(4ms);
    }
    times.add(180ms);
    report();
    const auto* bars = shown<widgets::BarPlot>(&window);
    EXPECT_EQ(bars->barHeight(0, 2), 100);
    EXPECT_EQ(bars->barHeight(0, 6), 0);
    EXPECT_GT(bars->barHeight(0, 7), 1);
    EXPECT_EQ(bars->accessibleDescription(), "up to 5 ms: 9999, up to 200 ms: 1");
    EXPECT_THAT(textOf(&window), HasSubstr("Mean 4.02 ms · worst 180 ms · time-out 250 ms"));
}

TEST_F(HealthViewTest, TheSickDeviceIsShownUntilAnotherIsChosen)
{
    const StationLayout& layout = station.layout();
    health.devices[0].replyTimes.add(10ms);
    health.devices[1] = {1, 12, 7, {}, explain(LinkCause::DeviceSilent, layout.devices[1].config, layout.links[0])};
    health.likelyCause = health.devices[1].likelyCause;
    health.lately.timeouts = 3;
    status.counters.timeouts = 7;
    station.apply({.deviceStatus = {{1, Presence::Lost}}});
    report();
    EXPECT_THAT(textOf(&window), HasSubstr("right alone is silent"));
    EXPECT_THAT(textOf(&window), HasSubstr("Where to look: 1. Device   2. Settings"));
    EXPECT_EQ(widgets::diagnostics::linkState(station, 0).tone, Tone::Alarm);
    EXPECT_EQ(row("linkDevices", 0, 5), "left|0|0|10 ms|Healthy");
    EXPECT_EQ(row("linkDevices", 1, 5), "right|12|7|–|Device silent");
    EXPECT_EQ(row("linkFigures", 1, 3), "Time-outs|7|3");
    EXPECT_THAT(textOf(&window), HasSubstr("No reply has been timed"));
    EXPECT_EQ(trendedFrom("linkFigures", 1), "right.link.timeouts");

    EXPECT_EQ(trendedFrom("linkDevices", 0), "left.link.reply_time");
    EXPECT_THAT(textOf(&window), HasSubstr("Mean 10 ms"));
    EXPECT_EQ(trendedFrom("linkFigures", 1), "left.link.timeouts");
}

TEST_F(HealthViewTest, ADisconnectedLinkShowsNoOldFigures)
{
    status.counters.requests = 500;
    status.rules = {{0, "Keepalive", true, 3s, 110ms, 104ms, "keepalive"}};
    report();
    EXPECT_EQ(row("linkFigures", 0, 3), "Requests|500|0");
    station.apply({.linkStatus = {{.alarms = {{.text = "Its port is free.", .hint = "Connect it."}}}}});
    EXPECT_THAT(textOf(&window), HasSubstr("Disconnected"));
    EXPECT_THAT(textOf(&window), HasSubstr("Connect it."));
    EXPECT_EQ(row("linkFigures", 0, 3), "Requests|–|–");
    EXPECT_FALSE(window.findChild<RowTable*>("timingRules")->isVisible());
}

TEST(HealthText, TimesHaveThreeDigitsAndNoExponent)
{
    using widgets::diagnostics::displayTime;
    EXPECT_EQ(displayTime(0s), "0 ms");
    EXPECT_EQ(displayTime(1us), "0.001 ms");
    EXPECT_EQ(displayTime(999'499us), "999 ms");
    EXPECT_EQ(displayTime(999'500us), "1 s");
    EXPECT_EQ(displayTime(999'600ms), "1000 s");
    EXPECT_EQ(displayTime(24h), "86400 s");
}

} // namespace
} // namespace tests
