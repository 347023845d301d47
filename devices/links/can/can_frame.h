#pragma once

#include "devices/core/clock.h"

#include <QByteArray>

namespace devices::links {

/// A data frame with an 11-bit identifier. No device of ours uses another kind.
struct CanFrame {
    static constexpr int highestId = 0x7FF;
    static constexpr int mostBytes = 8;

    int id = 0;
    QByteArray data;

    bool operator==(const CanFrame&) const = default;
};

/// How well the adapter's controller gets on with the bus, by its error counters.
enum class BusState { Good, Warning, Passive, Off };

/// How long a frame holds the bus, with the most stuff bits that it can have and the pause after it.
constexpr Duration canFrameTime(qsizetype bytes, int bitrate)
{
    return (Duration(1s) * (55 + 10 * bytes) + Duration(bitrate - 1)) / bitrate;
}

} // namespace devices::links
