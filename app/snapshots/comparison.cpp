#include "app/snapshots/comparison.h"

#include <QCoreApplication>

#include <map>

namespace app::snapshots {
namespace {

class Comparer {
    Q_DECLARE_TR_FUNCTIONS(Comparison)

public:
    Comparer(const Snapshot& left, const Snapshot& right, bool live)
        : m_live(live), m_leftIsWhole(left.recipe.isEmpty()), m_rightIsWhole(right.recipe.isEmpty())
    {
        if (live && right.simulated && !left.simulated) {
            result.warnings << tr("The snapshot was taken from simulators, not from equipment.");
        }
        for (const DeviceSnapshot& device : left.devices) {
            if (const DeviceSnapshot* other = right.find(device.name)) {
                compareDevice(device, *other);
            } else if (m_rightIsWhole && !live) {
                result.gaps << tr("%1 is only in the first snapshot.").arg(device.name);
            }
        }
        for (const DeviceSnapshot& device : right.devices) {
            if (left.find(device.name) == nullptr && m_leftIsWhole) {
                result.gaps << (live ? tr("The station has no device %1.") : tr("%1 is only in the second snapshot."))
                                   .arg(device.name);
            }
        }
    }

    Comparison result;

private:
    void compareDevice(const DeviceSnapshot& left, const DeviceSnapshot& right)
    {
        if (left.model != right.model) {
            result.gaps << (m_live ? tr("%1 is of the model %2, but the snapshot is of the model %3.")
                                   : tr("%1 is of the model %2 in the first snapshot, and %3 in the second."))
                               .arg(left.name, left.model, right.model);
            return;
        }
        if (!left.problem.isEmpty()) {
            result.gaps << (m_live ? left.problem : tr("The first snapshot is incomplete: %1").arg(left.problem));
        }
        if (!right.problem.isEmpty()) {
            (m_live ? result.warnings : result.gaps)
                << (m_live ? tr("The snapshot is incomplete: %1") : tr("The second snapshot is incomplete: %1"))
                       .arg(right.problem);
        }
        compareIdentity(left, right);
        compareSettings(left, right);
    }

    void compareIdentity(const DeviceSnapshot& left, const DeviceSnapshot& right)
    {
        for (const Entry& entry : left.identity) {
            const Entry* other = findEntry(right.identity, entry.key);
            if (other != nullptr && other->value.trimmed() != entry.value.trimmed()) {
                result.warnings << (m_live ? tr("Another unit, or other firmware: %1 is %2, but %3 in the snapshot.")
                                           : tr("Another unit, or other firmware: %1 is %2 in the first snapshot, and "
                                                "%3 in the second."))
                                       .arg(left.name + u'.' + entry.key, entry.value.simplified(),
                                            other->value.simplified());
            }
        }
    }

    /// A device's problem already accounts for the settings that it lacks.
    void compareSettings(const DeviceSnapshot& left, const DeviceSnapshot& right)
    {
        std::map<QString, QString> unmatched;
        for (const Entry& entry : right.settings) {
            unmatched.emplace(entry.key, entry.value);
        }
        const auto note = [&](const Entry& entry, std::optional<QString> here, std::optional<QString> there) {
            ++result.compared;
            if (here != there) {
                result.differences.push_back(
                    {left.name, entry.key, entry.label, entry.unit, std::move(here), std::move(there)});
            }
        };
        const bool rightIsWhole = m_rightIsWhole && right.problem.isEmpty();
        int passedOver = 0;
        for (const Entry& entry : left.settings) {
            if (const auto other = unmatched.extract(entry.key)) {
                note(entry, entry.value, other.mapped());
            } else if (rightIsWhole && m_live) {
                ++passedOver;
            } else if (rightIsWhole) {
                note(entry, entry.value, std::nullopt);
            }
        }
        // A file that was cut short must not pass for proof that nothing has changed.
        if (passedOver > 0) {
            result.warnings << tr("Settings of %1 that the snapshot lacks, and that were not compared: %2.")
                                   .arg(left.name, QString::number(passedOver));
        }
        for (const Entry& entry : right.settings) {
            if (unmatched.contains(entry.key) && m_leftIsWhole && left.problem.isEmpty()) {
                note(entry, std::nullopt, entry.value);
            }
        }
    }

    bool m_live;
    bool m_leftIsWhole;
    bool m_rightIsWhole;
};

} // namespace

Comparison compareLive(const Snapshot& live, const Snapshot& wanted)
{
    return Comparer(live, wanted, true).result;
}

Comparison compareSnapshots(const Snapshot& left, const Snapshot& right)
{
    return Comparer(left, right, false).result;
}

} // namespace app::snapshots
