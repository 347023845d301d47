#pragma once

// What keeps a sequence from wearing out a device's EEPROM.

#include "app/service/sequence.h"

#include <map>

namespace app::service {

/// A ramp of a stored setting writes at most this often, besides its `from`.
constexpr int storedRampSteps = 5;
constexpr devices::Duration shortestStoreGap = std::chrono::seconds(1);
/// Beyond this many writes of one stored setting in a run there is a warning, and they are spaced.
constexpr std::int64_t usualStores = 20;
constexpr std::int64_t mostStores = 1000;

struct WearFindings {
    text::Problems warnings;
    text::Problems errors;
};

/// The steps must have passed the other checks.
WearFindings checkWear(const Sequence& sequence, const devices::StationLayout& layout);

/// Spaces the steps of a run that store the same thing again and again.
class StorePacer {
public:
    explicit StorePacer(const devices::StationLayout& layout) : m_layout(layout) {}

    /// Whether the step may begin now. If so, it is counted.
    bool admit(const Step& step, devices::MonoTime now);

private:
    struct Tally {
        std::int64_t count = 0;
        devices::MonoTime nextAt;
    };

    const devices::StationLayout& m_layout;
    std::map<QString, Tally> m_tallies;
};

} // namespace app::service
