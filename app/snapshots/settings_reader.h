#pragma once

#include "app/snapshots/snapshot.h"
#include "devices/core/station_view.h"

#include <QTimer>

#include <deque>

namespace app::snapshots {

/// Reads the settings and identities of a running station anew, from all devices at once. It only reads, and it ends
/// even if nothing answers. Deleting it cancels it. It also reads which outputs are on, for a restore to go by.
class SettingsReader : public QObject {
    Q_OBJECT
public:
    explicit SettingsReader(devices::StationView& station, QObject* parent = nullptr);

    /// Call it once. `names` are devices, parts or settings; none means all. finished() is never emitted from within.
    void start(const QStringList& names = {});
    /// The devices that are done. The others have only a problem, which says that they are not.
    Snapshot soFar() const;

signals:
    void progressed(int done, int total);
    /// One more device is done, while others are not.
    void deviceEnded();
    /// The snapshot's `simulated` is for the caller to fill in.
    void finished(const app::snapshots::Snapshot& snapshot);

private:
    struct Work {
        std::deque<std::size_t> waiting;
        std::size_t open = 0;
        devices::MonoTime movedAt; ///< The start, or the last result.
        QString problem;

        bool busy() const { return open > 0 || !waiting.empty(); }
    };

    void proceed();
    void proceedWith(std::size_t device);
    void takeResult(devices::SignalId id, const devices::Result& result);
    void giveUp(std::size_t device, const QString& problem);
    void finish();

    devices::StationView& m_station;
    std::map<std::size_t, Work> m_work;
    std::map<devices::SignalId, devices::Sample> m_samples;
    int m_done = 0;
    std::size_t m_devicesDone = 0;
    QTimer m_tick;
};

/// Gives the snapshot's settings the values that the station has polled since. Returns whether any has changed.
bool catchUp(Snapshot& snapshot, const devices::StationView& station);

} // namespace app::snapshots
