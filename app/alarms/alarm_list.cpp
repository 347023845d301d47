#include "app/alarms/alarm_list.h"

#include <algorithm>

namespace app::alarms {
namespace {

using devices::Severity;

auto placeOf(const Entry& entry)
{
    return std::tuple(entry.shelvedUntil.has_value(), entry.sight == Sight::Hidden, !entry.active(),
                      entry.alarm.severity != Severity::Alarm, entry.alarm.since);
}

} // namespace

void AlarmList::restore(const std::vector<Entry>& entries)
{
    for (Entry entry : entries) {
        entry.sight = entry.active() ? Sight::Awaited : Sight::Seen;
        if (entry.shelvedUntil) { // The computer's clock may have been set back since.
            entry.shelvedUntil = std::min<devices::UtcTime>(*entry.shelvedUntil, m_clock.utc() + longestShelf);
        }
        if (m_entries.size() < capacity) {
            m_entries.emplace(idOf(entry.alarm), entry);
        }
    }
    ++m_revision;
}

void AlarmList::raise(const devices::Alarm& alarm, bool found)
{
    const auto known = m_entries.find(idOf(alarm));
    if (known == m_entries.end()) {
        if (makeRoom()) {
            m_entries[idOf(alarm)] = {.alarm = alarm, .lastRaised = alarm.since, .found = found};
            if (!found) {
                joinBurst(alarm);
            }
            ++m_revision;
            ++m_calls;
        }
        return;
    }
    Entry& entry = known->second;
    const Entry before = entry;
    entry.alarm = alarm;
    entry.alarm.since = before.alarm.since;
    if (!before.active()) {
        entry.returned.reset();
        entry.lastRaised = alarm.since;
        ++entry.count;
    }
    if (!before.active() && std::chrono::abs(alarm.since - *before.returned) > burstGap) {
        if (!entry.first) {
            entry.alarm.since = alarm.since;
            entry.found = found;
        }
        if (!found && !entry.shelvedUntil) {
            joinBurst(alarm);
        }
    }
    if (!before.active() || (alarm.severity == Severity::Alarm && before.alarm.severity == Severity::Warning)) {
        entry.acknowledged.reset();
        m_calls += entry.shelvedUntil ? 0U : 1U;
    }
    m_revision += entry != before ? 1U : 0U;
}

void AlarmList::clear(const AlarmId& id, devices::UtcTime time)
{
    if (Entry* entry = change(id, &Entry::active)) {
        entry->returned = time;
        entry->sight = Sight::Seen;
        m_allNeeded = false;
        if (entry->acknowledged && !entry->shelvedUntil) {
            remove(id);
        }
    }
}

void AlarmList::identify(const AlarmId& id, const devices::Alarm& alarm)
{
    const Entry* vague = find(id);
    if (vague == nullptr) {
        return;
    }
    Entry named{.alarm = alarm, .lastRaised = vague->lastRaised, .first = vague->first, .found = vague->found};
    named.alarm.since = vague->alarm.since;
    remove(id);
    m_calls += m_entries.try_emplace(idOf(alarm), named).second ? 1U : 0U;
    if (m_burst && m_burst->leaders.erase(id) > 0) {
        m_burst->leaders.insert(idOf(alarm));
    }
}

void AlarmList::remove(const AlarmId& id)
{
    m_revision += m_entries.erase(id);
    m_overflowed = m_overflowed && m_entries.size() > capacity / 2;
}

void AlarmList::setSight(const AlarmId& id, Sight sight)
{
    if (Entry* entry = change(id, [sight](const Entry& each) { return each.active() && each.sight != sight; })) {
        entry->sight = sight;
    }
}

bool AlarmList::acknowledge(const AlarmId& id)
{
    Entry* entry = change(id, [](const Entry& each) { return !each.acknowledged && !each.shelvedUntil; });
    if (entry == nullptr) {
        return false;
    }
    entry->acknowledged = m_clock.utc();
    if (!entry->active()) {
        remove(id);
    }
    return true;
}

bool AlarmList::shelve(const AlarmId& id, devices::Duration duration)
{
    followClock();
    Entry* entry = change(id, [duration](const Entry&) { return duration.count() > 0 && duration <= longestShelf; });
    if (entry != nullptr) {
        entry->shelvedUntil = m_clock.utc() + std::chrono::ceil<std::chrono::milliseconds>(duration);
    }
    return entry != nullptr;
}

bool AlarmList::unshelve(const AlarmId& id)
{
    Entry* entry = change(id, [](const Entry& each) { return each.shelvedUntil.has_value(); });
    if (entry == nullptr) {
        return false;
    }
    entry->shelvedUntil.reset();
    entry->acknowledged.reset();
    if (entry->active()) {
        ++m_calls;
    } else {
        remove(id);
    }
    return true;
}

devices::Duration AlarmList::clockOffset() const
{
    return m_clock.utc().time_since_epoch() - m_clock.now().time_since_epoch();
}

void AlarmList::followClock()
{
    const auto step = std::chrono::round<std::chrono::milliseconds>(clockOffset() - m_clockOffset);
    if (std::chrono::abs(step) < std::chrono::seconds(1)) {
        return;
    }
    m_clockOffset += step;
    for (auto& [id, entry] : m_entries) {
        if (entry.shelvedUntil) {
            *entry.shelvedUntil += step;
            ++m_revision;
        }
    }
}

std::vector<AlarmId> AlarmList::expiredShelves()
{
    followClock();
    const devices::UtcTime now = m_clock.utc();
    std::vector<AlarmId> expired;
    for (const auto& [id, entry] : m_entries) {
        if (entry.shelvedUntil && *entry.shelvedUntil <= now) {
            expired.push_back(id);
        }
    }
    return expired;
}

const Entry* AlarmList::find(const AlarmId& id) const
{
    const auto found = m_entries.find(id);
    return found == m_entries.end() ? nullptr : &found->second;
}

std::vector<Entry> AlarmList::sorted() const
{
    std::vector<Entry> all;
    all.reserve(m_entries.size());
    for (const auto& [id, entry] : m_entries) {
        all.push_back(entry);
    }
    std::ranges::stable_sort(all, {}, placeOf);
    return all;
}

Summary AlarmList::summary() const
{
    Summary summary;
    const Entry* top = nullptr;
    // Of two equally grave ones, the banner shows the one that nobody has seen yet.
    const auto rank = [](const Entry& entry) {
        return std::tuple(!entry.active(), entry.alarm.severity != Severity::Alarm, entry.acknowledged.has_value(),
                          entry.alarm.since);
    };
    for (const auto& [id, entry] : m_entries) {
        if (!entry.inView()) {
            ++(entry.shelvedUntil ? summary.shelved : summary.hidden);
            continue;
        }
        summary.active += entry.active() ? 1 : 0;
        if (!entry.acknowledged) {
            ++summary.unacknowledged;
            summary.gravestNew = std::max(summary.gravestNew, std::optional(entry.alarm.severity));
        }
        top = top == nullptr || rank(entry) < rank(*top) ? &entry : top;
    }
    if (top != nullptr) {
        summary.top = *top;
    }
    return summary;
}

/// The entry to change, if there is one and the change applies to it.
Entry* AlarmList::change(const AlarmId& id, const std::function<bool(const Entry&)>& applies)
{
    const auto found = m_entries.find(id);
    if (found == m_entries.end() || !applies(found->second)) {
        return nullptr;
    }
    ++m_revision;
    return &found->second;
}

/// Drops returned alarms, a tenth of the list at a time. The start of a flood tells its cause, so the newest go.
bool AlarmList::makeRoom()
{
    if (m_entries.size() < capacity) {
        return true;
    }
    m_revision += std::exchange(m_overflowed, true) ? 0U : 1U;
    if (m_allNeeded) {
        return false;
    }
    using Place = decltype(m_entries)::iterator;
    std::vector<Place> returned;
    for (auto place = m_entries.begin(); place != m_entries.end(); ++place) {
        if (!place->second.active()) {
            returned.push_back(place);
        }
    }
    std::ranges::sort(returned, std::greater(), [](Place place) {
        const Entry& entry = place->second;
        return std::tuple(!entry.shelvedUntil, !entry.first, entry.alarm.since);
    });
    returned.resize(std::min(returned.size(), capacity / 10));
    for (const Place place : returned) {
        m_entries.erase(place);
    }
    m_allNeeded = returned.empty();
    return !m_allNeeded;
}

/// Links report on their own threads, so the earliest alarm need not be the first to arrive.
void AlarmList::joinBurst(const devices::Alarm& alarm)
{
    const devices::UtcTime time = alarm.since;
    const AlarmId id = idOf(alarm);
    if (!m_burst || time > m_burst->end + burstGap || time < m_burst->start - burstGap) {
        m_burst = Burst{time, time, {id}};
        return;
    }
    Burst& burst = *m_burst;
    if (burst.leaders.contains(id)) {
        return; // An alarm makes no burst with itself.
    }
    const bool wasGrown = burst.grown();
    if (time < burst.start) {
        for (const AlarmId& overtaken : std::exchange(burst.leaders, {})) {
            if (wasGrown) {
                markFirst(overtaken, false);
            }
        }
        burst.start = time;
    }
    burst.end = std::max(burst.end, time);
    if (time == burst.start) {
        burst.leaders.insert(id);
    }
    if (burst.grown() && (!wasGrown || time == burst.start)) {
        for (const AlarmId& leader : burst.leaders) {
            markFirst(leader, true);
        }
    }
}

void AlarmList::markFirst(const AlarmId& id, bool first)
{
    if (const auto place = m_entries.find(id); place != m_entries.end()) {
        Entry& entry = place->second;
        entry.first = first;
        entry.found = false;
        entry.alarm.since = m_burst->start;
    }
}

} // namespace app::alarms
