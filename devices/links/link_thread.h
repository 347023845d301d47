#pragma once

#include "devices/core/link.h"

#include <QThread>
#include <QTimer>

namespace devices::links {

/// A link on a thread of its own, so that neither the window nor another link can delay it. Its functions are for
/// the thread that made it.
class LinkThread {
public:
    /// The layout, the clock and the sink must outlive it. `leftOn` names outputs of this link that may still be on.
    LinkThread(const StationLayout& layout, std::size_t link, const Clock& clock, BatchSink& sink,
               const std::vector<PartId>& leftOn = {});
    /// Waits for the shut-down, which it starts if nobody has.
    ~LinkThread();

    void submit(RequestId id, const Request& request);
    void heartbeat() { m_link->heartbeat(); }
    void shutDown(const QString& origin);
    /// Once true, the port is closed and every batch has been delivered.
    bool stopped() const { return m_stopped; }

private:
    void service();

    const Clock& m_clock;
    QThread m_thread;
    std::unique_ptr<QTimer> m_timer;
    std::unique_ptr<Link> m_link;
    std::atomic<bool> m_stopped = false;
};

} // namespace devices::links
