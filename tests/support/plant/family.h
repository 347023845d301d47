#pragma once

#include "devices/simulation/simulated_line.h"
#include "tests/support/campaign/dice.h"

namespace tests::plant {

using campaign::Dice;
using devices::simulation::Simulator;

/// What a part is really doing.
struct Look {
    bool on = false;
    double demand = 0;            ///< Its main set point, as a share of its range.
    std::optional<bool> delivers; ///< Nothing while it is between the two.

    double drive() const { return on ? demand : 0; }
};

/// How the plant campaign looks at one kind of simulator, and plays whoever else works it.
struct Family {
    const char* model;
    std::size_t parts = 1;
    Look (*look)(Simulator&, std::size_t part) = nullptr;
    /// Has someone at the device run the part.
    void (*start)(Simulator&, std::size_t part, Dice&) = nullptr;
    /// Brings or removes a PLC. One that the simulator cannot play adds its requests to the line's.
    void (*setPlc)(Simulator&, int address, bool present, devices::simulation::SecondMaster& line) = nullptr;
    /// The steps after `take` that bring the first part to deliver, with @ for its name. Empty if it is no power
    /// output.
    const char* switchOn = "";
    const char* trip = ""; ///< The fault that makes it go off.
    /// The alarm that tells of a change which the protocol leaves no way to avoid.
    const char* announcement = "";
    devices::Duration noticing = std::chrono::seconds(5); ///< Until the screen shows a change.
};

extern const Family heaters;
extern const Family serialSupplies;
extern const Family busSupplies;
extern const Family cryopumps;
extern const Family biasModules;
extern const Family generators;

} // namespace tests::plant
