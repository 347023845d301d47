#pragma once

#include "app/cli/command.h"

namespace app::cli {

Command restoreCommand();

} // namespace app::cli
