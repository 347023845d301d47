#pragma once

#include "devices/core/driver.h"
#include "devices/seren/protocol.h"

#include <QCoreApplication>

namespace devices::seren {

/// Turns what a generator reports into samples, alarms, and the reasons why a signal cannot be written.
class Readout {
    Q_DECLARE_TR_FUNCTIONS(Seren)

public:
    explicit Readout(DriverHost& host) : m_host(host) {}

    /// The signals that a response yields in one set or another.
    static std::vector<std::size_t> polledSignals();

    /// Without an identity when only listening.
    void showConnection(int set, const links::devicenet::Identity* identity);
    void showIdentity(const links::devicenet::Identity& identity);
    void show(Values values);
    /// The response gave no values.
    void showNone(Quality quality);
    void showDisconnected(Quality quality);

private:
    QString whyUnavailable(Field field, const Values& values) const;
    void showReasons(const Values& values);
    void showAlarms(const Values& values);

    DriverHost& m_host;
    int m_set = 0;
    Values m_shown;
    MonoTime m_nextFullReport;
};

} // namespace devices::seren
