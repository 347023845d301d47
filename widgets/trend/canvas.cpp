#include "widgets/trend/canvas.h"

#include "widgets/controls/theme.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QSvgGenerator>

#include <qcustomplot.h>

#include <set>

namespace widgets::trend {
namespace {

constexpr int labelSize = 11;
constexpr int timeLabelsHeight = 34;

/// Lets a function paint on a layer.
class PaintedLayer final : public QCPLayerable {
public:
    PaintedLayer(QCustomPlot* plot, const char* layer, std::function<void(QPainter&)> paint)
        : QCPLayerable(plot, QLatin1String(layer)), m_paint(std::move(paint))
    {
    }

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override { m_paint(*painter); }

private:
    std::function<void(QPainter&)> m_paint;
};

void styleAxis(QCPAxis& axis, const QColor& labelColor)
{
    const Colors& theme = colors();
    axis.setVisible(true);
    axis.setBasePen(QPen(theme.outline));
    axis.setTickPen(QPen(theme.outline));
    axis.setTickLength(0, 3);
    axis.setSubTicks(false);
    axis.setTickLabelFont(uiFont(labelSize));
    axis.setTickLabelColor(labelColor);
    axis.setTickLabelPadding(3);
    axis.setLabelFont(uiFont(labelSize, QFont::DemiBold));
    axis.setLabelColor(labelColor);
    axis.setLabelPadding(2);
    axis.grid()->setPen(QPen(theme.track, 0));
    axis.grid()->setZeroLinePen(Qt::NoPen);
}

QRectF innerRect(const QCPAxisRect& rect)
{
    // QCustomPlot counts values up from the last row of pixels.
    return QRectF(rect.rect()).translated(0, -1);
}

} // namespace

Canvas::Canvas(QWidget* parent, Painting content, Painting overlay)
    : m_plot(new QCustomPlot(parent)), m_margins(new QCPMarginGroup(m_plot))
{
    m_plot->setLocale(QLocale::c());
    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_plot->setFocusPolicy(Qt::NoFocus);
    m_plot->plotLayout()->setRowSpacing(12);
    m_plot->plotLayout()->setMargins({4, 8, 0, 0});
    new PaintedLayer(m_plot, "main",
                     [this, paint = std::move(content)](QPainter& painter) { paint(painter, m_saving); });
    new PaintedLayer(m_plot, "overlay",
                     [this, paint = std::move(overlay)](QPainter& painter) { paint(painter, m_saving); });
    arrange({}, {});
}

QWidget* Canvas::widget() const
{
    return m_plot;
}

QCPAxisRect* Canvas::addRow()
{
    auto* row = new QCPAxisRect(m_plot, false);
    m_plot->plotLayout()->addElement(static_cast<int>(m_rows.size()), 0, row);
    m_rows.push_back(row);
    row->setMarginGroup(QCP::msLeft | QCP::msRight, m_margins);
    row->setAutoMargins(QCP::msLeft | QCP::msRight);
    row->setMargins({});
    row->setMinimumMargins({58, 0, 14, 0});
    row->setMinimumSize(50, 10);
    QCPAxis* time = row->addAxis(QCPAxis::atBottom);
    styleAxis(*time, colors().muted);
    time->setTicker(QSharedPointer<QCPAxisTickerText>::create());
    time->setTickLabels(false);
    time->setTickLength(0, 0);
    time->grid()->setVisible(true);
    time->grid()->setLayer(QStringLiteral("grid"));
    time->setLayer(QStringLiteral("axes"));
    return row;
}

void Canvas::arrange(const std::vector<AxisSetup>& axes, const std::vector<QColor>& axisColors)
{
    m_plot->setBackground(colors().surface);
    m_plot->plotLayout()->clear();
    m_rows.clear();
    m_axes.assign(axes.size(), nullptr);
    std::set<int> plots;
    for (const AxisSetup& axis : axes) {
        plots.insert(axis.plot);
    }
    for (const int plot : plots) {
        QCPAxisRect* row = addRow();
        int count = 0;
        for (std::size_t i = 0; i < axes.size(); ++i) {
            if (axes[i].plot != plot) {
                continue;
            }
            QCPAxis* axis = m_axes[i] = row->addAxis(count % 2 == 0 ? QCPAxis::atLeft : QCPAxis::atRight);
            styleAxis(*axis, axisColors[i].isValid() ? axisColors[i] : colors().muted);
            axis->setLabel(axes[i].name);
            axis->setPadding(6);

            axis->setNumberFormat(QStringLiteral("gb"));
            axis->setNumberPrecision(10);
            axis->setLayer(QStringLiteral("axes"));
            axis->grid()->setLayer(QStringLiteral("grid"));
            axis->grid()->setVisible(count++ == 0);
            if (axes[i].logarithmic) {
                axis->setScaleType(QCPAxis::stLogarithmic);
                axis->setTicker(QSharedPointer<QCPAxisTickerLog>::create());
            }
        }
    }
    if (plots.empty()) {
        addRow();
    }
    QCPAxisRect* strip = addRow();
    strip->setMargins({0, 0, 0, timeLabelsHeight});
    strip->axis(QCPAxis::atBottom)->setTickLabels(true);
    strip->axis(QCPAxis::atBottom)->setTickLength(0, 4);
}

void Canvas::setStripHeight(int height)
{
    m_rows.back()->setMinimumSize(50, height);
    m_rows.back()->setMaximumSize(QWIDGETSIZE_MAX, height);
}

void Canvas::setRange(std::size_t axis, devices::Range range)
{
    const int height = (m_plot->height() - m_rows.back()->minimumSize().height() - timeLabelsHeight) /
                       static_cast<int>(m_rows.size() - 1);
    m_axes[axis]->ticker()->setTickCount(std::clamp(height / 34, 2, 8));
    m_axes[axis]->setRange(range.min, range.max);
}

void Canvas::setTime(TimeSpan span, const std::vector<Tick>& ticks)
{
    QMap<double, QString> labels;
    for (const Tick& tick : ticks) {
        labels.insert(static_cast<double>(tick.time - span.from), tick.label);
    }
    for (QCPAxisRect* row : m_rows) {
        QCPAxis* time = row->axis(QCPAxis::atBottom);
        time->ticker().staticCast<QCPAxisTickerText>()->setTicks(labels);
        time->setRange(0, static_cast<double>(span.length()));
    }
}

QRectF Canvas::areaOf(std::size_t axis) const
{
    return innerRect(*m_axes[axis]->axisRect());
}

QRectF Canvas::strip() const
{
    return innerRect(*m_rows.back());
}

QRectF Canvas::area() const
{
    return innerRect(*m_rows.front()) | strip();
}

void Canvas::redraw()
{
    if (m_plot->bufferDevicePixelRatio() != m_plot->devicePixelRatioF()) {
        m_plot->setBufferDevicePixelRatio(m_plot->devicePixelRatioF());
    }
    m_plot->replot(QCustomPlot::rpQueuedRefresh);
}

void Canvas::redrawOverlay()
{
    m_plot->layer(QStringLiteral("overlay"))->replot();
}

bool Canvas::Picture::writeTo(QIODevice& file) const
{
    return drawing.isEmpty() ? pixels.save(&file, "PNG") : file.write(drawing) == drawing.size();
}

Canvas::Picture Canvas::picture(const QString& format, int headerHeight)
{
    Picture picture;
    QBuffer file(&picture.drawing);
    file.open(QIODevice::WriteOnly);
    const QMargins margins = m_plot->plotLayout()->margins();
    const QSize size = m_plot->size() + QSize(0, headerHeight);
    m_plot->plotLayout()->setMargins(margins + QMargins(0, headerHeight, 0, 0));
    m_saving = true;
    const auto paintOn = [&](QPaintDevice& device) {
        QCPPainter painter;
        if (!painter.begin(&device)) {
            return false;
        }
        painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
        m_plot->toPainter(&painter, size.width(), size.height());
        return painter.end();
    };
    bool saved = true;
    if (format == u"svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&file);
        svg.setSize(size);
        svg.setViewBox(QRect(QPoint(), size));
        saved = paintOn(svg);
    } else if (format == u"pdf") {
        constexpr int pixelsPerInch = 96;
        QPdfWriter pdf(&file);
        pdf.setResolution(pixelsPerInch);
        pdf.setPageSize(QPageSize(QSizeF(size) / pixelsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        saved = paintOn(pdf);
    } else {
        picture.pixels = m_plot->toPixmap(size.width(), size.height(), 2).toImage();
    }
    m_saving = false;
    m_plot->plotLayout()->setMargins(margins);
    redraw();
    return saved ? picture : Picture();
}

} // namespace widgets::trend
