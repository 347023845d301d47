// What the two programs take of the computer.

#include "tests/benchmarks/load/parts.h"

#include <QElapsedTimer>

#include <cstdio>

namespace bench {
namespace {

constexpr double mostMegabytes = 200;
/// What counts as flat: the second half of the run ends at most so much above its start.
constexpr double flatGrowth = 0.02;

struct Usage {
    double cpuPercent = 0; ///< Of one core.
    double megabytes = 0;
    double signalCount = 0;
    Plant::Work work;
};

Usage usageOf(Program program, int copies, const LoadOptions& options)
{
    Plant plant(copies);
    const std::unique_ptr<Child> child = plant.start(program, options.page);
    idleFor(options.warmUp);
    QElapsedTimer wall;
    wall.start();
    const double before = child->cpuSeconds();
    idleFor(options.measured);
    const Usage usage{100 * (child->cpuSeconds() - before) / (static_cast<double>(wall.elapsed()) / 1000),
                      child->residentMegabytes(), static_cast<double>(plant.station().layout.allSignals().size()),
                      plant.finish(*child)};
    std::printf("  %-20s %3zu devices, %5.0f signals, %5.0f requests/s: %5.1f %% of a core, %4.0f MB\n",
                nameOf(program), plant.station().layout.devices.size(), usage.signalCount, usage.work.requestsPerSecond,
                usage.cpuPercent, usage.megabytes);
    if (usage.work.troubledDevices > 0) {
        std::printf("    The links of %d devices were not healthy throughout.\n", usage.work.troubledDevices);
    }
    return usage;
}

} // namespace

void measureCpu(const LoadOptions& options)
{
    std::printf("\nCPU on the demo, with the window at the page \"%s\"\n", qPrintable(options.page));
    for (const Program program : options.programs) {
        const double target = program == Program::Window ? 15 : 3;
        const Usage usage = usageOf(program, 1, options);
        std::printf("    target %.0f %%: %s\n", target, verdict(usage.cpuPercent <= target));
    }
}

void measureScale(const LoadOptions& options)
{
    std::printf("\nThe demo against %d copies of it\n", options.copies);
    for (const Program program : options.programs) {
        const Usage small = usageOf(program, 1, options);
        const Usage large = usageOf(program, options.copies, options);
        const double growth = large.signalCount / small.signalCount;
        const double cpu = large.cpuPercent / small.cpuPercent;
        const double memory = large.megabytes / small.megabytes;
        // If the simulators cannot keep up, the program does less for each signal, and would look better than it is.
        const double requests = large.work.requestsPerSecond / small.work.requestsPerSecond;
        std::printf("    per signal: CPU x %.2f (per request x %.2f), memory x %.2f; target 1: %s\n", cpu / growth,
                    cpu / requests, memory / growth, verdict(cpu <= std::min(growth, requests) && memory <= growth));
    }
}

void measureMemory(const LoadOptions& options)
{
    struct Run {
        Program program;
        std::unique_ptr<Plant> plant;
        std::unique_ptr<Child> child;
        std::vector<double> megabytes;
    };
    std::vector<Run> runs;
    std::printf("\nResident memory on the demo, in MB\n  %8s", "seconds");
    for (const Program program : options.programs) {
        Run& run = runs.emplace_back(program, std::make_unique<Plant>(1));
        run.child = run.plant->start(program, options.page);
        std::printf(" %20s", nameOf(program));
    }
    constexpr int marks = 12;
    const std::chrono::milliseconds step = std::chrono::milliseconds(options.memoryRun) / marks;
    std::printf("\n");
    for (int mark = 1; mark <= marks; ++mark) {
        idleFor(step);
        std::printf("  %8.0f", devices::toSeconds(mark * step));
        for (Run& run : runs) {
            std::printf(" %20.1f", run.megabytes.emplace_back(run.child->residentMegabytes()));
        }
        std::printf("\n");
    }
    for (const Run& run : runs) {
        const double most = std::ranges::max(run.megabytes);
        const double growth = run.megabytes.back() / run.megabytes.at(marks / 2 - 1) - 1;
        std::printf("  %-20s %.0f requests/s; at most %.0f MB, target %.0f: %s; %+.1f %% in the second half, target "
                    "%.0f: %s\n",
                    nameOf(run.program), run.plant->finish(*run.child).requestsPerSecond, most, mostMegabytes,
                    verdict(most < mostMegabytes), 100 * growth, 100 * flatGrowth, verdict(growth <= flatGrowth));
    }
}

} // namespace bench
