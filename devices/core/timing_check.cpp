#include "devices/core/timing_check.h"

#include "devices/core/link.h"
#include "devices/core/model.h"

namespace devices {
namespace {

class NoSink final : public BatchSink {
public:
    void deliver(const Batch& /*batch*/) override {}
};

} // namespace

std::optional<ConfigProblem> checkTiming(const StationLayout& layout, std::size_t link)
{
    if (layout.devicesOn(link).empty()) {
        return std::nullopt;
    }
    const ManualClock clock;
    NoSink sink;
    const Link unopened(layout, link, clock, layout.links[link].kind->makeTransport(layout, link), sink, [] {});
    const auto problem = unopened.timingProblem();
    if (!problem) {
        return std::nullopt;
    }
    return ConfigProblem{"timeout",
                         QCoreApplication::translate("Link", "%1 Shorten the link's timeout, raise its speed, "
                                                             "or move devices to another link.")
                             .arg(*problem)};
}

} // namespace devices
