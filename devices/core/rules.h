#pragma once

#include "devices/core/clock.h"

#include <QString>

#include <cstdint>

/// The timing rules that a device declares. The fourth kind, the period, belongs to each poll.
namespace devices {

/// Classes of frames, one bit each, that a driver defines for its own rules.
using Traffic = std::uint32_t;

/// A poll or a queued transaction of one link.
using JobId = std::uint64_t;

/// The order of service, after any deadline at risk.
enum class Priority { SwitchOff, Command, FastPoll, SlowPoll };

/// A frame of `traffic` at least every `limit`. `feeder` is a poll of that class, which is sent in time whatever
/// else waits, and even to a device that no longer answers. The rule rests while that poll is disabled.
struct DeadlineRule {
    QString name;
    Traffic traffic = 0;
    Duration limit{};
    JobId feeder = 0;
    QString key; ///< Names the signal of its worst gap: "link.KEY_gap". The other rules have one too.
};

/// Two frames of `traffic` at least `gap` apart.
struct SpacingRule {
    QString name;
    Traffic traffic = 0;
    Duration gap{};
    QString key;
};

/// No frame of `blocked` for `duration` after one of `trigger`.
struct HoldOffRule {
    QString name;
    Traffic trigger = 0;
    Traffic blocked = 0;
    Duration duration{};
    QString key;
};

} // namespace devices
