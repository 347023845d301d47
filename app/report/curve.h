#pragma once

#include <QList>
#include <QPointF>

#include <optional>
#include <vector>

namespace app::report {

/// A signal's course over a run of any length, in bounded memory. Each slice of time keeps its lowest, highest and
/// last value, so a spike of one sample stays; when there are too many slices, neighbours are joined.
class Curve {
public:
    static constexpr std::size_t mostSlices = 800;

    /// Times must not decrease. No value makes a gap.
    void add(double seconds, std::optional<double> value);
    /// In the order of time, with NaN for a gap.
    QList<QPointF> points() const;

private:
    struct Slice {
        qint64 number = 0;
        std::optional<QPointF> low;
        std::optional<QPointF> high;
        std::optional<QPointF> last;
        std::optional<QPointF> gap;
    };

    void append(const Slice& slice);

    double m_sliceSeconds = 0.01;
    std::vector<Slice> m_slices;
};

} // namespace app::report
