#pragma once

#include "devices/core/station_view.h"

#include <QTimer>

namespace devices::links {
class LinkThread;
}

namespace app {

/// A running station: a thread for each link, and their batches collected for the main thread. Construction starts
/// the links, which only watch until they are told otherwise.
class Station final : public devices::StationView {
    Q_OBJECT
public:
    /// `recorder`, if any, gets every batch on the links' threads. All three must outlive the station.
    Station(const devices::StationLayout& layout, const devices::Clock& clock, devices::BatchSink* recorder);
    /// Releases control as shutDown() does, and waits for it.
    ~Station() override;

    /// Releases whatever is under control, then closes the ports and emits stopped(), within a few seconds even if
    /// nothing answers. `origin` goes into the log.
    void shutDown(const QString& origin);

signals:
    void stopped();

protected:
    void dispatch(devices::RequestId id, const devices::Request& request) override;

private:
    class Inbox;

    void collect();

    std::unique_ptr<Inbox> m_inbox;
    std::map<std::size_t, std::unique_ptr<devices::links::LinkThread>> m_threads; ///< A link without devices has none.
    QTimer m_pace;
    bool m_stopping = false;
};

} // namespace app
