#include "tests/support/campaign/campaign.h"
#include "tests/support/plant/visit.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace tests::campaign {
namespace {

using namespace std::chrono_literals;

/// Tries one seed after another.
std::optional<Violation> firstViolation(Episode episode, std::uint64_t seeds, Tally& tally)
{
    try {
        for (; seeds > 0; --seeds, ++episode.seed) {
            run(episode, tally);
        }
    } catch (const Violation& violation) {
        return violation;
    }
    return std::nullopt;
}

TEST(Campaign, TheDemoKeepsEveryRuleThroughRandomFaults)
{
#ifdef NDEBUG
    constexpr std::uint64_t seeds = 8;
#else
    constexpr std::uint64_t seeds = 2;
#endif
    Tally tally;
    if (const auto violation = firstViolation({}, seeds, tally)) {
        FAIL() << violation->what();
    }
    EXPECT_THAT(tally.checks, testing::Each(testing::Gt(0)));
    EXPECT_EQ(tally.switchOns.size(), 5) << tally.text().toStdString();
}

TEST(Campaign, SeedsWithRareRacesKeepEveryRule)
{
    const std::vector<Episode> episodes{
        {.seed = 10'001, .only = "hv"},     // A switch-off while the reading is older than the switch-on.
        {.seed = 20'139, .only = "rf"},     // A take while RF ramps down under another source.
        {.seed = 20'197, .only = "heater"}, // A restart just before the motor potentiometer is put back.
        {.seed = 133, .only = "heater"},    // After a stall, our own echoes and late replies look like another master.
    };
    for (const Episode& episode : episodes) {
        Tally tally;
        const auto violation = firstViolation(episode, 1, tally);
        EXPECT_FALSE(violation) << violation->what();
        EXPECT_FALSE(tally.switchOns.empty()) << episode.seed;
    }
}

TEST(Campaign, EveryArrangementOfAPlantKeepsTheRules)
{
    Tally tally;
    for (std::uint64_t seed = 1; seed <= 60; ++seed) {
        try {
            plant::visit(seed, {}, tally);
        } catch (const Violation& violation) {
            ADD_FAILURE() << violation.what();
        }
    }
    EXPECT_EQ(tally.visits.size(), 6U);
    EXPECT_EQ(tally.runs.size(), 3U) << "Runs pass, fail and are interrupted.";
}

TEST(Campaign, ASeedReplaysExactly)
{
    std::array<Tally, 2> tallies;
    for (Tally& tally : tallies) {
        run({.seed = 7, .length = 3min}, tally);
    }
    EXPECT_EQ(tallies[0].text(), tallies[1].text());
}

TEST(Campaign, ADeviceGoesThroughTheSameStepsAlone)
{
    Tally together;
    Tally alone;
    run({.seed = 7, .length = 3min}, together);
    for (const char* device : {"plasma", "hv", "heater", "cryo", "rf"}) {
        run({.seed = 7, .length = 3min, .only = device}, alone);
    }
    EXPECT_EQ(alone.checks, together.checks);
}

TEST(Campaign, EveryRuleHasASabotage)
{
    for (std::size_t rule = 0; rule < ruleCount; ++rule) {
        EXPECT_GT(std::ranges::count(sabotages(), static_cast<Rule>(rule), &Sabotage::rule), 0) << rule;
    }
}

TEST(Campaign, EachSabotageIsCaughtByItsRule)
{
    for (const Sabotage& sabotage : sabotages()) {
        Tally tally;
        const auto violation = firstViolation({.sabotage = &sabotage}, 20, tally);
        ASSERT_TRUE(violation) << sabotage.name;
        EXPECT_STREQ(nameOf(violation->rule), nameOf(sabotage.rule)) << sabotage.name << '\n' << violation->what();
        EXPECT_THAT(violation->what(), testing::ContainsRegex("Seed [0-9]+, [a-z]+ at [0-9.]+ s, rule "));
    }
}

} // namespace
} // namespace tests::campaign
