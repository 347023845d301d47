#include "devices/links/link_thread.h"

#include "devices/core/model.h"

#include <algorithm>

namespace devices::links {

LinkThread::LinkThread(const StationLayout& layout, std::size_t link, const Clock& clock, BatchSink& sink,
                       const std::vector<PartId>& leftOn)
    : m_clock(clock), m_timer(std::make_unique<QTimer>())
{
    m_timer->setSingleShot(true);
    m_timer->setTimerType(Qt::PreciseTimer);
    QObject::connect(m_timer.get(), &QTimer::timeout, m_timer.get(), [this] { service(); });
    m_timer->moveToThread(&m_thread);
    m_thread.setObjectName(layout.links[link].name);
    m_thread.start(QThread::TimeCriticalPriority);

    const auto create = [&] {
        const auto wake = [this] { m_timer->start(0); };
        m_link = std::make_unique<Link>(layout, link, clock, layout.links[link].kind->makeTransport(layout, link), sink,
                                        wake);
        for (const PartId part : leftOn) {
            m_link->recallOutput(part);
        }
        wake();
    };
    QMetaObject::invokeMethod(m_timer.get(), create, Qt::BlockingQueuedConnection);
}

LinkThread::~LinkThread()
{
    shutDown(QCoreApplication::translate("Link", "end of the program"));
    m_stopped.wait(false);
    const auto destroy = [this, home = QThread::currentThread()] {
        m_link.reset();
        m_timer->stop();
        m_timer->moveToThread(home);
    };
    QMetaObject::invokeMethod(m_timer.get(), destroy, Qt::BlockingQueuedConnection);
    m_thread.quit();
    m_thread.wait();
}

void LinkThread::submit(RequestId id, const Request& request)
{
    QMetaObject::invokeMethod(m_timer.get(), [this, id, request] { m_link->submit(id, request); });
}

void LinkThread::shutDown(const QString& origin)
{
    QMetaObject::invokeMethod(m_timer.get(), [this, origin] { m_link->shutDown(origin); });
}

void LinkThread::service()
{
    const MonoTime wake = m_link->service();
    if (m_link->stopped()) {
        m_stopped = true;
        m_stopped.notify_all();
    } else if (!m_timer->isActive()) { // Otherwise the link has asked to be called at once.
        m_timer->start(
            std::chrono::ceil<std::chrono::milliseconds>(std::clamp<Duration>(wake - m_clock.now(), 0s, 1s)));
    }
}

} // namespace devices::links
