#pragma once

#include "app/cli/command.h"

namespace app::cli {

Command exportCommand();

} // namespace app::cli
