#pragma once

#include "devices/core/driver.h"
#include "devices/iseg/module_state.h"

/// Turns what a module says into alarms.
namespace devices::iseg {

/// Raises and clears those that depend on this access.
void reportFaults(DriverHost& host, const ModuleState& state, Slot slot);
/// Only an active error message tells this from a bad supply. It ends when the general status is good again.
void reportOverheated(DriverHost& host);

/// The module is known: is it what the station file says?
void reportDiscovery(DriverHost& host, const ModuleState& state);
void reportUndiscovered(DriverHost& host, Slot unanswered);

} // namespace devices::iseg
