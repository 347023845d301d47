#pragma once

#include "app/cli/live_station.h"
#include "app/cli/station_options.h"
#include "app/snapshots/comparison.h"

#include <QJsonObject>

namespace app::cli {

// What `snapshot`, `diff`, `restore` and `bundle` share.

QCommandLineOption onlyOption();
QCommandLineOption skipOption();
QCommandLineOption renameOption();
QCommandLineOption factoryOption();

/// All names of an option that takes lists, and may be given more than once.
QStringList namesIn(const Invocation& invocation, const QString& option);
/// The full names of a station's settings, or of a snapshot's.
QStringList settingNames(const devices::StationLayout& layout);
QStringList settingNames(const snapshots::Snapshot& snapshot);
/// False, with the cause reported, if --only or --skip names something that covers none of `known`.
bool checkSelection(const Invocation& invocation, const QStringList& known);
/// Those of `names` that --only and --skip leave.
QStringList selected(const Invocation& invocation, QStringList names);

/// The value of --output. None, with the cause reported, if it is missing, or would replace the station or a history.
std::optional<QString> outputPath(const Invocation& invocation, const StationFile& file);

/// Its problems and warnings have been reported.
std::optional<snapshots::Snapshot> loadSnapshotFile(const Invocation& invocation, const QString& path);
/// Opens only the links that lead to the devices among `names`. `history` is where writes are logged.
bool openLinksFor(LiveStation& live, const Invocation& invocation, const StationFile& file, const QStringList& names,
                  std::optional<HistorySettings> history = {});

/// What `diff` and `restore` compare with: FILE or --factory, narrowed by --only and --skip.
class Reference {
public:
    /// `known` are the settings of the other side. None, with the cause reported, if an argument is wrong.
    static std::optional<Reference> load(const Invocation& invocation, const QStringList& known);

    /// The devices that are to be compared.
    QStringList deviceNames() const;
    snapshots::Comparison compareWith(const snapshots::Snapshot& left, bool live) const;

private:
    std::optional<snapshots::Snapshot> m_file;
    QStringList m_names;
    bool m_narrowed = false;
};

/// Reads the devices' settings and calls `then`, which ends in LiveStation::stop(). Returns once the ports are closed;
/// false if Ctrl-C came before the settings.
bool withSettings(LiveStation& live, const QStringList& names, bool simulated,
                  const std::function<void(const snapshots::Snapshot&)>& then);

/// NAME, both values and the unit, with tabs between them.
QString differenceLine(const snapshots::Difference& difference);
QJsonObject differenceObject(const snapshots::Difference& difference, const char* left, const char* right);
void reportWarnings(Console& console, const snapshots::Comparison& comparison);

} // namespace app::cli
