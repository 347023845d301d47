// Each victim is this program, run as a process of its own, which reports on standard error until it is killed.
// HISTORY_KILLS=100 asks for the long run.

#include "app/history/writer.h"
#include "tests/app/history/fixture.h"

#include <QElapsedTimer>
#include <QProcess>

#include <cmath>
#include <cstdio>
#include <random>
#include <thread>

namespace tests {
namespace {

using namespace app::history;
using namespace std::chrono_literals;

/// The victims write sample number N at the time N, and the signals take turns. Text is not among them.
constexpr int victimSignals = 4;
/// So that a victim ends even if its test does not get to kill it.
constexpr auto victimLife = 3min;

SignalKey victimSignal(Millis number)
{
    return number % victimSignals + 1;
}

double victimValue(Millis number)
{
    return std::sin(static_cast<double>(number));
}

/// What a victim begins next, how many samples it has handed over, and when.
struct VictimReport {
    QByteArray phase;
    Millis samples = 0;
    Millis time = 0;
};

class Victim : public HistoryTest {
protected:
    Victim() { m_life.start(); }

    void report(const char* phase) const
    {
        std::fprintf(stderr, "%s %lld %lld\n", phase, static_cast<long long>(next), m_life.elapsed());
    }
    bool alive() const { return std::chrono::milliseconds(m_life.elapsed()) < victimLife; }

