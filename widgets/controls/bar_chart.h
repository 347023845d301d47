#pragma once

#include "widgets/controls/bar_plot.h"
#include "widgets/controls/panel_context.h"

namespace widgets {

/// Live values as bars. A missing value has no bar.
class BarChart : public BarPlot {
    Q_OBJECT
public:
    /// One bar in each category, all of one device.
    struct Series {
        QString label;
        std::vector<devices::SignalId> ids;
        double factor = 1; ///< From the signals' unit to the chart's.
    };

    BarChart(PanelContext& context, const QStringList& categories, std::vector<Series> series);

private:
    void refresh();

    PanelContext& m_context;
    std::vector<Series> m_series;
    QTimer m_pace;
};

} // namespace widgets
