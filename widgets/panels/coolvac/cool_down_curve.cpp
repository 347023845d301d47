#include "widgets/panels/coolvac/cool_down_curve.h"

#include "devices/coolvac/protocol.h"

#include <QPainter>
#include <QPainterPath>

#include <cmath>

namespace widgets::panels::coolvac {
namespace {

using namespace std::chrono_literals;

constexpr std::size_t mostCurvePoints = 1200;
constexpr double lowestKelvin = 7;
constexpr double highestKelvin = 350;
constexpr int gasReleaseKelvin = 20;

} // namespace

CoolDownCurve::CoolDownCurve(const Scope& pump)
    : m_clock(pump.context.station().clock()), m_ids(pump.findSignals({"t1", "t2", "state"}))
{
    setObjectName(pump.context.layout().nameOf(devices::PartId{pump.device, *pump.part}) + ":curve");
    setAccessibleName(tr("Cool-down curve"));
    setMinimumHeight(130);
    connect(&pump.context.station(), &devices::StationView::updated, this, &CoolDownCurve::takeIn);
}

void CoolDownCurve::takeIn(const devices::Batch& batch)
{
    using enum devices::coolvac::PumpState;
    for (const devices::Sample& sample : batch.samples) {
        const auto index = static_cast<std::size_t>(std::ranges::find(m_ids, sample.signal) - m_ids.begin());
        if (index < m_stages.size()) {
            add(m_stages.at(index), {m_clock.now(), sample.good() ? std::optional(sample.number) : std::nullopt});
            update();
        } else if (index == m_stages.size() && sample.good() &&
                   std::exchange(m_state, sample.number) != sample.number) {
            const auto state = static_cast<devices::coolvac::PumpState>(sample.number);
            if (state == CoolingDown || state == TotalRegeneration || state == FastRegeneration) {
                m_stages = {};
                m_spacing = {};
            }
        }
    }
}

/// The newest point is always the last sample. As the curve grows, the earlier ones are kept further apart.
void CoolDownCurve::add(std::vector<Point>& points, const Point& point)
{
    const auto append = [this](std::vector<Point>& line, const Point& next) {
        const bool crowded = line.size() >= 2 && line.back().time - line[line.size() - 2].time < m_spacing;
        if (crowded) {
            line.pop_back();
        }
        line.push_back(next);
    };
    append(points, point);
    if (points.size() > mostCurvePoints) {
        m_spacing =
            2 * devices::Duration(points.back().time - points.front().time) / static_cast<int>(mostCurvePoints) + 1ms;
        for (const Point& each : std::exchange(points, {})) {
            append(points, each);
        }
    }
}

void CoolDownCurve::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setFont(uiFont(10));
    const QRectF plot = QRectF(rect()).adjusted(38, 6, -22, -17);
    const auto heightOf = [&plot](double kelvin) {
        return plot.bottom() -
               (plot.height() * std::log(std::clamp(kelvin, lowestKelvin, highestKelvin) / lowestKelvin) /
                std::log(highestKelvin / lowestKelvin));
    };
    for (const int kelvin : {10, gasReleaseKelvin, 50, 100, 300}) {
        const double y = heightOf(kelvin);
        painter.setPen(kelvin == gasReleaseKelvin ? QPen(colors().outline, 1, Qt::DashLine) : QPen(colors().border));
        painter.drawLine(QPointF(plot.left(), y), QPointF(plot.right(), y));
        painter.setPen(colors().muted);
        painter.drawText(QRectF(0, y - 8, plot.left() - 5, 16), Qt::AlignRight | Qt::AlignVCenter,
                         tr("%1 K").arg(kelvin));
    }
    devices::MonoTime first = devices::MonoTime::max();
    devices::MonoTime last;
    for (const std::vector<Point>& points : m_stages) {
        first = points.empty() ? first : std::min(first, points.front().time);
        last = points.empty() ? last : std::max(last, points.back().time);
    }
    const std::chrono::minutes span = last > first ? std::chrono::ceil<std::chrono::minutes>(last - first) : 1min;
    const QRectF axis(plot.left(), plot.bottom() + 2, plot.width(), 15);
    painter.drawText(axis, Qt::AlignLeft, QStringLiteral("0"));
    painter.drawText(axis, Qt::AlignHCenter, accessibleName());
    painter.drawText(axis, Qt::AlignRight, tr("%1 min").arg(span.count()));

    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t stage = 0; stage < m_stages.size(); ++stage) {
        QPainterPath path;
        bool drawing = false;
        for (const Point& point : m_stages.at(stage)) {
            if (point.kelvin) {
                const QPointF at(plot.left() +
                                     (plot.width() * devices::toSeconds(point.time - first) / devices::toSeconds(span)),
                                 heightOf(*point.kelvin));
                drawing ? path.lineTo(at) : path.moveTo(at);
            }
            drawing = point.kelvin.has_value();
        }
        painter.setPen(QPen(stage == 0 ? colors().muted : colors().accent, 1.5));
        painter.drawPath(path);
        if (drawing) { // The labels part ways, since the two stages of a warm pump lie on one line.
            painter.drawText(path.currentPosition() + QPointF(4, stage == 0 ? 0 : 10),
                             stage == 0 ? tr("T1") : tr("T2"));
        }
    }
}

} // namespace widgets::panels::coolvac
