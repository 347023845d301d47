#include "app/history/export.h"
#include "app/history/recorder.h"
#include "app/history/writer.h"
#include "app/text/text_file.h"
#include "tests/benchmarks/history/parts.h"
#include "tests/paths.h"

#include <QSqlDatabase>
#include <QSqlQuery>

#include <malloc.h>
#include <sys/resource.h>

#include <cmath>
#include <random>

namespace bench {
namespace {

using namespace app::history;

constexpr std::int64_t samplesPerCommit = 20'000;
constexpr std::int64_t comparedSamples = 1'000'000;

/// Makes the samples of one commit after another.
class Generator {
public:
    explicit Generator(int signalCount) : m_signals(static_cast<std::size_t>(signalCount))
    {
        m_batch.samples.resize(samplesPerCommit);
    }

    const devices::Batch& next()
    {
        for (devices::Sample& sample : m_batch.samples) {
            const std::size_t signal = m_count % m_signals;
            const auto time = static_cast<Millis>(m_count++ * 100 / m_signals);
            const auto random = static_cast<double>(m_random()) / 0x1p31;
            const double wave =
                std::sin(static_cast<double>(time) / (20'000.0 * static_cast<double>(1 << (2 * (signal % 8)))));
            sample.signal.index = signal;
            sample.time = toUtc(1'767'225'600'000 + time + static_cast<Millis>(m_random() % 3));
            sample.quality = devices::Quality::Good;
            sample.number = static_cast<float>(100 * static_cast<double>(signal % 8 + 1) + 40 * wave + 4 * random);
        }
        return m_batch;
    }

private:
    std::size_t m_signals;
    std::size_t m_count = 0;
    std::minstd_rand m_random{1};
    devices::Batch m_batch;
};

void recordRows(const QString& path, int signalCount)
{
    {
        QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", "rows");
        database.setDatabaseName(path);
        database.open();
        QSqlQuery query(database);
        query.exec("PRAGMA journal_mode = WAL");
        query.exec("PRAGMA synchronous = FULL");
        query.exec(
            "CREATE TABLE sample (signal INTEGER, time INTEGER, value REAL, PRIMARY KEY (signal, time)) WITHOUT ROWID");
        query.prepare("INSERT INTO sample VALUES (?, ?, ?)");
        Generator generator(signalCount);
        for (std::int64_t done = 0; done < comparedSamples; done += samplesPerCommit) {
            database.transaction();
            for (const devices::Sample& sample : generator.next().samples) {
                query.bindValue(0, static_cast<qlonglong>(sample.signal.index));
                query.bindValue(1, qlonglong{toMillis(sample.time)});
                query.bindValue(2, sample.number);
                if (!query.exec()) {
                    qFatal("A row could not be written.");
                }
            }
            database.commit();
        }
    }
    QSqlDatabase::removeDatabase("rows");
}

void printRates(const char* what, const Cost& ours, const Cost& theirs)
{
    constexpr double millions = comparedSamples / 1e6;
    std::printf("  %-22s %6.2f against %5.2f million/s of CPU time: %5.1f times (wall time: %.1f times)\n", what,
                millions / ours.cpu, millions / theirs.cpu, theirs.cpu / ours.cpu, theirs.wall / ours.wall);
}

} // namespace

Cost costOf(const std::function<void()>& work)
{
    const auto now = [] {
        rusage children{};
        getrusage(RUSAGE_CHILDREN, &children);
        const auto seconds = [](timeval time) {
            return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
        };
        return Cost{std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count(),
                    static_cast<double>(std::clock()) / CLOCKS_PER_SEC + seconds(children.ru_utime) +
                        seconds(children.ru_stime)};
    };
    const Cost start = now();
    work();
    const Cost end = now();
    return {end.wall - start.wall, end.cpu - start.cpu};
}

Cost median(std::vector<Cost> costs)
{
    std::ranges::sort(costs, {}, &Cost::wall);
    const double wall = costs[costs.size() / 2].wall;
    std::ranges::sort(costs, {}, &Cost::cpu);
    return {wall, costs[costs.size() / 2].cpu};
}

void record(const QString& path, std::int64_t samples, int signalCount)
{
    devices::StationLayout layout;
    layout.devices.push_back({.config = {.name = "bench"}});
    for (int i = 0; i < signalCount; ++i) {
        layout.devices[0].description.signalTable.push_back(
            {.key = "s" + QString::number(i), .unit = "V", .type = devices::ValueType::Float32});
    }
    const auto recorder = required(Recorder::open(path, layout));
    Generator generator(signalCount);
    for (std::int64_t done = 0; done < samples; done += samplesPerCommit) {
        (*recorder)->deliver(generator.next());
        if (!(*recorder)->flush()) {
            qFatal("%s", qPrintable((*recorder)->status().problem->text));
        }
    }
}

void compareWritingAndExport(const QDir& folder)
{
    std::printf("Writing, against one SQLite row per sample (target: 5 times)\n");
    for (const int signalCount : {curveCount, 500}) {
        const QString name = folder.filePath(QString::number(signalCount));
        const Cost theirs = costOf([&] { recordRows(name + ".rows", signalCount); });
        const Cost ours = costOf([&] { record(name + ".history", comparedSamples, signalCount); });
        printRates(qPrintable(QString::number(signalCount) + " signals"), ours, theirs);
    }

    std::printf("CSV export, against sqlite3 -csv on those rows (target: 2 times)\n");
    const QString name = folder.filePath(QString::number(curveCount));
    const Cost theirs = costOf([&] {
        QProcess sqlite;
        sqlite.setStandardOutputFile(name + ".rows.csv");
        sqlite.start("sqlite3", {"-csv", name + ".rows", "SELECT * FROM sample"});
        if (!sqlite.waitForFinished(-1) || sqlite.exitCode() != 0) {
            qFatal("sqlite3 has failed.");
        }
    });
    const Cost ours = costOf([&] {
        const auto reader = required(Reader::open(name + ".history"));
        QFile file(name + ".csv");
        file.open(QIODevice::WriteOnly);
        if (required(exportTable(**reader, {.columns = (*reader)->contents().signalTable}, file))->values !=
            comparedSamples) {
            qFatal("The export lacks values.");
        }
    });
    printRates("a row for each value", ours, theirs);
}

void showExportMemory(const QString& path)
{
    const auto inUse = [] { return mallinfo2().uordblks + mallinfo2().hblkhd; };
    const std::size_t before = inUse();
    std::size_t peak = before;
    const auto reader = required(Reader::open(path));
    const auto result =
        required(exportFile(**reader, {.columns = (*reader)->contents().signalTable}, QProcess::nullDevice(),
                            [&](double) { return (peak = std::max(peak, inUse())) > 0; }));
    std::printf("Export of %.1f million values: %.1f MB of heap at most\n", static_cast<double>(result->values) / 1e6,
                static_cast<double>(peak - before) / 1e6);
}

void compareOpening(const QString& large, const QString& small)
{
    const auto read = [](const QString& path) {
        const auto reader = required(Reader::open(path));
        std::ignore = required((*reader)->read([&] {
            const Contents& contents = (*reader)->contents();
            for (const StoredSignal& signal : contents.signalTable) {
                (*reader)->overview(signal.key, {contents.extent->to - 600'000, contents.extent->to}, 1600);
            }
        }));
    };
    const auto write = [](const QString& path) { std::ignore = required(Writer::open(path)); };
    std::printf("Opening, against a history a hundredth the size (target: about 1)\n");
    using Way = std::pair<const char*, std::function<void(const QString&)>>;
    for (const Way& way : {Way{"to read the last 10 min", read}, Way{"to record", write}}) {
        std::vector<Cost> largeCosts;
        std::vector<Cost> smallCosts;
        for (int round = 0; round < 21; ++round) {
            largeCosts.push_back(costOf([&] { way.second(large); }));
            smallCosts.push_back(costOf([&] { way.second(small); }));
        }
        const double one = median(largeCosts).cpu;
        const double other = median(smallCosts).cpu;
        std::printf("  %-24s %.1f against %.1f ms of CPU time: %.2f\n", way.first, one * 1e3, other * 1e3, one / other);
    }
}

DemoRun::DemoRun(const QDir& folder, int seconds) : m_folder(folder)
{
    QString sequence;
    for (const char* output : {"plasma.out1", "plasma.out2"}) {
        sequence += QString("take %1\nset %1.voltage_setpoint 600 V\nset %1.current_setpoint 20 A\n"
                            "set %1.power_setpoint 5 kW\ndo %1.on\n")
                        .arg(output);
    }
    const QString path = folder.filePath("demo.seq");
    if (!app::text::writeTextFile(path, sequence + QString("wait %1s\n").arg(seconds))) {
        qFatal("The sequence cannot be written.");
    }
    m_process.start(tests::programPath("chamberlain-cli"),
                    {"run", "--demo", path, "--history", folder.filePath("demo.history")});
}

void DemoRun::report()
{
    if (!m_process.waitForFinished(-1) || m_process.exitCode() != 0) {
        qFatal("The demo has failed: %s", m_process.readAllStandardError().constData());
    }
    const QString path = m_folder.filePath("demo.history");
    const auto size = static_cast<double>(QFileInfo(path).size());
    const auto reader = required(Reader::open(path));
    const std::vector<StoredSignal> all = (*reader)->contents().signalTable;
    const auto samples =
        static_cast<double>(required(exportFile(**reader, {.columns = all}, QProcess::nullDevice()))->values);
    std::printf("The demo: %zu signals, %.0f good samples, %.0f kB in all: %.2f bytes each (target: 4)\n", all.size(),
                samples, size / 1e3, size / samples);
}

} // namespace bench
