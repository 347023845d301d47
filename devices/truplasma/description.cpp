#include "devices/truplasma/signals.h"

#include <QCoreApplication>

namespace devices::truplasma {
namespace {

/// The tabs and boxes follow PVD Power's, so that its users find things where they expect them.
struct Outline {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    static std::vector<PageInfo> pages()
    {
        return {
            {"operation", tr("Operation")},         {"arc_management", tr("Arc Management")},
            {"communication", tr("Communication")}, {"configuration", tr("Configuration")},
            {"measurements", tr("Measurements")},
        };
    }

    static std::vector<GroupInfo> groups()
    {
        return {
            {"setpoints", tr("Set points"), "operation"},
            {"actual", tr("Actual values"), "operation"},
            {"status", tr("Status"), "operation"},
            {"mode_bits", tr("Mode"), "operation"},
            {"arc_counts", tr("Arc counters"), "operation"},
            {"message", tr("Last message"), "operation"},
            {"arc_control", tr("Arc control"), "arc_management"},
            {"micro_arc", tr("Micro arc criteria"), "arc_management"},
            {"hard_arc", tr("Hard arc criteria"), "arc_management"},
            {"arc_burst", tr("Arc burst"), "arc_management"},
            {"arc_counters", tr("Arc counters"), "arc_management"},
            {"active_interfaces", tr("Active interfaces"), "communication"},
            {"control_source", tr("Control source"), "communication"},
            {"serial_port", tr("RS-232 / RS-485"), "communication"},
            {"profibus", tr("PROFIBUS"), "communication"},
            {"scales", tr("Integer scales"), "communication"},
            {"common_settings", tr("Common settings"), "communication"},
            {"operating_mode", tr("Operating mode"), "configuration"},
            {"frequency_duty", tr("Frequency and duty"), "configuration"},
            {"pulse", tr("Pulse parameters"), "configuration"},
            {"blink", tr("Blink parameters"), "configuration"},
            {"blink_requested", tr("Requested blink status"), "configuration"},
            {"blink_actual", tr("Actual blink status"), "configuration"},
            {"equalizer", tr("Power equalizer"), "configuration"},
            {"identity", tr("Identity"), "measurements"},
            {"nominal", tr("Nominal values"), "measurements"},
            {"pulse_power", tr("Mean power of the pulses"), "measurements"},
            {"error_list", tr("Error list"), "measurements"},
            {"supplies", tr("Supplies"), "measurements"},
            {"cmpc_temperatures", tr("CMPC temperatures"), "measurements"},
            {"crossconn_temperatures", tr("Crossconn 1 temperatures"), "measurements"},
        };
    }

    static void addOutput(DeviceDescription& description)
    {
        const std::size_t part = description.parts.size();
        description.parts.push_back({QStringLiteral("out%1").arg(part + 1), tr("Output %1").arg(part + 1),
                                     tr("Its power and its mains relays go off, and control is handed back."),
                                     ReleaseEffect::SwitchesOff});
        const auto key = [&](QStringView name) { return description.keyIn(part, name); };
        const std::array<CommandInfo, commandsPerOutput> commands{{
            {.key = key(u"on"),
             .label = tr("Switch on"),
             .kind = CommandKind::SwitchOn,
             .part = part,
             .undo = key(u"off"),
             .question = tr("Switch the output on? It will carry up to 600 V."),
             .help = tr("Closes the mains relays, waits 3 s, and releases the power.")},
            {.key = key(u"off"),
             .label = tr("Switch off"),
             .kind = CommandKind::SwitchOff,
             .part = part,
             .inAllOff = true,
             .help = tr("Switches the power off. The mains relays stay closed until control is released.")},
            {.key = key(u"reset_alarms"),
             .label = tr("Reset alarms"),
             .part = part,
             .question = tr("Reset the alarms and warnings in the unit? An output that has tripped stays off."),
             .help = tr("Clears alarms and warnings whose cause has gone."),
             .resetsAlarms = true,
             .harmless = true},
            {.key = key(u"reset_counters"),
             .label = tr("Reset arc counters"),
             .part = part,
             .question = tr("Set all arc counters of this output to 0?"),
             .help = tr("Sets all arc counters of the output to 0."),
             .harmless = true},
        }};
        description.commands.insert(description.commands.end(), commands.begin(), commands.end());
        for (const QStringView name : {u"power", u"voltage", u"current", u"output_on"}) {
            description.headline.push_back(key(name));
        }
    }
};

} // namespace

DeviceDescription describeUnit(const Rating& rating, std::vector<SignalInfo> signalTable)
{
    DeviceDescription description{
        .pages = Outline::pages(), .groups = Outline::groups(), .signalTable = std::move(signalTable)};
    for (std::size_t output = 0; output < rating.outputs; ++output) {
        Outline::addOutput(description);
    }
    description.headline.emplace_back("water_outlet_temperature");
    description.giveRole(FlagRole::Sound, {u"output_on", u"plasma_on", u"relays_on", u"ready"});
    description.giveRole(FlagRole::Tripped,
                         {u"alarm_active", u"interlock_open", u"over_temperature", u"power_fault", u"fpga_fault"});
    for (SignalInfo& info : description.signalTable) {
        info.wearsEeprom = info.access == Access::Setting && !info.needsControl;
    }
    return description;
}

} // namespace devices::truplasma
