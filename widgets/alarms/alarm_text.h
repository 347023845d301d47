#pragma once

// How an alarm reads in the banner and in the list.

#include "widgets/controls/indicators.h"

namespace widgets::alarms {

State stateOf(devices::Severity severity);
/// "Plasma supply, Output 1", with the signal for a limit alarm; or a link's name.
QString sourceTitle(const devices::StationLayout& layout, const devices::Alarm& alarm);
/// Local time, with the date unless that is today.
QString clockText(devices::UtcTime time, devices::UtcTime now, bool withMilliseconds = false);

} // namespace widgets::alarms
