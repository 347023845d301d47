#include "devices/iseg/alarms.h"

namespace devices::iseg {
namespace {

struct IsegAlarmText {
    Q_DECLARE_TR_FUNCTIONS(Iseg)
};

struct ChannelFault {
    Item item;
    const char* key;
    const char* text;
};

constexpr std::array<ChannelFault, 4> channelFaults{{
    {item::trips, "trip", QT_TRANSLATE_NOOP("Iseg", "Channel %1 has exceeded its current trip.")},
    {item::currentLimits, "current_limit",
     QT_TRANSLATE_NOOP("Iseg", "Channel %1 has exceeded the hardware current limit.")},
    {item::voltageLimits, "voltage_limit", QT_TRANSLATE_NOOP("Iseg", "Channel %1 has exceeded the voltage limit.")},
    {item::regulationErrors, "regulation", QT_TRANSLATE_NOOP("Iseg", "Channel %1 has had a regulation error.")},
}};

void setModuleAlarm(DriverHost& host, const QString& key, bool active, const QString& text, const QString& hint)
{
    if (active) {
        host.raiseAlarm(key, std::nullopt, Severity::Alarm, text, hint);
    } else {
        host.clearAlarm(key);
    }
}

void reportGeneralStatus(DriverHost& host, const ModuleState& state)
{
    const auto lacks = [&state](int bit) { return !state.flag({item::generalStatus}, bit); };
    setModuleAlarm(host, "safety_loop", lacks(general::LoopClosed),
                   IsegAlarmText::tr("The safety loop has been open, and all channels are cut off."),
                   IsegAlarmText::tr("Close the loop and reset it. Then set the voltages and switch on."));
    setModuleAlarm(host, "supplies", lacks(general::SuppliesGood),
                   IsegAlarmText::tr("A supply voltage is more than 5 % off, or the board is above 55 °C."),
                   IsegAlarmText::tr("Check the crate's power supply and fans."));
    setModuleAlarm(
        host, "voltage_limit", state.deviceClass()->number == 0 && lacks(general::KillOrLimitGood),
        IsegAlarmText::tr("The hardware voltage limit is too low to switch on."),
        IsegAlarmText::tr("With all channels off, raise Vmax on the front panel. Then reset the safety loop."));
    if (!lacks(general::SuppliesGood)) {
        host.clearAlarm("temperature");
    }
}

} // namespace

void reportFaults(DriverHost& host, const ModuleState& state, Slot slot)
{
    if (slot.item == item::generalStatus) {
        reportGeneralStatus(host, state);
    }
    const auto* fault = std::ranges::find(channelFaults, slot.item, &ChannelFault::item);
    if (fault == channelFaults.end()) {
        return;
    }
    const Bits faulty = state.bits(slot) & state.fitted();
    for (int channel = 0; channel < state.setup().channels; ++channel) {
        const QString key = QStringLiteral("ch%1.%2").arg(channel).arg(QLatin1StringView(fault->key));
        if ((faulty & bitOf(channel)) != 0) {
            host.raiseAlarm(key, channel, Severity::Alarm, IsegAlarmText::tr(fault->text).arg(channel),
                            IsegAlarmText::tr("Check its load and cable, then reset the channel's faults."));
        } else {
            host.clearAlarm(key);
        }
    }
}

void reportOverheated(DriverHost& host)
{
    setModuleAlarm(host, "temperature", true,
                   IsegAlarmText::tr("The board is above 55 °C, and has switched its high voltage off."),
                   IsegAlarmText::tr("Check the crate's fans."));
}

void reportDiscovery(DriverHost& host, const ModuleState& state)
{
    host.clearAlarm("discovery");
    const DeviceClass* given = state.setup().deviceClass;
    if (given == nullptr || given == state.deviceClass()) {
        host.clearAlarm("class");
        return;
    }
    host.raiseAlarm("class", std::nullopt, Severity::Warning,
                    IsegAlarmText::tr("The module is of class %1, not of class %2 as the station file says.")
                        .arg(state.deviceClass()->number)
                        .arg(given->number),
                    IsegAlarmText::tr("Check its address and device_class. Its values are scaled by its true class."));
}

void reportUndiscovered(DriverHost& host, Slot unanswered)
{
    setModuleAlarm(
        host, "discovery", true,
        IsegAlarmText::tr("The module does not answer access 0x%1, without which its values cannot be scaled.")
            .arg(QString::fromLatin1(QByteArray(1, unanswered.dataId()).toHex().toUpper())),
        IsegAlarmText::tr("Check that it is an EHQ of class 0, 1, 2, 3, 6 or 7."));
}

} // namespace devices::iseg
