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

bool regenerates(const Trial& trial)
{
    return trial.rig.run(trial.named("@.regenerate")).confirmed();
}

bool tripsAtItsSetCurrent(const Trial& trial)
{
    return trial.rig.set(trial.named("@.current_trip"), 50e-6).confirmed();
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
    // clang-format off
    static const std::vector<FaultRow> rows{
        {nullptr, "silent", "dev alarm: dev does not answer.*Check that it is powered"},
        // PROFIBUS
        {nullptr, "off_the_bus", "TODO"},
        {nullptr, "bus_restart", nullptr, endsControlAndComesBack},
        {nullptr, "wrong_ident", "TODO"},
        {nullptr, "parameter_fault", "TODO"},
        {nullptr, "configuration_fault", "TODO"},
        {nullptr, "static_diagnosis", "TODO"},
        {nullptr, "extended_diagnosis", "dev warning: The bus interface reports a fault.*GSD"},
        {nullptr, "locked", "TODO"},
        {nullptr, "other_master", "TODO"},
        // DeviceNet
        {rf, "restart", nullptr, endsControlAndComesBack},
        {rf, "connection_timeout", nullptr, endsControlAndComesBack},
        {rf, "duplicate_mac_id", "TODO"},

        {plasma, "interlock_open", "@ warning: The interlock is open.*pins 12 and 19"},
        {plasma, "low_water_flow", "TODO"},
        {plasma, "mains_sag", "TODO"},
        {plasma, "unfitted_sensor", nullptr, qualityBecomes("dev.crossconn_air_temperature", Quality::NotFitted)},
        {plasma, "out#.arcing", "TODO"},
        {plasma, "out#.short_circuit", "TODO"},
        {plasma, "out#.no_load", "TODO"},
        {plasma, "out#.front_panel", nullptr, endsControl},
        {plasma, "refuses_channel", nullptr, qualityBecomes("dev.external_supply_voltage", Quality::Refused)},
        {plasma, "eeprom_locked", nullptr, writeEnds("@.burst_count", 7, Outcome::Refused)},
        {plasma, "little_endian", nullptr, writeEnds("@.du_threshold", 10, Outcome::Confirmed)},
        {plasma, "frozen_image", "@ alarm: Its data have stopped changing.*toggle bit"},

        {heater, "load_broken", "dev alarm: Undercurrent in the load.*broken heating element"},
        {heater, "short_circuit", "dev alarm: Overcurrent in the load.*short circuit"},
        {heater, "fan_failed", "dev alarm: Overtemperature.*Check the fan"},
        {heater, "sensor_broken", "dev alarm: Sensor breakage.*temperature sensor"},
        {heater, "mains_low", "dev alarm: Mains undervoltage"},
        {heater, "mains_high", "dev alarm: Mains overvoltage"},
        {heater, "mains_off", "dev alarm: SYNC fault.*mains are on"},
        {heater, "card_loose", "dev alarm: .*Check that it is seated"},
        {heater, "local", "dev warning: Local operation"},
        {heater, "local_up", "dev warning: Local operation", localKeyMovesTheSetPoint(1)},
        {heater, "local_down", "dev warning: Local operation", localKeyMovesTheSetPoint(-1)},
        {heater, "refused_register", nullptr, qualityBecomes("dev.min_pause", Quality::Refused)},

        {hv, "safety_loop_open", "dev alarm: The safety loop has been open.*Close the loop"},
        {hv, "supply_low", "dev alarm: A supply voltage.*power supply"},
        {hv, "overheated", "dev alarm: The board is above 55.*fans"},
        {hv, "voltage_limit_low", "dev alarm: The hardware voltage limit is too low.*Vmax"},
        {hv, "passive_mode", nullptr, [](const Trial& trial) { return trial.rig.read("dev.ch0.voltage") > 90; }},
        {hv, "mask_keeps_tripped", "@ alarm: Channel 0 has exceeded", [](const Trial& trial) {
             trial.rig.set("dev.ch0.kill_enable", 1);
             trial.setFault("ch0.short_circuit", true);
             return trial.reaches("@.output_on", 0);
         }},
        {hv, "ch#.short_circuit", "@ alarm: Channel 0 has exceeded the hardware current limit.*load and cable"},
        {hv, "ch#.overvoltage", "@ alarm: Channel 0 has exceeded the voltage limit"},
        {hv, "ch#.unstable", "@ alarm: Channel 0 has had a regulation error"},
        {hv, "ch#.overcurrent", "@ alarm: Channel \\d+ has exceeded its current trip", tripsAtItsSetCurrent},

        {rf, "running", nullptr, valueBecomes("dev.forward_power", 300)},
        {rf, "interlock_open", "dev alarm: The external interlock is open"},
        {rf, "overtemperature", "dev alarm: The generator is too hot"},
        {rf, "no_plasma", "dev alarm: The reflected power is at its limit.*plasma has struck"},
        {rf, "amplifier_fault", "dev warning: The currents of the amplifiers are not balanced"},
        {rf, "invalid_values", "dev warning: The generator marks its values as not valid"},
        {rf, "front_panel", nullptr, endsControl},
        {rf, "range_locked", nullptr, writeEnds("dev.power_range", 0, Outcome::Refused)},
        {rf, "dual_level", nullptr, valueBecomes("dev.pulse_type", 1)},
        {rf, "assembly_set_1", nullptr, valueBecomes("dev.assembly_set", 1)},
        {rf, "assembly_set_3", nullptr, valueBecomes("dev.assembly_set", 3)},
        {rf, "old_firmware", "TODO", [](const Trial& trial) {
             trial.setFault("assembly_set_1", true);
             return trial.reaches("dev.assembly_set", 1);
         }},

        {cryo, "slow_answers", nullptr, writeEnds("@.valve_delay", 9, Outcome::Confirmed)},
        {cryo, "no_answers", nullptr, qualityBecomes("@.t2", Quality::NoAnswer)},
        {cryo, "pump#.heat_load", "@ warning: T2 is above 20 K.*Close the high-vacuum valve"},
        {cryo, "pump#.sensor_open", "TODO"},
        {cryo, "pump#.no_forevacuum", "TODO", regenerates},
        {cryo, "pump#.leak", "TODO", regenerates},
        {cryo, "pump#.power_failure", "TODO"},
        {cryo, "pump#.refuses_commands", nullptr, std::not_fn(regenerates)},
        {cryo, "pump#.disconnected", "@ alarm: The PROFIBUS module does not reach the pump.*address"},
    };
    // clang-format on
    return rows;
}

} // namespace tests
