#pragma once

#include <QWidget>

#include <vector>

class QBarSet;
class QChart;
class QValueAxis;

namespace widgets {

/// Upright bars in the theme's colours, on one scale that follows the tallest.
class BarPlot : public QWidget {
    Q_OBJECT
public:
    /// Each series has one bar in each category. Several stand side by side, with a legend.
    BarPlot(const QStringList& categories, const QStringList& series);

    /// A list for each series, with a height for each category.
    void setHeights(const std::vector<std::vector<double>>& heights);
    double barHeight(std::size_t series, int category) const;
    QSize sizeHint() const override { return {300, 170}; }

protected:
    void changeEvent(QEvent* event) override;

private:
    void applyColors();

    std::vector<QBarSet*> m_sets;
    QChart* m_chart;
    QValueAxis* m_scale;
};

} // namespace widgets
