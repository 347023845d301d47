#pragma once

#include "app/service/active_step.h"
#include "app/service/output_watch.h"
#include "app/service/step_cursor.h"
#include "app/service/wear.h"
#include "app/service/wind_down.h"

#include <QTimer>

namespace app::service {

/// Runs a sequence once. It starts when every device that the sequence names answers, and always ends by releasing
/// what it took; unless it passes, it first switches off what it switched on. A hand wins over it: the run is
/// interrupted by "All outputs off", and by anyone else who disturbs what the sequence takes.
class SequenceRunner final : public QObject {
    Q_OBJECT
public:
    /// The station must outlive it.
    SequenceRunner(devices::StationView& station, Sequence sequence, QObject* parent = nullptr);
    ~SequenceRunner() override;

    void start();
    /// Ends the run as a failure does. Once it is ending anyway, this only shortens the wait for a lost device.
    void interrupt(const QString& cause);
    /// Does what is due by the station's clock. A timer and every batch call it.
    void proceed();
    /// Answers the open question, if there is one.
    void answer(Answer answer);
    /// Ends the present `wait` or `ramp` early, for a rehearsal. The record says so.
    void skip();
    bool canSkip() const;
    /// It is switching off or releasing.
    bool isEnding() const { return m_phase == Phase::Ending; }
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
    /// The record keeps each once.
    void remarked(const app::text::Problem& remark);
    void finished();

private:
    enum class Phase { Idle, Connecting, Reaching, Stepping, Ending, Finished };

    // Each of these returns whether the run has moved on.
    bool advance();
    bool awaitDevices();
    bool beginNextStep();
    bool reachDevice();
    bool continueStep();
    bool end(Verdict verdict, const QString& cause);
    bool continueEnding();

    void enter(Phase phase);
    void beginEnding();
    std::optional<QString> failureBesideTheStep();
    void noticeRequest(devices::RequestId id, const devices::Request& request);
    void takeIn(const devices::Batch& batch);
    void remark(int line, const QString& text);
    bool isUnderWay() const { return m_phase != Phase::Idle && m_phase < Phase::Ending; }
    const Step& step() const { return m_sequence.steps[m_record.steps.back().step]; }
    devices::Duration elapsed() const { return m_station.clock().now() - m_phaseSince; }

    devices::StationView& m_station;
    Sequence m_sequence;
    QString m_name;
    std::vector<std::size_t> m_devices;
    std::set<devices::PartId> m_parts;
    StepCursor m_cursor;
    Custody m_custody;
    OutputWatch m_outputs;
    StorePacer m_pacer;
    std::optional<QString> m_overruledBy;
    std::map<QString, QString> m_lossReasons;        ///< Why control ended, by the name of the part.
    std::set<devices::RequestId> m_othersSwitchOffs; ///< Unanswered.
    RunRecord m_record;
    Phase m_phase = Phase::Idle;
    devices::MonoTime m_phaseSince;
    std::unique_ptr<ActiveStep> m_step; ///< While Stepping.
    std::unique_ptr<WindDown> m_windDown;
    QTimer m_timer;
    bool m_proceeding = false;
};

} // namespace app::service
