#pragma once

#include "devices/core/station_view.h"

namespace app::service {

enum class Reach { Online, Awaited, GivenUp };

/// Whether to go on waiting for a device that has been needed for `waited`.
Reach reachOf(const devices::StationView& station, std::size_t device, devices::Duration waited);

/// That the device does not answer, with the cause that its link or driver gives.
QString whyUnreachable(const devices::StationView& station, std::size_t device);
/// For a device that is online and gives no value: a space and its newest alarm, which may say why.
QString hintAtMissingValues(const devices::StationView& station, std::size_t device);

/// The alarm of the device's link that another master has been heard, or null.
const devices::Alarm* otherMasterAlarm(const devices::StationView& station, std::size_t device);

using ReadHandler = std::function<void(const std::expected<devices::Sample, QString>&)>;

/// Reads a signal anew, whatever was polled before. `handler` gets a good sample or the reason why there is
/// none; it is called later, unless `context` has gone by then.
void readAnew(devices::StationView& station, devices::SignalId signal, const QString& origin, QObject* context,
              const ReadHandler& handler);

} // namespace app::service
