#include "widgets/diagnostics/health_text.h"

#include <QCoreApplication>

#include <algorithm>

namespace widgets::diagnostics {

using namespace devices;

namespace {

struct HealthText {
    Q_DECLARE_TR_FUNCTIONS(widgets::diagnostics::HealthText)
};

State connectingState()
{
    return {HealthText::tr("Connecting"), "wait", Tone::Muted};
}

State stateOfCause(LinkCause cause, bool lost, bool connecting)
{
    if (cause == LinkCause::None) {
        return lost || connecting ? connectingState() : State{causeLabel(cause), "ok", Tone::Neutral};
    }
    const bool noValues = lost || cause == LinkCause::Port || cause == LinkCause::DeviceUnusable;
    return noValues ? State{causeLabel(cause), "alarm", Tone::Alarm}
                    : State{causeLabel(cause), "warning", Tone::Warning};
}

} // namespace

State linkState(const StationView& station, std::size_t link)
{
    const LinkStatus& status = station.linkStatus(link);
    if (!status.health) {
        return status.alarms.empty() ? connectingState()
                                     : State{HealthText::tr("Disconnected"), "unplugged", Tone::Muted};
    }
    const auto anyIs = [&](Presence presence) {
        return std::ranges::any_of(status.health->devices, [&](const DeviceHealth& each) {
            return station.deviceStatus(each.device).presence == presence;
        });
    };
    return stateOfCause(status.health->likelyCause.cause, anyIs(Presence::Lost), anyIs(Presence::Connecting));
}

State reachState(const StationView& station, const DeviceHealth& health)
{
    const Presence presence = station.deviceStatus(health.device).presence;
    return stateOfCause(health.likelyCause.cause, presence == Presence::Lost, presence == Presence::Connecting);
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

State ruleState(const RuleObservation& rule)
{
    const Margin ever = marginOf(rule, rule.worst);
    return marginState(ever == Margin::Broken || !rule.recent ? ever : marginOf(rule, rule.recent));
}

bool needsAttention(Tone tone)
{
    return tone == Tone::Warning || tone == Tone::Alarm;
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
    return (value < 999.5 ? QString::number(value, 'g', 3) : QString::number(value, 'f', 0)) +
           (inSeconds ? " s" : " ms");
}

} // namespace widgets::diagnostics
