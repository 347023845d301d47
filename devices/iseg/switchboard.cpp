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
    const bool chases = (mask() & ~m_module.state().bits(maskSlot) & channels) != 0 ||
                        std::ranges::any_of(m_wishes, [channels](const Wish& wish) {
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

Bits Switchboard::mask() const
{
    return m_module.maskHistory().expected(m_host.now());
}

/// The channels whose bit is set although their status last said that they are off.
Bits Switchboard::seemOff() const
{
    Bits channels = mask() & m_module.state().channelsShownAs(false);
    for (const Wish& wish : m_wishes) {
        channels &= ~wish.channels;
    }
    return channels;
}

/// Those of them whose status has just been read, and has had the time to follow the mask.
Bits Switchboard::shutDown() const
{
    return seemOff() & m_verified & ~m_module.maskHistory().recentlyOn(m_host.now());
}

Bits Switchboard::wantedMask() const
{
    Bits wanted = mask() & ~shutDown();
    for (const Wish& wish : m_wishes) {
        if (!wish.on) {
            wanted &= ~wish.channels;
        } else if (wish.mustWrite) { // Once only: the channel may have tripped since.
            wanted |= wish.channels;
        }
    }
    return wanted;
}

void Switchboard::endRound(Duration pause)
{
    m_busy = false;
    m_verified = m_skipped = 0;
    m_host.after(pause, [this] { readMask(); });
}

void Switchboard::maskRead()
{
    // One that seems shut down may just have been switched on. One that seems on may have been shut down since its
    // last status, and writing its bit back would then switch it on.
    const Bits set = mask() & m_module.state().fitted();
    Bits others = set;
    bool writes = false;
    for (const Wish& wish : m_wishes) {
        others &= ~wish.channels;
        writes = writes || wish.mustWrite || (!wish.on && (set & wish.channels) != 0);
    }
    if (const Bits doubtful = (writes || seemOff() != 0 ? others : 0) & ~(m_verified | m_skipped); doubtful != 0) {
        const std::vector<Slot> statuses = m_module.ofChannels(item::channelStatus, doubtful);
        m_module.read(statuses, Priority::SwitchOff, [this, doubtful](bool answered) {
            (answered ? m_verified : m_skipped) |= doubtful;
            m_busy = false;
            readMask();
        });
        return;
    }
    // Just after connecting, only time tells whether such a bit is a switch-on or what a trip has left.
    if (writes && (seemOff() & m_module.maskHistory().unwitnessed(m_host.now())) != 0) {
        endRound(roundPause);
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
    const auto onlyWaits = [stale = shutDown()](const Wish& wish) {
        return wish.on ? !wish.mustWrite : (wish.channels | stale) == 0;
    };
    if (std::ranges::all_of(m_wishes, onlyWaits)) {
        for (Wish& wish : m_wishes) {
            ++wish.rounds;
        }
        endRound(roundPause);
        return;
    }
    const auto compose = [this] {
        const Bits wanted = wantedMask();
        for (Wish& wish : m_wishes) {
            m_module.maskHistory().overruled(wish.channels);
            wish.mustWrite = false;
            ++wish.rounds;
        }
        return toBytes(wanted, 2);
    };
    m_module.write(maskSlot, compose, Priority::SwitchOff, [this] {
        const bool repeated = std::ranges::all_of(m_wishes, [](const Wish& wish) { return wish.rounds > 1; });
        endRound(repeated ? roundPause : 0s);
    });
}

/// Ends the wishes that the mask fulfils, and those that it will not.
void Switchboard::settle()
{
    const Bits set = mask();
    const Bits undecided = seemOff() & m_verified;
    for (Wish& wish : std::exchange(m_wishes, {})) {
        const Bits channels = wish.channels != 0 ? wish.channels : undecided;
        if (!wish.mustWrite && (set & channels) == (wish.on ? channels : 0)) {
            wish.done(Outcome::Confirmed, {});
        } else if (wish.rounds >=
                   (wish.channels != 0 ? mostRounds : 2 * mostRounds)) { // It may wait out a status first.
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
