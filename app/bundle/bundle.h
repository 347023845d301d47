#pragma once

#include "app/snapshots/snapshot.h"
#include "app/station/station_file.h"

#include <expected>
#include <functional>

namespace app {
class Session;
}

namespace app::bundle {

/// What goes into a support bundle, as plain values that another thread may pack.
struct Materials {
    struct File {
        QString name;
        QString purpose; ///< For the list in the summary.
        std::function<QByteArray()> bytes;
    };

    StationFile station;
    QString historyPath;
    bool simulated = false;
    QString description;        ///< The user's words on what went wrong.
    QStringList state;          ///< Lines for the summary.
    QStringList alarms;         ///< The same.
    bool alarmsAreKept = false; ///< `alarms` are the list that is kept beside the history, so it need not be read.
    QStringList gaps;           ///< What is known to be missing, and why.
    std::vector<File> files;
};

/// All that needs no port.
Materials materialsOf(const StationFile& station, const QString& historyPath, bool simulated);

/// Adds the recent traffic as it is now. For the main thread, like the next.
void addTraffic(Materials& materials, Session& session);

/// Adds values, alarms and link health as they are now, and the settings that have been read.
void addLiveState(Materials& materials, Session& session, snapshots::Snapshot settings);

struct Packed {
    qint64 bytes = 0;
    QStringList gaps;
};

/// Writes the zip file, on any thread. What cannot be had is named in the summary and fails nothing. `progress` gets
/// the share that is done, and cancels by returning false.
std::expected<Packed, QString> pack(const Materials& materials, const QString& path,
                                    const std::function<bool(double)>& progress = {});

/// Refuses a folder, a device, and the station's own files.
std::expected<void, QString> checkBundlePath(const Materials& materials, const QString& path);

} // namespace app::bundle
