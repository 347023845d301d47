#include "devices/truplasma/output_state.h"

#include <cmath>

namespace devices::truplasma {
namespace {

/// V, A and kW up to which a reading counts as the offset of an output that is off.
constexpr Quantities deadBand{30, 1, 0.1F};

} // namespace

OutputState outputStateOf(const Status& status)
{
    if (status.has(StatusBit::PowerOn)) {
        return OutputState::On;
    }
    for (const Quantity quantity : {Voltage, Current, Power}) {
        if (!std::isfinite(status.actual[quantity])) {
            return OutputState::Unknown;
        }
        if (std::abs(status.actual[quantity]) > deadBand[quantity]) {
            return OutputState::Falling;
        }
    }
    return OutputState::Off;
}

} // namespace devices::truplasma
