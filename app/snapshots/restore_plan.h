#pragma once

#include "app/snapshots/comparison.h"
#include "devices/core/station_view.h"

namespace app::snapshots {

/// A write that puts one difference right.
struct RestoreStep {
    devices::SignalId signal;
    std::optional<double> from;
    double to = 0;
};

/// Whether a difference between the equipment and a snapshot can be restored now.
struct Assessment {
    enum class Kind {
        Free,
        ByName,  ///< A bus setting or calibration, which must be chosen on its own.
        Blocked, ///< It has no step.
    };

    Kind kind = Kind::Blocked;
    QString reason; ///< Why it is not free.
    RestoreStep step;
};

/// `level` is the window's access level; the command line has none.
Assessment assess(const devices::StationView& station, const Difference& difference,
                  devices::AccessLevel level = devices::AccessLevel::Oem);

/// The `output_on` signals that must be false for this write: it could start or stop an output, or it needs control
/// that is not held yet, and giving that back switches off.
std::vector<devices::SignalId> outputsThatMustBeOff(const devices::StationView& station, devices::SignalId signal);

/// If the write may also be made while the output is idle: the signals that show that.
std::vector<devices::SignalId> signsOfIdleness(const devices::StationLayout& layout, devices::SignalId signal);

/// Why the present readings forbid the write, if they do.
std::optional<QString> obstacleTo(const devices::StationView& station, devices::SignalId signal);

/// The flag that tells whether a part is on.
std::optional<devices::SignalId> outputFlagOf(const devices::StationLayout& layout, devices::PartId part);
/// False if it is on, or if nobody knows.
bool isKnownOff(const devices::Reading& outputFlag);

/// The part whose control the write needs and does not have.
std::optional<devices::PartId> controlToTake(const devices::StationView& station, devices::SignalId signal);

/// Device by device, so that no setting ever exceeds its limit or precedes one that decides its meaning. Bus settings
/// come last, since they may cut the connection.
std::vector<RestoreStep> inSafeOrder(const devices::StationLayout& layout, std::vector<RestoreStep> steps);

/// The `save` commands of those devices that forget these writes at their next start without it.
std::vector<devices::CommandId> savesFor(const devices::StationLayout& layout, const std::vector<RestoreStep>& steps);

/// What else someone who approves these steps must know, a sentence each: control that is taken, running outputs,
/// and settings that are disabled.
QStringList remarksOn(const devices::StationView& station, const std::vector<RestoreStep>& steps);

} // namespace app::snapshots
