#pragma once

#include "widgets/trend/trend_setup.h"

#include <QDialog>

class QComboBox;
class QGridLayout;
class QScrollArea;

namespace widgets::trend {

/// Edits the curves and axes of a trend. Each change takes effect at once.
class TrendEditor : public QDialog {
    Q_OBJECT
public:
    TrendEditor(const std::vector<PlotSignal>& all, QWidget* parent);

    void showSetup(const TrendSetup& setup);

signals:
    void edited(const widgets::trend::TrendSetup& setup);

private:
    void rebuild();
    void changeRows();
    void addCurveRow(QGridLayout& grid, std::size_t index);
    void addAxisRow(QGridLayout& grid, std::size_t index);
    QComboBox* makeColorBox(std::size_t index);

    const std::vector<PlotSignal>& m_all;
    TrendSetup m_setup;
    QScrollArea* m_scroll;
    std::vector<QComboBox*> m_axisBoxes;
};

} // namespace widgets::trend
