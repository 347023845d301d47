#pragma once

#include "devices/core/driver.h"
#include "devices/iseg/module_state.h"

/// Turns what a module says into alarms.
namespace devices::iseg {

void reportGeneralStatus(DriverHost& host, const ModuleState& state);
void reportChannelFaults(DriverHost& host, const ModuleState& state, int channel);
/// The general status tells of a fault that no channel owns up to.
void reportUnexplainedFault(DriverHost& host, bool active);
/// Only an active error message tells this from a bad supply. It ends when the general status is good again.
void reportOverheated(DriverHost& host);

/// The module is known: is it what the station file says?
void reportDiscovery(DriverHost& host, const ModuleState& state);
void reportUndiscovered(DriverHost& host, Slot unanswered);
/// A listener hears values whose nominal ones it does not know.
void reportUnscaled(DriverHost& host, bool active);

} // namespace devices::iseg
