#pragma once

#include "app/cli/command.h"

namespace app::cli {

Command backupCommand();
Command archiveCommand();

} // namespace app::cli
