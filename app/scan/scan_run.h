#pragma once

#include "devices/core/scanning.h"

#include <QObject>

#include <atomic>

class QThread;

namespace app::capture {
class PortTap;
}

namespace app::scan {

/// One scan, on a thread of its own. It starts when it is made, and signals on the thread that made it.
class ScanRun final : public QObject {
    Q_OBJECT
public:
    /// checkOrder() must have passed the order. A `tap` gets all of its traffic, and must outlive it.
    explicit ScanRun(devices::ScanOrder order, capture::PortTap* tap = nullptr);
    /// Cancels, and waits until the port is closed.
    ~ScanRun() override;

    /// finished() follows once what has been begun on the bus is ended, usually within half a second.
    void cancel() { m_cancelled = true; }

signals:
    void progressed(double share, const QString& step);
    void found(const devices::Finding& finding);
    /// The port is free again.
    void finished(const devices::ScanEnd& end);

private:
    class Host;

    capture::PortTap* m_tap;
    std::atomic<bool> m_cancelled = false;
    std::unique_ptr<QThread> m_thread;
};

/// An order for all models of the catalogue.
devices::ScanOrder orderFor(const devices::LinkKind& kind, const QString& port);
/// What is wrong with its port, its address or its speed. Opens nothing.
std::optional<QString> checkOrder(const devices::ScanOrder& order);
/// What the user should know before it starts; empty for most.
QString cautionFor(const devices::ScanOrder& order);

} // namespace app::scan
