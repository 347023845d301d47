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
    MaskHistory& history = m_module.maskHistory();
    const Bits unshown = (mask() & ~m_module.state().bits(maskSlot)) | history.ownRecent(true, m_host.now());
    const bool chases = (unshown & channels) != 0 || std::ranges::any_of(m_wishes, [channels](const Wish& wish) {
                            return wish.on && !wish.mustWrite && (wish.channels & channels) != 0;
                        });
    history.switched(channels, false, m_host.now());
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

/// The channels that we have just switched on, and that are still wanted or whose status says on. The mask can lag.
Bits Switchboard::notShownYet() const
{
    const ModuleState& state = m_module.state();
    Bits channels = state.channelsShownAs(true);
    for (const Wish& wish : m_wishes) {
        channels |= wish.on ? wish.channels : 0;
    }
    for (int channel = 0; channel < mostChannels; ++channel) {
        channels &= state.hasFault(channel) ? ~bitOf(channel) : ~Bits{0};
    }
    return channels & m_module.maskHistory().ownRecent(true, m_host.now());
}

Bits Switchboard::wantedMask() const
{
    const MaskHistory& history = m_module.maskHistory();
    Bits wanted = ((mask() & ~shutDown()) | notShownYet()) & ~history.ownRecent(false, m_host.now());
    for (const Wish& wish : m_wishes) {
        if (!wish.on) {
            wanted &= ~wish.channels;
        } else if (wish.mustWrite) {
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

/// Another program's write may have been on its way to us as ours went out, which then has switched its channel on
/// again.
void Switchboard::redoCrossedSwitchOff()
{
    if (const Bits undone = std::exchange(m_written, 0) & m_module.state().bits(maskSlot) & ~mask(); undone != 0) {
        m_wishes.push_back({undone, false, [](Outcome, const QString&) {}, true});
    }
}

void Switchboard::maskRead()
{
    redoCrossedSwitchOff();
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
    // So it is with a switch-on of ours that was given up. Only a switch-off does not wait for the mask to tell.
    const Bits givenUp = m_module.maskHistory().ownRecent(true, m_host.now()) & ~notShownYet();
    if (writes && givenUp != 0 && std::ranges::all_of(m_wishes, &Wish::on)) {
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
        m_written = wantedMask();
        for (Wish& wish : m_wishes) {
            if (!wish.on || wish.mustWrite) {
                m_module.maskHistory().switched(wish.channels, wish.on, m_host.now());
            }
            wish.sentAt = wish.sentAt.value_or(m_host.now());
            wish.mustWrite = false;
            ++wish.rounds;
        }
        return toBytes(m_written, 2);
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
        const int rounds = wish.channels != 0 ? mostRounds : 2 * mostRounds; // It may wait out a status first.
        const bool mayLag = wish.sentAt && m_host.now() - *wish.sentAt < MaskHistory::longestLag;
        if (!wish.mustWrite && (set & channels) == (wish.on ? channels : 0)) {
            wish.done(Outcome::Confirmed, {});
        } else if (wish.rounds >= rounds && !mayLag) { // A channel may have tripped before the mask showed it on.
            wish.done(wish.on ? Outcome::Unknown : Outcome::Refused, tr("The module did not switch."));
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
    m_written = m_verified = m_skipped = 0;
}

} // namespace devices::iseg
