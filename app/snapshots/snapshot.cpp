#include "app/snapshots/snapshot.h"

#include "app/snapshots/selection.h"
#include "devices/core/model.h"
#include "devices/core/values.h"

#include <algorithm>

namespace app::snapshots {

using namespace devices;

const DeviceSnapshot* Snapshot::find(const QString& device) const
{
    const auto found = std::ranges::find_if(
        devices, [&device](const DeviceSnapshot& each) { return each.name.compare(device, Qt::CaseInsensitive) == 0; });
    return found == devices.end() ? nullptr : &*found;
}

std::size_t Snapshot::settingCount() const
{
    std::size_t count = 0;
    for (const DeviceSnapshot& device : devices) {
        count += device.settings.size();
    }
    return count;
}

QStringList Snapshot::problems() const
{
    QStringList all;
    for (const DeviceSnapshot& device : devices) {
        if (!device.problem.isEmpty()) {
            all << device.problem;
        }
    }
    return all;
}

const Entry* findEntry(const std::vector<Entry>& entries, const QString& key)
{
    const auto found = std::ranges::find(entries, key, &Entry::key);
    return found == entries.end() ? nullptr : &*found;
}

Entry entryOf(const SignalInfo& info, const QString& value)
{
    return {info.key, value, info.unit, info.label};
}

bool isSetting(const SignalInfo& info)
{
    return !info.ofLink &&
           (info.keeping == Keeping::Steering || (info.keeping == Keeping::Usual && info.access == Access::Setting));
}

bool isCovered(const QString& name, const QStringList& names)
{
    return std::ranges::any_of(names, [&name](const QString& each) {
        return name.startsWith(each, Qt::CaseInsensitive) && (name.size() == each.size() || name[each.size()] == u'.');
    });
}

Snapshot assemble(const StationLayout& layout, const std::function<std::optional<Sample>(SignalId)>& sampleOf)
{
    Snapshot snapshot{.station = layout.name};
    for (std::size_t device = 0; device < layout.devices.size(); ++device) {
        const auto& [config, description] = layout.devices[device];
        const auto isAutomatic = [&](const SignalInfo& info) {
            const auto flag =
                info.automaticWhile.isEmpty() ? std::nullopt : description.findSignal(info.automaticWhile);
            const auto sample = flag ? sampleOf({device, *flag}) : std::nullopt;
            return sample && sample->good() && sample->number != 0;
        };
        DeviceSnapshot part{.name = config.name, .model = config.model->key()};
        bool wanted = false;
        for (std::size_t index = 0; index < description.signalTable.size(); ++index) {
            const SignalInfo& info = description.signalTable[index];
            const bool identifies = info.keeping == Keeping::Identity;
            const auto sample = identifies || isSetting(info) ? sampleOf({device, index}) : std::nullopt;
            wanted = wanted || sample;
            if (!sample || isAutomatic(info)) {
                continue;
            }
            if (sample->good()) {
                (identifies ? part.identity : part.settings).push_back(entryOf(info, formatValue(info, *sample)));
            } else if (!identifies && sample->quality != Quality::NotFitted &&
                       sample->quality != Quality::NotReadable) {
                part.unread.push_back(entryOf(info, qualityLabel(sample->quality)));
            }
        }
        if (wanted) {
            snapshot.devices.push_back(std::move(part));
        }
    }
    return snapshot;
}

Snapshot narrowed(Snapshot snapshot, const QStringList& names)
{
    const Selection selection(names);
    for (DeviceSnapshot& device : snapshot.devices) {
        const auto unwanted = [&](const Entry& entry) { return !selection.covers(device.name + u'.' + entry.key); };
        std::erase_if(device.settings, unwanted);
        std::erase_if(device.unread, unwanted);
    }
    std::erase_if(snapshot.devices,
                  [&selection](const DeviceSnapshot& device) { return !selection.touches(device.name); });
    return snapshot;
}

Snapshot recipeOf(const Snapshot& snapshot, const QString& name, const QStringList& names)
{
    Snapshot recipe = narrowed(snapshot, names);
    recipe.recipe = name;
    for (DeviceSnapshot& device : recipe.devices) {
        device.identity.clear();
    }
    return recipe;
}

} // namespace app::snapshots
