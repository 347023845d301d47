#include "tests/benchmarks/load/parts.h"

#include <QCommandLineParser>
#include <QCoreApplication>
#include <QLoggingCategory>

#include <atomic>
#include <cstdio>

int main(int argc, char** argv)
{
    qputenv("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=/dev/null/bus"); // A station must not ask this computer's logind.
    const QCoreApplication application(argc, argv);
    if (QCoreApplication::arguments().mid(1) == QStringList{bench::spinArgument}) {
        for (std::atomic<unsigned> turns = 0;; ++turns) {
        }
    }
    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addPositionalArgument("PART", "cpu, memory, scale or deadlines. Without one, all of them.", "[PART...]");
    parser.addOptions({
        {"seconds", "How long each run of cpu, scale and deadlines is measured.", "N", "60"},
        {"warm-up", "Seconds before that in cpu and scale. The trend is full after 120.", "N", "120"},
        {"memory-seconds", "The length of the memory run. Only its second half must be flat.", "N", "3600"},
        {"copies", "How many demo stations of five devices make the large one; 12 at most.", "N", "10"},
        {"only", "Measure one program: window or log.", "PROGRAM"},
        {"page", "The key of the window's page: trend, overview, diagnostics, device.plasma1.", "KEY", "trend"},
    });
    parser.process(application);
    const auto number = [&parser](const QString& option, int least) {
        bool valid = false;
        const int value = parser.value(option).toInt(&valid);
        if (!valid || value < least) {
            parser.showHelp(2);
        }
        return value;
    };
    bench::LoadOptions options{.page = parser.value("page"),
                               .warmUp = std::chrono::seconds(number("warm-up", 0)),
                               .measured = std::chrono::seconds(number("seconds", 1)),
                               .memoryRun = std::chrono::seconds(number("memory-seconds", 1)),
                               .copies = number("copies", 1)};
    for (const auto& [name, program] : {std::pair{"window", bench::Program::Window}, {"log", bench::Program::Log}}) {
        if (!parser.isSet("only") || parser.value("only") == name) {
            options.programs.push_back(program);
        }
    }
    const std::map<QString, void (*)(const bench::LoadOptions&)> parts{{"cpu", bench::measureCpu},
                                                                       {"scale", bench::measureScale},
                                                                       {"deadlines", bench::measureDeadlines},
                                                                       {"memory", bench::measureMemory}};
    const QStringList chosen = parser.positionalArguments().isEmpty()
                                   ? QStringList{"cpu", "scale", "deadlines", "memory"}
                                   : parser.positionalArguments();
    if (options.programs.empty() ||
        !std::ranges::all_of(chosen, [&parts](const QString& part) { return parts.contains(part); })) {
        parser.showHelp(2);
    }
    QLoggingCategory::setFilterRules("chamberlain.*.info=false");
    std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
    for (const QString& part : chosen) {
        parts.at(part)(options);
    }
}
