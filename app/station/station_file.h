#pragma once

#include "app/alarms/settings.h"
#include "app/text/problem.h"
#include "devices/core/layout.h"

#include <expected>

namespace app {

/// Where a station is recorded, and how much is kept. Without limits, everything is.
struct HistorySettings {
    QString path;
    std::optional<devices::Duration> maxAge;
    std::optional<std::int64_t> maxBytes;
    bool simulated = false; ///< The file says that its ports lead to simulators, as those of `simulate` do.
};

/// A station file that has passed every check that needs no port.
struct StationFile {
    QString path; ///< Empty for the demo.
    devices::StationLayout layout;
    HistorySettings history;
    text::Problems warnings;
    alarms::Settings alarms;

    bool isDemo() const { return path.isEmpty(); }
    /// Simulated values never go into the equipment's history: coater.history has coater.simulated.history beside it.
    HistorySettings historyFor(bool simulated) const;
};

/// The error holds all of the file's problems; text::describe() prints them.
std::expected<StationFile, text::Problems> loadStationFile(const QString& path);

/// The bundled station, to be run simulated. Its history lies in the user's data folder, which is made if need be.
std::expected<StationFile, text::Problems> loadDemoStation();

/// What a station file may name, and what judges its deadlines.
struct Catalogue {
    std::vector<const devices::LinkKind*> linkKinds;
    std::vector<const devices::DeviceModel*> models;
    std::optional<devices::ConfigProblem> (*checkTiming)(const devices::StationLayout&, std::size_t link) = nullptr;
};

/// Reads a station file's text. `path` names it in problems, and places its history.
std::expected<StationFile, text::Problems> parseStationFile(const QString& text, const QString& path,
                                                            const Catalogue& catalogue);

/// The text of a station file that reads back as this layout, with every setting spelled out.
QString formatStationFile(const devices::StationLayout& layout);
/// The [alarms.NAME] tables that read back as these limits, to follow it.
QString formatLimits(const std::vector<alarms::LimitSpec>& limits);

} // namespace app
