#pragma once

#include "devices/coolvac/signals.h"
#include "devices/core/driver.h"

#include <QCoreApplication>

namespace devices::coolvac {

/// What is known of one pump: it publishes the status word, and raises the pump's alarms.
class PumpWatch {
    Q_DECLARE_TR_FUNCTIONS(Coolvac)

public:
    PumpWatch(DriverHost& host, const Setup& setup, const std::vector<SignalRow>& rows, std::size_t part);

    /// None while the pump does not answer.
    std::optional<unsigned> status() const { return m_status; }
    /// Also without Cryo ready. None if that is not known.
    std::optional<bool> running() const;
    /// The parameter that tells whether the cold head runs.
    int motorParameter() const;
    void takeStatus(unsigned bits);
    /// The module does not answer for this pump.
    void takeSilence(Quality quality = Quality::NoAnswer);
    /// Notes a parameter of this pump. True if it is an error or warning number that has changed.
    bool takeNumber(const Parameter& parameter, std::uint32_t raw);
    void takeFailure(const Parameter& parameter, Quality quality);
    void takeT2(double kelvin);
    /// The next status word is published even if it is the same.
    void republish() { m_publishedBits.reset(); }
    void forget();

private:
    QString alarmKey(const QString& name) const;
    void setAlarm(const QString& name, bool active, Severity severity, const QString& text, const QString& hint);
    void showError();
    void showRunning();

    DriverHost& m_host;
    const Setup& m_setup;
    std::size_t m_part;
    std::size_t m_runningSignal = 0;
    std::vector<std::pair<std::size_t, Source>> m_signals;
    std::optional<unsigned> m_status;
    /// Whether the cold head runs, or why that is not known. None until it is read in the present state.
    std::optional<std::expected<bool, Quality>> m_motor;
    std::optional<unsigned> m_publishedBits;
    MonoTime m_publishedAt;
    std::map<Parameter, std::uint32_t> m_numbers;
    bool m_wasReady = false; ///< The ready bit itself falls before T2 reaches 20 K.
};

} // namespace devices::coolvac
