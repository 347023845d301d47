#pragma once

#include "devices/truplasma/alarm_book.h"
#include "devices/truplasma/profibus/parameter_channel.h"

namespace devices::truplasma::profibus {

/// Reads an output's error list for as long as its status says that there is something in it. Each entry is chosen
/// by writing its number, which changes nothing else in the unit.
class ErrorList {
public:
    /// `signal` gets the code of the last entry.
    ErrorList(DriverHost& host, std::size_t part, ParameterChannel& channel, std::size_t signal);

    void update(const Status& status);
    /// The unit's alarms have been reset, so those that remain must be read anew.
    void reset();
    void forget();

private:
    void readEntry(int number, int count);
    void done();

    DriverHost& m_host;
    ParameterChannel& m_channel;
    AlarmBook m_book;
    std::size_t m_signal;
    std::optional<int> m_code;
    MonoTime m_due;
    bool m_reading = false;
};

} // namespace devices::truplasma::profibus
