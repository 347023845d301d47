#pragma once

#include "app/cli/command.h"

namespace app::cli {

Command scanCommand();

} // namespace app::cli
