#pragma once

#include "devices/core/batch.h"
#include "devices/core/layout.h"

/// The rows that every device's table ends with: what its link measures, as "link.timeouts" and the like.
namespace devices {

/// In the order of the rows. One row for each timing rule follows them.
enum class LinkFigure {
    State,
    Requests,
    Timeouts,
    ReplyTime,
    LateReplies,
    ChecksumErrors,
    CorruptBytes,
    ForeignFrames,
    Echoes,
    Reconnects,
    BusLoad,
};

/// Appends the rows to a device of the layout.
void addLinkSignals(StationLayout& layout, std::size_t device);

/// None for a device that lacks the rows.
std::optional<SignalId> linkSignal(const StationLayout& layout, std::size_t device, LinkFigure figure);
std::optional<SignalId> linkSignal(const StationLayout& layout, const RuleObservation& rule);

} // namespace devices
