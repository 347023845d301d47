#pragma once

#include "app/cli/command.h"

namespace app::cli {

Command diffCommand();

} // namespace app::cli
