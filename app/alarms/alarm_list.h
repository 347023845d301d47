#pragma once

#include "devices/core/batch.h"

#include <functional>
#include <set>

namespace app::alarms {

struct AlarmId {
    QString source;
    QString key;

    bool operator==(const AlarmId&) const = default;
    bool operator<(const AlarmId& other) const { return std::tie(source, key) < std::tie(other.source, other.key); }
};

inline AlarmId idOf(const devices::Alarm& alarm)
{
    return {alarm.source, alarm.key};
}

/// How well an active alarm's state is known.
enum class Sight {
    Seen,
    Awaited, ///< It was active before a restart or a loss, and its device has not told again yet.
    Hidden,  ///< Behind a lost link or device, whose own alarm stands for it.
};

/// An alarm from when it is raised until it has both returned and been acknowledged.
struct Entry {
    /// `since` is when it came. Chatter does not move that, and the first of a burst keeps the time of that burst.
    devices::Alarm alarm;
    devices::UtcTime lastRaised;
    std::int64_t count = 1;
    std::optional<devices::UtcTime> returned;
    std::optional<devices::UtcTime> acknowledged;
    std::optional<devices::UtcTime> shelvedUntil;
    bool first = false; ///< Of a burst.
    bool found = false; ///< It was there when watching began, so its true time is unknown.
    Sight sight = Sight::Seen;

    bool active() const { return !returned; }
    /// Whether it counts in the banner.
    bool inView() const { return !shelvedUntil && sight != Sight::Hidden; }
    bool operator==(const Entry&) const = default;
};

/// The list in figures. Shelved and hidden alarms count only as such.
struct Summary {
    int active = 0;
    int unacknowledged = 0; ///< Active or returned.
    int shelved = 0;
    int hidden = 0;
    std::optional<devices::Severity> gravestNew; ///< Among those not acknowledged.
    std::optional<Entry> top;                    ///< The one that matters most.
};

/// The states of ISA-18.2 for all alarms of a station. It does no I/O and has no timer.
class AlarmList {
public:
    static constexpr std::size_t capacity = 5000;
    /// Alarms that follow each other more closely are one burst. One that is back sooner is chattering.
    static constexpr std::chrono::seconds burstGap{10};
    static constexpr std::chrono::hours longestShelf{24};

    /// The clock must outlive it.
    explicit AlarmList(const devices::Clock& clock) : m_clock(clock) {}

    /// Takes what an earlier run has left.
    void restore(const std::vector<Entry>& entries);
    /// For one that is active already, it only renews the words.
    void raise(const devices::Alarm& alarm, bool found = false);
    void clear(const AlarmId& id, devices::UtcTime time);
    /// An alarm has turned out to be this one: its row keeps its time and its mark, and asks for attention again.
    void identify(const AlarmId& id, const devices::Alarm& alarm);
    /// Takes it off the list, whatever its state.
    void remove(const AlarmId& id);
    void setSight(const AlarmId& id, Sight sight);

    /// These return false if there was nothing to do.
    bool acknowledge(const AlarmId& id);
    bool shelve(const AlarmId& id, devices::Duration duration);
    /// One that is still active must be acknowledged anew.
    bool unshelve(const AlarmId& id);
    /// A shelf lasts as long as was asked for, so its end moves with a step of the clock.
    std::vector<AlarmId> expiredShelves();

    const Entry* find(const AlarmId& id) const;
    const std::map<AlarmId, Entry>& entries() const { return m_entries; }
    /// Active before returned, hidden and shelved; then alarms before warnings, and the oldest first. Acknowledging
    /// moves no row.
    std::vector<Entry> sorted() const;
    Summary summary() const;

    /// Grows with every change.
    std::uint64_t revision() const { return m_revision; }
    /// Grows whenever an alarm newly asks for attention.
    std::uint64_t calls() const { return m_calls; }
    /// Whether an alarm was left out or dropped for lack of room, since the list was last half empty.
    bool overflowed() const { return m_overflowed; }

private:
    struct Burst {
        devices::UtcTime start;
        devices::UtcTime end;
        std::set<AlarmId> leaders; ///< Those that came at its start.

        /// One instant is no burst yet: its alarms cannot be told apart.
        bool grown() const { return end > start; }
    };

    Entry* change(const AlarmId& id, const std::function<bool(const Entry&)>& applies);
    bool makeRoom();
    devices::Duration clockOffset() const;
    void followClock();
    void joinBurst(const devices::Alarm& alarm);
    void markFirst(const AlarmId& id, bool first);

    const devices::Clock& m_clock;
    devices::Duration m_clockOffset = clockOffset(); ///< By which the ends of the shelves are told.
    std::map<AlarmId, Entry> m_entries;
    std::optional<Burst> m_burst;
    std::uint64_t m_revision = 0;
    std::uint64_t m_calls = 0;
    bool m_overflowed = false;
    bool m_allNeeded = false; ///< Nothing can be dropped, so a flood need not search again.
};

} // namespace app::alarms
