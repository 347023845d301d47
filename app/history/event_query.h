#pragma once

#include "app/history/database.h"
#include "app/history/records.h"
#include "devices/core/batch.h"

#include <QStringList>

// Searching the events of a history, for the journal.
namespace app::history {

struct EventFilter {
    std::vector<devices::EventKind> kinds; ///< Empty for all.
    Span span;
    /// Each must occur in the source, the text, a value, the result or the origin, in any letter case.
    QStringList words;

    bool matches(const devices::Event& event) const;
};

struct FoundEvents {
    std::vector<devices::Event> events; ///< The newest first.
    std::optional<Millis> stoppedAt;    ///< Older events than this were not searched.
};

/// Stops after `atMost` matches or `budget` events, so that its time does not depend on the size of the history.
FoundEvents findEvents(Database& database, const EventFilter& filter, std::size_t atMost, std::size_t budget = 200'000);

/// Changes when an event is added.
std::int64_t newestEventId(Database& database);

} // namespace app::history
