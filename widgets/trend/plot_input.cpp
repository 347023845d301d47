#include "widgets/trend/plot.h"

#include <QMimeData>
#include <QMouseEvent>
#include <QToolTip>

#include <cmath>

namespace widgets::trend {
namespace {

constexpr double gripWidth = 6;
constexpr double zoomPerNotch = 1.3;
constexpr qsizetype maxMarksInTip = 12;

} // namespace

Plot::Drag Plot::dragAt(QPointF position, Qt::KeyboardModifiers modifiers) const
{
    if (modifiers.testFlag(Qt::ShiftModifier)) {
        return Drag::Band;
    }
    const Scale whole = scale();
    // A cursor outside the span waits at its edge.
    const auto grips = [&](Millis time) {
        return std::abs(std::clamp(whole.x(time), whole.area.left(), whole.area.right()) - position.x()) <= gripWidth;
    };
    if (m_cursors && grips(m_cursors->b)) {
        return Drag::CursorB;
    }
    return m_cursors && grips(m_cursors->a) ? Drag::CursorA : Drag::Pan;
}

void Plot::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton) {
        m_drag = dragAt(event->position(), event->modifiers());
        m_pressedAt = event->position();
        m_spanAtPress.reset();
    }
}

void Plot::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF position = event->position();
    const Scale whole = scale();
    m_pointer = whole.area.contains(position) ? std::optional(position) : std::nullopt;
    if (m_drag == Drag::None) {
        const Drag offered = dragAt(position, {});
        setCursor(offered == Drag::Pan ? Qt::ArrowCursor : Qt::SplitHCursor);
        showMarksAt(position);
    } else if (m_drag == Drag::CursorA || m_drag == Drag::CursorB) {
        (m_drag == Drag::CursorA ? m_cursors->a : m_cursors->b) =
            std::clamp(whole.timeAt(position.x()), m_span.from, m_span.to);
        emit cursorsMoved();
    } else if (m_drag == Drag::Pan && (m_spanAtPress || std::abs(position.x() - m_pressedAt.x()) > gripWidth / 2)) {
        m_spanAtPress = m_spanAtPress.value_or(m_span);
        const Millis shift = whole.timeAt(m_pressedAt.x()) - whole.timeAt(position.x());
        setSpan({m_spanAtPress->from + shift, m_spanAtPress->to + shift});
        emit panned();
    }
    if (!m_redraw.isActive()) {
        m_canvas.redrawOverlay();
    }
    emit pointerMoved();
}

void Plot::mouseReleaseEvent(QMouseEvent* event)
{
    const double x = event->position().x();
    if (std::exchange(m_drag, Drag::None) == Drag::Band && std::abs(x - m_pressedAt.x()) > gripWidth) {
        const Scale whole = scale();
        setSpan({whole.timeAt(std::min(x, m_pressedAt.x())), whole.timeAt(std::max(x, m_pressedAt.x()))});
        emit panned();
    }
}

void Plot::leaveEvent(QEvent* /*event*/)
{
    m_pointer.reset();
    m_canvas.redrawOverlay();
    emit pointerMoved();
}

void Plot::focusInEvent(QFocusEvent* /*event*/)
{
    m_canvas.redrawOverlay();
}

void Plot::focusOutEvent(QFocusEvent* /*event*/)
{
    m_canvas.redrawOverlay();
}

void Plot::showMarksAt(QPointF position)
{
    const Scale whole = scale();
    QStringList lines;
    if (m_pointer && position.y() >= whole.area.bottom() - markRowHeight) {
        for (const Mark& mark : m_marks) {
            if (std::abs(whole.x(mark.time) - position.x()) <= gripWidth) {
                lines << (textOf(mark.time) + QStringLiteral("  ") + mark.text).toHtmlEscaped();
            }
        }
    }
    if (lines.size() > maxMarksInTip) {
        lines.resize(maxMarksInTip);
        lines << tr("Zoom in for more.");
    }
    const QString tip = QStringLiteral("<p style='white-space:pre'>%1</p>").arg(lines.join(u"<br>"));
    QToolTip::showText(mapToGlobal(position).toPoint(), lines.isEmpty() ? QString() : tip, this);
}

void Plot::zoom(double factor, Millis around)
{
    const auto length = static_cast<double>(m_span.length());
    const double wanted = std::clamp(length * factor, double{minWidth}, double{maxWidth});
    const Millis from = around - std::llround(static_cast<double>(around - m_span.from) / length * wanted);
    setSpan({from, from + std::llround(wanted)});
    emit zoomed();
}

void Plot::wheelEvent(QWheelEvent* event)
{
    if (event->angleDelta().y() != 0) {
        zoom(std::pow(zoomPerNotch, -event->angleDelta().y() / 120.0),
             std::clamp(scale().timeAt(event->position().x()), m_span.from, m_span.to));
    }
}

void Plot::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        const Millis direction = key == Qt::Key_Left ? -1 : 1;
        if (m_cursors && event->modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier)) {
            (event->modifiers().testFlag(Qt::ShiftModifier) ? m_cursors->a : m_cursors->b) +=
                direction * std::max<Millis>(m_span.length() / 200, 1);
            m_canvas.redrawOverlay();
            emit cursorsMoved();
        } else {
            const Millis shift = direction * (m_span.length() / 10);
            setSpan({m_span.from + shift, m_span.to + shift});
            emit panned();
        }
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoom(key == Qt::Key_Minus ? 2 : 0.5, m_span.from + m_span.length() / 2);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void Plot::contextMenuEvent(QContextMenuEvent* event)
{
    emit menuRequested(std::clamp(scale().timeAt(event->pos().x()), m_span.from, m_span.to), event->globalPos());
}

void Plot::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(event->mimeData()->hasFormat(QLatin1String(signalMimeType)));
}

void Plot::dropEvent(QDropEvent* event)
{
    std::vector<std::size_t> axes;
    for (std::size_t shown = 0; shown < m_shownAxes.size(); ++shown) {
        const QRectF area = m_canvas.areaOf(shown);
        if (event->position().y() >= area.top() && event->position().y() <= area.bottom()) {
            axes.push_back(m_shownAxes[shown].index);
        }
    }
    emit signalsDropped(QString::fromUtf8(event->mimeData()->data(QLatin1String(signalMimeType))).split(u'\n'), axes);
    event->acceptProposedAction();
}

} // namespace widgets::trend
