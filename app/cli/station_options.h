#pragma once

#include "app/cli/command.h"
#include "app/station/station_file.h"

namespace app::cli {

// What the commands that take a STATION share.

QCommandLineOption demoOption();
QCommandLineOption simulateOption();
QCommandLineOption historyOption();
/// A LiveStation that is made from the invocation obeys it.
QCommandLineOption captureOption();
QCommandLineOption jsonOption();

/// The station that the first operand or --demo names. Its problems and warnings have been reported.
std::optional<StationFile> loadStation(const Invocation& invocation);

/// For commands with simulateOption() and demoOption().
bool isSimulated(const Invocation& invocation);
/// For commands that also have historyOption().
HistorySettings chosenHistory(const Invocation& invocation, const StationFile& station);

} // namespace app::cli
