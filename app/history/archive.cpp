#include "app/history/archive.h"

#include "app/history/buckets.h"
#include "app/history/damage.h"
#include "app/history/encoding.h"

#include <algorithm>

namespace app::history {
namespace {

constexpr int finestLevel = 3;    // 64 ms
constexpr int coarsestLevel = 14; // 3.1 days
constexpr int levelsPerPage = 4;
constexpr std::size_t bucketsPerPage = stepOf(levelsPerPage);
/// Trades the summaries' share of the file against the most points that drawing ever has to read.
constexpr double pointsPerPage = 16 * bucketsPerPage;

constexpr const char* selectData = "SELECT data FROM block WHERE id = ?";
constexpr const char* deleteRow = "DELETE FROM block WHERE id = ?";
constexpr const char* insertRow =
    "INSERT INTO block (signal, level, first, last, count, data) VALUES (?, ?, ?, ?, ?, ?)";

std::optional<BlockRef> nextRef(Rows& rows)
{
    if (!rows.next()) {
        return std::nullopt;
    }
    const auto time = [&rows](int column) { return std::clamp(rows.integer(column), -endOfTime, endOfTime); };
    return BlockRef{rows.integer(0), {time(1), time(2)}, rows.integer(3)};
}

Span overlap(Span one, Span other)
{
    return {std::max(one.from, other.from), std::min(one.to, other.to)};
}

} // namespace

std::vector<BlockRef> Archive::rows(int level, Span span) const
{
    // Rows do not overlap, so only the last one that starts before the span can reach into it.
    const auto start = m_database.integer("SELECT max(first) FROM block WHERE signal = ? AND level = ? AND first < ?",
                                          m_signal, level, span.from);
    Rows rows = m_database.query("SELECT id, first, last, count FROM block WHERE signal = ? AND level = ?"
                                 " AND first BETWEEN ? AND ? AND last >= ? ORDER BY first, last, count, id",
                                 m_signal, level, start.value_or(span.from), span.to, span.from);
    std::vector<BlockRef> found;
    while (const auto row = nextRef(rows)) {
        found.push_back(*row);
    }
    return found;
}

std::optional<BlockRef> Archive::blockBefore(Millis time) const
{
    Rows rows = m_database.query("SELECT id, first, last, count FROM block WHERE signal = ? AND level = 0 AND first < ?"
                                 " ORDER BY first DESC, last DESC, count DESC, id DESC LIMIT 1",
                                 m_signal, time);
    return nextRef(rows);
}

std::optional<BlockRef> Archive::blockAfter(const std::optional<BlockRef>& block) const
{
    const BlockRef from = block.value_or(BlockRef{.span = {-endOfTime, -endOfTime}});
    Rows rows = m_database.query("SELECT id, first, last, count FROM block WHERE signal = ? AND level = 0"
                                 " AND first BETWEEN ? AND ? AND (first, last, count, id) > (?, ?, ?, ?)"
                                 " AND last BETWEEN first AND ? AND typeof(first + last + count) = 'integer'"
                                 " ORDER BY first, last, count, id LIMIT 1",
                                 m_signal, from.span.from, endOfTime, from.span.from, from.span.to, from.count, from.id,
                                 endOfTime);
    return nextRef(rows);
}

std::vector<Point> Archive::points(const BlockRef& block)
{
    auto points = decodePoints(m_database.blob(selectData, block.id));
    if (points && !points->empty() && Span{points->front().time, points->back().time} == block.span) {
        return std::move(*points);
    }
    ++m_damaged;
    return {{.time = block.span.from, .state = Point::notRecorded}};
}

std::optional<std::vector<Bucket>> Archive::page(const BlockRef& row)
{
    auto buckets = decodeBuckets(m_database.blob(selectData, row.id));
    return buckets && within(*buckets, row.span).size() == buckets->size() ? std::move(buckets) : std::nullopt;
}

std::vector<Bucket> Archive::buckets(Span span, int level)
{
    std::vector<Bucket> buckets;
    buckets.reserve(static_cast<std::size_t>(std::clamp<Millis>((span.to - span.from) / stepOf(level) + 3, 0, 4096)));
    collect(span, level, std::min(level, coarsestLevel), buckets);
    return buckets;
}

void Archive::collect(Span span, int level, int storedLevel, std::vector<Bucket>& buckets)
{
    if (storedLevel >= finestLevel) {
        for (const BlockRef& row : rows(storedLevel, span)) {
            const Span part = overlap(row.span, span);
            collectPoints({span.from, part.from - 1}, level, buckets);
            if (const auto stored = page(row)) {
                summarise(within(*stored, part), level, buckets);
            } else {
                collect(part, level, storedLevel - 1, buckets);
            }
            span.from = part.to + 1;
        }
    }
    collectPoints(span, level, buckets);
}

void Archive::collectPoints(Span span, int level, std::vector<Bucket>& buckets)
{
    if (span.from <= span.to) {
        for (const BlockRef& block : blocks(span)) {
            summarise(within(points(block), span), level, buckets);
        }
    }
}

void Archive::insert(std::span<const Point> points)
{
    for (std::span<const Point> rest = points; !rest.empty() && !m_database.failed();) {
        const Millis start = rest.front().time;
        const auto before = blockBefore(start + 1);
        const bool inside = before && start < before->span.to;
        const auto after = inside ? before : blockAfter(before);
        const Millis end = inside ? before->span.to : after ? after->span.from : endOfTime;
        const auto part = within(rest, {start, std::max(start, end - 1)});
        if (inside) {
            const int damagedBefore = m_damaged;
            std::vector<Point> merged = this->points(*before);
            if (m_damaged > damagedBefore) {
                noteDamagedBlock(m_database, m_signal, before->span.from);
            }
            mergeInto(merged, part);
            m_database.run(deleteRow, before->id);
            addBlocks(merged);
        } else {
            addBlocks(part);
        }
        rest = rest.subspan(part.size());
    }

    for (int level = finestLevel; level <= coarsestLevel && !points.empty(); ++level) {
        addToPages(points, level);
    }
}

void Archive::addBlocks(std::span<const Point> points)
{
    while (!points.empty()) {
        const auto block = points.first(points.size() < 2 * blockSize ? points.size() : blockSize);
        m_database.run(insertRow, m_signal, 0, block.front().time, block.back().time, block.size(),
                       encodePoints(block));
        points = points.subspan(block.size());
    }
}

void Archive::addToPages(std::span<const Point> points, int level)
{
    const std::vector<BlockRef> pages = rows(level, {points.front().time, points.back().time});
    while (!points.empty()) {
        const Span span = stepAround(points.front().time, level + levelsPerPage);
        const auto part = within(points, span);
        points = points.subspan(part.size());

        const auto found = std::ranges::find(pages, span, &BlockRef::span);
        const auto row = found == pages.end() ? std::nullopt : std::optional(*found);
        if (const auto stored = row ? page(*row) : std::nullopt) {
            std::vector<Bucket> added;
            summarise(part, level, added);
            storePage(row, span, level, unite(*stored, added, level));
        } else if (row || (part.size() >= blockSize / 2 && deservesPage(span))) {
            std::vector<Bucket> all;
            collect(span, level, level - 1, all);
            storePage(row, span, level, all);
        }
    }
}

bool Archive::deservesPage(Span span) const
{
    double estimate = 0;
    for (const BlockRef& block : blocks(span)) {
        const Span part = overlap(block.span, span);
        estimate += static_cast<double>(block.count) * static_cast<double>(part.to - part.from + 1) /
                    static_cast<double>(block.span.to - block.span.from + 1);
    }
    return estimate >= pointsPerPage;
}

void Archive::storePage(const std::optional<BlockRef>& row, Span span, int level, std::span<const Bucket> buckets)
{
    if (!row) {
        m_database.run(insertRow, m_signal, level, span.from, span.to, 0, encodeBuckets(buckets));
    } else if (buckets.empty()) {
        m_database.run(deleteRow, row->id);
    } else {
        m_database.run("UPDATE block SET data = ? WHERE id = ?", encodeBuckets(buckets), row->id);
    }
}

void Archive::erase(Span span)
{
    const auto before = blockBefore(span.from);
    const auto oldest = blockAfter(before);
    if (!oldest || oldest->span.to > span.to) {
        return;
    }
    const char* const eraseRows =
        "DELETE FROM block WHERE signal = ? AND level = ? AND first BETWEEN ? AND ? AND last <= ?";
    m_database.run(eraseRows, m_signal, 0, span.from, span.to, span.to);
    const auto after = blockAfter(before);
    const Span gap{before ? before->span.to : -endOfTime, after ? after->span.from : endOfTime};
    for (int level = finestLevel; level <= coarsestLevel; ++level) {
        m_database.run(eraseRows, m_signal, level, gap.from + 1, gap.to - 1, gap.to - 1);
        for (const BlockRef& row : rows(level, gap)) {
            // The steps in which the cuts lie are summed up anew, so that no deleted value lingers in them.
            const auto stored = page(row);
            const Span renewed =
                stored ? overlap(row.span, {stepAround(gap.from, level).from, stepAround(gap.to, level).to}) : row.span;
            std::vector<Bucket> buckets;
            if (stored) {
                summarise(within(*stored, {row.span.from, renewed.from - 1}), level, buckets);
            }
            collect(renewed, level, level - 1, buckets);
            if (stored) {
                summarise(within(*stored, {renewed.to + 1, row.span.to}), level, buckets);
            }
            storePage(row, row.span, level, buckets);
        }
    }
}

} // namespace app::history
