#include "app/cli/check_command.h"

#include "app/cli/json.h"
#include "app/cli/station_options.h"
#include "app/service/sequence.h"
#include "devices/core/model.h"

#include <QCoreApplication>

namespace app::cli {
namespace {

struct CheckText {
    Q_DECLARE_TR_FUNCTIONS(CheckCommand)
};

void printDevices(const devices::StationLayout& layout, Console& console)
{
    for (const devices::Device& device : layout.devices) {
        const devices::DeviceConfig& config = device.config;
        const devices::LinkConfig& link = layout.links[config.link];
        console.print(CheckText::tr("  %1: %2 at address %3 on %4 (%5, %6)")
                          .arg(config.name, config.model->key(), QString::number(config.address), link.name,
                               link.kind->key(), link.port));
    }
}

QJsonObject stationAsJson(const StationFile& station)
{
    QJsonArray all;
    for (const devices::Device& device : station.layout.devices) {
        const devices::LinkConfig& link = station.layout.links[device.config.link];
        all << QJsonObject{{"name", device.config.name},
                           {"model", device.config.model->key()},
                           {"address", device.config.address},
                           {"read_only", device.config.readOnly},
                           {"link", link.name},
                           {"kind", link.kind->key()},
                           {"port", link.port}};
    }
    return {{"name", station.layout.name}, {"history", station.history.path}, {"devices", all}};
}

ExitStatus checkFiles(const Invocation& invocation)
{
    Console& console = invocation.console;
    const auto station = loadStation(invocation);
    if (!station) {
        return ExitStatus::BadInput;
    }
    const QStringList sequences = invocation.operands.mid(1);
    bool valid = true;
    for (const QString& path : sequences) {
        const auto sequence = service::loadSequence(path, station->layout);
        console.report(sequence ? sequence->warnings : sequence.error());
        valid = valid && sequence;
    }
    if (!valid) {
        return ExitStatus::BadInput;
    }
    if (invocation.options.isSet("json")) {
        console.print(jsonText(stationAsJson(*station)));
        return ExitStatus::Done;
    }
    console.print(CheckText::tr("The station \"%1\" is valid.").arg(station->layout.name));
    printDevices(station->layout, console);
    for (const QString& path : sequences) {
        console.print(CheckText::tr("The sequence %1 is valid.").arg(path));
    }
    return ExitStatus::Done;
}

} // namespace

Command checkCommand()
{
    return {.name = "check",
            .operands = {"STATION", "[SEQUENCE...]"},
            .summary = CheckText::tr("Validate a station file, and sequences for it"),
            .details = CheckText::tr(
                "Validates a station file: its keys and values, its addresses, and whether every device's deadlines "
                "can be met at the speed of its link. Any sequences are checked as \"run\" would. Each problem is "
                "reported with its file and line. No port is opened."),
            .examples = {"coater.toml", "coater.toml burn_in.seq"},
            .options = {demoOption(), jsonOption()},
            .run = checkFiles};
}

} // namespace app::cli
