#include "devices/core/guard.h"

#include "devices/core/values.h"

#include <QCoreApplication>

#include <numeric>

namespace devices {
namespace {

struct GuardText {
    Q_DECLARE_TR_FUNCTIONS(Guard)
};

bool isAlwaysAllowed(const Action& action)
{
    return std::holds_alternative<ReadSignal>(action) || std::holds_alternative<BoostSignals>(action) ||
           std::holds_alternative<ReleaseControl>(action);
}

std::expected<void, QString> checkWrite(const DeviceDescription& description, const WriteSignal& write)
{
    const SignalInfo& info = description.signalTable.at(write.signal);
    if (info.access == Access::ReadOnly) {
        return std::unexpected(GuardText::tr("%1 can only be read.").arg(info.key));
    }
    return checkValue(info, write.value);
}

} // namespace

std::expected<void, QString> checkAction(const Device& device, const Action& action)
{
    if (isAlwaysAllowed(action)) {
        return {};
    }
    if (device.config.overheard) {
        return std::unexpected(GuardText::tr("The link of %1 only listens.").arg(device.config.name));
    }
    const auto* raw = std::get_if<AccessRaw>(&action);
    if (device.config.readOnly && (raw == nullptr || raw->write)) {
        return std::unexpected(GuardText::tr("The station file marks %1 as read_only.").arg(device.config.name));
    }
    if (const auto* write = std::get_if<WriteSignal>(&action)) {
        return checkWrite(device.description, *write);
    }
    if (const auto* take = std::get_if<TakeControl>(&action)) {
        for (const WriteSignal& setpoint : take->setpoints) {
            if (controlNeeded(device.description, setpoint) != take->part) {
                return std::unexpected(GuardText::tr("%1 is no set point of this part.")
                                           .arg(device.description.signalTable[setpoint.signal].key));
            }
            if (auto checked = checkWrite(device.description, setpoint); !checked) {
                return checked;
            }
        }
    }
    return {};
}

std::expected<void, QString> checkAction(const Device& device, const DeviceStatus& status, const Action& action)
{
    if (auto checked = checkAction(device, action); !checked) {
        return checked;
    }
    if (isAlwaysAllowed(action)) {
        return {};
    }
    if (status.presence != Presence::Online) {
        return std::unexpected(status.presence == Presence::Lost
                                   ? GuardText::tr("%1 does not answer.").arg(device.config.name)
                                   : GuardText::tr("%1 has not answered yet.").arg(device.config.name));
    }
    if (const auto* take = std::get_if<TakeControl>(&action)) {
        const Control control = status.control.at(take->part);
        if (control == Control::Taking || control == Control::Releasing) {
            return std::unexpected(GuardText::tr("Control is just changing hands."));
        }
    }
    if (const auto* write = std::get_if<WriteSignal>(&action); write && status.unavailable.contains(write->signal)) {
        return std::unexpected(status.unavailable.at(write->signal));
    }
    if (const auto part = controlNeeded(device.description, action)) {
        const Control control = status.control[*part];
        if (isSwitchOff(device.description, action) ? control == Control::Watching && !status.leftOn(*part)
                                                    : control != Control::Held) {
            const QString& key = device.description.parts[*part].key;
            return std::unexpected(GuardText::tr("Take control of %1 first.")
                                       .arg(key.isEmpty() ? device.config.name : device.config.name + u'.' + key));
        }
    }
    return {};
}

std::optional<std::size_t> controlNeeded(const DeviceDescription& description, const Action& action)
{
    if (const auto* write = std::get_if<WriteSignal>(&action)) {
        const SignalInfo& info = description.signalTable.at(write->signal);
        return info.access == Access::Setpoint || info.needsControl ? std::optional(info.part.value_or(0))
                                                                    : std::nullopt;
    }
    if (const auto* run = std::get_if<RunCommand>(&action)) {
        const CommandInfo& info = description.commands.at(run->command);
        return info.needsControl ? std::optional(info.part.value_or(0)) : std::nullopt;
    }
    return std::nullopt;
}

bool isSwitchOff(const DeviceDescription& description, const Action& action)
{
    const auto* run = std::get_if<RunCommand>(&action);
    return run != nullptr && description.commands.at(run->command).kind == CommandKind::SwitchOff;
}

bool canMoveOutput(const SignalInfo& info)
{
    // What the device does not keep is no parameter, but an order: to set all channels, or to change who has control.
    return info.keeping == Keeping::Steering || info.keeping == Keeping::Never;
}

std::vector<std::size_t> partsDisturbedBy(const DeviceDescription& description, const Action& action)
{
    std::optional<std::size_t> part;
    if (const auto* write = std::get_if<WriteSignal>(&action)) {
        const SignalInfo& info = description.signalTable.at(write->signal);
        if (!controlNeeded(description, action) && !canMoveOutput(info)) {
            return {};
        }
        part = info.part;
    } else if (const auto* run = std::get_if<RunCommand>(&action)) {
        const CommandInfo& info = description.commands.at(run->command);
        if (info.harmless) {
            return {};
        }
        part = info.part;
    } else if (const auto* release = std::get_if<ReleaseControl>(&action)) {
        part = release->part;
    } else if (const auto* raw = std::get_if<AccessRaw>(&action); raw == nullptr || !raw->write) {
        return {};
    }
    std::vector<std::size_t> parts(part ? 1 : description.parts.size());
    std::iota(parts.begin(), parts.end(), part.value_or(0));
    return parts;
}

} // namespace devices
