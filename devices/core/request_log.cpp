#include "devices/core/request_log.h"

#include "devices/core/raw.h"
#include "devices/core/values.h"

namespace devices {

std::optional<Event> eventFor(const StationLayout& layout, const Request& request,
                              const std::vector<std::optional<Sample>>& latest)
{
    Event event{.origin = request.origin};
    if (const auto* write = std::get_if<WriteSignal>(&request.action)) {
        const SignalId signal{request.device, write->signal};
        const std::optional<Sample>& before = latest[write->signal];
        event.kind = EventKind::Write;
        event.source = layout.nameOf(signal);
        event.oldValue = before ? formatValue(layout.info(signal), *before) : QString();
        event.newValue = formatValue(layout.info(signal), write->value);
    } else if (const auto* run = std::get_if<RunCommand>(&request.action)) {
        event.kind = EventKind::Command;
        event.source = layout.nameOf(CommandId{request.device, run->command});
    } else if (const auto* take = std::get_if<TakeControl>(&request.action)) {
        event.kind = EventKind::Control;
        event.source = layout.nameOf(PartId{request.device, take->part});
        event.newValue = QStringLiteral("take");
        for (const WriteSignal& setpoint : take->setpoints) {
            const SignalInfo& info = layout.info(SignalId{request.device, setpoint.signal});
            event.newValue += u' ' + info.key + u'=' + formatValue(info, setpoint.value);
        }
    } else if (const auto* release = std::get_if<ReleaseControl>(&request.action)) {
        event.kind = EventKind::Control;
        event.source = layout.nameOf(PartId{request.device, release->part});
        event.newValue = QStringLiteral("release");
    } else if (const auto* raw = std::get_if<AccessRaw>(&request.action); raw != nullptr && raw->write) {
        const Device& device = layout.devices[request.device];
        const LinkConfig& link = layout.links[device.config.link];
        const std::vector<RawSpace> spaces = rawSpaces(device, link);
        event.kind = EventKind::Write;
        event.source = rawName(device, link, *raw);
        event.newValue =
            formatRaw(raw->space < spaces.size() ? spaces[raw->space].format : RawFormat::Bytes, *raw->write);
    } else {
        return std::nullopt;
    }
    return event;
}

} // namespace devices
