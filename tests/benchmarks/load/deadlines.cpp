// Whether the links keep their rules while other processes want every core. They run in this process, with the
// recorder and the alarms as in both programs, so that each rule can be read beside its limit.

#include "app/station/session.h"
#include "devices/core/link_health.h"
#include "tests/benchmarks/load/parts.h"

#include <QCoreApplication>

#include <cstdio>
#include <deque>

namespace bench {

void measureDeadlines(const LoadOptions& options)
{
    const Plant plant(options.copies);
    const app::StationFile& file = plant.station();
    const int cores = QThread::idealThreadCount();
    std::printf("\nTiming rules of %zu devices for %lld s, beside a busy process for each of %d cores\n",
                file.layout.devices.size(), static_cast<long long>(options.measured.count()), cores);
    std::deque<Child> spinners;
    for (int core = 0; core < cores; ++core) {
        spinners.emplace_back(QCoreApplication::applicationFilePath(), QStringList{spinArgument}, plant.folder());
    }
    const auto session = app::Session::open({.layout = file.layout, .history = file.history, .alarms = file.alarms});
    if (!session) {
        qFatal("%s", qPrintable(session.error()));
    }
    const app::Station& station = (*session)->station();
    std::ptrdiff_t losses = 0;
    QObject listener;
    QObject::connect(&station, &app::Station::updated, &listener, [&losses](const devices::Batch& batch) {
        losses += std::ranges::count_if(batch.events, [](const devices::Event& event) {
            return event.kind == devices::EventKind::Link && event.newValue == u"lost";
        });
    });
    idleFor(options.measured);

    // A device can change a limit, which starts its record anew, so copies may differ in it.
    std::map<std::pair<QString, devices::Duration>, devices::Duration> worst;
    devices::LinkCounters sum;
    int applied = 0;
    int broken = 0;
    for (std::size_t link = 0; link < file.layout.links.size(); ++link) {
        const devices::LinkStatus& status = station.linkStatus(link);
        sum.requests += status.counters.requests;
        sum.timeouts += status.counters.timeouts;
        for (const devices::RuleObservation& rule : status.rules) {
            applied += rule.worst ? 1 : 0;
            broken += devices::marginOf(rule, rule.worst) == devices::Margin::Broken ? 1 : 0;
            if (rule.isDeadline && rule.worst) {
                devices::Duration& longest = worst[{rule.name, rule.limit}];
                longest = std::max(longest, *rule.worst);
            }
        }
    }
    for (const auto& [rule, gap] : worst) {
        std::printf("  %-46s limit %6.3f s, worst %6.3f s (%2.0f %%)\n", qPrintable(rule.first),
                    devices::toSeconds(rule.second), devices::toSeconds(gap),
                    100 * devices::toSeconds(gap) / devices::toSeconds(rule.second));
    }
    std::printf("  %llu requests, %llu time-outs, %td losses of a device\n",
                static_cast<unsigned long long>(sum.requests), static_cast<unsigned long long>(sum.timeouts), losses);
    std::printf("  %d of the %d rules that applied were broken; target 0: %s\n", broken, applied,
                verdict(applied > 0 && broken == 0));
}

} // namespace bench
