#include "app/history/retention.h"

#include "app/history/archive.h"
#include "app/history/buckets.h"
#include "app/history/recent.h"
#include "app/history/stretches.h"

#include <algorithm>

namespace app::history {
namespace {

/// Bounds the work of one cut, and how far below its limit a history can fall.
constexpr std::int64_t maxBlocksPerCut = 1000;

std::int64_t bytesInUse(Database& database)
{
    return database
        .integer("SELECT (page_count - freelist_count) * page_size"
                 " FROM pragma_page_count, pragma_freelist_count, pragma_page_size")
        .value_or(0);
}

/// The span from `from` on that holds that many blocks, or all if there are fewer.
std::optional<Span> spanOfBlocks(Database& database, Millis from, std::int64_t blocks)
{
    const auto end = database.integer(
        "SELECT max(last) FROM (SELECT last FROM block WHERE level = 0 AND first >= ? ORDER BY last LIMIT ?)", from,
        blocks);
    return end ? std::optional(Span{from, *end}) : std::nullopt;
}

/// The same for those that were recorded first. After the clock was set back, they are not the earliest.
std::optional<Span> spanOfOldest(Database& database, std::int64_t blocks)
{
    while (const auto from = endOfYoungerData(database)) {
        if (const auto span = spanOfBlocks(database, *from, blocks)) {
            return span;
        }
        forgetOldestStretch(database);
    }
    return spanOfBlocks(database, -endOfTime, blocks);
}

void eraseSignal(Database& database, SignalKey signal, Span span)
{
    Archive archive(database, signal);
    archive.erase(span);
    const Millis cut = span.to + 1;
    if (span.from > -endOfTime ||
        database.integer("SELECT first FROM tail WHERE signal = ?", signal).value_or(cut) >= cut ||
        archive.blockBefore(cut)) {
        return;
    }
    // The last point before the cut stays if it is good: a serial number is read once and holds for months.
    const Tail tail = loadTail(database, signal);
    std::size_t old = within(tail.points, {.to = cut - 1}).size();
    if (old > 0 && tail.points[old - 1].good()) {
        --old;
    }
    if (old > 0) {
        storeTail(database, signal, tail.journal, std::span(tail.points).subspan(old));
    }
}

} // namespace

std::optional<Span> Pruner::nextCut(Database& database) const
{
    const auto first = database.integer("SELECT first FROM history");
    if (m_retention.maxAge && first) {
        const Millis age = std::chrono::ceil<std::chrono::milliseconds>(*m_retention.maxAge).count();
        if (const auto cut = timeOlderThan(database, age); cut && *cut - *first > age / 100) {
            const auto oldBlocks = database.integer("SELECT count(*) FROM block WHERE level = 0 AND last < ?", *cut);
            return oldBlocks > maxBlocksPerCut ? spanOfBlocks(database, -endOfTime, maxBlocksPerCut)
                                               : Span{-endOfTime, *cut - 1};
        }
    }
    if (m_retention.maxSize) {
        const std::int64_t used = bytesInUse(database);
        if (used > *m_retention.maxSize) {
            // Half of what seems needed, since the oldest blocks may be larger than the others.
            const std::int64_t blocks = database.integer("SELECT count(*) FROM block WHERE level = 0").value_or(0);
            const double share = 1.01 - static_cast<double>(*m_retention.maxSize) / static_cast<double>(used);
            const auto surplus = static_cast<std::int64_t>(static_cast<double>(blocks) * share / 2);
            return spanOfOldest(database, std::clamp<std::int64_t>(surplus, 1, maxBlocksPerCut));
        }
    }
    return std::nullopt;
}

bool Pruner::prune(Database& database, devices::Duration budget)
{
    const auto end = std::chrono::steady_clock::now() + budget;
    while (!database.failed()) {
        if (m_remaining.empty()) {
            const auto cut = nextCut(database);
            if (!cut) {
                return true;
            }
            m_cut = *cut;
            for (Rows rows = database.query("SELECT id FROM signal"); rows.next();) {
                m_remaining.push_back(rows.integer(0));
            }
            database.run("DELETE FROM event WHERE time BETWEEN ? AND ?", m_cut.from, m_cut.to);
            database.run("DELETE FROM capture WHERE time BETWEEN ? AND ?", m_cut.from, m_cut.to);
            database.run("UPDATE history SET first = min(max(first, ?), last) WHERE first >= ?", m_cut.to + 1,
                         m_cut.from);
            trimStretches(database, m_cut);
        } else {
            eraseSignal(database, m_remaining.back(), m_cut);
            m_remaining.pop_back();
        }
        if (std::chrono::steady_clock::now() >= end) {
            break;
        }
    }
    return false;
}

bool releaseFreePages(Database& database, int atMost)
{
    // run() steps a statement once, and each step of this one frees one page.
    const std::int64_t pages = database.integer("SELECT freelist_count FROM pragma_freelist_count").value_or(0);
    for (std::int64_t page = 0; page < std::min<std::int64_t>(pages, atMost); ++page) {
        database.run("PRAGMA incremental_vacuum(1)");
    }
    return pages <= atMost;
}

} // namespace app::history
