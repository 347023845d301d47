#include "app/alarms/outlook.h"

#include "app/alarms/limit_book.h"
#include "devices/core/health_monitor.h"

namespace app::alarms {
namespace {

using namespace std::chrono_literals;

/// The devices of a link come back one after another.
constexpr devices::Duration comebackTime = 5s;

bool isSilence(const devices::Alarm& alarm)
{
    return alarm.key == u"silent";
}

/// It is what the program knows, and not what a device tells, and it matters most while the device is lost.
bool isLeftOn(const devices::Alarm& alarm)
{
    return alarm.key.section(u'.', -1) == u"left_on" && !isLimitAlarm(alarm);
}

bool isLinkLoss(const devices::Alarm& alarm)
{
    return alarm.key == devices::link_alarm::port || alarm.key == u"disconnected" ||
           alarm.key.startsWith(u"all_silent:");
}

/// Told by the key, since a link may have the name of a device. The "link." signals go on while their device is lost.
bool isAboutLink(const devices::Alarm& alarm)
{
    using namespace devices::link_alarm;
    return isLinkLoss(alarm) || alarm.key == otherMaster || alarm.key == trouble || alarm.key == timing ||
           alarm.key == margin || (isLimitAlarm(alarm) && alarm.source.section(u'.', 1, 1) == u"link");
}

} // namespace

Outlook::Outlook(const devices::StationView& station)
    : m_station(station),
      m_start(station.clock().now()),
      m_devices(station.layout().devices.size()),
      m_links(station.layout().links.size())
{
}

void Outlook::update(OwnAlarms& own)
{
    for (std::size_t device = 0; device < m_devices.size(); ++device) {
        const devices::DeviceStatus& status = m_station.deviceStatus(device);
        DeviceView& view = m_devices[device];
        view.silent = std::ranges::any_of(status.alarms, isSilence);
        if (status.presence != devices::Presence::Online) {
            view.onlineSince.reset();
        } else if (!view.onlineSince) {
            view.onlineSince = m_station.clock().now();
        }
    }
    for (std::size_t link = 0; link < m_links.size(); ++link) {
        updateLink(link, own);
    }
}

void Outlook::updateLink(std::size_t link, OwnAlarms& own)
{
    const devices::StationLayout& layout = m_station.layout();
    int attached = 0;
    int silent = 0;
    devices::UtcTime since = m_station.clock().utc();
    for (std::size_t device = 0; device < m_devices.size(); ++device) {
        if (layout.devices[device].config.link != link) {
            continue;
        }
        ++attached;
        if (m_devices[device].silent) {
            ++silent;
            since = std::min(since, std::ranges::find_if(m_station.deviceStatus(device).alarms, isSilence)->since);
        }
    }
    LinkView& view = m_links[link];
    const bool portLost = std::ranges::any_of(m_station.linkStatus(link).alarms, isLinkLoss);
    const devices::LinkConfig& config = layout.links[link];
    const devices::MonoTime now = m_station.clock().now();
    if (!portLost && attached > 1 && silent == attached) {
        if (!std::exchange(view.allSilentAt, now)) {
            own.raise({config.name, "all_silent:" + config.name, devices::Severity::Alarm,
                       tr("No device answers on %1.").arg(config.port),
                       tr("Check what they share: the cable and its termination, the speed, and their power supply."),
                       since});
        }
    } else if (view.allSilentAt && (portLost || silent == 0 || now > *view.allSilentAt + comebackTime)) {
        view.allSilentAt.reset();
        own.clear("all_silent:" + config.name, m_station.clock().utc());
    }
    view.lost = portLost || view.allSilentAt;
}

bool Outlook::hides(const devices::Alarm& alarm) const
{
    const auto device = deviceOf(m_station.layout(), alarm);
    if (!device || m_devices[*device].onlineSince || isLeftOn(alarm)) {
        return false;
    }
    return m_links[m_station.layout().devices[*device].config.link].lost ||
           (m_devices[*device].silent && !isSilence(alarm));
}

std::optional<devices::MonoTime> Outlook::watchedSince(const devices::Alarm& alarm) const
{
    const auto device = isSilence(alarm) || isLeftOn(alarm) ? std::nullopt : deviceOf(m_station.layout(), alarm);
    return device ? m_devices[*device].onlineSince : m_start;
}

bool Outlook::isOutOfSight(const devices::Alarm& alarm) const
{
    return !watchedSince(alarm);
}

bool Outlook::isSettled(const devices::Alarm& alarm) const
{
    const auto since = watchedSince(alarm);
    return since && m_station.clock().now() >= *since + settleTime;
}

bool Outlook::wasThereBefore(const devices::Alarm& alarm) const
{
    const devices::MonoTime raised = m_station.clock().now() - (m_station.clock().utc() - alarm.since);
    return raised < watchedSince(alarm).value_or(m_start) + discoveryTime;
}

bool isLoss(const devices::Alarm& alarm)
{
    return isSilence(alarm) || isLinkLoss(alarm);
}

std::optional<std::size_t> deviceOf(const devices::StationLayout& layout, const devices::Alarm& alarm)
{
    if (isAboutLink(alarm)) {
        return std::nullopt;
    }
    const qsizetype dot = alarm.source.indexOf(u'.');
    return layout.findDevice(dot < 0 ? QStringView(alarm.source) : QStringView(alarm.source).first(dot));
}

std::optional<devices::CommandId> resetCommandFor(const devices::StationLayout& layout, const devices::Alarm& alarm)
{
    const auto device = deviceOf(layout, alarm);
    if (!device || isLoss(alarm) || isLimitAlarm(alarm) || isLeftOn(alarm)) {
        return std::nullopt;
    }
    const std::vector<devices::CommandInfo>& commands = layout.devices[*device].description.commands;
    for (std::size_t index = 0; index < commands.size(); ++index) {
        const std::optional<std::size_t> part = commands[index].part;
        const QString owner =
            part ? layout.nameOf(devices::PartId{*device, *part}) : layout.devices[*device].config.name;
        if (commands[index].resetsAlarms && owner == alarm.source) {
            return devices::CommandId{*device, index};
        }
    }
    return std::nullopt;
}

} // namespace app::alarms
