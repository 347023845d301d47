#include "devices/truplasma/profibus/rows.h"

#include <QCoreApplication>

#include <cmath>
#include <map>

namespace devices::truplasma::profibus {
namespace {

using RowSource = decltype(Row::source);

unsigned bitsOf(double raw)
{
    return Range{0, 0xFFFF}.contains(raw) ? static_cast<unsigned>(std::lround(raw)) : 0;
}

ParameterField at(std::uint8_t group, std::uint8_t channel, std::optional<unsigned> bit = {})
{
    return {{group, channel}, bit};
}

/// By the signal's key without its output.
std::map<QString, RowSource> sharedSources()
{
    // clang-format off
    return {
        {"voltage", ActualValue{Voltage}},        {"current", ActualValue{Current}},        {"power", ActualValue{Power}},
        {"voltage_setpoint", at(3, 2)},           {"current_setpoint", at(4, 2)},           {"power_setpoint", at(2, 2)},
        {"relays_on", AcknowledgeBit{2}},         {"output_on", AcknowledgeBit{3}},         {"ready", AcknowledgeBit{7}},
        {"interlock_open", AcknowledgeBit{8}},    {"warning_active", AcknowledgeBit{14}},   {"alarm_active", AcknowledgeBit{15}},
        {"voltage_regulator", AcknowledgeBit{16}}, {"current_regulator", AcknowledgeBit{17}}, {"power_regulator", AcknowledgeBit{18}},
        {"alarm_code", ErrorCode{}},              {"mode", ParameterField{{1, 32}, {}, 4}},
        {"frequency_setpoint", at(6, 2)},         {"frequency", at(6, 4)},
        {"duty_setpoint", at(7, 2)},              {"duty", at(7, 4)},
        {"du_enabled", at(10, 2, 0)},             {"uxi_enabled", at(10, 2, 1)},            {"imax_enabled", at(10, 2, 2)},
        {"usag_enabled", at(10, 2, 3)},           {"burst_enabled", at(10, 2, 4)},
        {"du_threshold", at(11, 2)},              {"micro_arc_break_time", at(11, 4)},      {"usag_factor", at(11, 8)},
        {"ux_threshold", at(12, 2)},              {"ix_threshold", at(12, 4)},
        {"imax_threshold", at(13, 2)},            {"imax_offset", at(13, 4)},
        {"hard_arc_break_time", at(13, 16)},      {"hard_arc_ramp_time", at(13, 32)},
        {"opposite_pulse", at(15, 2, 0)},         {"arc_counter_overflow", at(15, 4, 0)},
        {"arcs_du", at(21, 2)},                   {"arcs_uxi", at(21, 4)},                  {"arcs_usag", at(21, 8)},
        {"arcs_imax", at(21, 16)},                {"arcs_burst", at(21, 128)},
        {"micro_arc_rate", at(21, 32)},           {"hard_arc_rate", at(21, 64)},
        {"blink_mode", at(25, 2)},                {"blink_on_time_setpoint", at(25, 4)},    {"blink_off_time_setpoint", at(25, 8)},
        {"blink_on_time", at(25, 16)},            {"blink_off_time", at(25, 32)},           {"blink_delay", at(25, 64)},
        {"blink_requested_out1_ok", at(26, 2, 0)},     {"blink_requested_out2_ok", at(26, 2, 1)},
        {"blink_requested_multiple_ok", at(26, 2, 2)}, {"blink_requested_wrong", at(26, 2, 3)},
        {"blink_actual_out1_ok", at(26, 4, 0)},        {"blink_actual_out2_ok", at(26, 4, 1)},
        {"blink_actual_multiple_ok", at(26, 4, 2)},    {"blink_actual_wrong", at(26, 4, 3)},
        {"output_cores_temperature", at(40, 2)},       {"cmpc_air_temperature", at(40, 4)},
        {"heat_exchanger_temperature", at(40, 8)},     {"crossconn_air_temperature", at(40, 16)},
        {"water_inlet_temperature", at(40, 32)},       {"water_outlet_temperature", at(40, 64)},
        {"off_time", at(48, 2)},                  {"power_equalizer", at(49, 2, 0)},
        {"control_source", at(70, 2)},            {"initial_control_source", at(70, 4)},
        {"interface_rs232", at(70, 8, 0)},        {"interface_analog", at(70, 8, 1)},
        {"interface_display", at(70, 8, 3)},      {"interface_rs485", at(70, 8, 4)},
        {"rs_address", at(73, 2)},                {"rs_speed", at(73, 4)},
        {"voltage_scale", at(72, 16)},            {"current_scale", at(72, 32)},            {"power_scale", at(72, 8)},
    };
    // clang-format on
}

QString addressOf(const RowSource& source)
{
    if (const auto* field = std::get_if<ParameterField>(&source)) {
        const QString place =
            QStringLiteral("group %1 channel %2").arg(field->parameter.group).arg(field->parameter.channel);
        return field->bit ? place + QStringLiteral(".%1").arg(*field->bit) : place;
    }
    if (const auto* bit = std::get_if<AcknowledgeBit>(&source)) {
        return QStringLiteral("module 20 byte %1.%2").arg(bit->position / 8).arg(bit->position % 8);
    }
    if (const auto* actual = std::get_if<ActualValue>(&source)) {
        return QStringLiteral("module %1").arg(12 + 2 * actual->quantity);
    }
    return QStringLiteral("group 90");
}

class RowTable {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    explicit RowTable(const Rating& rating)
    {
        const auto sources = sharedSources();
        for (const SignalRow& row : signalRows(rating)) {
            if (const auto source = sources.find(row.info.key.section(u'.', -1)); source != sources.end()) {
                adopt(row.info, source->second);
            }
        }
        addUnit();
        for (std::size_t output = 0; output < rating.outputs; ++output) {
            addOutput(output);
        }
    }

