#pragma once

#include "devices/core/driver.h"
#include "devices/truplasma/protocol.h"

#include <QCoreApplication>

#include <map>

namespace devices::truplasma {

/// Turns an output's alarm, warning and interlock bits, and the codes that are read for them, into named alarms.
///
/// The unit reports one code at a time, and a lasting warning can hide others. So codes are collected for as long as
/// their bit is set, and a bit without a code is an alarm too.
class AlarmBook {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    AlarmBook(DriverHost& host, std::size_t part) : m_host(host), m_part(part) {}

    /// True if a bit has just been set, whose code should be read now.
    bool update(const Status& status);
    void note(const AlarmReport& report);
    /// A read has ended: a bit that still has no code becomes an alarm without one.
    void raiseUnnamed();
    /// The unit's alarms have been reset, so those that remain must be read anew.
    void reset();

    bool quiet() const { return !isSet(Severity::Alarm) && !isSet(Severity::Warning); }
    bool hasCodes() const { return !m_codes.empty(); }

private:
    void clear(Severity severity);
    QString keyOf(const QString& name) const;
    QString unnamedKey(Severity severity) const;
    bool isSet(Severity severity) const;

    DriverHost& m_host;
    std::size_t m_part;
    Status m_status;
    std::map<int, Severity> m_codes;
};

} // namespace devices::truplasma
