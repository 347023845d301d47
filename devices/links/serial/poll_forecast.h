#pragma once

#include "devices/core/transport.h"

#include <deque>

namespace devices::links {

/// Foresees another master's next request from the rhythm in which it repeats each. That master does not wait for us,
/// so a frame that starts late in a gap is destroyed, and so is its request.
class PollForecast {
public:
    void heard(const Message& request, MonoTime now);
    /// The first request that is due after `from`, or MonoTime::max().
    MonoTime nextAfter(MonoTime from) const;

private:
    struct Repeated {
        Message request;
        MonoTime last;
        MonoTime due;
    };

    std::deque<Repeated> m_requests; ///< The latest last.
};

} // namespace devices::links
