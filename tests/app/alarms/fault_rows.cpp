#include "tests/app/alarms/fault_rows.h"

namespace tests {
namespace {

using namespace devices;
using Check = std::function<bool(const Trial&)>;

Check valueBecomes(const char* signal, double value)
{
    return [=](const Trial& trial) { return trial.reaches(signal, value); };
}

Check qualityBecomes(const char* signal, Quality quality)
{
    return [=](const Trial& trial) { return trial.turns(signal, quality); };
}

Check writeEnds(const char* signal, double value, Outcome outcome)
{
    return [=](const Trial& trial) { return trial.rig.set(trial.named(signal), value).outcome == outcome; };
}

bool endsControl(const Trial& trial)
{
    return trial.rig.runUntil([&] { return trial.rig.control(trial.part) == Control::Watching; });
}

bool endsControlAndComesBack(const Trial& trial)
{
    return endsControl(trial) && trial.rig.runUntil([&] { return trial.rig.presence("dev") == Presence::Online; });
}

bool switchesOff(const Trial& trial)
{
    return trial.rig.run(trial.named("@.off")).confirmed() && trial.reaches("@.output_on", 0);
}

bool offStaysUnconfirmed(const Trial& trial)
{
    trial.rig.runFor(1s);
    return trial.rig.run(trial.named("@.off")).outcome == Outcome::Unknown;
}

bool releaseStaysUnconfirmed(const Trial& trial)
{
    trial.rig.runFor(1s);
    return trial.rig.release(trial.part).outcome == Outcome::Unknown;
}

bool zerosSwitchTheOtherPortsOutputOff(const Trial& trial)
{
    trial.setFault("out2.other_port", true);
    trial.rig.runFor(2s);
    return trial.rig.value("dev.out2.output_on") == 0;
}

bool stops(const Trial& trial)
{
    return trial.rig.run(trial.named("@.stop")).confirmed();
}

bool regenerates(const Trial& trial)
{
    return trial.rig.run(trial.named("@.regenerate")).confirmed();
}

bool tripsAtItsSetCurrent(const Trial& trial)
{
    return trial.rig.set(trial.named("@.current_trip"), 50e-6).confirmed();
}

/// Below a tenth of its nominal voltage, a channel reports neither of these faults.
bool passesTheErrorThreshold(const Trial& trial)
{
    return trial.rig.set(trial.named("@.voltage_setpoint"), 600).confirmed();
}

bool countsMicroArcs(const Trial& trial)
{
    return trial.rig.set(trial.named("@.du_enabled"), 1).confirmed();
}

/// Recovery clears the warning before it can be read.
bool failsAgainWithoutRecovery(const Trial& trial)
{
    const bool set = trial.rig.set(trial.named("@.power_fail_recovery"), 0).confirmed();
    trial.setFault("pump1.power_failure", false);
    trial.setFault("pump1.power_failure", true);
    return set;
}

bool cannotBeSwitchedOff(const Trial& trial)
{
    return trial.rig.run("dev.off").outcome == Outcome::Refused;
}

Check localKeyMovesTheSetPoint(double direction)
{
    return [direction](const Trial& trial) {
        trial.setFault("local", true);
        trial.rig.runFor(2s);
        const double before = trial.rig.read("dev.total_setpoint").value();
        trial.rig.runFor(5s);
        return (trial.rig.read("dev.total_setpoint").value() - before) * direction > 1;
    };
}

} // namespace

bool Trial::reaches(const QString& signal, double value) const
{
    return rig.runUntil([&, id = rig.id(named(signal))] { return rig.view().reading(id).number() == value; }, 1min);
}

bool Trial::turns(const QString& signal, Quality quality) const
{
    rig.read(named(signal));
    return rig.quality(named(signal)) == quality;
}

const std::vector<FaultRow>& faultRows()
{
    constexpr const char* plasma = "truplasma-bipolar-4000";
    constexpr const char* heater = "thyro-p";
    constexpr const char* hv = "iseg-ehq";
    constexpr const char* rf = "seren-rf";
    constexpr const char* cryo = "coolvac";
    constexpr const char* restarted =
        "dev alarm: dev had dropped its connections; it may have restarted.*Check its power";
    constexpr const char* tripped = "dev alarm: Pulse switch-off.*Remove the cause";
    constexpr const char* mainsLow = "dev alarm: Mains undervoltage.*Check the mains";
    constexpr const char* limited = "dev warning: Limit.*Check the load";
    constexpr const char* local = "dev warning: Local operation.*follows the local one";
    constexpr const char* supplies = "dev alarm: A supply voltage.*power supply";
    constexpr const char* overloaded = "@ alarm: Channel 0 has exceeded the hardware current limit.*load and cable";
    constexpr const char* warming = "@ warning: T2 is above 20 K.*Close the high-vacuum valve";
    constexpr const char* waitsForParameters = "dev alarm: dev waits for parameters.*power supply";
    constexpr const char* leftOn = "@ alarm: @ may have been left on.*Switch it off";
    // clang-format off
    static const std::vector<FaultRow> rows{
        {nullptr, "silent", {"dev alarm: dev does not answer at address.*powered"}},
        // CAN and DeviceNet
        {hv, "other_master", {}, writeEnds("@.voltage_setpoint", 200, Outcome::Confirmed)},
        {rf, "restart", {restarted, leftOn}, endsControlAndComesBack},
        {rf, "connection_timeout", {"dev alarm: The polled connection of dev has timed out.*bus cable", leftOn}, endsControlAndComesBack},
        {rf, "other_master", {"dev alarm: Another master owns dev.*listen_only", leftOn}},
        {rf, "duplicate_mac_id", {"line alarm: Another node .* has MAC ID 1.*master_address"}, {}, true},
        // PROFIBUS
        {nullptr, "off_the_bus", {"dev alarm: The gateway answers, but has only zeros.*input_register"}},
        {nullptr, "gateway_holds", {}, [](const Trial& trial) { return trial.rig.release(trial.part).confirmed(); }},
        {nullptr, "plc", {"dev alarm: Someone else has begun to write.*read_only", "dev warning: Someone else uses.*read_only"},
         endsControlAndComesBack, true, "modbus-tcp"},
        {nullptr, "plc", {"line alarm: Another master, at address 1, is active.*listen_only"}, endsControl, true, "profibus"},
        {plasma, "bus_restart", {waitsForParameters, leftOn}, endsControlAndComesBack},
        {nullptr, "bus_restart", {waitsForParameters}, endsControlAndComesBack},
        {nullptr, "wrong_ident", {"dev alarm: The slave .* has ident number.*Check the address"}},
        {nullptr, "parameter_fault", {"dev alarm: dev rejects the master's parameters.*GSD"}},
        {nullptr, "configuration_fault", {"dev alarm: dev rejects the configuration.*Check the model"}},
        {nullptr, "static_diagnosis", {"dev alarm: dev reports that it has no valid data.*bus interface"}},
        {nullptr, "extended_diagnosis", {"dev warning: The bus interface reports a fault.*GSD"}},
        {nullptr, "locked", {"dev alarm: dev is locked by the master at address 1.*master_address"}},
        {nullptr, "other_master", {"line alarm: Another master, at address 1, is active.*listen_only"}},

        {plasma, "interlock_open", {"* warning: The interlock is open.*pins 12 and 19"}},
        {plasma, "low_water_flow", {"* warning: Too little cooling water flows .61658.*valves, filter and hoses",
                                    "* warning: A temperature is high .61657.*improve the cooling",
                                    "* alarm: A temperature is too high .61607.*8 l/min"}},
        {plasma, "mains_sag", {"* alarm: The mains voltage sagged .61609.*three phases"}},
        {plasma, "unfitted_sensor", {}, qualityBecomes("dev.crossconn_air_temperature", Quality::NotFitted)},
        {plasma, "out#.arcing", {"@ warning: There are very many arcs .61654.*Lower the power"}, countsMicroArcs},
        {plasma, "out#.short_circuit", {"@ alarm: The output is short-circuited .61624.*flakes"}},
        {plasma, "out#.no_load", {"@ warning: No plasma is detected .61666.*pressure and gas",
                                  "@ alarm: There is no load .61623.*output cables"}},
        {plasma, "out#.front_panel", {}, endsControl},
        {plasma, "out#.analog_input", {}, endsControl},
        {plasma, "out#.profibus_master", {}, endsControl},
        {plasma, "out#.serial_port", {}, endsControl},
        {plasma, "out#.other_port", {"@ warning: RS-485 has control, and this cable is on RS-232.*read_only"}, endsControl, true},
        {plasma, "out#.stays_charged", {}, offStaysUnconfirmed},
        {plasma, "keeps_control", {}, releaseStaysUnconfirmed},
        {plasma, "ports_alike", {}, zerosSwitchTheOtherPortsOutputOff},
        {plasma, "other_series", {"dev warning: The unit seems to be of another series.*front panel"}, {}, true},
        {plasma, "refuses_channel", {}, qualityBecomes("dev.external_supply_voltage", Quality::Refused)},
        {plasma, "eeprom_locked", {}, writeEnds("@.burst_count", 7, Outcome::Refused)},
        {plasma, "little_endian", {}, writeEnds("@.du_threshold", 10, Outcome::Confirmed)},
        {plasma, "frozen_image", {"* alarm: Its data have stopped changing.*toggle bit", leftOn}},

        {heater, "load_broken", {"dev alarm: Undercurrent in the load.*broken heating element"}},
        {heater, "short_circuit", {"dev alarm: Overcurrent in the load.*short circuit", tripped}},
        {heater, "fan_failed", {"dev alarm: Overtemperature.*Check the fan", tripped}},
        {heater, "sensor_broken", {"dev alarm: Sensor breakage.*temperature sensor"}},
        {heater, "mains_low", {mainsLow, limited}},
        {heater, "mains_high", {"dev alarm: Mains overvoltage.*Check the mains"}},
        {heater, "mains_off", {"dev alarm: SYNC fault.*mains are on", mainsLow, limited}},
        {heater, "card_loose", {"dev alarm: SSC fault.*Check that it is seated"}},
        {heater, "local", {local}},
        {heater, "local_up", {local}, localKeyMovesTheSetPoint(1)},
        {heater, "local_down", {local}, localKeyMovesTheSetPoint(-1)},
        {heater, "refused_register", {}, qualityBecomes("dev.min_pause", Quality::Refused)},
        {heater, "refuses_all", {"dev alarm: dev answers, but refuses every request.*traffic monitor"}, qualityBecomes("dev.output_on", Quality::Refused)},
        {heater, "suppressor_input", {"dev warning: Regulator suppressor.*own input"}},
        {heater, "pulse_limit", {"dev alarm: Power flows although.*back_pulse_limit"}, cannotBeSwitchedOff},
        {heater, "other_client", {}, valueBecomes("dev.total_setpoint", 50)},

        {hv, "safety_loop_open", {"dev alarm: The safety loop has been open.*Close the loop"}},
        {hv, "supply_low", {supplies}},
        {hv, "overheated", {"dev alarm: The board is above 55.*fans", supplies}},
        {hv, "voltage_limit_low", {"dev alarm: The hardware voltage limit is too low.*Vmax"}},
        {hv, "passive_mode", {}, [](const Trial& trial) { return trial.rig.read("dev.ch0.voltage") > 90; }},
        {hv, "mask_keeps_tripped", {overloaded}, [](const Trial& trial) {
             trial.rig.set("dev.ch0.kill_enable", 1);
             trial.setFault("ch0.short_circuit", true);
             return trial.reaches("@.output_on", 0);
         }},
        {hv, "running", {}, valueBecomes("dev.ch5.voltage", 600)},
        {hv, "clear_on_read", {"@ alarm: Channel 0 has exceeded its current trip.*load and cable"}, [](const Trial& trial) {
             trial.setFault("ch0.overcurrent", true);
             return tripsAtItsSetCurrent(trial);
         }},
        {hv, "slow_refresh", {}, switchesOff},
        {hv, "slow_mask", {}, switchesOff},
        {hv, "ch#.stays_charged", {}, offStaysUnconfirmed},
        {hv, "ch#.short_circuit", {overloaded}},
        {hv, "ch#.overvoltage", {"@ alarm: Channel 0 has exceeded the voltage limit.*load and cable"}, passesTheErrorThreshold},
        {hv, "ch#.unstable", {"@ alarm: Channel 0 has had a regulation error.*load and cable"}, passesTheErrorThreshold},
        {hv, "ch#.overcurrent", {"@ alarm: Channel \\d+ has exceeded its current trip.*load and cable"}, tripsAtItsSetCurrent},

        {rf, "running", {}, valueBecomes("dev.forward_power", 300)},
        {rf, "interlock_open", {"dev alarm: The external interlock is open.*interlock chain"}},
        {rf, "overtemperature", {"dev alarm: The generator is too hot.*cooling"}},
        {rf, "no_plasma", {"dev alarm: The reflected power is at its limit.*plasma has struck",
                           "dev alarm: The load's impedance is too high.*plasma has struck",
                           "dev alarm: The RF voltage is too high.*plasma has struck"}},
        {rf, "amplifier_fault", {"dev warning: The currents of the amplifiers are not balanced.*have the generator checked",
                                 "dev warning: The amplifier is at its current limit.*Improve the match",
                                 "dev warning: The amplifier's dissipation limits the output.*Improve the match"}},
        {rf, "invalid_values", {"dev warning: The generator marks its values as not valid.*display"}},
        {rf, "front_panel", {}, endsControl},
        {rf, "analog_control", {}, endsControl},
        {rf, "ramping", {}, valueBecomes("dev.ramp_enabled", 1)},
        {rf, "link_monitor", {}, valueBecomes("dev.link_monitor", 1)},
        {rf, "stuck_on", {}, offStaysUnconfirmed},
        {rf, "match_deadband", {}, valueBecomes("dev.match_load", 57)},
        {rf, "range_locked", {}, writeEnds("dev.power_range", 0, Outcome::Refused)},
        {rf, "dual_level", {}, valueBecomes("dev.pulse_type", 1)},
        {rf, "assembly_set_1", {restarted, leftOn}, valueBecomes("dev.assembly_set", 1)},
        {rf, "assembly_set_3", {restarted, leftOn}, valueBecomes("dev.assembly_set", 3)},
        {rf, "old_firmware", {"dev warning: Assembly set 1 cannot be watched.*Change to assembly set 2", restarted, leftOn},
         [](const Trial& trial) {
             trial.setFault("assembly_set_1", true);
             return trial.reaches("dev.assembly_set", 1);
         }, true},

        {cryo, "slow_answers", {}, writeEnds("@.valve_delay", 9, Outcome::Confirmed)},
        {cryo, "no_answers", {}, qualityBecomes("@.t2", Quality::NoAnswer)},
        {cryo, "edges_only", {}, stops},
        {cryo, "needs_enable_bit", {}, stops},
        {cryo, "pump#.local_regeneration", {}, valueBecomes("@.total_regeneration", 1)},
        {cryo, "pump#.heat_load", {warming}},
        {cryo, "pump#.sensor_open", {"@ alarm: Error 18: The silicon diode of stage 2 is open.*Check the sensor"}},
        {cryo, "pump#.no_forevacuum", {"@ warning: Warning 13: .*Check the forevacuum pump"}, regenerates},
        {cryo, "pump#.leak", {"@ warning: Warning 14: .*for a leak"}, regenerates},
        {cryo, "pump#.power_failure", {"@ warning: Warning 16: The mains have failed.*Check the temperatures", warming},
         failsAgainWithoutRecovery, true},
        {cryo, "pump#.refuses_commands", {}, std::not_fn(regenerates)},
        {cryo, "pump#.disconnected", {"@ alarm: The PROFIBUS module does not reach the pump.*address"}},
    };
    // clang-format on
    return rows;
}

} // namespace tests
