#include "widgets/trend/time_ticks.h"

#include <QDateTime>

#include <algorithm>
#include <array>

namespace widgets::trend {
namespace {

constexpr Millis oneSecond = 1000;
constexpr Millis oneMinute = 60 * oneSecond;
constexpr Millis oneHour = 60 * oneMinute;
constexpr Millis oneDay = 24 * oneHour;

constexpr std::array<Millis, 10> millisSteps{1, 2, 5, 10, 20, 50, 100, 200, 500, 1000};
constexpr std::array<Millis, 6> sixtiethSteps{2, 5, 10, 15, 30, 60};
constexpr std::array<Millis, 4> hourSteps{2, 3, 6, 12};
constexpr std::array<Millis, 4> daySteps{1, 2, 7, 14};
constexpr std::array<Millis, 11> monthSteps{1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200};

std::optional<Millis> stepAmong(std::span<const Millis> steps, Millis unit, Millis atLeast)
{
    const auto step = std::ranges::find_if(steps, [=](Millis each) { return each * unit >= atLeast; });
    return step == steps.end() ? std::nullopt : std::optional(*step * unit);
}

std::optional<Millis> stepWithinDay(Millis atLeast)
{
    for (const auto step : {stepAmong(millisSteps, 1, atLeast), stepAmong(sixtiethSteps, oneSecond, atLeast),
                            stepAmong(sixtiethSteps, oneMinute, atLeast), stepAmong(hourSteps, oneHour, atLeast)}) {
        if (step) {
            return step;
        }
    }
    return std::nullopt;
}

Millis roundUp(Millis time, Millis step)
{
    return time + (step - time % step) % step;
}

Millis utcOffset(Millis time)
{
    return QDateTime::fromMSecsSinceEpoch(time).offsetFromUtc() * oneSecond;
}

std::vector<Tick> timeOfDayTicks(TimeSpan span, Millis step)
{
    std::vector<Millis> offsets{utcOffset(span.from)};
    if (const Millis last = utcOffset(span.to); last != offsets.front()) {
        offsets.push_back(last);
    }
    const bool clocksChange = offsets.size() > 1;
    const char* const format = step < oneSecond ? "HH:mm:ss.zzz" : step < oneMinute ? "HH:mm:ss" : "HH:mm";
    std::vector<Tick> ticks;
    QString lastNote;
    for (const Millis offset : offsets) {
        for (Millis time = roundUp(span.from + offset, step) - offset; time <= span.to; time += step) {
            if (clocksChange && utcOffset(time) != offset) {
                continue;
            }
            const QDateTime local = QDateTime::fromMSecsSinceEpoch(time);
            QString label = local.time().toString(QLatin1String(format));
            const QString note =
                local.date().toString(Qt::ISODate) + (clocksChange ? u' ' + local.timeZoneAbbreviation() : QString());
            if (note != std::exchange(lastNote, note)) {
                label += u'\n' + note;
            }
            ticks.push_back({time, label});
        }
    }
    return ticks;
}

std::vector<Tick> calendarTicks(TimeSpan span, Millis atLeast)
{
    const auto days = stepAmong(daySteps, 1, (atLeast + oneDay - 1) / oneDay);
    const auto months = static_cast<int>(stepAmong(monthSteps, 1, atLeast / (30 * oneDay) + 1).value_or(1200));
    QDate date = QDateTime::fromMSecsSinceEpoch(span.from).date();
    if (days) {
        date = date.addDays(-(date.toJulianDay() % *days)); // Weeks start on Monday.
    } else {
        const int month = (date.year() * 12 + date.month() - 1) / months * months;
        date = QDate(month / 12, month % 12 + 1, 1);
    }
    const char* const format = days ? "yyyy-MM-dd" : months < 12 ? "yyyy-MM" : "yyyy";
    std::vector<Tick> ticks;
    for (; date.isValid(); date = days ? date.addDays(*days) : date.addMonths(months)) {
        const Millis time = date.startOfDay().toMSecsSinceEpoch();
        if (time > span.to) {
            break;
        }
        if (time >= span.from) {
            ticks.push_back({time, date.toString(QLatin1String(format))});
        }
    }
    return ticks;
}

} // namespace

std::vector<Tick> clockTicks(TimeSpan span, int atMost)
{
    const Millis atLeast = span.length() / std::max(atMost, 1);
    const auto step = stepWithinDay(atLeast);
    return step ? timeOfDayTicks(span, *step) : calendarTicks(span, atLeast);
}

std::vector<Tick> relativeTicks(TimeSpan span, int atMost)
{
    const Millis atLeast = span.length() / std::max(atMost, 1);
    const Millis step = stepWithinDay(atLeast).value_or(roundUp(atLeast, oneDay));
    std::vector<Tick> ticks;
    for (Millis time = roundUp(span.from, step); time <= span.to; time += step) {
        ticks.push_back({time, time == 0 ? QStringLiteral("0") : durationText(time)});
    }
    return ticks;
}

QString timeText(Millis time)
{
    return QDateTime::fromMSecsSinceEpoch(time).toString(u"yyyy-MM-dd HH:mm:ss.zzz");
}

QString durationText(Millis duration)
{
    if (duration < 0) {
        return u'\u2212' + durationText(-duration);
    }
    const auto pair = [](Millis large, const char* largeUnit, double small, const char* smallUnit) {
        const QString text = QString::number(large) + QLatin1String(largeUnit);
        return small == 0 ? text : text + u' ' + QString::number(small) + QLatin1String(smallUnit);
    };
    const auto whole = [duration](Millis outer, Millis unit) {
        const Millis count = duration % outer / unit;
        return static_cast<double>(count);
    };
    if (duration < oneSecond) {
        return pair(duration, " ms", 0, "");
    }
    if (duration < oneMinute) {
        return QString::number(whole(oneMinute, 1) / 1000) + QStringLiteral(" s");
    }
    if (duration < oneHour) {
        return pair(duration / oneMinute, " min", whole(oneMinute, 1) / 1000, " s");
    }
    return duration < oneDay ? pair(duration / oneHour, " h", whole(oneHour, oneMinute), " min")
                             : pair(duration / oneDay, " d", whole(oneDay, oneHour), " h");
}

} // namespace widgets::trend
