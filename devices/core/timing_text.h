#pragma once

#include "devices/core/layout.h"
#include "devices/core/rule_book.h"

namespace devices {

/// Why a link's deadlines might not hold, with the figures. Nothing if they do.
std::optional<QString> describeBudget(const StationLayout& layout, const RuleBook::Budget& budget);
/// The first rule that has lately been broken, or nearly so.
std::optional<QString> describeThinMargin(const StationLayout& layout, const std::vector<RuleObservation>& rules);

} // namespace devices
