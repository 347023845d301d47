#include "widgets/trend/curve_table.h"

#include "widgets/controls/text.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>

#include <cmath>

namespace widgets::trend {
namespace {

constexpr int curveRowHeight = 20;
constexpr int maxRowsBeside = 10;
constexpr int maxRowsBelow = 6;

QString missingFigure()
{
    return QStringLiteral("\u2013");
}

QString figureText(std::optional<double> figure)
{
    if (!figure) {
        return missingFigure();
    }
    const double size = std::abs(*figure);
    return size >= 1e5 && size < 1e9 ? QString::number(*figure, 'f', 0)
                                     : QString::number(*figure, 'g', size < 1e-4 ? 3 : 5);
}

QIcon keyIcon(const PlotCurve& curve, double pixelRatio)
{
    QPixmap pixmap(QSize(16, 16) * pixelRatio);
    pixmap.setDevicePixelRatio(pixelRatio);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    paintKey(painter, curve, {0, 0, 16, 16});
    painter.end();
    return pixmap;
}

} // namespace

CurveTable::CurveTable(Plot& plot) : m_plot(plot)
{
    setObjectName("curveTable");
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setTextElideMode(Qt::ElideLeft);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setHeaderLabels({tr("Curve"), tr("Value"), tr("Unit"), tr("A"), tr("B"), tr("B \u2212 A"), tr("Minimum"),
                     tr("Maximum"), tr("Mean"), tr("Slope /s"), tr("Integral \u00b7s")});
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(Curve, QHeaderView::Stretch);
    for (int column = Value; column < ColumnCount; ++column) {
        headerItem()->setTextAlignment(column, (column == Unit ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
        setColumnWidth(column, column == Value ? 74 : column == Unit ? 46 : column == Integral ? 86 : 74);
    }
    headerItem()->setToolTip(Mean, tr("Weighted by time. \u2248 marks a figure that comes from summaries."));
    headerItem()->setToolTip(Slope, tr("From A to B, in units per second."));
    headerItem()->setToolTip(Integral, tr("In units times seconds. Gaps add nothing."));
    showMeasurements({});

    connect(&plot, &Plot::pointerMoved, this, &CurveTable::showValues);
    connect(this, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item, int column) {
        const auto curve = static_cast<std::size_t>(indexOfTopLevelItem(item));
        const bool visible = item->checkState(Curve) == Qt::Checked;
        if (column == Curve && curve < m_plot.curves().size() && visible != m_plot.curves()[curve].setup.visible) {
            emit visibilityChanged(curve, visible);
        }
    });
}

void CurveTable::showCurves()
{
    const QSignalBlocker quiet(this);
    const auto count = static_cast<int>(m_plot.curves().size());
    // Items stay, since one of them may be handling the click that led here.
    while (topLevelItemCount() > count) {
        delete takeTopLevelItem(count);
    }
    for (int row = 0; row < count; ++row) {
        const PlotCurve& curve = m_plot.curves()[static_cast<std::size_t>(row)];
        QTreeWidgetItem* item = row < topLevelItemCount() ? topLevelItem(row) : new QTreeWidgetItem(this);
        item->setText(Curve, curve.title);
        item->setData(Curve, Qt::UserRole, curve.signal.name);
        item->setToolTip(Curve, "<p style='white-space:pre'>" +
                                    (curve.signal.title() + u'\n' + curve.signal.name).toHtmlEscaped());
        item->setIcon(Curve, keyIcon(curve, devicePixelRatioF()));
        item->setCheckState(Curve, curve.setup.visible ? Qt::Checked : Qt::Unchecked);
        item->setText(Unit, curve.signal.info.unit);
        item->setSizeHint(Value, {0, curveRowHeight});
        for (int column = Value; column < ColumnCount; ++column) {
            item->setTextAlignment(column, Qt::Alignment(headerItem()->textAlignment(column)));
        }
    }
    showValues();
    updateGeometry();
}

void CurveTable::showValues()
{
    const auto pointed = m_plot.pointedTime();
    const auto moment = m_plot.moment();
    const bool momentInView = moment && *moment >= m_plot.span().from && *moment <= m_plot.span().to;
    const Millis time = pointed.value_or(std::min(momentInView ? *moment : m_plot.span().to, m_plot.until()));
    for (int row = 0; row < std::min(topLevelItemCount(), static_cast<int>(m_plot.curves().size())); ++row) {
        const PlotCurve& curve = m_plot.curves()[static_cast<std::size_t>(row)];
        const auto textOf = [&curve](double value) { return curve.signal.valueText(value, curve.series); };
        const Stroke* stroke = time <= m_plot.until() ? strokeAt(curve.series.strokes, time) : nullptr;
        QString text = missingFigure();
        if (stroke != nullptr && pointed && time <= stroke->last && stroke->min < stroke->max) {
            // Of several samples in a pixel, the one that stands out is what the user points at.
            text = textOf(stroke->max - stroke->mean >= stroke->mean - stroke->min ? stroke->max : stroke->min);
        } else if (stroke != nullptr && stroke->count > 0 && (!stroke->endsInGap || time < stroke->last)) {
            text = textOf(stroke->latest);
        }
        topLevelItem(row)->setText(Value, text);
    }
}

void CurveTable::showMeasurements(const std::vector<Measurement>& measurements)
{
    const auto cursors = m_plot.cursors();
    for (int column = AtA; column < ColumnCount; ++column) {
        const bool statistic = column == Minimum || column == Maximum || column == Mean || column == Integral;
        setColumnHidden(column, measurements.empty() || !(cursors || statistic));
    }
    updateGeometry();
    for (std::size_t i = 0; i < std::min(measurements.size(), m_plot.curves().size()); ++i) {
        const PlotCurve& curve = m_plot.curves()[i];
        const Measurement& measured = measurements[i];
        QTreeWidgetItem* item = topLevelItem(static_cast<int>(i));
        const bool reversed = cursors && cursors->a > cursors->b;
        const auto a = reversed ? measured.atEnd : measured.atStart;
        const auto b = reversed ? measured.atStart : measured.atEnd;
        const auto difference = a && b ? std::optional(*b - *a) : std::nullopt;
        const double seconds = cursors ? static_cast<double>(cursors->b - cursors->a) / 1000 : 0;
        const auto showValue = [&](Column column, std::optional<double> value, bool applies) {
            item->setText(column, !applies ? QString()
                                  : value  ? curve.signal.valueText(*value, curve.series)
                                           : missingFigure());
        };
        const auto showFigure = [&](Column column, std::optional<double> figure, bool applies, bool estimated) {
            item->setText(column, !applies ? QString()
                                           : (estimated ? QStringLiteral("\u2248") : QString()) + figureText(figure));
        };
        const bool number = !curve.signal.isLane();
        // A flag's mean is its duty cycle, and its integral is the time that it was on.
        const bool sums = number || curve.signal.info.type == devices::ValueType::Flag;
        showValue(AtA, a, true);
        showValue(AtB, b, true);
        showValue(Difference, difference, number);
        showValue(Minimum, measured.min, number);
        showValue(Maximum, measured.max, number);
        showFigure(Mean, measured.mean, sums, measured.estimated);
        showFigure(Slope, difference && seconds != 0 ? std::optional(*difference / seconds + 0.0) : std::nullopt,
                   number, false);
        showFigure(Integral, measured.integral, sums, measured.estimated);
    }
}

QSize CurveTable::sizeHint() const
{
    const int rows = std::clamp(topLevelItemCount(), 1, isColumnHidden(Mean) ? maxRowsBeside : maxRowsBelow);
    return {200,
            header()->sizeHint().height() + rows * std::max(sizeHintForRow(0), curveRowHeight) + 2 * frameWidth() + 2};
}

void CurveTable::changeEvent(QEvent* event)
{
    QTreeWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange) {
        showCurves();
    }
}

void CurveTable::contextMenuEvent(QContextMenuEvent* event)
{
    if (currentItem() == nullptr) {
        return;
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Remove"), this, [this, curve = static_cast<std::size_t>(indexOfTopLevelItem(currentItem()))] {
        if (curve < m_plot.curves().size()) {
            emit removalRequested(curve);
        }
    });
    menu->popup(event->globalPos());
}

void CurveTable::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Delete && currentItem() != nullptr) {
        emit removalRequested(static_cast<std::size_t>(indexOfTopLevelItem(currentItem())));
    } else {
        QTreeWidget::keyPressEvent(event);
    }
}

} // namespace widgets::trend
