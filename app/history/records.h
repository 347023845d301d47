#pragma once

#include "devices/core/sample.h"

#include <cstdint>

// The plain values that go into a history and come out of it.
namespace app::history {

/// Milliseconds since 1970 UTC, or a number of them.
using Millis = std::int64_t;

/// Beyond any time that a history holds, yet safe to add and subtract.
constexpr Millis endOfTime = Millis{1} << 50;

constexpr Millis toMillis(devices::UtcTime time)
{
    return time.time_since_epoch().count();
}

constexpr devices::UtcTime toUtc(Millis time)
{
    return devices::UtcTime(std::chrono::milliseconds(time));
}

/// Both ends belong to it.
struct Span {
    Millis from = -endOfTime;
    Millis to = endOfTime;

    bool operator==(const Span&) const = default;
};

/// A signal's number within one history.
using SignalKey = std::int64_t;

/// One stored sample.
struct Point {
    /// A state beside those of devices::Quality: no sample, but the mark that recording stopped here.
    static constexpr std::uint8_t notRecorded = 255;

    Millis time = 0;
    double value = 0;       ///< For a Text signal, the number of its text. Zero unless good.
    std::uint8_t state = 0; ///< A devices::Quality, or notRecorded.

    bool good() const { return state == 0; }
    bool operator==(const Point&) const = default;
};

struct KeyedPoint {
    SignalKey signal = 0;
    Point point;

    bool operator==(const KeyedPoint&) const = default;
};

/// What a signal did within one step of time. The figures cover its good, finite values.
struct Bucket {
    Millis first = 0; ///< Times of its first and last point, good or not.
    Millis last = 0;
    double min = 0;
    double max = 0;
    double mean = 0;
    double latest = 0;
    std::int64_t count = 0;
    bool endsInGap = false;

    bool operator==(const Bucket&) const = default;
};

/// What a history knows of a signal. Of `info` it keeps label, unit, type, decimals, choices and access.
struct StoredSignal {
    SignalKey key = 0;
    QString name;
    QString deviceLabel;
    QString partLabel;
    devices::SignalInfo info;
    bool headline = false;
};

struct Contents {
    QString station;
    bool simulated = false;
    std::optional<Span> extent; ///< From the first sample to the last. None while there is none.
    /// The latest sample of a run that has not been ended: it goes on, or its recorder has died.
    std::optional<Millis> openRunEnd;
    std::vector<StoredSignal> signalTable;

    /// By name; in any letter case unless that is ambiguous.
    const StoredSignal* find(QStringView name) const;
};

/// A record of the oscilloscope: values on a grid of time, NaN where there was none.
struct Capture {
    struct Channel {
        QString signal;
        std::vector<double> values;
    };

    Millis time = 0; ///< Of the trigger.
    Millis step = 0;
    std::int64_t before = 0; ///< How many values precede the trigger.
    QString trigger;
    std::vector<Channel> channels;
};

/// Limits beyond which the oldest data is deleted.
struct Retention {
    std::optional<devices::Duration> maxAge;
    std::optional<std::int64_t> maxSize; ///< Bytes.
};

} // namespace app::history
