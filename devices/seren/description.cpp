#include "devices/seren/signals.h"

#include <QCoreApplication>

#include <map>

namespace devices::seren {
namespace {

class GeneratorOutline {
    Q_DECLARE_TR_FUNCTIONS(Seren)

public:
    static DeviceDescription outline();
};

DeviceDescription GeneratorOutline::outline()
{
    return {
        .parts =
            {{{}, tr("RF output"), tr("RF goes off, and the connection is released."), ReleaseEffect::SwitchesOff}},
        .pages = {{"operation", tr("Operation")},
                  {"pulsing", tr("Pulsing and ramps")},
                  {"tuning", tr("Frequency tuning")},
                  {"match", tr("Match network")},
                  {"setup", tr("Limits and setup")},
                  {"identity", tr("Identity")}},
        .groups =
            {
                {"power", tr("Actual values"), "operation"},
                {"setpoints", tr("Set points"), "operation"},
                {"regulation", tr("Regulation"), "operation"},
                {"status", tr("Status"), "operation"},
                {"alarms", tr("Interlocks and limits"), "operation"},
                {"pulsing", tr("Pulsing"), "pulsing"},
                {"dual_level", tr("Dual-level pulses"), "pulsing"},
                {"ramps", tr("Ramps"), "pulsing"},
                {"frequency", tr("Frequency"), "tuning"},
                {"tuning", tr("Tuning"), "tuning"},
                {"tuning_steps", tr("Tuning steps"), "tuning"},
                {"match", tr("Positions"), "match"},
                {"presets", tr("Presets"), "match"},
                {"limits", tr("Limits"), "setup"},
                {"setup", tr("Setup"), "setup"},
                {"link_loss", tr("Link loss"), "setup"},
                {"identity", tr("Generator"), "identity"},
                {"node", tr("DeviceNet node"), "identity"},
                {"assemblies", tr("Assemblies"), "identity"},
            },
        .commands =
            {
                {.key = "on",
                 .label = tr("RF on"),
                 .kind = CommandKind::SwitchOn,
                 .part = 0,
                 .undo = "off",
                 .question = tr("Switch RF on?"),
                 .help = tr("Enables the RF output at the set point.")},
                {.key = "off",
                 .label = tr("RF off"),
                 .kind = CommandKind::SwitchOff,
                 .part = 0,
                 .inAllOff = true,
                 .help = tr("Disables the RF output.")},
            },
        .headline = {"forward_power", "reflected_power", "dc_bias", "output_on"},
    };
}

/// Nearly every setting shapes, tunes, limits or trips the RF. These do not, or ask first as a bus setting does.
bool movesLiveOutput(Field field)
{
    constexpr std::array others{PulseMonitor, PresetLoad, PresetTune, ControlMode, AssemblySet};
    return std::ranges::count(others, field) == 0;
}

/// What a snapshot must know. The limits are those that limits.cpp enforces.
void describeForSnapshots(Field field, SignalInfo& info)
{
    static const std::map<Field, const char*> ceilings{
        {PulseHighPower, "max_power"}, {PulseLowPower, "max_power"},           {MinFrequency, "frequency"},
        {Frequency, "max_frequency"},  {MinTuneFrequency, "strike_frequency"}, {StrikeFrequency, "max_tune_frequency"},
    };
    if (ceilings.contains(field)) {
        info.notAbove = ceilings.at(field);
    }
    if (field >= Model && field <= BusSerialNumber) {
        info.keeping = Keeping::Identity;
    } else if (field == MatchLoad || field == MatchTune) { // Where the capacitors happen to be.
        info.keeping = Keeping::Never;
    } else if (info.access == Access::Setting && movesLiveOutput(field)) {
        info.keeping = Keeping::Steering;
    }
    if (field == MaxPower) {
        info.restoredAfter = {"power_range"};
    } else if (field == Frequency) {
        info.automaticWhile = "tuning_enabled";
        info.restoredAfter = {"tuning_enabled", "frequency_control"};
    } else if (field == LinkMonitor) {
        info.restoredAfter = {"link_timer"};
    } else if (field == ControlMode) {
        info.underControl = serialControl;
    } else if (field == AssemblySet) {
        info.factory = 1;
    }
}

} // namespace

DeviceDescription describeGenerator()
{
    DeviceDescription description = GeneratorOutline::outline();
    for (std::size_t index = 0; index < FieldCount; ++index) {
        const auto field = static_cast<Field>(index);
        describeForSnapshots(field, description.signalTable.emplace_back(infoOf(field)));
    }
    description.giveRole(FlagRole::Sound,
                         {u"output_on", u"rf_enabled", u"rf_active", u"rf_ok", u"interlock_ok", u"temperature_ok"});
    description.giveRole(FlagRole::Tripped,
                         {u"interlock_open", u"overtemperature", u"excess_impedance", u"excess_rf_voltage"});
    return description;
}

} // namespace devices::seren
