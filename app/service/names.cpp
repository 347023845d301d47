#include "app/service/names.h"

#include "app/text/suggestion.h"

#include <QCoreApplication>

namespace app::service {
namespace {

struct NameText {
    Q_DECLARE_TR_FUNCTIONS(Names)
};

template <typename Row>
QStringList fullNames(const devices::StationLayout& layout, std::vector<Row> devices::DeviceDescription::* table)
{
    QStringList names;
    for (const devices::Device& device : layout.devices) {
        for (const Row& row : device.description.*table) {
            names << (row.key.isEmpty() ? device.config.name : device.config.name + u'.' + row.key);
        }
    }
    return names;
}

std::unexpected<QString> unknownName(const devices::StationLayout& layout, const QString& cause, const QString& name,
                                     const QStringList& candidates)
{
    const QString device = name.section(u'.', 0, 0);
    if (!layout.findDevice(device) && !text::closest(name, candidates)) {
        QStringList deviceNames;
        for (const devices::Device& each : layout.devices) {
            deviceNames << each.config.name;
        }
        return std::unexpected(cause.arg(name) + u' ' +
                               NameText::tr("A name starts with its device: %1.").arg(deviceNames.join(u", ")));
    }
    return std::unexpected(cause.arg(name) + u' ' +
                           text::suggest(name, candidates, NameText::tr("\"chamberlain-cli list\" shows every name.")));
}

} // namespace

std::expected<devices::SignalId, QString> lookUpSignal(const devices::StationLayout& layout, const QString& name)
{
    if (const auto signal = layout.findSignal(name)) {
        return *signal;
    }
    if (layout.findCommand(name)) {
        return std::unexpected(
            NameText::tr("%1 is a command, not a signal. A sequence gives it with: do %1").arg(name));
    }
    return unknownName(layout, NameText::tr("Unknown signal \"%1\"."), name,
                       fullNames(layout, &devices::DeviceDescription::signalTable));
}

std::expected<devices::CommandId, QString> lookUpCommand(const devices::StationLayout& layout, const QString& name)
{
    if (const auto command = layout.findCommand(name)) {
        return *command;
    }
    if (layout.findSignal(name)) {
        return std::unexpected(NameText::tr("%1 is a signal, not a command. Use set, expect or wait until.").arg(name));
    }
    return unknownName(layout, NameText::tr("Unknown command \"%1\"."), name,
                       fullNames(layout, &devices::DeviceDescription::commands));
}

std::expected<std::vector<devices::PartId>, QString> lookUpParts(const devices::StationLayout& layout,
                                                                 const QString& name)
{
    if (auto parts = layout.findParts(name); !parts.empty()) {
        return parts;
    }
    QStringList candidates = fullNames(layout, &devices::DeviceDescription::parts);
    for (const devices::Device& device : layout.devices) {
        if (!device.description.parts.empty() && !candidates.contains(device.config.name)) {
            candidates << device.config.name;
        }
    }
    return unknownName(layout, NameText::tr("There is no device, output or pump \"%1\" to control."), name, candidates);
}

QString describeRequest(const devices::StationLayout& layout, const devices::Request& request)
{
    if (const auto* write = std::get_if<devices::WriteSignal>(&request.action)) {
        return "set " + layout.nameOf(devices::SignalId{request.device, write->signal});
    }
    if (const auto* run = std::get_if<devices::RunCommand>(&request.action)) {
        return "do " + layout.nameOf(devices::CommandId{request.device, run->command});
    }
    if (const auto* take = std::get_if<devices::TakeControl>(&request.action)) {
        return "take " + layout.nameOf(devices::PartId{request.device, take->part});
    }
    if (const auto* release = std::get_if<devices::ReleaseControl>(&request.action)) {
        return "release " + layout.nameOf(devices::PartId{request.device, release->part});
    }
    return layout.devices[request.device].config.name;
}

} // namespace app::service
