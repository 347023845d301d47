#include "app/capture/ring.h"

#include "devices/core/model.h"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <set>

namespace app::capture {

using devices::TracedRecord;
using devices::WireRecord;

/// The link's thread puts records into the inbox, which needs no lock. Whoever holds the lock next moves them on.
struct Ring::Track {
    struct Entry {
        WireRecord record;
        Cursor number = 0;
    };
    struct Store {
        const devices::LinkDissector* link = nullptr;
        std::set<const devices::DeviceDissector*> models;
        std::map<Cursor, WireRecord> lasting;
        std::map<int, Cursor> lastingByKey;
        std::deque<Entry> entries;
        std::size_t bytes = 0;
    };

    /// A quarter of a second of the fastest CAN bus, for a reader that is held up while it has the lock.
    static constexpr std::size_t inboxSize = 4096;
    static constexpr std::size_t mostLasting = 4096;

    std::vector<Entry> inbox{inboxSize};
    std::atomic<std::size_t> put = 0;
    std::atomic<std::size_t> taken = 0;
    Cursor nextNumber = 0; ///< Only for the link's thread.
    std::mutex mutex;
    Store store;

    void drain(const Limits& limits)
    {
        for (; taken != put; ++taken) {
            store.bytes += sizeOf(store.entries.emplace_back(std::move(inbox[taken % inboxSize])));
            while (store.entries.size() > limits.records || store.bytes > limits.bytes) {
                retire(store.entries.front());
                store.entries.pop_front();
            }
        }
    }

    static std::size_t sizeOf(const Entry& entry) { return static_cast<std::size_t>(entry.record.bytes.size()); }

    void retire(const Entry& entry)
    {
        store.bytes -= sizeOf(entry);
        for (const devices::DeviceDissector* model : store.models) {
            const auto key = store.link->lastingKey(*model, entry.record);
            if (const auto older = key ? store.lastingByKey.extract(*key) : decltype(store.lastingByKey)::node_type()) {
                store.lasting.erase(older.mapped());
            }
            if (key && store.lasting.size() < mostLasting) {
                store.lastingByKey[*key] = entry.number;
                store.lasting[entry.number] = entry.record;
            }
        }
    }
};

Ring::Ring(const devices::StationLayout& layout, Limits limits) : m_limits(limits)
{
    for (std::size_t link = 0; link < layout.links.size(); ++link) {
        Track::Store& store = m_tracks.emplace_back(std::make_unique<Track>())->store;
        const devices::LinkKind* kind = layout.links[link].kind;
        store.link = kind != nullptr ? kind->dissector() : nullptr;
        for (const devices::Device* device : layout.devicesOn(link)) {
            if (store.link != nullptr && device->config.model->dissector() != nullptr) {
                store.models.insert(device->config.model->dissector());
            }
        }
    }
}

Ring::Ring(const Ring& other) : BatchSink(other), m_limits(other.m_limits)
{
    for (const auto& track : other.m_tracks) {
        const std::scoped_lock lock(track->mutex);
        track->drain(m_limits);
        m_tracks.emplace_back(std::make_unique<Track>())->store = track->store;
    }
}

Ring::~Ring() = default;

void Ring::deliver(const devices::Batch& batch)
{
    for (const WireRecord& record : batch.wire) {
        add({record});
    }
}

void Ring::add(const TracedRecord& traced)
{
    Track& track = *m_tracks.at(traced.record.link);
    track.nextNumber += traced.skipped + 1;
    if (track.put - track.taken < Track::inboxSize) {
        track.inbox[track.put % Track::inboxSize] = {traced.record, track.nextNumber - 1};
        ++track.put;
    }
    if (const std::unique_lock lock(track.mutex, std::try_to_lock); lock) {
        track.drain(m_limits);
    }
}

void Ring::read(std::size_t link, Cursor& cursor, std::size_t most,
                const std::function<void(const TracedRecord&)>& visit) const
{
    Track& track = *m_tracks.at(link);
    const std::scoped_lock lock(track.mutex);
    track.drain(m_limits);
    const auto give = [&](const WireRecord& record, Cursor number) {
        visit({record, number - cursor});
        cursor = number + 1;
        --most;
    };
    const Track::Store& store = track.store;
    for (auto kept = store.lasting.lower_bound(cursor); kept != store.lasting.end() && most > 0; ++kept) {
        give(kept->second, kept->first);
    }
    for (auto entry = std::ranges::lower_bound(store.entries, cursor, {}, &Track::Entry::number);
         entry != store.entries.end() && most > 0; ++entry) {
        give(entry->record, entry->number);
    }
}

std::vector<TracedRecord> Ring::readAll(std::vector<Cursor>& cursors) const
{
    cursors.resize(m_tracks.size());
    std::vector<TracedRecord> merged;
    for (std::size_t link = 0; link < m_tracks.size(); ++link) {
        std::vector<TracedRecord> own;
        read(link, cursors[link], all, [&own](const TracedRecord& traced) { own.push_back(traced); });
        // Not a sort, since a link's own order must stand even where its times step back.
        std::vector<TracedRecord> both;
        both.reserve(merged.size() + own.size());
        auto other = merged.begin();
        for (TracedRecord& traced : own) {
            for (; other != merged.end() && other->record.time <= traced.record.time; ++other) {
                both.push_back(std::move(*other));
            }
            both.push_back(std::move(traced));
        }
        std::move(other, merged.end(), std::back_inserter(both));
        merged = std::move(both);
    }
    return merged;
}

} // namespace app::capture
