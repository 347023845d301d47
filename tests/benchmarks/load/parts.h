#pragma once

#include "tests/benchmarks/load/plant.h"

// The parts of the load benchmark. Each prints its own figures.
namespace bench {

struct LoadOptions {
    std::vector<Program> programs;
    QString page;
    std::chrono::seconds warmUp;
    std::chrono::seconds measured;
    std::chrono::seconds memoryRun;
    int copies = 1; ///< Of the demo, in the large station.
};

void measureCpu(const LoadOptions& options);
void measureMemory(const LoadOptions& options);
void measureScale(const LoadOptions& options);
void measureDeadlines(const LoadOptions& options);

/// With this argument alone, the benchmark's program keeps a core busy until it is ended.
constexpr const char* spinArgument = "--spin";

inline const char* verdict(bool met)
{
    return met ? "met" : "MISSED";
}

} // namespace bench
