#pragma once

#include "app/history/records.h"

#include <QDir>
#include <QProcess>

#include <functional>

// The parts of the history benchmark. Each prints its own figures.
namespace bench {

constexpr int curveCount = 8;

struct Cost {
    double wall = 0; ///< Seconds.
    double cpu = 0;  ///< Of all threads, and of children that have ended.
};

Cost costOf(const std::function<void()>& work);
Cost median(std::vector<Cost> costs);
/// Ends the program with the reason if something has failed.
template <typename Outcome>
Outcome required(Outcome outcome)
{
    if (!outcome) {
        qFatal("%s", qPrintable(outcome.error()));
    }
    return outcome;
}

/// Records noisy 32-bit floats, ten a second for each signal, each at a time of its own.
void record(const QString& path, std::int64_t samples, int signalCount = curveCount);

void compareWritingAndExport(const QDir& folder);
void showExportMemory(const QString& path);
void compareOpening(const QString& large, const QString& small);
void compareDrawing(const QString& large, const QString& tenth);

/// Runs the demo with both outputs on, in real time, beside the other parts.
class DemoRun {
public:
    DemoRun(const QDir& folder, int seconds);
    void report();

private:
    QDir m_folder;
    QProcess m_process;
};

} // namespace bench
