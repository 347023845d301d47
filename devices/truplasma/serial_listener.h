#pragma once

#include "devices/truplasma/output.h"

#include <deque>

namespace devices::truplasma {

/// Shows what another master on the serial line reads and sets.
class SerialListener {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    /// Told of the answer to Identify.
    using Identified = std::function<void(const Answer&)>;

    /// The outputs and the channels must outlive it.
    SerialListener(DriverHost& host, std::deque<Output>& outputs, ChannelAccess& channels, Identified identified);

    /// True if the exchange is this unit's.
    bool overhear(const Message& request, const Message& reply);
    void lost() { m_heardAt.clear(); }

private:
    void overhearRun(std::size_t part, const Demand& demand, const Answer& answer);
    void expire(std::size_t part);

    DriverHost& m_host;
    std::deque<Output>& m_outputs;
    ChannelAccess& m_channels;
    Identified m_identified;
    std::map<std::size_t, MonoTime> m_heardAt; ///< The last Run reply of each output whose values are shown.
};

} // namespace devices::truplasma
