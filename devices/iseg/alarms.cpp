#include "devices/iseg/alarms.h"

namespace devices::iseg {
namespace {

struct IsegAlarmText {
    Q_DECLARE_TR_FUNCTIONS(Iseg)
};

struct ChannelFault {
    int statusBit;
    const char* key;
    const char* text;
};

constexpr std::array<ChannelFault, 4> channelFaults{{
    {status::Trip, "trip", QT_TRANSLATE_NOOP("Iseg", "Channel %1 has exceeded its current trip.")},
    {status::CurrentLimit, "current_limit",
     QT_TRANSLATE_NOOP("Iseg", "Channel %1 has exceeded the hardware current limit.")},
    {status::VoltageLimit, "voltage_limit", QT_TRANSLATE_NOOP("Iseg", "Channel %1 has exceeded the voltage limit.")},
    {status::SumError, "regulation", QT_TRANSLATE_NOOP("Iseg", "Channel %1 has had a regulation error.")},
}};
/// What the last one is to a class that has no regulation errors.
constexpr ChannelFault sumError{
    status::SumError, "sum_error",
    QT_TRANSLATE_NOOP("Iseg", "Channel %1 has a sum error: it has touched its current or voltage limit.")};

void setModuleAlarm(DriverHost& host, const QString& key, bool active, const QString& text, const QString& hint)
{
    if (active) {
        host.raiseAlarm(key, std::nullopt, Severity::Alarm, text, hint);
    } else {
        host.clearAlarm(key);
    }
}

} // namespace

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
        host, "voltage_limit", state.deviceClass() == findClass(0) && lacks(general::KillOrLimitGood),
        IsegAlarmText::tr("The hardware voltage limit is too low to switch on."),
        IsegAlarmText::tr("With all channels off, raise Vmax on the front panel. Then reset the safety loop."));
    if (!lacks(general::SuppliesGood)) {
        host.clearAlarm("temperature");
    }
}

void reportChannelFaults(DriverHost& host, const ModuleState& state, int channel)
{
    for (const ChannelFault& listed : channelFaults) {
        const ChannelFault& fault =
            listed.statusBit == status::SumError && !state.has(item::regulationErrors) ? sumError : listed;
        const QString key = QStringLiteral("ch%1.%2").arg(channel).arg(QLatin1StringView(fault.key));
        const std::optional<bool> active = state.fault(channel, fault.statusBit);
        if (active == true && (state.fitted() & bitOf(channel)) != 0) {
            host.raiseAlarm(key, channel, Severity::Alarm, IsegAlarmText::tr(fault.text).arg(channel),
                            IsegAlarmText::tr("Check its load and cable, then reset the channel's faults."));
        } else if (active) {
            host.clearAlarm(key);
        }
    }
}

void reportUnexplainedFault(DriverHost& host, bool active)
{
    setModuleAlarm(host, "channel_fault", active,
                   IsegAlarmText::tr("A channel has a fault, and it is not known which."),
                   IsegAlarmText::tr("Its lamp on the front panel is dark. A module of class 7 is asked for its trips "
                                     "only while a channel is under control, since asking may clear them."));
}

void reportUnscaled(DriverHost& host, bool active)
{
    if (active) {
        host.raiseAlarm(
            "unscaled", std::nullopt, Severity::Warning,
            IsegAlarmText::tr(
                "Voltages and currents cannot be scaled: the other master has not read the nominal values."),
            IsegAlarmText::tr("Give nominal_voltage and nominal_current in the station file."));
    } else {
        host.clearAlarm("unscaled");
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
