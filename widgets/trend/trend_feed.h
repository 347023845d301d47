#pragma once

#include "widgets/trend/plot.h"
#include "widgets/trend/trend_source.h"

#include <QElapsedTimer>

namespace widgets::trend {

class CurveTable;

/// Shows one trend in a plot and its table, and keeps them supplied with data while they are on screen. One frame is
/// fetched at a time, so a slow disk lowers the frame rate and builds up no queue.
class TrendFeed : public QObject {
    Q_OBJECT
public:
    TrendFeed(TrendSource& source, Plot* plot, CurveTable* table, QObject* parent);

    const TrendSetup& setup() const { return m_setup; }
    void setSetup(const TrendSetup& setup);
    /// Fetches the data again.
    void refresh();

signals:
    /// By panning, zooming, a drop, or in the table.
    void edited();
    /// Empty once all is well again.
    void problemFound(const QString& problem);

private:
    void showCurves();
    void followPlot(bool zoomed);
    void drop(const QStringList& names, const std::vector<std::size_t>& axes);
    void tick();
    void measureCursors();
    QStringList curveNames() const;

    TrendSource& m_source;
    TrendSetup m_setup;
    Plot* m_plot;
    CurveTable* m_table;
    QTimer m_ticker;
    QElapsedTimer m_sinceFrame;

    /// Lets one request run, and remembers that another is wanted.
    struct Gate {
        bool busy = false;
        bool wanted = false;

        bool enter()
        {
            wanted = std::exchange(busy, true);
            return !wanted;
        }
        /// True if there is to be another.
        bool leave()
        {
            busy = false;
            return std::exchange(wanted, false);
        }
    };
    Gate m_frames;
    Gate m_measurements;
};

} // namespace widgets::trend
