#pragma once

#include "devices/thyrop/register_reader.h"

namespace devices::thyrop {

/// Shows what another master reads from the controller, and the set points that it writes, for as long as it keeps
/// doing so.
class OverheardValues {
public:
    OverheardValues(DriverHost& host, RegisterReader& reader, const std::vector<SignalRow>& rows);

    /// False unless they are a request to this controller and its reply.
    bool handle(const Message& request, const Message& reply);
    /// Ends the wait for a signal that does not come by.
    void await(std::size_t signal);
    void lost() { m_heardAt.clear(); }

private:
    void expire();

    DriverHost& m_host;
    RegisterReader& m_reader;
    const std::vector<SignalRow>& m_rows;
    std::map<int, MonoTime> m_heardAt; ///< By register.
};

} // namespace devices::thyrop
