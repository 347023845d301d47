#include "tests/app/alarms/plant.h"

#include <rapidcheck.h>

namespace tests {
namespace {

using namespace app::alarms;
using namespace devices;
using testing::ElementsAre;
using testing::IsEmpty;

class AlarmStates : public testing::Test, protected Plant {
protected:
    void acknowledge() { supervisor->acknowledge({arc}, "window"); }
    void loseThePort()
    {
        atOnce([this] {
            raise("psu", "port");
            setPresence("plasma", Presence::Lost);
            clear("plasma.out1", "arc"); // The driver forgets what it knew.
        });
    }
    void regainThePort()
    {
        atOnce([this] {
            clear("psu", "port");
            setPresence("plasma", Presence::Online);
        });
        supervisor->acknowledge({{"psu", "port"}}, "window");
    }
    void silence(const QString& device, bool silent = true)
    {
        atOnce([&] {
            silent ? raise(device, "silent") : clear(device, "silent");
            setPresence(device, silent ? Presence::Lost : Presence::Online);
        });
    }

    const AlarmId arc{"plasma.out1", "arc"};
};

TEST_F(AlarmStates, AnAlarmLeavesOnceItHasReturnedAndBeenAcknowledgedInEitherOrder)
{
    raise("plasma.out1", "arc");
    EXPECT_THAT(rows(), ElementsAre("arc active new"));
    acknowledge();
    acknowledge();
    EXPECT_THAT(rows(), ElementsAre("arc active"));
    clear("plasma.out1", "arc");
    EXPECT_THAT(rows(), IsEmpty());

    raise("plasma.out1", "arc");
    clear("plasma.out1", "arc");
    wait(1h);
    EXPECT_THAT(rows(), ElementsAre("arc returned new"));
    acknowledge();
    EXPECT_THAT(rows(), IsEmpty());
    EXPECT_THAT(journal, ElementsAre("alarm_acknowledged plasma.out1 window", "alarm_acknowledged plasma.out1 window"));
}

TEST_F(AlarmStates, OneThatStaysOrChattersIsOneRowWithItsFirstTime)
{
    const UtcTime start = clock.utc();
    for (int round = 0; round < 3; ++round) {
        raise("plasma.out1", "arc");
        wait(1min);
        raise("plasma.out1", "arc");
        clear("plasma.out1", "arc");
    }
    EXPECT_THAT(rows(), ElementsAre("arc returned new x3"));
    EXPECT_EQ(supervisor->list().find(arc)->alarm.since, start);
    EXPECT_EQ(supervisor->list().find(arc)->lastRaised, start + 2min);
}

TEST_F(AlarmStates, OneThatCameAndWentBetweenTwoBatchesIsKeptWithItsHint)
{
    atOnce([this] {
        raise("plasma.out1", "arc", Severity::Warning);
        clock.advance(2ms);
        clear("plasma.out1", "arc");
    });
    ASSERT_THAT(rows(), ElementsAre("arc returned new"));
    EXPECT_EQ(supervisor->list().find(arc)->alarm.hint, "Hint of arc");
    EXPECT_EQ(supervisor->list().find(arc)->alarm.severity, Severity::Warning);
}

TEST_F(AlarmStates, AWarningThatBecomesAnAlarmMustBeAcknowledgedAgain)
{
    raise("plasma.out1", "arc", Severity::Warning);
    acknowledge();
    raise("plasma.out1", "arc", Severity::Alarm);
    EXPECT_THAT(rows(), ElementsAre("arc active new"));
}

TEST_F(AlarmStates, AShelfKeepsItQuietForItsTimeAndNoLonger)
{
    raise("plasma.out1", "arc");
    acknowledge();
    supervisor->shelve({arc}, 15min, "window");
    const std::uint64_t calls = supervisor->list().calls();
    clear("plasma.out1", "arc");
    raise("plasma.out1", "arc");
    wait(15min - 1s);
    EXPECT_THAT(rows(), ElementsAre("arc active shelved x2"));
    EXPECT_EQ(supervisor->list().calls(), calls);
    EXPECT_EQ(supervisor->list().summary().top, std::nullopt);
    wait(1s);
    EXPECT_THAT(rows(), ElementsAre("arc active new x2"));

    supervisor->shelve({arc}, 25h, "window");
    supervisor->shelve({arc}, 1h, "window");
    clear("plasma.out1", "arc");
    supervisor->unshelve({arc}, "window");
    EXPECT_THAT(rows(), IsEmpty());
    EXPECT_THAT(journal, ElementsAre(testing::_, "alarm_shelved plasma.out1 15min window",
                                     "alarm_shelved plasma.out1 ended timer", "alarm_shelved plasma.out1 60min window",
                                     "alarm_shelved plasma.out1 ended window"));
}

TEST(AlarmShelf, LastsItsTimeWhereverTheClockIsSet)
{
    struct SetClock : Clock {
        MonoTime now() const override { return right.now(); }
        UtcTime utc() const override { return right.utc() + error; }

        ManualClock right;
        std::chrono::hours error{};
    };
    for (const std::chrono::hours error : {-9000h, 9000h}) {
        SetClock clock;
        AlarmList list(clock);
        list.raise({.source = "psu", .key = "arc", .since = clock.utc()});
        ASSERT_TRUE(list.shelve({"psu", "arc"}, 15min));
        clock.error = error;
        clock.right.advance(14min);
        EXPECT_TRUE(list.expiredShelves().empty());
        clock.right.advance(1min);
        EXPECT_EQ(list.expiredShelves().size(), 1U);
    }
}

TEST_F(AlarmStates, TheFirstOfABurstIsMarkedEvenIfItsLinkReportsLate)
{
    const Alarm early{"left", "mains", Severity::Warning, "Mains", {}, clock.utc()};
    clock.advance(5ms);
    raise("plasma.out1", "arc");
    EXPECT_THAT(rows(), ElementsAre("arc active new"));
    clock.advance(5ms);
    raise("plasma.out2", "trip");
    EXPECT_THAT(rows(), ElementsAre("arc active new first", "trip active new"));
    station->apply({.deviceStatus = {{1, Presence::Online, {Control::Watching}, {early}}}});
    wait(11s);
    raise("right", "later");
    EXPECT_THAT(rows(), ElementsAre("arc active new", "trip active new", "later active new", "mains active new first"));
}

TEST_F(AlarmStates, OneThatNobodyAcknowledgedYesterdayCanBeFirstToday)
{
    raise("left", "mains");
    clear("left", "mains");
    wait(24h);
    const UtcTime today = clock.utc();
    raise("left", "mains");
    wait(1s);
    raise("plasma.out1", "arc");
    EXPECT_THAT(rows(), ElementsAre("mains active new first x2", "arc active new"));
    EXPECT_EQ(supervisor->list().find({"left", "mains"})->alarm.since, today);

    // On its own it does not take the mark away from the moment that it explains.
    clear("left", "mains");
    wait(1h);
    raise("left", "mains");
    EXPECT_THAT(rows(), ElementsAre("mains active new first x3", "arc active new"));
    EXPECT_EQ(supervisor->list().find({"left", "mains"})->alarm.since, today);
}

TEST_F(AlarmStates, OneThatIsBackAfterAWhileShowsItsNewTime)
{
    raise("plasma.out1", "arc");
    clear("plasma.out1", "arc");
    wait(11s);
    raise("plasma.out1", "arc");
    EXPECT_THAT(rows(), ElementsAre("arc active new x2"));
    EXPECT_EQ(supervisor->list().find(arc)->alarm.since, clock.utc());
}

TEST_F(AlarmStates, NeitherAnAlarmAloneNorAShelvedOneStartsABurst)
{
    raise("plasma.out1", "arc");
    acknowledge();
    clear("plasma.out1", "arc");
    wait(1s);
    raise("plasma.out1", "arc");
    EXPECT_THAT(rows(), ElementsAre("arc active new"));
    supervisor->shelve({arc}, 1h, "window");
    clear("plasma.out1", "arc");
    wait(1min);
    for (const char* key : {"arc", "cause", "effect"}) {
        raise("plasma.out1", key);
        wait(1s);
    }
    EXPECT_THAT(rows(), ElementsAre("cause active new first", "effect active new", "arc active shelved x2"));
}

TEST_F(AlarmStates, OneWhoseCodeComesLateIsOneRowWithTheEarlierTime)
{
    const UtcTime start = clock.utc();
    raise("plasma.out1", "out1.unnamed_alarm");
    wait(200ms);
    raise("left", "effect");
    wait(300ms);
    atOnce([this] {
        clear("plasma.out1", "out1.unnamed_alarm");
        raise("plasma.out1", "arc");
    });
    EXPECT_THAT(rows(), ElementsAre("arc active new first", "effect active new"));
    EXPECT_EQ(supervisor->list().find(arc)->alarm.since, start);
}

TEST_F(AlarmStates, ACauseThatIsToldLaterReachesTheJournalOnce)
{
    raise("plasma.out1", "arc");
    DeviceStatus status = station->deviceStatus(0);
    status.alarms.at(0).text = "Error 18";
    station->apply({.deviceStatus = {status}});
    wait(1min);
    EXPECT_THAT(rows(), ElementsAre("arc active new"));
    EXPECT_EQ(supervisor->list().find(arc)->alarm.text, "Error 18");
    EXPECT_THAT(journal, ElementsAre("note plasma.out1"));
}

TEST_F(AlarmStates, WhatIsFoundOnConnectingIsNeverCalledFirst)
{
    restart();
    setPresence("plasma", Presence::Online);
    for (const char* key : {"a", "b"}) {
        wait(1s);
        raise("plasma", key);
    }
    EXPECT_THAT(rows(), ElementsAre("a active new", "b active new"));
    EXPECT_TRUE(supervisor->list().find({"plasma", "a"})->found);
}

TEST_F(AlarmStates, ALostLinkIsOneAlarmAndWhatItHidComesBackAsItWas)
{
    raise("plasma.out1", "arc");
    acknowledge();
    wait(1min);
    loseThePort();
    wait(1h);
    EXPECT_THAT(rows(), ElementsAre("port active new", "arc hidden"));
    EXPECT_EQ(supervisor->list().summary().active, 1);
    regainThePort();
    wait(2s);
    EXPECT_THAT(rows(), ElementsAre("arc awaited"));
    raise("plasma.out1", "arc");
    wait(1min);
    EXPECT_THAT(rows(), ElementsAre("arc active"));
}

TEST_F(AlarmStates, NoLossHidesThatAnOutputWasLeftOn)
{
    raise("plasma.out1", "arc");
    wait(1min);
    loseThePort();
    raise("plasma.out1", "out1.left_on");
    silence("left");
    raise("left", "left_on");
    wait(1min);
    EXPECT_THAT(rows(), testing::IsSupersetOf({"out1.left_on active new", "left_on active new"}));
}

TEST_F(AlarmStates, AHiddenAlarmThatIsGoneAfterwardsReturns)
{
    raise("plasma.out1", "arc");
    wait(1min);
    loseThePort();
    regainThePort();
    wait(Outlook::settleTime);
    EXPECT_THAT(rows(), ElementsAre("arc returned new"));
}

TEST_F(AlarmStates, ACutCableIsOneAlarmHoweverManyDevicesHangOnIt)
{
    silence("left");
    EXPECT_THAT(rows(), ElementsAre("silent active new"));
    wait(300ms);
    silence("right");
    EXPECT_THAT(rows(), ElementsAre("all_silent:heat active new first", testing::StartsWith("silent hidden"),
                                    testing::StartsWith("silent hidden")));
    silence("left", false);
    wait(1s);
    EXPECT_EQ(supervisor->list().summary().active, 1);
    silence("right", false);
    EXPECT_THAT(rows(), ElementsAre("all_silent:heat returned new first"));
}

TEST_F(AlarmStates, ADeviceThatStaysSilentAfterItsNeighbourIsBackGetsItsOwnAlarm)
{
    silence("left");
    silence("right");
    silence("left", false);
    wait(6s);
    EXPECT_THAT(rows(), ElementsAre("silent active new", "all_silent:heat returned new"));
}

TEST_F(AlarmStates, EachAlarmIsOfferedTheResetOfItsOwnOutput)
{
    const auto resetOf = [this](const QString& source, const QString& key) {
        const auto command = resetCommandFor(file.layout, {source, key});
        return command ? file.layout.nameOf(*command) : QString();
    };
    EXPECT_EQ(resetOf("plasma.out2", "61601"), "plasma.out2.reset_alarms");
    EXPECT_EQ(resetOf("left", "overcurrent"), "left.acknowledge");
    EXPECT_EQ(resetOf("left", "silent"), "");
    EXPECT_EQ(resetOf("psu", "port"), "");
    EXPECT_EQ(resetOf("left.temperature", "limit:hot"), "");
}

TEST_F(AlarmStates, EveryStateSurvivesARestart)
{
    for (const char* key : {"arc", "gone", "shelved", "brief"}) {
        raise("plasma.out1", key);
        wait(1s);
    }
    acknowledge();
    supervisor->shelve({{"plasma.out1", "shelved"}}, 1h, "window");
    clear("plasma.out1", "brief");
    const Entry before = *supervisor->list().find(arc);
    restart([this] { clock.advance(30min); });
    wait(1min);
    EXPECT_THAT(rows(),
                ElementsAre("arc awaited first", "gone awaited new", "brief returned new", "shelved awaited shelved"));
    setPresence("plasma", Presence::Online);
    raise("plasma.out1", "arc");
    raise("plasma.out1", "shelved");
    wait(Outlook::settleTime);
    EXPECT_THAT(rows(),
                ElementsAre("arc active first", "gone returned new", "brief returned new", "shelved active shelved"));
    EXPECT_EQ(*supervisor->list().find(arc), before);
    EXPECT_EQ(journal.back(), "alarm_cleared plasma.out1");
    wait(30min);
    EXPECT_THAT(rows(), testing::Contains("shelved active new"));
}

TEST(AlarmProperties, NoOrderOfEventsLosesAnActiveOrUnseenAlarm)
{
    EXPECT_TRUE(rc::check([](const std::vector<std::uint8_t>& steps) {
        ManualClock clock;
        AlarmList list(clock);
        const Alarm alarm{"plasma", "arc"};
        const AlarmId id = idOf(alarm);
        bool active = false;
        bool unseen = false;
        bool shelved = false;
        for (const std::uint8_t step : steps) {
            if (step % 5 == 0) {
                list.raise(alarm);
                unseen = unseen || !active;
                active = true;
            } else if (step % 5 == 1) {
                list.clear(id, clock.utc());
                active = false;
            } else if (step % 5 == 2) {
                list.acknowledge(id);
                unseen = unseen && shelved;
            } else if (step % 5 == 3) {
                shelved = list.shelve(id, 1h);
            } else if (list.unshelve(id)) {
                shelved = false;
                unseen = active;
            }
            RC_ASSERT((list.find(id) != nullptr) == (active || unseen || shelved));
            RC_ASSERT(list.summary().active == (active && !shelved ? 1 : 0));
            RC_ASSERT(list.summary().unacknowledged == (unseen && !shelved ? 1 : 0));
        }
    }));
}

} // namespace
} // namespace tests
