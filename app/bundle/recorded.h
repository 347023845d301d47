#pragma once

#include "app/alarms/alarm_list.h"
#include "app/history/reader.h"
#include "app/snapshots/snapshot.h"

// What a history can tell while the devices cannot.
namespace app::bundle {

/// The alarm list as the last program that recorded has left it. None if there is no such file, or it is damaged.
std::optional<std::vector<alarms::Entry>> recordedAlarms(const QString& historyPath);

/// The last good value that was recorded of each setting and identity. Its time is that of the oldest among them.
std::expected<snapshots::Snapshot, QString> recordedSettings(history::Reader& reader,
                                                             const devices::StationLayout& layout);

} // namespace app::bundle
