#include "widgets/trend/curve_shape.h"

#include <algorithm>
#include <cmath>

namespace widgets::trend {
namespace {

/// QCustomPlot refuses ranges near the limits of a double.
constexpr double largestValue = 1e200;
constexpr double smallestValue = 1e-200;
constexpr double farOutside = 10'000;
constexpr double symbolDistance = 12;

/// The part of a stroke that its axis can show.
Stroke showable(Stroke stroke, bool logarithmic)
{
    if (logarithmic && stroke.min <= 0) {
        stroke.count = stroke.max > 0 ? stroke.count : 0;
        stroke.endsInGap = stroke.endsInGap || stroke.latest <= 0;
        stroke.latest = stroke.latest > 0 ? stroke.latest : stroke.max;
        stroke.min = stroke.latest;
    }
    return stroke;
}

/// Joins pixel columns into lines and bars.
class CurveTracer {
public:
    struct Column {
        double left = 0;
        double right = 0;
        double top = 0;
        double bottom = 0;
        double exit = 0;
        bool endsInGap = false;
    };

    CurveTracer(const QRectF& area, bool stepped, double pixel) : m_area(area), m_stepped(stepped), m_pixel(pixel) {}

    void add(const Column& column)
    {
        if (m_open && !m_open->endsInGap && std::floor(column.right / m_pixel) == std::floor(m_open->left / m_pixel)) {
            m_open = {m_open->left,
                      column.right,
                      std::min(m_open->top, column.top),
                      std::max(m_open->bottom, column.bottom),
                      column.exit,
                      column.endsInGap};
        } else {
            closeColumn();
            m_open = column;
        }
    }

    /// The value holds up to here, and then there is none.
    void breakAt(double x)
    {
        closeColumn();
        if (m_pen) {
            lineTo({std::max(x, m_pen->x()), m_pen->y()});
            lift();
        }
    }

    CurveShape take() { return std::move(m_shape); }

private:
    void closeColumn()
    {
        if (!m_open) {
            return;
        }
        Column column = *std::exchange(m_open, std::nullopt);
        const double entry = m_pen ? std::clamp(m_pen->y(), column.top, column.bottom) : column.exit;
        const bool tall = column.bottom - column.top > 1.5;
        if (tall && m_pen && m_afterBar && column.left - m_pen->x() <= 2 * m_pixel) {
            // In a band of noise, the bars reach each other and no line is needed.
            column.top = std::min(column.top, m_pen->y());
            column.bottom = std::max(column.bottom, m_pen->y());
            column.left = std::min(column.left, m_pen->x() + m_pixel);
        } else {
            if (m_pen && m_stepped && entry != m_pen->y()) {
                lineTo({column.left, m_pen->y()});
            }
            lineTo({column.left, tall ? entry : (column.top + column.bottom) / 2});
        }
        if (tall) {
            endLine();
            addBars(column);
            m_pen = QPointF(column.right, column.exit);
        }
        m_afterBar = tall;
        if (column.left >= m_lastSymbol + symbolDistance && column.left <= m_area.right()) {
            m_lastSymbol = column.left;
            m_shape.symbols.emplace_back(column.left, column.exit);
        }
        if (column.endsInGap) {
            lift();
        }
    }

    void addBars(const Column& column)
    {
        const auto index = [this](double x) {
            return static_cast<int>(std::floor(std::clamp(x, m_area.left() - 2, m_area.right() + 2) / m_pixel));
        };
        for (int i = index(column.left), last = index(column.right); i <= last; ++i) {
            m_shape.bars.emplace_back(i * m_pixel, column.top, i * m_pixel, column.bottom);
        }
    }

    void lineTo(QPointF point)
    {
        if (!m_pen) {
            m_runStart = point.x();
        } else if (point.x() >= m_area.left() && m_pen->x() <= m_area.right()) {
            // The samples beside the span can be months away, and so millions of pixels.
            const auto cutAt = [&](double x) {
                return QPointF(x, std::lerp(m_pen->y(), point.y(), (x - m_pen->x()) / (point.x() - m_pen->x())));
            };
            if (m_line.isEmpty()) {
                m_line << (m_pen->x() < m_area.left() ? cutAt(m_area.left()) : *m_pen);
            }
            m_line << (point.x() > m_area.right() ? cutAt(m_area.right()) : point);
        }
        m_pen = point;
    }

    void endLine()
    {
        if (!m_line.isEmpty()) {
            m_shape.lines.push_back(std::exchange(m_line, {}));
        }
    }

    void lift()
    {
        endLine();
        if (m_pen->x() - m_runStart < 2 && m_area.adjusted(-1, -1, 1, 1).contains(*m_pen)) {
            m_shape.dots.push_back(*m_pen);
        }
        m_pen.reset();
    }

