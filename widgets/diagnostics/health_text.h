#pragma once

// How the health of a link reads on screen.

#include "devices/core/link_health.h"
#include "widgets/controls/indicators.h"

namespace widgets::diagnostics {

/// "Healthy", or the likely cause in two or three words. It is an alarm while a device gives no values.
State linkState(const devices::StationView& station, std::size_t link);
/// The same for one of its devices.
State reachState(const devices::StationView& station, const devices::DeviceHealth& health);
State marginState(devices::Margin margin);
/// A rule that was ever broken stays so. Otherwise the last minute counts.
State ruleState(const devices::RuleObservation& rule);
bool needsAttention(Tone tone);
QString suspectLabel(devices::Suspect suspect);
/// "4.2 ms", "110 ms", "3 s": three digits at most.
QString displayTime(devices::Duration time);

} // namespace widgets::diagnostics
