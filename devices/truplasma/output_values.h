#pragma once

#include "devices/truplasma/alarm_watch.h"
#include "devices/truplasma/signals.h"

namespace devices::truplasma {

/// The signals and alarms of one output that come from its Run replies, whoever has asked for them.
class OutputValues {
public:
    /// The rows must outlive it.
    OutputValues(DriverHost& host, const std::vector<SignalRow>& rows, std::size_t part, int address);

    const std::vector<std::size_t>& indexes() const { return m_indexes; }
    AlarmWatch& alarms() { return m_alarms; }

    /// Without `setpoints` they are not readable.
    void publish(const Status& status, const std::optional<Quantities>& setpoints);
    void publishBad(Quality quality);
    /// No status will come for now, for this reason. The next one ends that.
    void withhold(const QString& reason);

private:
    std::size_t indexOf(Special special) const;
    void explain(const QString& reason);

    DriverHost& m_host;
    const std::vector<SignalRow>& m_rows;
    std::size_t m_part;
    std::vector<std::size_t> m_indexes;
    AlarmWatch m_alarms;
    bool m_withheld = false;
};

} // namespace devices::truplasma
