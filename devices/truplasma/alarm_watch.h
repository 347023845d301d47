#pragma once

#include "devices/truplasma/exchanges.h"

#include <QCoreApplication>

#include <map>

namespace devices::truplasma {

/// Turns an output's alarm, warning and interlock bits into named alarms.
///
/// The unit reports one code at a time, and a lasting warning can hide others. So codes are collected for as long as
/// their bit is set, and a bit without a code is an alarm too.
class AlarmWatch {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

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

private:
    Exchange read();
    void note(const AlarmReport& report);
    void raiseUnnamed();
    void clear(Severity severity);
    QString keyOf(const QString& name) const;
    QString unnamedKey(Severity severity) const;
    bool isSet(Severity severity) const;

    DriverHost& m_host;
    std::size_t m_part;
    int m_address;
    Signals m_indexes;
    JobId m_poll;
    Status m_status;
    std::map<int, Severity> m_codes;
    bool m_replyLost = false;
    bool m_quietPublished = false;
};

} // namespace devices::truplasma
