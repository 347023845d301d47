#pragma once

#include "app/cli/command.h"

namespace app::cli {

/// "Usage: chamberlain-cli get STATION SIGNAL... [OPTION...]"
QString usageOf(const Command& command);
QString helpFor(const Command& command);
QString helpFor(const std::vector<Command>& commands);

} // namespace app::cli
