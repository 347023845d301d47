#pragma once

#include "devices/truplasma/alarm_book.h"
#include "devices/truplasma/exchanges.h"

namespace devices::truplasma {

/// Reads an output's alarm codes over the serial port, for as long as its status says that there are some.
class AlarmWatch {
public:
    struct Signals {
        std::size_t code = 0;
        std::size_t text = 0;
    };

    AlarmWatch(DriverHost& host, std::size_t part, int address, Signals indexes);

    void update(const Status& status);
    /// The unit's alarms have been reset, so those that remain must be read anew.
    void reset();
    /// Our signals have turned bad. The alarms stand until the unit says otherwise.
    void interrupted();
    /// No more is asked until the next update().
    void pause();
    /// As update(), for the status that another master has read.
    void overheard(const Status& status);
    /// The answer to a read of the message, ours or another master's.
    void received(const Answer& answer);

private:
    Exchange read();
    void publish(const AlarmReport& report);

    DriverHost& m_host;
    AlarmBook m_book;
    int m_address;
    Signals m_indexes;
    JobId m_poll;
    AlarmReport m_last;
    bool m_replyLost = false;
    bool m_quietPublished = false;
};

} // namespace devices::truplasma
