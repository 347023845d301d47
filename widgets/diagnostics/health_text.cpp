#include "widgets/diagnostics/health_text.h"

#include <QCoreApplication>

namespace widgets::diagnostics {

using namespace devices;

namespace {

struct HealthText {
    Q_DECLARE_TR_FUNCTIONS(widgets::diagnostics::HealthText)
};

bool anyDeviceIs(Presence presence, const StationView& station, const LinkHealth& health)
{
    return std::ranges::any_of(health.devices, [&](const DeviceHealth& each) {
        return station.deviceStatus(each.device).presence == presence;
    });
}

} // namespace

State linkState(const StationView& station, std::size_t link)
{
    const LinkStatus& status = station.linkStatus(link);
    const State connecting{HealthText::tr("Connecting"), "wait", Tone::Muted};
    if (station.layout().devicesOn(link).empty()) {
        return {HealthText::tr("No devices"), "off", Tone::Muted};
    }
    if (!status.health) {
        return status.alarms.empty() ? connecting : State{HealthText::tr("Disconnected"), "unplugged", Tone::Muted};
    }
    const LinkCause cause = status.health->likelyCause.cause;
    if (cause == LinkCause::None) {
        return anyDeviceIs(Presence::Connecting, station, *status.health) || !status.open
                   ? connecting
                   : State{causeLabel(cause), "ok", Tone::Neutral};
    }
    return anyDeviceIs(Presence::Lost, station, *status.health) ? State{causeLabel(cause), "alarm", Tone::Alarm}
                                                                : State{causeLabel(cause), "warning", Tone::Warning};
}

State worstLinkState(const StationView& station)
{
    State worst;
    for (std::size_t link = 0; link < station.layout().links.size() && worst.tone != Tone::Alarm; ++link) {
        const State state = linkState(station, link);
        if (state.tone == Tone::Alarm || (state.tone == Tone::Warning && worst.text.isEmpty())) {
            worst = {station.layout().links[link].name + ": " + state.text, state.icon, state.tone};
        }
    }
    return worst;
}

State marginState(Margin margin)
{
    switch (margin) {
    case Margin::Ample:
        return {HealthText::tr("Kept"), "ok", Tone::Neutral};
    case Margin::Shrinking:
    case Margin::Critical:
        return {HealthText::tr("Little margin"), "warning", Tone::Warning};
    case Margin::Broken:
        return {HealthText::tr("Broken"), "alarm", Tone::Alarm};
    case Margin::Unused:
        break;
    }
    return {HealthText::tr("Not applied yet"), "off", Tone::Muted};
}

QString suspectLabel(Suspect suspect)
{
    switch (suspect) {
    case Suspect::Device:
        return HealthText::tr("Device");
    case Suspect::Cable:
        return HealthText::tr("Cable");
    case Suspect::Settings:
        return HealthText::tr("Settings");
    case Suspect::Computer:
        break;
    }
    return HealthText::tr("Computer or adapter");
}

QString displayTime(Duration time)
{
    const bool inSeconds = time >= 999'500us;
    const double value = toSeconds(time) * (inSeconds ? 1 : 1000);
    return (value < 1000 ? QString::number(value, 'g', 3) : QString::number(value, 'f', 0)) +
           (inSeconds ? " s" : " ms");
}

} // namespace widgets::diagnostics
