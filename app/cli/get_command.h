#pragma once

#include "app/cli/command.h"

namespace app::cli {

Command getCommand();

} // namespace app::cli
