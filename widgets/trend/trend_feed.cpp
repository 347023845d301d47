#include "widgets/trend/trend_feed.h"

#include "widgets/trend/curve_table.h"

namespace widgets::trend {
namespace {

constexpr Millis fastestFrame = 100;
constexpr Millis slowestFrame = 1000;
/// A sample can reach the history this long after it was taken.
constexpr Millis settlingTime = 3000;

} // namespace

TrendFeed::TrendFeed(TrendSource& source, Plot* plot, CurveTable* table, QObject* parent)
    : QObject(parent), m_source(source), m_plot(plot), m_table(table)
{
    connect(plot, &Plot::panned, this, [this] { followPlot(false); });
    connect(plot, &Plot::zoomed, this, [this] { followPlot(true); });
    connect(plot, &Plot::resized, this, &TrendFeed::refresh);
    connect(plot, &Plot::cursorsMoved, this, &TrendFeed::measureCursors);
    connect(plot, &Plot::signalsDropped, this, &TrendFeed::drop);
    connect(table, &CurveTable::visibilityChanged, this, [this](std::size_t curve, bool visible) {
        m_setup.curves[curve].visible = visible;
        showCurves();
        emit edited();
    });
    connect(table, &CurveTable::removalRequested, this, [this](std::size_t curve) {
        m_setup.curves.erase(m_setup.curves.begin() + static_cast<std::ptrdiff_t>(curve));
        showCurves();
        emit edited();
    });
    connect(&m_ticker, &QTimer::timeout, this, &TrendFeed::tick);
    m_ticker.start(fastestFrame);
    m_sinceFrame.start();
}

void TrendFeed::setSetup(const TrendSetup& setup)
{
    m_setup = setup;
    showCurves();
}

QStringList TrendFeed::curveNames() const
{
    QStringList names;
    for (const CurveSetup& curve : m_setup.curves) {
        names << curve.signal;
    }
    return names;
}

void TrendFeed::showCurves()
{
    std::vector<PlotCurve> curves;
    for (const CurveSetup& setup : m_setup.curves) {
        // A device that has left the station keeps its curves, since the history still has them.
        const PlotSignal* signal = findSignal(m_source.plotSignals(), setup.signal);
        PlotCurve& curve = curves.emplace_back(signal != nullptr ? *signal : PlotSignal{.name = setup.signal}, setup);
        const auto& old = m_plot->curves();
        const auto same = std::ranges::find(old, setup.signal, [](const PlotCurve& each) { return each.signal.name; });
        curve.series = same == old.end() ? Series() : same->series;
    }
    // Room is scarce, so only the curves of a further device name it.
    for (PlotCurve& curve : curves) {
        curve.title = curve.signal.title(curve.signal.device != curves.front().signal.device);
    }
    m_plot->setHint(curves.empty() ? tr("Drag signals here from the list, or double-click them.") : QString());
    m_plot->setCurves(m_setup.axes, std::move(curves));
    m_table->showCurves();
    if (m_setup.period) {
        m_plot->setSpan(*m_setup.period);
    }
    refresh();
    measureCursors();
}

void TrendFeed::followPlot(bool zoomed)
{
    const TimeSpan span = m_plot->span();
    const Millis now = m_source.extent().to;
    // Panning up to the present catches up with it.
    if ((zoomed && !m_setup.period) || (!zoomed && m_source.isLive() && span.to >= now)) {
        m_setup.period.reset();
        m_setup.width = span.length();
        m_plot->setSpan({now - m_setup.width, now});
    } else {
        m_setup.period = span;
    }
    refresh();
    emit edited();
}

void TrendFeed::drop(const QStringList& names, const std::vector<std::size_t>& axes)
{
    for (const QString& name : names) {
        const PlotSignal* signal = findSignal(m_source.plotSignals(), name);
        if (signal == nullptr) {
            continue;
        }
        // It lands in the plot that it was dropped on: on the axis of its unit there, or else on a new one.
        std::erase_if(m_setup.curves, [&name](const CurveSetup& curve) { return curve.signal == name; });
        const std::size_t knownAxes = m_setup.axes.size();
        m_setup.add(*signal);
        std::size_t& axis = m_setup.curves.back().axis;
        if (signal->isLane() || axes.empty()) {
            continue;
        }
        AxisSetup wanted = m_setup.axes[axis];
        wanted.plot = m_setup.axes[axes.front()].plot;
        m_setup.axes.resize(knownAxes);
        const auto there = std::ranges::find_if(m_setup.axes, [&wanted](const AxisSetup& each) {
            return each.plot == wanted.plot && each.name == wanted.name;
        });
        axis = static_cast<std::size_t>(there - m_setup.axes.begin());
        if (there == m_setup.axes.end()) {
            m_setup.axes.push_back(wanted);
        }
    }
    showCurves();
    emit edited();
}

void TrendFeed::tick()
{
    const TimeSpan span = m_plot->span();
    const Millis pixel = span.length() / std::max(m_plot->width(), 1);
    const bool settled = m_setup.period && span.to < m_plot->until() - settlingTime;
    // A recording without its station may still be written by another program.
    const Millis period = m_source.isLive() ? std::clamp(pixel, fastestFrame, slowestFrame) : slowestFrame;
    if (!settled && m_sinceFrame.elapsed() + fastestFrame / 2 >= period) {
        refresh();
    }
}

void TrendFeed::refresh()
{
    if (!m_plot->isVisible() || !m_frames.enter()) {
        return;
    }
    m_sinceFrame.start();
    const Millis now = m_source.extent().to;
    const FrameRequest request{curveNames(), m_setup.period.value_or(TimeSpan{now - m_setup.width, now}),
                               m_plot->width()};
    m_source.fetch(request, this, [this, request, now](Frame frame) {
        if (request.names == curveNames()) {
            if (!m_setup.period) {
                m_plot->setSpan({now - m_setup.width, now});
            }
            const auto cursors = m_plot->cursors();
            const bool cursorsAhead = cursors && cursors->span().to > m_plot->until();
            m_plot->setSeries(std::move(frame.series), now);
            m_plot->setMarks(std::move(frame.marks));
            m_table->showValues();
            if (cursorsAhead) {
                measureCursors();
            }
            emit problemFound(frame.problem);
        }
        if (m_frames.leave()) {
            refresh();
        }
    });
}

void TrendFeed::measureCursors()
{
    if (!m_plot->cursors()) {
        m_table->showMeasurements({});
        return;
    }
    if (!m_measurements.enter()) {
        return;
    }
    const FrameRequest request{curveNames(), m_plot->cursors()->span()};
    m_source.fetch(request, this, [this, request](const Frame& frame) {
        if (m_plot->cursors() && request.names == curveNames()) {
            std::vector<Measurement> measurements;
            measurements.reserve(frame.series.size());
            for (std::size_t i = 0; i < frame.series.size(); ++i) {
                measurements.push_back(measure(frame.series[i].strokes, request.span,
                                               m_plot->curves()[i].signal.isStepped(), m_source.extent().to));
            }
            m_table->showMeasurements(measurements);
        }
        if (m_measurements.leave()) {
            measureCursors();
        }
    });
}

} // namespace widgets::trend
