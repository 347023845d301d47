#pragma once

#include "devices/core/reply_record.h"
#include "devices/links/serial/frame_sorter.h"

namespace devices::links {

/// Counts the replies that another master's requests go without, for a link that has no requests of its own to count.
class OverheardLosses {
public:
    void heard(FrameSorter::Kind kind, int address, MonoTime now);
    /// An address that answers, but misses many requests.
    std::optional<int> lossyAddress(MonoTime now) const;

private:
    struct Polled {
        ReplyRecord replies;
        MonoTime answeredAt;
    };

    std::map<int, Polled> m_polled; ///< By address.
    std::optional<int> m_awaited;
};

} // namespace devices::links
