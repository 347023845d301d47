#pragma once

#include "app/service/custody.h"
#include "app/service/ramp_course.h"
#include "app/service/run_record.h"
#include "app/service/step_cursor.h"

#include <QTimer>

namespace app::service {

/// Runs a sequence once. It starts when every device that the sequence names answers, and always ends by releasing
/// what it took; unless it passes, it first switches off what it switched on. A hand wins over it: the run is
/// interrupted by "All outputs off", and by anyone else who operates what the sequence takes.
class SequenceRunner final : public QObject {
    Q_OBJECT
public:
    SequenceRunner(devices::StationView& station, Sequence sequence, QObject* parent = nullptr);

    void start();
    /// Ends the run as a failure does. Once it is ending anyway, this changes nothing.
    void interrupt(const QString& cause);
    /// Does what is due by the station's clock. A timer and every batch call it.
    void proceed();
    /// Answers the open question, if there is one.
    void answer(Answer answer);
    /// Ends the present `wait` or `ramp` early, for a rehearsal. The record says so.
    void skip();
    bool canSkip() const;
    /// It is switching off or releasing.
    bool isEnding() const { return m_phase == Phase::SwitchingOff || m_phase == Phase::Releasing; }
    /// Null unless the run waits for answer().
    const Ask* openQuestion() const;

    const Sequence& sequence() const { return m_sequence; }
    const RunRecord& record() const { return m_record; }

signals:
    void stepStarted(const app::service::Step& step);
    /// For a step that has passed. The one at which a run stops ends with the run.
    void stepPassed(const app::service::StepRecord& step);
    /// The run waits for answer(), which may come from within the slot.
    void asked(const QString& question);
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
        std::optional<RampCourse> ramp;
    };

    // Each of these returns whether the run has moved on.
    bool advance();
    bool awaitDevices();
    bool reachDevice();
    bool continueWith(const Send& instruction);
    bool continueWith(const Wait& instruction);
    bool continueWith(const WaitUntil& instruction);
    bool continueWith(const Expect& instruction);
    bool continueWith(const Ramp& instruction);
    bool continueWith(const Note& instruction);
    bool continueWith(const Ask& instruction);
    bool windDown();
    bool beginNextStep();
    bool passStep();
    bool end(Verdict verdict, const QString& cause);

    void enter(Phase phase);
    void send(const std::vector<devices::Request>& requests);
    void read(devices::SignalId signal);
    void noticeRequest(devices::RequestId id, const devices::Request& request);
    void watch(const devices::Batch& batch);
    void judge(const std::expected<devices::Sample, QString>& value);
    QString describeValue() const;
    const Step& step() const { return m_sequence.steps[m_record.steps.back().step]; }
    devices::Duration elapsed() const { return m_station.clock().now() - m_progress->since; }
    QString origin() const;

    devices::StationView& m_station;
    Sequence m_sequence;
    std::vector<std::size_t> m_devices;
    StepCursor m_cursor;
    Custody m_custody;
    std::set<devices::PartId> m_parts;
    std::optional<QString> m_overruledBy;
    std::set<devices::RequestId> m_othersSwitchOffs; ///< Unanswered. A release must not overtake them.
    RunRecord m_record;
    Phase m_phase = Phase::Idle;
    std::shared_ptr<Progress> m_progress; ///< Shared with the handlers, whose answers may come a phase too late.
    QTimer m_timer;
    bool m_proceeding = false;
    bool m_sending = false;
};

} // namespace app::service
