#include "app/history/reader.h"

#include "app/history/buckets.h"
#include "app/history/tables.h"

#include <algorithm>
#include <bit>

namespace app::history {

Cursor::Cursor(Reader& reader, SignalKey signal, Millis time)
    : m_reader(&reader), m_signal(signal), m_recent(reader.recent(signal)), m_version(reader.m_version)
{
    const Archive archive(reader.database(), signal);
    m_nextBlock = archive.blockBefore(time);
    if (!m_nextBlock) {
        m_nextBlock = archive.blockAfter(std::nullopt);
    }
    for (refill(); current() != nullptr && current()->time < time; advance()) {
        m_position += within(std::span(m_points).subspan(m_position), {.to = time - 1}).size() - 1;
    }
}

void Cursor::refill()
{
    if (!m_points.empty()) {
        const std::size_t atEnd = within(m_points, {.from = m_points.back().time}).size();
        m_passedAtEnd = atEnd + (m_timeAtEnd == m_points.back().time ? m_passedAtEnd : 0);
        m_timeAtEnd = m_points.back().time;
        if (m_version != m_reader->m_version) {
            resume();
            return;
        }
    }
    m_position = 0;
    if (!m_nextBlock) {
        m_points = std::exchange(m_recent, {});
        return;
    }
    Archive archive(m_reader->database(), m_signal);
    m_points = archive.points(*m_nextBlock);
    m_reader->m_damaged += archive.damagedBlocks();
    // Recent points lie among sealed ones only after an import, or after the clock was set back between two runs.
    const auto early = within(m_recent, {.to = m_points.back().time - 1});
    if (!early.empty()) {
        mergeInto(m_points, early);
        m_recent.erase(m_recent.begin(), m_recent.begin() + std::ssize(early));
    }
    m_nextBlock = archive.blockAfter(m_nextBlock);
}

/// The points may have moved from the journal into blocks meanwhile, so the place is found again by its time.
void Cursor::resume()
{
    const Point last = m_points.back();
    const std::size_t passed = m_passedAtEnd;
    *this = Cursor(*m_reader, m_signal, last.time);
    const auto atLast = [&] { return current() != nullptr && current()->time == last.time; };
    const auto& extent = m_reader->contents().extent;
    // A mark can also go because a step of the clock was taken back.
    if (!atLast() && (last.state != Point::notRecorded || (extent && extent->from > last.time))) {
        m_reader->m_overtaken = true;
    }
    for (std::size_t skipped = 0; skipped < passed && atLast(); ++skipped) {
        advance();
    }
    m_previous = last;
}

std::expected<std::unique_ptr<Reader>, QString> Reader::open(const QString& path)
{
    auto database = Database::open(path, Database::Mode::Read);
    if (!database) {
        return std::unexpected(database.error());
    }
    std::unique_ptr<Reader> reader(new Reader(std::move(*database)));
    if (const auto first = reader->read([] {}); !first) {
        return std::unexpected(first.error());
    }
    return reader;
}

std::expected<void, QString> Reader::read(const std::function<void()>& work)
{
    m_database->begin();
    refresh();
    m_damaged = m_journal.damagedRows();
    m_overtaken = false;
    m_reading = true;
    work();
    m_reading = false;
    auto outcome = m_database->commit();
    if (const auto failure = std::exchange(m_failure, std::nullopt)) {
        return std::unexpected(*failure);
    }
    return outcome;
}

void Reader::pause(const std::function<void()>& work)
{
    if (!m_reading || m_database->failed()) {
        work();
        return;
    }
    if (const auto ended = m_database->commit(); !ended) {
        m_failure = ended.error();
    }
    work();
    m_database->begin();
    refresh();
    m_damaged = std::max(m_damaged, m_journal.damagedRows());
}

void Reader::refresh()
{
    m_version = m_database->integer("PRAGMA data_version").value_or(m_version);
    updateContents(*m_database, m_contents);
    m_journal.update(*m_database);
}

std::vector<Point> Reader::recent(SignalKey signal)
{
    Tail tail = loadTail(*m_database, signal);
    m_damaged += tail.damaged ? 1 : 0;
    mergeInto(tail.points, m_journal.after(signal, tail.journal));
    return std::move(tail.points);
}

std::vector<Bucket> Reader::buckets(SignalKey signal, Span span, int level)
{
    Archive archive(*m_database, signal);
    std::vector<Bucket> sealed = archive.buckets(span, level);
    m_damaged += archive.damagedBlocks();
    std::vector<Bucket> fresh;
    summarise(within(recent(signal), span), level, fresh);
    if (!fresh.empty() && !sealed.empty() && fresh.front().first < sealed.back().first) {
        return unite(sealed, fresh, level);
    }
    summarise(fresh, level, sealed);
    return sealed;
}

std::vector<Bucket> Reader::overview(SignalKey signal, Span span, int pixels)
{
    const int level = levelFor((span.to - span.from + 1) * 5 / 2 / std::max(pixels, 1));
    // With one more step on either side, dense data brings its neighbours along, and no block is read for them.
    const Span wider{stepAround(span.from - stepOf(level), level).from, stepAround(span.to + stepOf(level), level).to};
    std::vector<Bucket> found = buckets(signal, wider, level);
    if (found.empty() || found.front().last >= span.from) {
        if (const auto before = Cursor(*this, signal, wider.from).previous()) {
            found.insert(found.begin(), bucketOf(*before));
        }
    }
    if (found.empty() || found.back().first <= span.to) {
        if (const Cursor after(*this, signal, wider.to + 1); after.current() != nullptr) {
            found.push_back(bucketOf(*after.current()));
        }
    }
    return found;
}

std::vector<Bucket> Reader::detail(SignalKey signal, Span span)
{
    constexpr Millis partsOfSpan = 1000;
    constexpr std::int64_t maxPoints = 50'000;
    const int level = levelFor((span.to - span.from) / partsOfSpan);
    const Span inner{stepAround(span.from, level).to + 1, stepAround(span.to, level).from - 1};
    const std::vector<Bucket> middle = buckets(signal, inner, level);
    std::int64_t points = 0;
    for (const Bucket& bucket : middle) {
        points += std::max<std::int64_t>(bucket.count, 1);
    }

    Cursor cursor(*this, signal, span.from);
    std::vector<Bucket> found;
    const auto takeUpTo = [&](Millis end) {
        for (; cursor.current() != nullptr && cursor.current()->time <= end; cursor.advance()) {
            found.push_back(bucketOf(*cursor.current()));
        }
    };
    if (cursor.previous()) {
        found.push_back(bucketOf(*cursor.previous()));
    }
    if (points > maxPoints) {
        takeUpTo(inner.from - 1);
        found.insert(found.end(), middle.begin(), middle.end());
        cursor = Cursor(*this, signal, inner.to + 1);
    }
    takeUpTo(span.to);
    if (cursor.current() != nullptr) {
        found.push_back(bucketOf(*cursor.current()));
    }
    return found;
}

int levelFor(Millis step)
{
    return static_cast<int>(std::bit_width(static_cast<std::uint64_t>(std::max<Millis>(step, 1))) - 1) / 2;
}

} // namespace app::history
