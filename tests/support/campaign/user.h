#pragma once

#include "tests/support/campaign/judge.h"

namespace tests::campaign {

/// Someone at one device who mostly works towards a running process, and now and then does anything at all: clicks in
/// bursts, types values that are out of range or no numbers, and commands what they do not control.
class User {
public:
    User(const devices::DeviceDescription& description, const Witness::Traits& traits, const Judge& judge, Dice& dice)
        : m_description(description), m_traits(traits), m_judge(judge), m_dice(dice)
    {
    }

    Judge::Wish wish();
    /// Until the next one.
    Duration pause();

private:
    Judge::Wish take(std::size_t part);
    Judge::Wish write(const Gauge& gauge);
    Judge::Wish press(const Button& button) const;
    devices::WriteSignal soundWrite(const Gauge& gauge);
    const Button& buttonFor(std::size_t part, Button::Effect effect);

    const devices::DeviceDescription& m_description;
    const Witness::Traits& m_traits;
    const Judge& m_judge;
    Dice& m_dice;
    std::size_t m_part = 0;
};

} // namespace tests::campaign
