#pragma once

#include "devices/core/driver.h"
#include "devices/iseg/module_state.h"

namespace devices::iseg {

/// Turns what a module has said, whoever asked, into samples, alarms and the states of its outputs.
class Readout {
public:
    /// The state and the rows must outlive it.
    Readout(DriverHost& host, ModuleState& state, const std::vector<SignalRow>& rows);

    /// The signals that each access yields.
    const std::map<Slot, std::vector<std::size_t>>& sources() const { return m_sources; }

    /// The signals of this access alone.
    void publish(Slot slot);
    /// Everything that follows from its latest reply.
    void show(Slot slot);

private:
    void publishRow(std::size_t index);
    void showFault(int channel, int statusBit);
    void showUnexplainedFault();

    DriverHost& m_host;
    ModuleState& m_state;
    const std::vector<SignalRow>& m_rows;
    std::map<Slot, std::vector<std::size_t>> m_sources;
    std::optional<MonoTime> m_unexplainedSince;
};

} // namespace devices::iseg
