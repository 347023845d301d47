#include "devices/seren/signals.h"

#include <QCoreApplication>

namespace devices::seren {
namespace {

constexpr double mostPower = 10'000;

struct Kind {
    ValueType type = ValueType::Integer;
    const char* unit = "";
    std::optional<Range> range;
    int decimals = 0;
    std::vector<std::pair<const char*, const char*>> choices; ///< Keys and labels, for the values from 0 on.
};

Kind flag()
{
    return {ValueType::Flag};
}
Kind text()
{
    return {ValueType::Text};
}
Kind whole(const char* unit = "")
{
    return {ValueType::Integer, unit};
}
Kind real(int decimals)
{
    return {.type = ValueType::Real, .decimals = decimals};
}
Kind watts()
{
    return {ValueType::Real, "W", Range{0, mostPower}, 1};
}
Kind number(const char* unit, double min, double max)
{
    return {ValueType::Integer, unit, Range{min, max}};
}
Kind choice(std::vector<std::pair<const char*, const char*>> names)
{
    return {.type = ValueType::Choice, .choices = std::move(names)};
}

/// Set 2 has a setting at the same place in both directions. Set 3 has not.
constexpr Wire byte(int set2, int command3, int response3)
{
    return {{absent, set2, command3}, {absent, set2, response3}};
}
constexpr Wire word(int set2, int command3, int response3)
{
    return {{absent, set2, command3}, {absent, set2, response3}, 2};
}
/// Bytes 48 to 50 of set 2 are 26 to 28 of set 3's command, and 23 to 25 of its response.
constexpr Wire modeBit(int set2, int bit)
{
    return {{absent, set2, set2 - 22}, {absent, set2, set2 - 25}, 1, bit};
}
/// Bytes 56 to 58 of set 2 are 27 to 29 of set 3.
constexpr Wire status(int set1, int set2, int bit)
{
    return {nowhere, {set1, set2, set2 - 29}, 1, bit};
}
constexpr Wire reading(Offsets response)
{
    return {nowhere, response, 2};
}
constexpr Wire detector(int set2)
{
    return {nowhere, {absent, set2, absent}, 2, absent, true};
}
constexpr Wire setpointWord{{0, 0, 0}, {absent, 0, absent}, 2};

struct Row {
    Field field;
    const char* key;
    const char* group;
    const char* label;
    Wire wire;
    Kind kind;
    const char* help = "";
};

class Table {
    Q_DECLARE_TR_FUNCTIONS(Seren)

public:
    static const std::vector<Row>& rows();
    static SignalInfo describe(const Row& row);
};

const std::vector<Row>& Table::rows()
{
    // clang-format off
    static const std::vector<Row> table{
        {ForwardPower, "forward_power", "power", QT_TR_NOOP("Forward power"), reading({0, 60, 30}), watts()},
        {ReflectedPower, "reflected_power", "power", QT_TR_NOOP("Reflected power"), reading({2, 62, 32}), watts()},
        {DeliveredPower, "delivered_power", "power", QT_TR_NOOP("Delivered power"), {}, watts(),
         QT_TR_NOOP("Forward less reflected power.")},
        {Vswr, "vswr", "power", QT_TR_NOOP("VSWR"), {}, real(2),
         QT_TR_NOOP("Voltage standing wave ratio, from forward and reflected power. It has no value without power.")},
        {DcBias, "dc_bias", "power", QT_TR_NOOP("DC bias"), reading({absent, 64, 34}), whole("V"),
         QT_TR_NOOP("The DC voltage at the probe.")},

        {PowerSetpoint, "power_setpoint", "setpoints", QT_TR_NOOP("Power set point"), setpointWord, watts(),
         QT_TR_NOOP("In whole watts; in tenths in the low power range. Only assembly set 2 reports it.")},
        {VoltageSetpoint, "voltage_setpoint", "setpoints", QT_TR_NOOP("Voltage set point"),
         {{absent, 0, 0}, {absent, 0, absent}, 2}, number("V", 0, 65535),
         QT_TR_NOOP("The DC bias to hold while regulating on voltage.")},

        {Regulation, "regulation", "regulation", QT_TR_NOOP("Regulate on"), modeBit(48, 1),
         choice({{"power", QT_TR_NOOP("Power")}, {"voltage", QT_TR_NOOP("DC voltage")}}),
         QT_TR_NOOP("It can change only while RF is off, and puts the set point to 0.")},
        {Levelling, "levelling", "regulation", QT_TR_NOOP("Power to hold"), modeBit(48, 2),
         choice({{"forward", QT_TR_NOOP("Forward")}, {"delivered", QT_TR_NOOP("Delivered")}})},
        {PowerRange, "power_range", "regulation", QT_TR_NOOP("Power range"), modeBit(48, 3),
         choice({{"low", QT_TR_NOOP("Low")}, {"high", QT_TR_NOOP("High")}}),
         QT_TR_NOOP("The low range ends at a tenth of the rated power, and resolves 0.1 W. A change keeps the "
                    "set point.")},

        {OutputOn, "output_on", "status", QT_TR_NOOP("RF on"), status(8, 56, 0), flag()},
        {RfEnabled, "rf_enabled", "status", QT_TR_NOOP("RF enabled"), {{4, 48, 26}, {absent, 48, 23}, 1, 0}, flag(),
         QT_TR_NOOP("RF has been asked for.")},
        {RfActive, "rf_active", "status", QT_TR_NOOP("RF active"), status(absent, 57, 2), flag(),
         QT_TR_NOOP("The RFON bit of the second status byte.")},
        {RfOk, "rf_ok", "status", QT_TR_NOOP("RF OK"), status(absent, 57, 0), flag(),
         QT_TR_NOOP("RF is on, and the reflected power is below its limit.")},
        {SetpointReached, "setpoint_reached", "status", QT_TR_NOOP("At set point"), status(8, 56, 1), flag()},
        {InterlockOk, "interlock_ok", "status", QT_TR_NOOP("Interlock closed"), status(8, 56, 4), flag()},
        {TemperatureOk, "temperature_ok", "status", QT_TR_NOOP("Temperature OK"), status(8, 56, 2), flag()},
        {LinkStatus, "link_status", "status", QT_TR_NOOP("Link bit"), status(absent, 58, 4), flag(),
         QT_TR_NOOP("The manual names this bit LINK, and does not explain it.")},

        {InterlockOpen, "interlock_open", "alarms", QT_TR_NOOP("Interlock open"), status(absent, 57, 1), flag()},
        {Overtemperature, "overtemperature", "alarms", QT_TR_NOOP("Too hot"), status(absent, 57, 3), flag()},
        {ReflectedLimit, "reflected_limit", "alarms", QT_TR_NOOP("Reflected limit"), status(absent, 57, 5), flag()},
        {PowerLimit, "power_limit", "alarms", QT_TR_NOOP("Power limit"), status(absent, 57, 4), flag()},
        {DissipationLimit, "dissipation_limit", "alarms", QT_TR_NOOP("Dissipation limit"), status(absent, 57, 6),
         flag()},
        {CurrentLimit, "current_limit", "alarms", QT_TR_NOOP("Current limit"), status(absent, 58, 0), flag(),
         QT_TR_NOOP("The power amplifier is at its current limit.")},
        {Unbalanced, "unbalanced", "alarms", QT_TR_NOOP("Unbalanced"), status(absent, 57, 7), flag(),
         QT_TR_NOOP("The currents of the amplifiers differ.")},
        {ExcessImpedance, "excess_impedance", "alarms", QT_TR_NOOP("Excess impedance"), status(absent, 58, 2), flag()},
        {ExcessRfVoltage, "excess_rf_voltage", "alarms", QT_TR_NOOP("Excess RF voltage"), status(absent, 58, 1),
         flag()},

        {PulseEnabled, "pulse_enabled", "pulsing", QT_TR_NOOP("Pulsing"), modeBit(49, 0), flag()},
        {PulseSource, "pulse_source", "pulsing", QT_TR_NOOP("Pulse source"), modeBit(49, 2),
         choice({{"internal", QT_TR_NOOP("Internal")}, {"external", QT_TR_NOOP("External")}})},
        {PulseType, "pulse_type", "pulsing", QT_TR_NOOP("Pulse type"), {nowhere, {absent, 49, 24}, 1, 1},
         choice({{"single_level", QT_TR_NOOP("Single level")}, {"dual_level", QT_TR_NOOP("Dual level")}}),
         QT_TR_NOOP("It cannot be changed over DeviceNet.")},
        {PulseDuty, "pulse_duty", "pulsing", QT_TR_NOOP("Duty cycle"), byte(37, 23, 20), number("%", 0, 100)},
        {PulseRate, "pulse_rate", "pulsing", QT_TR_NOOP("Pulse rate"), word(16, 8, 6), number("Hz", 1, 10000),
         QT_TR_NOOP("For single-level pulses.")},

        {PulseHighPower, "pulse_high_power", "dual_level", QT_TR_NOOP("High power"), word(12, 4, 2),
         number("W", 0, mostPower)},
        {PulseLowPower, "pulse_low_power", "dual_level", QT_TR_NOOP("Low power"), word(14, 6, 4),
         number("W", 0, mostPower)},
        {PulseHighTime, "pulse_high_time", "dual_level", QT_TR_NOOP("High time"), word(18, 10, 8),
         number("ms", 1, 9999)},
        {PulseMonitor, "pulse_monitor", "dual_level", QT_TR_NOOP("Monitor output"), modeBit(49, 3),
         choice({{"peak", QT_TR_NOOP("Peak")}, {"real_time", QT_TR_NOOP("Real time")}})},

        {RampEnabled, "ramp_enabled", "ramps", QT_TR_NOOP("Ramping"), modeBit(49, 5), flag(),
         QT_TR_NOOP("With ramping, RF may stay on after a switch-off until the ramp has ended.")},
        {RampUpTime, "ramp_up_time", "ramps", QT_TR_NOOP("Ramp-up time"), word(20, 12, 10), number("s", 1, 9999)},
        {RampDownTime, "ramp_down_time", "ramps", QT_TR_NOOP("Ramp-down time"), word(22, 14, 12), number("s", 1, 9999)},

        {FrequencyControl, "frequency_control", "frequency", QT_TR_NOOP("Frequency control"), modeBit(48, 7), flag()},
        {Frequency, "frequency", "frequency", QT_TR_NOOP("Output frequency"), word(4, 2, 0), number("kHz", 0, 65535)},
        {MinFrequency, "min_frequency", "frequency", QT_TR_NOOP("Lowest frequency"), word(8, absent, absent),
         number("kHz", 0, 65535)},
        {MaxFrequency, "max_frequency", "frequency", QT_TR_NOOP("Highest frequency"), word(6, absent, absent),
         number("kHz", 0, 65535)},

        {TuningEnabled, "tuning_enabled", "tuning", QT_TR_NOOP("Frequency tuning"), modeBit(49, 7), flag()},
        {StrikeFrequency, "strike_frequency", "tuning", QT_TR_NOOP("Strike frequency"), word(32, 20, 18),
         number("kHz", 0, 65535)},
        {MinTuneFrequency, "min_tune_frequency", "tuning", QT_TR_NOOP("Lowest tune frequency"),
         word(26, absent, absent), number("kHz", 0, 65535)},
        {MaxTuneFrequency, "max_tune_frequency", "tuning", QT_TR_NOOP("Highest tune frequency"),
         word(24, absent, absent), number("kHz", 0, 65535)},
        {TuneFeedback, "tune_feedback", "tuning", QT_TR_NOOP("Feedback"), byte(43, absent, absent),
         choice({{"reflected_power", QT_TR_NOOP("Reflected")}, {"phase_positive", QT_TR_NOOP("Phase +")},
         {"phase_negative", QT_TR_NOOP("Phase -")}}),
         QT_TR_NOOP("Reflected power, or an external phase detector of either polarity.")},

        {CoarseStep, "coarse_step", "tuning_steps", QT_TR_NOOP("Coarse step"), word(28, 16, 14),
         number("Hz", 1, 30000)},
        {FineStep, "fine_step", "tuning_steps", QT_TR_NOOP("Fine step"), word(30, 18, 16), number("Hz", 1, 30000)},
        {CoarseTripRatio, "coarse_trip_ratio", "tuning_steps", QT_TR_NOOP("Coarse trip ratio"), byte(41, 24, 21),
         number("%", 1, 100)},
        {FineSuspension, "fine_suspension", "tuning_steps", QT_TR_NOOP("Fine suspension point"), byte(42, 25, 22),
         number("W", 1, 100)},

        {MatchConnected, "match_connected", "match", QT_TR_NOOP("Match controller"),
         {{absent, 49, absent}, {absent, 49, absent}, 1, 6}, flag(),
         QT_TR_NOOP("Connects to the match controller. The positions shown become its targets.")},
        {MatchLoad, "match_load", "match", QT_TR_NOOP("Load position"), byte(45, absent, absent), number("%", 0, 100),
         QT_TR_NOOP("Shows where the capacitor is. A write sends it to a new position.")},
        {MatchTune, "match_tune", "match", QT_TR_NOOP("Tune position"), byte(46, absent, absent), number("%", 0, 100),
         QT_TR_NOOP("Shows where the capacitor is. A write sends it to a new position.")},
        {MatchPhase, "match_phase", "match", QT_TR_NOOP("Phase"), detector(66), whole("mV")},
        {MatchMagnitude, "match_magnitude", "match", QT_TR_NOOP("Magnitude"), detector(68), whole("mV")},

        {PresetMode, "preset_mode", "presets", QT_TR_NOOP("Preset mode"), byte(38, absent, absent),
         choice({{"disabled", QT_TR_NOOP("Disabled")}, {"standard", QT_TR_NOOP("Standard")},
         {"inverted", QT_TR_NOOP("Inverted")}}), QT_TR_NOOP("Presets with the standard or the inverted RF OK output.")},
        {PresetLoad, "preset_load", "presets", QT_TR_NOOP("Load preset"), byte(40, absent, absent),
         number("%", 0, 100)},
        {PresetTune, "preset_tune", "presets", QT_TR_NOOP("Tune preset"), byte(39, absent, absent),
         number("%", 0, 100)},

        {MaxPower, "max_power", "limits", QT_TR_NOOP("Maximum power"), word(2, absent, absent),
         number("W", 0, mostPower), QT_TR_NOOP("A change to the low power range lowers it to the end of that range.")},
        {MaxVoltage, "max_voltage", "limits", QT_TR_NOOP("Maximum DC voltage"), word(10, absent, absent),
         number("V", 0, 65535)},
        {FullScale, "full_scale", "limits", QT_TR_NOOP("End of the power range"), {}, whole("W"),
         QT_TR_NOOP("The rated power, or a tenth of it in the low range.")},
        {ImpedanceAlarm, "impedance_alarm", "limits", QT_TR_NOOP("Alarm on excess impedance"), modeBit(50, 0), flag()},
        {RfVoltageAlarm, "rf_voltage_alarm", "limits", QT_TR_NOOP("Alarm on excess RF voltage"), modeBit(50, 1),
         flag()},

        {ControlMode, "control_mode", "setup", QT_TR_NOOP("Control mode"), {{absent, 36, 22}, {absent, 36, absent}},
         choice({{"panel", QT_TR_NOOP("Front panel")}, {"analog", QT_TR_NOOP("Analog")},
         {"serial", QT_TR_NOOP("Serial")}}), QT_TR_NOOP("DeviceNet counts as serial. Taking control chooses it.")},
        {Exciter, "exciter", "setup", QT_TR_NOOP("Exciter"), modeBit(48, 4),
         choice({{"master", QT_TR_NOOP("Master")}, {"slave", QT_TR_NOOP("Slave")}})},
        {AnalogRange, "analog_range", "setup", QT_TR_NOOP("Analog full scale"), modeBit(48, 5),
         choice({{"five_volts", QT_TR_NOOP("5 V")}, {"ten_volts", QT_TR_NOOP("10 V")}})},
        {ProbePolarity, "probe_polarity", "setup", QT_TR_NOOP("Probe"), modeBit(48, 6),
         choice({{"positive", QT_TR_NOOP("+PRB, DB25")}, {"negative", QT_TR_NOOP("-PRB, BNC")}})},

        {LinkMonitor, "link_monitor", "link_loss", QT_TR_NOOP("Link loss monitor"), modeBit(50, 4), flag(),
         QT_TR_NOOP("The generator watches for polls that stay away, as when this computer fails.")},
        {LinkTimer, "link_timer", "link_loss", QT_TR_NOOP("Link loss time"), byte(44, absent, absent),
         number("s", 0, 30)},

        {Model, "model", "identity", QT_TR_NOOP("Model"), {}, text()},
        {SerialNumber, "serial_number", "identity", QT_TR_NOOP("Serial number"), {}, text(),
         QT_TR_NOOP("As the factory has it on file.")},
        {RatedPower, "rated_power", "identity", QT_TR_NOOP("Rated power"), {}, whole("W"), QT_TR_NOOP("By the model.")},

        {ProductName, "product_name", "node", QT_TR_NOOP("Product name"), {}, text(),
         QT_TR_NOOP("Attribute 7 of the identity object.")},
        {ProductCode, "product_code", "node", QT_TR_NOOP("Product code"), {}, whole(),
         QT_TR_NOOP("Attribute 3 of the identity object.")},
        {Revision, "revision", "node", QT_TR_NOOP("Revision"), {}, text(),
         QT_TR_NOOP("Attribute 4 of the identity object.")},
        {VendorId, "vendor_id", "node", QT_TR_NOOP("Vendor ID"), {}, whole(),
         QT_TR_NOOP("Attribute 1 of the identity object.")},
        {DeviceType, "device_type", "node", QT_TR_NOOP("Device type"), {}, whole(),
         QT_TR_NOOP("Attribute 2 of the identity object.")},
        {BusSerialNumber, "devicenet_serial_number", "node", QT_TR_NOOP("DeviceNet serial number"), {}, whole(),
         QT_TR_NOOP("Attribute 6 of the identity object.")},

        {AssemblySet, "assembly_set", "assemblies", QT_TR_NOOP("Assembly set"), {}, number("", 1, 3),
         QT_TR_NOOP("What the polls carry. 1: power and RF on. 2: everything. 3: most settings, without limits "
                    "and the match.")},
        {Changeable48, "changeable_48", "assemblies", QT_TR_NOOP("Changeable bits of byte 48"),
         {nowhere, {absent, 52, absent}}, whole()},
        {Changeable49, "changeable_49", "assemblies", QT_TR_NOOP("Changeable bits of byte 49"),
         {nowhere, {absent, 53, absent}}, whole()},
        {Changeable50, "changeable_50", "assemblies", QT_TR_NOOP("Changeable bits of byte 50"),
         {nowhere, {absent, 54, absent}}, whole()},
        {Changeable51, "changeable_51", "assemblies", QT_TR_NOOP("Changeable bits of byte 51"),
         {nowhere, {absent, 55, absent}}, whole()},
    };
    // clang-format on
    return table;
}

SignalInfo Table::describe(const Row& row)
{
    SignalInfo info{.key = row.key,
                    .label = tr(row.label),
                    .unit = row.kind.unit,
                    .type = row.kind.type,
                    .range = row.kind.range,
                    .decimals = row.kind.decimals,
                    .group = row.group,
                    .poll = PollClass::Fast,
                    .help = tr(row.help)};
    for (const auto& [key, label] : row.kind.choices) {
        info.choices.push_back({static_cast<int>(info.choices.size()), key, tr(label)});
    }
    if (row.field < Model) {
        info.part = 0;
    } else if (row.wire.response == nowhere) {
        info.poll = PollClass::Once;
    }
    if (const int offset = row.wire.responseIn(2); offset != absent) {
        info.address = (row.wire.bit == absent ? tr("set 2, byte %1") : tr("set 2, byte %2, bit %1").arg(row.wire.bit))
                           .arg(offset);
    }
    if (row.field == PowerSetpoint || row.field == VoltageSetpoint) {
        info.access = Access::Setpoint;
    } else if (row.wire.command != nowhere && row.field != RfEnabled) {
        info.access = Access::Setting;
        info.needsControl = true;
        info.level = row.field >= MaxPower || row.field == MinFrequency || row.field == MaxFrequency
                         ? AccessLevel::Setup
                         : AccessLevel::Standard;
    }
    if (row.field <= DeliveredPower) {
        info.fullScale = "full_scale";
    } else if (row.field == DcBias) {
        info.fullScale = "max_voltage";
    } else if (row.field == ControlMode) {
        info.warning = tr("Any mode but serial ends this program's control, and lets the new source switch RF on.");
    } else if (row.field == AssemblySet) {
        info.access = Access::Setting;
        info.warning =
            tr("The generator keeps this setting. A PLC that expects another set can then no longer run it.");
    }
    return info;
}

} // namespace

const Wire& wireOf(Field field)
{
    return Table::rows().at(field).wire;
}

SignalInfo infoOf(Field field)
{
    return Table::describe(Table::rows().at(field));
}

bool reaches(int set, Field field)
{
    const Wire& wire = wireOf(field);
    const bool setpoint = field == PowerSetpoint || field == VoltageSetpoint;
    return wire.response == nowhere || (setpoint ? wire.commandIn(set) : wire.responseIn(set)) != absent;
}

QString setsWith(Field field)
{
    return reaches(3, field) ? Table::tr("assembly set 2 or 3") : Table::tr("assembly set 2");
}

} // namespace devices::seren
