#pragma once

#include "widgets/trend/curve_shape.h"
#include "widgets/trend/trend_setup.h"

class QPainter;

// How the things in a plot look.
namespace widgets::trend {

/// A curve or a lane, with all that it takes to draw it.
struct PlotCurve {
    PlotSignal signal;
    CurveSetup setup;
    QString title;
    bool faded = false; ///< It lies behind others, for comparison.
    Series series;
};

constexpr int markRowHeight = 16;

void paintCurve(QPainter& painter, const PlotCurve& curve, const Scale& scale, Millis until, bool forFile);
void paintLane(QPainter& painter, const PlotCurve& curve, const Scale& scale, Millis until);
/// Each kind has its own shape in the lowest row of the scale's area. Alarms and notes also get a line.
void paintMarks(QPainter& painter, std::span<const Mark> marks, const Scale& scale);
/// Text on a small rounded patch, kept within `bounds`.
void paintTag(QPainter& painter, QPointF centre, const QString& text, const QColor& fill, const QRectF& bounds);
/// A piece of the curve, as its key.
void paintKey(QPainter& painter, const PlotCurve& curve, const QRectF& rect);
/// Paints a title and the curves' keys, if there is a painter. Returns their height.
int paintLegend(QPainter* painter, const QString& title, std::span<const PlotCurve> curves, int width);

} // namespace widgets::trend
