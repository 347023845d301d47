#include "widgets/panels/coolvac/step_strip.h"

#include "devices/coolvac/protocol.h"
#include "widgets/controls/text.h"

#include <QPainter>

namespace widgets::panels::coolvac {
namespace {

constexpr int stripRow = 24;
constexpr int stripLabelWidth = 86;

} // namespace

StepStrip::StepStrip(const Scope& pump) : m_pump(pump), m_processes(processesOf(pump.findSignal("step").has_value()))
{
    setObjectName(pump.context.layout().nameOf(devices::PartId{pump.device, *pump.part}) + ":steps");
    setFixedHeight(stripRow * static_cast<int>(m_processes.size() + 1));
    pump.context.watch(
        this, pump.device,
        pump.findSignals({"step", "regeneration_step", "state", "total_regeneration", "fast_regeneration"}), [this] {
            setAccessibleName(stepText());
            update();
        });
}

// clang-format off
std::vector<StepStrip::Process> StepStrip::processesOf(bool coolDrive)
{
    const Process total{tr("Regeneration"), "regeneration_step", {{tr("Warm up"), {100, 110, 140, 150, 160, 230}}, {tr("Rate of rise"), {180, 190, 191, 192}}, {tr("Rough"), {30, 200, 210}}, {tr("Cool"), {60, 220}}}, true};
    if (coolDrive) {
        return {{tr("Cool-down"), "step", {{tr("Check"), {1}}, {tr("Bake"), {2, 3}}, {tr("Rough"), {4, 5, 6, 61}}, {tr("Cool"), {7}}, {tr("Ready"), {8}}}},
                {tr("Warm-up"), "step", {{tr("Stop"), {9, 10, 11, 12, 13}}, {tr("Leak test"), {14}}, {tr("Discharge"), {15, 16, 17}}, {tr("Rise test"), {18, 181, 182, 183, 184, 185}}, {tr("Rough"), {19, 20}}, {tr("Off"), {0, 99}}}},
                total};
    }
    return {{tr("Cool-down"), "regeneration_step", {{tr("Rough"), {30}}, {tr("Cool"), {60}}, {tr("Ready"), {90}}}},
            {tr("Warm-up"), "regeneration_step", {{tr("Warm up"), {10}}, {tr("Off"), {0}}}},
            total,
            {tr("Fast"), "regeneration_step", {{tr("Warm up"), {640, 650}}, {tr("Rough"), {40, 510, 520, 530}}, {tr("Cool"), {540, 560}}}, true}};
}
// clang-format on

/// The controller stays in its last step when the pump gets too warm.
bool StepStrip::hasLostReady() const
{
    const Process& coolDown = m_processes.front();
    return m_pump.number("state") == static_cast<int>(devices::coolvac::PumpState::NotReady) &&
           m_pump.number(coolDown.signal) == coolDown.phases.back().steps.front();
}

bool StepStrip::isCurrent(const Process& process, const Phase& phase) const
{
    const bool regenerating = m_pump.flag("total_regeneration") == true || m_pump.flag("fast_regeneration") == true;
    const auto step = m_pump.number(process.signal);
    return step && !hasLostReady() && (regenerating || !process.regenerates) &&
           std::ranges::count(phase.steps, static_cast<int>(*step)) > 0;
}

QStringList StepStrip::marked() const
{
    QStringList names;
    for (const Process& process : m_processes) {
        for (const Phase& phase : process.phases) {
            if (isCurrent(process, phase)) {
                names << process.label + ": " + phase.label;
            }
        }
    }
    return names;
}

QString StepStrip::stepText() const
{
    if (hasLostReady()) {
        return tr("Cool-down has ended, but the pump is not ready");
    }
    const QString& signal = m_processes.front().signal;
    const auto step = m_pump.number(signal);
    return step ? displayValue(m_pump.context.layout().info(*m_pump.findSignal(signal)), *step) : tr("unknown");
}

void StepStrip::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const auto write = [&painter](const QRectF& area, const QString& text, const QColor& color, QFont::Weight weight,
                                  Qt::Alignment side) {
        painter.setFont(uiFont(11, weight));
        painter.setPen(color);
        painter.drawText(area, static_cast<int>(side | Qt::AlignVCenter),
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, static_cast<int>(area.width())));
    };
    QRectF row(0, 0, width(), stripRow - 3);
    for (const Process& process : m_processes) {
        write({row.topLeft(), QSizeF(stripLabelWidth, row.height())}, process.label, colors().muted, QFont::Normal,
              Qt::AlignLeft);
        const double pitch = (row.width() - stripLabelWidth) / static_cast<double>(process.phases.size());
        QRectF cell(stripLabelWidth, row.top(), pitch - 3, row.height());
        for (const Phase& phase : process.phases) {
            const bool current = isCurrent(process, phase);
            painter.setPen(current ? QPen(colors().accent, 1.5) : QPen(Qt::NoPen));
            painter.setBrush(current ? colors().wash(Tone::Accent) : colors().window);
            painter.drawRoundedRect(cell.adjusted(1, 1, -1, -1), 4, 4);
            write(cell, phase.label, current ? colors().text : colors().muted, current ? QFont::Bold : QFont::Normal,
                  Qt::AlignHCenter);
            cell.translate(pitch, 0);
        }
        row.translate(0, stripRow);
    }
    write(row, tr("Step"), colors().muted, QFont::Normal, Qt::AlignLeft);
    write(row.adjusted(stripLabelWidth, 0, 0, 0), stepText(), colors().text, QFont::DemiBold, Qt::AlignLeft);
}

} // namespace widgets::panels::coolvac