    const QString history = qEnvironmentVariable("VICTIM_HISTORY");
    Millis next = qEnvironmentVariable("VICTIM_START").toLongLong();

private:
    QElapsedTimer m_life;
};

TEST_F(Victim, DISABLED_Writer)
{
    report("opening");
    const auto writer = Writer::open(history).value();
    while (alive()) {
        report("appending");
        std::vector<KeyedPoint> points;
        for (const Millis end = next + 2500; next < end; ++next) {
            points.push_back({victimSignal(next), {newYear + next, victimValue(next)}});
        }
        ASSERT_TRUE(writer->transact([&] { writer->append(points); }));
        report("compacting");
        ASSERT_TRUE(writer->transact([&] { writer->compact(devices::Duration(0)); }));
    }
}

TEST_F(Victim, DISABLED_Recorder)
{
    recorder = Recorder::open(history, layout).value();
    const auto deliver = [this](Millis count) {
        for (const Millis end = next + count; next < end; ++next) {
            add(static_cast<Psu>(victimSignal(next) - 1), next, victimValue(next));
        }
    };
    deliver(qEnvironmentVariableIntValue("VICTIM_HEAD_START"));
    ASSERT_TRUE(recorder->flush());
    while (alive()) {
        report("recording");
        std::this_thread::sleep_for(10ms);
        deliver(50);
    }
}

class Kills : public HistoryTest {
protected:
    /// Kills at a random moment within `window` of the first report of that phase.
    std::vector<VictimReport> killVictim(const QString& name, const char* phase, std::chrono::microseconds window)
    {
        qputenv("VICTIM_HISTORY", path().toLocal8Bit());
        qputenv("VICTIM_START", QByteArray::number(qlonglong{stored}));
        QProcess victim;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("TMPDIR", folder.path()); // It cannot clear up after itself.
        victim.setProcessEnvironment(environment);
        victim.setReadChannel(QProcess::StandardError);
        victim.start(QCoreApplication::applicationFilePath(),
                     {"--gtest_also_run_disabled_tests", "--gtest_filter=Victim.DISABLED_" + name});
        QByteArray output;
        while (!output.contains(phase) && victim.waitForReadyRead(120'000)) {
            output += victim.readAll();
        }
        std::this_thread::sleep_for(window * (m_random() % 1000) / 1000);
        victim.kill();
        victim.waitForFinished(120'000);
        output += victim.readAll();
        std::vector<VictimReport> reports;
        for (const QByteArray& line : output.trimmed().split('\n')) {
            const QList<QByteArray> words = line.split(' ');
            if (words.size() != 3 || victim.exitStatus() != QProcess::CrashExit) {
                throw std::runtime_error((output + victim.readAllStandardOutput()).toStdString());
            }
            reports.push_back({words[0], words[1].toLongLong(), words[2].toLongLong()});
        }
        return reports;
    }

    /// Through a reader, so that the next victim finds the journal as the kill has left it.
    void countStored()
    {
        const auto extent = openReader()->contents().extent;
        stored = extent ? extent->to - newYear + 1 : 0;
    }

    void expectEverySampleOnceInASoundFile() const
    {
        const auto reader = openReader();
        inspect(*reader, [&] {
            for (SignalKey signal = 1; signal <= victimSignals; ++signal) {
                Millis number = signal - 1;
                for (Cursor cursor(*reader, signal, 0); cursor.current() != nullptr; cursor.advance()) {
                    if (cursor.current()->good()) {
                        ASSERT_EQ(*cursor.current(), (Point{newYear + number, victimValue(number)}));
                        number += victimSignals;
                    }
                }
                EXPECT_GE(number, stored);
                std::int64_t summedUp = 0;
                for (const Bucket& bucket : reader->overview(signal, {newYear, newYear + stored}, 100)) {
                    summedUp += bucket.count;
                }
                EXPECT_EQ(summedUp, number / victimSignals);
            }
        });
        EXPECT_EQ(reader->damagedBlocks(), 0);
        EXPECT_EQ(reader->database().integer("SELECT integrity_check = 'ok' FROM pragma_integrity_check"), 1);
    }

    const int asked = qEnvironmentVariableIntValue("HISTORY_KILLS");
    Millis stored = 0;

private:
    std::minstd_rand m_random{1};
};

TEST_F(Kills, WhileOpeningAppendingOrCompactingLoseNothingThatWasCommitted)
{
    startRecording();
    recorder.reset();
    std::map<QByteArray, int> hits;
    for (int kill = 0; kill < std::max(asked, 8); ++kill) {
        const VictimReport last = killVictim("Writer", kill % 4 == 3 ? "opening" : "compacting", 60ms).back();
        ++hits[last.phase];
        countStored();
        ASSERT_GE(stored, last.samples) << last.phase.constData();
    }
    expectEverySampleOnceInASoundFile();
    for (const auto& [phase, count] : hits) {
        std::printf("Killed while %s: %d\n", phase.constData(), count);
    }
}

TEST_F(Kills, WhileAHistoryIsCreatedLeaveOneThatTheNextRunOpens)
{
    for (int kill = 0; kill < std::max(asked / 4, 4); ++kill) {
        for (const char* ending : {"", "-wal", "-shm"}) {
            QFile::remove(path() + ending);
        }
        killVictim("Writer", "opening", 40ms);
        ASSERT_EQ(errorOf(Recorder::open(path(), layout)), "");
    }
}

TEST_F(Kills, OfARecorderLoseOnlyItsLatestSamples)
{
    Millis longestLoss = 0;
    for (int kill = 0; kill < std::max(asked, 2); ++kill) {
        // The journal is then so long that the recorder starts to compact it with its next commit.
        qputenv("VICTIM_HEAD_START", asked > 0 && kill % 10 == 0 ? "399500" : "1000");
        const std::vector<VictimReport> reports = killVictim("Recorder", "recording", 1500ms);
        countStored();
        ASSERT_GE(stored, reports.front().samples);
        const auto lastSafe = std::ranges::upper_bound(reports, stored, {}, &VictimReport::samples) - 1;
        longestLoss = std::max(longestLoss, reports.back().time - lastSafe->time);
    }
    expectEverySampleOnceInASoundFile();
    std::printf("Longest loss: %lld ms\n", static_cast<long long>(longestLoss));
    if (asked > 0) { // It depends on the disk and the load, so the ordinary run does not judge it.
        EXPECT_LE(longestLoss, 1000);
    }
}

} // namespace
} // namespace tests
