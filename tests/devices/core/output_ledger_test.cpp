#include "devices/core/guard.h"
#include "devices/core/output_ledger.h"

#include <gtest/gtest.h>

namespace {

using namespace devices;

class Ledger : public testing::Test {
protected:
    static constexpr RunCommand switchOn{0};
    static constexpr RunCommand switchOff{1};
    static constexpr RunCommand startPump{2};
    static constexpr WriteSignal setpoint{0, 40};

    void complete(const Action& action, Outcome outcome = Outcome::Confirmed)
    {
        ledger.sent(action);
        ledger.ended(action, outcome);
    }

    bool leftOnAfterALoss(std::size_t part = 0)
    {
        status.control[part] = Control::Watching;
        ledger.observed(part, OutputState::Unknown);
        return status.leftOn(part);
    }

    const Device device{{.name = "unit"},
                        {.parts = {{"out"}, {"pump"}},
                         .signalTable = {{.key = "out.setpoint", .access = Access::Setpoint, .part = 0}},
                         .commands = {{.key = "out.on", .kind = CommandKind::SwitchOn, .part = 0},
                                      {.key = "out.off", .kind = CommandKind::SwitchOff, .part = 0, .inAllOff = true},
                                      {.key = "pump.start", .kind = CommandKind::SwitchOn, .part = 1},
                                      {.key = "reset_counters", .harmless = true}}}};
    ManualClock clock;
    Batch out;
    RequestDesk desk{clock, out};
    DeviceStatus status{.presence = Presence::Online, .control = {Control::Held, Control::Held}};
    OutputLedger ledger{device.description, clock, desk, status};
};

TEST_F(Ledger, ASwitchOnCountsFromTheMomentThatItIsSent)
{
    desk.open(1, switchOn, std::nullopt);
    ledger.sent(switchOn);
    clock.advance(10s);
    ledger.observed(0, OutputState::Off);
    EXPECT_TRUE(leftOnAfterALoss());
}

TEST_F(Ledger, AnOldReadingOfOffDoesNotEndIt)
{
    complete(switchOn, Outcome::Unknown);
    clock.advance(1s);
    ledger.observed(0, OutputState::Off);
    EXPECT_TRUE(leftOnAfterALoss());
    clock.advance(3s);
    ledger.observed(0, OutputState::Falling);
    EXPECT_TRUE(status.leftOn(0));
    ledger.observed(0, OutputState::Off);
    EXPECT_FALSE(status.leftOn(0));
}

TEST_F(Ledger, ASetPointMakesAnEnabledOutputOursButNotOneThatIsOff)
{
    ledger.observed(0, OutputState::Off);
    complete(setpoint);
    EXPECT_FALSE(status.output(0).ours);
    ledger.observed(0, OutputState::Idle);
    complete(setpoint);
    EXPECT_TRUE(leftOnAfterALoss());
}

TEST_F(Ledger, ARunningOutputBecomesOursOnlyByTakingIt)
{
    status.control[0] = Control::Watching;
    ledger.observed(0, OutputState::On);
    EXPECT_FALSE(status.leftOn(0));
    EXPECT_FALSE(checkAction(device, status, switchOff));
    status.control[0] = Control::Held;
    complete(TakeControl{0});
    EXPECT_TRUE(leftOnAfterALoss());
}

TEST_F(Ledger, OnlyAConfirmedReleaseHandsItBack)
{
    complete(switchOn);
    complete(ReleaseControl{0}, Outcome::Unknown);
    EXPECT_TRUE(leftOnAfterALoss());
    complete(ReleaseControl{0});
    EXPECT_FALSE(status.leftOn(0));
}

TEST_F(Ledger, WhatWasLeftOnCanBeSwitchedOffWithoutControlAndNothingElse)
{
    complete(switchOn);
    ASSERT_TRUE(leftOnAfterALoss());
    EXPECT_TRUE(checkAction(device, status, switchOff));
    EXPECT_FALSE(checkAction(device, status, switchOn));
    EXPECT_FALSE(checkAction(device, status, setpoint));
}

TEST_F(Ledger, APumpIsMeantToKeepRunning)
{
    complete(startPump);
    ledger.observed(1, OutputState::On);
    EXPECT_FALSE(leftOnAfterALoss(1));
}

TEST_F(Ledger, OnlyWhatCanChangeTheProcessDisturbsAPart)
{
    using Parts = std::vector<std::size_t>;
    EXPECT_EQ(partsDisturbedBy(device.description, setpoint), Parts{0});
    EXPECT_EQ(partsDisturbedBy(device.description, startPump), Parts{1});
    EXPECT_EQ(partsDisturbedBy(device.description, RunCommand{3}), Parts{});
    EXPECT_EQ(partsDisturbedBy(device.description, ReadSignal{0}), Parts{});
    EXPECT_EQ(partsDisturbedBy(device.description, AccessRaw{.write = "x"}), (Parts{0, 1}));
}

} // namespace
