#pragma once

#include "devices/core/driver.h"

#include <QCoreApplication>

namespace devices::truplasma {

/// Notices a unit of the other Bipolar 4000 series, which has the same frames but other meanings for the mode, the
/// frequency and the off time. The only known sign is a mode that our manual does not list.
class SeriesCheck {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    explicit SeriesCheck(DriverHost& host) : m_host(host) {}

    /// Whether the signal means something else in the other series.
    static bool concerns(const SignalInfo& info);

    /// Publishes a value that was read, and judges it if it is a mode.
    void publish(std::size_t signal, double value);
    /// Why the signal must not be written.
    std::optional<QString> objectionTo(const SignalInfo& info) const;

private:
    DriverHost& m_host;
    bool m_other = false; ///< It stays, since the two series share some numbers.
};

} // namespace devices::truplasma
