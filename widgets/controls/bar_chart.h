#pragma once

#include "widgets/controls/panel_context.h"

#include <QWidget>

class QBarSet;
class QChart;
class QValueAxis;

namespace widgets {

/// Live values as upright bars on one scale, which follows the largest. A missing value has no bar.
class BarChart : public QWidget {
    Q_OBJECT
public:
    /// One bar in each category, all of one device. Several series stand side by side, with a legend.
    struct Series {
        QString label;
        std::vector<devices::SignalId> ids;
        double factor = 1; ///< From the signals' unit to the chart's.
    };

    BarChart(PanelContext& context, const QStringList& categories, std::vector<Series> series);

    double barHeight(std::size_t series, int category) const;
    QSize sizeHint() const override { return {300, 170}; }

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    void applyColors();

    PanelContext& m_context;
    std::vector<Series> m_series;
    std::vector<QBarSet*> m_sets;
    QChart* m_chart;
    QValueAxis* m_scale;
    QTimer m_pace;
};

} // namespace widgets
