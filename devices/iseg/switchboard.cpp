#include "devices/iseg/switchboard.h"

namespace devices::iseg {
namespace {

constexpr Slot maskSlot{item::channelsOn};
/// Together longer than the module's program cycle.
constexpr int mostRounds = 5;
constexpr Duration roundPause = 400ms;

} // namespace

void Switchboard::switchOn(int channel, Done done)
{
    m_wishes.push_back({bitOf(channel), true, std::move(done), true});
    readMask();
}

void Switchboard::switchOff(Bits channels, Done done)
{
    // A switch-on that has gone out may not show in the mask yet.
    const bool chases = std::ranges::any_of(m_wishes, [channels](const Wish& wish) {
        return wish.on && !wish.mustWrite && (wish.channels & channels) != 0;
    });
    cancelSwitchOn(channels, tr("A switch-off came first."));
    m_wishes.push_back({channels, false, std::move(done), chases});
    readMask();
}

void Switchboard::cancelSwitchOn(Bits channels, const QString& reason)
{
    const auto wish =
        std::ranges::find_if(m_wishes, [=](const Wish& each) { return each.on && (each.channels & channels) != 0; });
    if (wish != m_wishes.end()) {
        const Wish cancelled = std::move(*wish);
        m_wishes.erase(wish);
        cancelled.done(cancelled.mustWrite ? Outcome::Refused : Outcome::Unknown, reason);
    }
}

void Switchboard::readMask()
{
    if (m_wishes.empty() || std::exchange(m_busy, true)) {
        return;
    }
    // At the highest priority, so that nothing widens the gap between the read and the write.
    m_module.read({maskSlot}, Priority::SwitchOff, [this](bool answered) {
        if (answered) {
            maskRead();
            return;
        }
        m_busy = false;
        m_verified = 0;
        for (const Wish& wish : std::exchange(m_wishes, {})) {
            if (!wish.on && wish.channels != 0 && wish.rounds + 1 < mostRounds) {
                m_wishes.push_back({wish.channels, false, wish.done, wish.mustWrite, wish.rounds + 1});
            } else {
                wish.done(wish.on && wish.mustWrite ? Outcome::Refused : Outcome::Unknown,
                          tr("The module does not say which channels are on."));
            }
        }
        readMask();
    });
}

/// The channels whose bit is set although their status last said that they are off.
Bits Switchboard::shutDown() const
{
    const ModuleState& state = m_module.state();
    Bits channels = 0;
    for (const Slot slot : m_module.ofChannels(item::channelStatus, state.bits(maskSlot))) {
        channels |= state.replies.contains(slot) && !state.flag(slot, status::On) ? bitOf(slot.channel) : 0;
    }
    for (const Wish& wish : m_wishes) {
        channels &= ~wish.channels;
    }
    return channels;
}

Bits Switchboard::wantedMask() const
{
    Bits mask = m_module.state().bits(maskSlot) & ~(shutDown() & m_verified);
    for (const Wish& wish : m_wishes) {
        if (!wish.on) {
            mask &= ~wish.channels;
        } else if (wish.mustWrite) { // Once only: the channel may have tripped since.
            mask |= wish.channels;
        }
    }
    return mask;
}

void Switchboard::maskRead()
{
    // One that seems shut down may just have been switched on. One that seems on may have been shut down since its
    // last status, and writing its bit back would then switch it on.
    const Bits mask = m_module.state().bits(maskSlot) & m_module.state().fitted();
    Bits others = mask;
    bool writes = false;
    for (const Wish& wish : m_wishes) {
        others &= ~wish.channels;
        writes = writes || wish.mustWrite || (!wish.on && (mask & wish.channels) != 0);
    }
    const Bits seemOff = shutDown();
    if (const Bits doubtful = (writes || seemOff != 0 ? others : 0) & ~(m_verified | m_skipped); doubtful != 0) {
        const std::vector<Slot> statuses = m_module.ofChannels(item::channelStatus, doubtful);
        m_module.read(statuses, Priority::SwitchOff, [this, doubtful](bool answered) {
            (answered ? m_verified : m_skipped) |= doubtful;
            m_busy = false;
            readMask();
        });
        return;
    }
    // The mask would carry the bit of a channel that may have been shut down. Only a switch-off is worth that risk.
    Bits unsent = 0;
    for (const Wish& wish : m_wishes) {
        unsent |= m_skipped != 0 && wish.on && wish.mustWrite ? wish.channels : 0;
    }
    for (; unsent != 0; unsent &= unsent - 1) {
        cancelSwitchOn(unsent, tr("The module does not say which channels are on."));
    }
    settle();
    const auto roundEnded = [this](Duration pause) {
        m_busy = false;
        m_verified = m_skipped = 0;
        m_host.after(pause, [this] { readMask(); });
    };
    if (std::ranges::all_of(m_wishes, [](const Wish& wish) { return wish.on && !wish.mustWrite; })) {
        for (Wish& wish : m_wishes) {
            ++wish.rounds;
        }
        roundEnded(roundPause);
        return;
    }
    const auto compose = [this] {
        const Bits mask = wantedMask();
        for (Wish& wish : m_wishes) {
            wish.mustWrite = false;
            ++wish.rounds;
        }
        return toBytes(mask, 2);
    };
    m_module.write(maskSlot, compose, Priority::SwitchOff, [this, roundEnded] {
        const bool repeated = std::ranges::all_of(m_wishes, [](const Wish& wish) { return wish.rounds > 1; });
        roundEnded(repeated ? roundPause : 0s);
    });
}

/// Ends the wishes that the mask fulfils, and those that it will not.
void Switchboard::settle()
{
    const Bits mask = m_module.state().bits(maskSlot);
    const Bits stale = shutDown() & m_verified;
    for (Wish& wish : std::exchange(m_wishes, {})) {
        const Bits channels = wish.channels != 0 ? wish.channels : stale;
        if (!wish.mustWrite && (mask & channels) == (wish.on ? channels : 0)) {
            wish.done(Outcome::Confirmed, {});
        } else if (wish.rounds >= mostRounds) {
            wish.done(Outcome::Refused, tr("The module did not switch."));
        } else {
            m_wishes.push_back(std::move(wish));
        }
    }
}

void Switchboard::lost()
{
    for (const Wish& wish : std::exchange(m_wishes, {})) {
        if (wish.on && wish.mustWrite) {
            wish.done(Outcome::Refused, tr("It was not sent: the module was lost."));
        }
    }
    m_busy = false;
    m_verified = m_skipped = 0;
}

} // namespace devices::iseg
