#pragma once

#include "devices/links/can/can_port.h"

#include <algorithm>

namespace devices::links {

/// Withdraws the frames of a port once they are given up. They may be stuck in the adapter if nothing at all has been
/// heard since they were sent, because any live node would have acknowledged them.
class FrameWatch {
public:
    FrameWatch(CanPort& port, Duration timeout) : m_port(port), m_timeout(timeout) {}

    void sent() { m_sent = true; }
    /// A frame has been heard, or the port closed.
    void clear()
    {
        m_sent = false;
        m_givenUpAt = MonoTime::max();
    }

    /// As Transport::service().
    MonoTime service(MonoTime now)
    {
        if (now >= m_givenUpAt) {
            m_givenUpAt = MonoTime::max();
            m_port.withdraw();
        } else if (m_sent) {
            m_givenUpAt = std::min(m_givenUpAt, now + m_timeout);
        }
        m_sent = false;
        return m_givenUpAt;
    }

private:
    CanPort& m_port;
    Duration m_timeout;
    bool m_sent = false;
    MonoTime m_givenUpAt = MonoTime::max();
};

} // namespace devices::links
