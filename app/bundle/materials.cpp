// Gathering what goes into a bundle. packing.cpp writes it.

#include "app/alarms/supervisor.h"
#include "app/bundle/bundle.h"
#include "app/bundle/station_state.h"
#include "app/snapshots/snapshot_file.h"
#include "app/station/session.h"

#include <QCoreApplication>

namespace app::bundle {
namespace {

struct MaterialText {
    Q_DECLARE_TR_FUNCTIONS(Bundle)
};

void addReadyFile(Materials& materials, const char* name, const QString& purpose, const QByteArray& bytes)
{
    materials.files.push_back({name, purpose, [bytes] { return bytes; }});
}

} // namespace

Materials materialsOf(const StationFile& station, const QString& historyPath, bool simulated)
{
    return {.station = station, .historyPath = historyPath, .simulated = simulated || station.history.simulated};
}

void addLiveState(Materials& materials, Session& session, std::optional<snapshots::Snapshot> settings)
{
    const Station& station = session.station();
    materials.state = describeState(station);
    materials.alarms = describeAlarms(session.alarms().list().sorted());
    materials.alarmsAreKept = session.recorder() != nullptr;
    materials.gaps +=
        settings ? settings->problems() : QStringList{MaterialText::tr("The settings were not read from the devices.")};
    if (settings && settings->settingCount() > 0) {
        settings->simulated = materials.simulated;
        addReadyFile(materials, "settings.toml", MaterialText::tr("Identities and settings, as the devices gave them."),
                     snapshots::formatSnapshot(*settings).toUtf8());
    }
    addReadyFile(materials, "values.txt", MaterialText::tr("Each signal's latest value, unit and quality."),
                 valueTable(station));
    addReadyFile(materials, "health.json", MaterialText::tr("Each link's counters, reply times and timing rules."),
                 healthJson(station));
}

} // namespace app::bundle
