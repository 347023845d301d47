#pragma once

#include "app/alarms/supervisor.h"
#include "tests/support/devices/link_rig.h"

namespace tests {

/// One fault being tried on a device named "dev" that is at work. In names and texts, "@" stands for the part that the
/// fault names ("dev.out2"), or else for the device's first part.
struct Trial {
    LinkRig& rig;
    QString part;
    /// Of the device: "local".
    std::function<void(const QString& key, bool active)> setFault;

    QString named(QString text) const { return text.replace(u'@', part); }
    bool reaches(const QString& signal, double value) const;
    bool turns(const QString& signal, devices::Quality quality) const;
};

/// What a fault of a simulator must lead to.
struct FaultRow {
    const char* model; ///< Null for faults that several models have.
    const char* key;   ///< With "#" for the number of a part.
    /// A pattern for "SOURCE PRIORITY: TEXT HINT" of an active alarm in the list. Null if the fault raises none by
    /// design.
    const char* alarm;
    /// Runs once the fault is on. It provokes the alarm, or checks the effect.
    std::function<bool(const Trial&)> then;
};

const std::vector<FaultRow>& faultRows();

} // namespace tests
