#pragma once

#include "devices/core/dissector.h"

#include <limits>

namespace app::capture {

/// The latest traffic of each link, within fixed bounds. A link's thread adds to it without ever waiting, and any
/// thread may read it.
class Ring final : public devices::BatchSink {
public:
    /// For each link.
    struct Limits {
        std::size_t records = 65'536;
        std::size_t bytes = std::size_t{4} << 20U;
    };
    /// How far a reader has come in one link's records. It starts at 0.
    using Cursor = std::uint64_t;
    static constexpr std::size_t all = std::numeric_limits<std::size_t>::max();

    Ring(const devices::StationLayout& layout, Limits limits);
    explicit Ring(const devices::StationLayout& layout) : Ring(layout, Limits()) {}
    /// What it holds now. The original's cursors are good for the copy.
    Ring(const Ring& other);
    Ring& operator=(const Ring&) = delete;
    ~Ring() override;

    const Limits& limits() const { return m_limits; }
    std::size_t links() const { return m_tracks.size(); }

    /// A link's records must come from one thread at a time.
    void deliver(const devices::Batch& batch) override;
    void add(const devices::TracedRecord& traced);

    /// Visits the records from the cursor on, and moves it. Those that decoding needs are kept beyond the limits, so
    /// there may be gaps between the first few.
    void read(std::size_t link, Cursor& cursor, std::size_t most,
              const std::function<void(const devices::TracedRecord&)>& visit) const;
    /// What all links have from their cursors on, in the order of time. Missing cursors are added.
    std::vector<devices::TracedRecord> readAll(std::vector<Cursor>& cursors) const;

private:
    struct Track;

    Limits m_limits;
    std::vector<std::unique_ptr<Track>> m_tracks;
};

} // namespace app::capture
