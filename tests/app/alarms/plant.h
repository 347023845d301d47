#pragma once

#include "app/alarms/supervisor.h"
#include "app/station/station_file.h"
#include "tests/printers.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace tests {

/// "plasma" on the link "psu", and "left" and "right", two heaters that share the link "heat".
extern const QString plantText;
std::expected<app::StationFile, app::text::Problems> parsePlant(const QString& more);
QByteArray bytesIn(const QString& path);

/// A supervisor on a station that the test plays, on a manual clock. Every device has been online for a while.
class Plant {
public:
    explicit Plant(const QString& limits = {});

    /// Ends the supervisor, and starts another on a station that knows nothing yet. `between` runs in between.
    void restart(const std::function<void()>& between = {});
    void wait(devices::Duration duration);
    void setPresence(const QString& device, devices::Presence presence);
    /// As drivers and links do it: an event and a new status. The source names the device or the link.
    void raise(const QString& source, const QString& key, devices::Severity severity = devices::Severity::Alarm);
    void clear(const QString& source, const QString& key);
    void set(const QString& signal, double value, devices::Quality quality = devices::Quality::Good);
    /// What these calls report reaches the station in one batch.
    void atOnce(const std::function<void()>& reports);

    /// "key active new first" for each entry, in the list's order.
    std::vector<std::string> rows() const;
    /// "alarm_acknowledged plasma.out1 window" for each event that the supervisor has made.
    std::vector<std::string> journal;

    QTemporaryDir folder;
    const QString statePath = folder.filePath("plant.alarms.json");
    app::StationFile file;
    devices::ManualClock clock;
    std::unique_ptr<devices::StationView> station;
    std::unique_ptr<app::alarms::Supervisor> supervisor;

private:
    devices::DeviceStatus& statusOf(const QString& device);
    std::vector<devices::Alarm>& alarmsOf(const QString& source);
    void send();

    devices::Batch m_batch;
    bool m_holding = false;
};

} // namespace tests
