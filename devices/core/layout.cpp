#include "devices/core/layout.h"

#include "devices/core/link_signals.h"
#include "devices/core/model.h"

namespace devices {
namespace {

struct SplitName {
    QStringView device;
    QString key;
};

SplitName splitName(QStringView fullName)
{
    const qsizetype dot = fullName.indexOf(u'.');
    if (dot < 0) {
        return {fullName, {}};
    }
    return {fullName.first(dot), fullName.sliced(dot + 1).toString().toLower()};
}

QString joinName(const Device& device, const QString& key)
{
    return key.isEmpty() ? device.config.name : device.config.name + u'.' + key;
}

} // namespace

void StationLayout::addDevice(DeviceConfig config)
{
    config.overheard = links[config.link].listensOnly();
    config.readOnly = config.readOnly || config.overheard;
    DeviceDescription description = config.model->describe(config, links.at(config.link));
    devices.push_back({std::move(config), std::move(description)});
    addLinkSignals(*this, devices.size() - 1);
}

std::vector<const Device*> StationLayout::devicesOn(std::size_t link) const
{
    std::vector<const Device*> found;
    for (const Device& device : devices) {
        if (device.config.link == link) {
            found.push_back(&device);
        }
    }
    return found;
}

QString StationLayout::nameOf(SignalId id) const
{
    return joinName(devices[id.device], info(id).key);
}

QString StationLayout::nameOf(CommandId id) const
{
    return joinName(devices[id.device], info(id).key);
}

QString StationLayout::nameOf(PartId id) const
{
    return joinName(devices[id.device], info(id).key);
}

std::optional<std::size_t> StationLayout::findDevice(QStringView fullName) const
{
    for (std::size_t device = 0; device < devices.size(); ++device) {
        if (fullName.compare(devices[device].config.name, Qt::CaseInsensitive) == 0) {
            return device;
        }
    }
    return std::nullopt;
}

std::optional<SignalId> StationLayout::findSignal(QStringView fullName) const
{
    const SplitName parts = splitName(fullName);
    const auto device = findDevice(parts.device);
    const auto index = device ? devices[*device].description.findSignal(parts.key) : std::nullopt;
    return index ? std::optional(SignalId{*device, *index}) : std::nullopt;
}

std::optional<CommandId> StationLayout::findCommand(QStringView fullName) const
{
    const SplitName parts = splitName(fullName);
    const auto device = findDevice(parts.device);
    const auto index = device ? devices[*device].description.findCommand(parts.key) : std::nullopt;
    return index ? std::optional(CommandId{*device, *index}) : std::nullopt;
}

std::vector<PartId> StationLayout::findParts(QStringView fullName) const
{
    const SplitName parts = splitName(fullName);
    const auto device = findDevice(parts.device);
    std::vector<PartId> found;
    for (std::size_t part = 0; device && part < devices[*device].description.parts.size(); ++part) {
        if (parts.device == fullName || devices[*device].description.parts[part].key == parts.key) {
            found.push_back({*device, part});
        }
    }
    return found;
}

std::vector<SignalId> StationLayout::allSignals() const
{
    std::vector<SignalId> all;
    for (std::size_t device = 0; device < devices.size(); ++device) {
        for (std::size_t index = 0; index < devices[device].description.signalTable.size(); ++index) {
            all.push_back({device, index});
        }
    }
    return all;
}

} // namespace devices
