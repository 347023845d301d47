#pragma once

#include "app/cli/command.h"

namespace app::cli {

Command logCommand();

} // namespace app::cli
