#include "widgets/controls/bar_plot.h"

#include "widgets/controls/theme.h"

#include <QBarCategoryAxis>
#include <QBarSeries>
#include <QBarSet>
#include <QBoxLayout>
#include <QChartView>
#include <QEvent>
#include <QGraphicsLayout>
#include <QValueAxis>

#include <array>
#include <cmath>

namespace widgets {
namespace {

/// The top of a scale of four round, whole steps.
double barScaleTop(double largest)
{
    const double step = std::max(1.0, largest / 4);
    const double decade = std::pow(10.0, std::floor(std::log10(step)));
    for (const double factor : {1.0, 2.0, decade < 10 ? 5.0 : 2.5, 5.0}) {
        if (step <= factor * decade) {
            return 4 * factor * decade;
        }
    }
    return 40 * decade;
}

} // namespace

BarPlot::BarPlot(const QStringList& categories, const QStringList& series)
    : m_chart(new QChart), m_scale(new QValueAxis)
{
    auto* bars = new QBarSeries;
    for (const QString& label : series) {
        // Qt Charts takes its labels for HTML.
        m_sets.push_back(new QBarSet(label.toHtmlEscaped()));
        m_sets.back()->append(QList<qreal>(categories.size(), 0.0));
        bars->append(m_sets.back());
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
    m_chart->legend()->setVisible(series.size() > 1);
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
}

void BarPlot::setHeights(const std::vector<std::vector<double>>& heights)
{
    double largest = 0;
    for (std::size_t series = 0; series < heights.size(); ++series) {
        int category = 0;
        for (const double height : heights[series]) {
            largest = std::max(largest, height);
            if (barHeight(series, category) != height) {
                m_sets[series]->replace(category, height);
            }
            ++category;
        }
    }
    m_scale->setRange(0, barScaleTop(largest));
}

double BarPlot::barHeight(std::size_t series, int category) const
{
    return m_sets.at(series)->at(category);
}

void BarPlot::applyColors()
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

void BarPlot::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange) {
        applyColors();
    }
    QWidget::changeEvent(event);
}

} // namespace widgets
