#pragma once

#include "devices/core/clock.h"
#include "devices/iseg/protocol.h"

namespace devices::iseg {

/// What has lately happened to the on/off mask. A module shows a switching in its replies only a program cycle or two
/// later, so until then they do not tell what is on.
class MaskHistory {
public:
    /// A program cycle to act, and one to refresh the status.
    static constexpr Duration longestLag = std::chrono::seconds(2);

    void read(Bits mask, MonoTime now);
    /// Another program has written the mask. `seemOff` are the channels whose status says off.
    void written(Bits mask, Bits seemOff, MonoTime now);
    /// Someone has switched these channels off by other means.
    void cutOff(Bits channels, MonoTime now);
    /// Our own write has switched these channels, whatever others had ordered.
    void switched(Bits channels, bool on, MonoTime now);

    /// The mask as it was last read, with what others have ordered and it does not show yet.
    Bits expected(MonoTime now) const;
    /// The channels that may have been switched on too lately for their status to show it.
    Bits recentlyOn(MonoTime now) const;
    /// Those of them for which that is only not ruled out, because we have not been listening for long.
    Bits unwitnessed(MonoTime now) const { return recentlyOn(now) & m_foundSet; }
    /// Those that we have switched on, or off, too lately for the mask to be sure to show it.
    Bits ownRecent(bool on, MonoTime now) const { return recent(m_ownAt, now) & (on ? m_ownOn : ~m_ownOn); }

private:
    using Times = std::array<std::optional<MonoTime>, mostChannels>;

    static void stamp(Times& times, Bits channels, std::optional<MonoTime> time);
    static Bits recent(const Times& times, MonoTime now);

    std::optional<Bits> m_read;
    Bits m_ordered = 0;
    Bits m_foundSet = 0;
    Bits m_ownOn = 0;
    Times m_orderedAt;
    Times m_raisedAt;
    Times m_ownAt;
};

} // namespace devices::iseg
