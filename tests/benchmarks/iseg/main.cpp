// A full crate on one simulated bus: how often every voltage and current is refreshed, against what the bit rate
// allows. Those figures are in the bus's own time, so they are the same on every computer.

#include "devices/iseg/model.h"
#include "devices/links/can/can_link.h"
#include "tests/support/can/can_rig.h"

#include <benchmark/benchmark.h>

namespace {

using namespace devices;

constexpr int modules = 64;
constexpr int readings = modules * 16 * 2;

void fullBus(benchmark::State& state)
{
    const std::int64_t bitrate = state.range(0) * 1000;
    const std::int64_t percent = state.range(1);
    std::vector<tests::DeviceSpec> specs;
    specs.reserve(modules);
    for (int address = 0; address < modules; ++address) {
        specs.push_back({QStringLiteral("hv%1").arg(address), &iseg::model(), address});
    }
    tests::CanRig rig(
        tests::oneLinkLayout(links::canLink(), specs, {{{"bitrate", bitrate}, {"max_bus_load", percent}}}));
    rig.keepSamples = false;
    const auto frameTime = [bitrate](int bytes) {
        return toSeconds(links::canFrameTime(bytes, static_cast<int>(bitrate)));
    };
    const double allowed = readings * (frameTime(1) + frameTime(3)) * 100 / static_cast<double>(percent);

    // A round ends when the last module is asked for its last current again.
    int rounds = 0;
    rig.intercept = [&rounds](const links::CanFrame& frame) {
        rounds += frame == links::CanFrame{0x3F9, "\x9F"} ? 1 : 0;
        return false;
    };
    const auto runRound = [&] {
        if (!rig.runUntil([&rounds, next = rounds + 1] { return rounds == next; }, 5min)) {
            state.SkipWithError("a module is never polled");
        }
    };
    runRound();
    const MonoTime start = rig.clock.now();
    const Duration busyBefore = rig.bus().busyTime();
    for ([[maybe_unused]] auto round : state) {
        runRound();
    }
    const double span = toSeconds(rig.clock.now() - start);
    const double refresh = span / static_cast<double>(state.iterations());
    state.counters["refresh_s"] = refresh;
    state.counters["allowed_s"] = allowed;
    state.counters["ratio"] = refresh / allowed;
    state.counters["load_percent"] = 100 * toSeconds(rig.bus().busyTime() - busyBefore) / span;
    state.counters["timeouts"] = static_cast<double>(rig.view().linkStatus(0).counters.timeouts);
}

} // namespace

BENCHMARK(fullBus)
    ->ArgNames({"kbit", "share"})
    ->Args({125, 50})
    ->Args({250, 50})
    ->Args({125, 25})
    ->Iterations(2)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_MAIN();
