#pragma once

#include "tests/support/campaign/tally.h"

namespace tests::plant {

/// One seed of the plant campaign: the program connects to a running line, watches it, perhaps runs a sequence that
/// meets a mishap, and leaves. The seed chooses the arrangement, unless `only` names one.
///
/// Adds to the tally, and throws a Violation at the first broken rule.
void visit(std::uint64_t seed, const QString& only, campaign::Tally& tally);

} // namespace tests::plant