    std::vector<Row> rows;

private:
    void adopt(SignalInfo info, const RowSource& source)
    {
        if (std::holds_alternative<ParameterField>(source) && info.poll == PollClass::Fast) {
            info.poll = PollClass::Slow; // It takes its turn in the parameter channel.
        }
        if (info.access == Access::Setpoint) {
            info.help = tr("The output follows whichever of the three set points it reaches first.");
        }
        if (info.group == u"control_source") {
            info.choices.back() = {32, "profibus", tr("PROFIBUS")};
        }
        if (info.key.endsWith(u".du_threshold")) {
            info.range->min = 1;
        }
        if (info.group == u"serial_port") {
            info.warning = tr("Whatever uses the unit's serial port loses it until it is set to match.");
        }
        info.address = addressOf(source);
        rows.push_back({std::move(info), source});
    }

    SignalInfo& add(std::optional<std::size_t> output, const QString& key, const QString& label, const char* group,
                    ValueType type, const RowSource& source)
    {
        rows.push_back({{.key = output ? QStringLiteral("out%1.%2").arg(*output + 1).arg(key) : key,
                         .label = label,
                         .type = type,
                         .part = output,
                         .group = group,
                         .poll = std::holds_alternative<AcknowledgeBit>(source) ? PollClass::Fast : PollClass::Setting,
                         .address = addressOf(source)},
                        source});
        return rows.back().info;
    }

    static void makeSetting(SignalInfo& info, std::optional<Range> range, const QString& warning)
    {
        info.access = Access::Setting;
        info.level = AccessLevel::Oem;
        info.range = range;
        info.warning = warning;
    }

    void addUnit()
    {
        using enum ValueType;
        makeSetting(add({}, "interface_profibus", tr("PROFIBUS"), "active_interfaces", Flag, at(70, 8, 5)), {},
                    tr("Switching PROFIBUS off cuts this connection. An output under control would go off."));
        rows.back().info.keeping = Keeping::Steering;
        makeSetting(add({}, "profibus_address", tr("PROFIBUS address"), "profibus", Integer, at(72, 2)), Range{0, 125},
                    tr("The new address applies once the mains have been off. Enter it in the station file then."));
        add({}, "float_standard", tr("Float standard"), "profibus", Choice, at(72, 4)).choices = {
            {0, "motorola", tr("Motorola")}, {1, "intel", tr("Intel")}};
        makeSetting(add({}, "parallel_mode", tr("Internal parallel mode"), "common_settings", Flag, at(50, 2, 2)), {},
                    tr("This changes how the unit's outputs work together. Do it only with both switched off."));
        rows.back().info.keeping = Keeping::Steering;
    }

    void addOutput(std::size_t output)
    {
        using enum ValueType;
        add(output, "profibus_control", tr("PROFIBUS control"), "status", Flag, AcknowledgeBit{0});
        add(output, "over_temperature", tr("Over-temperature"), "status", Flag, AcknowledgeBit{9});
        add(output, "power_fault", tr("Mains fault"), "status", Flag, AcknowledgeBit{10});
        add(output, "fpga_fault", tr("FPGA fault"), "status", Flag, AcknowledgeBit{11});
        add(output, "mode_bipolar", tr("Bipolar"), "mode_bits", Flag, AcknowledgeBit{5});
        add(output, "error_count", tr("Entries"), "error_list", Integer, ParameterField{errorCount});

        const auto quantity = [&](const QString& key, const QString& label, const char* group, Parameter parameter,
                                  const char* unit, int decimals) {
            SignalInfo& info = add(output, key, label, group, Float32, ParameterField{parameter});
            info.unit = unit;
            info.decimals = decimals;
            info.keeping =
                info.group == u"nominal" ? Keeping::Identity : Keeping::Usual; // All that tells the variant here.
        };
        quantity("nominal_voltage", tr("Nominal voltage"), "nominal", nominalParameters[Voltage], "V", 0);
        quantity("nominal_current", tr("Nominal current"), "nominal", nominalParameters[Current], "A", 1);
        quantity("nominal_power", tr("Nominal power"), "nominal", nominalParameters[Power], "kW", 1);
        quantity("power_pulse_a", tr("Pulse A"), "pulse_power", {2, 16}, "kW", 2);
        quantity("power_pulse_b", tr("Pulse B"), "pulse_power", {2, 32}, "kW", 2);
    }
};

} // namespace

double ParameterField::valueIn(double raw) const
{
    return bit ? (bitsOf(raw) >> *bit) & 1U : raw / factor;
}

double ParameterField::with(double raw, double value) const
{
    return bit ? (bitsOf(raw) & ~(1U << *bit)) | bitsOf(value) << *bit : value * factor;
}

std::vector<Row> rowsOf(const Rating& rating)
{
    return RowTable(rating).rows;
}

} // namespace devices::truplasma::profibus
