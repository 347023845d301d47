#include "widgets/scope/probe.h"

#include <gmock/gmock.h>

#include <cmath>

namespace widgets::scope {
namespace {

using testing::ElementsAre;
using testing::IsNan;

ScopeSetup tenSamples(TriggerKind trigger, Mode mode = Mode::Single)
{
    return {.channels = {"psu.u"},
            .step = 10,
            .samples = 10,
            .percentBefore = 20,
            .mode = mode,
            .trigger = trigger,
            .source = "psu.u",
            .level = 5};
}

/// Gives it a sample every 10 ms, and then goes on for a second with the last one.
std::vector<Capture> capturesOf(const ScopeSetup& setup, const std::vector<double>& values)
{
    Acquisition acquisition(setup, 0);
    std::vector<Capture> captures;
    for (std::size_t i = 0; i < values.size() + 100; ++i) {
        const Millis now = static_cast<Millis>(i) * 10;
        acquisition.addSample(0, now, values[std::min(i, values.size() - 1)]);
        if (const auto capture = acquisition.advance(now)) {
            captures.push_back(*capture);
        }
    }
    return captures;
}

TEST(Scope, TriggersAgainAfterTheClockHasJumpedBack)
{
    Acquisition acquisition(tenSamples(TriggerKind::RisingEdge), 1'000'000);
    acquisition.addSample(0, 1'000'000, 1);
    acquisition.advance(0);
    acquisition.addSample(0, 10, 1);
    acquisition.addSample(0, 20, 9);
    EXPECT_EQ(acquisition.advance(2000).value().time, 20);
}

TEST(Scope, EachKindOfTriggerFiresAtItsSample)
{
    const auto firesAt = [](TriggerKind kind, const std::vector<double>& values) {
        const auto captures = capturesOf(tenSamples(kind), values);
        return captures.empty() ? -1 : captures[0].time;
    };
    EXPECT_EQ(firesAt(TriggerKind::RisingEdge, {9, 9, 1, 1, 6}), 40);
    EXPECT_EQ(firesAt(TriggerKind::FallingEdge, {1, 9, 9, 1}), 30);
    EXPECT_EQ(firesAt(TriggerKind::EitherEdge, {9, 1}), 10);
    EXPECT_EQ(firesAt(TriggerKind::Above, {9}), 20);
    EXPECT_EQ(firesAt(TriggerKind::Below, {9, 9, 9, 4}), 30);
    EXPECT_EQ(firesAt(TriggerKind::Step, {7, 0, 0, 1}), 30);
    EXPECT_EQ(firesAt(TriggerKind::RisingEdge, {1, NAN, 9}), -1);
    EXPECT_EQ(firesAt(TriggerKind::Alarm, {1, 9}), -1);
}

TEST(Scope, ACaptureHasItsPreTriggerAndItsGaps)
{
    const auto captures = capturesOf(tenSamples(TriggerKind::RisingEdge), {0, 1, 2, 3, 8, NAN, 7});
    ASSERT_EQ(captures.size(), 1U);
    EXPECT_EQ(captures[0].before, 2);
    EXPECT_THAT(captures[0].values[0], ElementsAre(2, 3, 8, IsNan(), 7, 7, 7, 7, 7, 7));
}

TEST(Scope, ASpikeBetweenTwoStepsIsKept)
{
    ScopeSetup setup = tenSamples(TriggerKind::Above);
    setup.step = 50;
    std::vector<double> values(30, 6);
    values[17] = 90;
    EXPECT_THAT(capturesOf(setup, values).at(0).values[0], ElementsAre(6, 6, 6, 6, 90, 6, 6, 6, 6, 6));
}

TEST(Scope, NormalArmsAgainSingleDoesNotAndAutoRolls)
{
    std::vector<double> pulses(100, 0);
    pulses[10] = pulses[70] = 9;
    EXPECT_EQ(capturesOf(tenSamples(TriggerKind::RisingEdge, Mode::Normal), pulses).size(), 2U);
    EXPECT_EQ(capturesOf(tenSamples(TriggerKind::RisingEdge), pulses).size(), 1U);
    Acquisition rolling(tenSamples(TriggerKind::RisingEdge, Mode::Auto), 0);
    for (Millis now = 25; now <= 3000; now += 25) {
        rolling.addSample(0, now, 1);
        rolling.advance(now);
    }
    EXPECT_EQ(rolling.state(), Acquisition::State::Rolling);
    EXPECT_THAT(rolling.preview(3000).values[0], testing::Each(1));
    EXPECT_NEAR(rolling.rate(0, 3000), 40, 1);
}

TEST(Scope, Format1OfItsSettingsStaysReadable)
{
    const auto setup = scopeFromJson(R"({"format": 1, "channels": ["psu.u"], "step_ms": 10, "samples": 10,
        "percent_before": 20, "mode": "single", "trigger": "step", "source": "psu.u", "level": 5})");
    EXPECT_TRUE(setup == tenSamples(TriggerKind::Step));
    EXPECT_TRUE(scopeFromJson(scopeToJson(*setup)) == setup);
}

class BoostLog : public devices::StationView {
public:
    using StationView::StationView;
    std::vector<std::vector<std::size_t>> boosts;

protected:
    void dispatch(devices::RequestId /*id*/, const devices::Request& request) override
    {
        boosts.push_back(std::get<devices::BoostSignals>(request.action).indexes);
    }
};

TEST(Scope, AProbeBoostsItsSignalsForAsLongAsItLivesAndTriggersOnAnAlarm)
{
    devices::StationLayout layout;
    layout.devices.push_back({{.name = "psu"}, {.signalTable = {{.key = "i"}, {.key = "u"}}}});
    const devices::ManualClock clock;
    BoostLog station(layout, clock);
    {
        const Probe probe(station, tenSamples(TriggerKind::Alarm));
        station.apply({.events = {{clock.utc(), devices::EventKind::AlarmRaised, "psu", "Interlock"}}});
        EXPECT_EQ(probe.acquisition().state(), Acquisition::State::Triggered);
    }
    EXPECT_THAT(station.boosts, ElementsAre(ElementsAre(1U), testing::IsEmpty()));
}

} // namespace
} // namespace widgets::scope
