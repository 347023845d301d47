#pragma once

#include "devices/coolvac/signals.h"

/// What each command means for a pump in each state, without I/O.
namespace devices::coolvac {

constexpr unsigned keepRunning = control_bit::enable | control_bit::start;

/// The control bits that give a command.
unsigned wordFor(Verb verb);
/// Why the command must not be sent now.
std::optional<QString> obstacleTo(Verb verb, unsigned status);
/// Whether the status word shows the command's effect. It is `settled` once it cannot be older than the command.
bool hasWorked(Verb verb, unsigned status, bool settled);

} // namespace devices::coolvac
