#include "tests/app/service/bench_layout.h"

namespace app::service {

devices::StationLayout benchLayout()
{
    using namespace devices;
    DeviceDescription psu;
    psu.signalTable = {
        {.key = "type", .type = ValueType::Text},
        {.key = "mode",
         .type = ValueType::Choice,
         .choices = {{0, "dc", "DC"}, {1, "pulsed", "Pulsed"}},
         .access = Access::Setting},
        {.key = "address", .type = ValueType::Integer, .access = Access::Setting, .warning = "It cuts the link."},
        {.key = "frequency",
         .unit = "kHz",
         .range = Range{2, 100},
         .decimals = 1,
         .access = Access::Setting,
         .wearsEeprom = true},
    };
    for (const QString output : {"out1", "out2"}) {
        const std::size_t part = psu.parts.size();
        psu.parts.push_back({output});
        psu.signalTable.push_back({.key = output + ".power", .unit = "kW", .type = ValueType::Float32, .part = part});
        psu.signalTable.push_back({.key = output + ".alarm", .type = ValueType::Flag, .part = part});
        psu.signalTable.push_back({.key = output + ".power_setpoint",
                                   .unit = "kW",
                                   .type = ValueType::Float32,
                                   .range = Range{0, 20},
                                   .decimals = 2,
                                   .access = Access::Setpoint,
                                   .part = part});
        psu.commands.push_back(
            {.key = output + ".on", .kind = CommandKind::SwitchOn, .part = part, .undo = output + ".off"});
        psu.commands.push_back(
            {.key = output + ".off", .kind = CommandKind::SwitchOff, .part = part, .inAllOff = true});
    }
    psu.signalTable.push_back({.key = "out1.output_on", .type = ValueType::Flag, .part = 0});
    psu.signalTable.push_back({.key = "out1.ramping", .type = ValueType::Flag, .part = 0});
    psu.giveRole(FlagRole::Sound, {u"output_on"});
    psu.giveRole(FlagRole::Tripped, {u"alarm"});
    psu.commands.push_back({.key = "out1.clear_counters", .part = 0, .harmless = true});
    const DeviceDescription pump{.parts = {PartInfo{}},
                                 .signalTable = {{.key = "t2", .unit = "K"}},
                                 .commands = {{.key = "start", .kind = CommandKind::SwitchOn}}};
    return {.links = {{.name = "line"}},
            .devices = {{{.name = "psu"}, psu}, {{.name = "pump"}, pump}, {{.name = "locked", .readOnly = true}, psu}}};
}

} // namespace app::service
