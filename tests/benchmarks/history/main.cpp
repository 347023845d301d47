#include "tests/benchmarks/history/parts.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTemporaryDir>

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addOption({"samples", "Size of the large history.", "N", "100000000"});
    parser.addOption({"demo-seconds", "How long the demo is recorded; 0 leaves it out.", "N", "600"});
    parser.process(application);
    const std::int64_t samples = parser.value("samples").toLongLong();
    const int demoSeconds = parser.value("demo-seconds").toInt();
    if (samples < 1'000'000) {
        parser.showHelp(2);
    }
    std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);

    const QTemporaryDir temporary;
    const QDir folder(temporary.path());
    std::optional<bench::DemoRun> demo;
    if (demoSeconds > 0) {
        demo.emplace(folder, demoSeconds);
    }
    bench::compareWritingAndExport(folder);

    const QString large = folder.filePath("large.history");
    const QString tenth = folder.filePath("tenth.history");
    const QString hundredth = folder.filePath("hundredth.history");
    bench::record(hundredth, samples / 100);
    bench::record(tenth, samples / 10);
    const bench::Cost cost = bench::costOf([&] { bench::record(large, samples); });
    std::printf("\nLarge history: %.0f million samples in %.0f s (CPU %.0f s), %.2f bytes each\n",
                static_cast<double>(samples) / 1e6, cost.wall, cost.cpu,
                static_cast<double>(QFileInfo(large).size()) / static_cast<double>(samples));
    bench::showExportMemory(hundredth);
    bench::showExportMemory(tenth);
    bench::compareOpening(large, hundredth);
    bench::compareDrawing(large, tenth);
    if (demo) {
        demo->report();
    }
}
