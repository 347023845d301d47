#pragma once

#include "devices/core/signal.h"

namespace widgets {

/// A signal in the unit that a panel shows and takes it in, which is its own unless it has a `panelUnit`.
class PanelUnit {
public:
    explicit PanelUnit(const devices::SignalInfo& signal);

    /// The signal with that unit, and with the range and decimals to match.
    const devices::SignalInfo& info() const { return m_info; }
    double toPanel(double value) const;
    double toSignal(double value) const;

private:
    QString m_signalUnit;
    devices::SignalInfo m_info;
};

} // namespace widgets
