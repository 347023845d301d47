#include "widgets/panels/truplasma/waveform_view.h"

#include "widgets/controls/cards.h"
#include "widgets/controls/indicators.h"
#include "widgets/controls/text.h"

#include <QBoxLayout>
#include <QLocale>
#include <QPainter>

namespace widgets::panels::truplasma {
namespace {

constexpr int periodsShown = 2;
constexpr int captionHeight = 16;

QString shortNumber(double value)
{
    return QLocale().toString(value, 'g', 4);
}

void paintTrace(QPainter& painter, const QRectF& area, const QPolygonF& trace)
{
    painter.setPen(colors().border);
    painter.drawLine(QPointF(area.left(), area.center().y()), QPointF(area.right(), area.center().y()));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colors().wash(Tone::Accent));
    painter.drawPolygon(trace);
    painter.setPen(QPen(colors().accent, 1.4));
    painter.drawPolyline(trace);
}

} // namespace

WaveformView::WaveformView(const Scope& scope) : m_scope(scope)
{
    setObjectName(scope.context.layout().nameOf(devices::PartId{scope.device, *scope.part}) + ":waveform");
    setMinimumHeight(76);
    scope.context.watch(this, scope.device,
                        scope.findSignals({"mode", "frequency_setpoint", "duty_setpoint", "off_time", "blink_mode",
                                           "blink_on_time_setpoint", "blink_off_time_setpoint"}),
                        [this] { refresh(); });
}

std::optional<double> WaveformView::intended(const QString& name) const
{
    const auto id = m_scope.findSignal(name);
    return id ? m_scope.context.intendedValue(*id) : std::nullopt;
}

QString WaveformView::chosenKey(const QString& name) const
{
    if (const auto id = m_scope.findSignal(name)) {
        for (const devices::Choice& choice : m_scope.context.layout().info(*id).choices) {
            if (intended(name) == choice.value) {
                return choice.key;
            }
        }
    }
    return {};
}

void WaveformView::refresh()
{
    static const std::map<QString, PulseMode> modes{
        {"full", PulseMode::Full}, {"bipulse", PulseMode::BiPulse}, {"trapez", PulseMode::Trapez}};
    const auto mode = modes.find(chosenKey("mode"));
    const auto frequency = intended("frequency_setpoint");
    const auto duty = intended("duty_setpoint");
    const auto offTime = intended("off_time");
    m_waveform.reset();
    if (mode != modes.end() && frequency && duty && (offTime || mode->second == PulseMode::Full)) {
        m_waveform = computeWaveform({mode->second, *frequency, *duty, offTime.value_or(0)});
    }

    const QString blink = chosenKey("blink_mode");
    const auto on = intended("blink_on_time_setpoint");
    const auto off = intended("blink_off_time_setpoint");
    m_onShare.reset();
    if (blink == u"off") {
        m_onShare = 1;
        m_blinkCaption = tr("No blink");
    } else if (blink == u"internal" && on > 0 && off > 0) {
        m_onShare = *on / (*on + *off);
        m_blinkCaption = tr("%1 ms on, %2 off").arg(shortNumber(*on), shortNumber(*off));
    } else {
        m_blinkCaption = blink == u"external" ? tr("External blink") : tr("Blink unknown");
    }
    update();
}

void WaveformView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double split = width() * 0.62;
    const QRectF pulses(1, captionHeight + 3, split - 12, height() - 2 * captionHeight - 6);
    const QRectF blink(split, pulses.top(), width() - split - 1, pulses.height());
    painter.setFont(uiFont(11));
    paintPulses(painter, pulses);
    paintBlink(painter, blink);

    const auto caption = [&painter](const QRectF& over, double top, const QString& text, Qt::Alignment alignment) {
        painter.drawText(QRectF(over.left(), top, over.width(), captionHeight),
                         static_cast<int>(alignment | Qt::AlignVCenter),
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, qRound(over.width())));
    };
    painter.setPen(colors().muted);
    const double bottom = height() - captionHeight;
    caption(blink, bottom, m_blinkCaption, Qt::AlignLeft);
    if (m_waveform) {
        caption(pulses, 0, tr("Period %1 \u00b5s").arg(shortNumber(m_waveform->period)), Qt::AlignRight);
        const QString lengths =
            m_waveform->pause > 0 ? tr("A %1, B %2, pause %3 \u00b5s") : tr("A %1 \u00b5s, B %2 \u00b5s");
        QString text = lengths.arg(shortNumber(m_waveform->pulseA), shortNumber(m_waveform->pulseB));
        caption(pulses, bottom, m_waveform->pause > 0 ? text.arg(shortNumber(m_waveform->pause)) : text, Qt::AlignLeft);
    }
    painter.setPen(colors().text);
    painter.setFont(uiFont(11, QFont::DemiBold));
    caption(pulses, 0, m_scope.description().parts[*m_scope.part].label, Qt::AlignLeft);
}

void WaveformView::paintPulses(QPainter& painter, const QRectF& area) const
{
    if (!m_waveform) {
        painter.setPen(colors().muted);
        painter.drawText(area, Qt::AlignVCenter | Qt::TextWordWrap, tr("A setting is unknown or outside its range."));
        return;
    }
    QPolygonF trace;
    for (int period = 0; period < periodsShown; ++period) {
        for (const QPointF& point : m_waveform->outline) {
            trace << QPointF(area.left() + (period + point.x() / m_waveform->period) * area.width() / periodsShown,
                             area.center().y() - point.y() * area.height() / 2);
        }
    }
    paintTrace(painter, area, trace);
}

void WaveformView::paintBlink(QPainter& painter, const QRectF& area) const
{
    painter.setPen(colors().border);
    painter.drawLine(QPointF(area.left(), area.center().y()), QPointF(area.right(), area.center().y()));
    if (!m_onShare) {
        return;
    }
    // Too many pulses to draw: hatching stands for them.
    const int packets = *m_onShare < 1 ? periodsShown : 1;
    for (int packet = 0; packet < packets; ++packet) {
        const QRectF box(area.left() + packet * area.width() / packets, area.top(), *m_onShare * area.width() / packets,
                         area.height());
        painter.fillRect(box, colors().wash(Tone::Accent));
        for (int x = qRound(box.left()); x <= box.right(); x += 3) {
            painter.fillRect(QRectF(x, box.top(), 1, box.height()), colors().accent);
        }
    }
}

QWidget* makeWaveformCard(const Scope& scope)
{
    auto* card = new Card(WaveformView::tr("Waveform"));
    card->header()->addWidget(new Badge({WaveformView::tr("Computed, not measured"), "info"}));
    for (const std::size_t part : scope.parts()) {
        card->body()->addWidget(new WaveformView(scope.in(part)), 1);
    }
    return card;
}

} // namespace widgets::panels::truplasma
