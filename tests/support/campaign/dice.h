#pragma once

#include "devices/core/clock.h"

#include <cstdint>
#include <iterator>

namespace tests::campaign {

/// Random choices that are the same with every compiler, which those of <random> are not. It is SplitMix64.
class Dice {
public:
    /// Each stream of a seed is independent of the others.
    Dice(std::uint64_t seed, std::uint64_t stream) : m_state(seed) { m_state = next() + stream * 0xD1B54A32D192ED03; }

    std::size_t below(std::size_t count) { return next() % count; }
    bool oneIn(std::size_t count) { return below(count) == 0; }
    devices::Duration between(devices::Duration least, devices::Duration most)
    {
        return least + devices::Duration(below(static_cast<std::size_t>((most - least).count()) + 1));
    }
    template <typename Items>
    const auto& pick(const Items& items)
    {
        return items[below(std::size(items))];
    }

private:
    std::uint64_t next()
    {
        std::uint64_t mixed = m_state += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30U)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27U)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31U);
    }

    std::uint64_t m_state;
};

} // namespace tests::campaign
