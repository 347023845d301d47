#include "devices/iseg/mask_history.h"

namespace devices::iseg {

void MaskHistory::stamp(Times& times, Bits channels, std::optional<MonoTime> time)
{
    for (int channel = 0; std::optional<MonoTime> & each : times) {
        if ((channels & bitOf(channel++)) != 0) {
            each = time;
        }
    }
}

Bits MaskHistory::recent(const Times& times, MonoTime now)
{
    Bits channels = 0;
    for (int channel = 0; const std::optional<MonoTime>& each : times) {
        channels |= each && now - *each < longestLag ? bitOf(channel) : 0;
        ++channel;
    }
    return channels;
}

void MaskHistory::read(Bits mask, MonoTime now)
{
    const Bits raised = mask & ~expected(now) & ~recent(m_orderedAt, now);
    m_foundSet = m_read ? m_foundSet & ~raised : raised;
    stamp(m_raisedAt, raised, now);
    // An order to switch off holds its time: an older reading that agrees with it proves nothing.
    stamp(m_orderedAt, mask & m_ordered & ~m_read.value_or(0), std::nullopt);
    stamp(m_ownAt, ~(mask ^ m_ownOn), std::nullopt); // It has caught up with these.
    m_read = mask;
}

void MaskHistory::written(Bits mask, Bits seemOff, MonoTime now)
{
    const Bits changed = m_read ? mask ^ expected(now) : ~Bits{0};
    const Bits raised = mask & (changed | seemOff);
    m_foundSet &= ~raised;
    m_ordered = (m_ordered & ~changed) | (mask & changed);
    stamp(m_orderedAt, changed, now);
    stamp(m_ownAt, changed | (m_ownOn & ~mask), std::nullopt);
    stamp(m_raisedAt, raised, now);
}

void MaskHistory::cutOff(Bits channels, MonoTime now)
{
    m_ordered &= ~channels;
    m_ownOn &= ~channels;
    stamp(m_orderedAt, channels, now);
}

void MaskHistory::switched(Bits channels, bool on, MonoTime now)
{
    stamp(m_orderedAt, channels, std::nullopt);
    stamp(m_ownAt, channels, now);
    m_ownOn = on ? m_ownOn | channels : m_ownOn & ~channels;
    if (on) {
        m_foundSet &= ~channels;
        stamp(m_raisedAt, channels, now);
    }
}

Bits MaskHistory::expected(MonoTime now) const
{
    const Bits ordered = recent(m_orderedAt, now);
    return (m_read.value_or(0) & ~ordered) | (m_ordered & ordered);
}

Bits MaskHistory::recentlyOn(MonoTime now) const
{
    return recent(m_raisedAt, now);
}

} // namespace devices::iseg
