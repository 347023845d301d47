#pragma once

#include <QPolygonF>

#include <optional>

namespace widgets::panels::truplasma {

enum class PulseMode { Full, BiPulse, Trapez };

struct PulseSettings {
    PulseMode mode = PulseMode::Full;
    double frequency = 0; ///< kHz
    double duty = 0;      ///< Pulse A, in percent of both pulses.
    double offTime = 0;   ///< Each of the two pauses, in percent of the period. Full has none.
};

/// One period of the output voltage. Times are in µs.
struct Waveform {
    double period = 0;
    double pulseA = 0;
    double pulseB = 0;
    double pause = 0;
    QPolygonF outline; ///< Time against level: 1 during A, -1 during B.
};

/// None for settings that give no waveform, as some that a unit reads back do. The manual gives no slope for Trapez,
/// so its edges are only a sign of the shape.
std::optional<Waveform> computeWaveform(const PulseSettings& settings);

} // namespace widgets::panels::truplasma
