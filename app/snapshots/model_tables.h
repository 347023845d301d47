#pragma once

#include "app/snapshots/comparison.h"

namespace app::snapshots {

// What the catalogue knows of a model without a station, so that a snapshot can be read and compared on its own.

QStringList modelKeys();

/// The description of a setting or identity on any of the model's interfaces. A part's signal is found for every number
/// of that part. Null if there is none.
const devices::SignalInfo* findInModel(const QString& model, const QString& key);

/// The keys of the model's settings, for suggestions.
QStringList settingKeysOf(const QString& model);

/// The manuals' values for those of the snapshot's settings that have one, as a recipe.
Snapshot factoryValuesFor(const Snapshot& snapshot);

/// Against those values. It warns of the settings that have none.
Comparison compareWithFactory(const Snapshot& snapshot);

} // namespace app::snapshots
