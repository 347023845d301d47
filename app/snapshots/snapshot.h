#pragma once

#include "devices/core/layout.h"
#include "devices/core/sample.h"

#include <QStringList>

#include <functional>

namespace app::snapshots {

/// A setting, or a line of a device's identity.
struct Entry {
    QString key;   ///< Within the device: "out1.du_threshold".
    QString value; ///< As devices::formatValue() spells it, so equal values are equal texts.
    QString unit;
    QString label;

    bool operator==(const Entry&) const = default;
};

struct DeviceSnapshot {
    QString name;
    QString model;
    std::vector<Entry> identity; ///< Serial numbers, types and firmware.
    std::vector<Entry> settings;
    std::vector<Entry> unread; ///< Settings that gave no value, with the reason in its place.
    QString problem;           ///< Set if the device did not answer throughout.

    bool operator==(const DeviceSnapshot&) const = default;
};

/// The settings of a station at one time.
struct Snapshot {
    QString station;
    QString recipe; ///< The name of a snapshot that holds only some settings on purpose.
    std::optional<devices::UtcTime> time;
    bool simulated = false;
    std::vector<DeviceSnapshot> devices;

    /// In any letter case.
    const DeviceSnapshot* find(const QString& device) const;
    std::size_t settingCount() const;
    /// Why devices are missing from it in whole or in part, a sentence each.
    QStringList problems() const;
    bool operator==(const Snapshot&) const = default;
};

const Entry* findEntry(const std::vector<Entry>& entries, const QString& key);
Entry entryOf(const devices::SignalInfo& info, const QString& value);

/// Whether snapshots hold it among the settings.
bool isSetting(const devices::SignalInfo& info);

/// Whether a full name is one of `names`, or lies below one: "plasma.out1" covers "plasma.out1.mode".
bool isCovered(const QString& name, const QStringList& names);

/// A snapshot as a station's signals make it. `sampleOf` is asked for each setting and identity, and gives none for
/// those that are to be left out. A device without any is left out too.
Snapshot assemble(const devices::StationLayout& layout,
                  const std::function<std::optional<devices::Sample>(devices::SignalId)>& sampleOf);

/// Only the settings that `names` cover, and their devices.
Snapshot narrowed(Snapshot snapshot, const QStringList& names);

/// The same under a name, and without identities, since a recipe is meant for any unit of its model.
Snapshot recipeOf(const Snapshot& snapshot, const QString& name, const QStringList& names);

} // namespace app::snapshots
