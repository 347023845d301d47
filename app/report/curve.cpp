#include "app/report/curve.h"

#include <algorithm>
#include <utility>

namespace app::report {

void Curve::add(double seconds, std::optional<double> value)
{
    const auto point = value ? std::optional(QPointF(seconds, *value)) : std::nullopt;
    append({static_cast<qint64>(seconds / m_sliceSeconds), point, point, point,
            value ? std::nullopt : std::optional(QPointF(seconds, qQNaN()))});
    while (m_slices.size() > mostSlices) {
        m_sliceSeconds *= 2;
        for (Slice& slice : std::exchange(m_slices, {})) {
            slice.number /= 2;
            append(slice);
        }
    }
}

void Curve::append(const Slice& slice)
{
    if (m_slices.empty() || m_slices.back().number < slice.number) {
        m_slices.push_back(slice);
        return;
    }
    Slice& joined = m_slices.back();
    if (slice.last) {
        joined.low = joined.low && joined.low->y() <= slice.low->y() ? joined.low : slice.low;
        joined.high = joined.high && joined.high->y() >= slice.high->y() ? joined.high : slice.high;
        joined.last = slice.last;
    }
    joined.gap = slice.gap ? slice.gap : joined.gap;
}

QList<QPointF> Curve::points() const
{
    QList<QPointF> all;
    for (const Slice& slice : m_slices) {
        QList<QPointF> kept;
        for (const std::optional<QPointF>& point : {slice.low, slice.high, slice.last, slice.gap}) {
            if (point && !kept.contains(*point)) {
                kept << *point;
            }
        }
        std::ranges::stable_sort(kept, {}, &QPointF::x);
        all << kept;
    }
    return all;
}

} // namespace app::report
