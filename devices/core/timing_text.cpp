#include "devices/core/timing_text.h"

#include "devices/core/link_health.h"
#include "devices/core/values.h"

#include <QCoreApplication>

namespace devices {
namespace {

struct TimingText {
    Q_DECLARE_TR_FUNCTIONS(Link)
};

QString roundedUp(Duration duration)
{
    return formatDuration(std::chrono::ceil<std::chrono::milliseconds>(duration));
}

} // namespace

std::optional<QString> describeBudget(const StationLayout& layout, const RuleBook::Budget& budget)
{
    if (budget.holds()) {
        return std::nullopt;
    }
    return TimingText::tr(
               "%1 needs a frame every %2, of which %3 may be used. If nothing answers, one frame for each of the %4 "
               "deadlines on this link takes %5, and the longest other transaction %6: %7 in all.")
        .arg(layout.devices[budget.device].config.name, formatDuration(budget.limit), roundedUp(budget.usable),
             QString::number(budget.deadlines), roundedUp(budget.feeding), roundedUp(budget.longest),
             roundedUp(budget.feeding + budget.longest));
}

std::optional<QString> describeThinMargin(const StationLayout& layout, const std::vector<RuleObservation>& rules)
{
    for (const RuleObservation& rule : rules) {
        if (rule.recent && marginOf(rule, rule.recent) >= Margin::Critical) {
            return (rule.isDeadline ? TimingText::tr("%1: \"%2\" allows a gap of %3, and one lasted %4.")
                                    : TimingText::tr("%1: \"%2\" needs a gap of %3, and one lasted only %4."))
                .arg(layout.devices[rule.device].config.name, rule.name, formatDuration(rule.limit),
                     roundedUp(*rule.recent));
        }
    }
    return std::nullopt;
}

} // namespace devices
