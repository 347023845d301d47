#include "widgets/trend/series.h"

#include "widgets/controls/text.h"

#include <algorithm>
#include <cmath>

namespace widgets::trend {

using devices::ValueType;

Stroke Stroke::of(Millis time, double value)
{
    if (!std::isfinite(value)) {
        return {.first = time, .last = time, .endsInGap = true};
    }
    return {time, time, value, value, value, value, 1, false};
}

bool PlotSignal::isLane() const
{
    return info.type == ValueType::Flag || info.type == ValueType::Choice || info.type == ValueType::Text;
}

bool PlotSignal::isStepped() const
{
    return isLane() || info.type == ValueType::Integer || info.access != devices::Access::ReadOnly;
}

QString PlotSignal::title(bool withDevice) const
{
    QStringList words{withDevice ? device : QString(), part, info.label.isEmpty() ? name : info.label};
    words.removeAll(QString());
    return words.join(u", ");
}

QString PlotSignal::valueText(double value, const Series& series) const
{
    if (info.type == ValueType::Text) {
        const auto text = series.texts.find(value);
        return text == series.texts.end() ? QString() : text->second;
    }
    // A pressure of 2e-9 must not read 0.00.
    const bool vanishes = value != 0 && std::abs(value) < 1e-4;
    return vanishes || std::abs(value) >= 1e12 ? QString::number(value, 'e', 2) : displayValue(info, value);
}

const Stroke* strokeAt(std::span<const Stroke> strokes, Millis time)
{
    const auto after = std::ranges::upper_bound(strokes, time, {}, &Stroke::first);
    return after == strokes.begin() ? nullptr : &after[-1];
}

Measurement measure(std::span<const Stroke> strokes, TimeSpan span, bool stepped, Millis until)
{
    const auto valueAt = [&](Millis time) {
        const Stroke* stroke = strokeAt(strokes, time);
        return stroke == nullptr || stroke->endsInGap || time > until ? std::nullopt : std::optional(stroke->latest);
    };
    Measurement result{.atStart = valueAt(span.from), .atEnd = valueAt(span.to)};
    result.min = result.max = result.atStart;
    double area = 0;
    Millis covered = 0;
    const auto addLine = [&](Millis from, double start, Millis to, double end) {
        const TimeSpan part{std::max(from, span.from), std::min(to, span.to)};
        if (part.length() > 0) {
            const double middle = static_cast<double>(part.from + part.to - 2 * from) / 2;
            area += std::lerp(start, end, middle / static_cast<double>(to - from)) * static_cast<double>(part.length());
            covered += part.length();
        }
    };
    for (std::size_t i = 0; i < strokes.size(); ++i) {
        const Stroke& stroke = strokes[i];
        if (stroke.count == 0) {
            continue;
        }
        if (stroke.first >= span.from && stroke.last <= span.to) {
            result.min = std::min(result.min.value_or(stroke.min), stroke.min);
            result.max = std::max(result.max.value_or(stroke.max), stroke.max);
            result.estimated = result.estimated || stroke.count > 1;
            addLine(stroke.first, stroke.mean, stroke.last, stroke.mean);
        }
        if (!stroke.endsInGap) {
            const Stroke* next = i + 1 < strokes.size() ? &strokes[i + 1] : nullptr;
            const bool slopes = !stepped && next != nullptr && next->count > 0;
            addLine(stroke.last, stroke.latest, next != nullptr ? next->first : until,
                    slopes ? std::clamp(stroke.latest, next->min, next->max) : stroke.latest);
        }
    }
    if (covered > 0) {
        result.integral = area / 1000;
        result.mean = area / static_cast<double>(covered);
    }
    return result;
}

} // namespace widgets::trend
