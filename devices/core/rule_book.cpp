#include "devices/core/rule_book.h"

#include <algorithm>

namespace devices {
namespace {

/// The rest covers a busy computer, the adapter's latency and the frame's own time on the wire.
Duration usablePart(Duration limit)
{
    return limit * 85 / 100;
}

/// A pause counts from the end of the transaction, by which the device has seen the frame. This covers its clock.
Duration withMargin(Duration pause)
{
    return pause + pause / 50 + 2ms;
}

} // namespace

void RuleBook::Gaps::add(Duration gap, bool longIsBad, MonoTime now)
{
    constexpr Duration period = 30s;
    if (now - m_periodBegan >= period) {
        recent = now - m_periodBegan < 2 * period ? m_ofThisPeriod : std::nullopt;
        m_ofThisPeriod.reset();
        m_periodBegan = now;
    }
    for (std::optional<Duration>* kept : {&worst, &recent, &m_ofThisPeriod}) {
        *kept = longIsBad ? std::max(kept->value_or(gap), gap) : std::min(kept->value_or(gap), gap);
    }
}

void RuleBook::add(std::size_t device, const DeadlineRule& rule, Duration feederCost, MonoTime now)
{
    m_deadlines.push_back({.device = device, .rule = rule, .cost = feederCost, .fedAt = now});
}

void RuleBook::add(std::size_t device, const SpacingRule& rule)
{
    add(device, HoldOffRule{rule.name, rule.traffic, rule.traffic, rule.gap, rule.key});
}

void RuleBook::add(std::size_t device, const HoldOffRule& rule)
{
    m_pauses.push_back({.device = device, .rule = rule});
}

void RuleBook::setLimit(JobId feeder, Duration limit, MonoTime now)
{
    for (Deadline& deadline : m_deadlines) {
        if (deadline.rule.feeder == feeder && deadline.rule.limit != limit) {
            deadline.rule.limit = limit;
            deadline.fedAt = std::max(deadline.fedAt, now - usablePart(limit)); // Due at once, but not yet missed.
            deadline.gaps = {};
        }
    }
}

void RuleBook::setActive(JobId feeder, bool active, MonoTime now)
{
    for (Deadline& deadline : m_deadlines) {
        if (deadline.rule.feeder == feeder && deadline.active != active) {
            deadline.active = active;
            deadline.gaps.recent.reset(); // A resting rule would otherwise keep its warning for ever.
            deadline.fedAt = now;
        }
    }
}

void RuleBook::restart(MonoTime now)
{
    for (Deadline& deadline : m_deadlines) {
        deadline.fedAt = now;
    }
}

MonoTime RuleBook::allowedAt(std::size_t device, Traffic traffic) const
{
    MonoTime allowed;
    for (const Pause& pause : m_pauses) {
        if (pause.device == device && (pause.rule.blocked & traffic) != 0 && pause.triggeredAt) {
            allowed = std::max(allowed, *pause.triggeredAt + withMargin(pause.rule.duration));
        }
    }
    return allowed;
}

std::optional<RuleBook::Urgency> RuleBook::urgencyAfter(const Transaction* transaction, MonoTime start) const
{
    std::vector<std::pair<MonoTime, const Deadline*>> queue;
    for (const Deadline& deadline : m_deadlines) {
        const bool fed = transaction != nullptr && transaction->device == deadline.device &&
                         (transaction->traffic & deadline.rule.traffic) != 0;
        if (deadline.active) {
            queue.emplace_back((fed ? start : deadline.fedAt) + usablePart(deadline.rule.limit), &deadline);
        }
    }
    if (queue.empty()) {
        return std::nullopt;
    }
    std::ranges::sort(queue);
    Urgency urgency{queue.front().second->rule.feeder, MonoTime::max()};
    Duration ahead{};
    for (const auto& [due, deadline] : queue) {
        urgency.latestStart = std::min(urgency.latestStart, due - ahead);
        ahead += deadline->cost;
    }
    return urgency;
}

bool RuleBook::admits(const Transaction& transaction, MonoTime now) const
{
    const auto urgency = urgencyAfter(&transaction, now);
    return !urgency || now + transaction.worstCase <= urgency->latestStart;
}

std::optional<RuleBook::Urgency> RuleBook::mostUrgent() const
{
    return urgencyAfter(nullptr, {});
}

void RuleBook::started(const Transaction& transaction, MonoTime now)
{
    for (Deadline& deadline : m_deadlines) {
        if (deadline.active && deadline.device == transaction.device &&
            (deadline.rule.traffic & transaction.traffic) != 0) {
            deadline.gaps.add(now - deadline.fedAt, true, now);
            deadline.fedAt = now;
        }
    }
    for (Pause& pause : m_pauses) {
        if (pause.device == transaction.device && (pause.rule.blocked & transaction.traffic) != 0 &&
            pause.triggeredAt) {
            pause.gaps.add(now - *pause.triggeredAt, false, now);
        }
    }
}

void RuleBook::finished(const Transaction& transaction, MonoTime now)
{
    for (Pause& pause : m_pauses) {
        if (pause.device == transaction.device && (pause.rule.trigger & transaction.traffic) != 0) {
            pause.triggeredAt = now;
        }
    }
}

std::optional<Duration> RuleBook::limitFedBy(JobId feeder) const
{
    const auto deadline = std::ranges::find(m_deadlines, feeder, [](const Deadline& each) { return each.rule.feeder; });
    return deadline == m_deadlines.end() ? std::nullopt : std::optional(deadline->rule.limit);
}

std::optional<Duration> RuleBook::tightestLimit(std::size_t device) const
{
    std::optional<Duration> tightest;
    for (const Deadline& deadline : m_deadlines) {
        if (deadline.active && deadline.device == device) {
            tightest = std::min(tightest.value_or(Duration::max()), deadline.rule.limit);
        }
    }
    return tightest;
}

bool RuleBook::overdue(std::size_t device, MonoTime now) const
{
    return std::ranges::any_of(m_deadlines, [&](const Deadline& deadline) {
        return deadline.active && deadline.device == device && now - deadline.fedAt > deadline.rule.limit;
    });
}

RuleBook::Budget RuleBook::budget(Duration longest) const
{
    Budget budget{.deadlines = m_deadlines.size(), .longest = longest, .usable = Duration::max()};
    for (const Deadline& deadline : m_deadlines) {
        budget.feeding += deadline.cost;
        if (usablePart(deadline.rule.limit) < budget.usable) {
            budget.limit = deadline.rule.limit;
            budget.usable = usablePart(deadline.rule.limit);
            budget.device = deadline.device;
        }
    }
    return budget;
}

std::vector<RuleObservation> RuleBook::observations() const
{
    std::vector<RuleObservation> all;
    all.reserve(m_deadlines.size() + m_pauses.size());
    for (const Deadline& deadline : m_deadlines) {
        all.push_back({deadline.device, deadline.rule.name, true, deadline.rule.limit, deadline.gaps.worst,
                       deadline.gaps.recent, deadline.rule.key});
    }
    for (const Pause& pause : m_pauses) {
        all.push_back({pause.device, pause.rule.name, false, pause.rule.duration, pause.gaps.worst, pause.gaps.recent,
                       pause.rule.key});
    }
    return all;
}

} // namespace devices
