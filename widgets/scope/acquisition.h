#pragma once

#include "widgets/trend/series.h"

#include <QStringList>

#include <deque>

namespace widgets::scope {

using trend::Millis;

constexpr qsizetype channelCount = 8;
constexpr int minSamples = 10;
constexpr int maxSamples = 100'000;
constexpr Millis maxStep = 60'000;

enum class TriggerKind { RisingEdge, FallingEdge, EitherEdge, Above, Below, Step, Alarm };

enum class Mode {
    Auto,   ///< Like Normal, but the picture rolls while no trigger comes.
    Normal, ///< Arms again after each capture.
    Single,
};

struct ScopeSetup {
    QStringList channels;
    Millis step = 20;
    int samples = 500;
    int percentBefore = 20; ///< The share of the samples that precedes the trigger.
    Mode mode = Mode::Auto;
    TriggerKind trigger = TriggerKind::RisingEdge;
    QString source; ///< One of the channels. An alarm needs none.
    double level = 0.5;

    int samplesBefore() const { return std::min(samples * percentBefore / 100, samples - 1); }
    bool usesLevel() const { return trigger != TriggerKind::Step && trigger != TriggerKind::Alarm; }
    bool operator==(const ScopeSetup&) const = default;
};

QByteArray scopeToJson(const ScopeSetup& setup);
/// Nothing for data that is not ours, or of a newer format.
std::optional<ScopeSetup> scopeFromJson(const QByteArray& json);

/// Values on a grid of time, NaN where there was none.
struct Capture {
    Millis time = 0; ///< Of the trigger.
    Millis step = 1;
    std::int64_t before = 0; ///< How many values precede the trigger.
    QString cause;
    QStringList channels;
    std::vector<std::vector<double>> values;
};

/// The oscilloscope's logic, without a clock or a screen: it takes samples, finds the trigger, and cuts out captures.
/// A step holds the latest sample. If several came within it, it holds the one that is farthest from the step before,
/// so that no spike is lost.
class Acquisition {
public:
    enum class State { Waiting, Rolling, Triggered, Done };

    Acquisition(ScopeSetup setup, Millis now);

    /// NaN stands for a sample that is not good. One from before the start only tells how the channel begins.
    void addSample(qsizetype channel, Millis time, double value);
    void addAlarm(Millis time, const QString& text);
    /// Returns a capture once it is complete. Its cause is empty unless it was an alarm.
    std::optional<Capture> advance(Millis now);

    State state() const { return m_state; }
    /// The capture under way, or else the time up to now.
    Capture preview(Millis now) const;
    /// Samples a second that the channel has really had of late.
    double rate(qsizetype channel, Millis now) const;

private:
    struct Reading {
        Millis time = 0;
        double value = 0;
    };

    bool fires(double previous, double value, Millis time) const;
    void triggerAt(Millis time, const QString& cause);
    Capture cut(Millis triggerTime, Millis upTo) const;
    Millis lengthBefore() const { return m_setup.samplesBefore() * m_setup.step; }
    Millis lengthAfter() const { return (m_setup.samples - 1) * m_setup.step - lengthBefore(); }

    ScopeSetup m_setup;
    std::vector<std::deque<Reading>> m_readings;
    State m_state = State::Waiting;
    Millis m_start;
    Millis m_armedAt;
    Millis m_advancedTo;
    Millis m_triggerTime = 0;
    QString m_cause;
};

} // namespace widgets::scope
