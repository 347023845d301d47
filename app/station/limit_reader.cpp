#include "app/station/limit_reader.h"

#include "app/alarms/limit.h"

namespace app {

std::vector<alarms::LimitSpec> readLimits(TableReader& file, const devices::StationLayout* layout)
{
    std::vector<alarms::LimitSpec> limits;
    std::size_t wrong = 0;
    for (TableReader& table : file.namedTables("alarms", alarms::maxLimits)) {
        alarms::LimitSpec& spec = limits.emplace_back(alarms::LimitSpec{.name = table.name()});
        for (const QString& key : alarms::limitKeys()) {
            if (const auto value = table.readAsText(key)) {
                spec.values[key] = *value;
            }
        }
        table.refuseOtherKeys();
        if (layout == nullptr || !table.sound()) {
            continue;
        }
        if (const auto limit = alarms::checkLimit(spec, *layout); !limit) {
            table.complain(limit.error().key, limit.error().cause, limit.error().suggestion);
            // Each suggestion searches all names of the station.
            layout = ++wrong > text::maxProblems ? nullptr : layout;
        }
    }
    return limits;
}

} // namespace app
