// Each victim is this program, run as a process of its own, which reports on standard error until it is killed.
// HISTORY_KILLS=100 asks for the long run.

#include "app/history/backup.h"
#include "app/history/writer.h"
#include "tests/app/history/stepped_clock.h"

#include <QElapsedTimer>
#include <QFileDialog>
#include <QProcess>
#include <QTest>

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

/// Its samples are numbered by their values, since their times jump.
TEST_F(Victim, DISABLED_TroubledRecorder)
{
    SteppedClock clock;
    recorder = Recorder::open(history, layout, {.clock = &clock}).value();
    const std::jthread link([&](const std::stop_token& stop) {
        std::minstd_rand random(static_cast<unsigned>(qEnvironmentVariableIntValue("VICTIM_SEED")));
        constexpr std::array<devices::Duration, 6> errors{0s, 0s, 8760h, -8760h, 1min, -3s};
        while (!stop.stop_requested()) {
            if (random() % 40 == 0) {
                clock.setError(errors.at(random() % errors.size()));
            }
            for (int sample = 0; sample < 10; ++sample, ++next) {
                clock.advance(1ms);
                add(Voltage, toMillis(clock.utc()) - newYear, static_cast<double>(next));
            }
            report("recording");
            std::this_thread::sleep_for(10ms);
        }
    });
    while (alive()) {
        // Qt's own, which opens and closes every file that it lists.
        QFileDialog dialog(nullptr, {}, QFileInfo(history).path());
        dialog.show();
        QTest::qWait(200);
    }
}

class Kills : public HistoryTest {
protected:
    /// Kills at a random moment within `window` of the first report of that phase, and of the end of `meddle`.
    std::vector<VictimReport> killVictim(
        const QString& name, const char* phase, std::chrono::microseconds window,
        const std::function<void()>& meddle = [] {})
    {
        qputenv("VICTIM_HISTORY", path().toLocal8Bit());
        qputenv("VICTIM_START", QByteArray::number(qlonglong{stored}));
        QProcess victim;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("TMPDIR", folder.path()); // It cannot clear up after itself.
        environment.insert("QT_LOGGING_RULES", "*=false");
        victim.setProcessEnvironment(environment);
        victim.setReadChannel(QProcess::StandardError);
        victim.start(QCoreApplication::applicationFilePath(),
                     {"--gtest_also_run_disabled_tests", "--gtest_filter=Victim.DISABLED_" + name});
        QByteArray output;
        while (!output.contains(phase) && victim.waitForReadyRead(120'000)) {
            output += victim.readAll();
        }
        meddle();
        sleepWithin(window);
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

    void sleepWithin(std::chrono::microseconds window)
    {
        std::this_thread::sleep_for(window * (m_random() % 1000) / 1000);
    }

    /// One of the things that people and programs do to a history. Each may fail while the path is empty.
    const char* meddleOnce()
    {
        const QString aside = path(QStringLiteral("moved%1.history").arg(++m_moves));
        switch (m_random() % 6) {
        case 0:
            askShell("SELECT count(*) FROM journal");
            return "sqlite3";
        case 1:
            std::ignore = Reader::open(path());
            return "reader";
        case 2:
            std::ignore = backUp(path(), aside + ".copy");
            return "backup";
        case 3:
            std::ignore = moveToArchive(path(), aside);
            return "archive";
        default:
            renameFile(path(), aside);
            return "rename";
        }
    }

    /// Of all histories in the folder, which are then deleted.
    std::vector<double> takeAllValues()
    {
        std::vector<double> all;
        const QDir files(folder.path());
        for (const QString& name : files.entryList({"*.history"})) {
            if (!errorOf(Reader::open(path(name))).ends_with("is empty.")) {
                std::ranges::copy(values(name), std::back_inserter(all));
                EXPECT_EQ(
                    openReader(name)->database().integer("SELECT integrity_check = 'ok' FROM pragma_integrity_check"),
                    1);
            }
        }
        for (const QString& name : files.entryList(QDir::Files)) {
            QFile::remove(path(name));
        }
        std::ranges::sort(all);
        return all;
    }

    static Millis lossOf(const std::vector<VictimReport>& reports, Millis samples)
    {
        const auto firstLost = std::ranges::upper_bound(reports, samples, {}, &VictimReport::samples);
        return reports.back().time - (firstLost == reports.begin() ? firstLost : firstLost - 1)->time;
    }

    void judgeLoss(Millis longest) const
    {
        std::printf("Longest loss: %lld ms\n", static_cast<long long>(longest));
        if (asked > 0) { // It depends on the disk and the load, so the ordinary run does not judge it.
            EXPECT_LE(longest, 1000);
        }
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
    int m_moves = 0;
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
        longestLoss = std::max(longestLoss, lossOf(reports, stored));
    }
    expectEverySampleOnceInASoundFile();
    judgeLoss(longestLoss);
}

TEST_F(Kills, AmidFileDialogsReadersRenamesAndClockStepsLoseOnlyTheLatestSamples)
{
    Millis longestLoss = 0;
    for (int kill = 0; kill < std::max(asked, 3); ++kill) {
        qputenv("VICTIM_SEED", QByteArray::number(kill + 1));
        std::string deeds;
        const std::vector<VictimReport> reports = killVictim("TroubledRecorder", "recording", 500ms, [&] {
            for (int deed = 0; deed < 6; ++deed) {
                sleepWithin(700ms);
                deeds += std::string(" ") + meddleOnce();
            }
        });
        const std::vector<double> kept = takeAllValues();
        ASSERT_FALSE(kept.empty()) << deeds;
        for (std::size_t number = 0; number < kept.size(); ++number) {
            ASSERT_EQ(kept[number], static_cast<double>(number)) << "after" << deeds;
        }
        longestLoss = std::max(longestLoss, lossOf(reports, std::ssize(kept)));
    }
    judgeLoss(longestLoss);
}

} // namespace
} // namespace tests
