#pragma once

#include "widgets/scope/acquisition.h"
#include "widgets/trend/plot.h"

namespace widgets::trend {
class CurveTable;
}

namespace widgets::scope {

/// Shows captures in a plot and its table, laid over one another at their triggers, and measures them.
class CaptureView : public QObject {
    Q_OBJECT
public:
    CaptureView(const std::vector<trend::PlotSignal>& all, trend::Plot* plot, trend::CurveTable* table,
                QObject* parent);

    /// The first is in front, and the others are faded behind it.
    void show(const std::vector<const Capture*>& captures);
    /// Undoes panning and zooming.
    void fit();

private:
    void arrange(const std::vector<const Capture*>& captures);
    void measure();

    const std::vector<trend::PlotSignal>& m_all;
    trend::Plot* m_plot;
    trend::CurveTable* m_table;
    std::optional<QStringList> m_arranged;
    QStringList m_hidden;
    trend::TimeSpan m_whole;
};

} // namespace widgets::scope
