#include "devices/truplasma/signals.h"

#include <QCoreApplication>

namespace devices::truplasma {
namespace {

constexpr Channel byteChannel(std::uint16_t number)
{
    return {ChannelType::Byte, number};
}
constexpr Channel wordChannel(std::uint16_t number)
{
    return {ChannelType::Word, number};
}
constexpr Channel doubleWordChannel(std::uint16_t number)
{
    return {ChannelType::DoubleWord, number};
}
constexpr Channel floatChannel(std::uint16_t number)
{
    return {ChannelType::Float, number};
}

/// Finishes the row that a Table has just added.
struct RowEditor {
    SignalInfo& info;

    RowEditor in(const QString& unit, int decimals = 0)
    {
        info.unit = unit;
        info.decimals = decimals;
        return *this;
    }
    RowEditor range(double min, double max)
    {
        info.range = Range{min, max};
        return *this;
    }
    RowEditor oneOf(std::vector<Choice> choices)
    {
        info.type = ValueType::Choice;
        info.choices = std::move(choices);
        return *this;
    }
    RowEditor poll(PollClass pollClass)
    {
        info.poll = pollClass;
        return *this;
    }
    RowEditor help(const QString& text)
    {
        info.help = text;
        return *this;
    }
    RowEditor kept(Keeping keeping)
    {
        info.keeping = keeping;
        return *this;
    }
    RowEditor steers() { return kept(Keeping::Steering); }
    RowEditor after(const std::vector<QString>& keys)
    {
        info.restoredAfter = keys;
        return *this;
    }
    RowEditor warn(const QString& text)
    {
        info.warning = text;
        return *this;
    }
};

/// Builds the rows, group by group.
class Table {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    explicit Table(const Rating& rating) : m_rating(rating)
    {
        unitCommunication();
        unitMeasurements();
        for (std::size_t output = 0; output < rating.outputs; ++output) {
            m_output = output;
            operation();
            statusBits();
            arcManagement();
            outputCommunication();
            configuration();
        }
    }

    std::vector<SignalRow> rows;

private:
    void unitCommunication();
    void unitMeasurements();
    void operation();
    void statusBits();
    void arcManagement();
    void outputCommunication();
    void configuration();

    void group(const char* key, AccessLevel level = AccessLevel::Standard)
    {
        m_group = key;
        m_level = level;
    }

    QString keyOf(const QString& name) const
    {
        return m_output ? QStringLiteral("out%1.%2").arg(*m_output + 1).arg(name) : name;
    }

    RowEditor add(const QString& key, const QString& label, ValueType type, Source source, const QString& address)
    {
        rows.push_back({{.key = keyOf(key),
                         .label = label,
                         .type = type,
                         .level = m_level,
                         .part = m_output,
                         .group = m_group,
                         .poll = PollClass::Fast,
                         .address = address},
                        source});
        return {rows.back().info};
    }

    RowEditor status(const QString& key, const QString& label, StatusBit bit)
    {
        const auto position = static_cast<unsigned>(bit);
        return add(key, label, ValueType::Flag, bit,
                   QStringLiteral("6040 bits%1.%2").arg(position / 8).arg(position % 8));
    }

    RowEditor reading(const QString& key, const QString& label, Channel channel, std::optional<unsigned> bit = {})
    {
        static constexpr std::array typeNames{"byte", "word", "double word", "float"};
        QString address =
            QStringLiteral("%1 %2").arg(typeNames.at(static_cast<std::size_t>(channel.type))).arg(channel.number);
        ValueType type = channel.type == ChannelType::Float ? ValueType::Float32 : ValueType::Integer;
        if (bit) {
            type = ValueType::Flag;
            address += QStringLiteral(".%1").arg(*bit);
        }
        return add(key, label, type, ChannelField{channel, bit}, address).poll(PollClass::Setting);
    }

    RowEditor setting(const QString& key, const QString& label, Channel channel, std::optional<unsigned> bit = {})
    {
        const RowEditor row = reading(key, label, channel, bit);
        row.info.access = Access::Setting;
        return row;
    }

