#include "app/alarms/supervisor.h"
#include "app/station/station.h"
#include "devices/links/serial/serial_link.h"
#include "tests/app/alarms/flooding_supply.h"
#include "tests/support/devices/serial_rig.h"
#include "tests/support/process/eventually.h"

#include <gmock/gmock.h>

namespace tests {
namespace {

using namespace app::alarms;
using namespace devices;

TEST(AlarmFlood, TheListStaysBoundedAndKeepsTheStartAndWhatIsActive)
{
    ManualClock clock;
    AlarmList list(clock);
    for (int number = 0; number < 20'000; ++number) {
        clock.advance(1ms);
        const Alarm alarm{"plasma", QString::number(number), Severity::Alarm, "Flood", {}, clock.utc()};
        list.raise(alarm);
        if (number % 1000 != 999) {
            list.clear(idOf(alarm), clock.utc());
        }
        ASSERT_LE(list.entries().size(), AlarmList::capacity);
    }
    EXPECT_TRUE(list.overflowed());
    EXPECT_TRUE(list.find({"plasma", "0"})->first);
    EXPECT_EQ(list.summary().active, 20);
}

TEST(AlarmFlood, AListFullOfActiveAlarmsDropsNoneOfThem)
{
    ManualClock clock;
    AlarmList list(clock);
    for (std::size_t number = 0; number < AlarmList::capacity + 10; ++number) {
        list.raise({"plasma", QString::number(number)}, true);
    }
    EXPECT_EQ(list.entries().size(), AlarmList::capacity);
    EXPECT_TRUE(list.overflowed());
    list.clear({"plasma", "7"}, clock.utc());
    list.raise({"plasma", "next"});
    EXPECT_NE(list.find({"plasma", "next"}), nullptr);
    EXPECT_NE(list.find({"plasma", "8"}), nullptr);
}

TEST(AlarmFlood, AThousandASecondMoveNoFrameAndOutgrowNoList)
{
    const auto framesWith = [](int perSecond) {
        const FloodingSupply model(perSecond);
        SerialRig rig(oneLinkLayout(links::serialLink(), {{"plasma", &model, 1}}));
        rig.keepSamples = false;
        std::size_t added = 0;
        Supervisor supervisor(const_cast<StationView&>(rig.view()), {}, {},
                              [&added](const std::vector<Event>& events) { added += events.size(); });
        rig.runFor(1s);
        EXPECT_TRUE(rig.take("plasma.out1").confirmed());
        rig.runFor(5s);
        EXPECT_EQ(rig.control("plasma.out1"), Control::Held);
        EXPECT_GE(std::ssize(rig.events), 6 * perSecond);
        EXPECT_LE(supervisor.list().entries().size(), AlarmList::capacity);
        EXPECT_EQ(supervisor.list().overflowed(), perSecond > 0);
        for (const Alarm& alarm : rig.view().alarms()) {
            EXPECT_NE(supervisor.list().find(idOf(alarm)), nullptr);
        }
        EXPECT_EQ(added, 0U);
        std::vector<std::pair<Duration::rep, QByteArray>> frames;
        frames.reserve(rig.sent.size());
        for (const SerialRig::Sent& frame : rig.sent) {
            frames.emplace_back((frame.time - rig.sent.front().time).count(), frame.bytes);
        }
        return frames;
    };
    const auto quiet = framesWith(0);
    EXPECT_GT(quiet.size(), 100U);
    EXPECT_TRUE(framesWith(1000) == quiet);
}

TEST(AlarmFlood, WhatWaitsForAStalledWindowIsBounded)
{
    const StationLayout layout;
    const ManualClock clock;
    app::Station station(layout, clock, nullptr);
    std::size_t arrived = 0;
    QObject::connect(&station, &StationView::updated,
                     [&arrived](const Batch& batch) { arrived += batch.events.size(); });
    for (int second = 0; second < 150; ++second) {
        station.record(std::vector<Event>(1000, {.kind = EventKind::AlarmRaised}));
    }
    ASSERT_TRUE(eventually([&arrived] { return arrived > 0; }));
    EXPECT_EQ(arrived, 100'000U);
}

} // namespace
} // namespace tests
