#include "devices/truplasma/ratings.h"

#include "devices/truplasma/protocol.h"

#include <algorithm>
#include <array>
#include <vector>

namespace devices::truplasma {

std::span<const Rating> ratings()
{
    static constexpr std::array<Rating, 3> table{{
        {.key = "2x15kW", .outputs = 2, .nominal = {43, 15}, .continuous = {40, 10}, .longestOnShare = 0.5},
        {.key = "2x20kW", .outputs = 2, .nominal = {50, 20}, .continuous = {47, 10}, .longestOnShare = 0.5},
        {.key = "30kW", .outputs = 1, .nominal = {75, 30}, .continuous = {50, 20}, .longestOnShare = 0.3},
    }};
    return table;
}

const Rating& ratingOf(const DeviceConfig& device)
{
    static const std::vector<Rating> firstOutputs = [] {
        std::vector<Rating> all(ratings().begin(), ratings().end());
        for (Rating& rating : all) {
            rating.outputs = 1;
        }
        return all;
    }();
    const auto& variant = device.options.get<QString>("variant");
    return *std::ranges::find_if(device.address == anyAddress ? std::span(firstOutputs) : ratings(),
                                 [&variant](const Rating& rating) { return variant == rating.key; });
}

} // namespace devices::truplasma
