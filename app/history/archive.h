#pragma once

#include "app/history/database.h"
#include "app/history/records.h"

#include <span>

namespace app::history {

/// A row of the table `block`: points at level 0, a page of buckets above it.
struct BlockRef {
    std::int64_t id = 0;
    Span span;
    std::int64_t count = 0;
};

/// The sealed points of one signal: blocks that do not overlap, and pages of summaries. A page exists only where
/// there are many more points than it has buckets; elsewhere the points themselves are as quick to read.
class Archive {
public:
    static constexpr std::size_t blockSize = 2048;

    Archive(Database& database, SignalKey signal) : m_database(database), m_signal(signal) {}

    /// The blocks that reach into the span.
    std::vector<BlockRef> blocks(Span span) const { return rows(0, span); }
    /// The last block that starts before that time.
    std::optional<BlockRef> blockBefore(Millis time) const;
    /// The block that follows another, or the first one.
    std::optional<BlockRef> blockAfter(const std::optional<BlockRef>& block) const;
    /// A damaged block reads as a gap, and is counted.
    std::vector<Point> points(const BlockRef& block);
    /// The span consists of whole steps of the level.
    std::vector<Bucket> buckets(Span span, int level);
    int damagedBlocks() const { return m_damaged; }

    /// The points are in order of time, but may lie anywhere among those already there.
    void insert(std::span<const Point> points);
    /// Deletes the blocks that lie wholly within the span, and their share of the summaries.
    void erase(Span span);

private:
    std::vector<BlockRef> rows(int level, Span span) const;
    std::optional<std::vector<Bucket>> page(const BlockRef& row);
    void collect(Span span, int level, int storedLevel, std::vector<Bucket>& buckets);
    void collectPoints(Span span, int level, std::vector<Bucket>& buckets);
    void addBlocks(std::span<const Point> points);
    void addToPages(std::span<const Point> points, int level);
    void storePage(const std::optional<BlockRef>& row, Span span, int level, std::span<const Bucket> buckets);
    bool deservesPage(Span span) const;

    Database& m_database;
    SignalKey m_signal;
    int m_damaged = 0;
};

} // namespace app::history
