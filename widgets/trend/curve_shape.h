#pragma once

#include "widgets/trend/series.h"

#include <QLineF>
#include <QPolygonF>

// From strokes to pixels, without a painter.
namespace widgets::trend {

/// Where times and values lie in a plot.
struct Scale {
    QRectF area;
    TimeSpan span;
    devices::Range range{0, 1};
    bool logarithmic = false;

    double x(Millis time) const;
    double y(double value) const;
    Millis timeAt(double position) const;
    double valueAt(double position) const;
};

/// Widens `extremes` by the values that show within the span. A logarithmic axis shows only those above zero.
void includeValues(std::optional<devices::Range>& extremes, std::span<const Stroke> strokes, TimeSpan span,
                   bool logarithmic);
/// A range with some room around the extremes, on round numbers so that it seldom moves.
devices::Range automaticRange(const std::optional<devices::Range>& extremes, bool logarithmic);

struct CurveShape {
    std::vector<QPolygonF> lines; ///< Where the values of a pixel column lie close together.
    std::vector<QLineF> bars;     ///< Where they do not: one column from the least to the greatest.
    std::vector<QPointF> symbols; ///< Samples that are far enough apart to be marked.
    std::vector<QPointF> dots;    ///< Runs between two gaps that are too short to be seen as a line.
};

/// The last value holds up to `until`. `pixel` is the width of a pixel of the screen.
CurveShape shapeCurve(std::span<const Stroke> strokes, const Scale& scale, bool stepped, Millis until, double pixel);

/// A stretch of a lane in which the value stays the same, or changes too often to be shown.
struct LaneSegment {
    double left = 0;
    double right = 0;
    std::optional<double> value; ///< None where it changes.
};

std::vector<LaneSegment> shapeLane(std::span<const Stroke> strokes, const Scale& scale, Millis until);

} // namespace widgets::trend
