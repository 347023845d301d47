#include "widgets/controls/bar_chart.h"

namespace widgets {
namespace {

QStringList labelsOfSeries(const std::vector<BarChart::Series>& series)
{
    QStringList labels;
    for (const BarChart::Series& each : series) {
        labels << each.label;
    }
    return labels;
}

} // namespace

BarChart::BarChart(PanelContext& context, const QStringList& categories, std::vector<Series> series)
    : BarPlot(categories, labelsOfSeries(series)), m_context(context), m_series(std::move(series))
{
    std::vector<devices::SignalId> ids;
    for (const Series& each : m_series) {
        ids.insert(ids.end(), each.ids.begin(), each.ids.end());
    }
    // A chart costs far more to draw than a number.
    m_pace.setSingleShot(true);
    m_pace.setInterval(std::chrono::milliseconds(250));
    connect(&m_pace, &QTimer::timeout, this, &BarChart::refresh);
    refresh();
    if (!ids.empty()) {
        context.watch(this, ids.front().device, ids, [this] {
            if (!m_pace.isActive()) {
                m_pace.start();
            }
        });
    }
}

void BarChart::refresh()
{
    std::vector<std::vector<double>> heights;
    for (const Series& series : m_series) {
        std::vector<double>& bars = heights.emplace_back();
        for (const devices::SignalId id : series.ids) {
            bars.push_back(m_context.station().reading(id).number().value_or(0) * series.factor);
        }
    }
    setHeights(heights);
}

} // namespace widgets
