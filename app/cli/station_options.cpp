#include "app/cli/station_options.h"

#include <QCoreApplication>

namespace app::cli {
namespace {

struct StationOptionText {
    Q_DECLARE_TR_FUNCTIONS(StationOptions)
};

} // namespace

QCommandLineOption demoOption()
{
    return QCommandLineOption("demo", StationOptionText::tr("Use the bundled, simulated station in place of STATION."));
}

QCommandLineOption simulateOption()
{
    return QCommandLineOption(
        "simulate",
        StationOptionText::tr("Talk to simulators instead of the equipment. They have a history of their own."));
}

QCommandLineOption historyOption()
{
    return {"history", StationOptionText::tr("Record in FILE instead of the station's own history."), "FILE"};
}

QCommandLineOption captureOption()
{
    return {"capture", StationOptionText::tr("Write all traffic to FILE, as pcapng for Wireshark and the window."),
            "FILE"};
}

QCommandLineOption jsonOption()
{
    return QCommandLineOption("json", StationOptionText::tr("Print the result as JSON."));
}

std::optional<StationFile> loadStation(const Invocation& invocation)
{
    auto station = invocation.options.isSet("demo") ? loadDemoStation() : loadStationFile(invocation.operands.first());
    invocation.console.report(station ? station->warnings : station.error());
    return station ? std::optional(std::move(*station)) : std::nullopt;
}

bool isSimulated(const Invocation& invocation)
{
    return invocation.options.isSet("simulate") || invocation.options.isSet("demo");
}

HistorySettings chosenHistory(const Invocation& invocation, const StationFile& station)
{
    // The station's limits are for its own history. They must not trim another one that is named in passing.
    return invocation.options.isSet("history")
               ? HistorySettings{.path = invocation.options.value("history"), .simulated = station.history.simulated}
               : station.historyFor(isSimulated(invocation));
}

} // namespace app::cli
