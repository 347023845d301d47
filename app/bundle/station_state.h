#pragma once

#include "app/alarms/alarm_list.h"
#include "devices/core/station_view.h"

// A running station at one moment, in the words of the bundle's files.
namespace app::bundle {

/// Each link and device with its likely cause of trouble: what to read first.
QStringList describeState(const devices::StationView& station);

/// Each alarm with its states and what to check, the oldest first.
QStringList describeAlarms(std::vector<alarms::Entry> entries);

/// Counters, reply times, timing rules and likely causes, as JSON.
QByteArray healthJson(const devices::StationView& station);

/// Each signal that has been polled: name, value, unit and quality, with tabs between them.
QByteArray valueTable(const devices::StationView& station);

/// ISO 8601 with the computer's offset from UTC, as in the CSV files beside it.
QString bundleTime(devices::UtcTime time);

} // namespace app::bundle
