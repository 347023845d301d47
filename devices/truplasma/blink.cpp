#include "devices/truplasma/blink.h"

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>
#include <cmath>

namespace devices::truplasma {
namespace {

struct BlinkText {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)
};

constexpr long long switchOverMicroseconds = 2;

long long toMicroseconds(double milliseconds)
{
    return std::llround(milliseconds * 1000);
}

bool fitsInto(BlinkTiming pulse, BlinkTiming pause)
{
    return toMicroseconds(pulse.on) + switchOverMicroseconds <= toMicroseconds(pause.off);
}

} // namespace

// The manual asks that n pulses of the faster output, and the pauses between them, fit into the slower one's pause.
// With periods in the ratio n, that is the same as each pulse fitting into the other output's pause.
BlinkCheck checkBlink(BlinkTiming first, BlinkTiming second)
{
    const long long shorter = toMicroseconds(std::min(first.period(), second.period()));
    const long long longer = toMicroseconds(std::max(first.period(), second.period()));
    return {.firstFits = fitsInto(first, second),
            .secondFits = fitsInto(second, first),
            .multiple = shorter > 0 && longer % shorter == 0};
}

QStringList blinkProblems(BlinkTiming first, BlinkTiming second)
{
    const BlinkCheck check = checkBlink(first, second);
    const QString overlap = BlinkText::tr(
        "The pulse of output %1 (%2 ms) and 2 µs to switch over do not fit into the pause of output %3 (%4 ms).");
    const auto shown = [](double milliseconds) { return QLocale().toString(milliseconds); };
    QStringList problems;
    if (!check.firstFits) {
        problems << overlap.arg(u"1", shown(first.on), u"2", shown(second.off));
    }
    if (!check.secondFits) {
        problems << overlap.arg(u"2", shown(second.on), u"1", shown(first.off));
    }
    if (!check.multiple) {
        problems << BlinkText::tr("Of the periods %1 ms and %2 ms, one must be a whole multiple of the other.")
                        .arg(shown(first.period()), shown(second.period()));
    }
    return problems;
}

} // namespace devices::truplasma
