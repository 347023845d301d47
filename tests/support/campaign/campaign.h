#pragma once

#include "devices/core/layout.h"
#include "tests/support/campaign/saboteur.h"

namespace tests::campaign {

/// The demo station's life under one seed, from the start of the program to its last quit.
struct Episode {
    std::uint64_t seed = 1;
    devices::Duration length = std::chrono::minutes(30);
    QString only; ///< A device. It goes through the very same steps without the others.
    const Sabotage* sabotage = nullptr;
};

/// Adds to the tally, and throws a Violation at the first broken rule.
void run(const Episode& episode, Tally& tally);

} // namespace tests::campaign
