#include "devices/core/reply_matcher.h"

#include <algorithm>

namespace devices {
namespace {

/// How long after its time-out a reply is still expected from the device that was asked.
constexpr Duration ownWindow = 10s;
/// How long a reply without an address is distrusted because a neighbour owes one like it. Meanwhile those values
/// are missing, so this is shorter.
constexpr Duration neighbourWindow = 1s;
/// A device that owes a reply is probed about this often, and each probe leaves a new debt or ends the old ones.
constexpr Duration longestLull = 2500ms;

/// Forgets the debts that are too old. A longer lull does not count: the computer slept or the port was closed, and the
/// replies may be waiting to be read.
void age(auto& debts, MonoTime now)
{
    if (debts.empty()) {
        return;
    }
    if (const Duration away = now - debts.back().since - longestLull; away > 0s) {
        for (auto& debt : debts) {
            debt.since += away;
        }
    }
    std::erase_if(debts, [now](const auto& debt) { return now - debt.since > ownWindow; });
}

} // namespace

ReplyMatcher::Verdict ReplyMatcher::match(const Message& message, const Expectation* running, MonoTime now)
{
    age(m_debts, now);
    const bool fits = running != nullptr && running->accepts(message);
    const auto owed = std::ranges::find_if(m_debts, [&](const Debt& debt) {
        return (!fits || debt.expectation.device == running->device) && debt.expectation.accepts(message);
    });
    if (owed != m_debts.end()) {
        settle(owed->expectation.device, static_cast<std::size_t>(owed - m_debts.begin()) + 1);
        if (!fits || !running->isProbe) {
            return Verdict::Late;
        }
        // A probe carries no value, so an earlier probe's reply will do. Its own is then still owed.
        m_debts.push_back({*running, now});
        return Verdict::Answer;
    }
    if (!fits) {
        return Verdict::Foreign;
    }
    const bool doubtful = !running->isProbe && std::ranges::any_of(m_debts, [&](const Debt& debt) {
        return debt.troublesOthers && now - debt.since < neighbourWindow && debt.expectation.accepts(message);
    });
    if (doubtful) {
        return Verdict::Late;
    }
    settle(running->device, m_debts.size());
    return Verdict::Answer;
}

void ReplyMatcher::timedOut(Expectation expectation, MonoTime now, bool deviceLost)
{
    age(m_debts, now);
    m_debts.push_back({std::move(expectation), now, !deviceLost});
}

bool ReplyMatcher::owesReply(std::size_t device) const
{
    return std::ranges::any_of(
        m_debts, [device](const Debt& debt) { return debt.expectation.device == device && !debt.expectation.isProbe; });
}

/// Forgets the device's debts among the first `count`.
void ReplyMatcher::settle(std::size_t device, std::size_t count)
{
    const auto end = m_debts.begin() + static_cast<std::ptrdiff_t>(count);
    m_debts.erase(
        std::remove_if(m_debts.begin(), end, [device](const Debt& debt) { return debt.expectation.device == device; }),
        end);
}

} // namespace devices
