#include "app/history/event_query.h"

#include "app/history/tables.h"

#include <algorithm>

namespace app::history {

bool EventFilter::matches(const devices::Event& event) const
{
    const Millis time = toMillis(event.time);
    if (time < span.from || time > span.to || (!kinds.empty() && std::ranges::find(kinds, event.kind) == kinds.end())) {
        return false;
    }
    const QString outcome = event.outcome ? devices::outcomeKey(*event.outcome) : QString();
    return std::ranges::all_of(words, [&](const QString& word) {
        return std::ranges::any_of(
            std::array{&event.source, &event.text, &event.oldValue, &event.newValue, &outcome, &event.origin},
            [&word](const QString* field) { return field->contains(word, Qt::CaseInsensitive); });
    });
}

FoundEvents findEvents(Database& database, const EventFilter& filter, std::size_t atMost, std::size_t budget)
{
    struct Hit {
        std::int64_t id = 0;
        devices::Event event;
    };
    std::vector<Hit> hits;
    FoundEvents found;
    const auto stopAt = [&found](Millis time) { found.stoppedAt = std::max(found.stoppedAt.value_or(time), time); };
    const auto search = [&](Rows&& rows, std::size_t share) {
        for (std::size_t matched = 0, seen = 0; rows.next(); ++seen) {
            devices::Event event = eventOf(rows);
            if (matched == atMost || seen == share) {
                stopAt(toMillis(event.time));
                return;
            }
            if (filter.matches(event)) {
                hits.push_back({rows.integer(8), std::move(event)});
                ++matched;
            }
        }
    };
    if (filter.kinds.empty()) {
        search(database.query("SELECT time, kind, source, text, old_value, new_value, outcome, origin, id FROM event"
                              " WHERE time BETWEEN ? AND ? ORDER BY time DESC, id DESC",
                              filter.span.from, filter.span.to),
               budget);
    }
    // Kind by kind along its index, so that a flood of alarms does not bury the one write before it.
    for (const devices::EventKind kind : filter.kinds) {
        search(database.query("SELECT time, kind, source, text, old_value, new_value, outcome, origin, id FROM event"
                              " WHERE kind = ? AND time BETWEEN ? AND ? ORDER BY time DESC, id DESC",
                              static_cast<int>(kind), filter.span.from, filter.span.to),
               budget / filter.kinds.size());
    }
    std::ranges::sort(hits, std::greater(), [](const Hit& hit) { return std::pair(hit.event.time, hit.id); });
    for (Hit& hit : hits) {
        const Millis time = toMillis(hit.event.time);
        if (found.events.size() == atMost || time < found.stoppedAt) {
            stopAt(time);
            break;
        }
        found.events.push_back(std::move(hit.event));
    }
    return found;
}

std::int64_t newestEventId(Database& database)
{
    return database.integer("SELECT max(id) FROM event").value_or(0);
}

} // namespace app::history