    RowEditor measurement(const QString& key, const QString& label, std::uint16_t number)
    {
        return reading(key, label, floatChannel(number)).poll(PollClass::Slow);
    }

    RowEditor actual(const QString& key, const QString& label, Quantity quantity)
    {
        return add(key, label, ValueType::Float32, ActualValue{quantity}, "6040");
    }

    RowEditor setpoint(const QString& key, const QString& label, Quantity quantity)
    {
        RowEditor row = add(key, label, ValueType::Float32, SetpointValue{quantity}, "6040");
        row.info.access = Access::Setpoint;
        return row.help(tr("The output follows whichever of the three set points it reaches first. The unit does not "
                           "report them, so they are known only under control."));
    }

    RowEditor counter(const QString& key, const QString& label, ArcCounter which)
    {
        return add(key, label, ValueType::Integer, which, "6040").range(0, 65535);
    }

    void blinkStatus(const QString& prefix, Channel channel)
    {
        reading(prefix + "out1_ok", tr("Pulse of output 1 fits"), channel, 0);
        reading(prefix + "out2_ok", tr("Pulse of output 2 fits"), channel, 1);
        reading(prefix + "multiple_ok", tr("Periods are multiples"), channel, 2);
        reading(prefix + "wrong", tr("Wrong configuration"), channel, 3);
    }

