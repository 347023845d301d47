#include "app/history/reader.h"

#include "app/history/buckets.h"
#include "app/history/tables.h"

#include <algorithm>
#include <bit>

namespace app::history {

const StoredSignal* Contents::find(QStringView name) const
{
    auto found = std::ranges::find(signalTable, name, &StoredSignal::name);
    if (found == signalTable.end()) {
        found = std::ranges::find_if(signalTable, [name](const StoredSignal& each) {
            return name.compare(each.name, Qt::CaseInsensitive) == 0;
        });
    }
    return found == signalTable.end() ? nullptr : &*found;
}

Cursor::Cursor(Reader& reader, SignalKey signal, Millis time)
    : m_reader(&reader), m_signal(signal), m_recent(reader.recent(signal))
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
    work();
    return m_database->commit();
}

void Reader::refresh()
{
    if (Rows rows = m_database->query("SELECT station, simulated, first, last FROM history"); rows.next()) {
        m_contents.station = rows.text(0);
        m_contents.simulated = rows.integer(1) != 0;
        const Millis first = std::clamp(rows.integer(2), -endOfTime, endOfTime);
        m_contents.extent =
            rows.isNull(2) ? std::nullopt : std::optional(Span{first, std::clamp(rows.integer(3), first, endOfTime)});
    }
    const SignalKey lastKnown = m_contents.signalTable.empty() ? 0 : m_contents.signalTable.back().key;
    if (m_database->integer("SELECT max(id) FROM signal").value_or(lastKnown) != lastKnown) {
        m_contents.signalTable = loadSignals(*m_database);
    }
    m_journal.update(*m_database);
    m_damaged = m_journal.damagedRows();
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
    return fresh.empty() ? sealed : unite(sealed, fresh, level);
}

std::vector<Bucket> Reader::overview(SignalKey signal, Span span, int pixels)
{
    const int level = levelFor(2 * (span.to - span.from + 1) / std::max(pixels, 1));
    span = {stepAround(span.from, level).from, stepAround(span.to, level).to};
    std::vector<Bucket> found = buckets(signal, span, level);
    if (const auto before = Cursor(*this, signal, span.from).previous()) {
        found.insert(found.begin(), bucketOf(*before));
    }
    if (const Cursor after(*this, signal, span.to + 1); after.current() != nullptr) {
        found.push_back(bucketOf(*after.current()));
    }
    return found;
}

int levelFor(Millis step)
{
    return static_cast<int>(std::bit_width(static_cast<std::uint64_t>(std::max<Millis>(step, 1))) - 1) / 2;
}

} // namespace app::history
