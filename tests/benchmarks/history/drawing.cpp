#include "app/gui/history/frames.h"
#include "tests/benchmarks/history/parts.h"
#include "widgets/controls/theme.h"
#include "widgets/trend/plot.h"

#include <qcustomplot.h>

namespace bench {
namespace {

using app::history::Millis;
using app::history::Reader;
namespace trend = widgets::trend;

constexpr QSize plotSize(1600, 900);
constexpr int drawingRounds = 15;

/// QCustomPlot as it comes, with that many of each signal's first points already in memory.
std::unique_ptr<QCustomPlot> barePlot(Reader& reader, int points)
{
    auto plot = std::make_unique<QCustomPlot>();
    std::ignore = required(reader.read([&] {
        for (const auto& signal : reader.contents().signalTable) {
            QCPGraph* graph = plot->addGraph();
            graph->setPen(trend::themeColor(plot->graphCount()));
            app::history::Cursor cursor(reader, signal.key, 0);
            for (int i = 0; i < points && cursor.current() != nullptr; ++i, cursor.advance()) {
                graph->addData(i, cursor.current()->value);
            }
        }
    }));
    plot->rescaleAxes();
    plot->resize(plotSize);
    plot->show();
    return plot;
}

/// Fetches and draws, as the trend does for each frame.
Cost drawFrame(Reader& reader, trend::Plot& plot, Millis width, int round)
{
    const app::history::Span extent = *reader.contents().extent;
    width = std::min(width, extent.to - extent.from);
    const Millis from = extent.from + (extent.to - extent.from - width) * round / (drawingRounds - 1);
    trend::FrameRequest request{.span = {from, from + width}, .pixels = plot.width()};
    for (const trend::PlotCurve& curve : plot.curves()) {
        request.names << curve.signal.name;
    }
    return costOf([&] {
        trend::Frame frame = app::gui::readFrame(reader, request);
        if (!frame.problem.isEmpty() || frame.series.back().strokes.size() < 500) {
            qFatal("A frame lacks data.");
        }
        plot.setSpan(request.span);
        plot.setSeries(std::move(frame.series), extent.to);
        plot.setMarks(std::move(frame.marks));
        plot.redraw();
    });
}

} // namespace

void compareDrawing(const QString& large, const QString& tenth)
{
    widgets::applyTheme(widgets::ThemeMode::Light);
    const auto whole = required(Reader::open(large));
    const auto part = required(Reader::open(tenth));
    trend::TrendSetup setup;
    std::vector<trend::PlotCurve> curves;
    for (const auto& stored : (*whole)->contents().signalTable) {
        const trend::PlotSignal signal = app::gui::toPlotSignal(stored);
        setup.add(signal);
        curves.push_back({signal, setup.curves.back()});
    }
    trend::Plot plot(trend::Plot::TimeBase::Clock);
    plot.setCurves(setup.axes, curves);
    plot.resize(plotSize);
    plot.show();
    const auto few = barePlot(**whole, 3200);
    const auto fewer = barePlot(**whole, 3200 / curveCount);
    const auto many = barePlot(**whole, 1'000'000);
    QCoreApplication::processEvents();

    std::printf("Drawing 8 curves at 1600x900 with fetching, in ms of CPU time, against bare QCustomPlot with 3,200 "
                "points a curve (target: 3 times at most)\n  %-14s %8s %8s %8s %8s %12s\n",
                "span", "ours", "bare", "ratio", "by wall", "at a tenth");
    const app::history::Span extent = *(*whole)->contents().extent;
    for (Millis width = 60'000; width / 2 < extent.to - extent.from; width *= 2) {
        std::vector<Cost> ours;
        std::vector<Cost> bare;
        std::vector<Cost> smaller;
        for (int round = 0; round < drawingRounds; ++round) {
            bare.push_back(costOf([&] { few->replot(QCustomPlot::rpQueuedRefresh); }));
            ours.push_back(drawFrame(**whole, plot, width, round));
            smaller.push_back(drawFrame(**part, plot, width, round));
        }
        const Cost cost = median(ours);
        const Cost base = median(bare);
        std::printf("  %-14s %8.1f %8.1f %8.2f %8.2f %12.1f\n",
                    qPrintable(trend::durationText(std::min(width, extent.to - extent.from))), cost.cpu * 1e3,
                    base.cpu * 1e3, cost.cpu / base.cpu, cost.wall / base.wall, median(smaller).cpu * 1e3);
    }
    for (QCustomPlot* other : {fewer.get(), many.get()}) {
        std::vector<Cost> costs(drawingRounds);
        std::ranges::generate(costs, [&] { return costOf([&] { other->replot(QCustomPlot::rpQueuedRefresh); }); });
        std::printf("  Bare QCustomPlot with %d points a curve: %.1f ms\n", other->graph(0)->dataCount(),
                    median(costs).cpu * 1e3);
    }
}

} // namespace bench
