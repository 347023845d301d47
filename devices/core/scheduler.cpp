#include "devices/core/scheduler.h"

#include <algorithm>
#include <tuple>

namespace devices {
namespace {

/// So many fast polls may pass a slow one that is due; fewer if someone waits for it.
constexpr int fastPollsPerSlow = 4;
constexpr int fastPollsPerExpedited = 2;
/// How long a device's own switch-offs may keep its probe waiting.
constexpr Duration probePatience = 400ms;

/// The first retry comes at once; then the pause doubles from 125 ms to 2 s.
Duration backOff(int misses)
{
    return misses <= 1 ? Duration(0) : Duration(125ms) * (1 << std::min(misses - 2, 4));
}

auto findIn(auto& entries, JobId job)
{
    const auto found = std::ranges::lower_bound(entries, job, {}, [](const auto& each) { return each.first; });
    return found != entries.end() && found->first == job ? found : entries.end();
}

auto& entryIn(auto& entries, JobId job)
{
    return entries.at(static_cast<std::size_t>(findIn(entries, job) - entries.begin())).second;
}

} // namespace

JobId Scheduler::add(const Entry& entry)
{
    reserve(entry.transaction.worstCase);
    m_probing.resize(std::max(m_probing.size(), entry.transaction.device + 1));
    m_entries.emplace_back(++m_lastId, entry);
    return m_lastId;
}

JobId Scheduler::addPoll(const Transaction& transaction, Priority priority, std::optional<Duration> period)
{
    return add({Kind::Poll, transaction, priority, period, m_clock.now()});
}

JobId Scheduler::enqueue(const Transaction& transaction, Priority priority, Duration delay)
{
    return add({Kind::Queued, transaction, priority, std::nullopt, m_clock.now() + delay});
}

JobId Scheduler::addProbe(const Transaction& transaction)
{
    return add({Kind::Probe, transaction, Priority::FastPoll, std::nullopt, m_clock.now()});
}

void Scheduler::reserve(Duration worstCase)
{
    m_longest = std::max(m_longest, worstCase);
}

void Scheduler::remove(JobId job)
{
    if (const auto found = findIn(m_entries, job); found != m_entries.end()) {
        m_entries.erase(found);
    }
}

void Scheduler::addRule(std::size_t device, const DeadlineRule& rule)
{
    const Entry& feeder = entryIn(m_entries, rule.feeder);
    m_rules.add(device, rule, feeder.transaction.worstCase, m_clock.now());
    m_rules.setActive(rule.feeder, feeder.enabled, m_clock.now());
}

void Scheduler::setEnabled(JobId poll, bool enabled)
{
    Entry& entry = entryIn(m_entries, poll);
    if (entry.enabled != enabled) {
        entry.enabled = enabled;
        entry.due = m_clock.now();
        m_rules.setActive(poll, enabled, m_clock.now());
    }
}

void Scheduler::expedite(JobId poll)
{
    Entry& entry = entryIn(m_entries, poll);
    entry.due = std::min(entry.due, m_clock.now());
    entry.expedited = true;
}

void Scheduler::setBoosted(JobId poll, bool boosted)
{
    Entry& entry = entryIn(m_entries, poll);
    entry.boosted = boosted;
    if (boosted) {
        entry.due = std::min(entry.due, m_clock.now());
    }
}

void Scheduler::setProbing(std::size_t device, bool probing)
{
    if (m_probing.at(device) == probing) {
        return;
    }
    m_probing[device] = probing;
    for (auto& [id, entry] : m_entries) {
        if (entry.kind == Kind::Probe && entry.transaction.device == device) {
            entry.misses = 0;
            entry.due = m_clock.now();
            entry.expedited = true;
        }
    }
}

void Scheduler::setMuted(std::size_t device, bool muted)
{
    if (muted) {
        m_muted.insert(device);
    } else {
        m_muted.erase(device);
    }
}

void Scheduler::refresh(std::size_t device)
{
    for (auto& [id, entry] : m_entries) {
        if (entry.kind != Kind::Queued && entry.transaction.device == device) {
            entry.misses = 0;
            entry.due = m_clock.now();
        }
    }
}

bool Scheduler::isServed(const Entry& entry) const
{
    if (m_muted.contains(entry.transaction.device)) {
        return false;
    }
    if (m_probing[entry.transaction.device]) {
        return entry.kind == Kind::Probe || entry.priority == Priority::SwitchOff;
    }
    return entry.kind != Kind::Probe && entry.enabled;
}

Scheduler::Decision Scheduler::bestDue(MonoTime now, MonoTime pollsFrom) const
{
    Decision decision;
    std::tuple<int, bool, MonoTime> best;
    for (const auto& [id, entry] : m_entries) {
        // Most of a device's hundred polls are neither due nor the next to be.
        if (entry.due >= decision.wake || !isServed(entry)) {
            continue;
        }
        const Transaction& transaction = entry.transaction;
        const MonoTime due = entry.kind == Kind::Queued ? entry.due : std::max(entry.due, pollsFrom);
        const MonoTime ready =
            transaction.traffic == 0 ? due : std::max(due, m_rules.allowedAt(transaction.device, transaction.traffic));
        if (ready > now) {
            decision.wake = std::min(decision.wake, ready);
            continue;
        }
        int rank = 2 * static_cast<int>(entry.servedAs());
        if (entry.servedAs() == Priority::SlowPoll &&
            m_fastInARow >= (entry.expedited ? fastPollsPerExpedited : fastPollsPerSlow)) {
            rank = 2 * static_cast<int>(Priority::FastPoll) - 1;
        }
        const std::tuple order(rank, !entry.expedited, entry.due);
        if (!decision.job || order < best) {
            decision.job = id;
            best = order;
        }
    }
    if (!decision.job) {
        return decision;
    }
    // Until the probe is answered no switch-off can be confirmed, and two that are repeated would never leave it a gap.
    const Entry& chosen = entryIn(m_entries, *decision.job);
    const std::size_t device = chosen.transaction.device;
    if (chosen.priority == Priority::SwitchOff && m_probing[device]) {
        for (const auto& [id, entry] : m_entries) {
            if (entry.kind == Kind::Probe && entry.transaction.device == device &&
                std::max({entry.due + probePatience, pollsFrom,
                          m_rules.allowedAt(device, entry.transaction.traffic)}) <= now) {
                decision.job = id;
            }
        }
    }
    return decision;
}

Scheduler::Decision Scheduler::next(MonoTime pollsFrom) const
{
    const MonoTime now = m_clock.now();
    const Decision best = bestDue(now, pollsFrom);
    const auto urgency = m_rules.mostUrgent();
    if (!urgency || !m_muted.empty()) {
        return best;
    }
    if (now < urgency->latestStart) {
        if (!best.job) {
            return {std::nullopt, std::min(best.wake, urgency->latestStart)};
        }
        if (m_rules.admits(entryIn(m_entries, *best.job).transaction, now)) {
            return best;
        }
    }
    // A device can tighten its deadline beyond what the worst case allows. Feeding alone would then starve the very
    // write that mends it.
    if (const RuleBook::Budget limits = budget(); best.job && !limits.holds() && m_feedsInARow >= limits.deadlines) {
        return best;
    }
    const Transaction& feeder = entryIn(m_entries, urgency->feeder).transaction;
    const MonoTime allowed = m_rules.allowedAt(feeder.device, feeder.traffic);
    return allowed > now ? Decision{std::nullopt, allowed} : Decision{urgency->feeder};
}

void Scheduler::started(JobId job)
{
    Entry& entry = entryIn(m_entries, job);
    m_running = entry.transaction;
    m_rules.started(entry.transaction, m_clock.now());
    m_feedsInARow = m_rules.limitFedBy(job) ? m_feedsInARow + 1 : 0;
    if (entry.servedAs() == Priority::FastPoll) {
        m_fastInARow = std::min(m_fastInARow + 1, fastPollsPerSlow);
    } else if (entry.servedAs() == Priority::SlowPoll) {
        m_fastInARow = 0;
    }
    entry.expedited = false;
    if (entry.kind == Kind::Queued) {
        remove(job);
    }
}

void Scheduler::finished(JobId job, bool answered)
{
    const MonoTime now = m_clock.now();
    m_rules.finished(*std::exchange(m_running, std::nullopt), now);
    if (const auto found = findIn(m_entries, job); found != m_entries.end()) {
        Entry& entry = found->second;
        entry.misses = answered ? 0 : std::min(entry.misses + 1, 100);
        entry.due = entry.expedited ? now : nextDue(job, entry, now);
    }
}

MonoTime Scheduler::nextDue(JobId id, const Entry& entry, MonoTime now) const
{
    // Three frames to a deadline, so that a device is lost only after several have gone unanswered.
    const Duration period = std::min(entry.period.value_or(0s), m_rules.limitFedBy(id).value_or(Duration::max()) / 3);
    if (entry.misses > 0 || entry.boosted || entry.kind == Kind::Probe) {
        const bool longSilent = entry.misses > 3;
        return now + std::max(backOff(entry.misses), longSilent ? period : 0s);
    }
    if (!entry.period) {
        return MonoTime::max();
    }
    // A fixed rate, without a burst to catch up, and without running ahead after an early turn.
    return std::clamp(std::min(entry.due, now) + period, now, now + period);
}

} // namespace devices
