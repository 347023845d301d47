#include "app/history/clock_watch.h"

#include <QCoreApplication>
#include <QDateTime>

#include <cstdlib>

namespace app::history {
namespace {

struct ClockText {
    Q_DECLARE_TR_FUNCTIONS(ClockWatch)
};

constexpr Millis smallestStep = 250;
/// How long a sample may be on its way from its link.
constexpr Millis longestDelivery = 3000;

QString clockTimeText(Millis time)
{
    return QDateTime::fromMSecsSinceEpoch(time).toString(u"yyyy-MM-dd HH:mm:ss.zzz");
}

} // namespace

QString ClockStep::describe() const
{
    if (by == 0) {
        return ClockText::tr("The computer's clock was set back by a few seconds at most. The time of the samples "
                             "runs at half speed until the two agree.");
    }
    return ClockText::tr("The computer's clock jumped from %1 to %2.")
        .arg(clockTimeText(from), clockTimeText(from + by));
}

ClockWatch::ClockWatch(const devices::Clock& clock) : m_clock(clock), m_last(read()), m_settled(m_last) {}

ClockWatch::Reading ClockWatch::read() const
{
    const auto monotonic = [this] {
        return std::chrono::floor<std::chrono::milliseconds>(m_clock.now()).time_since_epoch().count();
    };
    // A thread that is held up between the two clocks would see a step.
    for (;;) {
        const Millis before = monotonic();
        const Millis utc = toMillis(m_clock.utc());
        if (monotonic() - before <= 2) {
            return {before, utc - before};
        }
    }
}

std::optional<ClockStep> ClockWatch::look()
{
    const Reading now = read();
    const Reading last = std::exchange(m_last, now);
    const Millis change = now.offset - last.offset;
    if (change >= smallestStep || change <= -smallestStep - (now.monotonic - last.monotonic) / 2) {
        m_settled = now;
        m_catchingUp = false;
        const ClockStep step{now.utc() - change, change};
        m_break = step.breaksCurves() ? step : m_break;
        return step;
    }
    const bool fallenBehind = now.offset - m_settled.offset <= -smallestStep / 2;
    if (fallenBehind || now.monotonic - m_settled.monotonic >= 1000) {
        m_settled = now;
        if (!std::exchange(m_catchingUp, fallenBehind) && fallenBehind) {
            return ClockStep{now.utc(), 0};
        }
    }
    return std::nullopt;
}

Millis ClockWatch::aligned(Millis time) const
{
    const bool recent = m_break && m_last.utc() - (m_break->from + m_break->by) < longestDelivery;
    return recent && std::abs(time - m_break->from) < longestDelivery ? time + m_break->by : time;
}

} // namespace app::history
