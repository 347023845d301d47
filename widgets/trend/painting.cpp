#include "widgets/trend/painting.h"

#include "widgets/controls/text.h"
#include "widgets/controls/theme.h"

#include <QPainter>

#include <cmath>

namespace widgets::trend {
namespace {

QColor translucent(QColor color, float opacity)
{
    color.setAlphaF(opacity);
    return color;
}

QColor colorOf(const PlotCurve& curve)
{
    return translucent(curve.setup.color(), curve.faded ? 0.4F : 1);
}

void paintSymbol(QPainter& painter, Symbol symbol, QPointF at, const QColor& color, double radius = 3)
{
    painter.setPen(symbol == Symbol::Cross ? QPen(color, 1.4) : QPen(Qt::NoPen));
    painter.setBrush(color);
    switch (symbol) {
    case Symbol::None:
        break;
    case Symbol::Dot:
        painter.drawEllipse(at, radius, radius);
        break;
    case Symbol::Square:
        painter.drawRect(QRectF(at - QPointF(radius, radius), at + QPointF(radius, radius)));
        break;
    case Symbol::Triangle:
        painter.drawPolygon(QPolygonF{at + QPointF(0, -1.3 * radius), at + QPointF(1.2 * radius, radius),
                                      at + QPointF(-1.2 * radius, radius)});
        break;
    case Symbol::Cross:
        painter.drawLine(at - QPointF(radius, radius), at + QPointF(radius, radius));
        painter.drawLine(at - QPointF(radius, -radius), at + QPointF(radius, -radius));
        break;
    }
}

/// Qt's SVG generator knows no clipping, so a curve that leaves a fixed range would run across the other plots.
void cutToArea(CurveShape& shape, const QRectF& area)
{
    const auto inside = [&area](double y) { return std::clamp(y, area.top(), area.bottom()); };
    std::vector<QPolygonF> lines;
    for (const QPolygonF& line : shape.lines) {
        for (qsizetype i = 1; i < line.size(); ++i) {
            const QLineF piece(line[i - 1], line[i]);
            const auto cut = [&](QPointF end) {
                return inside(end.y()) == end.y() ? end : piece.pointAt((inside(end.y()) - piece.y1()) / piece.dy());
            };
            if (inside(piece.y1()) == inside(piece.y2()) && inside(piece.y1()) != piece.y1()) {
                continue;
            }
            if (lines.empty() || lines.back().last() != cut(piece.p1())) {
                lines.push_back({cut(piece.p1())});
            }
            lines.back() << cut(piece.p2());
        }
    }
    shape.lines = std::move(lines);
    for (QLineF& bar : shape.bars) {
        bar.setLine(bar.x1(), inside(bar.y1()), bar.x2(), inside(bar.y2()));
    }
    std::erase_if(shape.symbols, [&area](QPointF point) { return !area.contains(point); });
}

} // namespace

void paintCurve(QPainter& painter, const PlotCurve& curve, const Scale& scale, Millis until, bool forFile)
{
    const double pixel = forFile ? 1 : 1 / painter.device()->devicePixelRatioF();
    CurveShape shape = shapeCurve(curve.series.strokes, scale, curve.signal.isStepped(), until, pixel);
    if (forFile) {
        cutToArea(shape, scale.area);
    }
    const QColor color = colorOf(curve);
    painter.save();
    painter.setClipRect(scale.area.toRect().adjusted(0, 0, 0, 1));
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(QPen(color, forFile ? 1 : 0, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(shape.bars.data(), static_cast<int>(shape.bars.size()));

    painter.setRenderHint(QPainter::Antialiasing);
    const auto drawLines = [&] {
        for (const QPolygonF& line : shape.lines) {
            painter.drawPolyline(line);
        }
    };
    if (forFile) {
        painter.setPen(QPen(color, 1.3, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin));
        drawLines();
    } else {
        // A pen wider than one pixel is forty times slower than two hairlines side by side.
        const int passes = pixel < 1 ? 3 : 2;
        const QTransform transform = painter.transform();
        for (int pass = 0; pass < passes; ++pass) {
            drawLines();
            painter.translate(0.6 * pixel, 0.6 * pixel);
        }
        painter.setTransform(transform);
    }
    for (const QPointF& dot : shape.dots) {
        painter.fillRect(QRectF(dot - QPointF(1, 1), QSizeF(2.5, 2.5)).toRect(), color);
    }
    if (curve.setup.symbol != Symbol::None) {
        for (const QPointF& point : shape.symbols) {
            paintSymbol(painter, curve.setup.symbol, point, color);
        }
    }
    painter.restore();
}

void paintLane(QPainter& painter, const PlotCurve& curve, const Scale& scale, Millis until)
{
    const QColor color = colorOf(curve);
    const QRectF band = scale.area.adjusted(0, 1, 0, -2);
    const bool flag = curve.signal.info.type == devices::ValueType::Flag;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setFont(uiFont(11));
    const QFontMetricsF metrics(painter.font());
    const QString title = metrics.elidedText(curve.title, Qt::ElideMiddle, band.width() / 3);
    const double titleEnd = band.left() + metrics.horizontalAdvance(title) + 10;
    for (const LaneSegment& segment : shapeLane(curve.series.strokes, scale, until)) {
        const QRect box = QRectF(segment.left, band.top(), std::max(segment.right - segment.left, 1.0), band.height())
                              .toAlignedRect();
        if (!segment.value) {
            painter.fillRect(box, color);
        } else if (flag && *segment.value == 0) {
            painter.fillRect(box.left(), box.bottom(), box.width(), 1, color);
        } else {
            painter.fillRect(box, translucent(color, color.alphaF() * (flag ? 0.35F : 0.18F)));
            painter.fillRect(box.left(), box.top(), 1, box.height(), color);
            painter.fillRect(box.left(), box.top(), flag ? box.width() : 0, 1, color);
            QRectF room = QRectF(box).adjusted(4, 0, -2, 0);
            room.setLeft(std::max(room.left(), titleEnd + 6));
            if (!flag && room.width() > 16) {
                const QString text = curve.signal.valueText(*segment.value, curve.series);
                painter.setPen(colors().text);
                painter.drawText(room, Qt::AlignVCenter | Qt::TextSingleLine,
                                 metrics.elidedText(text, Qt::ElideRight, room.width()));
            }
        }
    }
    if (!curve.faded) {
        painter.setPen(colors().muted);
        painter.drawText(band.adjusted(5, 0, 0, 0), Qt::AlignVCenter | Qt::TextSingleLine, title);
    }
    painter.restore();
}

void paintMarks(QPainter& painter, std::span<const Mark> marks, const Scale& scale)
{
    using devices::EventKind;
    const Colors& theme = colors();
    const double y = scale.area.bottom() - markRowHeight / 2.0;
    painter.save();
    painter.setFont(uiFont(11));
    double freeFrom = scale.area.left();
    // What matters most is painted last.
    for (const bool prominent : {false, true}) {
        for (const Mark& mark : marks) {
            const double x = std::floor(scale.x(mark.time));
            const bool note = mark.kind == EventKind::Note;
            if (prominent != (note || mark.kind == EventKind::AlarmRaised) || mark.time < scale.span.from ||
                mark.time > scale.span.to) {
                continue;
            }
            const bool alarm = mark.kind == EventKind::AlarmRaised || mark.kind == EventKind::AlarmCleared;
            const QColor color = !prominent ? theme.faint : note ? theme.accent : theme.alarm;
            if (prominent) {
                painter.fillRect(QRectF(x, scale.area.top(), 1, scale.area.height()).toRect(),
                                 translucent(color, 0.3F));
            }
            painter.setRenderHint(QPainter::Antialiasing);
            const Symbol symbol = alarm ? Symbol::Triangle : note ? Symbol::Square : Symbol::Dot;
            paintSymbol(painter, symbol, {x + 0.5, y}, color, alarm ? 4 : 3.5);
            painter.setRenderHint(QPainter::Antialiasing, false);
            if (note && x >= freeFrom) {
                const double room = std::min(200.0, scale.area.right() - x - 7);
                const QString text = QFontMetricsF(painter.font()).elidedText(mark.text, Qt::ElideRight, room);
                QRectF used;
                painter.setPen(color);
                painter.drawText(QRectF(x + 7, scale.area.bottom() - markRowHeight, room, markRowHeight),
                                 Qt::TextSingleLine | Qt::AlignVCenter, text, &used);
                freeFrom = used.right();
            }
        }
    }
    painter.restore();
}

void paintTag(QPainter& painter, QPointF centre, const QString& text, const QColor& fill, const QRectF& bounds)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(uiFont(11, QFont::Medium));
    QRectF box(0, 0, QFontMetricsF(painter.font()).horizontalAdvance(text) + 10, 16);
    box.moveCenter(centre);
    box.moveLeft(std::max(bounds.left(), std::min(box.left(), bounds.right() - box.width())));
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    painter.drawRoundedRect(box, 3, 3);
    painter.setPen(colors().surface);
    painter.drawText(box, Qt::AlignCenter, text);
    painter.restore();
}

void paintKey(QPainter& painter, const PlotCurve& curve, const QRectF& rect)
{
    const double thickness = curve.signal.isLane() ? 9 : 3;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(QRectF(rect.left(), rect.center().y() - thickness / 2, rect.width(), thickness), colorOf(curve));
    paintSymbol(painter, curve.setup.symbol, rect.center(), colorOf(curve), 4);
    painter.restore();
}

int paintLegend(QPainter* painter, const QString& title, std::span<const PlotCurve> curves, int width)
{
    constexpr int margin = 12;
    constexpr int lineHeight = 18;
    constexpr int keyWidth = 22;
    const QFont font = uiFont(11);
    if (painter != nullptr) {
        painter->setPen(colors().text);
        painter->setFont(uiFont(14, QFont::DemiBold));
        painter->drawText(QPointF(margin, 22), title);
        painter->setFont(font);
    }
    QPoint at(margin, 30);
    for (const PlotCurve& curve : curves) {
        if (!curve.setup.visible) {
            continue;
        }
        const QString unit = curve.signal.info.unit;
        const QString text = unit.isEmpty() ? curve.title : curve.title + QStringLiteral(" [") + unit + u']';
        const int length = keyWidth + QFontMetrics(font).horizontalAdvance(text) + 18;
        if (at.x() > margin && at.x() + length > width) {
            at = {margin, at.y() + lineHeight};
        }
        if (painter != nullptr) {
            paintKey(*painter, curve, QRectF(at, QSizeF(keyWidth - 6, lineHeight)));
            painter->drawText(QRectF(at.x() + keyWidth, at.y(), length, lineHeight), Qt::AlignVCenter, text);
        }
        at.rx() += length;
    }
    return at.y() + lineHeight;
}

} // namespace widgets::trend