    QRectF m_area;
    bool m_stepped;
    double m_pixel;
    CurveShape m_shape;
    std::optional<Column> m_open;
    std::optional<QPointF> m_pen;
    QPolygonF m_line;
    bool m_afterBar = false;
    double m_runStart = 0;
    double m_lastSymbol = m_area.left() - symbolDistance;
};

} // namespace

double Scale::x(Millis time) const
{
    return area.left() + static_cast<double>(time - span.from) * (area.width() / static_cast<double>(span.length()));
}

double Scale::y(double value) const
{
    const double share = logarithmic ? std::log(value / range.min) / std::log(range.max / range.min)
                                     : (value - range.min) / (range.max - range.min);
    return std::clamp(area.bottom() - share * area.height(), -farOutside, farOutside);
}

Millis Scale::timeAt(double position) const
{
    return span.from +
           std::llround((position - area.left()) / std::max(area.width(), 1.0) * static_cast<double>(span.length()));
}

double Scale::valueAt(double position) const
{
    const double share = (area.bottom() - position) / area.height();
    return logarithmic ? range.min * std::pow(range.max / range.min, share) : std::lerp(range.min, range.max, share);
}

void includeValues(std::optional<devices::Range>& extremes, std::span<const Stroke> strokes, TimeSpan span,
                   bool logarithmic)
{
    const Stroke* const start = strokeAt(strokes, span.from);
    for (const Stroke& each :
         strokes.subspan(start == nullptr ? 0 : static_cast<std::size_t>(start - strokes.data()))) {
        if (each.first > span.to) {
            break;
        }
        const Stroke stroke = showable(each, logarithmic);
        if (stroke.count > 0 && (stroke.last >= span.from || !stroke.endsInGap)) {
            extremes = {extremes ? std::min(extremes->min, stroke.min) : stroke.min,
                        extremes ? std::max(extremes->max, stroke.max) : stroke.max};
        }
    }
}

devices::Range automaticRange(const std::optional<devices::Range>& extremes, bool logarithmic)
{
    if (!extremes) {
        return logarithmic ? devices::Range{1, 10} : devices::Range{-0.05, 1.05};
    }
    const double least = logarithmic ? smallestValue : -largestValue;
    double min = std::clamp(extremes->min, least, largestValue);
    double max = std::clamp(extremes->max, least, largestValue);
    if (logarithmic) {
        return {std::pow(10.0, std::floor(std::log10(min) - 0.02)), std::pow(10.0, std::ceil(std::log10(max) + 0.02))};
    }
    const double size = std::max(std::abs(min), std::abs(max));
    if (size < smallestValue) {
        max = 1;
    } else if (max - min <= size * 1e-12) {
        min -= size / 20;
        max += size / 20;
    }
    const double room = (max - min) / 25;
    const double quantum = std::pow(10.0, std::floor(std::log10((max - min) / 2))) / 4;
    return {std::floor((min - room) / quantum) * quantum, std::ceil((max + room) / quantum) * quantum};
}

CurveShape shapeCurve(std::span<const Stroke> strokes, const Scale& scale, bool stepped, Millis until, double pixel)
{
    CurveTracer tracer(scale.area, stepped, pixel);
    for (const Stroke& each : strokes) {
        const Stroke stroke = showable(each, scale.logarithmic);
        if (stroke.count == 0) {
            tracer.breakAt(scale.x(stroke.first));
        } else {
            tracer.add({scale.x(stroke.first), scale.x(stroke.last), scale.y(stroke.max), scale.y(stroke.min),
                        scale.y(stroke.latest), stroke.endsInGap});
        }
    }
    tracer.breakAt(scale.x(until));
    return tracer.take();
}

std::vector<LaneSegment> shapeLane(std::span<const Stroke> strokes, const Scale& scale, Millis until)
{
    std::vector<LaneSegment> segments;
    const auto add = [&](Millis from, Millis to, std::optional<double> value) {
        const double left = std::max(scale.x(from), scale.area.left());
        const double right = std::min(scale.x(to), scale.area.right());
        if (right < left) {
            return;
        }
        if (!segments.empty() && segments.back().value == value && left - segments.back().right < 1) {
            segments.back().right = right;
        } else {
            segments.push_back({left, right, value});
        }
    };
    for (std::size_t i = 0; i < strokes.size(); ++i) {
        const Stroke& stroke = strokes[i];
        if (stroke.count > 0) {
            add(stroke.first, stroke.last, stroke.min == stroke.max ? std::optional(stroke.min) : std::nullopt);
        }
        if (!stroke.endsInGap) {
            add(stroke.last, i + 1 < strokes.size() ? strokes[i + 1].first : until, stroke.latest);
        }
    }
    return segments;
}

} // namespace widgets::trend
