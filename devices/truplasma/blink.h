#pragma once

#include <QStringList>

namespace devices::truplasma {

/// Above this power of both outputs together, in kW, their blink pulses must not overlap.
constexpr double blinkOverlapLimit = 24;

struct BlinkTiming {
    double on = 0;  ///< ms
    double off = 0; ///< ms

    double period() const { return on + off; }
    double onShare() const { return on / period(); }
};

/// The conditions of section 3.7, as the unit reports them in its blink status.
struct BlinkCheck {
    bool firstFits = false;  ///< Output 1's pulse fits into output 2's pause.
    bool secondFits = false; ///< Output 2's pulse fits into output 1's pause.
    bool multiple = false;   ///< One period is a whole multiple of the other.

    bool ok() const { return firstFits && secondFits && multiple; }
};

/// Whether two blinking outputs can take turns, which they must above blinkOverlapLimit.
BlinkCheck checkBlink(BlinkTiming first, BlinkTiming second);

/// A sentence with the figures for each condition that fails.
QStringList blinkProblems(BlinkTiming first, BlinkTiming second);

} // namespace devices::truplasma
