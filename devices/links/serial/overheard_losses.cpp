#include "devices/links/serial/overheard_losses.h"

#include <utility>

namespace devices::links {
namespace {

/// After this the device is silent, or is no longer asked, which is another matter.
constexpr Duration stillAnswering = 10s;

} // namespace

void OverheardLosses::heard(FrameSorter::Kind kind, int address, MonoTime now)
{
    using enum FrameSorter::Kind;
    if (kind == OthersRequest) {
        if (const auto unanswered = std::exchange(m_awaited, address)) {
            m_polled[*unanswered].replies.missed(*unanswered);
        }
    } else if (kind == OthersReply || kind == Ambiguous) {
        if (const auto asked = std::exchange(m_awaited, std::nullopt)) {
            Polled& polled = m_polled[*asked];
            polled.replies.answered(*asked, now);
            polled.answeredAt = now;
        }
    }
}

std::optional<int> OverheardLosses::lossyAddress(MonoTime now) const
{
    for (const auto& [address, polled] : m_polled) {
        if (polled.replies.missesMany() && now - polled.answeredAt < stillAnswering) {
            return address;
        }
    }
    return std::nullopt;
}

} // namespace devices::links
