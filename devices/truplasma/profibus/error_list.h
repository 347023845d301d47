#pragma once

#include "devices/truplasma/alarm_book.h"
#include "devices/truplasma/profibus/parameter_channel.h"

namespace devices::truplasma::profibus {

/// Reads an output's error list for as long as its status says that there is something in it. Each entry is chosen
/// by writing its number, so without control only the entry that happens to be chosen is read.
class ErrorList {
public:
    /// What may be done to the list.
    enum class Reach { Overhear, Read, Choose };

    /// `signal` gets the code of the last entry.
    ErrorList(DriverHost& host, std::size_t part, ParameterChannel& channel, std::size_t signal);

    void update(const Status& status, Reach reach);
    /// The code of an entry, whoever has read it.
    void note(double code);
    /// The unit's alarms have been reset, so those that remain must be read anew.
    void reset();
    void forget();

private:
    void readEntry(int number, int count);
    void readCode(std::function<void()> then);
    void done();

    DriverHost& m_host;
    ParameterChannel& m_channel;
    AlarmBook m_book;
    std::size_t m_signal;
    std::optional<int> m_code;
    MonoTime m_due;
    Reach m_reach = Reach::Read;
    bool m_reading = false;
};

} // namespace devices::truplasma::profibus
