#include "widgets/trend/plot.h"

#include "widgets/controls/indicators.h"
#include "widgets/controls/theme.h"
#include "widgets/trend/background.h"

#include <QEvent>
#include <QFileInfo>
#include <QPainter>
#include <QSaveFile>

namespace widgets::trend {
namespace {

constexpr int laneHeight = 20;
constexpr int pixelsPerTick = 110;

bool drawnOn(const PlotCurve& curve, std::size_t axis)
{
    return curve.setup.visible && !curve.signal.isLane() && curve.setup.axis == axis;
}

} // namespace

Plot::Plot(TimeBase base)
    : m_base(base),
      m_canvas(
          this, [this](QPainter& painter, bool forFile) { paintContent(painter, forFile); },
          [this](QPainter& painter, bool forFile) { paintOverlay(painter, forFile); })
{
    setMinimumSize(300, 200);
    setMouseTracking(true);
    setAcceptDrops(true);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_redraw.setSingleShot(true);
    connect(&m_redraw, &QTimer::timeout, this, &Plot::redraw);
}

void Plot::setCurves(std::vector<AxisSetup> axes, std::vector<PlotCurve> curves)
{
    m_axes = std::move(axes);
    m_curves = std::move(curves);
    arrange();
}

void Plot::arrange()
{
    m_shownAxes.clear();
    std::vector<AxisSetup> axes;
    std::vector<QColor> axisColors;
    for (std::size_t axis = 0; axis < m_axes.size(); ++axis) {
        const auto onAxis = [axis](const PlotCurve& curve) { return drawnOn(curve, axis); };
        if (const auto first = std::ranges::find_if(m_curves, onAxis); first != m_curves.end()) {
            m_shownAxes.push_back({axis});
            axes.push_back(m_axes[axis]);
            axisColors.push_back(std::ranges::count_if(m_curves, onAxis) == 1 ? first->setup.color() : QColor());
        }
    }
    m_lanes.clear();
    for (const PlotCurve& curve : m_curves) {
        if (curve.setup.visible && curve.signal.isLane() && !m_lanes.contains(curve.signal.name)) {
            m_lanes << curve.signal.name;
        }
    }
    m_canvas.arrange(axes, axisColors);
    m_redraw.start();
}

void Plot::setSeries(std::vector<Series> series, Millis until)
{
    for (std::size_t i = 0; i < std::min(series.size(), m_curves.size()); ++i) {
        m_curves[i].series = std::move(series[i]);
    }
    m_until = until;
    m_redraw.start();
}

void Plot::setMarks(std::vector<Mark> marks)
{
    m_marks = std::move(marks);
    m_redraw.start();
}

void Plot::setLevel(std::optional<std::pair<std::size_t, double>> level)
{
    m_level = level;
    m_redraw.start();
}

void Plot::setHint(const QString& hint)
{
    m_hint = hint;
    m_redraw.start();
}

void Plot::setMoment(std::optional<Millis> time)
{
    if (std::exchange(m_moment, time) != time) {
        m_redraw.start();
    }
}

void Plot::setSpan(TimeSpan span)
{
    const Millis length = std::clamp(span.length(), minWidth, maxWidth);
    const Millis from = std::clamp(span.from, -maxWidth / 2, maxWidth);
    m_span = {from, from + length};
    m_redraw.start();
}

void Plot::showCursors(bool shown)
{
    const Millis third = m_span.length() / 3;
    m_cursors = shown ? std::optional(Cursors{m_span.from + third, m_span.to - third}) : std::nullopt;
    m_redraw.start();
    emit cursorsMoved();
}

std::optional<Millis> Plot::pointedTime() const
{
    return m_pointer ? std::optional(scale().timeAt(m_pointer->x())) : std::nullopt;
}

Scale Plot::axisScale(std::size_t shown) const
{
    return {m_canvas.areaOf(shown), m_span, m_shownAxes[shown].range, m_axes[m_shownAxes[shown].index].logarithmic};
}

Scale Plot::scale(std::optional<std::size_t> curve) const
{
    if (curve && m_curves[*curve].signal.isLane()) {
        QRectF lane = m_canvas.strip();
        lane.setHeight((lane.height() - markRowHeight) / static_cast<double>(std::max<qsizetype>(m_lanes.size(), 1)));
        lane.translate(0, lane.height() * static_cast<double>(m_lanes.indexOf(m_curves[*curve].signal.name)));
        return {lane, m_span};
    }
    for (std::size_t shown = 0; curve && shown < m_shownAxes.size(); ++shown) {
        if (drawnOn(m_curves[*curve], m_shownAxes[shown].index)) {
            return axisScale(shown);
        }
    }
    return {m_canvas.area(), m_span};
}

void Plot::redraw()
{
    m_redraw.stop();
    m_canvas.setStripHeight(markRowHeight + std::min(static_cast<int>(m_lanes.size()) * laneHeight, height() / 2));
    for (std::size_t shown = 0; shown < m_shownAxes.size(); ++shown) {
        const std::size_t index = m_shownAxes[shown].index;
        const AxisSetup& axis = m_axes[index];
        devices::Range& range = m_shownAxes[shown].range;
        if (axis.range && (!axis.logarithmic || axis.range->min > 0)) {
            range = *axis.range;
        } else {
            std::optional<devices::Range> extremes;
            for (std::size_t i = 0; i < m_curves.size(); ++i) {
                if (!drawnOn(m_curves[i], index)) {
                    continue;
                }
                includeValues(extremes, m_curves[i].series.strokes, m_span, axis.logarithmic);
                if (m_level && m_level->first == i) {
                    includeValues(extremes, std::array{Stroke::of(m_span.from, m_level->second)}, m_span,
                                  axis.logarithmic);
                }
            }
            range = automaticRange(extremes, axis.logarithmic);
        }
        m_canvas.setRange(shown, range);
    }
    const int tickCount = std::max(width() / pixelsPerTick - 1, 2);
    m_canvas.setTime(m_span,
                     m_base == TimeBase::Clock ? clockTicks(m_span, tickCount) : relativeTicks(m_span, tickCount));
    m_canvas.redraw();
}

void Plot::paintContent(QPainter& painter, bool forFile) const
{
    const Scale whole = scale();
    paintMarks(painter, m_marks, whole);
    for (const bool faded : {true, false}) {
        for (std::size_t i = 0; i < m_curves.size(); ++i) {
            const PlotCurve& curve = m_curves[i];
            if (!curve.setup.visible || curve.faded != faded) {
                continue;
            }
            if (curve.signal.isLane()) {
                paintLane(painter, curve, scale(i), m_until);
            } else if (curve.setup.axis < m_axes.size()) {
                paintCurve(painter, curve, scale(i), m_until, forFile);
            }
        }
    }
    painter.setPen(QPen(colors().muted, 1, Qt::DashLine));
    if (const double x = whole.x(0); m_base == TimeBase::Trigger && m_span.from <= 0 && m_span.to >= 0) {
        painter.drawLine(QLineF(x, whole.area.top(), x, whole.area.bottom()));
    }
    if (m_level && m_level->first < m_curves.size() && m_curves[m_level->first].setup.visible) {
        const Scale own = scale(m_level->first);
        if (!m_curves[m_level->first].signal.isLane() && own.range.contains(m_level->second)) {
            painter.drawLine(QLineF(own.area.left(), own.y(m_level->second), own.area.right(), own.y(m_level->second)));
        }
    }
    if (forFile) {
        paintLegend(&painter, m_title, m_curves, width());
    } else if (!m_hint.isEmpty()) {
        painter.setFont(uiFont(13));
        painter.drawText(whole.area.adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap, m_hint);
    }
}

QString Plot::textOf(Millis time) const
{
    return m_base == TimeBase::Clock ? timeText(time) : durationText(time);
}

void Plot::paintOverlay(QPainter& painter, bool forFile) const
{
    if (!forFile) {
        painter.setClipping(false); // The layer ends a pixel short of the widget.
        paintFocus(painter, *this);
        painter.setClipping(true);
    }
    const Scale whole = scale();
    const QRectF& area = whole.area;
    QColor wash = colors().accent;
    wash.setAlphaF(0.07F);
    const auto shade = [&](double one, double other) {
        painter.fillRect(QRectF(QPointF(one, area.top()), QPointF(other, area.bottom())).normalized() & area, wash);
    };
    if (m_moment && *m_moment >= m_span.from && *m_moment <= m_span.to) {
        const double x = whole.x(*m_moment);
        painter.fillRect(QRectF(x, area.top(), 1, area.height()).toRect(), colors().text);
        paintTag(painter, {x, area.top() + (m_cursors ? 44 : 8)}, textOf(*m_moment), colors().text, area);
    }
    if (m_cursors) {
        const auto position = [&](Millis time) { return std::clamp(whole.x(time), area.left(), area.right()); };
        const double a = position(m_cursors->a);
        const double b = position(m_cursors->b);
        shade(a, b);
        for (const auto& [x, name] : {std::pair{a, QStringLiteral("A")}, std::pair{b, QStringLiteral("B")}}) {
            painter.fillRect(QRectF(x, area.top(), 1, area.height()).toRect(), colors().accent);
            paintTag(painter, {x, area.top() + 8}, name, colors().accent, area);
        }
        const QString distance = QStringLiteral("\u0394t ") + durationText(m_cursors->span().length());
        paintTag(painter, {(a + b) / 2, area.top() + (std::abs(a - b) > 130 ? 8 : 26)}, distance, colors().accent,
                 area);
    }
    if (m_pointer && !forFile) {
        if (m_drag == Drag::Band) {
            wash.setAlphaF(0.18F);
            shade(m_pressedAt.x(), m_pointer->x());
        }
        paintCrosshair(painter);
    }
}

void Plot::paintCrosshair(QPainter& painter) const
{
    const QRectF area = m_canvas.area();
    const QColor color = colors().muted;
    painter.fillRect(QRectF(m_pointer->x(), area.top(), 1, area.height()).toRect(), colors().faint);
    paintTag(painter, {m_pointer->x(), area.bottom() + 14}, textOf(*pointedTime()), color, rect());
    int side = 0;
    for (std::size_t shown = 0; shown < m_shownAxes.size() && side < 2; ++shown) {
        const Scale own = axisScale(shown);
        if (own.area.contains(*m_pointer)) {
            painter.fillRect(QRectF(area.left(), m_pointer->y(), area.width(), 1).toRect(), colors().faint);
            const double value = own.valueAt(m_pointer->y());
            const double resolution = std::abs(own.valueAt(m_pointer->y() + 1) - value);
            const int digits = static_cast<int>(std::clamp(std::log10(std::abs(value) / resolution) + 1.5, 3.0, 12.0));
            paintTag(painter, {side++ == 0 ? area.left() - 22 : area.right() + 22, m_pointer->y()},
                     QString::number(value, 'g', digits), color, rect());
        }
    }
}

void Plot::saveImage(const QString& path, const QString& title, std::function<void(std::expected<void, QString>)> done)
{
    const QString format = QFileInfo(path).suffix().toLower();
    if (format != u"png" && format != u"svg" && format != u"pdf") {
        done(std::unexpected(tr("%1 does not end in .png, .svg or .pdf.").arg(path)));
        return;
    }
    redraw();
    m_title = title;
    const auto write = [path, picture = m_canvas.picture(format, paintLegend(nullptr, title, m_curves, width()))]()
        -> std::expected<void, QString> {
        QSaveFile file(path);
        if (!file.open(QIODevice::WriteOnly) || !picture.writeTo(file) || !file.commit()) {
            return std::unexpected(tr("%1 cannot be written: %2.").arg(path, file.errorString()));
        }
        return {};
    };
    inBackground(this, write, std::move(done));
}

void Plot::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange) {
        arrange();
    }
    QWidget::changeEvent(event);
}

void Plot::resizeEvent(QResizeEvent* /*event*/)
{
    m_canvas.widget()->resize(size());
    m_redraw.start();
    emit resized();
}

} // namespace widgets::trend
