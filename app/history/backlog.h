#pragma once

#include "app/history/clock_watch.h"
#include "app/history/records.h"
#include "devices/core/batch.h"

#include <deque>

namespace app::history {

/// What goes into a history in one transaction.
struct Load {
    /// What came after the rest, and found no room.
    struct Loss {
        std::int64_t count = 0;
        Span span;

        void add(Millis time) { span = {count++ == 0 ? time : span.from, time}; }
    };

    std::vector<KeyedPoint> points;                     ///< Keyed by the signal's place in the station.
    std::vector<std::pair<std::size_t, QString>> texts; ///< For those of the points that are text, by index.
    std::vector<devices::Event> events;
    std::vector<Capture> captures;
    Loss lostPoints;
    Loss lostEvents;
    Loss lostCaptures;
    std::optional<ClockStep> step; ///< It came after all of this.
};

/// What waits for the disk, within bounds. Whatever it has to drop is counted.
class Backlog {
public:
    explicit Backlog(std::size_t maxPoints) : m_maxPoints(maxPoints) {}

    /// `text` is null unless the point is a good one of a Text signal.
    void add(const KeyedPoint& point, const QString* text);
    void add(devices::Event event);
    void add(Capture capture);
    void add(const ClockStep& step);
    /// For the recorder's own events, which explain a loss and must not be part of it.
    void addWithoutLimit(devices::Event event);

    /// Everything, the oldest first.
    std::deque<Load> take();

private:
    Load& openLoad();

    std::size_t m_maxPoints;
    std::deque<Load> m_loads;
    std::size_t m_points = 0;
    std::size_t m_events = 0;
    std::size_t m_captures = 0;
};

} // namespace app::history