    const Rating& m_rating;
    std::optional<std::size_t> m_output;
    QString m_group;
    AccessLevel m_level = AccessLevel::Standard;
};

// One row a line, as in the manual.
// clang-format off

void Table::unitCommunication()
{
    const QString interfaceWarning = tr("Switching off the interface that this connection uses cuts it, and only the front panel can restore it. An output under control would trip.");
    group("active_interfaces", AccessLevel::Oem);
    setting("interface_rs232",   tr("RS-232"),  channels::activeInterfaces, 0).steers().warn(interfaceWarning);
    setting("interface_rs485",   tr("RS-485"),  channels::activeInterfaces, 4).steers().warn(interfaceWarning);
    setting("interface_analog",  tr("Analog"),  channels::activeInterfaces, 1).steers().warn(interfaceWarning);
    setting("interface_display", tr("Display"), channels::activeInterfaces, 3).steers().warn(interfaceWarning);
    setting("interface_usb",     tr("USB"),     channels::activeInterfaces, 7).steers().warn(interfaceWarning);

    // Once either has changed, nothing else can be written.
    const std::vector<QString> others{"communication_timeout", "out1.initial_control_source", "out2.initial_control_source"};
    group("serial_port", AccessLevel::Oem);
    setting("rs_address", tr("Base RS address"), channels::baseAddress).range(1, 65535).steers().after(others)
        .warn(tr("The unit will stop answering at its present address, and an output under control would trip. Enter the new address in the station file afterwards."));
    setting("rs_speed", tr("RS speed"), channels::speed)
        .oneOf({{1, "9600", tr("9600 baud")}, {2, "19200", tr("19200 baud")}, {4, "38400", tr("38400 baud")}, {8, "57600", tr("57600 baud")}, {16, "115200", tr("115200 baud")}}).steers().after(others)
        .warn(tr("The unit will stop answering at the present speed, and an output under control would trip. Enter the new speed in the station file afterwards.")).info.factory = 16;

    group("common_settings", AccessLevel::Oem);
    setting("communication_timeout", tr("Communication time-out"), channels::timeout).in("s").range(0, 65).steers()
        .help(tr("How long the unit waits for its control source before it raises an alarm and switches off."))
        .warn(tr("A long time-out leaves the output running that long after the connection has failed. A short one can trip it on a slow or shared line."));
}

void Table::unitMeasurements()
{
    group("identity");
    add("device_type", tr("Device type"), ValueType::Text, Special::DeviceType, "6101").poll(PollClass::Once).kept(Keeping::Identity);
    reading("serial_number", tr("Serial number"), doubleWordChannel(100)).poll(PollClass::Once).kept(Keeping::Identity);
    reading("dsp_version",   tr("DSP software"),  channels::firmware).poll(PollClass::Once).kept(Keeping::Identity);
    reading("fpga_version",  tr("FPGA software"), doubleWordChannel(901)).poll(PollClass::Once).kept(Keeping::Identity);

    group("supplies");
    measurement("supply_voltage",          tr("CMPC supply"),    920).in("V", 1);
    measurement("external_supply_voltage", tr("+24 V external"), 921).in("V", 1);

    group("cmpc_temperatures");
    measurement("output_cores_temperature", tr("Output cores"),     932).in("°C", 1).range(0, 100);
    measurement("cmpc_air_temperature",     tr("Air at the CMPC"),  933).in("°C", 1).range(0, 100);

    group("crossconn_temperatures");
    measurement("heat_exchanger_temperature", tr("Heat exchanger"),       936).in("°C", 1).range(0, 100);
    measurement("crossconn_air_temperature",  tr("Air at the Crossconn"), 937).in("°C", 1).range(0, 100);
    measurement("water_inlet_temperature",    tr("Water inlet"),          938).in("°C", 1).range(0, 100);
    measurement("water_outlet_temperature",   tr("Water outlet"),         939).in("°C", 1).range(0, 100);
}

void Table::operation()
{
    const OutputLimits nominal = m_rating.nominal;
    group("actual");
    actual("voltage", tr("Voltage"),      Voltage).in("V").range(0, nominalVoltage).help(tr("The mean value."));
    actual("current", tr("Peak current"), Current).in("A", 1).range(0, nominal.current).help(tr("Voltage and power are means, so voltage times current is not the power."));
    actual("power",   tr("Power"),        Power).in("kW", 2).range(0, nominal.power).help(tr("The mean value."));

    group("setpoints");
    setpoint("voltage_setpoint", tr("Voltage set point"), Voltage).in("V").range(0, nominalVoltage);
    setpoint("current_setpoint", tr("Current set point"), Current).in("A", 1).range(0, nominal.current);
    setpoint("power_setpoint",   tr("Power set point"),   Power).in("kW", 2).range(0, nominal.power);

    group("arc_counts");
    counter("arcs_imax",  tr("Imax arcs"),  ArcsImax);
    counter("arcs_uxi",   tr("UxI arcs"),   ArcsUxI);
    counter("arcs_du",    tr("dU arcs"),    ArcsDu);
    counter("arcs_usag",  tr("Usag arcs"),  ArcsUsag);
    counter("arcs_burst", tr("Arc bursts"), ArcsBurst);
    add("arc_rate", tr("Arc rate"), ValueType::Float32, Special::ArcRate, "6040").in("1/s", 1);

    group("message");
    add("alarm_code", tr("Message code"), ValueType::Integer, Special::AlarmCode, "6301").poll(PollClass::Slow).help(tr("The alarm or warning that the unit reported last; 0 while none is active."));
    add("alarm_text", tr("Message text"), ValueType::Text,    Special::AlarmText, "6301").poll(PollClass::Slow);
}

void Table::statusBits()
{
    group("status");
    status("ready",              tr("Ready"),              StatusBit::Ready);
    status("relays_on",          tr("Relays on"),          StatusBit::RelaysOn);
    status("output_on",          tr("Power on"),           StatusBit::PowerOn);
    status("plasma_on",          tr("Plasma"),             StatusBit::Plasma);
    status("serial_control",     tr("RS control"),         StatusBit::InControl);
    status("interlock_open",     tr("Interlock open"),     StatusBit::Interlock);
    status("warning_active",     tr("Warning"),            StatusBit::Warning);
    status("alarm_active",       tr("Alarm"),              StatusBit::Alarm);
    status("arc_occurred",       tr("Arc occurred"),       StatusBit::ArcOccurred);
    status("voltage_regulator",  tr("Reg U"),              StatusBit::VoltageRegulator);
    status("current_regulator",  tr("Reg I"),              StatusBit::CurrentRegulator);
    status("power_regulator",    tr("Reg P"),              StatusBit::PowerRegulator);
    status("power_off_sequence", tr("Power-off sequence"), StatusBit::PowerOffSequence);
    status("message_read",       tr("Message read"),       StatusBit::MessageRead);
    status("fpga_bit",           tr("FPGA bit"),           StatusBit::Fpga).help(tr("The manual reads a set bit as OK. That is unconfirmed, so no alarm comes from it."));

    group("mode_bits");
    status("mode_full",      tr("Full"),           StatusBit::Full);
    status("mode_bipulse",   tr("BiPulse"),        StatusBit::BiPulse);
    status("mode_trapez",    tr("Trapez"),         StatusBit::Trapez);
    status("blink_internal", tr("Blink internal"), StatusBit::BlinkInternal);
    status("blink_external", tr("Blink external"), StatusBit::BlinkExternal);
}

void Table::arcManagement()
{
    const double current = m_rating.nominal.current;
    group("arc_control", AccessLevel::Setup);
    setting("du_enabled",     tr("dU detection"),        byteChannel(200), 0);
    setting("uxi_enabled",    tr("UxI detection"),       byteChannel(200), 1).steers();
    setting("imax_enabled",   tr("Imax detection"),      byteChannel(200), 2).steers();
    setting("usag_enabled",   tr("Usag detection"),      byteChannel(200), 3);
    setting("burst_enabled",  tr("Arc burst detection"), byteChannel(200), 4);
    setting("opposite_pulse", tr("Opposite pulse"),      byteChannel(209), 0).help(tr("After a break, go on with the other polarity."));

    group("micro_arc", AccessLevel::Setup);
    setting("du_threshold",         tr("dU threshold"),         floatChannel(256)).in("%").range(0, 100).help(tr("A micro arc is a momentary voltage this far below that of the pulse before."));
    setting("usag_factor",          tr("Uout sag factor"),      byteChannel(252)).in("%").range(10, 50).help(tr("A sag is a pulse whose RMS voltage is this far below that of the pulse before."));
    setting("micro_arc_break_time", tr("Micro arc break time"), floatChannel(251)).in("µs").range(10, 1000).help(tr("How long the output pauses after a dU or Usag arc."));

    group("hard_arc", AccessLevel::Setup);
    setting("imax_threshold",      tr("Imax threshold"),      floatChannel(205)).in("A", 1).range(current / 10, current * 13 / 10).steers().help(tr("A current above this is an arc. It applies while the Imax offset is 0."));
    setting("ux_threshold",        tr("Ux threshold"),        floatChannel(208)).in("V", 1).range(0, 800).steers().help(tr("A UxI arc is a voltage below this together with a current above Ix."));
    setting("ix_threshold",        tr("Ix threshold"),        floatChannel(207)).in("A", 1).range(current / 10, current).steers().help(tr("A UxI arc is a current above this together with a voltage below Ux."));
    setting("hard_arc_break_time", tr("Hard arc break time"), floatChannel(250)).in("µs").range(10, 2000).help(tr("How long the output pauses after an Imax or UxI arc."));
    setting("hard_arc_ramp_time",  tr("Hard arc ramp time"),  floatChannel(237)).in("ms", 1).range(0, 2).help(tr("How long the output takes to rise again after that pause."));
    setting("imax_offset",         tr("Imax offset"),         byteChannel(261)).in("%").range(0, 100).steers().help(tr("Above 0, the Imax threshold follows the current set point at this distance."));

    group("arc_burst", AccessLevel::Setup);
    setting("burst_break_time", tr("Arc burst break time"), wordChannel(275)).in("µs").range(25, 10000).help(tr("How long the output pauses after a burst."));
    setting("burst_count",      tr("Number in row"),        byteChannel(265)).range(1, 100).help(tr("So many arcs in quick succession make a burst."));
    setting("burst_on_time",    tr("On-time below"),        wordChannel(276)).in("µs").range(1, 1000).help(tr("Arcs count towards a burst if the output ran for less than this between them."));

    group("arc_counters", AccessLevel::Setup);
    setting("arc_counter_overflow", tr("Counter overflow"), byteChannel(202), 0).help(tr("A full counter starts again from 0."));
    measurement("micro_arc_rate", tr("Micro arc rate"), 233).in("1/s", 1);
    measurement("hard_arc_rate",  tr("Hard arc rate"),  234).in("1/s", 1);
}

void Table::outputCommunication()
{
    const std::vector<Choice> sources{{1, "rs232", tr("RS-232")}, {16, "rs485", tr("RS-485")}, {2, "analog", tr("Analog")}, {8, "display", tr("Display")}, {128, "usb", tr("USB")}};
    group("control_source", AccessLevel::Oem);
    setting("initial_control_source", tr("Initial control source"), channels::initialControlSource).oneOf(sources)
        .warn(tr("From its next start on, the unit obeys this source."));
    setting("control_source", tr("Actual control source"), channels::controlSource).oneOf(sources).kept(Keeping::Never)
        .warn(tr("This hands the output to that source at once, whose set points and switches then apply. Whoever controls it now loses control."));
    reading("module_address", tr("Own RS address"), channels::moduleAddress);

    const QString scaleWarning = tr("This is the integer that stands for the nominal value. A PLC that expects the old scale would set and read wrong values.");
    group("scales", AccessLevel::Oem);
    setting("voltage_scale", tr("Voltage scale"), wordChannel(68)).range(1, 65535).steers().warn(scaleWarning);
    setting("current_scale", tr("Current scale"), wordChannel(67)).range(1, 65535).steers().warn(scaleWarning);
    setting("power_scale",   tr("Power scale"),   wordChannel(66)).range(1, 65535).steers().warn(scaleWarning);
}

void Table::configuration()
{
    group("operating_mode");
    setting("mode", tr("Mode"), channels::mode).oneOf({{4, "full", tr("Full")}, {8, "bipulse", tr("BiPulse")}, {16, "trapez", tr("Trapez")}}).steers();

    group("frequency_duty", AccessLevel::Setup);
    setting("frequency_setpoint", tr("Frequency"),        floatChannel(51130)).in("kHz", 1).range(5, 50).steers();
    setting("duty_setpoint",      tr("Duty"),             floatChannel(51131)).in("%").range(1, 99).steers().help(tr("The share of pulse A in both pulses."));
    reading("frequency",          tr("Actual frequency"), floatChannel(51140)).in("kHz", 1);
    reading("duty",               tr("Actual duty"),      floatChannel(51141)).in("%", 1);

    group("pulse", AccessLevel::Setup);
    setting("off_time", tr("Off time"), byteChannel(650)).in("%").range(1, 20).steers().help(tr("The pause between the pulses in the modes BiPulse and Trapez."));

    group("blink", AccessLevel::Setup);
    setting("blink_mode",              tr("Blink mode"),      byteChannel(602)).oneOf({{0, "off", tr("Off")}, {1, "internal", tr("Internal")}, {2, "external", tr("External")}}).steers()
        .after({keyOf("blink_on_time_setpoint"), keyOf("blink_off_time_setpoint"), keyOf("blink_delay")});
    setting("blink_on_time_setpoint",  tr("Blink power on"),  floatChannel(616)).in("ms", 1).range(1, 500).steers();
    setting("blink_off_time_setpoint", tr("Blink power off"), floatChannel(617)).in("ms", 1).range(1, 500).steers();
    setting("blink_delay",             tr("Blink delay"),     floatChannel(602)).in("ms", 3).range(0, 4).steers();
    reading("blink_on_time",           tr("Actual power on"),  floatChannel(600)).in("ms", 1);
    reading("blink_off_time",          tr("Actual power off"), floatChannel(601)).in("ms", 1);

    group("blink_requested");
    blinkStatus("blink_requested_", byteChannel(604));
    group("blink_actual");
    blinkStatus("blink_actual_", byteChannel(605));

    group("equalizer", AccessLevel::Setup);
    setting("power_equalizer", tr("Power equalizer"), byteChannel(803), 0).steers();
}

// clang-format on

} // namespace

std::vector<SignalRow> signalRows(const Rating& rating)
{
    return Table(rating).rows;
}

} // namespace devices::truplasma
