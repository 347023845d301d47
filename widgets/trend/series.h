#pragma once

#include "devices/core/batch.h"

#include <map>
#include <span>

// What plots are made of.
namespace widgets::trend {

/// Milliseconds since 1970 UTC, or a number of them.
using Millis = std::int64_t;

struct TimeSpan {
    Millis from = 0;
    Millis to = 0;

    Millis length() const { return to - from; }
    bool operator==(const TimeSpan&) const = default;
};

/// One sample, or several that lie too close to be told apart. The figures cover the good, finite values.
struct Stroke {
    Millis first = 0;
    Millis last = 0;
    double min = 0;
    double max = 0;
    double mean = 0;
    double latest = 0;
    std::int64_t count = 0;
    bool endsInGap = false; ///< Otherwise `latest` holds until the next stroke.

    /// NaN and infinity make a gap.
    static Stroke of(Millis time, double value);
};

struct Series {
    std::vector<Stroke> strokes;     ///< In order of time.
    std::map<double, QString> texts; ///< What the values of a Text signal stand for.
};

/// A signal that can be plotted.
struct PlotSignal {
    QString name;
    QString device;
    QString part;
    devices::SignalInfo info;
    bool headline = false;
    QString group; ///< The title of its box on the panel. A recording does not know it.

    /// Flags, states and texts are lanes, not curves.
    bool isLane() const;
    /// Set points and counts jump from one value to the next.
    bool isStepped() const;
    /// "Output 1, Voltage", with the device in front if asked.
    QString title(bool withDevice = true) const;
    /// For the screen, without the unit.
    QString valueText(double value, const Series& series) const;
};

/// An event on the time axis.
struct Mark {
    Millis time = 0;
    devices::EventKind kind = devices::EventKind::Note;
    QString text;
};

/// The last stroke that starts no later than that, if any.
const Stroke* strokeAt(std::span<const Stroke> strokes, Millis time);

/// What a signal did between two cursors. A figure is missing where the signal was.
struct Measurement {
    std::optional<double> atStart; ///< The latest sample at that time.
    std::optional<double> atEnd;
    std::optional<double> min;
    std::optional<double> max;
    std::optional<double> mean;     ///< Weighted by time.
    std::optional<double> integral; ///< In unit seconds. Gaps add nothing.
    bool estimated = false;         ///< Mean and integral come from summaries.
};

/// No stroke straddles an end of the span. The last value holds up to `until`.
Measurement measure(std::span<const Stroke> strokes, TimeSpan span, bool stepped, Millis until);

} // namespace widgets::trend
