#pragma once

#include "app/service/pending_requests.h"
#include "app/service/ramp_course.h"
#include "app/service/run_record.h"

namespace app::service {

/// Carries out one step of a run.
class ActiveStep final : public QObject {
    Q_OBJECT
public:
    /// None while the step goes on. The error says why it has failed.
    using Ending = std::optional<std::expected<void, QString>>;

    /// It sends what the step begins with, and keeps `record` up to date. All three must outlive it.
    ActiveStep(Custody& custody, const Step& step, StepRecord& record, QString origin);

    /// Does what is due by the station's clock.
    Ending advance();
    void takeIn(const devices::Batch& batch);

signals:
    /// A value that it asked for has come. A slot may delete the step.
    void valueRead();

private:
    Ending continueWith(const Send& instruction);
    Ending continueWith(const Wait& instruction);
    Ending continueWith(const WaitUntil& instruction);
    Ending continueWith(const Expect& instruction);
    Ending continueWith(const Ramp& instruction);
    Ending continueWith(const Ask& instruction);

    void read(devices::SignalId signal);
    void judge(const std::expected<devices::Sample, QString>& value);
    bool conditionMet() const;
    QString describeValue() const;
    devices::Duration elapsed() const { return m_station.clock().now() - m_since; }

    devices::StationView& m_station;
    const Step& m_step;
    StepRecord& m_record;
    QString m_origin;
    devices::MonoTime m_since;
    PendingRequests m_requests;
    bool m_reading = false;
    std::optional<devices::MonoTime> m_readAt;
    std::optional<std::expected<devices::Sample, QString>> m_value;
    std::optional<RampCourse> m_course;
};

} // namespace app::service
