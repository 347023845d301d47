#pragma once

#include "widgets/controls/panel_context.h"
#include "widgets/panels/truplasma/waveform.h"

#include <QWidget>

namespace widgets::panels::truplasma {

/// Draws what one output's settings would give, following what is being typed: two periods of the pulses, and
/// beside them two of the blink.
class WaveformView : public QWidget {
    Q_OBJECT
public:
    explicit WaveformView(const Scope& scope);

    const std::optional<Waveform>& waveform() const { return m_waveform; }
    /// The line under the blink's picture.
    QString blinkCaption() const { return m_blinkCaption; }
    QSize sizeHint() const override { return {300, 84}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();
    std::optional<double> intended(const QString& name) const;
    QString chosenKey(const QString& name) const;
    void paintPulses(QPainter& painter, const QRectF& area) const;
    void paintBlink(QPainter& painter, const QRectF& area) const;

    Scope m_scope;
    std::optional<Waveform> m_waveform;
    std::optional<double> m_onShare;
    QString m_blinkCaption;
};

/// The views of the scope's outputs, marked as computed.
QWidget* makeWaveformCard(const Scope& scope);

} // namespace widgets::panels::truplasma
