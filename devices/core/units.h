#pragma once

#include <QStringView>

#include <optional>

namespace devices {

/// Converts between units of one quantity (W and kW, us and ms, Pa and mbar). Nothing if they are not compatible.
/// Letter case is free, except that m is milli and M is mega.
std::optional<double> convertUnit(double value, QStringView from, QStringView to);

} // namespace devices
