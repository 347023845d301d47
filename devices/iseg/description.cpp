#include "devices/iseg/signals.h"

#include <QCoreApplication>

namespace devices::iseg {
namespace {

struct ModuleOutline {
    Q_DECLARE_TR_FUNCTIONS(Iseg)

public:
    static DeviceDescription withoutChannels()
    {
        const auto action = [](const char* key, const QString& label, const QString& text, bool asks = true) {
            return CommandInfo{
                .key = key, .label = label, .needsControl = false, .question = asks ? text : QString(), .help = text};
        };
        const auto reset = [](CommandInfo command) {
            command.resetsAlarms = true;
            return command;
        };
        const auto harmless = [](CommandInfo command) {
            command.harmless = true;
            return command;
        };
        const QString everyone = u' ' + tr("This reaches every module on the bus.");
        return {
            .pages = {{"channels", tr("Channels")}, {"module", tr("Module")}, {"bus", tr("Bus")}},
            .groups = {{"channel", tr("Output"), "channels"},
                       {"channel_faults", tr("Faults"), "channels"},
                       {"channel_details", tr("Details"), "channels"},
                       {"status", tr("Status"), "module"},
                       {"supplies", tr("Supplies and temperature"), "module"},
                       {"settings", tr("Settings"), "module"},
                       {"all_channels", tr("All channels at once"), "module"},
                       {"discharge", tr("Discharge relay closes on"), "module"},
                       {"identity", tr("Identity"), "module"},
                       {"bus", tr("This module"), "bus"},
                       {"nmt", tr("Every module on the bus"), "bus"}},
            .commands = {
                {.key = "emergency_off",
                 .label = tr("Emergency cut-off"),
                 .kind = CommandKind::SwitchOff,
                 .needsControl = false,
                 .help = tr("Cuts off every channel under control without a ramp, and sets its voltage to 0.")},
                reset(action(
                    "reset_safety_loop", tr("Reset safety loop"),
                    tr("Clears the message that the safety loop was open, or the hardware voltage limit too low. "
                       "The channels stay off."))),
                action("save", tr("Save to EEPROM"),
                       tr("Stores the set values and settings, which the module has from then on after power-up. It "
                          "takes 10 s, for which every module on the bus is stopped.")),
                harmless(action("log_on", tr("Log off and on"), tr("Makes the module announce itself and its class."),
                                false)),
                harmless(action("nmt_start", tr("NMT start"), tr("Returns to the operational state.") + everyone)),
                action("nmt_stop", tr("NMT stop"),
                       tr("Enters the prepared state, in which settings are stored for good.") + everyone),
                action("nmt_reset_can", tr("NMT reset CAN"), tr("Starts the CAN interface anew.") + everyone),
                action("nmt_reset_hardware", tr("NMT reset hardware"),
                       tr("Restarts as after power-up: all high voltage drops without a ramp.") + everyone),
            }};
    }

    static void addChannel(DeviceDescription& description)
    {
        const std::size_t part = description.parts.size();
        description.parts.push_back(
            {QStringLiteral("ch%1").arg(part), tr("Channel %1").arg(part), tr("It keeps its voltage.")});
        const auto add = [&](QStringView name, CommandInfo command) {
            command.key = description.keyIn(part, name);
            command.part = part;
            description.commands.push_back(std::move(command));
        };
        description.headline.push_back(description.keyIn(part, u"voltage"));
        add(u"on", {.label = tr("Switch on"),
                    .kind = CommandKind::SwitchOn,
                    .undo = description.keyIn(part, u"off"),
                    .question = tr("Switch the high voltage on?"),
                    .help = tr("Ramps up to the set voltage.")});
        add(u"off", {.label = tr("Ramp down"),
                     .kind = CommandKind::SwitchOff,
                     .inAllOff = true,
                     .help = tr("Switches off, at the ramp speed.")});
        add(u"emergency_off", {.label = tr("Emergency cut-off"),
                               .kind = CommandKind::SwitchOff,
                               .help = tr("Switches off without a ramp, and sets the voltage to 0.")});
        add(u"reset_faults", {.label = tr("Reset faults"),
                              .question = tr("Reset the trip and the other faults? What they switched off stays off."),
                              .help = tr("Clears the trip, the limit errors and the regulation error."),
                              .resetsAlarms = true});
    }
};

} // namespace

DeviceDescription describeModule(const Setup& setup)
{
    DeviceDescription description = ModuleOutline::withoutChannels();
    for (int channel = 0; channel < setup.channels; ++channel) {
        ModuleOutline::addChannel(description);
    }
    description.headline.emplace_back("temperature");
    for (SignalRow& row : signalRows(setup)) {
        description.signalTable.push_back(std::move(row.info));
    }
    description.giveRole(FlagRole::Sound, {u"output_on", u"safety_loop_closed", u"supplies_ok", u"voltage_limit_ok"});
    description.giveRole(FlagRole::Tripped,
                         {u"channel_fault", u"tripped", u"current_limit_exceeded", u"voltage_limit_exceeded",
                          u"regulation_error", u"sum_error", u"cut_off", u"defective"});
    for (CommandInfo& command : description.commands) {
        command.wearsEeprom = command.key == u"save";
    }
    return description;
}

} // namespace devices::iseg
