#include "app/gui/traffic/ring_source.h"

namespace app::gui {

RingSource::RingSource(const capture::Capture& capture, std::size_t link, bool live)
    : m_capture(capture), m_link(link), m_live(live)
{
}

/// What was loaded from a file is shown whole, with its gaps and with what the ring has kept beyond its limits.
RingSource::Limits RingSource::limits() const
{
    const capture::Ring::Limits& limits = m_capture.ring.limits();
    return m_live ? Limits{limits.records, limits.bytes} : Limits{capture::Ring::all, capture::Ring::all};
}

std::vector<devices::TracedRecord> RingSource::next(std::size_t most)
{
    std::vector<devices::TracedRecord> records;
    (m_held ? *m_held : m_capture).ring.read(m_link, m_cursor, most, [&records](const devices::TracedRecord& traced) {
        records.push_back(traced);
    });
    return records;
}

void RingSource::hold(bool held)
{
    m_held = held ? snapshot() : nullptr;
}

std::shared_ptr<const capture::Capture> RingSource::snapshot() const
{
    return m_held ? m_held : std::make_shared<const capture::Capture>(m_capture);
}

} // namespace app::gui
