#pragma once

#include "app/station/output_memory.h"
#include "devices/core/station_view.h"

#include <QTimer>

#include <set>

namespace devices::links {
class LinkThread;
}

namespace app {

/// A running station: a thread for each link, and their batches collected for the main thread. Construction starts
/// the links, which only watch until they are told otherwise.
class Station final : public devices::StationView {
    Q_OBJECT
public:
    /// `recorder`, if any, gets every batch on the links' threads. All three must outlive the station. Outputs that may
    /// have been left on are remembered in `memoryFolder`, if there is one.
    Station(const devices::StationLayout& layout, const devices::Clock& clock, devices::BatchSink* recorder,
            const QString& memoryFolder = {});
    /// Releases control as shutDown() does, and waits for it.
    ~Station() override;

    /// Releases whatever is under control, then closes the ports and emits stopped(), within a few seconds even if
    /// nothing answers. `origin` goes into the log.
    void shutDown(const QString& origin);

    /// Frees a link's port for another program while the rest run, or takes it back. What is under control on it is
    /// released first. The change takes a moment, and ends in connectionChanged().
    void setConnected(std::size_t link, bool connected, const QString& origin);
    bool isConnected(std::size_t link) const { return !m_disconnected.contains(link); }

    /// For a program that shows no values and asks for nothing: updated() comes less often, which saves wake-ups.
    void slowDown();

    /// Events of the program itself. They go into the history, and come back in updated().
    void record(std::vector<devices::Event> events);

    /// Takes in what the links have reported. A timer calls it while the event loop runs.
    void collect();

    const OutputMemory& outputMemory() const { return m_memory; }

signals:
    void stopped();
    void connectionChanged(std::size_t link);

protected:
    void dispatch(devices::RequestId id, const devices::Request& request) override;

private:
    class Inbox;

    void startLink(std::size_t link);
    devices::DeviceStatus statusWithoutLink(std::size_t device) const;
    void announce(std::size_t link, const QString& origin);

    OutputMemory m_memory;
    std::unique_ptr<Inbox> m_inbox;
    std::map<std::size_t, std::unique_ptr<devices::links::LinkThread>> m_threads; ///< A link without devices has none.
    std::map<std::size_t, QString> m_disconnecting;                               ///< By whom.
    std::set<std::size_t> m_disconnected;
    QTimer m_pace;
    bool m_stopping = false;
    bool m_shutDown = false;
};

} // namespace app
