#include "widgets/scope/capture_view.h"

#include "widgets/trend/curve_table.h"
#include "widgets/trend/trend_source.h"

#include <QDateTime>

#include <cmath>

namespace widgets::scope {

using trend::PlotCurve;

CaptureView::CaptureView(const std::vector<trend::PlotSignal>& all, trend::Plot* plot, trend::CurveTable* table,
                         QObject* parent)
    : QObject(parent), m_all(all), m_plot(plot), m_table(table)
{
    connect(plot, &trend::Plot::cursorsMoved, this, &CaptureView::measure);
    connect(table, &trend::CurveTable::visibilityChanged, this, [this](std::size_t index, bool visible) {
        std::vector<PlotCurve> curves = m_plot->curves();
        curves[index].setup.visible = visible;
        m_hidden.removeAll(curves[index].title);
        if (!visible) {
            m_hidden << curves[index].title;
        }
        m_plot->setCurves(m_plot->axes(), std::move(curves));
    });
}

void CaptureView::arrange(const std::vector<const Capture*>& captures)
{
    trend::TrendSetup setup;
    std::vector<PlotCurve> curves;
    for (const Capture* capture : captures) {
        const bool faded = capture != captures.front();
        for (const QString& name : capture->channels) {
            const trend::PlotSignal* known = trend::findSignal(m_all, name);
            const trend::PlotSignal signal = known != nullptr ? *known : trend::PlotSignal{.name = name};
            setup.add(signal);
            const QString prefix = faded ? QDateTime::fromMSecsSinceEpoch(capture->time).toString(u"HH:mm:ss.zzz")
                                         : QString::number(curves.size() + 1);
            PlotCurve& curve =
                curves.emplace_back(signal, *std::ranges::find(setup.curves, name, &trend::CurveSetup::signal),
                                    prefix + QStringLiteral("  ") + signal.title(), faded);
            curve.setup.visible = !m_hidden.contains(curve.title);
        }
    }
    m_plot->setCurves(setup.axes, std::move(curves));
    m_table->showCurves();
}

void CaptureView::show(const std::vector<const Capture*>& captures)
{
    QStringList arrangement;
    std::vector<trend::Series> series;
    trend::TimeSpan whole;
    for (const Capture* capture : captures) {
        arrangement << QString::number(capture == captures.front() ? 0 : capture->time) << capture->channels;
        const Millis start = -capture->before * capture->step;
        for (const std::vector<double>& values : capture->values) {
            std::vector<trend::Stroke>& strokes = series.emplace_back().strokes;
            strokes.reserve(values.size() + 1);
            Millis time = start;
            for (const double value : values) {
                strokes.push_back(trend::Stroke::of(time, value));
                time += capture->step;
            }
            strokes.push_back(trend::Stroke::of(time, NAN));
            whole = {std::min(whole.from, start), std::max(whole.to, time - capture->step)};
        }
    }
    if (arrangement != std::exchange(m_arranged, arrangement)) {
        arrange(captures);
    }
    if (whole != std::exchange(m_whole, whole)) {
        fit();
    }
    m_plot->setSeries(std::move(series), whole.to);
    m_table->showValues();
    measure();
}

void CaptureView::fit()
{
    m_plot->setSpan(m_whole.length() > 0 ? m_whole : trend::TimeSpan{0, 1000});
}

void CaptureView::measure()
{
    const trend::TimeSpan span = m_plot->cursors() ? m_plot->cursors()->span() : m_whole;
    std::vector<trend::Measurement> measurements;
    for (const PlotCurve& curve : m_plot->curves()) {
        measurements.push_back(trend::measure(curve.series.strokes, span, curve.signal.isStepped(), m_whole.to));
    }
    m_table->showMeasurements(measurements);
}

} // namespace widgets::scope
