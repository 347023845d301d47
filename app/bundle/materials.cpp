// Gathering what goes into a bundle. packing.cpp writes it.

#include "app/alarms/supervisor.h"
#include "app/bundle/bundle.h"
#include "app/bundle/station_state.h"
#include "app/capture/traffic_log.h"
#include "app/snapshots/snapshot_file.h"
#include "app/station/session.h"

#include <QCoreApplication>

#include <memory>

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

void addTraffic(Materials& materials, Session& session)
{
    const auto traffic = std::make_shared<const capture::Capture>(session.traffic().capture());
    materials.files.push_back({"traffic.pcapng", MaterialText::tr("The recent traffic of all links."),
                               [traffic] { return traffic->toPcapng(); }});
}

void addLiveState(Materials& materials, Session& session, snapshots::Snapshot settings)
{
    const Station& station = session.station();
    materials.state = describeState(station);
    materials.alarms = describeAlarms(session.alarms().list().sorted());
    materials.alarmsAreKept = session.recorder() != nullptr;
    materials.gaps += settings.problems();
    if (settings.settingCount() > 0) {
        settings.simulated = materials.simulated;
        addReadyFile(materials, "settings.toml", MaterialText::tr("Identities and settings, as the devices gave them."),
                     snapshots::formatSnapshot(settings).toUtf8());
    }
    addReadyFile(materials, "values.txt", MaterialText::tr("Each signal's latest value, unit and quality."),
                 valueTable(station));
    addReadyFile(materials, "health.json", MaterialText::tr("Each link's counters, reply times and timing rules."),
                 healthJson(station));
}

} // namespace app::bundle
