#pragma once

#include "app/snapshots/restorer.h"
#include "tests/support/devices/link_rig.h"

namespace tests {

/// Takes and restores snapshots on a rig. Like a real station's, its requests reach the link only between its turns.
class SnapshotBench : public devices::StationView {
public:
    explicit SnapshotBench(LinkRig& rig);

    /// By way of the file's text.
    app::snapshots::Snapshot take();
    app::snapshots::Comparison diff(const app::snapshots::Snapshot& wanted);
    QStringList differing(const app::snapshots::Snapshot& wanted);
    app::snapshots::Assessment assessOne(const app::snapshots::Snapshot& wanted, const QString& name);
    /// The free steps, and those that are named.
    std::vector<app::snapshots::RestoreStep> plan(const app::snapshots::Snapshot& wanted,
                                                  const QStringList& named = {});
    /// `afterStep` is called with the number of steps that have ended.
    app::snapshots::RestoreReport run(const std::vector<app::snapshots::RestoreStep>& steps, bool save = false,
                                      const std::function<void(app::snapshots::Restorer&, int)>& afterStep = {});
    app::snapshots::RestoreReport restore(const app::snapshots::Snapshot& wanted) { return run(plan(wanted)); }
    QStringList namesOf(const std::vector<app::snapshots::RestoreStep>& steps) const;

    QStringList commands; ///< Every command that has been sent through it.

protected:
    void dispatch(devices::RequestId id, const devices::Request& request) override;

private:
    void runUntil(const std::function<bool()>& condition);

    LinkRig& m_rig;
    std::vector<std::pair<devices::RequestId, devices::Request>> m_waiting;
    std::map<devices::RequestId, devices::RequestId> m_ownIds;
};

/// A recipe for one device, from the lines of its settings.
app::snapshots::Snapshot recipeFor(const devices::StationLayout& layout, const QString& lines);

} // namespace tests
