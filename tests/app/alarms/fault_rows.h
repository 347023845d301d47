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
    /// A pattern for each row that the list then shows, as "SOURCE PRIORITY: CAUSE | WHAT TO CHECK". The source "*"
    /// stands for a row of each part. Empty for a fault that is a habit of the device, or shows at a value or a
    /// request.
    std::vector<const char*> alarms;
    /// Runs once the fault is on. It provokes the alarm, or checks the effect.
    std::function<bool(const Trial&)> then;
    /// Its alarm needs more than a reset once the fault is off, as its hint says.
    bool lasts = false;
    const char* kind = nullptr; ///< Of the link, for a fault whose effect depends on it.
};

const std::vector<FaultRow>& faultRows();

} // namespace tests
