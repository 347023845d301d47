#include "tests/support/plant/family.h"

#include "devices/coolvac/simulator/module_simulator.h"
#include "devices/iseg/simulator/module_simulator.h"
#include "devices/seren/simulator/generator_node.h"
#include "devices/thyrop/simulator/card_simulator.h"
#include "devices/truplasma/simulator/profibus_simulator.h"
#include "devices/truplasma/simulator/serial_simulator.h"

namespace tests::plant {
namespace {

using namespace devices;
using simulation::SecondMaster;

template <typename Kind>
Kind& as(Simulator& simulator)
{
    return dynamic_cast<Kind&>(simulator);
}

std::optional<bool> deliveryOf(double measured, double clearly, bool driven)
{
    return measured > clearly ? std::optional(true) : driven || measured > 0 ? std::nullopt : std::optional(false);
}

template <typename Supply>
Look lookAtSupply(Simulator& simulator, std::size_t part)
{
    const truplasma::OutputModel& output = as<Supply>(simulator).output(part);
    // Its set points are no settings, but travel in each frame that keeps it on.
    return {output.isOn(), output.isOn() ? output.setpoints[2] / 20 : 0,
            deliveryOf(output.power(), 0.1, output.isOn())};
}

void startSupply(Simulator& simulator, std::size_t part, Dice& dice)
{
    simulator.setFault(QStringLiteral("out%1.%2").arg(part + 1).arg(dice.oneIn(2) ? "front_panel" : "analog_input"),
                       true);
}

/// It runs the first output at 600 V, 20 A and 5 kW, and reads a temperature.
void setSerialPlc(Simulator& simulator, int address, bool present, SecondMaster& line)
{
    if (present) {
        truplasma::OutputModel& output = as<truplasma::SerialSimulator>(simulator).output(0);
        output.settings.source = truplasma::interfaces::rs485;
        output.runAt({600, 20, 5});
        line.requests.push_back({address, QByteArray::fromHex("6040 00001644 0000A041 0000A040 0B")});
        line.requests.push_back({address, QByteArray::fromHex("6142 03AA")});
    }
}

void setBusPlc(Simulator& simulator, int /*address*/, bool present, SecondMaster& /*line*/)
{
    simulator.setFault("plc", present);
}

void setCanMaster(Simulator& simulator, int /*address*/, bool present, SecondMaster& /*line*/)
{
    simulator.setFault("other_master", present);
}

constexpr const char* strikePlasma =
    "set @.voltage_setpoint 600\nset @.current_setpoint 20\nset @.power_setpoint 5\ndo @.on\n"
    "wait until @.power > 4 within 10s\n";

} // namespace

const Family heaters{
    .model = "thyro-p",
    .look =
        [](Simulator& simulator, std::size_t /*part*/) {
            const auto& card = as<thyrop::CardSimulator>(simulator);
            return Look{(card.word(88) & 0x208U) == 0, card.word(72) / 16383.0,
                        deliveryOf(card.power(), 500, card.word(72) > 0)};
        },
    .start =
        [](Simulator& simulator, std::size_t /*part*/, Dice& dice) {
            const auto share = [&dice] { return dice.oneIn(2) ? 0 : static_cast<double>(dice.below(31)) / 100; };
            as<thyrop::CardSimulator>(simulator).startIn({share(), share(), share(), share(), share()});
        },
    .setPlc = [](Simulator& simulator, int /*address*/, bool present,
                 SecondMaster& /*line*/) { as<thyrop::CardSimulator>(simulator).setPlc(present); },
    .switchOn = "do @.on\nramp @.setpoint from 0 to 40 over 2s\nwait until @.total_setpoint > 39 within 10s\n",
    .trip = "short_circuit",
    .announcement = "abandoned_setpoint"};

const Family serialSupplies{
    "truplasma-bipolar-4000", 2, lookAtSupply<truplasma::SerialSimulator>, startSupply, setSerialPlc, strikePlasma,
    "out1.short_circuit"};
const Family busSupplies{
    "truplasma-bipolar-4000", 2, lookAtSupply<truplasma::ProfibusSimulator>, startSupply, setBusPlc, strikePlasma,
    "out1.short_circuit"};

const Family cryopumps{.model = "coolvac",
                       .parts = 2,
                       .look =
                           [](Simulator& simulator, std::size_t part) {
                               using Process = coolvac::PumpModel::Process;
                               const auto& pump =
                                   as<coolvac::ModuleSimulator>(simulator).pump(static_cast<int>(part) + 1);
                               const bool runs = pump.process() != Process::Rest && pump.process() != Process::WarmUp;
                               // A fresh start of a running pump counts as a change.
                               return Look{runs, static_cast<double>(pump.starts()),
                                           pump.process() == Process::WarmUp ? std::nullopt : std::optional(runs)};
                           },
                       .start =
                           [](Simulator& simulator, std::size_t part, Dice& dice) {
                               as<coolvac::ModuleSimulator>(simulator)
                                   .pump(static_cast<int>(part) + 1)
                                   .enter(static_cast<coolvac::PumpModel::State>(dice.below(8)));
                           },
                       .setPlc = setBusPlc,
                       .noticing = std::chrono::seconds(60)};

const Family biasModules{
    .model = "iseg-ehq",
    .parts = 3,
    .look =
        [](Simulator& simulator, std::size_t part) {
            const auto& channel = as<iseg::ModuleSimulator>(simulator).board().channels[part];
            return Look{channel.on, channel.setpoint / 2500, deliveryOf(channel.voltage, 100, channel.on)};
        },
    .start =
        [](Simulator& simulator, std::size_t part, Dice& dice) {
            as<iseg::ModuleSimulator>(simulator).runAt(part, static_cast<double>(dice.below(2501)));
        },
    .setPlc = setCanMaster,
    .switchOn = "set @.voltage_setpoint 200\nset @.kill_enable true\ndo @.on\nwait until @.voltage > 195 within 60s\n",
    .trip = "ch0.short_circuit"};

const Family generators{
    .model = "seren-rf",
    .look =
        [](Simulator& simulator, std::size_t /*part*/) {
            const seren::Generator& generator = as<seren::GeneratorNode>(simulator).generator();
            const QByteArray& settings = generator.settings();
            const int watts = static_cast<quint8>(settings[0]) | static_cast<quint8>(settings[1]) << 8;
            return Look{generator.rfOn(), watts / 5000.0, deliveryOf(generator.forwardPower(), 50, generator.rfOn())};
        },
    .start =
        [](Simulator& simulator, std::size_t /*part*/, Dice& dice) {
            as<seren::GeneratorNode>(simulator).generator().runAt(static_cast<int>(1 + dice.below(5000)));
        },
    .setPlc = setCanMaster,
    .switchOn = "set @.power_setpoint 250\ndo @.on\nwait until @.forward_power > 240 within 10s\n",
    .trip = "interlock_open"};

} // namespace tests::plant
