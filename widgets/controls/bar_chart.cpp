#include "widgets/controls/bar_chart.h"

#include <QBarCategoryAxis>
#include <QBarSeries>
#include <QBarSet>
#include <QBoxLayout>
#include <QChartView>
#include <QGraphicsLayout>
#include <QValueAxis>

#include <array>
#include <cmath>

namespace widgets {
namespace {

/// The top of a scale of four round, whole steps.
double scaleTop(double largest)
{
    const double step = std::max(1.0, largest / 4);
    const double decade = std::pow(10.0, std::floor(std::log10(step)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (step <= factor * decade) {
            return 4 * factor * decade;
        }
    }
    return 40 * decade;
}

} // namespace

BarChart::BarChart(PanelContext& context, const QStringList& categories, std::vector<Series> series)
    : m_context(context), m_series(std::move(series)), m_chart(new QChart), m_scale(new QValueAxis)
{
    auto* bars = new QBarSeries;
    std::vector<devices::SignalId> ids;
    for (const Series& each : m_series) {
        // Qt Charts takes its labels for HTML.
        m_sets.push_back(new QBarSet(each.label.toHtmlEscaped()));
        m_sets.back()->append(QList<qreal>(static_cast<qsizetype>(each.ids.size()), 0.0));
        bars->append(m_sets.back());
        ids.insert(ids.end(), each.ids.begin(), each.ids.end());
    }
    auto* names = new QBarCategoryAxis;
    for (const QString& category : categories) {
        names->append(category.toHtmlEscaped());
    }
    names->setGridLineVisible(false);
    names->setTruncateLabels(false);
    m_scale->setLabelFormat("%.0f");
    m_scale->setLineVisible(false);
    m_scale->setTruncateLabels(false);
    bars->setBarWidth(0.6);
    m_chart->addSeries(bars);
    m_chart->addAxis(names, Qt::AlignBottom);
    m_chart->addAxis(m_scale, Qt::AlignLeft);
    bars->attachAxis(names);
    bars->attachAxis(m_scale);
    m_chart->setBackgroundVisible(false);
    m_chart->setMargins({});
    m_chart->layout()->setContentsMargins(0, 0, 0, 0);
    m_chart->legend()->setVisible(m_series.size() > 1);
    m_chart->legend()->setAlignment(Qt::AlignBottom);
    m_chart->legend()->layout()->setContentsMargins(0, 0, 0, 0);

    auto* view = new QChartView(m_chart);
    view->setFrameShape(QFrame::NoFrame);
    view->setBackgroundRole(QPalette::Base);
    view->viewport()->setAutoFillBackground(false);
    view->setFocusPolicy(Qt::NoFocus);
    view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* column = new QVBoxLayout;
    column->setContentsMargins({});
    column->addWidget(view);
    setLayout(column);
    setMinimumHeight(160);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Expanding);
    applyColors();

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

double BarChart::barHeight(std::size_t series, int category) const
{
    return m_sets.at(series)->at(category);
}

void BarChart::refresh()
{
    double largest = 0;
    for (std::size_t series = 0; series < m_series.size(); ++series) {
        int category = 0;
        for (const devices::SignalId id : m_series[series].ids) {
            const double value = m_context.station().reading(id).number().value_or(0) * m_series[series].factor;
            largest = std::max(largest, value);
            if (barHeight(series, category) != value) {
                m_sets[series]->replace(category, value);
            }
            ++category;
        }
    }
    m_scale->setRange(0, scaleTop(largest));
}

void BarChart::applyColors()
{
    const std::array fills{colors().accent, colors().faint, colors().text};
    for (std::size_t series = 0; series < m_sets.size(); ++series) {
        m_sets[series]->setBrush(fills.at(series % fills.size()));
        m_sets[series]->setPen(QPen(colors().surface));
    }
    for (QAbstractAxis* axis : m_chart->axes()) {
        axis->setLabelsFont(uiFont(11));
        axis->setLabelsColor(colors().muted);
        axis->setLinePenColor(colors().border);
        axis->setGridLineColor(colors().border);
    }
    m_chart->legend()->setFont(uiFont(11));
    m_chart->legend()->setLabelColor(colors().muted);
}

void BarChart::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange) {
        applyColors();
    }
    QWidget::changeEvent(event);
}

} // namespace widgets
