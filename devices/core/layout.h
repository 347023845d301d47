#pragma once

#include "devices/core/config.h"
#include "devices/core/description.h"

namespace devices {

struct Device {
    DeviceConfig config;
    DeviceDescription description;
};

struct CommandId {
    std::size_t device = 0;
    std::size_t index = 0;

    auto operator<=>(const CommandId&) const = default;
};

struct PartId {
    std::size_t device = 0;
    std::size_t index = 0;

    auto operator<=>(const PartId&) const = default;
};

/// The links and devices of a station, and their names. It does not change while the station runs, so every thread
/// may read it.
struct StationLayout {
    QString name;
    std::vector<LinkConfig> links;
    std::vector<Device> devices;

    /// Appends a device on one of `links`, described by its model.
    void addDevice(DeviceConfig config);
    std::vector<const Device*> devicesOn(std::size_t link) const;

    const SignalInfo& info(SignalId id) const { return devices[id.device].description.signalTable[id.index]; }
    const CommandInfo& info(CommandId id) const { return devices[id.device].description.commands[id.index]; }
    const PartInfo& info(PartId id) const { return devices[id.device].description.parts[id.index]; }

    /// Full names: "plasma.out1.voltage", "plasma.out1.on", "plasma.out1".
    QString nameOf(SignalId id) const;
    QString nameOf(CommandId id) const;
    QString nameOf(PartId id) const;

    /// By full name, in any letter case.
    std::optional<std::size_t> findDevice(QStringView fullName) const;
    std::optional<SignalId> findSignal(QStringView fullName) const;
    std::optional<CommandId> findCommand(QStringView fullName) const;
    /// The one part that is named, or all parts of a device. Empty if there is none.
    std::vector<PartId> findParts(QStringView fullName) const;

    std::vector<SignalId> allSignals() const;
};

} // namespace devices
