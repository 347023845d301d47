#pragma once

#include "app/snapshots/snapshot.h"

namespace app::snapshots {

struct Difference {
    QString device;
    QString key;
    QString label;
    QString unit;
    std::optional<QString> left; ///< None where that side has no value.
    std::optional<QString> right;

    QString name() const { return device + u'.' + key; }
    bool operator==(const Difference&) const = default;
};

struct Comparison {
    std::vector<Difference> differences;
    std::size_t compared = 0;
    QStringList warnings; ///< Another unit, other firmware, or simulated values against real ones.
    QStringList gaps;     ///< Why a device could not be compared: it is missing, silent, or of another model.

    bool clean() const { return differences.empty() && gaps.isEmpty(); }
};

/// The equipment on the left against a snapshot, in the settings that the snapshot holds.
Comparison compareLive(const Snapshot& live, const Snapshot& wanted);

/// Two snapshots. What only one of them holds is a difference, unless the other is a recipe.
Comparison compareSnapshots(const Snapshot& left, const Snapshot& right);

} // namespace app::snapshots
