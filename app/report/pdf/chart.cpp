#include "app/report/pdf/pen.h"

#include <QPainter>

#include <algorithm>
#include <cmath>
#include <ranges>

namespace app::report::pdf {
namespace {

constexpr Style tickStyle{.size = 7, .ink = Ink::Muted};

/// 1, 2 or 5 times a power of ten, and at least `least`.
double roundStep(double least)
{
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * decade >= least) {
            return factor * decade;
        }
    }
    return 10 * decade;
}

struct ValueAxis {
    double low = 0;
    double step = 1;
    int steps = 1;
};

ValueAxis valueAxisOf(const Chart& chart)
{
    double low = qInf();
    double high = -qInf();
    for (const Series& series : chart.series) {
        for (const QPointF each : series.points) {
            low = std::fmin(low, each.y());
            high = std::fmax(high, each.y());
        }
    }
    if (!std::isfinite(high - low)) {
        return {};
    }
    // Noise must not fill the chart.
    const double size = std::max(std::abs(low), std::abs(high));
    if (const double least = size > 1e-30 ? size / 50 : 1; high - low < least) {
        low = low >= 0 ? std::max(0.0, low - least / 2) : low - least / 2;
        high += least / 2;
    }
    const double step = roundStep((high - low) / 5);
    const double first = std::floor(low / step);
    return {first * step, step, std::max(1, static_cast<int>(std::ceil(high / step) - first))};
}

QPen penOf(const Series& series)
{
    return series.isSetpoint ? QPen(QColor(0xb0, 0x62, 0x00), 0.8 * point, Qt::DashLine, Qt::FlatCap, Qt::RoundJoin)
                             : QPen(QColor(0x1f, 0x5f, 0xc6), 0.9 * point, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
}

void drawAxes(QPainter& painter, const QRectF& plot, const ValueAxis& axis, double seconds)
{
    const QPen grid(ruleColor, 0.4 * point);
    Style style = tickStyle;
    style.alignment = Qt::AlignRight | Qt::AlignVCenter;
    for (int tick = 0; tick <= axis.steps; ++tick) {
        const double y = plot.bottom() - plot.height() * tick / axis.steps;
        const double value = axis.low + tick * axis.step;
        painter.setPen(grid);
        painter.drawLine(QLineF(plot.left(), y, plot.right(), y));
        drawLine(painter, {plot.left() - 42 * point, y - 6 * point, 38 * point, 12 * point},
                 QString::number(std::abs(value) < axis.step / 1000 ? 0 : value, 'g', 7), style);
    }
    const auto [unit, name] = seconds > 3 * 3600 ? std::pair(3600.0, " h")
                              : seconds > 180    ? std::pair(60.0, " min")
                                                 : std::pair(1.0, " s");
    const double step = roundStep(seconds / unit / 10);
    style.alignment = Qt::AlignHCenter | Qt::AlignTop;
    for (int tick = 0; tick * step * unit <= seconds; ++tick) {
        const double x = plot.left() + plot.width() * tick * step * unit / seconds;
        painter.setPen(grid);
        painter.drawLine(QLineF(x, plot.top(), x, plot.bottom()));
        drawLine(painter, {x - 22 * point, plot.bottom() + 3 * point, 44 * point, 12 * point},
                 QString::number(tick * step) + name, style);
    }
}

void drawSeries(QPainter& painter, const QRectF& plot, const ValueAxis& axis, double seconds, const Series& series)
{
    painter.setPen(penOf(series));
    QPolygonF line;
    const auto finishLine = [&](double until) {
        if (series.isSetpoint && !line.isEmpty()) {
            line << QPointF(until, line.last().y());
        }
        if (!line.isEmpty() && line.first() == line.last()) {
            painter.drawEllipse(line.first(), 0.6 * point, 0.6 * point);
        } else {
            painter.drawPolyline(line);
        }
        line.clear();
    };
    for (const QPointF each : series.points) {
        const double x = plot.left() + plot.width() * std::min(1.0, each.x() / seconds);
        if (std::isnan(each.y())) {
            finishLine(x);
            continue;
        }
        if (series.isSetpoint && !line.isEmpty()) {
            line << QPointF(x, line.last().y());
        }
        line << QPointF(x, plot.bottom() - plot.height() * (each.y() - axis.low) / (axis.step * axis.steps));
    }
    finishLine(plot.right());
}

} // namespace

void drawChart(QPainter& painter, const QRectF& area, const Chart& chart)
{
    const QRectF plot = area.adjusted(42 * point, 17 * point, -10 * point, -22 * point);
    const ValueAxis axis = valueAxisOf(chart);
    const double seconds = std::max(chart.seconds, 0.1);
    drawAxes(painter, plot, axis, seconds);
    double right = plot.right();
    for (const auto& series : std::views::reverse(chart.series)) {
        drawSeries(painter, plot, axis, seconds, series);
        const double width = std::min(textWidth(painter, series.name, tickStyle), area.width() / 4);
        right -= width;
        drawLine(painter, {right, area.top() + point, width, 12 * point}, series.name, tickStyle);
        painter.setPen(penOf(series));
        painter.drawLine(
            QLineF(right - 18 * point, area.top() + 5.5 * point, right - 4 * point, area.top() + 5.5 * point));
        right -= 28 * point;
    }
    drawLine(painter, {area.left(), area.top(), right - area.left(), 12 * point}, chart.title, {.bold = true});
}

} // namespace app::report::pdf
