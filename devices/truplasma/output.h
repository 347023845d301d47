#pragma once

#include "devices/truplasma/alarm_watch.h"
#include "devices/truplasma/output_control.h"
#include "devices/truplasma/signals.h"

namespace devices::truplasma {

/// The Run frames of one output: its fast poll, which is also its keepalive, and the values in the reply.
class Output {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    /// The rows must outlive it.
    Output(DriverHost& host, const std::vector<SignalRow>& rows, std::size_t part);

    OutputControl& control() { return m_control; }
    /// `unitTimeout` is the unit's own communication time-out; zero if it has none.
    void followTimeout(Duration unitTimeout);
    /// The unit has answered a probe. If this output never does, it is probably not there.
    void unitAnswered();
    void lost();

private:
    Job runJob();
    void send(Priority priority, Duration delay);
    void received(const Demand& demand, const Answer& answer);
    void publish(const Status& status);
    std::size_t indexOf(Special special) const;
    QString absentKey() const;

    struct Queued {
        JobId job = 0;
        Priority priority = Priority::Command;
        MonoTime due;
    };

    DriverHost& m_host;
    const std::vector<SignalRow>& m_rows;
    std::size_t m_part;
    int m_address;
    std::vector<std::size_t> m_indexes;
    OutputControl m_control;
    AlarmWatch m_alarms;
    JobId m_poll = 0;
    std::optional<Queued> m_queued;
    bool m_missed = false;
    int m_missesBesideAnswers = 0;
};

} // namespace devices::truplasma
