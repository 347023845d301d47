#pragma once

#include "widgets/controls/indicators.h"

class QLabel;

namespace widgets::panels::truplasma {

/// Says whether the blink times of the two outputs let them take turns, following what is being typed.
class BlinkNote : public QWidget {
    Q_OBJECT
public:
    /// It looks at both outputs, whatever the scope's part.
    explicit BlinkNote(const Scope& scope);

    const State& state() const { return m_state; }

private:
    State judge() const;

    Scope m_scope;
    std::vector<devices::SignalId> m_times; ///< On and off of output 1, then of output 2.
    std::vector<devices::SignalId> m_modes;
    State m_state;
};

} // namespace widgets::panels::truplasma
