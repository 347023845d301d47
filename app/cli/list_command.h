#pragma once

#include "app/cli/command.h"

namespace app::cli {

Command listCommand();

} // namespace app::cli
