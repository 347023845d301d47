#pragma once

#include "widgets/trend/canvas.h"
#include "widgets/trend/painting.h"

#include <QTimer>
#include <QWidget>

#include <expected>

namespace widgets::trend {

/// Curves, lanes and marks over one time axis, with a crosshair and two cursors. The user pans and zooms it, and its
/// owner supplies the data for the span. plot.cpp draws it, and plot_input.cpp follows mouse and keys.
class Plot : public QWidget {
    Q_OBJECT
public:
    enum class TimeBase { Clock, Trigger };

    /// Where the cursors A and B stand, in either order.
    struct Cursors {
        Millis a = 0;
        Millis b = 0;

        TimeSpan span() const { return {std::min(a, b), std::max(a, b)}; }
    };

    explicit Plot(TimeBase base);

    /// Axes without a visible curve are left out.
    void setCurves(std::vector<AxisSetup> axes, std::vector<PlotCurve> curves);
    const std::vector<AxisSetup>& axes() const { return m_axes; }
    const std::vector<PlotCurve>& curves() const { return m_curves; }
    /// One for each curve. Their last values hold up to `until`.
    void setSeries(std::vector<Series> series, Millis until);
    Millis until() const { return m_until; }
    void setMarks(std::vector<Mark> marks);
    const std::vector<Mark>& marks() const { return m_marks; }
    /// A dashed line across the axis of that curve.
    void setLevel(std::optional<std::pair<std::size_t, double>> level);
    /// Shown in the middle, for an empty plot.
    void setHint(const QString& hint);
    /// A line with its time, which tells one event from the marks around it.
    void setMoment(std::optional<Millis> time);
    std::optional<Millis> moment() const { return m_moment; }

    TimeSpan span() const { return m_span; }
    void setSpan(TimeSpan span);
    std::optional<Cursors> cursors() const { return m_cursors; }
    /// They appear at a third and two thirds of the span.
    void showCursors(bool shown);
    /// The time under the mouse.
    std::optional<Millis> pointedTime() const;
    /// Where a curve, or with none the whole plot, lay when it was last drawn.
    Scale scale(std::optional<std::size_t> curve = {}) const;

    /// Draws at once, and not when the event loop next has time.
    void redraw();
    /// PNG, SVG or PDF, as the name ends, with a legend. It is drawn now, and written in the background.
    void saveImage(const QString& path, const QString& title, std::function<void(std::expected<void, QString>)> done);

signals:
    /// The user has changed the span.
    void panned();
    void zoomed();
    void pointerMoved();
    void cursorsMoved();
    void resized();
    void menuRequested(widgets::trend::Millis time, QPoint globalPosition);
    /// `axes` are those of the plot under the drop.
    void signalsDropped(const QStringList& names, const std::vector<std::size_t>& axes);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    enum class Drag { None, Pan, Band, CursorA, CursorB };
    struct ShownAxis {
        std::size_t index = 0;
        devices::Range range{0, 1};
    };

    void arrange();
    Scale axisScale(std::size_t shown) const;
    void paintContent(QPainter& painter, bool forFile) const;
    void paintOverlay(QPainter& painter, bool forFile) const;
    void paintCrosshair(QPainter& painter) const;
    QString textOf(Millis time) const;
    Drag dragAt(QPointF position, Qt::KeyboardModifiers modifiers) const;
    void zoom(double factor, Millis around);
    void showMarksAt(QPointF position);

    TimeBase m_base;
    std::vector<AxisSetup> m_axes;
    std::vector<ShownAxis> m_shownAxes;
    std::vector<PlotCurve> m_curves;
    QStringList m_lanes; ///< Curves of one signal share a lane.
    std::vector<Mark> m_marks;
    std::optional<std::pair<std::size_t, double>> m_level;
    QString m_hint;
    QString m_title; ///< While an image is being saved.
    TimeSpan m_span{0, 1000};
    Millis m_until = 0;
    std::optional<Millis> m_moment;
    std::optional<Cursors> m_cursors;
    std::optional<QPointF> m_pointer;
    Drag m_drag = Drag::None;
    QPointF m_pressedAt;
    std::optional<TimeSpan> m_spanAtPress; ///< Set once the mouse has really moved.
    Canvas m_canvas;
    QTimer m_redraw;
};

/// The type of dragged signal names, which are one to a line.
inline constexpr const char* signalMimeType = "application/x-chamberlain-signals";

} // namespace widgets::trend
