#include "widgets/panels/truplasma/waveform.h"

namespace widgets::panels::truplasma {

std::optional<Waveform> computeWaveform(const PulseSettings& settings)
{
    const double offTime = settings.mode == PulseMode::Full ? 0 : settings.offTime;
    const bool possible =
        settings.frequency > 0 && settings.duty > 0 && settings.duty < 100 && offTime >= 0 && offTime < 50;
    if (!possible) {
        return std::nullopt;
    }
    Waveform wave;
    wave.period = 1000 / settings.frequency;
    wave.pause = wave.period * offTime / 100;
    const double pulses = wave.period - 2 * wave.pause;
    wave.pulseA = pulses * settings.duty / 100;
    wave.pulseB = pulses - wave.pulseA;

    const auto addPulse = [&wave, &settings](double start, double length, double level) {
        const double edge = settings.mode == PulseMode::Trapez ? length / 5 : 0;
        wave.outline << QPointF(start, 0) << QPointF(start + edge, level) << QPointF(start + length - edge, level)
                     << QPointF(start + length, 0);
    };
    addPulse(0, wave.pulseA, 1);
    addPulse(wave.pulseA + wave.pause, wave.pulseB, -1);
    wave.outline << QPointF(wave.period, 0);
    return wave;
}

} // namespace widgets::panels::truplasma
