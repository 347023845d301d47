#pragma once

#include "devices/core/clock.h"
#include "devices/core/signal.h"

namespace devices {

/// Whether a sample has a value, or why not. The numbers are stored in histories.
enum class Quality {
    Good = 0,
    NoAnswer = 1,
    Refused = 2,
    NotFitted = 3,
    Invalid = 4,
    NotReadable = 5, ///< The interface cannot report it now, like a set point that someone else gave.
};

struct Sample {
    SignalId signal;
    UtcTime time;
    Quality quality = Quality::NoAnswer;
    double number = 0; ///< Meaningful only when good.
    QString text;      ///< The value of a Text signal.

    bool good() const { return quality == Quality::Good; }
};

/// For files and the command line: "no_answer".
QString qualityKey(Quality quality);
/// For the screen: "no answer".
QString qualityLabel(Quality quality);

} // namespace devices
