#pragma once

#include "devices/core/batch.h"
#include "devices/core/rules.h"

namespace devices {

/// The deadlines, spacings and hold-offs of one link, and when each was last touched. It answers whether a
/// transaction may start; the scheduler picks which.
class RuleBook {
public:
    /// What the rules need to know of a transaction.
    struct Transaction {
        std::size_t device = 0;
        Traffic traffic = 0;
        Duration worstCase{};
    };

    /// The deadline to serve first, and the last moment to start so that all that follow it hold too.
    struct Urgency {
        JobId feeder = 0;
        MonoTime latestStart;
    };

    /// Deadlines hold if one frame for each of them, and the longest other transaction, fit into the tightest.
    struct Budget {
        std::size_t deadlines = 0;
        Duration feeding{};
        Duration longest{};
        Duration limit{};
        Duration usable{}; ///< The limit less its margin.
        std::size_t device = 0;

        bool holds() const { return feeding + longest <= usable; }
    };

    void add(std::size_t device, const DeadlineRule& rule, Duration feederCost, MonoTime now);
    void add(std::size_t device, const SpacingRule& rule);
    void add(std::size_t device, const HoldOffRule& rule);
    void setLimit(JobId feeder, Duration limit, MonoTime now);
    void setActive(JobId feeder, bool active, MonoTime now);
    /// Counts every deadline from now, after a time in which nothing could be sent.
    void restart(MonoTime now);

    /// When spacings and hold-offs next allow a frame of this class.
    MonoTime allowedAt(std::size_t device, Traffic traffic) const;
    /// Whether every deadline still holds if this starts now and takes its worst case.
    bool admits(const Transaction& transaction, MonoTime now) const;
    std::optional<Urgency> mostUrgent() const;

    void started(const Transaction& transaction, MonoTime now);
    void finished(const Transaction& transaction, MonoTime now);

    /// The limit of the deadline that this poll feeds, if any.
    std::optional<Duration> limitFedBy(JobId feeder) const;
    std::optional<Duration> tightestLimit(std::size_t device) const;
    /// Whether one of the device's deadlines has passed, which happens only if the program itself was held up.
    bool overdue(std::size_t device, MonoTime now) const;
    Budget budget(Duration longest) const;
    std::vector<RuleObservation> observations() const;

private:
    /// The worst gap since the start, and that of the last half to whole minute in which there were any.
    class Gaps {
    public:
        void add(Duration gap, bool longIsBad, MonoTime now);
        std::optional<Duration> worst;
        std::optional<Duration> recent;

    private:
        std::optional<Duration> m_ofThisPeriod;
        MonoTime m_periodBegan;
    };

    struct Deadline {
        std::size_t device = 0;
        DeadlineRule rule;
        Duration cost{};
        MonoTime fedAt;
        bool active = true;
        Gaps gaps;
    };

    struct Pause {
        std::size_t device = 0;
        HoldOffRule rule;
        std::optional<MonoTime> triggeredAt;
        Gaps gaps;
    };

    std::optional<Urgency> urgencyAfter(const Transaction* transaction, MonoTime start) const;

    std::vector<Deadline> m_deadlines;
    std::vector<Pause> m_pauses;
};

} // namespace devices
