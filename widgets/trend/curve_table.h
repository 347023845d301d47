#pragma once

#include "widgets/trend/plot.h"

#include <QTreeWidget>

namespace widgets::trend {

/// The legend of a plot: a row for each curve, with its value under the crosshair or at the right edge, and with its
/// measurements if there are any. Column 0 has the signal's name as Qt::UserRole.
class CurveTable : public QTreeWidget {
    Q_OBJECT
public:
    enum Column { Curve, Value, Unit, AtA, AtB, Difference, Minimum, Maximum, Mean, Slope, Integral, ColumnCount };

    explicit CurveTable(Plot& plot);

    /// Call these when the plot has other curves, and other data.
    void showCurves();
    void showValues();
    /// One for each curve, or none to hide their columns. Without cursors only the statistics are shown.
    void showMeasurements(const std::vector<Measurement>& measurements);

    QSize sizeHint() const override;

signals:
    void visibilityChanged(std::size_t curve, bool visible);
    /// By the Delete key or the context menu.
    void removalRequested(std::size_t curve);

protected:
    void changeEvent(QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Plot& m_plot;
};

} // namespace widgets::trend
