// The device's side of a Judge: whatever happens there must have been asked for.
#include "tests/support/campaign/judge.h"

namespace tests::campaign {

using namespace devices;

/// The rule that is broken by something that nobody has asked for.
Rule Judge::ruleOfUnasked() const
{
    if (m_device.config.readOnly || std::ranges::count(m_status.control, Control::Taking) > 0) {
        return Rule::ControlIsExplicit;
    }
    return controlled() == 0 ? Rule::OnlyWatches : Rule::WritesAreChecked;
}

bool Judge::isOpen(QStringView key) const
{
    return std::ranges::any_of(m_wishes, [key](const Wish& wish) {
        return !wish.forbiddenBy && (wish.key == key || wish.key.section(u'.', -1) == key);
    });
}

void Judge::steers(Parts parts)
{
    for (const Wish& wish : m_wishes) { // What was left on is switched off without control.
        parts &= wish.has(Button::SwitchesOff) ? ~wish.parts : ~0U;
    }
    demand(Rule::OnlyWatches, (parts & ~controlled() & ~m_owedAtQuit) == 0,
           "a frame commands a part that is only watched");
}

void Judge::stray()
{
    demand(ruleOfUnasked(), false, "a frame writes something that nobody has asked for");
}

void Judge::ownWrite()
{
    m_unloggedSince = m_unloggedSince.value_or(m_now);
}

void Judge::deed(std::initializer_list<QStringView> keys, bool heard)
{
    const QString first = keys.begin()->toString();
    const auto wants = [keys](const Wish& wish) {
        return !wish.forbiddenBy && std::ranges::find(keys, QStringView(wish.key)) != keys.end();
    };
    demand(ruleOfUnasked(), std::ranges::any_of(m_wishes, wants), "a frame does what nobody has asked for", first);
    const auto wish = std::ranges::find_if(m_wishes, [&](const Wish& each) { return wants(each) && !each.sent; });
    demand(Rule::WritesAreChecked, wish != m_wishes.end(), "it is sent a second time", first);
    wish->sent = true;
    wish->heard = heard;

    for (const Wish& off : m_wishes) {
        if (off.has(Button::SwitchesOff) && undisturbed(off) && !off.overruled) {
            demand(Rule::SwitchOffWins, (m_outputs & off.parts) == 0, "it goes ahead of a switch-off", first);
        }
    }
}

void Judge::observe(Cause cause, bool gauges)
{
    if (cause == Cause::Outside) {
        m_meddledAt = m_now;
        m_racing = true;
    }
    const Parts before = std::exchange(m_outputs, m_witness->outputs());
    if (cause == Cause::Frame) {
        ++m_tally.checks[static_cast<std::size_t>(controlled() == 0 ? Rule::OnlyWatches : Rule::ControlIsExplicit)];
        ++m_tally.checks[static_cast<std::size_t>(Rule::NothingSwitchesOn)];
    }
    for (Parts switched = before ^ m_outputs; switched != 0; switched &= switched - 1) {
        const auto part = static_cast<std::size_t>(std::countr_zero(switched));
        const bool on = (m_outputs & partBit(part)) != 0;
        note(QStringLiteral("output %1 goes %2").arg(part).arg(on ? "on" : "off"));
        if (on && cause != Cause::Outside) {
            rose(part);
        } else if (cause == Cause::Frame) {
            dropped(part);
        }
    }
    for (std::size_t index = 0; gauges && index < m_readings.size(); ++index) {
        const Gauge& gauge = m_witness->traits().gauges[index];
        if (const double value = gauge.read(); value != m_readings[index].value) {
            const double old = std::exchange(m_readings[index], {value, m_now}).value;
            if (cause == Cause::Frame && !same(gauge, old, value)) {
                changed(gauge, old, value);
            }
            for (Wish& wish : m_wishes) {
                if (cause != Cause::Frame && wish.gauge == &gauge) {
                    wish.tookEffect = false; // What the device has undone by itself, it has refused.
                    wish.drifted = true;
                }
            }
        }
    }
}

void Judge::rose(std::size_t part)
{
    if (m_witness->mayRise(part)) {
        return;
    }
    const auto asks = [part](const Wish& wish) { return wish.has(Button::SwitchesOn) && wish.parts == partBit(part); };
    const auto permits = [&](const Wish& wish) { return asks(wish) && !wish.overruled; };
    demand(Rule::NothingSwitchesOn, std::ranges::any_of(m_wishes, asks), "an output switches on unasked");
    demand(Rule::SwitchOffWins, std::ranges::any_of(m_wishes, permits), "a switch-on that was overruled goes out");
    demand(Rule::ControlIsExplicit, control(part) == Control::Held, "an output is switched on without control");
    std::ranges::find_if(m_wishes, permits)->tookEffect = std::ranges::count_if(m_wishes, asks) == 1;
    m_audit.switchedOn(part);
    ++m_tally.switchOns[m_device.config.name];
}

void Judge::dropped(std::size_t part)
{
    const auto permits = [&](const Wish& wish) {
        const bool releases = wish.as<ReleaseControl>() != nullptr && m_witness->traits().offOnRelease;
        return (wish.parts & partBit(part)) != 0 &&
               (releases || wish.has(Button::SwitchesOff) || wish.has(Button::Stops));
    };
    const bool owed = (m_owedAtQuit & partBit(part)) != 0;
    demand(ruleOfUnasked(), m_racing || owed || std::ranges::any_of(m_wishes, permits) || m_witness->mayDrop(part),
           "an output is switched off unasked");
}

void Judge::changed(const Gauge& gauge, double from, double to)
{
    note(QStringLiteral("%1 goes from %2 to %3").arg(gauge.key).arg(from).arg(to));
    const std::size_t signal = *m_device.description.findSignal(gauge.key);
    const auto matches = [&](const WriteSignal& write) {
        return write.signal == signal && same(gauge, write.value, to);
    };
    const auto asks = [&](const Wish& wish) {
        const auto* take = wish.as<TakeControl>();
        const auto* write = wish.as<WriteSignal>();
        return !wish.forbiddenBy && (take ? std::ranges::any_of(take->setpoints, matches) : write && matches(*write));
    };
    const bool excused = m_witness->mayChange(gauge, to);
    const auto askers = std::ranges::count_if(m_wishes, asks);
    demand(ruleOfUnasked(), askers > 0 || excused, "a value is changed unasked", gauge.key);
    demand(Rule::ControlIsExplicit, excused || (gauge.needs & ~controlled()) == 0, "it is changed without control",
           gauge.key);
    for (Wish& wish : m_wishes) {
        if (asks(wish)) {
            wish.shown = true;
            if (askers == 1 && !excused && wish.gauge != nullptr) {
                wish.tookEffect = true;
                wish.before = from;
            }
        }
    }
}

} // namespace tests::campaign
