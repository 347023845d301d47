// Commands, set points, actual values and status. The parameters are in parameters.cpp.

#include "devices/thyrop/table_builder.h"

namespace devices::thyrop {

std::vector<StatusMessage> statusMessages()
{
    using enum Severity;
    const QString mains = TableBuilder::tr("Check the mains, and the limits on the Monitoring page.");
    const QString limit = TableBuilder::tr("The set point is not reached. Check the load and the Limits page.");
    return {
        {"card_fault", Alarm, TableBuilder::tr("SSC fault"),
         TableBuilder::tr(
             "The Modbus card cannot reach the controller, so it has no values. Check that it is seated.")},
        {"reserved_status", Warning, TableBuilder::tr("Reserved bit 1"),
         TableBuilder::tr("The manual gives this status bit no meaning.")},
        {"sensor_fault", Alarm, TableBuilder::tr("Sensor breakage or short circuit"),
         TableBuilder::tr("Check the temperature sensor and its cable.")},
        {"pulse_switch_off", Alarm, TableBuilder::tr("Pulse switch-off"),
         TableBuilder::tr("The output has tripped. Remove the cause, acknowledge in the device, and switch on.")},
        {"power_limit", Warning, TableBuilder::tr("Power limit"), limit},
        {"current_limit", Warning, TableBuilder::tr("Current limit"), limit},
        {"voltage_limit", Warning, TableBuilder::tr("Voltage limit"), limit},
        {"limit", Warning, TableBuilder::tr("Limit"), limit},
        {"overtemperature", Alarm, TableBuilder::tr("Overtemperature"),
         TableBuilder::tr("Check the fan and the ventilation openings.")},
        {"regulator_suppressor", Warning, TableBuilder::tr("Regulator suppressor"),
         TableBuilder::tr("The output is blocked, by a switch-off or by the controller's own input.")},
        {"undercurrent", Alarm, TableBuilder::tr("Undercurrent in the load"),
         TableBuilder::tr("Look for a broken heating element or a blown fuse.")},
        {"overcurrent", Alarm, TableBuilder::tr("Overcurrent in the load"),
         TableBuilder::tr("Look for a short circuit in the heater.")},
        {"mains_undervoltage", Alarm, TableBuilder::tr("Mains undervoltage"), mains},
        {"mains_overvoltage", Alarm, TableBuilder::tr("Mains overvoltage"), mains},
        {"sync_fault", Alarm, TableBuilder::tr("SYNC fault"),
         TableBuilder::tr("Check that the mains are on, and their frequency.")},
        {"peak_current_limit", Warning, TableBuilder::tr("MOSI peak current limit"),
         TableBuilder::tr("This is usual while molybdenum silicide rods are cold.")},
    };
}

void TableBuilder::commands()
{
    table.description.parts = {{"", tr("Heater"),
                                tr("A set point that this program wrote returns to the controller's error set point. "
                                   "If that is not 0, the heater goes on heating."),
                                ReleaseEffect::WithdrawsOurSetpoint}};
    table.description.headline = {"total_power", "total_setpoint", "temperature", "output_on"};
    table.description.commands = {
        {.key = "on",
         .label = tr("Switch on"),
         .kind = CommandKind::SwitchOn,
         .part = 0,
         .undo = "off",
         .question = tr("Lift the regulator suppressor? The heater will follow its set point."),
         .help = tr("Lifts the regulator suppressor.")},
        {.key = "off",
         .label = tr("Switch off"),
         .kind = CommandKind::SwitchOff,
         .part = 0,
         .inAllOff = true,
         .help = tr("Sets the regulator suppressor, and waits until no power is measured. The load stays connected to "
                    "the mains.")},
        {.key = "acknowledge",
         .label = tr("Acknowledge"),
         .needsControl = false,
         .help = tr("Clears messages whose cause has gone. An output that has tripped needs control, and stays off."),
         .resetsAlarms = true,
         .harmless = true},
        {.key = "save",
         .label = tr("Save"),
         .needsControl = false,
         .question = tr("Store all parameters in the controller? It will start with them from now on, and with the "
                        "regulator suppressor as it is now."),
         .help = tr("Stores the parameters and the regulator suppressor. Parameter writes then wait for 3 s."),
         .harmless = true,
         .wearsEeprom = true},
        {.key = "reset",
         .label = tr("Reset"),
         .part = 0,
         .question = tr("Restart the controller? The set point goes to 0, and parameters that are not saved are lost. "
                        "The terminals and the motor potentiometer still count, so a heater that is off can heat until "
                        "its regulator suppressor has been set again."),
         .help = tr("Sets the set point to 0 and restarts the control section with its saved parameters.")},
        {.key = "raise_external_error",
         .label = tr("Raise external error"),
         .part = 0,
         .undo = "clear_external_error",
         .question =
             tr("Raise the external error? Depending on the parameters, it switches relays or trips the output."),
         .help = tr("Raises the external message, which LEDs and relays can follow. It cannot be read back.")},
        {.key = "clear_external_error",
         .label = tr("Clear external error"),
         .part = 0,
         .help = tr("Withdraws the external message.")},
    };
}

void TableBuilder::operation()
{
    page("operation", tr("Operation"));
    group("heater", tr("Heater"), Access::ReadOnly, PollClass::Fast);
    RowEditor on = add(registers::status, "output_on", tr("Output on")).as(Encoding::NoBit, ValueType::Flag);
    on.help(tr("Neither the regulator suppressor nor a pulse switch-off blocks the output."));
    on.row.field.mask = suppressorBit | pulsesOffBit;
    on.row.info.part = 0;
    add(64, "total_power", tr("Total power")).real("W", 0);
    add(registers::totalSetpoint, "total_setpoint", tr("Total set point"))
        .percent()
        .help(tr("What the regulator follows: all active set points together."));
    add(66, "temperature", tr("Temperature")).real("°C", 1).when({registers::sensor, {1, 2, 3}, true});
    add(registers::inputs, "local_operation", tr("Local operation"))
        .as(Encoding::Local, ValueType::Flag)
        .help(tr("The motor potentiometer is in force in place of the bus's set point."));
    add(registers::status, "unsaved_changes", tr("Unsaved changes"))
        .as(Encoding::Unsaved, ValueType::Flag)
        .help(tr("This program has changed a parameter since it started, or last saved."))
        .row.info.address.clear();

    for (int phase = 1; phase <= 3; ++phase) {
        const QString key = QStringLiteral("l%1").arg(phase);
        const auto measured = [&](int offset, const char* name, const QString& label, const char* unit, int decimals) {
            RowEditor row = add(16 * phase + offset, key + name, label.arg(phase)).real(unit, decimals);
            if (phase > 1) {
                row.when({registers::phases, {2, 3}, true});
            }
        };
        group(key, tr("Phase L%1").arg(phase), Access::ReadOnly, PollClass::Fast);
        measured(0, ".power", tr("Power L%1"), "W", 0);
        measured(2, ".voltage", tr("Load voltage L%1"), "V", 1);
        measured(4, ".current", tr("Current L%1"), "A", 1);
        measured(6, ".conductance", tr("Conductance L%1"), "S", 4);
        measured(8, ".mains_voltage", tr("Mains voltage L%1"), "V", 1);
    }

    group("status", tr("Status"), Access::ReadOnly, PollClass::Fast);
    int bit = 0;
    for (const StatusMessage& message : statusMessages()) {
        add(registers::status, message.key, message.label).bit(bit++).help(message.hint);
    }

    group("counters", tr("Counters"), Access::ReadOnly, PollClass::Slow);
    add(89, "energy", tr("Energy")).real("kWh", 2);
    add(82, "operating_hours", tr("Operating hours")).real("h", 1);
}

/// One float whose unit is that of the active regulation becomes three signals, so that none changes its unit.
void TableBuilder::addAbsolute(int address, const QString& prefix, const QString& label)
{
    const auto view = [&](const QString& name, const QString& text, const char* unit, std::vector<int> regulations) {
        const bool isPower = name == u"power";
        RowEditor row = add(address, prefix + name + "_setpoint", text.arg(label))
                            .real(unit, isPower ? 0 : 1)
                            .when({registers::regulation, std::move(regulations)})
                            .help(tr("Exists only while the controller regulates this quantity."));
        if (m_pattern.access == Access::Setpoint) {
            row.range(0, isPower ? 1e9 : 65535).atMost("max_" + name);
        }
    };
    view("voltage", tr("%1 as voltage"), "V", {0, 1});
    view("current", tr("%1 as current"), "A", {2, 3});
    view("power", tr("%1 as power"), "W", {4});
}

void TableBuilder::setpoints()
{
    page("setpoints", tr("Set points"));
    group("master_setpoint", tr("From the bus"), Access::Setpoint, PollClass::Slow);
    add(registers::setpoint, "setpoint", tr("Set point"))
        .percent()
        .help(tr("\"Setpoint Master\", in force while the controller hears a request every second."))
        .row.info.auxiliary = false;
    addAbsolute(registers::absoluteSetpoints, "", tr("Set point"));

    group("error_setpoint", tr("When the bus falls silent"), Access::Setpoint, PollClass::Slow);
    add(registers::errorSetpoint, "error_setpoint", tr("Error set point"))
        .percent()
        .steers()
        .help(tr("In force after 1 s without a request, so also once this program is closed."));
    addAbsolute(registers::absoluteSetpoints + 2, "error_", tr("Error set point"));

    group("motor_setpoint", tr("Motor potentiometer"), Access::Setpoint, PollClass::Slow);
    add(registers::motorSetpoint, "motor_setpoint", tr("Motor set point"))
        .percent()
        .help(tr("Moves the motor potentiometer. It stays in force when the bus falls silent."));
    addAbsolute(registers::absoluteSetpoints + 4, "motor_", tr("Motor set point"));

    group("actual_setpoints", tr("As the controller sees them"), Access::ReadOnly, PollClass::Fast);
    addAbsolute(68, "total_", tr("Total"));
    add(73, "actual_motor_setpoint", tr("Motor potentiometer")).percent();
    addAbsolute(70, "actual_motor_", tr("Motor potentiometer"));
    add(74, "terminal10.setpoint", tr("Terminal 10")).percent();
    add(75, "terminal11.setpoint", tr("Terminal 11")).percent();

    group("active_setpoints", tr("Active now"), Access::ReadOnly, PollClass::Fast);
    add(registers::activeSetpoints, "terminal10.active", tr("Terminal 10 active")).bit(0);
    add(registers::activeSetpoints, "terminal11.active", tr("Terminal 11 active")).bit(1);
    add(registers::activeSetpoints, "master.active", tr("Bus active")).bit(2);
    add(registers::activeSetpoints, "motor.active", tr("Motor potentiometer active")).bit(3);
}

std::vector<std::pair<QString, QString>> TableBuilder::outputs()
{
    return {{"led_control", tr("LED CONTROL")},
            {"led_limit", tr("LED LIMIT")},
            {"led_pulse_lock", tr("LED PULSE LOCK")},
            {"led_fault", tr("LED FAULT")},
            {"led_overheat", tr("LED OVERHEAT")},
            {"k1", tr("Relay K1")},
            {"k2", tr("Relay K2")},
            {"k3", tr("Relay K3")}};
}

void TableBuilder::inputsAndOutputs()
{
    page("inputs_outputs", tr("Inputs and outputs"));
    group("inputs", tr("Digital inputs"), Access::ReadOnly, PollClass::Fast);
    for (int input = 0; input < 3; ++input) {
        add(registers::inputs, QStringLiteral("in%1").arg(input), tr("Input IN%1").arg(input)).bit(input);
    }
    add(registers::inputs, "loc", tr("Input Loc")).bit(3).help(tr("Lets IN0 choose local operation."));

    group("outputs", tr("LEDs and relays"), Access::ReadOnly, PollClass::Fast);
    int bit = 0;
    for (const auto& [key, label] : outputs()) {
        add(80, key + ".state", label).bit(bit++);
    }

    group("firing", tr("Firing"), Access::ReadOnly, PollClass::Fast);
    add(77, "firing_angle", tr("On-angle alpha")).angle();
    add(78, "on_periods", tr("On-time in mains periods"));
    add(79, "mains_period", tr("Mains period")).in("µs");
}

} // namespace devices::thyrop
