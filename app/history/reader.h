#pragma once

#include "app/history/archive.h"
#include "app/history/recent.h"

#include <functional>

namespace app::history {

class Reader;

/// Walks through the points of one signal in order of time, holding one block. It keeps its place over a
/// Reader::pause().
class Cursor {
public:
    /// Starts at the first point that is not before `time`.
    Cursor(Reader& reader, SignalKey signal, Millis time);

    /// The point before the current one, if any.
    const std::optional<Point>& previous() const { return m_previous; }
    /// Null at the end.
    const Point* current() const { return m_position < m_points.size() ? &m_points[m_position] : nullptr; }
    void advance()
    {
        m_previous = m_points[m_position];
        if (++m_position == m_points.size()) {
            refill();
        }
    }

private:
    void refill();
    void resume();

    Reader* m_reader;
    SignalKey m_signal;
    std::optional<BlockRef> m_nextBlock;
    std::vector<Point> m_recent;
    std::vector<Point> m_points;
    std::size_t m_position = 0;
    std::optional<Point> m_previous;
    std::int64_t m_version;
    /// The time at which the block before this one ended, and how many points so far had that time.
    std::optional<Millis> m_timeAtEnd;
    std::size_t m_passedAtEnd = 0;
};

/// Reads a history, also while another thread or process writes it. For one thread.
class Reader {
public:
    static std::expected<std::unique_ptr<Reader>, QString> open(const QString& path);

    /// Runs `work` on the history as it is now, unmoved by a writer. Cursors, overview() and database() are for use
    /// within `work`.
    std::expected<void, QString> read(const std::function<void()>& work);

    /// Within read(), lets go of the history while `work` runs, since a writer's log grows for as long as a reader
    /// holds on. Afterwards the history is as it is then.
    void pause(const std::function<void()>& work);

    /// As of the last read().
    const Contents& contents() const { return m_contents; }
    /// How often the last read() met a damaged block, which then read as a gap.
    int damagedBlocks() const { return m_damaged; }
    /// Whether retention deleted points in a pause that a cursor had yet to reach.
    bool wasOvertaken() const { return m_overtaken; }
    Database& database() { return *m_database; }

    /// One bucket for each step of the level that holds points. The span consists of whole steps.
    std::vector<Bucket> buckets(SignalKey signal, Span span, int level);
    /// What it takes to draw a span that many pixels wide: buckets of 0.6 to 2.5 pixels, and the nearest data on
    /// either side. The cost does not depend on the span.
    std::vector<Bucket> overview(SignalKey signal, Span span, int pixels);
    /// What it takes to measure a span: each point if there are few enough, else buckets that lie wholly within it;
    /// and the nearest point on either side.
    std::vector<Bucket> detail(SignalKey signal, Span span);

private:
    friend class Cursor;
    explicit Reader(std::unique_ptr<Database> database) : m_database(std::move(database)) {}

    void refresh();
    /// The points that are not in the archive yet, in order of time.
    std::vector<Point> recent(SignalKey signal);

    std::unique_ptr<Database> m_database;
    Contents m_contents;
    JournalCopy m_journal;
    int m_damaged = 0;
    bool m_overtaken = false;
    bool m_reading = false;
    std::optional<QString> m_failure; ///< Of this read(), before a pause.
    std::int64_t m_version = 0;       ///< Changes with each commit of a writer.
};

/// The coarsest level whose steps are no longer than that.
int levelFor(Millis step);

} // namespace app::history
