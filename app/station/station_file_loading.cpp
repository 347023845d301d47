#include "app/station/catalogue.h"
#include "app/station/station_file.h"
#include "app/text/text_file.h"
#include "devices/core/timing_check.h"

#include <QDir>
#include <QStandardPaths>

namespace app {

std::expected<StationFile, text::Problems> loadStationFile(const QString& path)
{
    constexpr qint64 maxBytes = qint64{1} << 20;
    const auto file = text::readTextFile(path, maxBytes);
    if (!file) {
        return std::unexpected(text::Problems{file.error()});
    }
    auto station = parseStationFile(file->text, path, {linkKinds(), deviceModels(), devices::checkTiming});
    if (station) {
        station->warnings.insert(station->warnings.begin(), file->warnings.begin(), file->warnings.end());
    }
    return station;
}

std::expected<StationFile, text::Problems> loadDemoStation()
{
    auto station = loadStationFile(QStringLiteral(":/station/demo.toml"));
    if (station) {
        // Not AppDataLocation, which differs between the two programs.
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/chamberlain");
        folder.mkpath(QStringLiteral("."));
        station->path.clear();
        station->history.path = folder.filePath(QStringLiteral("demo.history"));
    }
    return station;
}

} // namespace app
