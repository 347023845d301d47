#pragma once

#include "app/cli/command.h"

namespace app::cli {

Command simulateCommand();

} // namespace app::cli
