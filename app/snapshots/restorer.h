#pragma once

#include "app/snapshots/restore_plan.h"

#include <deque>

namespace app::snapshots {

/// What became of a step.
struct StepResult {
    enum class State {
        NotWritten, ///< The restore ended before its turn.
        Written,    ///< And read back.
        Refused,
        Unknown, ///< It was sent, and nothing says whether it took effect.
    };

    RestoreStep step;
    State state = State::NotWritten;
    QString remark; ///< The reason, or that the device rounded it.
};

/// For files and the command line: "not_written".
QString stateKey(StepResult::State state);

struct RestoreReport {
    std::vector<StepResult> results; ///< In the order of the steps.
    QStringList saved;               ///< The devices that have stored their settings.
    QStringList problems;            ///< With saving, or with giving control back.

    int count(StepResult::State state) const;
    bool complete() const;
    /// How many were written, and why it stopped.
    QString summary(const devices::StationLayout& layout) const;
};

/// Writes the steps of a restore one at a time, and stops at the first that fails, since later ones may rest on it. It
/// runs no command but `save`. It takes control only of what is off, and gives it back only while that is still off.
class Restorer : public QObject {
    Q_OBJECT
public:
    /// `origin` goes into the log.
    Restorer(devices::StationView& station, QString origin, QObject* parent = nullptr);

    /// Call it once, with steps from inSafeOrder(). With `save`, the devices store their settings once all are written.
    void start(const std::vector<RestoreStep>& steps, bool save);
    /// Lets the write that is under way end, gives control back, and finishes. "All outputs off" does the same.
    void cancel() { m_stopped = true; }

signals:
    void stepEnded(const app::snapshots::StepResult& result);
    void finished(const app::snapshots::RestoreReport& report);

private:
    using Then = std::function<void()>;

    void next();
    void beginStep();
    void write();
    void endStep(StepResult::State state, const QString& remark);
    void runSave(devices::CommandId command);
    void giveBack(devices::PartId part);
    void readThen(std::vector<devices::SignalId> ids, Then then);
    void submit(std::size_t device, const devices::Action& action, devices::StationView::ResultHandler handler);
    const RestoreStep& step() const { return m_report.results[m_position].step; }

    devices::StationView& m_station;
    QString m_origin;
    RestoreReport m_report;
    std::size_t m_position = 0;
    std::deque<devices::CommandId> m_saves;
    std::deque<devices::PartId> m_taken;
    bool m_stopped = false;
};

} // namespace app::snapshots
