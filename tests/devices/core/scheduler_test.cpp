#include "devices/core/scheduler.h"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <random>

namespace devices {
namespace {

using testing::ElementsAre;

/// Serves a scheduler as a link would, and notes when each job started.
struct Line {
    ManualClock clock;
    Scheduler scheduler{clock};
    std::vector<JobId> order;
    std::map<JobId, std::vector<MonoTime>> starts;
    std::function<Duration(JobId)> duration = [](JobId) { return 10ms; };
    std::function<bool(JobId)> answered = [](JobId) { return true; };

    void runFor(Duration span)
    {
        for (const MonoTime end = clock.now() + span; clock.now() < end;) {
            const Scheduler::Decision decision = scheduler.next();
            if (!decision.job) {
                ASSERT_GT(decision.wake, clock.now());
                clock.advanceTo(std::min(decision.wake, end));
                continue;
            }
            order.push_back(*decision.job);
            starts[*decision.job].push_back(clock.now());
            scheduler.started(*decision.job);
            clock.advance(duration(*decision.job));
            scheduler.finished(*decision.job, answered(*decision.job));
        }
    }

    /// In milliseconds.
    std::vector<long> gaps(JobId job)
    {
        std::vector<long> found;
        for (std::size_t index = 1; index < starts[job].size(); ++index) {
            found.push_back((starts[job][index] - starts[job][index - 1]) / 1ms);
        }
        return found;
    }
};

constexpr Scheduler::Transaction plain{0, 0, 100ms};

TEST(Scheduler, ServesSwitchOffThenCommandsThenFastThenSlowPolls)
{
    Line line;
    const JobId slow = line.scheduler.addPoll(plain, Priority::SlowPoll, 1s);
    const JobId fast = line.scheduler.addPoll(plain, Priority::FastPoll, 1s);
    const JobId first = line.scheduler.enqueue(plain, Priority::Command);
    const JobId second = line.scheduler.enqueue(plain, Priority::Command);
    const JobId off = line.scheduler.enqueue(plain, Priority::SwitchOff);
    line.runFor(500ms);
    EXPECT_THAT(line.order, ElementsAre(off, first, second, fast, slow));
}

TEST(Scheduler, APeriodIsAFixedRateAndAPollWithoutOneRunsUntilAnswered)
{
    Line line;
    const JobId periodic = line.scheduler.addPoll(plain, Priority::FastPoll, 100ms);
    const JobId once = line.scheduler.addPoll(plain, Priority::SlowPoll, std::nullopt);
    line.answered = [&](JobId job) { return job != once || line.starts[once].size() == 2; };
    line.runFor(1s);
    EXPECT_EQ(line.gaps(periodic), std::vector<long>(9, 100));
    EXPECT_EQ(line.starts[once].size(), 2U);
}

TEST(Scheduler, AFeederThatHasLongGoneUnansweredStillKeepsItsShareOfTheDeadline)
{
    Line line;
    const JobId poll = line.scheduler.addPoll({0, 1, 100ms}, Priority::FastPoll, 30s);
    line.scheduler.addRule(0, {"keepalive", 1, 9s, poll});
    line.answered = [](JobId) { return false; };
    line.runFor(30s);
    EXPECT_EQ(line.gaps(poll).back(), 3010);
}

TEST(Scheduler, SwitchOffsGoAheadOfTheProbeButDoNotStarveIt)
{
    Line line;
    const JobId probe = line.scheduler.addProbe(plain);
    line.scheduler.setProbing(0, true);
    const MonoTime start = line.clock.now();
    for (int count = 0; count < 100; ++count) {
        line.scheduler.enqueue(plain, Priority::SwitchOff);
    }
    line.runFor(500ms);
    ASSERT_EQ(line.starts[probe].size(), 1U);
    EXPECT_EQ((line.starts[probe][0] - start) / 1ms, 400);
}

TEST(Scheduler, SlowPollsKeepAShareOfAFullLine)
{
    Line line;
    const JobId boosted = line.scheduler.addPoll(plain, Priority::SlowPoll, 10s);
    const JobId slow = line.scheduler.addPoll(plain, Priority::SlowPoll, 1ms);
    line.scheduler.setBoosted(boosted, true);
    line.runFor(1s);
    EXPECT_EQ(line.starts[boosted].size(), 80U);
    EXPECT_EQ(line.starts[slow].size(), 20U);
}

TEST(Scheduler, SpacingHoldsWithAMarginWhilePollsGoOn)
{
    Line line;
    line.scheduler.rules().add(0, SpacingRule{"commands", 1, 2s});
    const JobId poll = line.scheduler.addPoll(plain, Priority::FastPoll, 500ms);
    const JobId first = line.scheduler.enqueue({0, 1, 100ms}, Priority::Command);
    const JobId second = line.scheduler.enqueue({0, 1, 100ms}, Priority::Command);
    const JobId neighbour = line.scheduler.enqueue({1, 1, 100ms}, Priority::Command);
    line.runFor(3s);
    EXPECT_EQ((line.starts[second].at(0) - line.starts[first].at(0)) / 1ms, 2052);
    EXPECT_EQ((line.starts[neighbour].at(0) - line.starts[first].at(0)) / 1ms, 10);
    EXPECT_EQ(line.starts[poll].size(), 6U);
    EXPECT_EQ(line.scheduler.rules().observations().at(0).worst, 2042ms);
}

TEST(Scheduler, AHoldOffBlocksOnlyItsClass)
{
    Line line;
    line.scheduler.rules().add(0, HoldOffRule{"after save", 1, 2, 3s});
    const JobId save = line.scheduler.enqueue({0, 1, 100ms}, Priority::Command);
    const JobId parameter = line.scheduler.enqueue({0, 2, 100ms}, Priority::Command);
    const JobId setpoint = line.scheduler.enqueue({0, 4, 100ms}, Priority::Command);
    line.runFor(4s);
    EXPECT_THAT(line.order, ElementsAre(save, setpoint, parameter));
    EXPECT_GT(line.starts[parameter].at(0) - line.starts[save].at(0), 3s);
}

TEST(Scheduler, NothingStartsWhoseWorstCaseWouldBreakADeadline)
{
    Line line;
    const JobId feeder = line.scheduler.addPoll({0, 1, 100ms}, Priority::FastPoll, 10s);
    line.scheduler.addRule(0, {"keepalive", 1, 1s, feeder});
    line.runFor(300ms);
    const JobId longRead = line.scheduler.enqueue({1, 0, 600ms}, Priority::SwitchOff);
    line.runFor(100ms);
    EXPECT_THAT(line.order, ElementsAre(feeder, feeder, longRead));
}

TEST(Scheduler, ASilentDeviceIsProbedWithBackOffAndStillFed)
{
    Line line;
    const JobId poll = line.scheduler.addPoll(plain, Priority::FastPoll, 100ms);
    const JobId feeder = line.scheduler.addPoll({0, 1, 100ms}, Priority::FastPoll, 100ms);
    const JobId probe = line.scheduler.addProbe(plain);
    line.scheduler.addRule(0, {"keepalive", 1, 10s, feeder});
    line.scheduler.setProbing(0, true);
    line.answered = [](JobId) { return false; };
    line.runFor(9s);
    EXPECT_THAT(line.gaps(probe), ElementsAre(10, 135, 260, 510, 1010, 2010, 2010, 2010));
    EXPECT_EQ(line.starts[feeder].size(), 1U);
    EXPECT_TRUE(line.starts[poll].empty());
}

TEST(Scheduler, ADeadlineThatCannotBeGuaranteedStarvesNoCommand)
{
    Line line;
    const JobId feeder = line.scheduler.addPoll({0, 1, 600ms}, Priority::FastPoll, 100ms);
    line.scheduler.addRule(0, {"keepalive", 1, 1s, feeder});
    const JobId command = line.scheduler.enqueue({0, 0, 600ms}, Priority::Command);
    EXPECT_FALSE(line.scheduler.budget().holds());
    line.runFor(100ms);
    EXPECT_EQ(line.starts[command].size(), 1U);
}

RC_GTEST_PROP(Scheduler, EveryDeadlineWithinItsBudgetHoldsAndEveryCommandIsServed, (unsigned seed))
{
    Line line;
    std::minstd_rand random(seed);
    std::map<JobId, Duration> costs;
    std::map<JobId, Duration> limits;
    const auto anyCost = [&random] { return Duration(std::chrono::milliseconds(5 + random() % 250)); };
    const std::size_t devices = 1 + random() % 4;
    for (std::size_t device = 0; device < devices; ++device) {
        const Duration cost = anyCost();
        const JobId feeder =
            line.scheduler.addPoll({device, 1, cost}, Priority::FastPoll, std::chrono::milliseconds(random() % 5000));
        costs[feeder] = cost;
        limits[feeder] = random() % 2 == 0 ? 1s : 3s;
        line.scheduler.addRule(device, {"keepalive", 1, limits[feeder], feeder});
        const Duration slowCost = anyCost();
        costs[line.scheduler.addPoll({device, 0, slowCost}, Priority::SlowPoll, 1ms)] = slowCost;
    }
    line.scheduler.reserve(255ms);
    RC_PRE(line.scheduler.budget().holds());

    line.duration = [&](JobId job) { return random() % 2 == 0 ? costs[job] : costs[job] / 5; };
    line.answered = [&](JobId) { return random() % 3 != 0; };
    std::vector<JobId> commands;
    for (int step = 0; step < 30; ++step) {
        for (auto burst = random() % 4; burst > 0; --burst) {
            const Duration cost = anyCost();
            commands.push_back(line.scheduler.enqueue({random() % devices, 0, cost},
                                                      random() % 2 == 0 ? Priority::Command : Priority::SwitchOff));
            costs[commands.back()] = cost;
        }
        line.runFor(std::chrono::milliseconds(random() % 700));
    }
    line.runFor(30s);
    for (const auto& [feeder, limit] : limits) {
        RC_ASSERT(std::ranges::max(line.gaps(feeder)) <= limit / 1ms * 85 / 100);
    }
    RC_ASSERT(std::ranges::all_of(commands, [&](JobId job) { return line.starts[job].size() == 1; }));
}

} // namespace
} // namespace devices
