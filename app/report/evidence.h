#pragma once

#include "app/report/curve.h"
#include "app/report/document.h"
#include "app/service/run_record.h"
#include "app/snapshots/snapshot.h"
#include "devices/core/batch.h"

namespace app::report {

/// What only the program that starts a run knows of it.
struct Circumstances {
    bool simulated = false;
    QString stationPath;  ///< Empty for the demo.
    bool unsaved = false; ///< The sequence's text differs from its file, or has none.
};

struct AlarmEpisode {
    devices::Alarm alarm;
    std::optional<devices::UtcTime> cleared;
};

/// All that a report tells beside the steps.
struct Evidence {
    Circumstances circumstances;
    std::vector<std::vector<devices::SignalId>> charts; ///< A value first, and then its set point if it has one.
    std::size_t chartsLeftOut = 0;
    std::map<devices::SignalId, Curve> curves;
    std::vector<AlarmEpisode> alarms;
    std::size_t alarmsLeftOut = 0;
    snapshots::Snapshot settings;
    bool settingsReadAnew = false; ///< After the run. Otherwise they are the last that were polled.
};

/// Beyond this many results, the report gives one row to each line of the sequence.
constexpr std::size_t mostListedSteps = 2000;

/// Beyond this many, the first page counts how often each alarm came, and their times follow later.
constexpr std::size_t mostAlarmsInFront = 12;

/// Whether the two say the same, whenever they were raised.
bool isSameCondition(const devices::Alarm& one, const devices::Alarm& other);

Document compose(const devices::StationLayout& layout, const service::Sequence& sequence,
                 const service::RunRecord& record, const Evidence& evidence);

} // namespace app::report
