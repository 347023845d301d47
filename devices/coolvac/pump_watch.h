#pragma once

#include "devices/coolvac/signals.h"
#include "devices/core/driver.h"

#include <QCoreApplication>

namespace devices::coolvac {

/// What is known of one pump: it publishes the status word, and raises the pump's alarms.
class PumpWatch {
    Q_DECLARE_TR_FUNCTIONS(Coolvac)

public:
    PumpWatch(DriverHost& host, const std::vector<SignalRow>& rows, std::size_t part);

    /// None while the pump does not answer.
    std::optional<unsigned> status() const { return m_status; }
    void takeStatus(unsigned bits);
    /// The module does not answer for this pump.
    void takeSilence(Quality quality = Quality::NoAnswer);
    /// Notes a parameter of this pump. True if it is an error or warning number that has changed.
    bool takeNumber(const Parameter& parameter, std::uint32_t raw);
    void takeT2(double kelvin);
    /// The next status word is published even if it is the same.
    void republish() { m_publishedBits.reset(); }
    void forget();

private:
    QString alarmKey(const QString& name) const;
    void setAlarm(const QString& name, bool active, Severity severity, const QString& text, const QString& hint);
    void showError();

    DriverHost& m_host;
    std::size_t m_part;
    std::vector<std::pair<std::size_t, Source>> m_signals;
    std::optional<unsigned> m_status;
    std::optional<unsigned> m_publishedBits;
    MonoTime m_publishedAt;
    std::map<Parameter, std::uint32_t> m_numbers;
    bool m_wasReady = false; ///< The ready bit itself falls before T2 reaches 20 K.
};

} // namespace devices::coolvac
