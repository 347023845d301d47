#pragma once

#include "widgets/trend/time_ticks.h"
#include "widgets/trend/trend_setup.h"

#include <QImage>
#include <QRectF>

#include <functional>

class QCPAxis;
class QCPAxisRect;
class QCPMarginGroup;
class QCustomPlot;
class QIODevice;
class QPainter;
class QWidget;

namespace widgets::trend {

/// The QCustomPlot under a Plot: stacked plots with their axes and grids, and below them a strip that carries the time
/// axis. Its owner paints what lies on them.
class Canvas {
public:
    /// `forFile` is true while the picture is being saved.
    using Painting = std::function<void(QPainter& painter, bool forFile)>;

    /// What is to be saved. Any thread may write it.
    struct Picture {
        QImage pixels;      ///< For PNG, whose compression takes longer than the drawing.
        QByteArray drawing; ///< The whole of an SVG or PDF file.

        bool writeTo(QIODevice& file) const;
    };

    /// `overlay` can be redrawn without all the rest. The widget belongs to `parent`.
    Canvas(QWidget* parent, Painting content, Painting overlay);

    QWidget* widget() const;

    /// Also takes up the theme's colours. An axis with a valid colour is labelled in it.
    void arrange(const std::vector<AxisSetup>& axes, const std::vector<QColor>& axisColors);
    void setStripHeight(int height);
    void setRange(std::size_t axis, devices::Range range);
    void setTime(TimeSpan span, const std::vector<Tick>& ticks);

    QRectF areaOf(std::size_t axis) const;
    QRectF strip() const;
    /// All plots and the strip.
    QRectF area() const;

    void redraw();
    void redrawOverlay();
    /// As "png", "svg" or "pdf", with that much room on top for a legend.
    Picture picture(const QString& format, int headerHeight);

private:
    QCPAxisRect* addRow();

    QCustomPlot* m_plot;
    QCPMarginGroup* m_margins;
    std::vector<QCPAxisRect*> m_rows; ///< The strip is the last.
    std::vector<QCPAxis*> m_axes;
    bool m_saving = false;
};

} // namespace widgets::trend
