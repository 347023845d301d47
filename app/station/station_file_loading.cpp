#include "app/station/catalogue.h"
#include "app/station/station_file.h"
#include "app/text/text_file.h"
#include "devices/core/timing_check.h"

#include <QDir>
#include <QFileInfo>
#include <QStandardPaths>

namespace app {
namespace {

/// Beside the station file, unless that lies where the user cannot write: then beside its history.
QString dialogLimitsPath(const QString& stationPath, const QString& historyPath)
{
    const auto beside = [](const QFileInfo& file) {
        return file.absoluteDir().filePath(file.completeBaseName() + ".limits.json");
    };
    const QFileInfo station(stationPath);
    const QString usual = beside(station);
    const QString fallback = beside(QFileInfo(historyPath));
    const bool usable = QFileInfo(station.absolutePath()).isWritable();
    return usable || (QFileInfo::exists(usual) && !QFileInfo::exists(fallback)) ? usual : fallback;
}

} // namespace

std::expected<StationFile, text::Problems> loadStationFile(const QString& path)
{
    constexpr qint64 maxBytes = qint64{1} << 20;
    const auto file = text::readTextFile(path, maxBytes);
    if (!file) {
        return std::unexpected(text::Problems{file.error()});
    }
    auto station = parseStationFile(file->text, path, {linkKinds(), deviceModels(), devices::checkTiming});
    if (station) {
        station->alarms.dialogFile = dialogLimitsPath(path, station->history.path);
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
        station->alarms.dialogFile = folder.filePath(QStringLiteral("demo.limits.json"));
    }
    return station;
}

} // namespace app
