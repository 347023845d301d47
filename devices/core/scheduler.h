#pragma once

#include "devices/core/rule_book.h"

#include <set>
#include <vector>

namespace devices {

/// Decides which transaction of a link goes next, and when. It is pure logic: it sends nothing, and is told the time.
///
/// A deadline at risk goes first, then switch-off, commands, fast polls and slow polls. Slow polls keep a small share
/// of a line that fast ones would fill.
class Scheduler {
public:
    using Transaction = RuleBook::Transaction;

    struct Decision {
        std::optional<JobId> job;        ///< Start this now.
        MonoTime wake = MonoTime::max(); ///< Without a job: ask again then.
    };

    explicit Scheduler(const Clock& clock) : m_clock(clock) {}

    /// Without a period, it is repeated only until it is answered.
    JobId addPoll(const Transaction& transaction, Priority priority, std::optional<Duration> period);
    /// Runs once, after `delay`. Those of one priority keep their order unless a rule holds one back.
    JobId enqueue(const Transaction& transaction, Priority priority, Duration delay = {});
    /// Runs only while its device is being probed, and then with growing pauses.
    JobId addProbe(const Transaction& transaction);
    /// Includes a transaction that may be queued later in budget().
    void reserve(Duration worstCase);
    void remove(JobId job);

    void addRule(std::size_t device, const DeadlineRule& rule);
    RuleBook& rules() { return m_rules; }
    const RuleBook& rules() const { return m_rules; }
    RuleBook::Budget budget() const { return m_rules.budget(m_longest); }

    void setEnabled(JobId poll, bool enabled);
    /// Makes a poll due now, and ahead of the others of its priority.
    void expedite(JobId poll);
    /// A boosted poll is fast, and due again as soon as it has finished.
    void setBoosted(JobId poll, bool boosted);
    /// While a device is probed, only its probe, its deadlines and switch-off are served.
    void setProbing(std::size_t device, bool probing);
    /// Nothing is served for a muted device. While one is, no deadline is fed either.
    void setMuted(std::size_t device, bool muted);
    /// Makes every poll of the device due, as when it has just been connected.
    void refresh(std::size_t device);

    /// Polls and probes wait until `pollsFrom`, unless a deadline needs them.
    Decision next(MonoTime pollsFrom = {}) const;
    void started(JobId job);
    void finished(JobId job, bool answered);

private:
    enum class Kind { Poll, Queued, Probe };

    struct Entry {
        Kind kind = Kind::Poll;
        Transaction transaction;
        Priority priority = Priority::SlowPoll;
        std::optional<Duration> period;
        MonoTime due;
        int misses = 0;
        bool enabled = true;
        bool expedited = false;
        bool boosted = false;

        Priority servedAs() const { return boosted ? Priority::FastPoll : priority; }
    };

    JobId add(const Entry& entry);
    bool isServed(const Entry& entry) const;
    Decision bestDue(MonoTime now, MonoTime pollsFrom) const;
    MonoTime nextDue(JobId id, const Entry& entry, MonoTime now) const;

    const Clock& m_clock;
    RuleBook m_rules;
    /// By rising id. Not a map, since all of it is walked for every frame.
    std::vector<std::pair<JobId, Entry>> m_entries;
    std::vector<bool> m_probing;
    std::set<std::size_t> m_muted;
    std::optional<Transaction> m_running;
    JobId m_lastId = 0;
    Duration m_longest{};
    int m_fastInARow = 0;
    std::size_t m_feedsInARow = 0;
};

} // namespace devices
