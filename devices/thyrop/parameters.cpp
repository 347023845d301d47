// The parameter tables, a page each.

#include "devices/thyrop/table_builder.h"

namespace devices::thyrop {
namespace {

constexpr double mainsPeriodMs = 20;

} // namespace

// clang-format off

void TableBuilder::operatingMode()
{
    page("operating_mode", tr("Operating mode"));
    settings("mode", tr("Mode"));
    add(96, "BETR", "operating_mode", tr("Operating mode")).oneOf({{"takt", "TAKT"}, {"var", "VAR"}, {"sssd", "SSSD"}}).factory(0).steers()
        .help(tr("TAKT switches whole waves, VAR cuts each wave, SSSD switches whole waves with soft start and end."));
    add(97, "MOSI", "mosi_mode", tr("Molybdenum silicide rods")).oneOf({{"off", tr("Off")}, {"ramp", "RAMP"}, {"stell", "STELL"}}).factory(0).steers();
    add(98, "SEB", "service_mode", tr("Service mode")).flag().factory(0).steers();
    add(99, "ASM", "auto_sync", tr("Automatic synchronisation")).flag().readOnly();
    add(100, "ASM_SUMM", "auto_sync_current", tr("ASM total current")).in("A").range(1, 65535).factory(65000).shapes();
    add(103, "NACHIMP", "reignitions", tr("Re-ignitions")).flag().shapes();
    add(111, "KANALTREN", "channel_separation", tr("Channel separation")).flag().factory(1).shapes();
    settings("phases", tr("Phases"));
    add(registers::phases, "TYP", "phases", tr("Controlled phases")).range(1, 3).factory(1).steers();
    add(102, "NLT", "earthed_conductor", tr("Directly earthed conductor")).flag().factory(0).shapes();
    add(104, "SCHW", "phase_shift", tr("Phase shift")).flag().shapes();
    add(105, "SCHW_POL", "phase_shift_polarity", tr("Phase shift polarity")).oneOf({{"plus", tr("Plus")}, {"minus", tr("Minus")}}).factory(0).shapes();
    for (int n = 1; n <= 3; ++n) {
        add(105 + n, QString("SCHW_L%1").arg(n), QString("l%1.phase_shift").arg(n), tr("Phase shift L%1").arg(n)).angle(360).factory(0).shapes();
    }
    add(109, "SYNC_ANZ", "sync_voltages", tr("Number of sync voltages")).range(1, 3).shapes();
    add(110, "SYNC_DREHF", "rotating_field", tr("Rotating field")).oneOf({{"right", tr("Right")}, {"left", tr("Left")}}).factory(0).shapes();
}

void TableBuilder::times()
{
    page("times", tr("Times"));
    settings("ramps", tr("Start and end"), AccessLevel::Standard);
    add(144, "AN1", "first_half_wave_angle", tr("Phase angle of the first half-wave")).angle().factory(60).shapes();
    add(145, "SST", "soft_start_time", tr("Soft-start time")).in("ms", mainsPeriodMs).range(0, 9980).factory(120);
    add(146, "SDN", "soft_down_time", tr("Soft-down time")).in("ms", mainsPeriodMs).range(0, 9980).factory(120);
    settings("cycle", tr("Cycle"), AccessLevel::Standard);
    add(148, "T0_MAX", "max_cycle_period", tr("Maximum cycle period")).in("ms", mainsPeriodMs).range(20, 1310700).factory(5000);
    add(147, "T0", "cycle_period", tr("Cycle period")).in("ms", mainsPeriodMs).atMost("max_cycle_period").factory(1000).shapes();
    add(149, "TSMAX", "max_on_time", tr("Maximum cycle on-time")).in("ms", mainsPeriodMs).atMost("cycle_period").factory(1000).shapes();
    add(150, "TSMIN", "min_on_time", tr("Minimum cycle on-time")).in("ms", mainsPeriodMs).atMost("cycle_period").factory(0).steers();
    add(151, "MP", "min_pause", tr("Minimum pause")).in("ms", mainsPeriodMs).range(0, 200).shapes();
    add(152, "SYNC_EXT", "sync_cycle", tr("Synchronous cycle")).oneOf({{"internal", tr("Internal")}, {"external", tr("External")}}).readOnly();
    add(153, "SYNC_ADR", "sync_cycle_address", tr("Synchronous cycle address")).in("ms", 10);
}

void TableBuilder::controls()
{
    page("controls", tr("Controls"));
    settings("regulator", tr("Regulator"));
    add(registers::regulation, "RE", "regulation", tr("Regulation")).factory(0).steers()
        .oneOf({{"voltage_squared", "U²"}, {"voltage", tr("U r.m.s.")}, {"current_squared", "I²"}, {"current", tr("I r.m.s.")},
                {"power", tr("Real power")}, {}, {}, {}, {"none", tr("None")}})
        .help(tr("The quantity that the set points refer to."));
    add(193, "STD_RE", "standard_regulator", tr("Standard regulator")).flag().factory(1).shapes();
    add(194, "TI_1", "pid.i", tr("I part")).help(tr("0 switches it off.")).factory(800).shapes();
    add(195, "KP_1", "pid.p", tr("P part")).help(tr("0 switches it off.")).factory(160).shapes();
    add(196, "KR_1", "pid.counter_p", tr("Counter P part")).factory(1).shapes();
    add(197, "TD_1", "pid.d", tr("D part")).help(tr("0 switches it off.")).factory(0).shapes();
    add(202, "MOSI_WL_GE_1", "mosi_rate1", tr("Rate of angular displacement 1")).factory(1100).shapes();
    add(203, "MOSI_WL_GE_2", "mosi_rate2", tr("Rate of angular displacement 2")).factory(50).shapes();
    group("standard_regulator", tr("Standard regulator"), Access::ReadOnly, PollClass::Setting);
    add(198, "TI_1_STD", "pid.default_i", tr("Default I part"));
    add(199, "KP_1_STD", "pid.default_p", tr("Default P part"));
    add(200, "KR_1_STD", "pid.default_counter_p", tr("Default counter P part"));
    add(201, "TD_1_STD", "pid.default_d", tr("Default D part"));
}

void TableBuilder::limits()
{
    page("limits", tr("Limits"));
    settings("limits", tr("Limits"), AccessLevel::Standard);
    add(240, "UEMI", "min_voltage", tr("Minimum voltage")).in("V").factory(0).steers();
    add(241, "UEMA", "max_voltage", tr("Maximum voltage")).in("V").factory(440).after("rated_voltage").shapes();
    add(242, "IEMI", "min_current", tr("Minimum current")).in("A").factory(0).steers();
    add(243, "IEMA", "max_current", tr("Maximum current")).in("A").factory(110).after("rated_current").shapes();
    add(244, "PMI_H, PMI_L", "min_power", tr("Minimum power")).pair("W").factory(0).steers();
    add(246, "PMA_H, PMA_L", "max_power", tr("Maximum power")).pair("W").factory(48400).after("rated_power").shapes();
    settings("pulse_limits", tr("Pulse positions"));
    add(248, "V_IE", "front_pulse_limit", tr("Front pulse limit")).angle().factory(180).shapes();
    add(249, "H_IE", "back_pulse_limit", tr("Back pulse limit")).angle().factory(0).steers();
}

void TableBuilder::characteristic()
{
    page("characteristic", tr("Control characteristic"));
    settings("sources", tr("Set point sources"));
    add(288, "SW_ACTIV", "terminal10.enabled", tr("Use terminal 10")).bit(0).factory(1).steers();
    add(288, "SW_ACTIV", "terminal11.enabled", tr("Use terminal 11")).bit(1).factory(1).steers();
    add(288, "SW_ACTIV", "master.enabled", tr("Use the bus")).bit(2).factory(1).steers();
    add(288, "SW_ACTIV", "motor.enabled", tr("Use the motor potentiometer")).bit(3).factory(1).steers();
    add(289, "SW", "setpoint_linking", tr("Set point linking")).oneOf({{"add", "ADD"}, {"iadd", "IADD"}, {"pro", "PRO"}, {"ipro", "IPRO"}}).factory(0).steers();
    add(290, "MOSI_IS_FA", "peak_current_factor", tr("Factor of the peak current limit")).range(0, 1000).factory(25).shapes();
    add(291, "SW_SPRUNG", "setpoint_jump_correction", tr("Set point jump correction")).flag().factory(1).shapes();
    add(298, "STA_MASTER", "master.start", tr("Control start, bus")).percent().factory(0).steers();
    add(299, "STE_MASTER", "master.end", tr("Control end, bus")).percent().factory(100).steers();
    add(300, "STA_MOPO", "motor.start", tr("Control start, motor")).percent().factory(0).steers();
    add(301, "STE_MOPO", "motor.end", tr("Control end, motor")).percent().factory(100).steers();
    for (const int n : {10, 11}) {
        const int input = n == 10 ? 292 : 295;
        const QString key = QString("terminal%1").arg(n);
        const QString name = n == 10 ? "_REGLER" : "_POTI";
        // Written as a share of the input's range, which means the same whatever the range is.
        const auto point = [&](int address, const QString& symbol, const QString& which, const QString& label, double factory) {
            add(address, symbol, which, label).percent().factory(factory).steers().after(key + ".input").help(tr("As a share of the input's range."));
            add(address, symbol, which + "_voltage", tr("%1 as voltage").arg(label)).readOnly().in("V", 5.0 / fullScale, 3)
                .as(Encoding::InputVoltage, ValueType::Real).when({input, {0, 1}});
            add(address, symbol, which + "_current", tr("%1 as current").arg(label)).readOnly().in("mA", 20.0 / fullScale, 3)
                .range(0, 20).when({input, {2}});
        };
        settings(key, tr("Terminal %1").arg(n));
        add(input, QString("SW_INP_IU_%1").arg(n), key + ".input", tr("Input range, terminal %1").arg(n)).factory(n == 10 ? 2 : 0).steers()
            .oneOf({{"5v", "5 V"}, {"10v", "10 V"}, {"20ma", "20 mA"}});
        point(input + 1, "STA" + name, key + ".start", tr("Control start %1").arg(n), 1.465);
        point(input + 2, "STE" + name, key + ".end", tr("Control end %1").arg(n), 100);
    }
}

void TableBuilder::temperature()
{
    std::vector<std::pair<QString, QString>> curves(8);
    for (std::size_t n = 0; n < curves.size(); ++n) {
        curves[n] = {QString("curve%1").arg(n), tr("Curve %1").arg(n)};
    }
    page("temperature", tr("Temperature"));
    settings("sensor", tr("Sensor"));
    add(registers::sensor, "TEMP", "sensor.type", tr("Temperature sensor")).factory(0).shapes()
        .oneOf({{"none", tr("None")}, {"pt100", "Pt100"}, {"pt1000", "Pt1000"}, {"ntc", "NTC"}});
    add(337, "TEMP_KVE", "sensor.characteristic", tr("Sensor characteristic")).oneOf(curves).shapes();
    add(338, "FU_DR_BR", "sensor.breakage_level", tr("Level of a wire breakage")).in("Ω").range(0, 4000).shapes();
    add(339, "FU_KURZ", "sensor.short_circuit_level", tr("Level of a short circuit")).in("Ω").range(0, 4000).shapes();
    add(340, "TEMP_FE_DAU", "sensor.error_duration", tr("Temperature error duration")).in("ms", mainsPeriodMs).range(20, 20000).factory(200);
}

void TableBuilder::analogOutputs()
{
    page("analog_outputs", tr("Analog outputs"));
    for (int n = 1; n <= 3; ++n) {
        const auto item = [&](int offset, const QString& symbol, const char* name, const QString& label) {
            return add(375 + 10 * n + offset, symbol.arg(n), QString("analog%1.").arg(n) + name, label.arg(n));
        };
        settings(QString("analog%1").arg(n), tr("Output %1").arg(n));
        item(0, "IST_%1", "type", tr("Signal of output %1")).oneOf({{"20ma", "20 mA"}, {"10v", "10 V"}}).factory(0);
        item(1, "OF_%1", "offset", tr("Offset %1")).in("µA").range(0, 20000).factory(0);
        item(2, "DAC%1_VA_U", "meter_voltage", tr("Meter full scale %1, voltage")).in("mV").range(0, 10000).factory(10000);
        item(3, "DAC%1_VA_I", "meter_current", tr("Meter full scale %1, current")).in("µA").range(0, 20000).factory(20000);
        item(4, "DAC_%1_CTRL", "configuration", tr("Configuration bits %1")).factory(18);
        // The manual prints the units of these two the wrong way round.
        item(5, "U_FA_%1", "voltage_scale", tr("Scale end %1, voltage")).in("V");
        item(6, "I_FA_%1", "current_scale", tr("Scale end %1, current")).in("A");
        item(7, "P_FA_%1_H, P_FA_%1_L", "power_scale", tr("Scale end %1, power")).pair("W").factory(50000);
        item(9, "ALPHA_FA_%1", "angle_scale", tr("Scale end %1, alpha")).angle().factory(180);
    }
    settings("analog", tr("All outputs"));
    add(384, "MITTEL", "averaging", tr("Averaging")).range(0, 1000).factory(25);
}

void TableBuilder::hardware()
{
    page("hardware", tr("Hardware"));
    settings("current_hardware", tr("Current and power"), AccessLevel::Oem);
    m_pattern.calibration = true;
    add(432, "I_TYP", "rated_current", tr("Rated current")).in("A").factory(110).shapes();
    add(433, "I_TYP_LSB", "rated_current_lsb", tr("Rated current in LSB")).readOnly();
    add(434, "UE_I", "current_converter_ratio", tr("Current converter ratio")).factory(100).shapes();
    add(435, "R_BUERDE_I", "current_load_resistor", tr("Load resistor, current")).in("Ω", 0.01, 2).range(0, 653).factory(0.91).shapes();
    add(436, "NORM_I", "current_scaling", tr("Scaling factor, current")).shapes();
    add(437, "I_SCHW", "current_threshold", tr("Current value threshold")).in("A", 0.1, 1).range(0, 6553.5).factory(6500).shapes();
    add(452, "P_TYP_H, P_TYP_L", "rated_power", tr("Rated power")).pair("W").factory(44000).shapes();
    add(454, "P_TYP_LSB_H, P_TYP_LSB_L", "rated_power_lsb", tr("Rated power in LSB")).pair().readOnly();
    add(459, "MESS", "meter_circuit", tr("Meter circuit")).shapes()
        .oneOf({{"aron", "Aron"}, {"half_aron1", "½ Aron 1"}, {"half_aron2", "½ Aron 2"}, {"half_aron3", "½ Aron 3"},
                {"asymmetrical", tr("Asymmetrical")}, {"symmetrical", tr("Symmetrical")}});
    settings("frequency", tr("Mains frequency"), AccessLevel::Oem);
    add(449, "FREQ_MIN", "min_frequency", tr("Minimum frequency")).frequency().factory(45).shapes();
    add(450, "FREQ_MAX", "max_frequency", tr("Maximum frequency")).frequency().factory(66.002).shapes();
    add(451, "FREQ_TOL", "frequency_tolerance", tr("Frequency tolerance")).in("%").range(0, 100).factory(10).shapes();
    settings("voltage_hardware", tr("Voltage"), AccessLevel::Oem);
    m_pattern.calibration = true;
    add(438, "U_TYP", "rated_voltage", tr("Connection voltage")).in("V").range(0, 1000).factory(400).shapes();
    add(439, "U_TYP_LSB", "rated_voltage_lsb", tr("Rated voltage in LSB")).readOnly();
    add(440, "U_NETZ_ANW", "user_mains_voltage", tr("User's mains voltage")).in("V").range(0, 1000).factory(400).shapes();
    add(441, "UE_U", "voltage_converter_ratio", tr("Voltage converter ratio")).range(0, 1000).factory(16).shapes();
    add(442, "TYP_BEREICH", "voltage_range", tr("Voltage range")).oneOf({{"230v", "230 V"}, {"400v", "400 V"}, {"690v", "690 V"}}).factory(1).shapes();
    add(443, "R_BUERDE_U", "voltage_load_resistor", tr("Load resistor, voltage")).in("Ω").factory(1680).shapes();
    add(444, "R_BUERDE_U_1", "voltage_load_resistor1", tr("Load resistor, voltage range 1")).in("Ω").factory(1680).shapes();
    add(445, "R_BUERDE_U_2", "voltage_load_resistor2", tr("Load resistor, voltage range 2")).in("Ω").factory(1680).shapes();
    add(446, "U_NORM_230", "voltage_scaling_230", tr("Scaling factor, 230 V")).shapes();
    add(447, "U_NORM_400", "voltage_scaling_400", tr("Scaling factor, 400 V")).shapes();
    add(448, "U_NORM_690", "voltage_scaling_690", tr("Scaling factor, 500 to 690 V")).shapes();
    add(458, "R_TEIL", "voltage_divider", tr("Voltage divider resistor")).in("Ω").factory(36000).shapes();
    settings("potentiometers", tr("Potentiometers"), AccessLevel::Oem);
    add(456, "TI_FA", "potentiometer_ti", tr("Regulator parameter Ti")).factory(0).shapes();
    add(457, "KP_FA", "potentiometer_kp", tr("Regulator parameter Kp")).factory(0).shapes();
}

void TableBuilder::monitoring()
{
    page("monitoring", tr("Monitoring"));
    settings("mains_monitoring", tr("Mains"), AccessLevel::Standard);
    add(480, "SPG_MIN", "min_mains_voltage", tr("Minimum mains voltage")).in("V").range(0, 1000).shapes();
    add(481, "SPG_MAX", "max_mains_voltage", tr("Maximum mains voltage")).in("V").range(0, 1000).shapes();
    settings("load_monitoring", tr("Load"), AccessLevel::Standard);
    add(482, "UN_S", "undercurrent_monitoring", tr("Undercurrent monitoring")).flag().factory(0).shapes();
    add(483, "UE_S", "overcurrent_monitoring", tr("Overcurrent monitoring")).flag().factory(0).shapes();
    add(484, "REL_ABS", "load_break_mode", tr("Load break")).oneOf({{"relative", tr("Relative")}, {"absolute", tr("Absolute")}}).factory(0).shapes();
    add(485, "LASTBRUCH_MIN", "undercurrent_relative", tr("Undercurrent, relative")).in("%").range(0, 99).factory(0).shapes();
    add(486, "LASTBRUCH_MAX", "overcurrent_relative", tr("Overcurrent, relative")).in("%").range(0, 255).factory(0).shapes()
        .help(tr("101 to 255 %, or 0 as from the factory.")).row.leastAboveZero = 101;
    add(487, "LASTBRUCH_MIN_ABS", "undercurrent_absolute", tr("Undercurrent, absolute")).factory(0).shapes();
    add(488, "LASTBRUCH_MAX_ABS", "overcurrent_absolute", tr("Overcurrent, absolute")).factory(0).shapes();
    add(489, "L2_ENA", "l2.monitoring", tr("Monitor L2")).flag().factory(0).shapes();
    add(490, "L3_ENA", "l3.monitoring", tr("Monitor L3")).flag().factory(0).shapes();
}

void TableBuilder::ledsAndRelays()
{
    page("leds_relays", tr("LEDs and relays"));
    int n = 0;
    for (const auto& [key, label] : outputs()) {
        settings(key, label);
        add(528, "K1RU", key + ".principle", tr("%1, principle").arg(label)).bit(n)
            .oneOf({{"open_circuit", tr("Open circuit")}, {"closed_circuit", tr("Closed circuit")}});
        add(529 + n, QString("OUT%1_CFG").arg(n), key + ".mode", tr("%1, mode").arg(label));
        add(537 + n, QString("OUT%1_STOERM_L").arg(n), key + ".config0", tr("%1, config 0").arg(label));
        add(545 + n, QString("OUT%1_STOERM_H").arg(n), key + ".config1", tr("%1, config 1").arg(label));
        ++n;
    }
}

void TableBuilder::miscellaneous()
{
    page("miscellaneous", tr("Miscellaneous"));
    settings("error_masks", tr("Reaction to messages"));
    add(576, "DA_EN_2, DA_EN_1", "data_logger_mask", tr("Data logger bits")).pair();
    add(578, "RESET_2, RESET_1", "reset_mask", tr("Reset trigger bits")).pair().steers();
    add(580, "IMAB_2, IMAB_1", "pulse_switch_off_mask", tr("Pulse switch-off bits")).pair().steers();
    group("versions", tr("Versions"), Access::ReadOnly, PollClass::Setting);
    m_pattern.keeping = Keeping::Identity;
    add(582, "VERS_J, VERS_M, VERS_T", "version", tr("Controller version")).as(Encoding::Date, ValueType::Text);
    add(585, "card_version", tr("Modbus card version")).as(Encoding::Date, ValueType::Text);
    settings("user", tr("User parameters"), AccessLevel::Standard);
    for (int n = 0; n < 15; ++n) {
        add(588 + n, QString("USER_PARA_%1").arg(n), QString("user%1").arg(n), tr("User parameter %1").arg(n));
    }
}

// clang-format on

} // namespace devices::thyrop
