// The CPU time and memory of `chamberlain-cli import`, against a small file and against another build of the program.

#include "tests/paths.h"

#include <QCommandLineParser>
#include <QDateTime>
#include <QTemporaryDir>

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <random>

namespace {

struct Usage {
    double cpu = 0; ///< Seconds.
    double megabytes = 0;
};

/// Ten rows a second, of four pressures and four temperatures that wander.
void writeLog(const QString& path, qint64 megabytes)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly)) {
        qFatal("%s cannot be written", qPrintable(path));
    }
    file.write("time,p1 [mbar],p2 [mbar],p3 [mbar],p4 [mbar],T1 [K],T2 [K],T3 [K],T4 [K]\n");
    std::mt19937 random(1);
    std::normal_distribution<double> noise(0, 1e-3);
    std::array levels{1e-6, 1e-3, 0.1, 900.0, 4.2, 77.0, 293.0, 600.0};
    for (qint64 time = 1'767'225'600'000; file.pos() < megabytes * 1'000'000; time += 100) {
        QByteArray row =
            QDateTime::fromMSecsSinceEpoch(time, Qt::UTC).toString(Qt::ISODateWithMs).chopped(1).toLatin1();
        for (std::size_t i = 0; i < levels.size(); ++i) {
            row += ',' + QByteArray::number(levels[i] * (1 + noise(random)), i < 4 ? 'e' : 'f', 3);
        }
        file.write(row + '\n');
    }
}

Usage importOnce(const QString& program, const QString& log)
{
    const QTemporaryDir folder;
    QByteArrayList words{QFile::encodeName(program), "import", QFile::encodeName(folder.filePath("a.history")),
                         QFile::encodeName(log),     "--zone", "UTC"};
    std::vector<char*> arguments;
    for (QByteArray& word : words) {
        arguments.push_back(word.data());
    }
    arguments.push_back(nullptr);
    posix_spawn_file_actions_t quiet;
    posix_spawn_file_actions_init(&quiet);
    posix_spawn_file_actions_addopen(&quiet, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t child = 0;
    int status = 0;
    rusage used{};
    if (posix_spawn(&child, arguments[0], &quiet, nullptr, arguments.data(), environ) != 0 ||
        wait4(child, &status, 0, &used) < 0 || status != 0) {
        qFatal("%s did not import the file", qPrintable(program));
    }
    posix_spawn_file_actions_destroy(&quiet);
    return {static_cast<double>(used.ru_utime.tv_sec + used.ru_stime.tv_sec) +
                static_cast<double>(used.ru_utime.tv_usec + used.ru_stime.tv_usec) / 1e6,
            static_cast<double>(used.ru_maxrss) / 1e3};
}

Usage medianOfFive(const QString& program, const QString& log)
{
    std::array<Usage, 5> runs;
    std::ranges::generate(runs, [&] { return importOnce(program, log); });
    std::ranges::sort(runs, {}, &Usage::cpu);
    return runs[2];
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addOption({"megabytes", "Size of the large file.", "N", "1000"});
    parser.addOption({"program", "The chamberlain-cli to measure.", "PATH", tests::programPath("chamberlain-cli")});
    parser.addOption({"baseline", "Another chamberlain-cli, such as the last release.", "PATH"});
    parser.process(application);
    constexpr qint64 smallSize = 10;
    const qint64 largeSize = parser.value("megabytes").toLongLong();
    if (largeSize < smallSize) {
        parser.showHelp(2);
    }
    const QTemporaryDir folder;
    const QString log = folder.filePath("log.csv");
    writeLog(log, smallSize);
    const Usage small = medianOfFive(parser.value("program"), log);
    std::printf("%lld MB: %.2f s of CPU, %.1f MB of memory\n", smallSize, small.cpu, small.megabytes);
    if (parser.isSet("baseline")) {
        const Usage baseline = medianOfFive(parser.value("baseline"), log);
        std::printf("  against the baseline (%.2f s, %.1f MB): %.2f times the CPU time (target: at most 1)\n",
                    baseline.cpu, baseline.megabytes, small.cpu / baseline.cpu);
    }
    writeLog(log, largeSize);
    const Usage large = importOnce(parser.value("program"), log);
    std::printf("%lld MB: %.2f s of CPU, %.1f MB of memory\n", largeSize, large.cpu, large.megabytes);
    std::printf(
        "  against the small file: %.2f times the memory, %.2f times the CPU time for each MB (targets: about 1)\n",
        large.megabytes / small.megabytes, large.cpu / static_cast<double>(largeSize) / small.cpu * smallSize);
}
