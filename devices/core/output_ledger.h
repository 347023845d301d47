#pragma once

#include "devices/core/layout.h"
#include "devices/core/request_desk.h"

namespace devices {

/// Keeps track of the power outputs of one device that this program has to answer for: those that it has switched on
/// or taken over while they ran, until they are seen off or are in other hands.
class OutputLedger {
public:
    /// It reads the control in `status`, and keeps the outputs there up to date.
    OutputLedger(const DeviceDescription& description, const Clock& clock, const RequestDesk& desk,
                 DeviceStatus& status);

    /// The action has passed the guard, and goes to the driver.
    void sent(const Action& action);
    void ended(const Action& action, Outcome outcome);
    void observed(std::size_t part, OutputState state);
    void handedOver(std::size_t part) { m_status.outputs[part].ours = false; }
    /// An earlier run of the program had to answer for it.
    void recall(std::size_t part) { m_status.outputs[part].ours = isPowerOutput(part); }

private:
    bool isPowerOutput(std::size_t part) const { return m_description.offCommandOf(part).has_value(); }
    std::optional<std::size_t> drivenPart(const Action& action) const;
    bool mayStillRise(std::size_t part) const;

    const DeviceDescription& m_description;
    const Clock& m_clock;
    const RequestDesk& m_desk;
    DeviceStatus& m_status;
    std::vector<MonoTime> m_settledAt;
};

/// The alarm that stands while an output may have been left on.
Alarm leftOnAlarm(const StationLayout& layout, PartId part, UtcTime since);

} // namespace devices
