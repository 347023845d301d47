#pragma once

#include "app/cli/command.h"

namespace app::cli {

Command checkCommand();

} // namespace app::cli
