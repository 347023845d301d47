#pragma once

#include "app/service/custody.h"
#include "app/service/sequence.h"

#include <QTimer>

namespace app::service {

enum class Verdict { Passed, Failed, Interrupted };

/// For files and the command line: "passed".
QString verdictKey(Verdict verdict);

struct StepRecord {
    std::size_t step = 0; ///< Index in the sequence.
    devices::UtcTime started;
    bool passed = false;
    std::optional<devices::Sample> judged; ///< The last value that its condition was tried on.
};

struct RunRecord {
    Verdict verdict = Verdict::Passed;
    std::vector<StepRecord> steps; ///< Those that were begun.
    text::Problems problems;       ///< Why it did not pass, then whatever could not be switched off or released.
};

/// Runs a sequence once. It starts when every device that the sequence names answers, and always ends by releasing
/// what it took; unless it passes, it first switches off what it switched on.
class SequenceRunner final : public QObject {
    Q_OBJECT
public:
    SequenceRunner(devices::StationView& station, Sequence sequence, QObject* parent = nullptr);

    void start();
    /// Ends the run as a failure does. Once it is ending anyway, this changes nothing.
    void interrupt(const QString& cause);
    /// Does what is due by the station's clock. A timer and every batch call it.
    void proceed();

    const Sequence& sequence() const { return m_sequence; }
    const RunRecord& record() const { return m_record; }

signals:
    void stepStarted(const app::service::Step& step);
    void finished();

private:
    enum class Phase { Idle, Connecting, Reaching, Stepping, SwitchingOff, Releasing, Finished };

    /// What the present phase is waiting for, and what has come so far.
    struct Progress {
        devices::MonoTime since;
        std::map<devices::RequestId, devices::Request> unanswered;
        QStringList refusals;
        bool reading = false;
        std::optional<devices::MonoTime> readAt;
        std::optional<std::expected<devices::Sample, QString>> value;
    };

    // Each of these returns whether the run has moved on.
    bool advance();
    bool awaitDevices();
    bool reachDevice();
    bool continueWith(const Send& instruction);
    bool continueWith(const Wait& instruction);
    bool continueWith(const WaitUntil& instruction);
    bool continueWith(const Expect& instruction);
    bool windDown();
    bool beginStep(std::size_t index);
    bool passStep();
    bool end(Verdict verdict, const QString& cause);

    void enter(Phase phase);
    void send(const std::vector<devices::Request>& requests);
    void read(devices::SignalId signal);
    void watch(const devices::Batch& batch);
    void judge(const std::expected<devices::Sample, QString>& value);
    QString describeValue() const;
    const Step& step() const { return m_sequence.steps[m_record.steps.back().step]; }
    devices::Duration elapsed() const { return m_station.clock().now() - m_progress->since; }
    QString origin() const;

    devices::StationView& m_station;
    Sequence m_sequence;
    std::vector<std::size_t> m_devices;
    Custody m_custody;
    RunRecord m_record;
    Phase m_phase = Phase::Idle;
    std::shared_ptr<Progress> m_progress; ///< Shared with the handlers, whose answers may come a phase too late.
    QTimer m_timer;
    bool m_proceeding = false;
};

} // namespace app::service
