#include "tests/support/campaign/user.h"

#include <limits>

namespace tests::campaign {

using namespace devices;

Duration User::pause()
{
    const Duration longest = m_dice.pick(std::array<Duration, 7>{0s, 30ms, 300ms, 1s, 4s, 10s, 40s});
    return m_dice.between(0s, longest);
}

Judge::Wish User::wish()
{
    m_part = m_dice.oneIn(4) ? m_dice.below(m_traits.parts) : m_part;
    if (m_judge.control(m_part) == Control::Watching && m_dice.oneIn(2)) {
        return take(m_part);
    }
    switch (m_dice.below(16)) {
    case 0:
        return take(m_part);
    case 1:
        return {.action = ReleaseControl{m_part}, .key = "release", .parts = partBit(m_part)};
    case 2:
        return {.action = ReadSignal{soundWrite(m_dice.pick(m_traits.gauges)).signal}, .key = "read"};
    case 3:
    case 4:
    case 5:
    case 6:
        return press(buttonFor(m_part, Button::SwitchesOn));
    case 7:
        return press(buttonFor(m_part, Button::SwitchesOff));
    case 8:
    case 9:
    case 10:
        return press(m_dice.pick(m_traits.buttons));
    default:
        return write(m_dice.pick(m_traits.gauges));
    }
}

/// Any other, if the device has no such button.
const Button& User::buttonFor(std::size_t part, Button::Effect effect)
{
    const auto found = std::ranges::find_if(
        m_traits.buttons, [&](const Button& each) { return each.effect == effect && each.needs == partBit(part); });
    return found != m_traits.buttons.end() ? *found : m_dice.pick(m_traits.buttons);
}

Judge::Wish User::take(std::size_t part)
{
    TakeControl action{part};
    const bool gives = m_dice.oneIn(2);
    for (const Gauge& gauge : m_traits.gauges) {
        if (gives && gauge.givenOnTake && gauge.needs == partBit(part)) {
            action.setpoints.push_back(soundWrite(gauge));
        }
    }
    return {.action = action, .key = "take", .parts = partBit(part)};
}

WriteSignal User::soundWrite(const Gauge& gauge)
{
    const double share = m_dice.oneIn(3) ? 0.1 : 1;
    const auto steps = static_cast<std::size_t>((gauge.range.max - gauge.range.min) / gauge.step * share + 0.01);
    const double value = gauge.range.min + gauge.step * static_cast<double>(m_dice.below(steps + 1));
    return {m_description.findSignal(gauge.key).value(), std::min(value, gauge.range.max)};
}

Judge::Wish User::write(const Gauge& gauge)
{
    WriteSignal action = soundWrite(gauge);
    if (m_dice.oneIn(8)) {
        using Limits = std::numeric_limits<double>;
        action.value = m_dice.pick(std::array{Limits::quiet_NaN(), Limits::infinity(), -Limits::infinity(), 1e30,
                                              gauge.range.min - gauge.step, gauge.range.max + gauge.step});
    }
    return {.action = action, .key = gauge.key, .gauge = &gauge, .parts = gauge.needs};
}

Judge::Wish User::press(const Button& button) const
{
    return {.action = RunCommand{m_description.findCommand(button.key).value()},
            .key = button.key,
            .button = &button,
            .parts = button.needs};
}

} // namespace tests::campaign
